"""When each question is due again. It is replayed from the outcomes, so a corrected mark corrects the schedule."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from itertools import takewhile

from fsrs import Card, Rating, Scheduler

from mechdrill.study.coach.records import Help, Outcome

# A review takes twenty minutes and not ten seconds, so there are no same-day steps, and more forgetting is accepted.
_SCHEDULER = Scheduler(
    desired_retention=0.85, learning_steps=(), relearning_steps=(), maximum_interval=180, enable_fuzzing=False
)
_PASS = 0.7
_LONGEST_REST = 7  # days


def rating_of(outcome: Outcome, is_first: bool) -> Rating:
    if outcome.final < _PASS or outcome.tries > 2 or outcome.help == Help.FORMULA:
        return Rating.Again
    if not outcome.is_clean:
        return Rating.Hard
    return Rating.Easy if is_first and outcome.item.is_worked else Rating.Good


def _moment(day: date) -> datetime:
    """fsrs counts whole days in UTC, and a student's day ends at their midnight."""
    return datetime.combine(day, time(), UTC)


@dataclass(frozen=True)
class Memory:
    card: Card
    last: Outcome
    misses: int  # in a row, up to the last

    @property
    def was_missed(self) -> bool:
        return self.misses > 0

    @property
    def due(self) -> date:
        """A question that is missed again and again rests a little, or it would take up every day."""
        rest = min(2 * (self.misses - 1), _LONGEST_REST)
        return max(self.card.due.date(), self.last.day + timedelta(days=rest))

    def recall_on(self, day: date) -> float:
        return _SCHEDULER.get_card_retrievability(self.card, _moment(day))


@lru_cache(maxsize=20_000)
def _card_after(reviews: tuple[tuple[Rating, date], ...]) -> Card:
    card = Card(card_id=0)  # Without an id, fsrs sleeps to make one.
    for rating, day in reviews:
        card, _log = _SCHEDULER.review_card(card, rating, _moment(day))
    return card


def _memory(outcomes: list[Outcome]) -> Memory:
    reviews = tuple((rating_of(each, is_first=not index), each.day) for index, each in enumerate(outcomes))
    misses = takewhile(lambda review: review[0] == Rating.Again, reversed(reviews))
    return Memory(_card_after(reviews), outcomes[-1], len(list(misses)))


def remember(outcomes: Iterable[Outcome]) -> dict[str, Memory]:
    """By slug, from outcomes in order of time."""
    by_slug: dict[str, list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        by_slug[outcome.item.slug].append(outcome)
    return {slug: _memory(own) for slug, own in by_slug.items()}
