"""The values that a figure may draw from."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from calc.errors import CalcError
from calc.evaluate import Values
from calc.numerals import plain_number
from calc.text import Text
from questions.format.scope import Scope
from questions.format.variable import Variable

_PLACEHOLDER = re.compile(r"\{\{ *(\w+) *(=?) *\}\}", re.ASCII)


@dataclass(frozen=True)
class Inputs:
    """A figure beside the statement sees no step, so it cannot give an answer away."""

    _scope: Scope
    values: Values
    _givens: Collection[str]
    _visible: Collection[str]
    _bind: Mapping[str, str]
    _language: str
    asked: dict[str, Variable] = field(default_factory=dict)  # what the figure has read, by its own names

    def _variable(self, name: str) -> Variable:
        if name not in self:
            raise CalcError(
                Text(
                    f"這張圖需要「{name}」：請宣告它，或用 bind 指到別的名稱",
                    f"the figure needs '{name}': declare it, or bind it to another name",
                )
            )
        return self.asked.setdefault(name, self._scope.variables[self._bind.get(name, name)])

    def __contains__(self, name: str) -> bool:
        return self._bind.get(name, name) in self._visible

    def si(self, name: str) -> float:
        return float(self.values[self._variable(name).name])

    def __getitem__(self, name: str) -> float:
        """The number in its own unit."""
        return self._variable(name).unit.from_si(self.si(name))

    def option(self, name: str) -> str:
        return str(self.values[self._variable(name).name])

    def unit(self, name: str) -> str:
        return self._variable(name).unit.shown

    def symbol(self, name: str) -> str:
        return f"${self._variable(name).latex}$"

    def amount(self, name: str, signed: bool = True) -> str:
        """`35 mm`. Results are given to four figures."""
        figures = 5 if self._variable(name).name in self._givens else 4
        digits, _, power = plain_number(self[name] if signed else abs(self[name]), figures).partition("^")
        unit = self.unit(name)
        return digits + (f"$^{{{power}}}$" if power else "") + ("" if unit in ("", "°") else " ") + unit

    def label(self, name: str) -> str:
        """`d = 35 mm`, or the symbol alone where the question gives it no number."""
        is_symbol = self._variable(name).name in self._scope.symbolic
        return self.symbol(name) if is_symbol else f"{self.symbol(name)} = {self.amount(name)}"

    def words(self, zh: str, en: str) -> str:
        return Text(zh, en).pick(self._language)

    def filled(self, label: Text) -> str:
        """A label that is only a name stands for `{{name=}}`."""

        def value(placeholder: re.Match[str]) -> str:
            name = placeholder[1]
            if (options := self._variable(name).options) is not None:
                return options[self.option(name)].pick(self._language)
            is_symbol = self._variable(name).name in self._scope.symbolic
            return self.label(name) if placeholder[2] or is_symbol else self.amount(name)

        text = label.pick(self._language)
        return _PLACEHOLDER.sub(value, f"{{{{{text}=}}}}" if text in self else text)


def check_label(label: Text, scope: Scope, visible: Collection[str]) -> None:
    for text in label:
        if "{{" in _PLACEHOLDER.sub("", text) or text.count("$") % 2:
            raise CalcError(
                Text(
                    "圖上的標示可以有 {{名稱}}、{{名稱=}} 與成對的 $",
                    "a label may hold {{name}}, {{name=}} and paired $ signs",
                )
            )
        names = [match[1] for match in _PLACEHOLDER.finditer(text)]
        require_visible([text] if text in scope.variables else names, scope, visible)


def require_visible(names: Collection[str], scope: Scope, visible: Collection[str]) -> None:
    for name in names:
        if name not in visible and name not in scope.faulty:
            raise CalcError(
                Text(
                    f"圖用到「{name}」，它不存在，或在這裡會洩漏答案",
                    f"the figure uses '{name}', which is unknown or would give an answer away here",
                )
            )
