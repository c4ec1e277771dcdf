"""The shapes that the API takes and describes for attempts."""

from rest_framework import serializers as s

from mechdrill.common.api import Shape, nullable_text
from mechdrill.practice.question_shapes import (
    AskedPartSerializer,
    EntrySerializer,
    HintSerializer,
    LineSerializer,
    QuestionSerializer,
    SolutionSerializer,
    VerdictSerializer,
    typed_text,
)


class StartSerializer(Shape):
    question = s.SlugField()
    original = s.BooleanField(default=False, help_text="Take the original exam's numbers.")
    exam_form = s.BooleanField(default=False, help_text="Ask only what an examiner would.")


class AnswersSerializer(Shape):
    answers = s.DictField(child=typed_text(), help_text="Text by part. A part left out keeps its earlier answer.")


class LinesSerializer(Shape):
    text = typed_text()


class CheckedLineSerializer(LineSerializer):
    number = s.IntegerField()
    text = s.CharField()


class OwnWorkingSerializer(LinesSerializer):
    lines = CheckedLineSerializer(many=True, help_text="Those that are not empty.")
    first_wrong = s.IntegerField(allow_null=True)


class SelfMarkSerializer(Shape):
    part = s.CharField()
    criteria = s.ListField(child=s.IntegerField(), max_length=10, help_text="The rubric's lines that are met, from 0.")


class TypedSerializer(Shape):
    name = s.CharField(help_text="A part, or an open step.")
    text = typed_text()


class ValuesSerializer(Shape):
    values = s.DictField(child=typed_text(), help_text="Text by open step.")


class StepNameSerializer(Shape):
    step = s.CharField()


class AttemptOverviewSerializer(Shape):
    id = s.UUIDField()
    question = QuestionSerializer()
    version = s.IntegerField()
    original = s.BooleanField()
    exam_form = s.BooleanField()
    created_at = s.DateTimeField()
    solution_shown = s.BooleanField()
    answered = s.IntegerField(help_text="How many parts have a readable answer.")
    earned = s.FloatField()
    score = s.FloatField(help_text="From 0 to 1.")
    self_marked = s.BooleanField(help_text="Whether the student gave some of those marks.")


class AnsweredSerializer(EntrySerializer):
    answer = s.CharField()
    verdict = VerdictSerializer()


class PartSerializer(AnsweredSerializer, AskedPartSerializer):
    tries = s.IntegerField()
    self_marked = s.BooleanField()
    self_marking = s.DictField(
        allow_null=True,
        help_text="Of a written part, once released: `model_html`, `figure_svg`, `rubric`, `is_marked`.",
    )
    earned = s.FloatField()


class AttemptSerializer(AttemptOverviewSerializer):
    givens = s.DictField()
    statement_html = s.CharField(help_text=r"Mathematics stands in `span.maths` as `\(LaTeX\)`.")
    figure_svg = nullable_text()
    parts = PartSerializer(many=True)
    takes_working = s.BooleanField()
    earns_marks = s.BooleanField(help_text="False once the solution for these givens has been shown.")


class SubmissionSerializer(Shape):
    created_at = s.DateTimeField()
    answers = s.DictField(child=s.CharField())
    after_solution = s.BooleanField()
    parts = s.DictField(child=VerdictSerializer())


class OpenStepSerializer(AnsweredSerializer):
    number = s.IntegerField()
    title = s.CharField()
    hints = HintSerializer(many=True)
    hints_left = s.IntegerField()


class WorkingSerializer(Shape):
    steps = OpenStepSerializer(many=True)
    steps_left = s.IntegerField()
    first_slip = nullable_text("The first step whose value parts from a right solution.")


class ReportMessageSerializer(Shape):
    message = s.CharField()


class ResolvedSerializer(Shape):
    resolved = s.BooleanField()


class ReportSerializer(ReportMessageSerializer, ResolvedSerializer):
    id = s.IntegerField()
    created_at = s.DateTimeField()
    reporter = nullable_text("Null for a visitor.")
    question = QuestionSerializer()


class ReportDetailSerializer(ReportSerializer):
    attempt = AttemptSerializer()
    solution = SolutionSerializer()
