"""Forget visitors who have gone. Nobody can reach their work once their browser has lost its cookie."""

from datetime import timedelta

from django.contrib.sessions.models import Session
from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from mechdrill.accounts.models import User
from mechdrill.courses.models import Member
from mechdrill.practice.models import Attempt, Submission, WorkingCheck
from mechdrill.study.models import Note, StudyGoal

KEPT_FOR = timedelta(days=180)
KEPT_WITHOUT_WORK = timedelta(days=30)
_AT_ONCE = 200


def _abandoned() -> QuerySet[User]:
    now, user = timezone.now(), OuterRef("pk")
    since = now - KEPT_FOR
    goals = StudyGoal.objects.filter(user=user)
    has_work = Exists(Attempt.objects.filter(owner=user)) | Exists(goals)
    signs_of_life = (
        Attempt.objects.filter(owner=user, created_at__gt=since),
        Submission.objects.filter(attempt__owner=user, created_at__gt=since),
        WorkingCheck.objects.filter(attempt__owner=user, created_at__gt=since),
        Note.objects.filter(attempt__owner=user, saved_at__gt=since),
        goals.filter(since__gt=since.date()),
        Member.objects.filter(user=user, course__sole_student=None),
    )
    visitors = User.objects.filter(is_visitor=True, date_joined__lt=now - KEPT_WITHOUT_WORK)
    return visitors.exclude(has_work, date_joined__gt=since).filter(*(~Exists(each) for each in signs_of_life))


def forget_abandoned() -> None:
    """A few at a time, each in a transaction of its own, so that nobody's request waits long."""
    for pk in _abandoned().values_list("pk", flat=True)[:_AT_ONCE]:
        with transaction.atomic():
            list(User.objects.select_for_update().filter(pk=pk))
            _abandoned().filter(pk=pk).delete()  # They may have come back just now.
    Session.objects.filter(expire_date__lt=timezone.now()).delete()
