"""The formula sheet, made from the library itself."""

import re
from itertools import groupby
from typing import Any

from calc.formula import Formula
from calc.library import all_formulas, all_tables
from calc.notation import latex_name
from calc.numerals import printed_number
from calc.table import Table
from calc.units import parse_unit
from questions.display.prose import render_plain
from questions.topics import SHEET_SECTIONS

_SOURCE = re.compile(r"(?P<derived>Derived from: )?(?P<title>[^;]+?)(?:, (?P<address>https?://[^\s;]+))?(?:; |$)")


def _described(name: str, entry: Formula | Table, language: str) -> dict[str, Any]:
    return {
        "name": name,
        "title": entry.title.pick(language),
        "holds_html": render_plain(entry.holds.pick(language)),
        "sources": [source.groupdict() for source in _SOURCE.finditer(entry.source)],
    }


def _in_units(units: Any) -> list[dict[str, str]]:
    return [{"latex": latex_name(name), "unit": parse_unit(unit).shown} for name, unit in units.items()]


def _formula(name: str, formula: Formula, language: str) -> dict[str, Any]:
    return {
        **_described(name, formula, language),
        "latex": formula.latex,
        "call": f"{name}({', '.join(formula.arguments)})",
        "arguments": _in_units(formula.arguments),
        "unit": parse_unit(formula.unit).shown,
        "tied_to_units": formula.tied_to_units,
    }


def _table(name: str, table: Table, language: str) -> dict[str, Any]:
    rows = [[table.label(key).pick(language), *map(printed_number, row)] for key, row in table.rows.items()]
    return {
        **_described(name, table, language),
        "columns": _in_units(table.columns),
        "rows": rows,
        "call": f"{name}.{{{', '.join(table.columns)}}}",
    }


def sheet(language: str) -> dict[str, Any]:
    order = list(SHEET_SECTIONS)

    def module(entry: tuple[str, Formula]) -> str:
        return entry[0].partition(".")[0]

    formulas = sorted(all_formulas().items(), key=lambda entry: order.index(module(entry)))
    return {
        "sections": [
            {
                "key": key,
                "title": SHEET_SECTIONS[key].pick(language),
                "formulas": [_formula(*each, language) for each in group],
            }
            for key, group in groupby(formulas, key=module)
        ],
        "tables": [_table(name, table, language) for name, table in all_tables().items()],
    }
