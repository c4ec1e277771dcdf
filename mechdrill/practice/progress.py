"""Where an attempt stands, worked out from its submissions. Pages and the API show the same."""

from dataclasses import dataclass
from datetime import datetime
from typing import TypedDict
from uuid import UUID

from grading.messages import say
from grading.verdict import Status
from mechdrill.practice.attempts import has_seen_solution
from mechdrill.practice.models import Attempt
from mechdrill.practice.self_marking import SelfMarking, latest_self_marks, self_marking
from mechdrill.practice.submitting import merged
from questions.display.solution import Solution, solution_of
from questions.display.statement import AskedPart, statement_of
from questions.display.summary import Summary, summary
from questions.marking.marks import Marked, VerdictJson
from questions.variants.variant import GivenJson

_UNANSWERED = Marked(Status.BLANK, 0.0, say("blank"))
_NO_TRY = (Status.BLANK, Status.INVALID)


@dataclass
class PartProgress:
    text: str = ""
    verdict: Marked = _UNANSWERED
    tries: int = 0
    share: float = 0.0  # from the last readable answer before the solution
    is_self_marked: bool = False


class Overview(TypedDict):
    id: UUID
    question: Summary
    version: int
    original: bool
    exam_form: bool
    created_at: datetime
    solution_shown: bool
    answered: int
    earned: float
    score: float
    self_marked: bool


class AnsweredPart(AskedPart):
    answer: str
    verdict: VerdictJson
    tries: int
    earned: float
    has_rubric: bool
    self_marked: bool
    self_marking: SelfMarking | None


class Detail(Overview):
    statement_html: str
    figure_svg: str | None
    parts: list[AnsweredPart]
    givens: dict[str, GivenJson]
    earns_marks: bool
    takes_working: bool


def progress_by_part(attempt: Attempt) -> dict[str, PartProgress]:
    parts = {name: PartProgress() for name in attempt.question.parts}
    last_read: dict[str, str] = {}
    for submission in attempt.submissions.all():
        for mark in submission.marks.all():
            part = parts[mark.part]
            part.text = merged([submission.answers]).get(mark.part, part.text)
            part.verdict = mark.marked
            if mark.status != Status.INVALID or mark.share:
                part.tries += mark.status not in _NO_TRY and last_read.get(mark.part) != part.text
                last_read[mark.part] = part.text
                part.share = part.share if submission.after_solution else mark.share
    for name, own in latest_self_marks(attempt).items():
        parts[name].share, parts[name].is_self_marked = own.share, True
    return parts


def overview(attempt: Attempt, language: str) -> Overview:
    question, parts = attempt.question, progress_by_part(attempt)
    earned = sum(question.parts[name].marks * part.share for name, part in parts.items())
    return {
        "id": attempt.id,
        "question": summary(question, language),
        "version": attempt.version.number,
        "original": attempt.is_original,
        "exam_form": attempt.is_exam_form,
        "created_at": attempt.created_at,
        "solution_shown": attempt.solution_shown_at is not None,
        "answered": sum(bool(part.tries) for part in parts.values()),
        "earned": round(earned, 2),
        "score": round(earned / question.marks, 6),
        "self_marked": any(part.is_self_marked for part in parts.values()),
    }


def public_givens(attempt: Attempt) -> dict[str, GivenJson]:
    return {name: given for name, given in attempt.givens.items() if name in attempt.question.scope.public}


def _answered(attempt: Attempt, part: AskedPart, own: PartProgress, language: str) -> AnsweredPart:
    earned = round(part["marks"] * own.share, 2)
    return {
        **part,
        "answer": own.text,
        "verdict": own.verdict.to_json(language),
        "tries": own.tries,
        "earned": earned,
        "has_rubric": bool(attempt.question.kinds[part["name"]].rubric),
        "self_marked": own.is_self_marked,
        "self_marking": self_marking(attempt, part["name"], language),
    }


def detail(attempt: Attempt, language: str) -> Detail:
    statement, progress = statement_of(attempt.variant, language), progress_by_part(attempt)
    return {
        **overview(attempt, language),
        "statement_html": statement["statement_html"],
        "figure_svg": statement["figure_svg"],
        "parts": [_answered(attempt, part, progress[part["name"]], language) for part in statement["parts"]],
        "givens": public_givens(attempt),
        "earns_marks": not has_seen_solution(attempt),
        "takes_working": attempt.question.is_calculation,
    }


def released_solution(attempt: Attempt, language: str) -> Solution | None:
    if attempt.solution_shown_at is None:
        return None
    return solution_of(attempt.variant, language, attempt.is_original)
