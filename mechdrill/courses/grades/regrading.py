"""Mark a quiz again with a corrected question or a new policy, from each student's stored givens."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypedDict

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calc import CalcError
from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Allotment, Member, Quiz, Regrade, Sitting
from mechdrill.courses.sitting.hand_ins import mark_due
from mechdrill.courses.sitting.results import results_of
from mechdrill.courses.usable_questions import usable_versions
from mechdrill.jobs.kinds import KINDS, Commit, Work, in_chunks, start_job
from mechdrill.jobs.models import Job
from mechdrill.practice.models import Attempt, fingerprint
from mechdrill.practice.submitting import remark
from questions.compiling.question import Question
from questions.display.solution import solution_of
from questions.display.statement import statement_of
from questions.models import QuestionVersion
from questions.variants.sampling import unmet_requirement
from questions.variants.variant import Variant

_CHUNK = 20


class ScoreChange(TypedDict):
    sitting: str
    student: str
    before: float
    after: float


class RegradePreview(TypedDict):
    version_id: int
    changes: list[ScoreChange]
    outside_requirements: list[str]


def _scores(sittings: QuerySet[Sitting]) -> dict[Any, tuple[int, float, list[float]]]:
    return {
        result.sitting_id: (result.member_id, result.earned, [round(part.earned, 4) for part in result.parts.values()])
        for result in results_of(sittings.filter(is_preview=False))
    }


@contextmanager
def _noting_changes(sittings: QuerySet[Sitting]) -> Iterator[list[ScoreChange]]:
    """The list is filled, on leaving, with every score that the block changed. Use it inside a transaction."""
    list(sittings.select_for_update().values_list("pk"))  # No hand-in may come between before and after.
    mark_due(sittings)
    before, changes = _scores(sittings), list[ScoreChange]()
    yield changes
    members = {member.pk: member for member in Member.objects.filter(sittings__in=sittings)}
    for pk, (member_id, total, parts) in _scores(sittings).items():
        if parts != before[pk][2]:
            student = str(members[member_id])
            changes.append({"sitting": str(pk), "student": student, "before": before[pk][1], "after": total})


@contextmanager
def recording_changes(quiz: Quiz, actor: User, reason: str, only: Member | None = None) -> Iterator[None]:
    """Leave an audit row if the block changes a score."""
    regrade = Regrade(quiz=quiz, actor=actor, reason=reason)
    with _noting_changes(quiz.sittings.filter(Q(member=only) if only else Q())) as regrade.changes:
        yield
    if regrade.changes:
        regrade.save()


def _misfits(old: Question, new: Question) -> Iterator[str]:
    for name, given in new.givens.items():
        if name not in old.givens:
            yield _("The given %(name)s is new, so no student has a value for it.") % {"name": name}
        elif (given.variable.unit, given.variable.options is None) != (
            old.variables[name].unit,
            old.variables[name].options is None,
        ):
            yield _("The given %(name)s changed its unit or kind, so the stored values would mean something else.") % {
                "name": name
            }
    for name in (old.givens.keys() - new.givens.keys()) | (old.spec.symbols.keys() - new.spec.symbols.keys()):
        yield _("%(name)s is gone, but students were given it.") % {"name": name}
    for name in old.parts.keys() ^ new.parts.keys():
        yield _("The part %(name)s was added or removed. To void a part, override its marks.") % {"name": name}
    for name in old.parts.keys() & new.parts.keys():
        if old.kinds[name].name != new.kinds[name].name:
            yield _("The part %(name)s takes another kind of answer now.") % {"name": name}


def _student_misfit(attempt: Attempt | Allotment, new: Question) -> str | None:
    for name, given in attempt.givens.items():
        if "choice" in given and given["choice"] not in (new.variables[name].options or ()):
            return _("The option %(name)s is gone.") % {"name": given["choice"]}
    try:
        variant = Variant.from_stored(new, attempt.givens, attempt.seed)
        statement_of(variant, "en")
        solution_of(variant, "en", is_original=False)
    except CalcError as error:
        return _("It cannot be worked with these givens: %(cause)s") % {"cause": error.text.pick(get_language())}
    return None


def corrections_for(quiz: Quiz) -> dict[str, tuple[QuestionVersion, QuestionVersion]]:
    """By slug, each of the quiz's questions that has a newer version in the course or the bank."""
    usable = usable_versions(quiz.course)
    pairs = [
        (old, usable.get(old.question.slug) or (old.stored.current if old.stored.is_private else None))
        for old in quiz.versions()
    ]
    return {old.question.slug: (old, new) for old, new in pairs if new and new != old}


def _checked(quiz: Quiz, slug: str) -> tuple[QuestionVersion, QuestionVersion, list[Attempt]]:
    if slug not in (corrections := corrections_for(quiz)):
        raise Refused(_("There is no newer version of this question. Edit it first."))
    old, new = corrections[slug]
    attempts = list(
        Attempt.objects.filter(slot__sitting__quiz=quiz, version=old).select_related("slot__sitting__member")
    )
    misfits = sorted(_misfits(*(each.question.form(quiz.is_exam_form) for each in (old, new)))) if attempts else []
    if not misfits:
        causes = ((attempt.slot.sitting.member, _student_misfit(attempt, new.question)) for attempt in attempts)
        misfits = [f"{member}: {cause}" for member, cause in causes if cause]
    if misfits:
        raise Refused(
            _("The new version does not fit what students were given."), "misfit", details={"causes": misfits[:50]}
        )
    return old, new, attempts


