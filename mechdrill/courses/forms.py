from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from mechdrill.accounts.models import USERNAME_LENGTH
from mechdrill.courses import limits
from mechdrill.courses.models import Course, Extension, Quiz, Role, time_zones
from mechdrill.courses.roster.membership import students_of
from questions.marking.marks import LONGEST_ACCEPTED_TERM

QUIZ_SETTINGS = [
    "title", "opens_at", "closes_at", "time_limit", "start_code", "tries", "verdicts", "solutions",
    "late_minutes", "late_deduction", "follow_through_share", "missing_unit_deduction", "method_share",
    "part_marks", "is_exam_form",
]  # fmt: skip
STAFF_ROLES = [(Role.ASSISTANT.value, Role.ASSISTANT.label), (Role.INSTRUCTOR.value, Role.INSTRUCTOR.label)]


def _moment() -> forms.DateTimeInput:
    return forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")


class CourseForm(forms.ModelForm[Course]):
    time_zone = forms.ChoiceField(
        label=_("Time zone"), choices=lambda: [(name, name) for name in time_zones()], initial=Course().time_zone
    )

    class Meta:
        model = Course
        fields = ["title", "time_zone", "is_joinable"]


class JoinForm(forms.Form):
    code = forms.CharField(label=_("Course code"), max_length=limits.TYPED_CODE)
    student_id = forms.CharField(label=_("Student ID"), max_length=limits.STUDENT_ID)
    name = forms.CharField(label=_("Name"), max_length=limits.NAME)


class StaffForm(forms.Form):
    username = forms.CharField(label=_("Username"), max_length=USERNAME_LENGTH)
    role = forms.ChoiceField(label=_("Role"), choices=STAFF_ROLES)


class QuizForm(forms.ModelForm[Quiz]):
    class Meta:
        model = Quiz
        fields = QUIZ_SETTINGS
        widgets = {
            "opens_at": _moment(),
            "closes_at": _moment(),
            "start_code": forms.TextInput({"autocomplete": "off"}),
        }
        help_texts = {
            "late_deduction": _("Taken only from the parts that are answered late."),
            "follow_through_share": _(
                "For an answer that follows rightly from an earlier error. Changing it regrades what was handed in."
            ),
        }

    def clean_method_share(self) -> int:
        share: int | None = self.cleaned_data["method_share"]
        return (share or 0) if "method_share" in self.data else self.instance.method_share


class AcceptTermForm(forms.Form):
    question = forms.SlugField(max_length=80)
    part = forms.CharField(max_length=30)
    text = forms.CharField(max_length=LONGEST_ACCEPTED_TERM)
    accepted = forms.BooleanField(required=False)


class ItemMarksForm(forms.Form):
    marks = forms.FloatField(**limits.MARKS)


class PoolForm(forms.Form):
    picks = forms.IntegerField(
        label=_("Questions for each student"),
        required=False,
        **limits.PICKS,
        help_text=_(
            "Empty: everyone gets all that you tick. With a number, each student gets that many of them at random."
        ),
    )
    marks = forms.FloatField(
        label=_("Marks for each"), required=False, help_text=_("Empty: the question's own marks."), **limits.MARKS
    )


class ExtensionForm(forms.ModelForm[Extension]):
    class Meta:
        model = Extension
        fields = ["member", "closes_at", "extra_minutes", "extra_tries"]
        widgets = {"closes_at": _moment()}

    def __init__(self, quiz: Quiz, data: Any = None) -> None:
        super().__init__(data)
        self.fields["member"].queryset = students_of(quiz.course_id)  # type: ignore[attr-defined]


class OverrideForm(forms.Form):
    question = forms.IntegerField(**limits.QUESTION_NUMBER)
    part = forms.CharField(max_length=30)
    earned = forms.FloatField(required=False)
    comment = forms.CharField(required=False, max_length=limits.COMMENT)
    criteria = forms.TypedMultipleChoiceField(required=False, coerce=int, choices=[(n, n) for n in range(10)])


class RegradeForm(forms.Form):
    reason = forms.CharField(label=_("Reason"), max_length=limits.REGRADE_REASON)
    version_id = forms.IntegerField(widget=forms.HiddenInput)
