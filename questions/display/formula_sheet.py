"""The formula sheet, made from the library itself."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from calc.formula import Formula
from calc.library import all_formulas, all_tables
from calc.notation import latex_name
from calc.numerals import printed_number
from calc.table import Table
from calc.units import parse_unit
from questions.display.prose import render_plain
from questions.format.syllabus import syllabus

_SOURCE = re.compile(r"(?P<derived>Derived from: )?(?P<title>[^;]+?)(?:, (?P<address>https?://[^\s;]+))?(?:; |$)")


class Described(NamedTuple):
    name: str
    title: str
    holds_html: str
    sources: list[dict[str, str | None]]  # `derived`, `title` and `address`
    call: str


class Symbol(NamedTuple):
    latex: str
    unit: str


class SheetFormula(NamedTuple):
    about: Described
    latex: str
    arguments: list[Symbol]
    unit: str
    tied_to_units: bool


class SheetTable(NamedTuple):
    about: Described
    columns: list[Symbol]
    rows: list[list[str]]


class Section(NamedTuple):
    key: str
    subject: str
    title: str
    formulas: list[SheetFormula]


def _described(name: str, entry: Formula | Table, call: str, language: str) -> Described:
    sources = [source.groupdict() for source in _SOURCE.finditer(entry.source)]
    return Described(name, entry.title.pick(language), render_plain(entry.holds.pick(language)), sources, call)


def _symbols(units: Mapping[str, str]) -> list[Symbol]:
    return [Symbol(latex_name(name), parse_unit(unit).shown) for name, unit in units.items()]


def _formula(name: str, formula: Formula, language: str) -> SheetFormula:
    about = _described(name, formula, f"{name}({', '.join(formula.arguments)})", language)
    return SheetFormula(
        about, formula.latex, _symbols(formula.arguments), parse_unit(formula.unit).shown, formula.tied_to_units
    )


def formula_sections(language: str) -> list[Section]:
    """One for each module of the library, where the syllabus places it."""
    return [
        Section(
            module,
            topic.subject.title.pick(language),
            heading.pick(language),
            [_formula(name, each, language) for name, each in all_formulas().items() if name.startswith(f"{module}.")],
        )
        for topic in syllabus().topics.values()
        for module, heading in topic.formulas.items()
        if topic.subject
    ]


def standard_tables(language: str) -> list[SheetTable]:
    return [
        SheetTable(
            _described(name, table, f"{name}.{{{', '.join(table.columns)}}}", language),
            _symbols(table.columns),
            [[table.label(key).pick(language), *map(printed_number, row)] for key, row in table.rows.items()],
        )
        for name, table in all_tables().items()
    ]
