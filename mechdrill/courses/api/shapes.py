"""What the courses API takes and gives."""

from copy import copy
from datetime import datetime
from typing import Any

from django.db import models
from rest_framework import serializers as s

from grading.kinds.written import MAX_STORED
from mechdrill.accounts.models import USERNAME_LENGTH
from mechdrill.common.api import Shape, nullable_text
from mechdrill.courses import limits
from mechdrill.courses.api.base import changed
from mechdrill.courses.forms import QUIZ_SETTINGS, STAFF_ROLES
from mechdrill.courses.models import Course, Extension, Member, Quiz, Regrade, Role, validate_year
from mechdrill.practice.question_shapes import (
    AskedPartSerializer,
    QuestionSerializer,
    SolutionSerializer,
    VerdictSerializer,
)
from mechdrill.practice.serializers import OwnWorkingSerializer
from questions.marking.marks import LONGEST_ACCEPTED_TERM


def _records(help_text: str) -> s.ListField:
    return s.ListField(child=s.DictField(), help_text=help_text)


def _text(longest: int) -> s.CharField:
    return s.CharField(allow_blank=True, trim_whitespace=False, max_length=longest)


class _Moment(s.DateTimeField):
    def enforce_timezone(self, value: datetime) -> datetime:
        validate_year(value)  # Year 1 has no equivalent in UTC.
        return super().enforce_timezone(value)


_FIELDS = {**s.ModelSerializer.serializer_field_mapping, models.DateTimeField: _Moment}


class CourseSerializer(s.ModelSerializer[Course]):
    class Meta:
        model = Course
        fields = ["id", "title", "time_zone", "is_joinable"]


class MyCourseSerializer(Shape):
    id = s.IntegerField(source="course_id")
    title = s.CharField(source="course.title")
    time_zone = s.CharField(source="course.time_zone")
    is_joinable = s.BooleanField(source="course.is_joinable")
    role = s.ChoiceField(Role.choices)
    code = s.SerializerMethodField()

    def get_code(self, member: Member) -> str | None:
        return member.course.code if member.is_staff else None


class JoinSerializer(Shape):
    code = s.CharField(max_length=limits.TYPED_CODE)
    student_id = s.CharField(max_length=limits.STUDENT_ID)
    name = s.CharField(max_length=limits.NAME)


class MemberSerializer(s.ModelSerializer[Member]):
    username = s.CharField(source="user.username", read_only=True)

    class Meta:
        model = Member
        fields = ["id", "role", "is_active", "student_id", "name", "email", "username"]
        read_only_fields = ["student_id", "name", "email"]


class StaffSerializer(Shape):
    username = s.CharField(max_length=USERNAME_LENGTH)
    role = s.ChoiceField(STAFF_ROLES)


class RosterUploadSerializer(Shape):
    file = s.FileField()
    preview = s.BooleanField(default=False, help_text="Import nothing.")


class RosterSerializer(Shape):
    imported = s.BooleanField()
    students = _records("`student_id`, `name`, `email`, and the `effect`: new, updated or unchanged.")


class AskLinksSerializer(Shape):
    by_mail = s.BooleanField(default=False)
    again = s.BooleanField(default=False, help_text="Mail also those whose earlier link still works.")


class LinksSerializer(Shape):
    links = _records("`student_id`, `name`, `username` and `link`.")
    mailed = s.IntegerField()
    mailed_before = s.IntegerField(help_text="Left out, because the link mailed earlier still works.")
    not_mailed = _records("`student_id`, `name`, `email` and `cause`.")


class SourceSerializer(Shape):
    source = s.CharField(trim_whitespace=False, help_text="The question file's text.")  # type: ignore[assignment]


class EditSerializer(SourceSerializer):
    based_on = s.IntegerField(required=False, help_text="The version that was edited. A stale one is refused.")


class OwnQuestionSerializer(SourceSerializer):
    id = s.IntegerField()
    slug = s.CharField(source="stored.slug")
    version = s.IntegerField(source="stored.current.number")


class InspectionSerializer(Shape):
    slug = nullable_text()
    faults = _records("`line` and `cause`.")
    warnings = _records("`line` and `cause`, of what is probably a mistake but stops nothing.")
    variants = _records("The first few seeds, each with its solution.")
    spread = _records("For each part, a histogram of its answers.")
    distinct = s.IntegerField()
    seeds = s.IntegerField()


class QuizSettingsSerializer(s.ModelSerializer[Quiz]):
    serializer_field_mapping = _FIELDS

    class Meta:
        model = Quiz
        fields = ["is_published", *QUIZ_SETTINGS]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        changed(copy(self.instance) or Quiz(), attrs).clean()
        return attrs


class StandingSerializer(Shape):
    closes_at = s.DateTimeField(allow_null=True)
    time_limit = s.IntegerField(allow_null=True)
    tries = s.IntegerField()
    sitting = s.UUIDField(allow_null=True)
    open = s.BooleanField()
    earned = s.FloatField(allow_null=True)
    cannot_start = nullable_text()
    needs_start_code = s.BooleanField()


class QuizSerializer(QuizSettingsSerializer):
    marks = s.FloatField()
    start_code = s.CharField(source="shown_start_code", allow_null=True, help_text="Null for a student.")
    standing = StandingSerializer(help_text="The caller's own terms and score.")

    class Meta(QuizSettingsSerializer.Meta):
        fields = ["id", "course", *QuizSettingsSerializer.Meta.fields, "marks", "standing"]


class ItemMarksSerializer(Shape):
    marks = s.FloatField(**limits.MARKS)


