"""Set a quiz: its settings, its questions, and extensions."""

from collections.abc import Sequence
from typing import Any, TypedDict

from django.db import transaction
from django.db.models import Prefetch, Q, QuerySet
from django.utils.translation import gettext as _

from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses.grades.regrading import apply_policy, recording_changes
from mechdrill.courses.limits import MAX_QUESTIONS
from mechdrill.courses.models import Member, Quiz, QuizItem
from mechdrill.courses.sitting.allotting import allot_class
from mechdrill.courses.sitting.hand_ins import hold_variants
from mechdrill.courses.sitting.sittings import discard_previews
from mechdrill.courses.terms import set_terms
from mechdrill.courses.usable_questions import usable_versions
from mechdrill.jobs.models import Job
from questions.display.summary import Summary, summary
from questions.models import QuestionVersion


class ItemQuestion(Summary):
    version_id: int
    version: int
    private: bool
    has_numbers: bool


class Item(TypedDict):
    id: int
    picks: int
    marks: float
    questions: list[ItemQuestion]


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
    quiz.accepted_terms = before.accepted_terms  # One may have been accepted since the settings were read.
    if quiz.is_exam_form != before.is_exam_form:
        _require_unstarted(quiz)
        quiz.allotments.all().delete()  # Papers printed in the other form no longer fit.
    if before.is_published and not quiz.is_published:
        _require_unstarted(quiz)
    with recording_changes(before, actor, _("The quiz's settings changed.")):
        quiz.save()
        _reapply_terms(quiz)
    if quiz.is_published and (not before.is_published or quiz.is_exam_form != before.is_exam_form):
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


def items_of(quiz: Quiz, language: str) -> list[Item]:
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
