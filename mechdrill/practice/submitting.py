"""Record submissions and derive their marks."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from django.db import transaction
from django.utils.translation import gettext as _

from grading import BadRequest
from grading.kinds.written import MAX_STORED, MAX_WRITTEN
from grading.reading.normalise import is_blank
from grading.verdict import Status
from mechdrill.accounts.allowance import spend
from mechdrill.accounts.models import User
from mechdrill.common import sql
from mechdrill.common.refusal import Refused
from mechdrill.practice.attempts import has_seen_solution, show_solution
from mechdrill.practice.models import Attempt, Mark, MarkChange, Submission
from questions.marking.marks import WORKING, Marked, mark_parts, refuse_unknown, worth_storing


def merged(sent_so_far: Iterable[Mapping[str, str]]) -> dict[str, str]:
    """The latest text for each name. Leaving a box blank withdraws nothing."""
    return {name: text for given in sent_so_far for name, text in given.items() if not is_blank(text)}


def changed_since(
    texts: Mapping[str, str], sent_so_far: Sequence[Mapping[str, str]], seen: int | None
) -> dict[str, str]:
    """The texts that were changed on a page which showed the first `seen` of them. A page sends its other boxes too."""
    shown = merged(sent_so_far[:seen])
    return {name: text for name, text in merged([texts]).items() if text != shown.get(name)}


def refuse_overlong(texts: Mapping[str, str]) -> None:
    if len(texts.get(WORKING, "")) > MAX_STORED:
        raise Refused(_("A working has at most %(limit)s characters.") % {"limit": MAX_STORED}, "invalid", 400)
    if any(len(text) > MAX_STORED for text in texts.values()):
        raise Refused(_("An answer has at most %(limit)s characters.") % {"limit": MAX_WRITTEN}, "invalid", 400)


def lock(attempt: Attempt) -> None:
    """Requests on one attempt take turns until the transaction ends."""
    attempt.refresh_from_db(from_queryset=Attempt.objects.select_for_update())


@transaction.atomic
def submit(attempt: Attempt, answers: Mapping[str, str]) -> None:
    """Mark these answers together with the earlier ones, so that parts may come one at a time."""
    refuse_unknown(answers.keys() - {WORKING}, attempt.question.parts)
    refuse_overlong(answers)
    if not merged([answers]):
        raise BadRequest("answers: every answer is blank")
    lock(attempt)
    earlier = merged(attempt.submissions.values_list("answers", flat=True))
    given = merged([earlier, answers])
    if given == earlier:
        return  # a double click, or a retried request
    spend(attempt.owner_id, [answers.get(name, "") for name in (*attempt.question.parts, *answers.keys() & {WORKING})])
    submission = Submission(attempt=attempt, answers=dict(answers), after_solution=has_seen_solution(attempt))
    marked = mark_parts(attempt.variant, given, attempt.marking_policy)
    store([Sent(submission, worth_storing(attempt.variant, given, marked))])
    if all(part.status in (Status.CORRECT, Status.PENDING) for part in marked.values()):
        show_solution(attempt)


@transaction.atomic
def submit_from_page(attempt: Attempt, answers: Mapping[str, str], seen: int | None) -> tuple[list[str], list[str]]:
    """Submit what was changed on a page, but never over a right answer that the page had not shown.

    Returns the parts that were submitted, and those that were held back.
    """
    lock(attempt)
    submissions = list(attempt.submissions.prefetch_related("marks"))
    sent_so_far = [each.answers for each in submissions]
    changed, unseen = changed_since(answers, sent_so_far, seen), changed_since(merged(sent_so_far), sent_so_far, seen)
    statuses = {mark.part: mark.status for each in submissions for mark in each.marks.all()}
    held_back = [
        name
        for name, text in changed.items()
        if unseen.get(name, text) != text and statuses.get(name) in (Status.CORRECT, Status.FOLLOW_THROUGH)
    ]
    if sent := {name: text for name, text in changed.items() if name not in held_back}:
        submit(attempt, sent)
    return list(sent), held_back


class Sent(NamedTuple):
    submission: Submission
    verdicts: Mapping[str, Marked]  # of every part answered so far


def store(sent: Sequence[Sent]) -> None:
    sql.insert([each.submission for each in sent])
    marks = [
        Mark(submission_id=submission.pk, part=name).record(marked, submission.after_solution)
        for submission, verdicts in sent
        for name, marked in verdicts.items()
    ]
    sql.insert(marks)


def _outcome(mark: Mark) -> dict[str, str | float]:
    return {"status": mark.status, "share": mark.share, "diagnosis": mark.diagnosis_code}


@transaction.atomic
def remark(attempt: Attempt, reason: str, actor: User | None = None) -> list[MarkChange]:
    """Recompute an attempt's marks from its raw text and stored givens, with an audit row for each change."""
    lock(attempt)
    changes = []
    given: dict[str, str] = {}
    for submission in attempt.submissions.prefetch_related("marks"):
        given = merged([submission.answers] if attempt.is_quiz else [given, submission.answers])  # A hand-in is whole.
        marked = mark_parts(attempt.variant, given, attempt.marking_policy)
        for mark in submission.marks.all():
            before = _outcome(mark)
            if _outcome(mark.record(marked[mark.part], submission.after_solution)) != before:
                mark.save()
                changes.append(MarkChange(mark=mark, actor=actor, reason=reason, before=before, after=_outcome(mark)))
                changes[-1].save()
    return changes
