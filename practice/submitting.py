"""Record submissions and derive their marks."""

from collections.abc import Iterable, Mapping

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.allowance import spend
from accounts.models import User
from grading import BadRequest
from grading.normalise import is_blank
from grading.verdict import Status
from grading.written import MAX_STORED, MAX_WRITTEN
from plumbing.refusal import Refused
from practice.attempts import has_seen_solution, show_solution
from practice.models import Attempt, Mark, MarkChange, Submission
from questions.marking import Marked, mark_parts, refuse_unknown


def merged(sheets: Iterable[Mapping[str, str]]) -> dict[str, str]:
    """The latest text for each name. Leaving a box blank withdraws nothing."""
    return {name: text for sheet in sheets for name, text in sheet.items() if not is_blank(text)}


def refuse_overlong(texts: Mapping[str, str]) -> None:
    if any(len(text) > MAX_STORED for text in texts.values()):
        raise Refused(_("An answer has at most %(limit)s characters.") % {"limit": MAX_WRITTEN}, "invalid", 400)


def lock(attempt: Attempt) -> None:
    """Requests on one attempt take turns until the transaction ends."""
    attempt.refresh_from_db(from_queryset=Attempt.objects.select_for_update())


@transaction.atomic
def submit(attempt: Attempt, answers: Mapping[str, str]) -> None:
    """Mark these answers together with the earlier ones, so that parts may come one at a time."""
    refuse_unknown(answers, attempt.variant.question.parts)
    refuse_overlong(answers)
    if not merged([answers]):
        raise BadRequest("answers: every answer is blank")
    lock(attempt)
    earlier = merged(attempt.submissions.values_list("answers", flat=True))
    sheet = merged([earlier, answers])
    if sheet == earlier:
        return  # a double click, or a retried request
    spend(attempt.owner_id, [answers.get(name, "") for name in attempt.version.question.parts])
    marked = record(attempt, answers, sheet, after_solution=has_seen_solution(attempt))
    if all(part.status == Status.CORRECT for part in marked.values()):
        show_solution(attempt)


def record(
    attempt: Attempt,
    sent: Mapping[str, str],
    sheet: Mapping[str, str],
    after_solution: bool = False,
    hand_in: int | None = None,
) -> dict[str, Marked]:
    """Keep what was sent, and mark the sheet that it completes."""
    submission = Submission(attempt=attempt, answers=dict(sent), after_solution=after_solution, hand_in=hand_in)
    submission.save()
    marked = mark_parts(attempt.variant, sheet, attempt.marking_policy)
    Mark.objects.bulk_create(Mark(submission=submission, part=name).record(marked[name]) for name in sheet)
    return marked


def _outcome(mark: Mark) -> dict[str, str | float]:
    return {"status": mark.status, "share": mark.share, "diagnosis": mark.diagnosis_code}


@transaction.atomic
def remark(attempt: Attempt, reason: str, actor: User | None = None) -> list[MarkChange]:
    """Recompute an attempt's marks from its raw text and stored givens, with an audit row for each change."""
    lock(attempt)
    changes = []
    sheet: dict[str, str] = {}
    for submission in attempt.submissions.prefetch_related("marks"):
        sheet = merged([submission.answers] if attempt.is_quiz else [sheet, submission.answers])  # A hand-in is whole.
        marked = mark_parts(attempt.variant, sheet, attempt.marking_policy)
        for mark in submission.marks.all():
            before = _outcome(mark)
            if _outcome(mark.record(marked[mark.part])) != before:
                mark.save()
                changes.append(MarkChange(mark=mark, actor=actor, reason=reason, before=before, after=_outcome(mark)))
                changes[-1].save()
    return changes
