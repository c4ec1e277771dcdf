"""The shapes that the API takes and describes for a student's own study."""

from rest_framework import serializers as s

from mechdrill.common.api import Shape, nullable_text
from mechdrill.courses.api.shapes import BookletSerializer
from mechdrill.practice.question_shapes import (
    DiagnosisSerializer,
    QuestionSerializer,
    TopicField,
    VerdictSerializer,
    subject_field,
)
from mechdrill.practice.serializers import AttemptSerializer
from mechdrill.study.coach.choosing import REASONS
from mechdrill.study.coach.strength import LEVELS
from mechdrill.study.mastery import STATES
from mechdrill.study.mocks import SIZES
from mechdrill.study.models import StudyGoal
from questions.marking.slip_wording import HABITS


def _texts(help_text: str | None = None) -> s.ListField:
    return s.ListField(child=s.CharField(), help_text=help_text)


class GoalSerializer(s.ModelSerializer[StudyGoal]):
    class Meta:
        model = StudyGoal
        fields = ["exam_date", "minutes_a_day"]


class PlanSerializer(Shape):
    exam_date = s.DateField(allow_null=True)
    minutes_a_day = s.IntegerField()
    days_left = s.IntegerField(allow_null=True, help_text="Null with no exam ahead.")
    minutes_left = s.IntegerField(allow_null=True)
    revision_starts = s.DateField(allow_null=True)
    minutes_today = s.IntegerField(help_text="By the questions' usual times, not by a clock.")
    questions_today = s.IntegerField()
    done_for_today = s.BooleanField()
    reviews_due = s.IntegerField()
    unseen = s.IntegerField()
    planned = _texts("The unseen questions that there is time for, most needed first.")
    topics_left_out = _texts()
    outlook = nullable_text()


class LeavingSerializer(Shape):
    leaving = s.UUIDField(required=False, help_text="An unfinished attempt to pass over.")


class NextSerializer(Shape):
    question = QuestionSerializer()
    reason = s.ChoiceField(REASONS)
    why = s.CharField()
    attempt = AttemptSerializer(allow_null=True, help_text="Null until it is started.")
    plan = PlanSerializer()


class MistakeFilterSerializer(Shape):
    topic = TopicField(allow_blank=True)
    slip = s.ChoiceField(list(HABITS), required=False, allow_blank=True)
    mended = s.BooleanField(required=False, allow_null=True, default=None)


class PrintSerializer(MistakeFilterSerializer):
    first = s.IntegerField(default=1, min_value=1, help_text="The entry to begin with.")


class MistakeTrySerializer(Shape):
    answer = s.CharField()
    verdict = VerdictSerializer()


class MistakeKeySerializer(Shape):
    result_latex = nullable_text()
    result_html = nullable_text()


class MistakePartSerializer(Shape):
    name = s.CharField()
    number = s.IntegerField()
    ask_html = s.CharField()
    options_html = _texts()
    tries = MistakeTrySerializer(many=True, help_text="Empty if it was left blank.")
    key = MistakeKeySerializer(allow_null=True, help_text="Null until the solution has been shown.")


class NoteSerializer(Shape):
    note = s.CharField(allow_blank=True)
    replaces = s.ListField(
        child=s.CharField(allow_blank=True), required=False, help_text="Refuse as `stale` unless one of these is saved."
    )


class MistakeSerializer(Shape):
    note = s.CharField()
    id = s.UUIDField(help_text="The attempt's.")
    sitting = s.UUIDField(allow_null=True)
    day = s.DateField()
    source = s.CharField(help_text="`practice`, `mock_exam` or `quiz`.")  # type: ignore[assignment]
    question = QuestionSerializer()
    givens = s.DictField()
    statement_html = s.CharField()
    figure_svg = nullable_text()
    parts = MistakePartSerializer(many=True)
    mended = s.BooleanField(help_text="The question has since been solved at the first try, unaided.")


class HabitSerializer(Shape):
    code = s.CharField()
    name = s.CharField()
    label = s.CharField()  # type: ignore[assignment]
    this_month = s.IntegerField()
    total = s.IntegerField()
    topics = _texts()
    questions = QuestionSerializer(many=True, help_text="Questions in which this slip can happen.")


