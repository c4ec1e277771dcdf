"""The next question, and the reason for it. The same history on the same day always gives the same choice."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from mechdrill.study.coach.memory import remember
from mechdrill.study.coach.planning import make_plan
from mechdrill.study.coach.records import Goal, Item, Outcome
from mechdrill.study.coach.strength import strengths

REASONS = ("unfinished", "missed", "review", "revision", "early_review", "unseen_topic", "weak_topic", "new")
_MOST_CREDIT = 30  # minutes
_SAFE_RECALL = 0.9
_OVERRUN = 10  # minutes past the day's goal that a question may take


class Choice(NamedTuple):
    item: Item
    reason: str


class Coach:
    def __init__(self, items: Sequence[Item], outcomes: Sequence[Outcome], goal: Goal, today: date) -> None:
        self.items, self.outcomes, self.goal, self.today = items, outcomes, goal, today
        self.memories, self.strengths = remember(outcomes), strengths(outcomes)
        self.done_today = [each.item for each in outcomes if each.day == today]
        self.minutes_done = sum(item.minutes for item in self.done_today)
        self.plan = make_plan(items, self.memories, self.strengths, goal, today, self.minutes_done)
        self.is_revising = self.plan.revision_starts is not None and self.plan.revision_starts <= today

    def _seen_by_need(self, day: date) -> list[Item]:
        """The missed first, then the likeliest to be forgotten by that day."""
        memories = self.memories
        seen = [item for item in self.items if item.slug in memories]
        return sorted(seen, key=lambda item: (not memories[item.slug].was_missed, memories[item.slug].recall_on(day)))

    @property
    def due(self) -> list[Item]:
        """The longest overdue first. With the missed first, what was once learnt would never get its turn."""
        days = {item: self.memories[item.slug].due for item in self.items if item.slug in self.memories}
        return sorted((item for item, day in days.items() if day <= self.today), key=days.__getitem__)

    def _as_new(self, item: Item) -> Choice:
        strength = self.strengths[item.topic]
        is_weak = strength.guess < 0.5
        return Choice(item, "weak_topic" if is_weak else "new" if strength.outcomes else "unseen_topic")

    def _is_time_for_new(self) -> bool:
        """New questions earn their share of each minute spent. Little can be saved up or owed, so the two mix."""
        credit, met = 0.0, set()
        for item in (each.item for each in self.outcomes):
            credit += item.minutes * (self.plan.new_share - (item.slug not in met))
            credit = max(-_MOST_CREDIT, min(credit, _MOST_CREDIT))
            met.add(item.slug)
        return credit > 0

    def _ranked(self) -> Iterator[Choice]:
        plan = self.plan
        new = [self._as_new(item) for item in plan.unseen]
        due = [Choice(item, "missed" if self.memories[item.slug].was_missed else "review") for item in self.due]
        if self.is_revising and (exam := self.goal.exam_date):
            yield from new[: plan.fitting]
            for item in self._seen_by_need(exam):
                if (memory := self.memories[item.slug]).was_missed or memory.recall_on(exam) < _SAFE_RECALL:
                    yield Choice(item, "revision")
        elif self._is_time_for_new():
            yield from new[: plan.fitting]
        yield from due
        yield from new
        yield from (Choice(item, "early_review") for item in self._seen_by_need(self.today))

    def choices(self, passed_over: Collection[str] = ()) -> list[Choice]:
        """Best first. What was done or passed over today comes last, and what would overrun the day before that."""
        tried = {*passed_over, *(item.slug for item in self.done_today)}
        left = self.goal.minutes_a_day - self.minutes_done
        longest = left + _OVERRUN if self.done_today and left > 0 else float("inf")
        return sorted(self._ranked(), key=lambda each: (each.item.slug in tried, each.item.minutes > longest))
