"""Engineering formulas, and the units, expressions and step graph that questions are built on.

The public interface is what `__all__` lists here, and the members of `calc.formulas` and `calc.tables`.
"""

from calc.errors import CalcError
from calc.formula import Formula
from calc.table import Table
from calc.units import parse_unit as _parse_unit

__all__ = ["CalcError", "Formula", "Table", "from_si", "to_si"]


def to_si(value: float, unit: str) -> float:
    return value * _parse_unit(unit).factor


def from_si(value: float, unit: str) -> float:
    return value / _parse_unit(unit).factor