class AddItemsSerializer(Shape):
    questions = s.ListField(child=s.SlugField(), max_length=200)
    picks = s.IntegerField(
        required=False, **limits.PICKS, help_text="Make them one pool, and give each student this many."
    )
    marks = s.FloatField(required=False, **limits.MARKS)


class ItemQuestionSerializer(QuestionSerializer):
    version = s.IntegerField()
    private = s.BooleanField()


class ItemSerializer(ItemMarksSerializer):
    id = s.IntegerField()
    picks = s.IntegerField()
    questions = ItemQuestionSerializer(many=True)


class ExtensionSerializer(s.ModelSerializer[Extension]):
    serializer_field_mapping = _FIELDS

    class Meta:
        model = Extension
        fields = ["member", "closes_at", "extra_minutes", "extra_tries"]


class StartSittingSerializer(Shape):
    start_code = s.CharField(required=False, allow_blank=True, help_text="For a quiz that has one.")


class ChangeSerializer(Shape):
    question = s.IntegerField()
    part = s.CharField(help_text="A part's name, or `_working` for the working under a calculation.")
    text = _text(MAX_STORED)
    replaces = s.ListField(child=_text(MAX_STORED), help_text='Each text that may be saved there now; `[""]` at first.')


class SaveSerializer(Shape):
    changes = s.ListField(child=ChangeSerializer(), max_length=1000)


class HandInSerializer(Shape):
    try_number = s.IntegerField(min_value=1, help_text="`tries_used` + 1. Sending it again uses no further try.")
    despite_unreadable = s.BooleanField(default=False)


class HandedInSerializer(Shape):
    tries_used = s.IntegerField()
    open = s.BooleanField()


class ClockSerializer(Shape):
    open = s.BooleanField()
    late = s.BooleanField()
    ends_at = s.DateTimeField(allow_null=True)
    seconds_left = s.FloatField(allow_null=True)
    tries_used = s.IntegerField()
    tries_allowed = s.IntegerField()
    saved_at = s.DateTimeField(allow_null=True)
    answers = s.DictField(help_text="Question number to part to text.")


class BookletPartSerializer(AskedPartSerializer):
    answer = s.CharField()
    verdict = VerdictSerializer(allow_null=True)
    earned = s.FloatField(allow_null=True)
    comment = nullable_text()
    awaits_marking = s.BooleanField()
    trail = s.DictField(
        required=False, help_text="For staff: `tries`, `rubric`, `overrides`, `regrades`, `set_outright`."
    )


class BookletQuestionSerializer(Shape):
    number = s.IntegerField()
    marks = s.FloatField()
    withheld = s.BooleanField(help_text="In a mock exam: a quiz is using this variant, so it shows no verdicts.")
    givens = s.DictField()
    statement_html = s.CharField()
    figure_svg = nullable_text()
    parts = BookletPartSerializer(many=True)
    working = OwnWorkingSerializer(allow_null=True, help_text="Of a calculation. Lines are checked with the solution.")
    solution = SolutionSerializer(allow_null=True)
    slug = s.CharField(required=False, help_text="For staff.")
    version = s.IntegerField(required=False, help_text="For staff.")


class BookletSerializer(ClockSerializer):
    id = s.UUIDField()
    quiz = s.IntegerField()
    preview = s.BooleanField()
    started_at = s.DateTimeField()
    marks = s.FloatField()
    earned = s.FloatField(allow_null=True)
    handed_in_late = s.BooleanField()
    questions = BookletQuestionSerializer(many=True)
    member = s.IntegerField(required=False, help_text="For staff.")


class OverrideSerializer(Shape):
    question = s.IntegerField(**limits.QUESTION_NUMBER)
    part = s.CharField()
    earned = s.FloatField(required=False, allow_null=True, help_text="Null goes back to the computed mark.")
    criteria = s.ListField(child=s.IntegerField(), required=False, help_text="The rubric's lines that are met, from 0.")
    comment = s.CharField(required=False, allow_blank=True, max_length=limits.COMMENT)


class GradebookSerializer(Shape):
    quizzes = _records("`id`, `title` and `marks`.")
    students = _records("`member`, `student_id`, `name`, `total`, and `scores` in the order of the quizzes.")


class InsightSerializer(Shape):
    students = s.IntegerField()
    mean = s.FloatField(allow_null=True)
    histogram = _records("`label` and `count`.")
    parts = _records("Each part's `difficulty`, `discrimination`, `histogram` and `slips`.")


class WrongTermsSerializer(Shape):
    parts = _records("`question`, `part`, `ask_html`, and `texts`, each with `text`, `students` and `accepted`.")


class AcceptTermSerializer(Shape):
    question = s.SlugField()
    part = s.CharField()
    text = s.CharField(max_length=LONGEST_ACCEPTED_TERM)
    accepted = s.BooleanField(default=True)


class AskRegradeSerializer(Shape):
    question = s.SlugField()
    reason = s.CharField(max_length=limits.REGRADE_REASON)
    version_id = s.IntegerField(required=False, help_text="From the preview. Without it, nothing is changed.")


class RegradeOutcomeSerializer(Shape):
    version_id = s.IntegerField()
    changes = _records("`sitting`, `student`, and the total `before` and `after`.")
    outside_requirements = s.ListField(child=s.CharField())


class RegradeSerializer(s.ModelSerializer[Regrade]):
    actor = s.CharField(allow_null=True)

    class Meta:
        model = Regrade
        fields = ["created_at", "actor", "reason", "changes"]
