"""Rerun the steps as a student worked them: from their own earlier answers, by a shortcut, or with their own slip."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations, product
from typing import Any

from calc.errors import Undefined
from calc.evaluate import Values
from calc.graph import Step, run
from calc.shortcuts import Shortcut
from grading.verdict import Reading
from questions.kinds.base import Followed
from questions.variants.variant import Variant

_MOST_COMBINED = 4
Rewritten = Mapping[str, Step]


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
    variant: Variant, target: str, own: Mapping[str, OwnValue], rounding: bool = False, way: Rewritten | None = None
) -> list[Values]:
    """The variant's points with `own` in place and the route to `target` worked again. Raises Undefined.

    `way` has steps to use in place of the solution's.
    """
    steps = [(way or {}).get(step.name, step) for step in variant.question.graph.route(target, fixed=own)]
    return [
        run(steps, {**point, **{name: found.values[index] for name, found in own.items()}}, rounding)
        for index, point in enumerate(variant.points)
    ]


def gives(
    variant: Variant, target: str, reading: Reading, own: Mapping[str, OwnValue], way: Rewritten, closely: bool
) -> bool:
    """Whether that working gives the reading. `closely` allows for rounding alone, and not for a whole band."""
    with suppress(Undefined):
        followed = Followed(
            values=[point[target] for point in points_following(variant, target, own, way=way)],
            is_close=closely,
            rounded=lambda: points_following(variant, target, own, rounding=True, way=way)[0][target],
        )
        key = variant.question.kinds[target].key_following(followed, variant)
        return key is not None and key.fault(reading) is None
    return False


def shortcuts_to(variant: Variant, target: str) -> list[Shortcut]:
    question = variant.question
    if target in question.parts and not question.parts[target].spec.shortcuts:
        return []
    on_route = question.graph.sources[target] | {target}
    return [each for each in question.shortcuts if not on_route.isdisjoint(each.steps)]


def shortcut_behind(variant: Variant, target: str, reading: Reading) -> Shortcut | None:
    found = (each for each in shortcuts_to(variant, target) if gives(variant, target, reading, {}, each.steps, True))
    return next(found, None)


def usable_for(variant: Variant, target: str, earlier: Mapping[str, OwnValue]) -> dict[str, OwnValue]:
    return {name: found for name, found in earlier.items() if name in variant.question.graph.sources[target]}


def follows_from(
    variant: Variant, target: str, reading: Reading, earlier: Mapping[str, OwnValue]
) -> Mapping[str, OwnValue]:
    """The earlier answers that make `reading` right, or nothing if none do."""
    step = variant.question.graph.steps[target]
    # A wrong value may have been put into any equation that holds it.
    ways = [{}, *({target: replace(step, tree=other)} for other in step.rearranged)]
    ways += [dict(each.steps) for each in shortcuts_to(variant, target)]
    for own, way in product(_selections(usable_for(variant, target, earlier)), ways):
        if gives(variant, target, reading, own, way, closely=all(found.is_right for found in own.values())):
            return {name: found for name, found in own.items() if not found.is_right} or own
    return {}


def _selections(usable: Mapping[str, OwnValue]) -> Iterator[Mapping[str, OwnValue]]:
    """All the answers first. A student who took another route may have used only some of the wrong ones."""
    if usable:
        yield usable
    wrong = [name for name, found in usable.items() if not found.is_right]
    for size in range(1, len(wrong) + 1 if len(wrong) <= _MOST_COMBINED else 2):
        for names in combinations(wrong, size):
            if size < len(usable):
                yield {name: usable[name] for name in names}
