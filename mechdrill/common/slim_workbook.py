"""Take the empty cells out of an xlsx file. Formatting whole columns leaves millions, and each is slow to read."""

import io
import re
from typing import NamedTuple
from zipfile import ZipFile

_MAX_UNPACKED = 20_000_000
# Reading takes time by the tag. A real workbook has about one for each byte of its file.
_TAGS_IN_ANY, _TAGS_A_BYTE, _MAX_TAGS = 50_000, 4, 1_500_000


class TooLarge(Exception):
    pass


class Slimmed(NamedTuple):
    content: bytes
    has_formulas: bool


def _empties(tag: str, parent: str) -> re.Pattern[bytes]:
    """A run of empty elements. It is captured, to be kept, if the place of the next one depends on it."""
    run = rf"(?:<(?:\w+:)?{tag}(?:\s[^<>/]*+)?(?:/>|></(?:\w+:)?{tag}>)\s*+)++"
    return re.compile(rf'{run}(?=</(?:\w+:)?{parent}>|<(?:\w+:)?{tag}\s[^<>]*?\br=")|({run})'.encode())


_EMPTY_CELLS, _EMPTY_ROWS = _empties("c", "row"), _empties("row", "sheetData")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")


def slimmed(raw: bytes) -> Slimmed:
    tags_left, has_formulas = min(_MAX_TAGS, _TAGS_IN_ANY + _TAGS_A_BYTE * len(raw)), False
    with ZipFile(io.BytesIO(raw)) as source, ZipFile(copy := io.BytesIO(), "w") as target:
        members = {member.filename: member for member in source.infolist()}
        if sum(member.file_size for member in members.values()) > _MAX_UNPACKED:
            raise TooLarge
        for name, member in members.items():
            content = source.read(member)
            if b"sheetData" in content:
                for empties in (_EMPTY_CELLS, _EMPTY_ROWS):
                    content = empties.sub(rb"\1", content, count=tags_left + 1)
                has_formulas = has_formulas or bool(_FORMULA.search(content))
            if (tags_left := tags_left - content.count(b"<")) < 0:
                raise TooLarge
            target.writestr(name, content)
    return Slimmed(copy.getvalue(), has_formulas)