def _sittings_in_chunks(attempts: list[Attempt]) -> list[list[str]]:
    return in_chunks([str(attempt.slot.sitting_id) for attempt in attempts], _CHUNK)


def _move(
    sittings: QuerySet[Sitting], old: QuestionVersion, new: QuestionVersion, actor: User | None, reason: str
) -> list[ScoreChange]:
    with _noting_changes(sittings) as changes:
        for attempt in Attempt.objects.filter(slot__sitting__in=sittings, version=old):
            Attempt.objects.filter(pk=attempt.pk).update(version=new, fingerprint=fingerprint(new, attempt.givens))
            remark(Attempt.objects.get(pk=attempt.pk), reason, actor)
    return changes


def preview_regrade(quiz: Quiz, slug: str) -> RegradePreview:
    """Runs the very code that applies it, a few sittings at a time, and rolls each back."""
    old, new, attempts = _checked(quiz, slug)
    changes = []
    for ids in _sittings_in_chunks(attempts):
        with transaction.atomic():
            changes += _move(Sitting.objects.filter(pk__in=ids), old, new, None, "preview")
            transaction.set_rollback(True)
    outside = [a for a in attempts if unmet_requirement(Variant.from_stored(new.question, a.givens, a.seed))]
    return {
        "version_id": new.pk,
        "changes": changes,
        "outside_requirements": [str(a.slot.sitting.member) for a in outside],
    }


def apply_regrade(quiz: Quiz, slug: str, actor: User, reason: str, version_id: int) -> Job:
    old, new, attempts = _checked(quiz, slug)
    if version_id != new.pk:
        raise Refused(_("The question changed again after the preview. Look at the new preview first."))
    return _start("regrade", quiz, actor, _sittings_in_chunks(attempts), old=old.pk, new=new.pk, reason=reason)


def apply_policy(quiz: Quiz, actor: User, reason: str = "") -> Job | None:
    """It holds at once for what is handed in from now on. A job marks again what was handed in before."""
    Attempt.objects.filter(slot__sitting__quiz=quiz).update(policy=quiz.policy)
    marked = [str(pk) for pk in quiz.sittings.exclude(hand_ins=None).values_list("pk", flat=True)]
    reason = reason or _("The quiz's settings changed.")
    return _start("remark", quiz, actor, in_chunks(marked, _CHUNK), reason=reason) if marked else None


def _start(kind: str, quiz: Quiz, actor: User, chunks: list[list[str]], **parameters: Any) -> Job:
    title = _("Regrade of %(quiz)s") % {"quiz": quiz.title}
    return start_job(kind, title, actor, {"quiz": quiz.pk, **parameters}, chunks, [None])


def _conclude(work: Work, changes: list[ScoreChange], **versions: QuestionVersion) -> None:
    asked = work.job.parameters
    Regrade(quiz_id=asked["quiz"], actor=work.job.owner, reason=asked["reason"], changes=changes, **versions).save()
    work.conclude(notes=[_("The marks of %(count)s students changed.") % {"count": len(changes)}])


def _versions(job: Job) -> tuple[QuestionVersion, QuestionVersion]:
    return QuestionVersion.objects.get(pk=job.parameters["old"]), QuestionVersion.objects.get(pk=job.parameters["new"])


def _regrade_chunk(work: Work) -> Commit:
    job = work.job
    return lambda: _move(
        Sitting.objects.filter(pk__in=work.payload), *_versions(job), job.owner, job.parameters["reason"]
    )


def _switch_allotments(quiz: Quiz, old: QuestionVersion, new: QuestionVersion) -> None:
    """Givens that were set aside, and perhaps printed, are kept wherever they fit. The rest are sampled again."""
    fits = not any(_misfits(old.question, new.question))
    started = set(quiz.sittings.values_list("member", flat=True))
    for each in quiz.allotments.filter(version=old):
        if each.member_id in started or (fits and not _student_misfit(each, new.question)):
            each.version, each.fingerprint = new, fingerprint(new, each.givens)
            each.save(update_fields=["version", "fingerprint"])
        else:
            quiz.allotments.filter(member=each.member_id).delete()


def _finish_regrade(work: Work) -> Commit:
    job, (old, new) = work.job, _versions(work.job)
    reason = job.parameters["reason"]

    def commit() -> None:
        quiz = Quiz(pk=job.parameters["quiz"]).lock()
        changes = [change for result in work.earlier_results() for change in result]
        # Those who started meanwhile, and those of a chunk that failed.
        left = list(
            Attempt.objects.filter(slot__sitting__quiz=quiz, version=old).values_list("slot__sitting", flat=True)
        )
        changes += _move(Sitting.objects.filter(pk__in=left), old, new, job.owner, reason)
        for item in quiz.items.filter(versions=old):
            item.versions.remove(old)
            item.versions.add(new)
        _switch_allotments(quiz, old, new)
        _conclude(work, changes, old=old, new=new)

    return commit


def _remark_chunk(work: Work) -> Commit:
    def commit() -> list[ScoreChange]:
        with _noting_changes(Sitting.objects.filter(pk__in=work.payload)) as changes:
            for attempt in Attempt.objects.filter(slot__sitting__in=work.payload):
                remark(attempt, work.job.parameters["reason"], work.job.owner)
        return changes

    return commit


def _finish_remark(work: Work) -> Commit:
    return lambda: _conclude(work, [change for result in work.earlier_results() for change in result])


KINDS["regrade"] = [_regrade_chunk, _finish_regrade]
KINDS["remark"] = [_remark_chunk, _finish_remark]
