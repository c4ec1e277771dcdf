"""The booklet: a sitting's questions and answers, as its student may see them."""

from datetime import datetime
from typing import TypedDict
from uuid import UUID

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from mechdrill.common import sql
from mechdrill.common.refusal import Refused
from mechdrill.courses.exam_queries import History, extension_of, history_of, sitting_of, slots_of
from mechdrill.courses.models import Member, Quiz, Sitting, Slot
from mechdrill.courses.sitting import sittings
from mechdrill.courses.sitting.ahead import shelved_statement
from mechdrill.courses.sitting.hand_ins import (
    hand_in_saved_work,
    mark_sitting,
    slot_of,
    store_unless_changed,
    unstored_history,
)
from mechdrill.courses.sitting.results import PartResult, SittingResult, part_marks, result_of
from mechdrill.courses.terms import is_released, terms_for
from mechdrill.practice.models import Attempt
from mechdrill.practice.own_working import OwnWorking, checked
from mechdrill.practice.progress import public_givens
from mechdrill.practice.withholding import is_withheld
from questions.display.solution import Solution, solution_of
from questions.display.statement import AskedPart
from questions.marking.marks import WORKING, VerdictJson
from questions.variants.variant import GivenJson


class Clock(TypedDict):
    open: bool
    late: bool
    ends_at: datetime | None
    seconds_left: float | None
    tries_used: int
    tries_allowed: int
    saved_at: datetime | None
    answers: dict[str, dict[str, str]]


class BookletPart(AskedPart):
    answer: str
    verdict: VerdictJson | None
    earned: float | None
    comment: str | None
    awaits_marking: bool


class QuestionHead(TypedDict):
    number: int
    marks: float
    withheld: bool
    givens: dict[str, GivenJson]
    statement_html: str
    figure_svg: str | None
    working: OwnWorking | None  # Its lines are checked once the solution is shown.
    has_solution: bool
    solution: Solution | None


class BookletQuestion(QuestionHead):
    parts: list[BookletPart]


class BookletCover(Clock):
    id: UUID
    quiz: int
    preview: bool
    started_at: datetime
    marks: float
    earned: float | None
    handed_in_late: bool


class Booklet(BookletCover):
    questions: list[BookletQuestion]


class Standing(TypedDict):
    closes_at: datetime | None
    time_limit: int | None
    tries: int
    needs_start_code: bool
    sitting: UUID | None
    open: bool
    earned: float | None
    cannot_start: str | None


def clock(sitting: Sitting) -> Clock:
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


def result_so_far(sitting: Sitting, slots: list[Slot], is_open: bool, history: History | None = None) -> SittingResult:
    if is_open and not sitting.tries_used:  # as for everyone in the rush at the start
        return SittingResult(sitting.pk, sitting.member_id)
    # The clock's own hand-in must not be a free try.
    return result_of(sitting, slots, history or history_of(sitting), with_automatic=not is_open)


def marked_slots(sitting: Sitting) -> list[Slot]:
    """Its slots, once all that is due has been marked."""
    is_due = sitting.unmarked or (sitting.has_unsent_work and not sitting.is_open)
    return mark_sitting(sitting) if is_due else slots_of(sitting)


def _part(asked: AskedPart, result: PartResult, text: str, language: str, is_marked: bool) -> BookletPart:
    last = result.tries[-1] if result.tries else None
    return {
        **asked,
        "marks": round(result.marks, 2),
        "answer": text,
        "verdict": last.marked.to_json(language) if last and last.text == text else None,
        "earned": round(result.earned, 2) if is_marked or result.override else None,
        "comment": result.comment or None,
        "awaits_marking": result.awaits_marking,
    }


def _is_kept_back(slot: Slot) -> bool:
    """A mock exam must not tell what a quiz is asking."""
    attempt = slot.attempt
    return attempt.is_mock and is_withheld(attempt.version, attempt.fingerprint, attempt.owner_id)


def _working(attempt: Attempt, text: str, language: str, is_checked: bool) -> OwnWorking | None:
    if not attempt.question.is_calculation:
        return None
    return (
        checked(attempt.variant, text, language)
        if text and is_checked
        else OwnWorking(text=text, lines=[], first_wrong=None)
    )


