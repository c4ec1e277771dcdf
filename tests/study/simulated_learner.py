"""Learners who follow made-up rules, on purpose not those of fsrs."""

import random
import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from mechdrill.study.coach.choosing import Coach
from mechdrill.study.coach.records import Goal, Item, Outcome

START = date(2030, 1, 1)
_PARTS = 3


@dataclass(frozen=True)
class Rules:
    half_life: float  # in days, of a method met once
    growth: float  # how much a repeat lengthens it
    needs_spacing: bool  # whether a repeat does more when more was forgotten
    transfer: float  # how much of what is known of a topic helps with its other questions


LEARNERS = {
    "forgets; spacing helps": Rules(7, 3, True, 0.4),
    "forgets fast; spacing helps": Rules(3, 3, True, 0.4),
    "forgets; any repeat helps": Rules(7, 1, False, 0.4),
    "never forgets": Rules(1e9, 0, False, 0.4),
}
SCHEDULES = ((14, 60), (60, 60), (120, 90))  # days, and minutes a day


class Learner:
    def __init__(self, items: Sequence[Item], rules: Rules, seed: int) -> None:
        self.rules, self.chance = rules, random.Random(seed)
        self.topics: dict[str, list[Item]] = {}
        for item in items:
            self.topics.setdefault(item.topic, []).append(item)
        at_start = {topic: self.chance.uniform(0.05, 0.7) for topic in self.topics}
        self.prior = {item: at_start[item.topic] * (1.3 - 0.12 * item.difficulty) for item in items}
        self.learnt: dict[Item, tuple[float, float, int]] = {}  # level, half-life and day

    def _kept(self, item: Item, day: int) -> float:
        level, half_life, last = self.learnt.get(item, (0.0, 1.0, 0))
        return float(level * 0.5 ** ((day - last) / half_life))

    def skill(self, item: Item, day: int) -> float:
        """The chance of getting a part right."""
        alike = self.topics[item.topic]
        shared = statistics.fmean([self._kept(each, day) for each in alike], [each.minutes for each in alike])
        return 1 - (1 - self.prior[item]) * (1 - self._kept(item, day)) * (1 - self.rules.transfer * shared)

    def attempt(self, item: Item, day: int) -> Outcome:
        """They answer, try a wrong part once more, and read the solution."""
        skill, parts = self.skill(item, day), _PARTS if item.is_worked else 1
        first = sum(self.chance.random() < skill for _ in range(parts))
        final = first + sum(self.chance.random() < skill / 2 for _ in range(parts - first))
        kept, half_life = self._kept(item, day), self.rules.half_life
        if item in self.learnt:
            level, half_life, _last = self.learnt[item]
            left = kept / level
            # Most is gained where about half is forgotten.
            half_life *= 1 + self.rules.growth * (4 * left * (1 - left) if self.rules.needs_spacing else 1)
        self.learnt[item] = (kept + 0.7 * (1 - kept), half_life, day)
        return Outcome(item, START + timedelta(days=day), first / parts, final / parts, 1 + (first < parts))

    def exam_score(self, day: int) -> float:
        """The expected marks out of 100, on a worked question of any topic."""
        return 100 * statistics.fmean(
            statistics.fmean(self.skill(item, day) for item in alike if item.is_worked)
            for alike in self.topics.values()
        )


Chooser = Callable[[Sequence[Outcome], date], Item]


def study(learner: Learner, choose: Chooser, days: int, minutes: int) -> float:
    """Minutes run over are taken from the next day, so that every way of choosing gets the same time."""
    outcomes: list[Outcome] = []
    spent = 0
    for day in range(days):
        while spent < (day + 1) * minutes:
            item = choose(outcomes, START + timedelta(days=day))
            outcomes.append(learner.attempt(item, day))
            spent += item.minutes
    return learner.exam_score(days)


def scores(items: Sequence[Item], rules: Rules, days: int, minutes: int, seed: int) -> list[float]:
    """One learner, led by the coach, by random choice, and by random choice among worked questions only."""
    goal, chance = Goal(minutes, START + timedelta(days=days), START), random.Random(-1 - seed)
    worked = [item for item in items if item.is_worked]
    choosers: list[Chooser] = [
        lambda outcomes, today: Coach(items, outcomes, goal, today).choices()[0].item,
        lambda outcomes, today: chance.choice(items),
        lambda outcomes, today: chance.choice(worked),
    ]
    return [study(Learner(items, rules, seed), choose, days, minutes) for choose in choosers]
