"""Rerun the steps from a student's own earlier answers."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from calc.dimensions import Dimension, dimension_of, require_same
from calc.errors import CalcError, Undefined
from calc.evaluate import Values
from calc.graph import run
from calc.numerals import last_place
from calc.text import Text
from grading.kinds.choice import Choice, ChoiceKey
from grading.kinds.formula import Expression
from grading.kinds.quantity import Quantity
from grading.reading.unit_reader import fits
from grading.verdict import Key, Reading
from questions.variants.sampling import WIDEST_BAND
from questions.variants.variant import Variant

_MOST_COMBINED = 4


@dataclass(frozen=True)
class OwnValue:
    """What a student found for a step, at each of the variant's points."""

    values: Sequence[Any]
    is_right: bool


def has_right_dimension(variant: Variant, step: str, reading: Expression) -> bool:
    question = variant.question
    try:
        found = dimension_of(reading.tree, question.scope.units)
        require_same(found._replace(turns=None), Dimension.of(question.variables[step].unit), Text.same(step))
    except CalcError:
        return False
    return True


def own_value(variant: Variant, step: str, reading: Reading, is_right: bool) -> OwnValue | None:
    """None where nothing can be carried on: the dimension is wrong, or a zero would make the rest trivial."""
    values: list[Any]
    if isinstance(reading, Choice):
        return OwnValue([reading.key] * len(variant.points), is_right)
    if isinstance(reading, Quantity) and fits(reading.unit, variant.question.variables[step].unit):
        values = [reading.si] * len(variant.points)
    elif isinstance(reading, Expression) and (is_right or has_right_dimension(variant, step, reading)):
        values = [reading.at(point) for point in variant.points]
    else:
        return None
    vanishes = all(
        v is not None and abs(v) <= 1e-12 * abs(p[step]) for v, p in zip(values, variant.points, strict=True)
    )
    return None if None in values or (vanishes and not is_right) else OwnValue(values, is_right)


def implied_values(variant: Variant, step: str, reading: Reading) -> dict[str, OwnValue]:
    """The steps that a wrong diagram gives other values."""
    composite = variant.question.composites[step]
    at_points = [composite.stands_for(reading, point) for point in variant.points]
    return {
        name: OwnValue([implied[name] for implied in at_points], is_right=False)
        for name, value in at_points[0].items()
        if name in variant.question.graph.steps and value and not math.isclose(value, variant.values[name])
    }


def points_following(
    variant: Variant, target: str, own: Mapping[str, OwnValue], rounding: bool = False
) -> list[Values]:
    """The variant's points with `own` in place and the way to `target` worked again. Raises Undefined."""
    steps = variant.question.graph.route(target, fixed=own)
    return [
        run(steps, {**point, **{name: found.values[index] for name, found in own.items()}}, rounding)
        for index, point in enumerate(variant.points)
    ]


def follows_from(variant: Variant, target: str, reading: Reading, earlier: Mapping[str, OwnValue]) -> list[str]:
    """The earlier answers that make `reading` right, or nothing if none do."""
    sources = variant.question.graph.sources[target]
    usable = {name: found for name, found in earlier.items() if name in sources}
    for own in _selections(usable):
        try:
            key = _key_following(variant, target, own)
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


def _key_following(variant: Variant, target: str, own: Mapping[str, OwnValue]) -> Key | None:
    values = [point[target] for point in points_following(variant, target, own)]
    if composite := variant.question.composites.get(target):
        return composite.key(values[0])
    kind = variant.question.kind_of(target)
    if kind == "choice":
        return ChoiceKey(values[0])
    if not any(values):
        return None
    if kind == "formula":
        return variant.formula_key(values)
    value, reference, band = values[0], variant.values[target], variant.band(target)
    width = band.width * abs(value / reference) if reference else band.width
    if band.origin == "exact":
        return variant.quantity_key(target, value, width)
    if all(found.is_right for found in own.values()):
        # Right answers move the value only a little; a whole band around it would just widen the band.
        factor = variant.question.variables[target].unit.factor
        width = max(width / 4, last_place(value / factor, 3) * factor / 2)
    rounded = points_following(variant, target, own, rounding=True)[0][target]
    return variant.quantity_key(target, value, max(width, min(1.1 * abs(rounded - value), WIDEST_BAND * abs(value))))