class NotebookSerializer(Shape):
    count = s.IntegerField()
    next = s.URLField(allow_null=True)
    previous = s.URLField(allow_null=True)
    results = MistakeSerializer(many=True)
    habits = HabitSerializer(many=True)


class ScoredSerializer(Shape):
    attempts = s.IntegerField()
    questions_met = s.IntegerField()
    score = s.FloatField(allow_null=True, help_text="The share earned at the first try, unaided. Null on too few.")
    low = s.FloatField(allow_null=True, help_text="With `high`, an 80 % interval.")
    high = s.FloatField(allow_null=True)


class QuestionStateSerializer(Shape):
    slug = s.CharField()
    title = s.CharField()
    state = s.ChoiceField(STATES)
    due = s.DateField(allow_null=True)


class TopicMasterySerializer(ScoredSerializer):
    key = s.CharField()
    title = s.CharField()
    subject_title = s.CharField()
    level = s.ChoiceField(LEVELS)
    questions = QuestionStateSerializer(many=True)


class WeekSerializer(ScoredSerializer):
    week = s.DateField(help_text="Its Monday.")


class MasterySerializer(Shape):
    attempts = s.IntegerField()
    questions = s.IntegerField()
    questions_met = s.IntegerField()
    topics = TopicMasterySerializer(many=True)
    weeks = WeekSerializer(many=True)


class PastPaperSerializer(Shape):
    subject = s.CharField()
    exam = s.CharField()
    title = s.CharField()
    questions = QuestionSerializer(many=True)


class StartMockSerializer(Shape):
    subject = subject_field(help_text="Sit the paper that asks it. Without it, the first that the bank can set.")
    exam = s.CharField(default="", allow_blank=True, help_text="A past paper. Without it, questions across topics.")
    original = s.BooleanField(default=False, help_text="Take the past paper's own numbers.")
    questions = s.IntegerField(default=SIZES[0], min_value=SIZES[0], max_value=SIZES[-1], help_text="Across topics.")
    guided = s.BooleanField(default=False, help_text="Ask every guiding part too, in place of the exam form.")


class MockOverviewSerializer(Shape):
    id = s.UUIDField(help_text="Also its sitting's: answer and hand in under `sittings/ID/`.")
    title = s.CharField()
    exam = nullable_text()
    original = s.BooleanField()
    started_at = s.DateTimeField()
    open = s.BooleanField()
    minutes = s.IntegerField()
    marks = s.FloatField()
    earned = s.FloatField(allow_null=True)


class ReportedPartSerializer(Shape):
    name = s.CharField()
    number = s.IntegerField()
    answer = s.CharField()
    marks = s.FloatField()
    earned = s.FloatField()
    status = s.CharField()
    diagnosis = DiagnosisSerializer(allow_null=True)


class ReviewSerializer(Shape):
    number = s.IntegerField()
    question = QuestionSerializer()
    advice = _texts()


class ReportedQuestionSerializer(ReviewSerializer):
    marks = s.FloatField()
    earned = s.FloatField()
    seconds = s.IntegerField(help_text="The time that led up to each of its saves.")
    minutes_deserved = s.IntegerField()
    solution_seen_before = s.BooleanField()
    parts = ReportedPartSerializer(many=True)


class ReportedSlipSerializer(DiagnosisSerializer):
    question = s.IntegerField()
    part = s.IntegerField()
    name = nullable_text()


class MockReportSerializer(Shape):
    seconds = s.IntegerField()
    questions = ReportedQuestionSerializer(many=True)
    follow_through = s.DictField(help_text="How many `parts`, and the marks that they `earned`.")
    lost = s.DictField(child=s.FloatField(), help_text="Marks lost, by the parts' status.")
    slips = ReportedSlipSerializer(many=True)
    review = ReviewSerializer(many=True, help_text="Most marks lost first.")


class MockSerializer(MockOverviewSerializer):
    sitting = BookletSerializer()
    report = MockReportSerializer(allow_null=True, help_text="Null until it is handed in or time is up.")
