"""Read a CSV, TSV or xlsx file as rows of text, in each way that it could be meant."""

import codecs
import csv
import io
import re
import warnings
from collections.abc import Iterator, Sequence
from itertools import islice, repeat
from operator import is_
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from mechdrill.common.slim_workbook import TooLarge, slimmed

MAX_BYTES = 2_000_000
MAX_ROWS = 5000
_MAX_COLUMNS = 100
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_AS_TEXT = re.compile(r'="(.*)"|\'(.*)', re.DOTALL)


class UnreadableFile(Exception):
    def __init__(self, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.row = row


class Row(NamedTuple):
    number: int
    cells: list[str]


class Reading(NamedTuple):
    encoding: str
    rows: list[Row]
    fault: UnreadableFile | None = None  # what stopped it after these rows


def readings(raw: bytes) -> Iterator[Reading]:
    """Each tab of a workbook, or each possible encoding and separator of a text. The caller knows its headers."""
    if len(raw) > MAX_BYTES:
        raise UnreadableFile(_("The file is larger than %(limit)s MB.") % {"limit": MAX_BYTES // 10**6})
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise UnreadableFile(_("This is an old .xls or a password-protected workbook. Save it as .xlsx or CSV."))
    if raw.startswith(b"PK\x03\x04"):
        yield from _tabs(raw)
        return
    for encoding, text in _decodings(raw):
        for separator in ",\t;|":
            yield _split(encoding, text, separator)


def _decodings(raw: bytes) -> list[tuple[str, str]]:
    marked = [name for mark, name in _MARKS.items() if raw.startswith(mark)][:1]
    if not marked and b"\0" in raw[:400]:
        marked = ["utf-16-le" if raw[1::2].count(0) > raw[::2].count(0) else "utf-16-be"]
    # A legacy code page will decode nearly anything, so text that is plainly damaged UTF-8 must not reach one.
    lenient = raw.decode("utf-8", "replace")
    is_utf8 = len(re.findall("[\u3000-\u9fff]", lenient)) > 3 * lenient.count("\ufffd") or "\ufffd" not in lenient
    found, line = [], 1
    for encoding in marked or (["utf-8"] if is_utf8 else ["cp950", "gb18030"]):
        try:
            found.append((encoding, raw.decode(encoding)))
        except UnicodeDecodeError as error:
            line = max(line, raw.count(b"\n", 0, error.start) + 1)
    if not found:
        raise UnreadableFile(
            _("This row has bytes that are not text. Save the file again as UTF-8 CSV or .xlsx."), line
        )
    return found


def _too_long() -> UnreadableFile:
    return UnreadableFile(_("The file has more than %(limit)s rows.") % {"limit": MAX_ROWS})


def _split(encoding: str, text: str, separator: str) -> Reading:
    rows, number = [], 0
    reader = csv.reader(
        io.StringIO(text.rstrip("\x1a\0"), newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    try:
        for number, cells in enumerate(reader, start=1):
            if any(cell.strip() for cell in cells):
                rows.append(Row(number, [_unwrapped(cell) for cell in cells]))
            if len(rows) > MAX_ROWS:
                return Reading(encoding, rows, _too_long())
    except csv.Error:
        return Reading(encoding, rows, UnreadableFile(_("A quotation mark in this row is not paired."), number + 1))
    return Reading(encoding, rows)


def _unwrapped(cell: str) -> str:
    """Spreadsheets keep leading zeros by writing ="0412" or '0412."""
    wrapped = _AS_TEXT.fullmatch(cell.strip())
    return (wrapped[1] or wrapped[2] or "") if wrapped else cell


def _cell_text(cell: Any, formula_cell: Any) -> str:
    value = formula_cell.value if cell.value is None else cell.value
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e15 and value == int(value):
        shown_as = cell.number_format or ""
        return str(int(value)).zfill(len(shown_as) if set(shown_as) == {"0"} else 0)
    return "" if value is None else _unwrapped(str(value))


def _tabs(raw: bytes) -> list[Reading]:
    import openpyxl  # Slow to load, and only this needs it.

    try:
        content, has_formulas = slimmed(raw)
        with warnings.catch_warnings(action="ignore"):
            # A formula's last value, or its text where the program that wrote the file stored none.
            kinds = (True, False) if has_formulas else (True,)
            books = [openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=flag) for flag in kinds]
            views = zip(*(book.worksheets[:10] for book in books), strict=True)
            return [_tab(each) for each in views if each[0].sheet_state == "visible"]
    except TooLarge:
        raise UnreadableFile(_("The workbook is too large once unpacked. Save only the roster's sheet.")) from None
    except Exception as error:  # openpyxl raises many kinds for a damaged file.
        raise UnreadableFile(_("The workbook is damaged, or is not an .xlsx file.")) from error


def _tab(views: Sequence[Any]) -> Reading:
    """The tab's values, and then its formulas if it may have any."""
    from openpyxl.cell.read_only import EMPTY_CELL

    rows = []
    for tab in views:
        tab.reset_dimensions()  # Some programs record a wrong size.
    lines = zip(*(tab.iter_rows(max_col=_MAX_COLUMNS) for tab in views), strict=True)
    for number, line in enumerate(islice(lines, 4 * MAX_ROWS + 1), start=1):
        if all(map(is_, line[0], repeat(EMPTY_CELL))):
            continue
        texts = [
            "" if cell is EMPTY_CELL else _cell_text(cell, formula)
            for cell, formula in zip(line[0], line[-1], strict=True)
        ]
        if any(text.strip() for text in texts):
            rows.append(Row(number, texts))
            if len(rows) > MAX_ROWS or number > 4 * MAX_ROWS:
                return Reading("xlsx", rows, _too_long())
    return Reading("xlsx", rows)
