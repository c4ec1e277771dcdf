"""Scores, worked out from marks and overrides in a fixed number of queries, whatever the size of the class."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from django.db.models import QuerySet

from courses.models import GRACE, HandIn, Override, Sitting, Slot
from grading.verdict import Status
from practice.models import Mark
from questions.models import QuestionVersion
from questions.question import Question


@dataclass
class Try:
    hand_in: HandIn
    is_late: bool
    mark: Mark
    kept: float  # what the late deduction leaves

    @property
    def share(self) -> float:
        return self.mark.share * self.kept

    @property
    def text(self) -> str:
        return str(self.mark.submission.answers.get(self.mark.part, ""))


@dataclass
class PartResult:
    marks: float  # scaled to the quiz
    is_from_paper: bool = False
    tries: list[Try] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)

    @property
    def override(self) -> Override | None:
        return self.overrides[-1] if self.overrides and self.overrides[-1].share is not None else None

    @property
    def comment(self) -> str:
        return self.overrides[-1].comment if self.overrides else ""

    def _tries_judged(self) -> list[Try]:
        """Those with the text that the person who marked it had before them."""
        seen = [
            each.text for each in self.tries if self.override and each.hand_in.created_at <= self.override.created_at
        ]
        return [each for each in self.tries if each.text in seen[-1:]]

    @property
    def share(self) -> float:
        if self.override is None:
            return max((each.share for each in self.tries), default=0.0)
        # A rubric rates the text, which may be late. Marks set outright are final.
        kept = max((each.kept for each in self._tries_judged()), default=1) if self.override.criteria else 1
        return (self.override.share or 0.0) * kept

    @property
    def earned(self) -> float:
        return self.marks * self.share

    @property
    def awaits_marking(self) -> bool:
        """A person must look: a written reason, an unreadable entry from paper, or an answer newer than their mark."""
        for_a_person = {Status.PENDING, Status.INVALID} if self.is_from_paper else {Status.PENDING}
        theirs = [each for each in self.tries if self.override or each.mark.status in for_a_person]
        return bool(theirs) and not any(each is theirs[-1] for each in self._tries_judged())


@dataclass
class SittingResult:
    sitting: Sitting
    questions: dict[int, Question] = field(default_factory=dict)
    parts: dict[tuple[int, str], PartResult] = field(default_factory=dict)  # by question number and part
    hand_ins: dict[int, HandIn] = field(default_factory=dict)

    @property
    def earned(self) -> float:
        return round(sum(part.earned for part in self.parts.values()), 2)

    def is_late(self, hand_in: HandIn) -> bool:
        closes_at = self.sitting.closes_at
        return hand_in.was_late and closes_at is not None and hand_in.answered_at > closes_at + GRACE


def part_marks(question: Question, part: str, item_marks: float) -> float:
    """A part's marks, scaled to what the quiz gives its question."""
    return item_marks * question.parts[part].marks / question.marks


def results_of(sittings: QuerySet[Sitting], with_automatic: bool = True) -> list[SittingResult]:
    results = {
        sitting.pk: SittingResult(sitting) for sitting in sittings.select_related("quiz", "member").defer("answers")
    }
    for hand_in in HandIn.objects.filter(sitting__in=sittings).defer("answers"):
        if (found := results.get(hand_in.sitting_id)) and (with_automatic or not hand_in.is_automatic):
            if found.sitting.is_on_paper:  # A later entry corrects the earlier one.
                found.hand_ins.clear()
            found.hand_ins[hand_in.number] = hand_in
    slots = Slot.objects.filter(sitting__in=sittings)
    rows = list(slots.values_list("pk", "sitting", "number", "attempt", "attempt__version", "item__marks"))
    versions = QuestionVersion.objects.in_bulk({row[4] for row in rows})
    marks: dict[Any, list[Mark]] = defaultdict(list)
    for mark in (
        Mark.objects.filter(submission__attempt__slot__in=slots).select_related("submission").order_by("submission_id")
    ):
        marks[mark.submission.attempt_id].append(mark)
    overrides: dict[int, list[Override]] = defaultdict(list)
    for override in Override.objects.filter(slot__in=slots).select_related("actor"):
        overrides[override.slot_id].append(override)

    for slot_id, sitting_id, number, attempt_id, version_id, item_marks in rows:
        if (result := results.get(sitting_id)) is None:
            continue  # started while this was being read
        question = result.questions[number] = versions[version_id].question
        for name in question.parts:
            result.parts[number, name] = PartResult(part_marks(question, name, item_marks), result.sitting.is_on_paper)
        for mark in marks[attempt_id]:
            if handed := result.hand_ins.get(mark.submission.hand_in or 0):
                is_late = result.is_late(handed)
                kept = 1 - result.sitting.quiz.late_deduction / 100 if is_late else 1
                result.parts[number, mark.part].tries.append(Try(handed, is_late, mark, kept))
        for override in overrides[slot_id]:
            result.parts[number, override.part].overrides.append(override)
    return list(results.values())
