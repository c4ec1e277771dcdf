"""Only what a student sets is stored. Schedules, mistakes and mastery are worked out from their attempts."""

from datetime import date
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from mechdrill.courses.models import Course, Member, Sitting
from mechdrill.practice.models import Attempt
from mechdrill.study.coach.records import DEFAULT_MINUTES

_FARTHEST_EXAM_DAYS = 5 * 366
_MINUTES = _("Give from 10 to 720 minutes.")


def validate_exam_date(day: date) -> None:
    if not 0 < (day - timezone.localdate()).days <= _FARTHEST_EXAM_DAYS:
        raise ValidationError(_("Give a date after today, and within five years."))


class StudyGoal(models.Model):
    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="study_goal")
    exam_date = models.DateField(_("Exam date"), null=True, blank=True, validators=[validate_exam_date])
    minutes_a_day = models.PositiveSmallIntegerField(
        _("Minutes a day"),
        default=DEFAULT_MINUTES,
        validators=[MinValueValidator(10, _MINUTES), MaxValueValidator(720, _MINUTES)],
    )
    since = models.DateField(editable=False)  # when the exam date was set

    def __str__(self) -> str:
        return f"goal {self.pk}"


class Note(models.Model):
    attempt = models.OneToOneField(Attempt, models.CASCADE, related_name="note")
    text = models.TextField()
    saved_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return self.text


class MockExam(models.Model):
    sitting = models.OneToOneField(Sitting, models.CASCADE, primary_key=True, related_name="mock_exam")
    subject = models.CharField(max_length=80)  # a key of the syllabus
    exam = models.CharField(max_length=100, blank=True)  # the reference exam, if it is one
    is_original = models.BooleanField(default=False)

    def __str__(self) -> str:
        return str(self.pk)


def take_over_study(visitor: Any, user: Any, **signal: Any) -> None:
    Course.objects.filter(sole_student=visitor).update(sole_student=user)
    Member.objects.filter(user=visitor).update(user=user)
    if not StudyGoal.objects.filter(user=user).exists():
        StudyGoal.objects.filter(user=visitor).update(user=user)
