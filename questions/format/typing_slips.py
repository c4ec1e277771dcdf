"""Name the characters that look right in an editor and break a question file."""

import re
from collections.abc import Iterator, Sequence

from calc.text import Text
from questions.format.faults import Fault

_SPACE = Text("請改用一般的半形空格", "use plain spaces")
_NAMES = {
    "\t": (Text("定位字元（Tab）", "a tab"), _SPACE),
    "\u00a0": (Text("不換行空格（U+00A0）", "a no-break space (U+00A0)"), _SPACE),
    "\u3000": (Text("全形空格", "a full-width space"), _SPACE),
    "\u200b": (Text("零寬空格（U+200B）", "a zero-width space (U+200B)"), Text("請刪除", "delete it")),
    "：": (Text("全形冒號「：」", "a full-width colon (：)"), Text("請改用半形的「:」加一個空格", "use : and a space")),
    "，": (Text("全形逗號「，」", "a full-width comma (，)"), Text("請改用半形的「,」", "use a plain comma")),
    **dict.fromkeys("（）", (Text("全形括號", "a full-width bracket"), Text("請改用半形括號", "use plain brackets"))),
    **dict.fromkeys("‘’“”", (Text("彎引號", "a curly quote"), Text("請改用直引號 '", "use the straight quote '"))),
}
_HAS = Text("這一行有{name}：{cure}", "this line has {name}: {cure}")
_BREAKS = Text("這一行有{name}，不是正確的 YAML：{cure}", "not valid YAML, for this line has {name}: {cure}")
_KEY = r"(?:^ *(?:- +)?|[{,] *)[A-Za-z]\w*"
# Where one of them stands in for the YAML that gives the file its shape.
_IN_STRUCTURE = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        "^ *-?([\t\u00a0\u3000\u200b])[\\s\u00a0\u3000]*[^\\s\u00a0\u3000]",
        f"{_KEY}:([\u00a0\u3000])",
        f"{_KEY} *(：)",
        r"\{.*(，) *[a-z]+[:：]",
    )
]
_OPENS_TEXT = re.compile(r"^( *)[^#]*: +[>|][-+]? *$")


def lines_of_structure(text: str) -> Iterator[tuple[int, str]]:
    """The numbered lines outside blocks of text, where any character may stand."""
    block = None
    for number, line in enumerate(text.split("\n"), start=1):
        if block is not None and (not line.strip() or line.startswith(block)):
            continue
        block = opening[1] + " " if (opening := _OPENS_TEXT.match(line)) else None
        yield number, line


def _named(file: str, line: int, character: str, wording: Text = _HAS) -> Fault:
    name, cure = _NAMES[character]
    return Fault(file, line, wording.fill(name=name, cure=cure))


def misplaced_characters(file: str, text: str) -> list[Fault]:
    """For a file that could not be read. They make every other complaint an echo."""
    return [
        _named(file, number, character, _BREAKS)
        for number, line in lines_of_structure(text)
        for character in dict.fromkeys(found for pattern in _IN_STRUCTURE for found in pattern.findall(line))
    ]


def with_characters_named(faults: Sequence[Fault]) -> list[Fault]:
    """A fault that quotes such a character would seem to complain of nothing, so the character is named first."""
    named = []
    for fault in faults:
        quoted = "".join(re.findall("'([^']*)'", fault.cause))
        named += [*(_named(fault.file, fault.line, each) for each in _NAMES if each in quoted), fault]
    return list(dict.fromkeys(named))
