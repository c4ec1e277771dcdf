"""A named value of a question: a given, a symbol, a step or a table's column."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from calc.errors import CalcError
from calc.notation import latex_name, plain_name
from calc.text import Text
from calc.units import Unit, parse_unit
from grading.messages import Unreadable
from grading.reading.latex import from_latex
from grading.reading.normalise import normalise
from grading.reading.unit_reader import read_unit


@dataclass(frozen=True)
class Variable:
    name: str
    latex: str
    unit: Unit  # the pure number for an option
    role: str | None
    options: Mapping[str, Text] | None


def declared_unit(text: str) -> Unit:
    """A spelling that only students may use is refused with the one that files use."""
    try:
        return parse_unit(text)
    except CalcError as error:
        with suppress(Unreadable):
            miscased = [symbol for symbol in ("kN", "kW", "kJ", "kPa", "kg") if symbol.lower() == text.lower()]
            meant = miscased[0] if miscased else read_unit(normalise(text), None)
            hint = Text("{fault}；是不是 {meant}？", "{fault}; did you mean {meant}?")
            raise CalcError(hint.fill(fault=error.text, meant=meant)) from None
        raise


def plain_symbol(variable: Variable) -> str:
    """The symbol that the question shows, for a message with no typesetting."""
    if variable.latex == latex_name(variable.name):
        return plain_name(variable.name)
    try:
        text = from_latex(re.sub(r"\\(?:dot|bar|hat|tilde|overline|vec)\b", r"\\mathrm", variable.latex))
    except Unreadable:
        return plain_name(variable.name)
    return re.sub(r"\((\w+)\)", r"\1", text).replace(" ", "")
