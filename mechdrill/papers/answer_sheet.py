"""Read a sheet of answers: a row for each student or paper code, and a column for each part."""

import re
import unicodedata
from string import ascii_uppercase
from typing import NotRequired, TypedDict

from django.utils.translation import gettext as _

from grading.messages import Unreadable
from mechdrill.common.refusal import Refused
from mechdrill.common.table_file import Reading, Row, UnreadableFile, readings
from mechdrill.courses.roster.roster_file import HEADER_ROWS, columns_named, tidy_id
from questions.display.statement import entry_field
from questions.variants.variant import Variant

_CODE_HEADERS = "試卷代碼 試卷編號 考卷代碼 卷號 代碼 papercode paper code"
# 1-2, Q1.2, 1(2), 第1題(2) or 1.T2, perhaps followed by a form's own wording.
_PART = re.compile(r"(?:[Qq第] ?)?(\d{1,2})(?: ?題| ?题)? ?[-–._(: ] ?(\d{1,2}(?!\d)|[A-Za-z]\w*)", re.ASCII)
_BARE_NAME = re.compile(r"[A-Za-z]\w*", re.ASCII)
_LETTER = re.compile(r"\(?([A-Za-z])\)?")


class SheetRow(TypedDict):
    row: int
    code: str
    student_id: str
    cells: dict[str, str]
    is_ragged: bool
    is_repeated: NotRequired[bool]


def _part_columns(row: Row, taken: set[int]) -> dict[int, str]:
    """By column, `question/part`. A bare name has no question, and counts only where a paper has such a part."""
    found = {}
    for index, cell in enumerate(row.cells):
        text = unicodedata.normalize("NFKC", cell).strip()
        if index not in taken and (match := _PART.match(text)):
            found[index] = f"{int(match[1])}/{match[2]}"
        elif index not in taken and _BARE_NAME.fullmatch(text):
            found[index] = f"/{text}"
    return found


def _rows(reading: Reading) -> list[SheetRow] | None:
    for position, header in enumerate(reading.rows[:HEADER_ROWS]):
        who = columns_named(header, code=_CODE_HEADERS)
        parts = _part_columns(header, set(who.values()))
        if parts and who.keys() & {"code", "student_id"}:
            if reading.fault:
                raise reading.fault
            if len(set(parts.values())) < len(parts):
                raise UnreadableFile(_("Two columns are for the same part."), header.number)
            return [_row(row, who, parts, len(header.cells)) for row in reading.rows[position + 1 :]]
    return None


def _row(row: Row, who: dict[str, int], parts: dict[int, str], width: int) -> SheetRow:
    cells = dict(enumerate(cell.replace("\0", "\ufffd") for cell in row.cells))
    return {
        "row": row.number,
        "code": re.sub(r"[\s-]", "", tidy_id(cells.get(who.get("code", -1), ""))).upper(),
        "student_id": tidy_id(cells.get(who.get("student_id", -1), "")),
        "cells": {label: cells[index] for index, label in parts.items() if cells.get(index, "").strip()},
        "is_ragged": any(cell.strip() for cell in row.cells[width:]),
    }


def read_answer_sheet(raw: bytes) -> list[SheetRow]:
    try:
        found: dict[str, list[SheetRow]] = {}
        for reading in readings(raw):
            if not found.get(reading.encoding) and (rows := _rows(reading)):
                found[reading.encoding] = rows
    except UnreadableFile as unreadable:
        place = _("Row %(row)s:") % {"row": unreadable.row} + " " if unreadable.row else ""
        raise Refused(f"{place}{unreadable}", "invalid", 400) from None
    if not found:
        raise Refused(
            _(
                "No answers were found. The sheet needs a column 試卷代碼 (Paper code) or 學號 (Student ID), "
                "and columns such as Q1-1."
            ),
            "invalid",
            400,
        )
    first, *others = found.values()
    if others and others[0] != first:
        raise Refused(_("The file could be in Big5 or GB18030. Save it again as UTF-8 CSV or .xlsx."), "invalid", 400)
    return first


def _from_letters(variant: Variant, part: str, text: str) -> str:
    """A paper letters its options in the order printed."""
    keys = [option["key"] for option in entry_field(variant, part, "en")["options"]]
    plain = unicodedata.normalize("NFKC", text).strip()
    if not keys or not (
        re.fullmatch(r"[A-Z]+", plain) or all(map(_LETTER.fullmatch, re.split(r"[\s,;、]+|(?<=\))(?=\()", plain)))
    ):
        return text
    by_letter = dict(zip(ascii_uppercase, keys, strict=False))
    letters = re.findall("[A-Z]", plain.upper())
    if set(letters) <= by_letter.keys():
        return "; ".join(by_letter[letter] for letter in letters)
    try:
        variant.question.kinds[part].reader().read(text)  # It may be an option's own name.
    except Unreadable:
        message = _("“%(text)s” is not one of the options, which run from A to %(last)s.")
        raise Refused(message % {"text": plain[:20], "last": max(by_letter)}) from None
    return text


def answers_in(cells: dict[str, str], variants: list[Variant]) -> dict[str, dict[str, str]]:
    """Question number to part to text."""
    places: dict[str, list[tuple[int, str]]] = {}
    for number, variant in enumerate(variants, start=1):
        for index, name in enumerate(variant.question.parts, start=1):
            for label in (f"{number}/{index}", f"{number}/{name}", f"/{name}"):
                places.setdefault(label, []).append((number, name))
    answers: dict[str, dict[str, str]] = {}
    for label, text in cells.items():
        if label.startswith("/") and label not in places:
            continue  # a column of the form's own, such as Timestamp
        if len(places.get(label, ())) != 1:
            raise Refused(
                _("The column %(label)s is not one part of this paper.")
                % {"label": label.replace("/", "-").lstrip("-")}
            )
        number, name = places[label][0]
        answers.setdefault(str(number), {})[name] = _from_letters(variants[number - 1], name, text)
    return answers
