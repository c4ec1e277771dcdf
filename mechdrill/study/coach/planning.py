"""Which new questions fit into the time left."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import accumulate, groupby

from mechdrill.study.coach.memory import Memory
from mechdrill.study.coach.records import Goal, Item
from mechdrill.study.coach.strength import Strength

_LEAST_NEW_SHARE = 0.45  # The rest is kept for the reviews that new questions bring.
_LONGEST_REVISION = 14  # days


@dataclass(frozen=True)
class Plan:
    unseen: Sequence[Item]  # most needed first
    fitting: int  # how many of them there is time for
    new_share: float = _LEAST_NEW_SHARE  # of the time, for new questions
    revision_starts: date | None = None  # None without an exam ahead
    minutes_left: int | None = None


def _teaching_order(items: Sequence[Item]) -> list[Item]:
    """One topic's questions, easiest first, with a concept question after each worked one."""
    ordered = sorted(items, key=lambda item: (not item.is_worked, item.difficulty, item.minutes, item.slug))
    ranks = {
        item: rank for _, alike in groupby(ordered, lambda item: item.is_worked) for rank, item in enumerate(alike)
    }
    return sorted(ordered, key=ranks.__getitem__)


def _by_need(items: Sequence[Item], seen: Mapping[str, Memory], strengths: Mapping[str, Strength]) -> list[Item]:
    """Topics take turns. An unseen one comes first, and a weak one comes round more often."""
    needs, spent = {}, Counter[str]()
    for item in items:
        spent[item.topic] += item.minutes * (item.slug in seen)
    for topic in spent:
        for item in _teaching_order([item for item in items if item.topic == topic]):
            if item.slug not in seen:
                needs[item] = spent[topic] * (0.25 + strengths[topic].guess)
                spent[topic] += item.minutes
    return sorted(needs, key=needs.__getitem__)


def make_plan(
    items: Sequence[Item],
    seen: Mapping[str, Memory],
    strengths: Mapping[str, Strength],
    goal: Goal,
    today: date,
    minutes_done: int,
) -> Plan:
    unseen = _by_need(items, seen, strengths)
    if goal.exam_date is None or goal.exam_date <= today:
        return Plan(unseen, len(unseen))
    revision_days = min(_LONGEST_REVISION, (goal.exam_date - (goal.since or today)).days // 5)
    revision_starts = goal.exam_date - timedelta(days=revision_days)
    minutes_left = (goal.exam_date - today).days * goal.minutes_a_day - min(minutes_done, goal.minutes_a_day)
    learning = minutes_left - revision_days * goal.minutes_a_day
    untouched = len({item.topic for item in unseen if not strengths[item.topic].outcomes})
    totals = list(accumulate(item.minutes for item in unseen))
    # When time is short, one question of each topic is planned even if that leaves none for reviews.
    fitting = sum(
        total <= (minutes_left if index < untouched else _LEAST_NEW_SHARE * learning)
        for index, total in enumerate(totals)
    )
    needed = totals[fitting - 1] / max(learning, totals[fitting - 1]) if fitting else 0
    return Plan(unseen, fitting, max(needed, _LEAST_NEW_SHARE), revision_starts, minutes_left)
