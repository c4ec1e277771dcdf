"""Charge one slip once: find that a wrong answer comes of the very slip that spoilt an earlier part."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from calc import tree
from calc.errors import Undefined
from calc.graph import run
from grading.kinds.quantity import Quantity
from grading.verdict import Reading
from questions.marking.follow_through import OwnValue, Rewritten, gives, usable_for
from questions.variants.variant import Variant

_ROUNDS, _NEAR = 12, 1e-6


class Spoilt:
    """A part that was marked incorrect, with the slips that would explain it."""

    def __init__(self, variant: Variant, part: str, slips: Sequence[Rewritten], own: Mapping[str, OwnValue]) -> None:
        self.variant, self.part, self._slips, self._own = variant, part, slips, own

    def also_gives(self, target: str, reading: Reading, earlier: Mapping[str, OwnValue]) -> bool:
        variant = self.variant
        usable, on_route = usable_for(variant, target, earlier), variant.question.graph.sources[target] | {target}
        ways = self._slips or (self._wrong_steps if isinstance(reading, Quantity) else ())
        return any(
            gives(variant, target, reading, own, way, closely=True)
            for way in ways
            if not on_route.isdisjoint(way)
            for own in (usable, {})[: 1 + bool(usable)]
        )

    @cached_property
    def _wrong_steps(self) -> list[Rewritten]:
        """A slip in arithmetic has no name. It shows as one wrong value, of a step that was not asked."""
        question = self.variant.question
        if self.part not in self._own or question.spec.symbols or question.graph.steps[self.part].whole:
            return []
        return list(self._solved_for_each_step(self._own[self.part].values[0]))

    def _solved_for_each_step(self, found: float) -> Iterator[Rewritten]:
        graph = self.variant.question.graph
        for step in graph.route(self.part, fixed=self._own.keys() - {self.part})[:-1]:
            if step.unit and (value := self._value_that_gives(step.name, found)):
                yield {step.name: replace(step, tree=tree.number(repr(value)))}

    def _value_that_gives(self, step: str, found: float) -> float | None:
        """By the secant method."""
        values, route = self.variant.values, self.variant.question.graph.route(self.part, fixed=[step])
        before, missed_before, tried = values[step], values[self.part] - found, values[step] * 1.05
        with suppress(Undefined, ArithmeticError):
            for _ in range(_ROUNDS):
                missed = run(route, {**values, step: tried})[self.part] - found
                if math.isclose(missed + found, found, rel_tol=_NEAR):
                    return float(tried)
                before, missed_before, tried = (
                    tried,
                    missed,
                    tried - missed * (tried - before) / (missed - missed_before),
                )
        return None
