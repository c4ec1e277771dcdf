"""A part's answer as the sub-questions of a Moodle cloze, which are written {WEIGHT:TYPE:answer~answer}."""

import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache
from html import escape
from typing import Any, NamedTuple

from grading.reading.chinese import fold
from questions.display.prose import maths
from questions.kinds.forms import ExportBox, NumberBox, OptionBox

# Moodle stores a question's total with five digits before the point.
_MOST_WEIGHT = 10_000
_RIGHT, _WRONG, _FORFEIT = "=", "%0%", "%-100%"


class Box(NamedTuple):
    kind: str
    answers: Sequence[tuple[str, str]]  # each with its credit; Moodle shows the first right one as the key
    before_html: str = ""
    after_html: str = ""

    def written(self, weight: int) -> str:
        # Every answer states its credit, so a text that starts with = or %50% cannot.
        answers = "~".join(credit + _escaped(text) for credit, text in self.answers)
        return f"{{{weight}:{self.kind}:{answers}}}"


def _escaped(text: str) -> str:
    """The importer decodes entities once, and then drops a backslash before } or #. It has no escape for ~."""
    escaped = escape(text, quote=False).replace("}", r"\}").replace("#", r"\#").replace("~", "&#126;")
    # Either of these would hide the delimiter that follows.
    return escaped + " " if text.endswith(("\\", "&")) else escaped


def whole_weights(marks: Sequence[Fraction]) -> list[int]:
    """Whole numbers in the proportions of `marks`, and the marks themselves where they are whole."""
    scale = min(Fraction(math.lcm(*(each.denominator for each in marks))), Fraction(_MOST_WEIGHT) / sum(marks))
    return [max(1, round(each * scale)) for each in marks]


def cloze_box(box: ExportBox) -> Box:
    if isinstance(box, NumberBox):
        answers = [(_RIGHT, f"{value + 0.0:.15g}:{band:.15g}") for value, band in box.accepted]
        label = f"{box.label_html}&emsp;" if box.label_html else ""
        return Box("NUMERICAL", answers, label + maths(f"{box.latex} ="), escape(box.unit))
    if isinstance(box, OptionBox):
        # Radio buttons, since the plain MULTICHOICE is a drop-down list, which cannot show maths.
        layout = "MULTIRESPONSE" if box.takes_several else "MULTICHOICE_VS" if box.shuffle else "MULTICHOICE_V"
        return Box(layout, _options(box, _FORFEIT if box.takes_several else _WRONG))
    # A bare * would match anything.
    return Box("SHORTANSWER", [(_RIGHT, each.replace("*", r"\*")) for each in dict.fromkeys(_spellings(box.spellings))])


def _options(box: OptionBox, otherwise: str) -> list[tuple[str, str]]:
    # Moodle refuses a blank option, and takes @@ for the start of a file's address.
    labels = {key: html.strip().replace("@", "&#64;") for key, html in box.labels_html.items()}
    return [(_RIGHT if key in box.right else otherwise, label or key) for key, label in labels.items()]


def _spellings(names: Iterable[str]) -> Iterator[str]:
    """Moodle forgives only letter case, so the other script and a missing hyphen are spelt out."""
    for name in (" ".join(name.split()) for name in names):
        scripts = [] if name.isascii() else [converter.convert(name) for converter in _converters()]
        for spelling in (name, *scripts, name.replace("-", " ").strip()):
            for each in (spelling, spelling.replace("銲", "焊"), spelling.replace("焊", "銲")):
                if fold(each) == fold(name):
                    yield each


@cache
def _converters() -> tuple[Any, Any]:
    import opencc  # Slow to load, and few questions ask for terms.

    return opencc.OpenCC("t2s"), opencc.OpenCC("s2tw")
