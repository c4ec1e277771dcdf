"""How each given is sampled. Values are exact decimals in the given's own unit, as the student sees them."""

import math
from collections.abc import Callable, Mapping
from decimal import Decimal, InvalidOperation
from typing import Any

from calc.dimensions import Dimension, require_same
from calc.errors import CalcError
from calc.evaluate import Values, compile_tree, settle, value_of
from calc.library import table_named
from calc.numerals import round_figures
from calc.text import Text
from calc.units import parse_unit
from questions.format.schema import GivenSpec
from questions.format.scope import Echo, Scope
from questions.format.source import Source
from questions.format.variable import Variable

Shown = int | float | str
MAX_FIGURES = 5  # what statements and solutions print


def _is_decimal(text: str) -> bool:
    try:
        return Decimal(text).is_finite()
    except InvalidOperation:
        return False


def _plain(amount: Decimal | float) -> int | float:
    value = float(amount)
    if not abs(value) < 1e15 or round_figures(value, MAX_FIGURES) != value:
        raise CalcError(
            Text(
                f"{amount} 超過 {MAX_FIGURES} 位有效數字，或是太大",
                f"{amount} has more than {MAX_FIGURES} significant figures, or is too large",
            )
        )
    return int(value) if value.is_integer() else value


class Given:
    def __init__(self, variable: Variable, spec: GivenSpec, scope: Scope, source: Source) -> None:
        self.variable = variable
        self._spec = spec

        def field(key: str) -> Any:
            return source.at("givens", variable.name, key)

        with field("from"):
            self._low = self._bound(spec.low, scope, -math.inf)
        with field("to"):
            self._high = self._bound(spec.high, scope, math.inf)
        # A fixed start sets the grid; a computed one is met by the next multiple of the step.
        self._origin = Decimal(spec.low) if spec.low and _is_decimal(spec.low) else Decimal(0)
        with field("is"):
            self._formula = compile_tree(scope.value(spec.formula, variable)) if spec.formula else None
        with field("choose"):
            listed = list(self._column(spec.choose).values()) if isinstance(spec.choose, str) else spec.choose
            if listed is not None and not (listed and isinstance(listed, list)):
                raise CalcError(
                    Text("請列出數值，或寫資料表的一欄", "give a list of values, or a column of a library table")
                )
            self.choices = [self._read(text) for text in listed or variable.options or ()]
        with field("table"):
            self._table = self._read_table(scope) if spec.follows else None
        with field("original"):
            self.original = None if spec.original is None else self._read(spec.original)

    def _read(self, text: Any, variable: Variable | None = None) -> Shown:
        options = (variable or self.variable).options
        if not isinstance(text, str):
            raise CalcError(Text("這裡需要一個值或一列值", "a value or a list of values is needed"))
        if options is not None and text not in options:
            raise CalcError(
                Text(f"「{text}」不是 {', '.join(options)} 之一", f"'{text}' is not one of {', '.join(options)}")
            )
        if options is None and not _is_decimal(text):
            raise CalcError(Text(f"「{text}」不是單純的數字", f"'{text}' is not a plain number"))
        return text if options is not None else _plain(Decimal(text))

    def _read_table(self, scope: Scope) -> dict[Shown, list[Shown]]:
        leader = scope.variables.get(self._spec.follows or "")
        if self._spec.follows in scope.faulty:
            raise Echo
        if leader is None:
            raise CalcError(
                Text(f"「{self._spec.follows}」不是前面的已知條件", f"'{self._spec.follows}' is not an earlier given")
            )
        table = self._column(self._spec.table) if isinstance(self._spec.table, str) else self._spec.table
        if not isinstance(table, dict):
            raise CalcError(Text("請寫對照表，或資料表的一欄", "give a mapping, or a column of a library table"))
        return {
            self._read(key, leader): [self._read(text) for text in (row if isinstance(row, list) else [row])]
            for key, row in table.items()
        }

    def _column(self, path: str) -> dict[str, str]:
        name, _, column = path.rpartition(".")
        table, unit = table_named(name), self.variable.unit
        values = table.column(column)
        require_same(Dimension.of(parse_unit(table.columns[column])), Dimension.of(unit), Text.same(path))
        return {key: repr(settle(value / unit.factor)) for key, value in values.items()}

    def _bound(self, text: str | None, scope: Scope, default: float) -> Callable[[Values], float]:
        if text is None or _is_decimal(text):
            fixed = default if text is None else _plain(Decimal(text))
            return lambda values: fixed
        evaluator = compile_tree(scope.value(text, self.variable))
        return lambda values: float(settle(self.variable.unit.from_si(value_of(evaluator, values))))

    def sample(self, chance: float, shown: Mapping[str, Shown], values: Values) -> Shown | None:
        """The value for a `chance` in [0, 1), or None where the earlier givens leave none."""
        low, high, step = self._low(values), self._high(values), self._spec.step
        if self._formula:
            exact = self.variable.unit.from_si(value_of(self._formula, values))
            amount = step * math.floor(settle(exact / float(step)) + 0.5) if step else settle(exact)
            choices: list[Shown] = [_plain(amount)]
        elif step:
            first = math.ceil(settle((low - float(self._origin)) / float(step)))
            last = math.floor(settle((high - float(self._origin)) / float(step)))
            return _plain(self._origin + step * (first + int(chance * (last - first + 1)))) if first <= last else None
        elif self._table is not None:
            key = shown[self._spec.follows or ""]
            if key not in self._table:
                raise CalcError(
                    Text(
                        f"表中沒有 {self._spec.follows} = {key} 這一列",
                        f"the table has no row for {self._spec.follows} = {key}",
                    )
                )
            choices = self._table[key]
        else:
            choices = self.choices
        if self._spec.low or self._spec.high:
            choices = [choice for choice in choices if low <= float(choice) <= high]
        return choices[int(chance * len(choices))] if choices else None

    def to_si(self, shown: Shown) -> float | str:
        return shown if isinstance(shown, str) else self.variable.unit.to_si(shown)
