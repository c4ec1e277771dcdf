import io
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from django.utils import translation

from mechdrill.common.slim_workbook import slimmed
from mechdrill.common.spreadsheets import as_xlsx
from mechdrill.common.table_file import UnreadableFile, readings

SHEET = "xl/worksheets/sheet1.xml"
TEXT = '<c t="inlineStr"><is><t>x</t></is></c>'


def with_rows(rows):
    with ZipFile(io.BytesIO(as_xlsx([["ID"]]))) as source, ZipFile(copy := io.BytesIO(), "w", ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</sheetData>", rows.encode() + b"</sheetData>"))
    return copy.getvalue()


def places(raw):
    [reading] = readings(raw)
    return [(row.number, column) for row in reading.rows for column, text in enumerate(row.cells) if text]


@pytest.mark.parametrize(
    "rows",
    [
        f"<row>{'<c/>' * 100}</row>" * 15_000,
        f"<row>{'<c></c>' * 300_000}</row>",
        "<row/>" * 300_000,
        "".join(f'<row r="{n}" s="1"><c r="A{n}" s="1"/><c r="B{n}" s="1" /></row>' for n in range(2, 9000)),
    ],
    ids=["cells", "one row", "rows", "formatted"],
)
def test_empty_cells_never_reach_the_reader(rows):
    raw = with_rows(rows)
    assert ZipFile(io.BytesIO(slimmed(raw).content)).read(SHEET).count(b"<") < 50
    assert places(raw) == [(1, 0)]


def test_what_is_left_keeps_its_place():
    addressed = TEXT.replace("<c ", '<c r="E6" ')
    raw = with_rows(f'<row/><row><c/><c r="C3"/>{TEXT}<c/></row><row/><row r="6"><c r="A6"/>{addressed}</row>')
    assert places(raw) == [(1, 0), (3, 3), (6, 4)]


@pytest.mark.parametrize("filler", ["<c/>" * 300_000 + TEXT, "<c/><x/>" * 300_000, "<c><v/></c>" * 300_000], ids=len)
def test_a_small_file_that_unpacks_to_a_mass_of_tags_is_refused(filler):
    with translation.override("en"), pytest.raises(UnreadableFile, match="too large once unpacked"):
        places(with_rows(f"<row>{filler}</row>"))
