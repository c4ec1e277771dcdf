import secrets
import uuid
import zoneinfo
from collections.abc import Iterable
from datetime import datetime, timedelta
from functools import cache
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from mechdrill.courses import limits
from mechdrill.practice.models import Attempt
from questions.append_only import AppendOnly
from questions.models import QuestionVersion, StoredQuestion

_A_YEAR_IN_MINUTES = 366 * 24 * 60
# A save that was sent in time may still be on its way.
GRACE = timedelta(seconds=3)


def new_code() -> str:
    return "".join(secrets.choice("ABCDEFGHJKMNPQRSTUVWXYZ23456789") for _place in range(8))  # no look-alikes


@cache
def time_zones() -> list[str]:
    return sorted(name for name in zoneinfo.available_timezones() if "/" in name or name == "UTC")


def validate_zone(name: str) -> None:
    if name not in time_zones():
        raise ValidationError(_("There is no such time zone."))


def validate_year(moment: datetime) -> None:
    if not 2000 <= moment.year <= 2200:
        raise ValidationError(_("Check the year."))


def _between(low: int, high: int) -> list[Any]:
    return [MinValueValidator(low), MaxValueValidator(high)]


class Course(models.Model):
    title = models.CharField(_("Course title"), max_length=100)
    code = models.CharField(max_length=8, unique=True, default=new_code, editable=False)
    time_zone = models.CharField(_("Time zone"), max_length=64, default="Asia/Taipei", validators=[validate_zone])
    is_joinable = models.BooleanField(_("Students may join by the code"), default=True)
    # Set where the course only holds this person's mock exam. It has no pages, and nobody else is in it.
    sole_student = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, editable=False, related_name="mock_courses"
    )

    def __str__(self) -> str:
        return self.title


class Role(models.TextChoices):
    INSTRUCTOR = "instructor", _("Instructor")
    ASSISTANT = "assistant", _("Assistant")
    STUDENT = "student", _("Student")


class Member(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="members")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=12, choices=Role, default=Role.STUDENT)
    student_id = models.CharField(_("Student ID"), max_length=limits.STUDENT_ID, blank=True)
    name = models.CharField(_("Name"), max_length=limits.NAME)
    email = models.EmailField(blank=True)
    is_from_roster = models.BooleanField(default=False)  # The roster made the account.
    is_active = models.BooleanField(default=True)  # Removing a member keeps their work.

    class Meta:
        ordering = ["student_id", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["course", "user"], name="member_once"),
            models.UniqueConstraint(
                fields=["course", "student_id"], condition=~models.Q(student_id=""), name="student_id_once"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.student_id} {self.name}".strip()

    @property
    def is_staff(self) -> bool:
        return self.role != Role.STUDENT

    @property
    def is_instructor(self) -> bool:
        return self.role == Role.INSTRUCTOR


class CourseQuestion(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="questions")
    stored = models.OneToOneField(StoredQuestion, models.PROTECT, related_name="in_course")

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return str(self.stored)

    @property
    def source(self) -> str:
        return self.stored.current.source if self.stored.current else ""


class Release(models.TextChoices):
    AT_ONCE = "at_once", _("At once")
    AFTER_CLOSE = "after_close", _("After the quiz has closed for everyone")
    WITHHELD = "withheld", _("Not until I change this")


