"""How strong a topic is, and how little a few attempts can say."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean

from mechdrill.study.coach.records import Outcome

RECENT = 10
ENOUGH_ATTEMPTS, ENOUGH_QUESTIONS = 4, 2
LEVELS = ("unseen", "too_little_data", "weak", "developing", "strong")
_WEAK_BELOW, _STRONG_FROM = 0.5, 0.8
_Z = 1.2816  # for an 80 % interval


@dataclass(frozen=True)
class Strength:
    outcomes: Sequence[Outcome] = ()

    @property
    def is_enough(self) -> bool:
        questions = {each.item.slug for each in self.outcomes if each.item.is_worked}
        return len(self.outcomes) >= ENOUGH_ATTEMPTS and len(questions) >= ENOUGH_QUESTIONS

    @property
    def _weights(self) -> list[float]:
        """A concept question is short and can be guessed, so it says less."""
        return [1 if each.item.is_worked else 0.25 for each in self.outcomes]

    @property
    def score(self) -> float:
        return fmean([each.unaided for each in self.outcomes], self._weights)

    @property
    def guess(self) -> float:
        """The score, drawn towards a half where there is little to go on."""
        count = sum(self._weights)
        return (count * self.score + 0.5) / (count + 1) if count else 0.5

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's, which is on the wide side for shares that are not all or nothing."""
        count, score = sum(self._weights), self.score
        spread = _Z * math.sqrt(score * (1 - score) * count + _Z**2 / 4)
        low, high = ((count * score + _Z**2 / 2 + side * spread) / (count + _Z**2) for side in (-1, 1))
        return max(0.0, low), min(1.0, high)

    @property
    def level(self) -> str:
        if not self.is_enough:
            return "too_little_data" if self.outcomes else "unseen"
        score = round(self.score, 2)  # as shown
        return "weak" if score < _WEAK_BELOW else "strong" if score >= _STRONG_FROM else "developing"


def strengths(outcomes: Iterable[Outcome]) -> defaultdict[str, Strength]:
    """By topic, from its latest outcomes."""
    by_topic: dict[str, list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        by_topic[outcome.item.topic].append(outcome)
    return defaultdict(Strength, {topic: Strength(own[-RECENT:]) for topic, own in by_topic.items()})
