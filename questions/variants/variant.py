"""A question with one set of givens, solved."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, TypedDict

from calc import tree
from calc.algebra import tidy
from calc.evaluate import Values
from calc.graph import run
from calc.numerals import round_figures
from calc.rounding import rounding_spread
from calc.tree import Node
from grading.sample_points import uniform
from grading.verdict import Key
from questions.compiling.question import Question
from questions.format.givens import Shown
from questions.kinds.forms import KeyJson

_SAMPLE_POINTS = 12


class GivenJson(TypedDict, total=False):
    """Either `choice`, or `value` and `unit`."""

    choice: str
    value: float
    unit: str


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

    def in_form(self, is_exam: bool) -> "Variant":
        return Variant(self.question.form(is_exam), self.givens, self.seed) if is_exam else self

    @cached_property
    def spread(self) -> dict[str, float]:
        return rounding_spread(self.question.graph, self.values)

    def key(self, step: str) -> Key:
        return self.question.kinds[step].key(self)

    def answer_json(self, step: str) -> KeyJson:
        return self.question.kinds[step].key_json(self)

    def typed_key(self, step: str) -> str:
        return self.question.kinds[step].typed_key(self)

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
        unit = question.variables[name].unit
        if name in question.cases and not tree.holds(
            worked := question.case(name, self.values).tree, "lookup", *tree.BINDERS
        ):
            return self.in_symbols(worked)
        is_as_given = name in self.givens and not unit.is_absolute
        digits = tree.number(
            abs(float(self.givens[name] if is_as_given else round_figures(self.values[name] / unit.factor, 5)))
        )
        amount = Node("with_unit", (digits,), str(unit)) if unit.powers else digits
        return tree.neg(amount) if self.values[name] < 0 else amount

    def givens_json(self) -> dict[str, GivenJson]:
        return {
            name: {"choice": shown}
            if isinstance(shown, str)
            else {"value": shown, "unit": str(self.question.variables[name].unit)}
            for name, shown in self.givens.items()
        }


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
