"""How a mock exam stands, and its report once it is over."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any, TypedDict
from uuid import UUID

from django.utils.translation import gettext as _

from grading.verdict import Status
from mechdrill.courses.exam_queries import slots_of
from mechdrill.courses.models import Sitting, Slot
from mechdrill.courses.sitting.booklets import Booklet, BookletPart, BookletQuestion
from mechdrill.courses.sitting.hand_ins import mark_due
from mechdrill.courses.sitting.results import results_of
from mechdrill.practice.models import Attempt
from mechdrill.practice.withholding import withheld_among_own
from mechdrill.study.mocks import MARKS, MINUTES, title_of
from mechdrill.study.models import MockExam
from questions.display.summary import Summary, summary
from questions.marking.diagnosis import DiagnosisJson
from questions.marking.slip_wording import HABITS

_SLOW = 1.25  # times the minutes that a question's marks deserve


class MockOverview(TypedDict):
    id: UUID
    title: str
    exam: str | None
    original: bool
    started_at: datetime
    open: bool
    minutes: int
    marks: int
    earned: float | None


class ReportedPart(TypedDict):
    name: str
    number: int
    marks: float
    answer: str
    earned: float
    status: str
    diagnosis: DiagnosisJson | None


class Review(TypedDict):
    number: int
    question: Summary
    advice: list[str]


class ReportedQuestion(Review):
    marks: float
    earned: float
    seconds: int
    minutes_deserved: int
    solution_seen_before: bool
    parts: list[ReportedPart]


class ReportedSlip(DiagnosisJson):
    question: int
    part: int
    name: str | None


class MockReport(TypedDict):
    seconds: int
    questions: list[ReportedQuestion]
    follow_through: dict[str, float]
    lost: dict[str, float]
    slips: list[ReportedSlip]
    review: list[Review]


def overviews(mocks: Sequence[MockExam], user_id: Any) -> list[MockOverview]:
    sittings = Sitting.objects.filter(pk__in=[mock.pk for mock in mocks])
    mark_due(sittings)
    earned = {result.sitting_id: result.earned for result in results_of(sittings)}
    withheld = Slot.objects.filter(sitting__in=sittings, attempt__fingerprint__in=withheld_among_own(user_id))
    hidden = set(withheld.values_list("sitting", flat=True))
    return [
        {
            "id": mock.pk,
            "title": title_of(mock.subject, mock.exam),
            "exam": mock.exam or None,
            "original": mock.is_original,
            "started_at": mock.sitting.started_at,
            "open": mock.sitting.is_open,
            "minutes": MINUTES,
            "marks": MARKS,
            "earned": None if mock.sitting.is_open or mock.pk in hidden else earned[mock.pk],
        }
        for mock in mocks
    ]


def _part(number: int, part: BookletPart) -> ReportedPart:
    verdict = part["verdict"]
    return {
        "name": part["name"],
        "marks": part["marks"],
        "answer": part["answer"],
        "number": number,
        "earned": part["earned"] or 0.0,
        "status": verdict["status"] if verdict else Status.BLANK.value,
        "diagnosis": verdict["diagnosis"] if verdict else None,
    }


def _advice(parts: list[ReportedPart], is_slow: bool) -> list[str]:
    statuses = [part["status"] for part in parts]
    wrong = [part for part in parts if part["status"] == Status.INCORRECT]
    lines = {
        _("Left blank. Read the solution, then try it with new numbers."): set(statuses) == {Status.BLANK},
        _("Some parts were left blank."): Status.BLANK in statuses and len(set(statuses)) > 1,
        _("An answer could not be read; your paper below says why."): Status.INVALID in statuses,
        _("Go through the method again with the solution."): any(not part["diagnosis"] for part in wrong),
        _("It took longer than its marks deserve."): is_slow,
        _("Where you likely slipped:"): any(part["diagnosis"] for part in wrong),
    }
    return [line for line, applies in lines.items() if applies]


def _question(shown: BookletQuestion, attempt: Attempt, seconds: float, language: str) -> ReportedQuestion:
    parts = [_part(number, part) for number, part in enumerate(shown["parts"], start=1)]
    deserved = MINUTES * shown["marks"] / MARKS
    twins = Attempt.objects.filter(owner=attempt.owner_id, fingerprint=attempt.fingerprint)
    return {
        "number": shown["number"],
        "question": summary(attempt.question, language),
        "marks": shown["marks"],
        "earned": round(sum(part["earned"] for part in parts), 2),
        "seconds": round(seconds),
        "minutes_deserved": round(deserved),
        "solution_seen_before": twins.filter(solution_shown_at__lt=attempt.created_at).exists(),
        "parts": parts,
        "advice": _advice(parts, seconds > _SLOW * 60 * deserved),
    }


def report(sitting: Sitting, booklet: Booklet, language: str) -> MockReport | None:
    """From the booklet as the student sees it, so it can tell no more than that."""
    if booklet["open"]:
        return None
    questions = [
        _question(shown, slot.attempt, sitting.seconds.get(str(slot.number), 0), language)
        for slot, shown in zip(slots_of(sitting), booklet["questions"], strict=True)
        if not shown["withheld"]
    ]
    parts = [(question["number"], part) for question in questions for part in question["parts"]]
    lost = defaultdict[str, float](float)
    for _number, part in parts:
        lost[part["status"]] += part["marks"] - part["earned"]
    followed = [part for _number, part in parts if part["status"] == Status.FOLLOW_THROUGH]
    to_review = sorted((each for each in questions if each["advice"]), key=lambda each: each["earned"] - each["marks"])
    return {
        "seconds": round(sum(sitting.seconds.values())),
        "questions": questions,
        "follow_through": {"parts": len(followed), "earned": round(sum(part["earned"] for part in followed), 2)},
        "lost": {status: round(marks, 2) for status, marks in lost.items() if round(marks, 2)},
        "slips": [
            {
                "question": number,
                "part": part["number"],
                "name": HABITS[slip["code"]].pick(language) if slip["code"] in HABITS else None,
                **slip,
            }
            for number, part in parts
            if (slip := part["diagnosis"])
        ],
        "review": [
            Review(number=each["number"], question=each["question"], advice=each["advice"]) for each in to_review
        ],
    }
