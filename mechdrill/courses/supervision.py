"""What a running quiz keeps shut. A quiz with a start code is a supervised exam."""

import unicodedata
from datetime import timedelta
from hmac import compare_digest
from typing import Any

from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery
from django.utils import timezone
from django.utils.translation import gettext as _

from mechdrill.common.counting import count_within
from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Course, Extension, Member, Quiz, Role, Sitting
from mechdrill.courses.terms import is_before_end
from mechdrill.practice.withholding import Closure
from questions.models import QuestionVersion, StoredQuestion

_GUESSES, _GUESSING_SECONDS = 10, 120
_LONGEST_EXAM = timedelta(days=1)


def _plain(code: str) -> bytes:
    return "".join(unicodedata.normalize("NFKC", code).casefold().split()).encode(errors="replace")


def require_start_code(quiz: Quiz, member: Member, given: str) -> None:
    if not quiz.start_code or member.is_staff:
        return
    if not given.strip():
        raise Refused(_("This exam needs the start code that the invigilator gives."), "start_code", 400)
    if count_within(f"start code of {quiz.pk} by {member.pk}", _GUESSING_SECONDS) > _GUESSES:
        raise Refused(_("Too many wrong start codes. Try again in two minutes."), "throttled", 429)
    if not compare_digest(_plain(given), _plain(quiz.start_code)):
        raise Refused(_("The start code is wrong."), "start_code", 400)


def _latest_close(**whose: Any) -> Subquery:
    extensions = Extension.objects.filter(quiz=OuterRef("pk"), closes_at__isnull=False, **whose)
    return Subquery(extensions.order_by("-closes_at").values("closes_at")[:1])


def _opened() -> QuerySet[Any]:
    quizzes = Quiz.objects.filter(is_published=True, course__sole_student=None).exclude(opens_at__gt=timezone.now())
    return quizzes.annotate(latest_close=_latest_close())


def refuse_joining_during_exam(course: Course) -> None:
    """A second account could read the paper, or try answers, while its owner's own clock has not started."""
    if any(is_before_end(quiz, quiz.latest_close) for quiz in _opened().filter(course=course).exclude(start_code="")):
        raise Refused(
            _("This course is holding an exam, so nobody can join just now. Ask its instructor."), "exam_running"
        )


def _asked_without_numbers() -> dict[int, set[str]]:
    """Slugs by quiz, of those that may be open. A course's copy of a bank question keeps its slug."""
    now, bank = timezone.now(), StoredQuestion.objects.filter(is_private=False).values("slug")
    may_be_open = Q(closes_at=None) | Q(closes_at__gt=now) | Q(late_minutes__gt=0) | Q(latest_close__gt=now)
    links = list(_opened().filter(may_be_open).order_by().values_list("pk", "items__versions"))
    if not links:
        return {}
    versions = QuestionVersion.objects.filter(pk__in={pk for _quiz, pk in links}, stored__slug__in=bank).defer("source")
    fixed = {each.pk: each.question.slug for each in versions if not each.question.has_numbers}
    asked: dict[int, set[str]] = {}
    for quiz_id, version_id in links:
        if version_id in fixed:
            asked.setdefault(quiz_id, set()).add(fixed[version_id])
    return asked


def _with_standing(quiz_ids: list[int], user: int) -> QuerySet[Any]:
    now, sittings = timezone.now(), Sitting.objects.filter(quiz=OuterRef("pk"), is_preview=False)
    enrolled = Member.objects.filter(user=user, role=Role.STUDENT, is_active=True).values("course")
    is_recent = Q(started_at__gt=now - _LONGEST_EXAM)
    unfinished = sittings.filter(finished_at=None, tries_used__lt=F("tries_allowed"))
    being_sat = unfinished.filter(Q(deadline__gt=now) | (Q(deadline=None) & is_recent))
    quizzes: QuerySet[Any] = _opened().annotate(
        own_close=_latest_close(member__user=user),
        is_begun=Exists(sittings),
        was_started_lately=Exists(sittings.filter(is_recent)),
        is_being_sat=Exists(being_sat),
        is_being_sat_by_user=Exists(being_sat.filter(member__user=user)),
        awaits_user=Q(course__in=enrolled) & ~Exists(sittings.filter(member__user=user)),
    )
    return quizzes.filter(pk__in=quiz_ids)


def closure_for(user_id: int | None) -> Closure:
    """A quiz keeps the questions without numbers that it asks from everyone, from its first start until its close.

    So that no refusal names them, it closes all such questions to each of its students until that student has sat it.
    A supervised exam is short and its students could sign out, so it closes them all to everyone.
    """
    asked, running, supervised, own = _asked_without_numbers(), [], [], []
    for quiz in _with_standing(list(asked), user_id or 0) if asked else ():
        is_open = is_before_end(quiz, quiz.latest_close)
        if quiz.is_being_sat or (is_open and quiz.is_begun and quiz.closes_at):
            running.append(quiz)
        if quiz.start_code and quiz.was_started_lately and is_open:
            supervised.append(quiz)
        if quiz.is_being_sat_by_user or (quiz.awaits_user and is_before_end(quiz, quiz.own_close)):
            own.append(quiz)
    why_all = None
    if own:
        why_all = _("Questions without numbers are closed until you have handed in “%(quiz)s”.") % {
            "quiz": own[0].title
        }
    elif supervised:
        why_all = _("Questions without numbers are closed while an exam is held on this site. The others are open.")
    return Closure(frozenset(slug for quiz in running for slug in asked[quiz.pk]), why_all)
