"""Setting a quiz: its questions, its terms, and each student's own."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import Max, Prefetch, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import User
from courses.allotting import allot_class
from courses.authoring import usable_versions
from courses.hand_ins import hold_variants
from courses.models import Extension, Member, Quiz, QuizItem, Release, Sitting
from courses.regrading import apply_policy, recording_changes
from jobs.models import Job
from plumbing.refusal import Refused
from practice.models import Attempt
from questions.models import QuestionVersion
from questions.presentation import summary

MAX_QUESTIONS = 50


class Terms(NamedTuple):
    closes_at: datetime | None
    time_limit: int | None
    tries: int


def terms_for(quiz: Quiz, extension: Extension | None) -> Terms:
    if extension is None:
        return Terms(quiz.closes_at, quiz.time_limit, quiz.tries)
    closes_at = quiz.closes_at and max(quiz.closes_at, extension.closes_at or quiz.closes_at)
    return Terms(
        closes_at, quiz.time_limit and quiz.time_limit + extension.extra_minutes, quiz.tries + extension.extra_tries
    )


def set_terms(sitting: Sitting, extension: Extension | None) -> None:
    quiz, terms = sitting.quiz, terms_for(sitting.quiz, extension)
    sitting.closes_at = None if sitting.is_preview else terms.closes_at
    ends = [
        quiz.last_moment(sitting.closes_at),
        sitting.started_at + timedelta(minutes=terms.time_limit) if terms.time_limit else None,
    ]
    sitting.deadline, sitting.tries_allowed = min(filter(None, ends), default=None), terms.tries


def _reapply_terms(quiz: Quiz, only: Member | None = None) -> None:
    extensions = {extension.member_id: extension for extension in quiz.extensions.all()}
    for sitting in quiz.sittings.select_for_update().filter(Q(member=only) if only else Q()):
        set_terms(sitting, extensions.get(sitting.member_id))
        sitting.save()
        hold_variants(sitting)


def quizzes_for(member: Member) -> QuerySet[Quiz]:
    return member.course.quizzes.filter(Q() if member.is_staff else Q(is_published=True)).prefetch_related("items")


@transaction.atomic
def save_quiz(quiz: Quiz, actor: User) -> Job | None:
    """New settings reach the sittings under way, and a new marking policy starts a regrade, which is returned."""
    if quiz.is_published and not (quiz.pk and quiz.items.exists()):
        raise Refused(_("Add a question before publishing."))
    if quiz.pk is None:
        quiz.save()
        return None
    before = quiz.lock()
    if before.is_published and not quiz.is_published:
        _require_unstarted(quiz)
    with recording_changes(before, actor, _("The quiz's settings changed.")):
        quiz.save()
        _reapply_terms(quiz)
    if quiz.is_published and not before.is_published:
        allot_class(quiz, actor)
    return apply_policy(quiz, actor) if quiz.policy != before.policy else None


@transaction.atomic
def extend(quiz: Quiz, member: Member, actor: User, **terms: Any) -> None:
    if member.course_id != quiz.course_id:
        raise Refused(_("That student is not in this course."), "invalid", 400)
    if terms.get("closes_at") and (quiz.closes_at is None or terms["closes_at"] <= quiz.closes_at):
        raise Refused(_("An extension must close later than the quiz does."), "invalid", 400)
    if terms.get("extra_minutes") and not quiz.time_limit:
        raise Refused(_("This quiz has no time limit to add minutes to. Give a later close."), "invalid", 400)
    with recording_changes(quiz.lock(), actor, _("An extension changed."), only=member):
        quiz.extensions.filter(member=member).delete()
        if any(terms.values()):
            quiz.extensions.create(member=member, **terms)
        _reapply_terms(quiz, member)


def _require_unstarted(quiz: Quiz) -> None:
    quiz.lock()
    if quiz.sittings.filter(is_preview=False).exists():
        raise Refused(
            _("A student has started this quiz, so it can no longer be withdrawn or have its questions changed.")
        )
    discard_previews(quiz)


def discard_previews(quiz: Quiz, member: Member | None = None) -> None:
    previews = quiz.sittings.filter(Q(member=member) if member else Q(), is_preview=True)
    Attempt.objects.filter(slot__sitting__in=previews).delete()
    previews.delete()


@transaction.atomic
def add_questions(
    quiz: Quiz, slugs: Sequence[str], actor: User, picks: int | None = None, marks: float | None = None
) -> None:
    """Each as a question of its own, or with `picks` as one pool."""
    _require_unstarted(quiz)
    quiz.allotments.all().delete()
    usable = usable_versions(quiz.course)
    present = [version.question.slug for version in quiz.versions()]
    for index, slug in enumerate(slugs):
        if slug not in usable or slug in (*present, *slugs[:index]):
            raise Refused(_("%(slug)s is unknown, or is in the quiz already.") % {"slug": slug[:80]}, "invalid", 400)
    if not 1 <= (picks or 1) <= len(slugs):
        raise Refused(_("Choose at least as many questions as each student gets."), "invalid", 400)
    versions = [usable[slug] for slug in slugs]
    for pool in [versions] if picks else [[version] for version in versions]:
        quiz.items.create(
            picks=picks or 1, marks=marks or max(version.question.marks for version in pool)
        ).versions.set(pool)
    if sum(quiz.items.values_list("picks", flat=True)) > MAX_QUESTIONS:
        raise Refused(_("A quiz has at most %(limit)s questions.") % {"limit": MAX_QUESTIONS}, "invalid", 400)
    if quiz.is_published:
        allot_class(quiz, actor)


@transaction.atomic
def set_item_marks(item: QuizItem, marks: float, actor: User) -> None:
    with recording_changes(item.quiz.lock(), actor, _("A question's marks changed.")):
        item.marks = marks
        item.save(update_fields=["marks"])


@transaction.atomic
def remove_item(item: QuizItem, actor: User) -> None:
    _require_unstarted(item.quiz)
    item.quiz.allotments.all().delete()
    item.delete()
    if not item.quiz.items.exists():
        Quiz.objects.filter(pk=item.quiz_id).update(is_published=False)
    elif item.quiz.is_published:
        allot_class(item.quiz, actor)


@transaction.atomic
def delete_quiz(quiz: Quiz) -> None:
    _require_unstarted(quiz)
    quiz.delete()


def is_released(quiz: Quiz, rule: str) -> bool:
    if rule != Release.AFTER_CLOSE or quiz.closes_at is None:
        return rule == Release.AT_ONCE
    latest = quiz.extensions.aggregate(latest=Max("closes_at"))["latest"]
    end = quiz.last_moment(max(quiz.closes_at, latest or quiz.closes_at))
    return end is not None and timezone.now() > end


def items_of(quiz: Quiz, language: str) -> list[dict[str, Any]]:
    items = quiz.items.prefetch_related(
        Prefetch("versions", QuestionVersion.objects.select_related("stored").order_by("pk"))
    )
    return [
        {
            "id": item.pk,
            "picks": item.picks,
            "marks": item.marks,
            "questions": [
                {
                    **summary(version.question, language),
                    "version_id": version.pk,
                    "version": version.number,
                    "private": version.stored.is_private,
                    "has_numbers": version.question.has_numbers,
                }
                for version in item.versions.all()
            ],
        }
        for item in items
    ]
