"""A table that a statement prints and its steps interpolate in."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from calc.errors import CalcError
from calc.interpolation import Column, Lookup
from calc.text import Text
from questions.format.variable import Variable


def _in_brackets(unit: str) -> str:
    return f" [{unit}]" if "(" in unit else f" ({unit})" if unit else ""


@dataclass(frozen=True)
class PrintedTable:
    variables: Sequence[Variable]
    rows: Sequence[Sequence[Decimal]]

    def __post_init__(self) -> None:
        width = len(self.variables)
        for number, row in enumerate(self.rows, start=1):
            if len(row) != width:
                raise CalcError(Text(f"第 {number} 列應有 {width} 個數值", f"row {number} needs {width} values"))

    def _column(self, name: str) -> Column:
        for index, variable in enumerate(self.variables):
            if variable.name == name:
                unit = variable.unit
                values = [unit.to_si(float(row[index])) for row in self.rows]
                return Column(name, variable.latex, str(unit), unit.is_absolute, values)
        names = ", ".join(variable.name for variable in self.variables)
        raise CalcError(
            Text(f"表中沒有「{name}」這一欄；有 {names}", f"the table has no column '{name}', only {names}")
        )

    def lookup(self, wanted: str, by: str = "") -> Lookup:
        """By the first column, unless another is named."""
        if (key := self._column(by or self.variables[0].name)).values[0] > key.values[-1]:
            return PrintedTable(self.variables, self.rows[::-1]).lookup(wanted, by)
        if any(first >= second for first, second in pairwise(key.values)):
            raise CalcError(
                Text(
                    f"{key.name} 欄必須一路遞增或遞減才能內插",
                    f"to interpolate by {key.name}, it must only rise or only fall",
                )
            )
        column, others = self._column(wanted), (self._column(variable.name) for variable in self.variables)
        alike = [other for other in others if other.unit == column.unit and other.name not in (wanted, key.name)]
        return Lookup(key, column, alike)

    def markdown(self) -> str:
        heads = [f"${each.latex}$" + _in_brackets(each.unit.shown) for each in self.variables]
        cells = [[format(value, "f").replace("-", "−") for value in row] for row in self.rows]
        return "".join(f"| {' | '.join(row)} |\n" for row in (heads, ["--:"] * len(heads), *cells))