class Quiz(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="quizzes")
    title = models.CharField(_("Quiz title"), max_length=100)
    is_published = models.BooleanField(default=False)
    opens_at = models.DateTimeField(
        _("Opens"), null=True, blank=True, validators=[validate_year], help_text=_("Empty: as soon as it is published.")
    )
    closes_at = models.DateTimeField(_("Closes"), null=True, blank=True, validators=[validate_year])
    time_limit = models.PositiveIntegerField(
        _("Time limit (minutes)"),
        null=True,
        blank=True,
        validators=_between(1, _A_YEAR_IN_MINUTES),
        help_text=_("From the student's start, over all tries. Empty: none."),
    )
    start_code = models.CharField(
        _("Start code"),
        max_length=20,
        blank=True,
        help_text=_(
            "For a supervised exam: students need it to start, so give it out in the room. "
            "Nobody can join the course from its opening until its close. Empty: none."
        ),
    )
    tries = models.PositiveSmallIntegerField(
        _("Tries"),
        default=1,
        validators=_between(1, 100),
        help_text=_("The numbers stay the same, and each part counts by its best try."),
    )
    late_minutes = models.PositiveIntegerField(
        _("Accept late work for (minutes)"), default=0, validators=_between(0, _A_YEAR_IN_MINUTES)
    )
    late_deduction = models.PositiveSmallIntegerField(
        _("Late deduction (percent)"), default=20, validators=_between(0, 100)
    )
    follow_through_share = models.PositiveSmallIntegerField(
        _("Follow-through earns (percent)"), default=80, validators=_between(0, 100)
    )
    missing_unit_deduction = models.PositiveSmallIntegerField(
        _("Missing-unit deduction (percent)"),
        null=True,
        blank=True,
        validators=_between(0, 100),
        help_text=_("Empty: an answer without its unit cannot be read."),
    )
    method_share = models.PositiveSmallIntegerField(
        _("Working earns at most (percent)"),
        default=50,
        blank=True,
        validators=_between(0, 100),
        help_text=_(
            "Of a wrong or blank part, for the steps that the student's own working reaches. 0: no method marks."
        ),
    )
    part_marks = models.BooleanField(_("Selections and drawings earn part marks"), default=True)
    is_exam_form = models.BooleanField(
        _("Exam form"),
        default=False,
        help_text=_("Calculations ask only what an examiner would, and quote no formula that must be recalled."),
    )
    accepted_terms = models.JSONField(default=dict, editable=False)  # texts, by SLUG.PART
    verdicts = models.CharField(_("Show verdicts"), max_length=12, choices=Release, default=Release.AT_ONCE)
    solutions = models.CharField(
        _("Show solutions"),
        max_length=12,
        choices=Release,
        default=Release.AFTER_CLOSE,
        help_text=_("Never before the student has finished."),
    )

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title

    def clean(self) -> None:
        if self.opens_at and self.closes_at and self.closes_at <= self.opens_at:
            raise ValidationError({"closes_at": _("It must close after it opens.")})

    def lock(self) -> "Quiz":
        """The quiz as it is now. Others who lock it wait until the transaction ends."""
        return get_object_or_404(Quiz.objects.select_for_update(no_key=True), pk=self.pk)

    def versions(self) -> list[QuestionVersion]:
        return [version for item in self.items.all() for version in item.versions.order_by("pk")]

    def last_moment(self, closes_at: datetime | None) -> datetime | None:
        return closes_at + timedelta(minutes=self.late_minutes) if closes_at else None

    @property
    def policy(self) -> dict[str, Any]:
        unit = self.missing_unit_deduction
        return {
            "follow_through_share": self.follow_through_share / 100,
            "missing_unit_deduction": None if unit is None else unit / 100,
            "part_marks": self.part_marks,
            "method_share": self.method_share / 100,
            "accepted_terms": self.accepted_terms,
        }

    @property
    def marks(self) -> float:
        return sum(item.marks * item.picks for item in self.items.all())


class QuizItem(models.Model):
    """One question, or a pool from which each student gets `picks`."""

    quiz = models.ForeignKey(Quiz, models.CASCADE, related_name="items")
    versions = models.ManyToManyField(QuestionVersion, related_name="+")
    picks = models.PositiveSmallIntegerField(default=1)
    marks = models.FloatField()  # for each question picked

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"item {self.pk}"


class Extension(models.Model):
    quiz = models.ForeignKey(Quiz, models.CASCADE, related_name="extensions")
    member = models.ForeignKey(Member, models.CASCADE, related_name="+", verbose_name=_("Student"))
    closes_at = models.DateTimeField(_("Closes"), null=True, blank=True, validators=[validate_year])
    extra_minutes = models.PositiveIntegerField(
        _("Extra minutes"), default=0, validators=_between(0, _A_YEAR_IN_MINUTES)
    )
    extra_tries = models.PositiveSmallIntegerField(_("Extra tries"), default=0, validators=_between(0, 100))

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["quiz", "member"], name="extension_once")]

    def __str__(self) -> str:
        return f"extension {self.pk}"


class Allotment(models.Model):
    """A question and its givens, set aside for a student. Their sitting and their printed paper both come from it."""

    quiz = models.ForeignKey(Quiz, models.CASCADE, related_name="allotments", db_index=False)
    member = models.ForeignKey(Member, models.CASCADE, related_name="+")
    number = models.PositiveSmallIntegerField()
    item = models.ForeignKey(QuizItem, models.CASCADE, related_name="+")
    version = models.ForeignKey(QuestionVersion, models.PROTECT, related_name="+")
    givens = models.JSONField()
    seed = models.BigIntegerField(null=True)
    fingerprint = models.CharField(max_length=32)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["quiz", "member", "number"], name="allotment_once")]
        indexes = [models.Index(fields=["quiz", "fingerprint"])]

    def __str__(self) -> str:
        return f"allotment {self.pk}"


