"""A question with one set of givens, solved."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple

from calc import tree
from calc.algebra import tidy
from calc.evaluate import Values, settle
from calc.graph import run
from calc.printing import to_plain
from calc.rounding import rounding_spread
from calc.tree import Node
from grading.kinds.choice import ChoiceKey
from grading.kinds.formula import FormulaKey
from grading.kinds.quantity import QuantityKey
from grading.sample_points import uniform
from grading.standalone import DEFAULT_BAND
from grading.verdict import Key
from questions.compiling.question import Question
from questions.format.givens import Shown

DECIMAL_ALLOWANCE = 0.005
_SAMPLE_POINTS = 12


class Band(NamedTuple):
    width: float  # in SI, either side of the reference
    origin: Literal["default", "rounding", "author", "exact"]


class Variant:
    def __init__(self, question: Question, givens: Mapping[str, Shown], seed: int | None = None) -> None:
        self.question = question
        self.givens = {name: givens[name] for name in question.givens}
        self.seed = seed
        known = {name: given.to_si(givens[name]) for name, given in question.givens.items()}
        # Numbers are one point; symbols are solved at several, which is how formulas are compared.
        self.points = [question.graph.solve(point) for point in _starting_points(question, known)]
        self.values = self.points[0]
        self._results: dict[str, Node] = {}

    @classmethod
    def from_stored(cls, question: Question, stored: Mapping[str, Mapping[str, Any]], seed: int | None) -> "Variant":
        return cls(question, {name: entry.get("choice", entry.get("value")) for name, entry in stored.items()}, seed)

    @cached_property
    def spread(self) -> dict[str, float]:
        return rounding_spread(self.question.graph, self.values)

    def band(self, step: str) -> Band:
        size = abs(self.values[step])
        part = self.question.parts.get(step)
        if self.question.graph.steps[step].whole:
            return Band(1e-9 * size, "exact")
        if part and (part.relative_band or part.absolute_band):
            return Band(part.absolute_band or (part.relative_band or 0) * size, "author")
        spread = self.spread[step]
        if spread <= DEFAULT_BAND * size or not size or math.isinf(spread):
            return Band(DEFAULT_BAND * size, "default")
        # Rounded up to a tenth of a percent, so that the stated band is the real one.
        return Band(math.ceil(settle(1000 * spread / size)) * size / 1000, "rounding")

    def key(self, step: str) -> Key:
        if composite := self.question.composites.get(step):
            return composite.key(self.values[step])
        kind = self.question.kind_of(step)
        if kind == "choice":
            return ChoiceKey(self.values[step])
        if kind == "formula":
            return self.formula_key([point[step] for point in self.points])
        return self.quantity_key(step, self.values[step], self.band(step).width)

    def formula_key(self, values: Sequence[float]) -> FormulaKey:
        return FormulaKey(self.points, values, decimal_allowance=DECIMAL_ALLOWANCE)

    def quantity_key(self, step: str, value: float, band: float) -> QuantityKey:
        whole = self.question.graph.steps[step].whole
        return QuantityKey(value, self.question.variables[step].unit, band, whole, three_figures_suffice=True)

    def in_symbols(self, node: Node) -> Node:
        """`node` with givens and steps worked in, leaving only symbols, tidied."""
        for name in tree.names_in(node):
            if name not in self._results:
                self._results[name] = self._result(name)
        return tidy(tree.substitute(node, self._results))

    def _result(self, name: str) -> Node:
        question = self.question
        if name in question.spec.symbols:
            return tree.name(name)
        if name in question.cases:
            return self.in_symbols(question.case(name, self.values).tree)
        digits = tree.number(abs(float(self.givens[name])))
        unit = question.variables[name].unit
        amount = Node("with_unit", (digits,), str(unit)) if unit.powers else digits
        return tree.neg(amount) if self.values[name] < 0 else amount

    def givens_json(self) -> dict[str, dict[str, Any]]:
        return {
            name: {"choice": shown}
            if isinstance(shown, str)
            else {"value": shown, "unit": str(self.question.variables[name].unit)}
            for name, shown in self.givens.items()
        }

    def answer_json(self, step: str) -> dict[str, Any]:
        if composite := self.question.composites.get(step):
            return composite.answer_json(self.values[step])
        kind = self.question.kind_of(step)
        if kind == "choice":
            return {"choice": self.values[step]}
        if kind == "formula":
            expression = to_plain(self.in_symbols(tree.name(step)))
            return {"expression": expression, "variables": list(self.question.spec.symbols)}
        unit, band = self.question.variables[step].unit, self.band(step)
        value = settle(self.values[step] / unit.factor)
        if band.origin == "exact":
            return {"value": round(value), "unit": str(unit), "band": 0}
        return {"value": value, "unit": str(unit), "band": settle(band.width / unit.factor)}


def _starting_points(question: Question, known: Values) -> list[Values]:
    symbols = question.spec.symbols
    if not symbols:
        return [known]
    points: list[Values] = []
    for index in range(_SAMPLE_POINTS):
        point = dict(known)
        for name, symbol in symbols.items():
            low, high = symbol.between
            sign = -1 if symbol.real and uniform("sign", name, index) < 0.5 else 1
            point[name] = sign * (low + (high - low) * uniform("size", name, index))
        points.append(run(question.relations, point))
    return points
