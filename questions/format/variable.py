"""A named value of a question: a given, a symbol, a step or a table's column."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from calc.errors import CalcError
from calc.text import Text
from calc.units import Unit, parse_unit
from grading.messages import Unreadable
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
            meant = read_unit(normalise(text), None)
            hint = Text("{fault}；是不是 {meant}？", "{fault}; did you mean {meant}?")
            raise CalcError(hint.fill(fault=error.text, meant=meant)) from None
        raise