def _question(
    slot: Slot, result: SittingResult, answers: dict[str, str], language: str, verdicts: bool, solution: bool
) -> BookletQuestion:
    attempt = slot.attempt
    withheld = solution and _is_kept_back(slot)
    if withheld:
        verdicts = solution = False
    statement, parts = shelved_statement(attempt, language, attempt.is_exam_form), []
    for part in statement["parts"]:
        blank = PartResult(part_marks(attempt.question, part["name"], slot.item.marks))
        text = answers.get(part["name"], "")
        own = result.parts.get((slot.number, part["name"]), blank) if verdicts else blank
        parts.append(_part(part, own, text, language, is_marked=verdicts and bool(result.hand_ins)))
    return {
        "number": slot.number,
        "marks": slot.item.marks,
        "withheld": withheld,
        "givens": public_givens(attempt),
        "statement_html": statement["statement_html"],
        "figure_svg": statement["figure_svg"],
        "parts": parts,
        "working": _working(attempt, answers.get(WORKING, ""), language, is_checked=solution),
        "has_solution": solution,
        "solution": None,
    }


def booklet_of(
    sitting: Sitting, slots: list[Slot], result: SittingResult, language: str, verdicts: bool, solutions: bool
) -> Booklet:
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
        "handed_in_late": result.is_late,
        "questions": questions,
    }


def _solution(slot: Slot, language: str) -> Solution:
    return solution_of(slot.attempt.variant, language, slot.attempt.is_original)


def with_solutions(booklet: Booklet, slots: list[Slot], language: str) -> Booklet:
    for slot, question in zip(slots, booklet["questions"], strict=True):
        question["solution"] = _solution(slot, language) if question["has_solution"] else None
    return booklet


def _release(sitting: Sitting, slots: list[Slot]) -> None:
    """Record the solutions as seen and finish the sitting, so that no later extension reopens it."""
    now, unseen = timezone.now(), [slot.attempt_id for slot in slots if slot.attempt.solution_shown_at is None]
    if sitting.finished_at and not unseen:
        return
    with transaction.atomic():
        if not sitting.finished_at:
            sitting.finished_at = now
            if sitting.has_unsent_work or not store_unless_changed(sitting, ["finished_at"]):
                sittings.finish(sitting)
        if unseen:
            sql.update(Attempt, unseen, {"solution_shown_at": now, "withheld_until": None})


def _booklet_now(sitting: Sitting, slots: list[Slot], language: str, history: History | None = None) -> Booklet:
    is_open = sitting.is_open
    verdicts, solutions = visible(sitting, is_open)
    if solutions:
        _release(sitting, [slot for slot in slots if not _is_kept_back(slot)])
    return booklet_of(sitting, slots, result_so_far(sitting, slots, is_open, history), language, verdicts, solutions)


def student_booklet(sitting: Sitting, language: str) -> Booklet:
    slots = marked_slots(sitting)
    return with_solutions(_booklet_now(sitting, slots, language), slots, language)


def page_booklet(sitting: Sitting, language: str) -> Booklet:
    """Without the solutions: a page asks for each with `released_solution` when it is opened."""
    if sitting.has_unsent_work and not sitting.is_open:
        hand_in_saved_work(sitting, is_automatic=True)
    is_mock = sitting.member.course.sole_student_id is not None  # Its report reads the stored marks.
    if sitting.unmarked and not is_mock and (history := unstored_history(sitting, slots := slots_of(sitting))):
        return _booklet_now(sitting, slots, language, history)
    return _booklet_now(sitting, marked_slots(sitting), language)


def released_solution(sitting: Sitting, number: int, language: str) -> Solution:
    slot = slot_of(sitting, number)
    if not visible(sitting, sitting.is_open)[1] or _is_kept_back(slot):
        raise Refused(_("This solution is not shown yet."), "not_released")
    _release(sitting, [slot])
    return _solution(slot, language)


def standing(quiz: Quiz, member: Member) -> Standing:
    """Return a member's own terms for a quiz, and their score."""
    extension = extension_of(quiz, member)
    terms = terms_for(quiz, extension)
    sitting, is_open, earned = sitting_of(quiz, member), False, None
    if sitting:
        slots, is_open = marked_slots(sitting), sitting.is_open
        result = result_so_far(sitting, slots, is_open)
        earned = result.earned if result.hand_ins and visible(sitting, is_open)[0] else None
    return {
        "closes_at": terms.closes_at,
        "time_limit": terms.time_limit,
        "tries": terms.tries,
        "needs_start_code": bool(quiz.start_code) and not member.is_staff,
        "sitting": sitting.pk if sitting else None,
        "open": is_open,
        "earned": earned,
        "cannot_start": None if sitting else sittings.why_not_startable(quiz, member, extension),
    }
