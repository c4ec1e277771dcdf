"""Scores, worked out from marks and overrides in a fixed number of queries, whatever the size of the class.

A class has tens of thousands of marks, so rows are read as tuples and not as model instances.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import Any, Literal, NamedTuple
from uuid import UUID

from django.db.models import Case, Q, QuerySet, When

from grading.verdict import Status
from mechdrill.courses.exam_queries import History
from mechdrill.courses.models import GRACE, HandIn, Override, Sitting, Slot
from mechdrill.practice.models import Mark, StoredVerdict, Submission
from questions.compiling.question import Question
from questions.marking.marks import Marked
from questions.models import QuestionVersion

Wording = Literal["none", "slips", "all"]
_WRITTEN, _UNREADABLE = Status.PENDING.value, Status.INVALID.value
_HAND_IN_COLUMNS = ("sitting_id", "number", "created_at", "answered_at", "is_automatic", "was_late")


class Handed(NamedTuple):
    """A hand-in, under the sitting's present terms."""

    created_at: datetime
    answered_at: datetime
    is_automatic: bool
    is_late: bool
    kept: float  # what the late deduction leaves


class Try(NamedTuple):
    hand_in: Handed
    status: str
    share: float  # after the late deduction
    text: str
    verdict: StoredVerdict | None

    @property
    def marked(self) -> Marked:
        assert self.verdict, "the results were read without their wording"
        return self.verdict.marked


class HandMark(NamedTuple):
    """An override."""

    created_at: datetime
    share: float | None
    criteria: list[int]
    comment: str
    actor: str | None


@dataclass(slots=True)
class PartResult:
    marks: float  # scaled to the quiz
    is_from_paper: bool = False
    tries: tuple[Try, ...] = ()
    overrides: tuple[HandMark, ...] = ()
    share: float = 0.0
    # A person must look: a written reason, an unreadable entry from paper, or an answer newer than their mark.
    awaits_marking: bool = False

    def add_try(self, new: Try) -> None:
        """Each part counts by its best try."""
        self.tries += (new,)
        if new.share > self.share:
            self.share = new.share
        if new.status == _WRITTEN or (self.is_from_paper and new.status == _UNREADABLE):
            self.awaits_marking = True

    def set_overrides(self, overrides: Iterable[HandMark]) -> None:
        """Once all tries are in."""
        self.overrides = tuple(overrides)
        if (override := self.override) is None:
            return
        seen = [each.text for each in self.tries if each.hand_in.created_at <= override.created_at]
        judged = [each for each in self.tries if each.text in seen[-1:]]
        # A rubric rates the text, which may be late. Marks set outright are final.
        kept = max((each.hand_in.kept for each in judged), default=1) if override.criteria else 1
        self.share = (override.share or 0.0) * kept
        self.awaits_marking = bool(self.tries) and not (judged and judged[-1] is self.tries[-1])

    @property
    def override(self) -> HandMark | None:
        return self.overrides[-1] if self.overrides and self.overrides[-1].share is not None else None

    @property
    def comment(self) -> str:
        return self.overrides[-1].comment if self.overrides else ""

    @property
    def earned(self) -> float:
        return self.marks * self.share


class SittingTerms(NamedTuple):
    id: UUID
    member_id: int
    closes_at: datetime | None
    is_on_paper: bool
    late_deduction: int


class SlotTerms(NamedTuple):
    id: int
    sitting_id: UUID
    number: int
    question: Question
    marks: float


@dataclass
class SittingResult:
    sitting_id: UUID
    member_id: int
    questions: dict[int, Question] = field(default_factory=dict)
    parts: dict[tuple[int, str], PartResult] = field(default_factory=dict)  # by question number and part
    hand_ins: dict[int, Handed] = field(default_factory=dict)

    @property
    def sum(self) -> float:
        return sum([part.marks * part.share for part in self.parts.values()])

    @cached_property
    def earned(self) -> float:
        return in_marks(self.sum)

    @property
    def awaits_marking(self) -> bool:
        return any(part.awaits_marking for part in self.parts.values())

    @property
    def is_late(self) -> bool:
        return any(each.is_late for each in self.hand_ins.values())


def in_marks(total: float) -> float:
    """To two places, and the same in whichever order it was added up."""
    return round(round(total, 9), 2)


def part_marks(question: Question, part: str, item_marks: float) -> float:
    """A part's marks, scaled to what the quiz gives its question."""
    return item_marks * question.parts[part].marks / question.marks


@lru_cache(maxsize=256)
def _marks_by_part(question: Question, item_marks: float) -> list[tuple[str, float]]:
    return [(name, part_marks(question, name, item_marks)) for name in question.parts]


