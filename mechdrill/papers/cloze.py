"""A part's answer as the sub-questions of a Moodle cloze, which are written {WEIGHT:TYPE:answer~answer}."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from html import escape
from typing import Any, NamedTuple

from calc.numerals import WORKING_FIGURES, round_figures
from grading.reading.chinese import fold
from questions.display.prose import maths
from questions.format.source import QuestionError
from questions.variants.variant import Variant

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


def boxes(variant: Variant, field: Mapping[str, Any], language: str) -> list[Box]:
    """For a part that is carried; `field` is its entry in `presentation.paper`."""
    name, kind = field["name"], field["kind"]
    question, key = variant.question, variant.answer_json(name)
    if kind == "quantity":
        return [_quantity(key["value"], key["band"], field["latex"], question.variables[name].unit.shown)]
    if kind == "choice":
        # Radio buttons, since the plain MULTICHOICE is a drop-down list, which cannot show maths.
        layout = "MULTICHOICE_VS" if question.spec.steps[name].shuffle else "MULTICHOICE_V"
        return [Box(layout, _options(field, [key["choice"]], _WRONG))]
    if kind == "selection":
        if not key["selection"]:
            raise QuestionError(
                question.source.fault(("steps", name), "nothing applies, and Moodle needs one that does")
            )
        return [Box("MULTIRESPONSE", _options(field, key["selection"], _FORFEIT))]
    if kind == "terms":
        return [_term(key["terms"][0], language)]
    plot = field["plot"]
    axes = [plot["x"], plot["y"]] if kind == "points" else [plot["y"]]
    groups = key["points"] if kind == "points" else [[level] for level in key["levels"]]
    return [
        Box(
            "NUMERICAL",
            [_within(value, axis["step"] / 2)],
            f"{item['label_html']}&emsp;{_symbol(axis['latex'])}",
            escape(axis["unit"]),
        )
        for item, group in zip(plot["items"], groups, strict=True)
        for axis, value in zip(axes, group, strict=True)
    ]


def _symbol(latex: str) -> str:
    return maths(f"{latex} =")


def _within(value: float, band: float) -> tuple[str, str]:
    return _RIGHT, f"{value + 0.0:.15g}:{band:.15g}"


def _quantity(value: float, band: float, latex: str, unit: str) -> Box:
    answers = [_within(value, band)]
    rounded = round_figures(value, WORKING_FIGURES)
    if band and abs(rounded - value) > band:  # No band is a whole number, which must be exact.
        answers.append(_within(rounded, 0))
    return Box("NUMERICAL", answers, _symbol(latex), escape(unit))


def _options(field: Mapping[str, Any], right: Sequence[str], otherwise: str) -> list[tuple[str, str]]:
    # Moodle refuses a blank option, and takes @@ for the start of a file's address.
    labels = {each["key"]: each["label_html"].strip().replace("@", "&#64;") for each in field["options"]}
    return [(_RIGHT if key in right else otherwise, label or key) for key, label in labels.items()]


def _term(synonyms: Sequence[str], language: str) -> Box:
    chinese, english, *others = synonyms
    names = [english, chinese, *others] if language.lower().startswith("en") else synonyms
    # A bare * would match anything.
    return Box("SHORTANSWER", [(_RIGHT, each.replace("*", r"\*")) for each in dict.fromkeys(_spellings(names))])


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
