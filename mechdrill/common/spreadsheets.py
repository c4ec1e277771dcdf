"""Write rows as a file that Excel opens rightly, and in which no cell can become a formula."""

import csv
import io
import re
from collections.abc import Sequence
from typing import Any

from django.http import Http404, HttpResponse

from mechdrill.common.downloads import download

Rows = Sequence[Sequence[Any]]
# In a CSV, Excel would run the first kind, and turn the others into numbers or dates.
_NOT_KEPT_AS_TEXT = re.compile(r"\s*[-=+@＝＋－＠].*|[\t\r].*|0\d+|\d{12,}|\d+[eE]\d+|\d+[-/]\d+([-/]\d+)?", re.DOTALL)
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def as_csv(rows: Rows) -> bytes:
    text = io.StringIO()
    # Quoted, so that no cell splits where the list separator is a semicolon.
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(
        [f"'{cell}" if isinstance(cell, str) and _NOT_KEPT_AS_TEXT.fullmatch(cell) else cell for cell in row]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(rows: Rows) -> bytes:
    from openpyxl import Workbook  # Slow to load, and only this needs it.

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.freeze_panes = "C2"
    for row_number, row in enumerate(rows, start=1):
        for column, value in enumerate(row, start=1):
            cell = sheet.cell(row_number, column, _NOT_IN_XML.sub("\ufffd", value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type, cell.number_format = "s", "@"
            if row_number == 1:
                sheet.column_dimensions[cell.column_letter].width = 18
    book.save(file := io.BytesIO())
    return file.getvalue()


_FORMATS = {
    "csv": (as_csv, "text/csv; charset=utf-8"),
    "xlsx": (as_xlsx, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
}


def spreadsheet(rows: Rows, title: str, kind: str) -> HttpResponse:
    if kind not in _FORMATS:
        raise Http404
    write, content_type = _FORMATS[kind]
    return download(write(rows), content_type, f"{title}.{kind}")
