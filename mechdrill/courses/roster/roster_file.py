"""Find the students in a roster file."""

import re
import unicodedata
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from grading.reading.chinese import fold
from mechdrill.common.table_file import Reading, Row, UnreadableFile, readings
from mechdrill.courses import limits

# Likeliest first, since a file may have both a 學號 and an ID column.
_HEADERS = {
    "student_id": "學號 學生學號 學生證號 學籍號 學籍號碼 學生編號 學員編號 學工號 studentid studentno "
    "studentnumber studentidnumber stuid stuno sid idnumber 准考證號 准考證號碼 id",
    "name": "姓名 中文姓名 學生姓名 學員姓名 name studentname fullname chinesename 名字 student",
    "email": "電子郵件 電子信箱 電子郵件信箱 電子郵箱 電子郵件地址 電郵 信箱 郵箱 郵件 "
    "email emailaddress mail email信箱",
    "family": "姓 姓氏 lastname surname familyname",
    "given": "名 名字 firstname givenname",
}
_SURNAMES = fold(
    "陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高潘簡朱鍾游彭詹胡施沈余盧梁趙顏柯翁魏孫戴范方宋鄧杜傅侯曹薛丁卓"
    "馬阮董唐溫藍蔣石古紀姚連馮歐程湯田康姜汪白鄒尤巫鐘黎涂龔嚴韓袁金童陸夏柳凃邵錢伍倪于譚駱熊任甘秦顧毛章史官萬俞雷崔賈孟段"
)
_FOOTER = re.compile(
    r"(共|合計|合计|總計|总计|總人數|总人数|人數|人数|製表|制表|列印|打印|"
    r"備註|备注|註|第 ?\d+ ?頁|(?i:total\b|page \d))"
)
_DAMAGED_NUMBER = re.compile(r"\d(\.\d+)?[eE]\+\d+")
HEADER_ROWS = 30


class Student(NamedTuple):
    student_id: str
    name: str
    email: str


class RowFault(NamedTuple):
    row: int | None
    cause: str


def _clean(cell: str) -> str:
    return " ".join("".join(c for c in cell if unicodedata.category(c) != "Cf").split())


def tidy_id(cell: str) -> str:
    return re.sub(r"^(\d+)\.0+$", r"\1", unicodedata.normalize("NFKC", _clean(cell)))


def columns_named(row: Row, **more_headers: str) -> dict[str, int]:
    """Which column holds what. 學號 (Student ID) matches by either half."""
    spellings = [
        {fold(piece) for piece in (cell, *re.split(r"[(（/\n]", cell), re.sub(r"[\0-\x7f]", "", cell))}
        if len(cell) < 60
        else set()
        for cell in row.cells
    ]
    found = {}
    for field, names in (_HEADERS | more_headers).items():
        matches = [index for name in names.split() for index, cell in enumerate(spellings) if fold(name) in cell]
        if matches:
            found[field] = matches[0]
    return found


def _columns(row: Row) -> dict[str, int]:
    """The same, if this row is a roster's header."""
    found = columns_named(row)
    if {"family", "given"} <= found.keys() and found.get("name", found["given"]) == found["given"]:
        found.pop("name", None)
    is_header = "student_id" in found and ("name" in found or {"family", "given"} <= found.keys())
    return found if is_header else {}


def _student(row: Row, columns: dict[str, int]) -> Student:
    def cell(field: str) -> str:
        index = columns.get(field, len(row.cells))
        return _clean(row.cells[index]) if index < len(row.cells) else ""

    family, given = cell("family"), cell("given")
    name = cell("name") if "name" in columns else f"{given} {family}".strip() if family.isascii() else family + given
    student_id = tidy_id(cell("student_id"))
    return Student(student_id, name, unicodedata.normalize("NFKC", cell("email")).removeprefix("mailto:"))


def _objection(student: Student, seen: dict[str, int]) -> str | None:
    if not student.student_id:
        return _("The student ID is empty.")
    if _DAMAGED_NUMBER.fullmatch(student.student_id):
        return _(
            "A spreadsheet has rounded the student ID to %(id)s. Format the column as text and enter it again."
        ) % {"id": student.student_id}
    if len(student.student_id) > limits.STUDENT_ID:
        return _("The student ID has more than 40 characters.")
    if not re.fullmatch(r"[\w.-]+", student.student_id):
        return _("The student ID “%(id)s” may have only letters, digits, dots and dashes.") % {
            "id": student.student_id[:50]
        }
    if student.student_id.casefold() in seen:
        return _("The student ID %(id)s is also in row %(row)s.") % {
            "id": student.student_id,
            "row": seen[student.student_id.casefold()],
        }
    if not 0 < len(student.name) <= limits.NAME or re.search("[\0-\x1f\ufffd]", student.name):
        return _("The name is empty, damaged or over 100 characters.")
    try:
        if student.email:
            validate_email(student.email if len(student.email) <= 254 else "")
    except ValidationError:
        return _("“%(email)s” is not an email address.") % {"email": student.email[:80]}
    return None


def _entries(rows: list[Row], columns: dict[str, int], width: int) -> list[Student | RowFault]:
    entries: list[Student | RowFault] = []
    seen: dict[str, int] = {}
    for row in rows:
        student, filled = _student(row, columns), [_clean(cell) for cell in row.cells if _clean(cell)]
        is_footer = filled and _FOOTER.match(filled[0]) and not (re.search(r"\d", student.student_id) and student.name)
        if not any(student) or is_footer or (not re.search(r"\d", student.student_id) and _columns(row)):
            continue  # a note in another column, a total, or the header again on a new page
        cause = _objection(student, seen)
        if not cause and any(map(_clean, row.cells[width:])):
            cause = _("The row has more cells than the header. Is there a comma in a name?")
        entries.append(RowFault(row.number, cause) if cause else student)
        seen.setdefault(student.student_id.casefold(), row.number)
    return entries


def _read(reading: Reading) -> list[Student | RowFault] | None:
    for index, row in enumerate(reading.rows[:HEADER_ROWS]):
        if columns := _columns(row):
            if reading.fault:
                raise reading.fault
            return _entries(reading.rows[index + 1 :], columns, len(row.cells))
    return None


def _surnames(entries: list[Student | RowFault]) -> int:
    return sum(fold(entry.name[0]) in set(_SURNAMES) for entry in entries if isinstance(entry, Student))


def read_roster(raw: bytes) -> list[Student | RowFault]:
    """The students in the file's order, with a fault in place of each row that has one."""
    try:
        by_encoding: dict[str, list[Student | RowFault]] = {}
        for reading in readings(raw):
            if not by_encoding.get(reading.encoding) and (entries := _read(reading)) is not None:
                by_encoding[reading.encoding] = entries
    except UnreadableFile as unreadable:
        return [RowFault(unreadable.row, str(unreadable))]
    if not by_encoding:
        return [RowFault(None, _("No header row was found. It needs the columns 學號 (Student ID) and 姓名 (Name)."))]
    # Under English headers both legacy code pages may decode. Only the right one gives Chinese surnames.
    best, *others = sorted(by_encoding.values(), key=_surnames, reverse=True)
    if others and _surnames(best) == _surnames(others[0]):
        return [RowFault(None, _("The file could be in Big5 or GB18030. Save it again as UTF-8 CSV or .xlsx."))]
    return best or [RowFault(None, _("The file has a header but no students."))]
