"""A formula in the question's symbols, compared at sample points."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from calc import tree
from calc.dimensions import Dimension, dimension_of, require_same
from calc.errors import CalcError
from calc.printing import to_latex, to_plain
from calc.text import Text
from grading.kinds.formula import Expression, FormulaKey, FormulaReader
from grading.reading.lexer import Vocabulary
from questions.format.schema import StepSpec
from questions.format.scope import Scope
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind, Followed, Render, Solved, latex_result
from questions.kinds.forms import (
    AnswerSpace,
    Entry,
    ExportLoss,
    KeyJson,
    Result,
)

DECIMAL_ALLOWANCE = 0.005


class FormulaAnswer(AnswerKind):
    name = "formula"
    has_symbol = True
    needs_key_to_read = True

    @classmethod
    def is_declared_by(cls, variable: Variable, spec: StepSpec, scope: Scope) -> bool:
        return spec.is_computed and variable.options is None and variable.name in scope.symbolic

    def objection(self, solved: Solved) -> None:
        return None

    def would_pass(self, values: Sequence[Any], solved: Solved) -> bool:
        pairs = zip(values, solved.points, strict=True)
        return all(math.isclose(value, point[self.step], rel_tol=DECIMAL_ALLOWANCE) for value, point in pairs)

    @cached_property
    def _reader(self) -> FormulaReader:
        return FormulaReader(Vocabulary(self.scope.symbols), self.scope.typeset, self.convention)

    def reader(self, assume_unit: bool = False) -> FormulaReader:
        return self._reader

    def key_for(self, values: Sequence[Any], solved: Solved) -> FormulaKey:
        return replace(formula_key(values, solved), sense=self.sense)

    def key_following(self, followed: Followed, solved: Solved) -> FormulaKey | None:
        return self.key_for(followed.values, solved) if any(followed.values) else None

    def values_in(self, reading: Expression, is_right: bool, solved: Solved) -> dict[str, list[Any]]:
        """None from a wrong dimension, or from a wrong zero, which would make the rest trivial."""
        values: list[Any] = [reading.at(point) for point in solved.points]
        if None in values:
            return {}
        vanishes = all(abs(v) <= 1e-12 * abs(p[self.step]) for v, p in zip(values, solved.points, strict=True))
        is_usable = is_right or (not vanishes and has_right_dimension(reading, self.variable, self.scope))
        return {self.step: values} if is_usable else {}

    def entry(self, solved: Solved, render: Render) -> Entry:
        return super().entry(solved, render) | {"symbols": list(self.scope.symbols)}

    def key_json(self, solved: Solved) -> KeyJson:
        return {"expression": self.typed_key(solved), "variables": list(self.scope.symbols)}

    def typed_key(self, solved: Solved) -> str:
        return to_plain(solved.in_symbols(tree.name(self.step)))

    def result(self, solved: Solved, render: Render) -> Result:
        return latex_result(to_latex(solved.in_symbols(tree.name(self.step)), self.scope.typeset))

    def band_text(self, solved: Solved) -> Text:
        return Text(
            "任何相等的式子皆可；以小數表示的係數可差 0.5%",
            "Any equal formula is accepted; a decimal coefficient may be 0.5% off",
        )

    def answer_space(self, entry: Entry) -> AnswerSpace:
        symbols = ",\\ ".join(self.scope.variables[name].latex for name in self.scope.symbols)
        return AnswerSpace(Text("可用符號：", "Symbols: "), symbols, blank_mm=80)

    def export_loss(self) -> ExportLoss:
        why = Text("未匯出，因為 Moodle 的克漏字題無法比對式子。", "left out, because a cloze cannot compare formulas.")
        return ExportLoss(why, is_left_out=True)


def formula_key(values: Sequence[float], solved: Solved) -> FormulaKey:
    return FormulaKey(solved.points, values, decimal_allowance=DECIMAL_ALLOWANCE)


def has_right_dimension(reading: Expression, variable: Variable, scope: Scope) -> bool:
    try:
        found = dimension_of(reading.tree, scope.units)
        require_same(found._replace(turns=None), Dimension.of(variable.unit), Text.same(variable.name))
    except CalcError:
        return False
    return True
