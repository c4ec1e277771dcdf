"""Where an attempt stands, worked out from its submissions. Pages and the API show the same."""

from dataclasses import dataclass
from typing import Any

from grading.messages import say
from grading.verdict import Status
from mechdrill.practice.attempts import has_seen_solution
from mechdrill.practice.models import Attempt
from mechdrill.practice.submitting import merged
from questions.display import presentation
from questions.marking.marks import Marked

_UNANSWERED = Marked(Status.BLANK, 0.0, say("blank"))


@dataclass
class PartProgress:
    text: str = ""
    verdict: Marked = _UNANSWERED
    tries: int = 0
    share: float = 0.0  # from the last readable answer before the solution


def progress_by_part(attempt: Attempt) -> dict[str, PartProgress]:
    parts = {name: PartProgress() for name in attempt.version.question.parts}
    last_read: dict[str, str] = {}
    for submission in attempt.submissions.all():
        for mark in submission.marks.all():
            part = parts[mark.part]
            part.text = merged([submission.answers]).get(mark.part, part.text)
            part.verdict = mark.marked
            if mark.status != Status.INVALID:
                part.tries += last_read.get(mark.part) != part.text
                last_read[mark.part] = part.text
                part.share = part.share if submission.after_solution else mark.share
    return parts


def overview(attempt: Attempt, language: str) -> dict[str, Any]:
    question, parts = attempt.version.question, progress_by_part(attempt)
    earned = sum(question.parts[name].marks * part.share for name, part in parts.items())
    return {
        "id": attempt.id,
        "question": presentation.summary(question, language),
        "version": attempt.version.number,
        "original": attempt.is_original,
        "created_at": attempt.created_at,
        "solution_shown": attempt.solution_shown_at is not None,
        "answered": sum(bool(part.tries) for part in parts.values()),
        "earned": round(earned, 2),
        "score": round(earned / question.marks, 6),
    }


def public_givens(attempt: Attempt) -> dict[str, Any]:
    return {name: given for name, given in attempt.givens.items() if name in attempt.version.question.scope.public}


def detail(attempt: Attempt, language: str) -> dict[str, Any]:
    paper, progress = presentation.paper(attempt.variant, language), progress_by_part(attempt)
    for part in paper["parts"]:
        own = progress[part["name"]]
        part |= {
            "answer": own.text,
            "verdict": own.verdict.to_json(language),
            "tries": own.tries,
            "earned": round(part["marks"] * own.share, 2),
        }
    return {
        **overview(attempt, language),
        **paper,
        "givens": public_givens(attempt),
        "earns_marks": not has_seen_solution(attempt),
    }


def released_solution(attempt: Attempt, language: str) -> dict[str, Any] | None:
    if attempt.solution_shown_at is None:
        return None
    return presentation.solution(attempt.variant, language, attempt.is_original)
