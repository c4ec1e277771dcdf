"""The kinds of figure, and the values that one may draw from."""

import importlib
import pkgutil
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cache

from calc.errors import CalcError
from calc.numerals import plain_number
from calc.text import Text
from questions.figures import named as kind_modules
from questions.figures.canvas import Canvas
from questions.format.scope import Variable
from questions.variants.variant import Variant


@dataclass(frozen=True)
class Inputs:
    """A figure's view of a variant. One beside the statement sees no step, so it cannot give an answer away."""

    _variant: Variant
    _visible: Collection[str]
    _bind: Mapping[str, str]
    _language: str

    def _variable(self, name: str) -> Variable:
        if name not in self:
            raise CalcError(f"the figure needs '{name}': declare it, or bind it to another name")
        return self._variant.question.variables[self._bind.get(name, name)]

    def __contains__(self, name: str) -> bool:
        return self._bind.get(name, name) in self._visible

    def si(self, name: str) -> float:
        return float(self._variant.values[self._variable(name).name])

    def __getitem__(self, name: str) -> float:
        """The number in its own unit."""
        return self.si(name) / self._variable(name).unit.factor

    def option(self, name: str) -> str:
        return str(self._variant.values[self._variable(name).name])

    def unit(self, name: str) -> str:
        return self._variable(name).unit.shown

    def symbol(self, name: str) -> str:
        return f"${self._variable(name).latex}$"

    def amount(self, name: str, signed: bool = True) -> str:
        """`35 mm`. Results are given to four figures."""
        figures = 5 if self._variable(name).name in self._variant.givens else 4
        digits, _, power = plain_number(self[name] if signed else abs(self[name]), figures).partition("^")
        unit = self.unit(name)
        return digits + (f"$^{{{power}}}$" if power else "") + ("" if unit in ("", "°") else " ") + unit

    def label(self, name: str) -> str:
        """`d = 35 mm`, or the symbol alone where the question gives it no number."""
        is_symbol = self._variable(name).name in self._variant.question.scope.symbolic
        return self.symbol(name) if is_symbol else f"{self.symbol(name)} = {self.amount(name)}"

    def words(self, zh: str, en: str) -> str:
        return Text(zh, en).pick(self._language)


Drawer = Callable[[Canvas, Inputs], None]
_KINDS: dict[str, Drawer] = {}


def figure(kind: str) -> Callable[[Drawer], Drawer]:
    def register(drawer: Drawer) -> Drawer:
        if _KINDS.setdefault(kind, drawer) is not drawer:
            raise ValueError(f"two figures are named {kind}")
        return drawer

    return register


@cache
def kinds() -> Mapping[str, Drawer]:
    for module in pkgutil.iter_modules(kind_modules.__path__):
        importlib.import_module(f"{kind_modules.__name__}.{module.name}")
    return _KINDS
