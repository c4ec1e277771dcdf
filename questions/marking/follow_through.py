"""Rerun the steps from a student's own earlier answers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product
from typing import Any

from calc.errors import Undefined
from calc.evaluate import Values
from calc.graph import run
from calc.tree import Node
from grading.verdict import Key, Reading
from questions.kinds.base import Followed
from questions.variants.variant import Variant

_MOST_COMBINED = 4


@dataclass(frozen=True)
class OwnValue:
    """What a student found for a step, at each of the variant's points."""

    values: Sequence[Any]
    is_right: bool


def own_values(variant: Variant, step: str, reading: Reading, is_right: bool) -> dict[str, OwnValue]:
    """The steps to which an answer gives values: its own, or those that a wrong diagram shows."""
    found = variant.question.kinds[step].values_in(reading, is_right, variant)
    return {name: OwnValue(values, is_right) for name, values in found.items() if name in variant.question.graph.steps}


def points_following(
    variant: Variant, target: str, own: Mapping[str, OwnValue], rounding: bool = False, way: Node | None = None
) -> list[Values]:
    """The variant's points with `own` in place and the route to `target` worked again. Raises Undefined.

    `way` is another tree for the target itself.
    """
    route = variant.question.graph.route(target, fixed=own)
    steps = [replace(step, tree=way) if way and step.name == target else step for step in route]
    return [
        run(steps, {**point, **{name: found.values[index] for name, found in own.items()}}, rounding)
        for index, point in enumerate(variant.points)
    ]


def follows_from(variant: Variant, target: str, reading: Reading, earlier: Mapping[str, OwnValue]) -> list[str]:
    """The earlier answers that make `reading` right, or nothing if none do."""
    sources = variant.question.graph.sources[target]
    usable = {name: found for name, found in earlier.items() if name in sources}
    # A wrong value may have been put into any equation that holds it.
    for own, way in product(_selections(usable), (None, *variant.question.graph.steps[target].rearranged)):
        try:
            key = _key_following(variant, target, own, way)
        except Undefined:
            continue
        if key and key.fault(reading) is None:
            return [name for name, found in own.items() if not found.is_right] or list(own)
    return []


def _selections(usable: Mapping[str, OwnValue]) -> Iterator[Mapping[str, OwnValue]]:
    """All the answers first. A student who took another route may have used only some of the wrong ones."""
    if usable:
        yield usable
    wrong = [name for name, found in usable.items() if not found.is_right]
    for size in range(1, len(wrong) + 1 if len(wrong) <= _MOST_COMBINED else 2):
        for names in combinations(wrong, size):
            if size < len(usable):
                yield {name: usable[name] for name in names}


def _key_following(variant: Variant, target: str, own: Mapping[str, OwnValue], way: Node | None) -> Key | None:
    followed = Followed(
        values=[point[target] for point in points_following(variant, target, own, way=way)],
        is_from_right_answers=all(found.is_right for found in own.values()),
        rounded=lambda: points_following(variant, target, own, rounding=True, way=way)[0][target],
    )
    return variant.question.kinds[target].key_following(followed, variant)