class _Reckoning:
    """The steps of working out results. Rows of a sitting that began after the first query are passed over."""

    def __init__(self, sittings: Iterable[SittingTerms], slots: Iterable[SlotTerms]) -> None:
        self.terms = {each.id: each for each in sittings}
        self.results = {each.id: SittingResult(each.id, each.member_id) for each in self.terms.values()}
        self.slots: dict[int, tuple[SittingResult, int]] = {}
        for slot_id, sitting_id, number, question, marks in slots:
            if result := self.results.get(sitting_id):
                self.slots[slot_id], result.questions[number] = (result, number), question
                is_on_paper = self.terms[sitting_id].is_on_paper
                for name, scaled in _marks_by_part(question, marks):
                    result.parts[number, name] = PartResult(scaled, is_on_paper)

    def add_hand_ins(self, rows: Iterable[Sequence[Any]]) -> None:
        for sitting_id, number, created_at, answered_at, is_automatic, was_late in rows:
            if terms := self.terms.get(sitting_id):
                is_late = was_late and terms.closes_at is not None and answered_at > terms.closes_at + GRACE
                kept, found = 1 - terms.late_deduction / 100 if is_late else 1, self.results[sitting_id].hand_ins
                if terms.is_on_paper:  # A later entry corrects the earlier one.
                    found.clear()
                found[number] = Handed(created_at, answered_at, is_automatic, is_late, kept)

    def add_tries(self, submissions: Iterable[Sequence[Any]], marks: Iterable[Sequence[Any]]) -> None:
        """A mark's row is its submission, its part, and its StoredVerdict or only the status and share of that."""
        sent = {}
        for pk, slot_id, number, answers in submissions:
            if (slot := self.slots.get(slot_id)) and (hand_in := slot[0].hand_ins.get(number)):
                sent[pk] = (slot[0].parts, slot[1], hand_in, answers)
        for row in marks:
            if found := sent.get(row[0]):
                parts, number, hand_in, answers = found
                verdict = StoredVerdict(*row[2:]) if len(row) > 4 and row[-1] else None
                tried = Try(hand_in, row[2], row[3] * hand_in.kept, answers.get(row[1], ""), verdict)
                parts[number, row[1]].add_try(tried)

    def add_overrides(self, overrides: QuerySet[Override]) -> None:
        by_part: dict[tuple[int, str], list[HandMark]] = {}
        for slot_id, part, *row in overrides.values_list("slot", "part", *HandMark._fields[:-1], "actor__username"):
            by_part.setdefault((slot_id, part), []).append(HandMark(*row))
        for (slot_id, part), marks in by_part.items():
            if slot := self.slots.get(slot_id):
                slot[0].parts[slot[1], part].set_overrides(marks)


def _reckoning_of(sittings: QuerySet[Sitting], slots: QuerySet[Slot]) -> _Reckoning:
    columns = ("pk", "member", "closes_at", "is_on_paper", "quiz__late_deduction")
    terms = [SittingTerms(*row) for row in sittings.values_list(*columns)]
    rows = list(
        slots.values_list("pk", "sitting", "number", "attempt__version", "item__marks", "attempt__is_exam_form")
    )
    versions = QuestionVersion.objects.defer("source").filter(pk__in={row[3] for row in rows})
    questions = {version.pk: version.question for version in versions}
    return _Reckoning(terms, (SlotTerms(*row[:3], questions[row[3]].form(row[5]), row[4]) for row in rows))


def results_of(
    sittings: QuerySet[Sitting], wording: Wording = "none", only: QuerySet[Slot] | None = None
) -> list[SittingResult]:
    """`wording` says which tries get their verdict. Unless all do, a try may have no text. `only` picks questions."""
    slots = Slot.objects.filter(sitting__in=sittings) if only is None else only
    sittings = sittings if only is None else sittings.filter(pk__in=only.values("sitting"))
    reckoning, overrides = _reckoning_of(sittings, slots), Override.objects.filter(slot__in=slots)
    reckoning.add_hand_ins(HandIn.objects.filter(sitting__in=sittings).values_list(*_HAND_IN_COLUMNS))
    submissions = Submission.objects.filter(attempt__slot__in=slots).order_by()
    # An override holds for the text that it judged, so those texts are needed for the score.
    with_texts = submissions if wording == "all" else submissions.filter(attempt__slot__in=overrides.values("slot"))
    texts = dict(with_texts.values_list("pk", "answers"))
    marks = Mark.objects.filter(submission__in=submissions).order_by("submission_id")
    of_slips = Case(When(~Q(diagnosis_code=""), then="wording"))
    columns: dict[Wording, Sequence[Any]] = {
        "none": StoredVerdict._fields[:2],
        "slips": [*StoredVerdict._fields[:-1], of_slips],
        "all": StoredVerdict._fields,
    }
    reckoning.add_tries(
        [(*row, texts.get(row[0], {})) for row in submissions.values_list("pk", "attempt__slot", "hand_in")],
        marks.values_list("submission", "part", *columns[wording]),
    )
    reckoning.add_overrides(overrides)
    return list(reckoning.results.values())


def result_of(sitting: Sitting, slots: Iterable[Slot], history: History, with_automatic: bool) -> SittingResult:
    """With its wording."""
    pk, deduction = sitting.pk, sitting.quiz.late_deduction
    reckoning = _Reckoning(
        [SittingTerms(pk, sitting.member_id, sitting.closes_at, sitting.is_on_paper, deduction)],
        (SlotTerms(slot.pk, pk, slot.number, slot.attempt.question, slot.item.marks) for slot in slots),
    )
    hand_ins = [each for each in history.hand_ins if with_automatic or not each.is_automatic]
    reckoning.add_hand_ins(map(attrgetter(*_HAND_IN_COLUMNS), hand_ins))
    reckoning.add_tries(history.submissions, history.marks)
    if history.has_overrides:
        reckoning.add_overrides(Override.objects.filter(slot__sitting=pk))
    return reckoning.results[pk]