AWAITS_MARKING = models.Q(unmarked__isnull=False)


class Sitting(models.Model):
    """One member's go at a quiz. A staff member's is a preview."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    quiz = models.ForeignKey(Quiz, models.CASCADE, related_name="sittings")
    member = models.ForeignKey(Member, models.CASCADE, related_name="sittings")
    is_preview = models.BooleanField(default=False)
    started_at = models.DateTimeField()
    finished_at = models.DateTimeField(null=True)  # The student gave up their tries, or saw the solutions.
    # Worked out from the quiz and the extension whenever either changes.
    closes_at = models.DateTimeField(null=True)
    deadline = models.DateTimeField(null=True)
    tries_allowed = models.PositiveSmallIntegerField(default=1)
    # Question number to part to text, as last saved.
    answers = models.JSONField(default=dict)
    saved_at = models.DateTimeField(null=True)
    unreadable = models.JSONField(default=list)  # which of them cannot be read, so that handing in need not look
    seconds = models.JSONField(default=dict)  # by question number: the time that led up to its saves
    was_saved_late = models.BooleanField(default=False)
    has_unsent_work = models.BooleanField(default=False)
    tries_used = models.PositiveSmallIntegerField(default=0)
    unmarked = models.JSONField(null=True)  # what was handed in; marking turns each into a HandIn
    is_on_paper = models.BooleanField(default=False)
    revision = models.PositiveIntegerField(default=0)  # Every change raises it, so that a save need not lock.

    class Meta:
        constraints = [models.UniqueConstraint(fields=["quiz", "member"], name="sitting_once")]
        indexes = [
            models.Index(fields=["deadline"], condition=models.Q(has_unsent_work=True), name="awaiting_expiry"),
            models.Index(fields=["saved_at"], condition=AWAITS_MARKING, name="awaiting_marking"),
        ]

    def __str__(self) -> str:
        return str(self.id)

    def save(self, *, update_fields: Iterable[str] | None = None, **options: Any) -> None:
        """The caller holds its lock."""
        self.revision += 1
        super().save(update_fields=update_fields and [*update_fields, "revision"], **options)

    @property
    def is_open(self) -> bool:
        is_in_time = self.deadline is None or timezone.now() <= self.deadline + GRACE
        return is_in_time and self.finished_at is None and self.tries_used < self.tries_allowed


class Slot(models.Model):
    sitting = models.ForeignKey(Sitting, models.CASCADE, related_name="slots")
    number = models.PositiveSmallIntegerField()
    item = models.ForeignKey(QuizItem, models.CASCADE, related_name="+")
    attempt = models.OneToOneField(Attempt, models.CASCADE, related_name="slot")

    class Meta:
        ordering = ["number"]

    def __str__(self) -> str:
        return f"question {self.number}"


class HandIn(AppendOnly):
    """The saved answers, sent for marking. Each question's submission carries this number."""

    sitting = models.ForeignKey(Sitting, models.CASCADE, related_name="hand_ins")
    number = models.PositiveSmallIntegerField()
    answers = models.JSONField()
    answered_at = models.DateTimeField()  # the last save
    was_late = models.BooleanField()  # under the terms of that moment; later terms can only forgive
    is_automatic = models.BooleanField()  # made by the clock; it uses no try

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["sitting", "number"], name="hand_in_once")]

    def __str__(self) -> str:
        return f"hand-in {self.number}"


class Override(AppendOnly):
    """A person's mark for a part. The latest stands, and the earlier ones are its audit trail."""

    slot = models.ForeignKey(Slot, models.CASCADE, related_name="overrides")
    part = models.CharField(max_length=30)
    share = models.FloatField(null=True)  # of the part's marks; None goes back to the computed mark
    criteria = models.JSONField(default=list)  # the rubric's lines that were met
    comment = models.TextField(blank=True)
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.comment


class Regrade(AppendOnly):
    quiz = models.ForeignKey(Quiz, models.CASCADE, related_name="regrades")
    old = models.ForeignKey(
        QuestionVersion, models.PROTECT, null=True, related_name="+"
    )  # None for a change of settings
    new = models.ForeignKey(QuestionVersion, models.PROTECT, null=True, related_name="+")
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    reason = models.TextField()
    changes = models.JSONField()  # each member's total before and after

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.reason
