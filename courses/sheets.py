"""A sitting as its student may see it."""

from typing import Any

from django.utils import timezone

from courses import sittings
from courses.hand_ins import mark_sitting, slots_of
from courses.models import Member, Quiz, Sitting, Slot
from courses.quizzes import is_released, terms_for
from courses.results import PartResult, SittingResult, part_marks, results_of
from practice.models import Attempt
from practice.progress import public_givens
from practice.withholding import is_withheld
from questions import presentation


def clock(sitting: Sitting) -> dict[str, Any]:
    """The countdown runs to the earlier of the time limit and the closing time, and then through any late period."""
    now = timezone.now()
    is_late = sitting.closes_at is not None and now > sitting.closes_at
    ends_at = sitting.deadline if is_late else min(filter(None, (sitting.deadline, sitting.closes_at)), default=None)
    return {
        "open": sitting.is_open,
        "late": is_late,
        "ends_at": ends_at,
        "seconds_left": max(0.0, (ends_at - now).total_seconds()) if ends_at else None,
        "tries_used": sitting.tries_used,
        "tries_allowed": sitting.tries_allowed,
        "saved_at": sitting.saved_at,
        "answers": sitting.answers,
    }


def visible(sitting: Sitting, is_open: bool) -> tuple[bool, bool]:
    """Whether the student may see verdicts, and solutions. A finished preview shows both."""
    quiz = sitting.quiz
    solutions = not is_open and (sitting.is_preview or is_released(quiz, quiz.solutions))
    return solutions or is_released(quiz, quiz.verdicts), solutions


def result_so_far(sitting: Sitting, is_open: bool) -> SittingResult:
    if is_open and not sitting.tries_used:  # as for everyone in the rush at the start
        return SittingResult(sitting)
    # The clock's own hand-in must not be a free try.
    return results_of(Sitting.objects.filter(pk=sitting.pk), with_automatic=not is_open)[0]


def mark_if_due(sitting: Sitting) -> None:
    if sitting.unmarked or (sitting.has_unsent_work and not sitting.is_open):
        mark_sitting(sitting)


def _outcome(result: PartResult, text: str, language: str, is_marked: bool) -> dict[str, Any]:
    last = result.tries[-1] if result.tries else None
    return {
        "verdict": last.mark.marked.to_json(language) if last and last.text == text else None,
        "earned": round(result.earned, 2) if is_marked or result.override else None,
        "comment": result.comment or None,
        "awaits_marking": result.awaits_marking,
    }


def _question(
    slot: Slot, result: SittingResult, answers: dict[str, str], language: str, verdicts: bool, solution: bool
) -> dict[str, Any]:
    attempt, variant = slot.attempt, slot.attempt.variant
    # A mock exam must not tell what a quiz is asking.
    withheld = solution and attempt.is_mock and is_withheld(attempt.fingerprint, attempt.owner_id)
    if withheld:
        verdicts = solution = False
    paper = presentation.paper(variant, language)
    for part in paper["parts"]:
        blank = PartResult(part_marks(variant.question, part["name"], slot.item.marks))
        text = answers.get(part["name"], "")
        own = result.parts.get((slot.number, part["name"]), blank) if verdicts else blank
        outcome = _outcome(own, text, language, is_marked=verdicts and bool(result.hand_ins))
        part |= {"marks": round(blank.marks, 2), "answer": text, **outcome}
    return {
        "number": slot.number,
        "marks": slot.item.marks,
        "withheld": withheld,
        "givens": public_givens(attempt),
        **paper,
        "solution": presentation.solution(variant, language, attempt.is_original) if solution else None,
    }


def sheet_of(sitting: Sitting, result: SittingResult, language: str, verdicts: bool, solutions: bool) -> dict[str, Any]:
    slots = slots_of(sitting)
    questions = [
        _question(slot, result, sitting.answers.get(str(slot.number), {}), language, verdicts, solutions)
        for slot in slots
    ]
    has_score = verdicts and result.hand_ins and not any(question["withheld"] for question in questions)
    return {
        "id": sitting.pk,
        "quiz": sitting.quiz_id,
        "preview": sitting.is_preview,
        "started_at": sitting.started_at,
        **clock(sitting),
        "marks": sum(slot.item.marks for slot in slots),
        "earned": result.earned if has_score else None,
        "handed_in_late": any(map(result.is_late, result.hand_ins.values())),
        "questions": questions,
    }


def student_sheet(sitting: Sitting, language: str) -> dict[str, Any]:
    mark_if_due(sitting)
    is_open = sitting.is_open
    verdicts, solutions = visible(sitting, is_open)
    if solutions and not sitting.finished_at:
        sittings.finish(sitting)  # Whoever has seen the solutions is finished, whatever extension comes later.
    sheet = sheet_of(sitting, result_so_far(sitting, is_open), language, verdicts, solutions)
    if shown := [question["number"] for question in sheet["questions"] if question["solution"]]:
        unseen = Attempt.objects.filter(slot__sitting=sitting, slot__number__in=shown, solution_shown_at=None)
        unseen.update(solution_shown_at=timezone.now())
    return sheet


def standing(quiz: Quiz, member: Member) -> dict[str, Any]:
    """Where a member stands with a quiz, under their own terms."""
    extension = quiz.extensions.filter(member=member).first()
    terms = terms_for(quiz, extension)
    found = {**terms._asdict(), "sitting": None, "open": False, "earned": None}
    if sitting := quiz.sittings.filter(member=member).first():
        mark_if_due(sitting)
        is_open = sitting.is_open
        result = result_so_far(sitting, is_open)
        found |= {
            "sitting": sitting.pk,
            "open": is_open,
            "earned": result.earned if result.hand_ins and visible(sitting, is_open)[0] else None,
        }
    return {**found, "cannot_start": None if sitting else sittings.why_not_startable(quiz, member, extension)}
