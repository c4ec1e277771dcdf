"""Read the number in a quantity: grouped digits, powers of ten, 萬 and 億, fractions and arithmetic."""

import re
from decimal import Decimal
from typing import NamedTuple

from calc.errors import Undefined
from calc.evaluate import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, Values, compile_tree, value_of
from calc.tree import PI, Node, walk
from grading.messages import Unreadable, either
from grading.reading.lexer import Vocabulary
from grading.reading.parser import parse_formula

DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)"
_NO_SYMBOLS = Vocabulary(())


class Number(NamedTuple):
    value: float
    figures: int | None = None  # significant figures, where one plain number was typed
    is_angle: bool = False  # an inverse trigonometric function gave it, in radians


_GROUPED = re.compile(r"(?<![\d.^])(?<!\d[, ])[1-9]\d{0,2}(?P<gap>[, '])\d{3}(?:(?P=gap)\d{3})*(?![\d/⁄])", re.ASCII)
_GROUPED_DECIMALS = re.compile(r"(?<=\.\d{3})(?: \d{3})*(?: \d{1,3})(?![\d.^/⁄])", re.ASCII)
_TIMES_TEN = re.compile(r"(?<=[\d.]) (?=10\^)", re.ASCII)
_SPACED_EXPONENT = re.compile(r"(?<=[\d.]) ?[eE] ?([-+]?) ?(?=\d)", re.ASCII)
_SPOKEN_POWER = re.compile(r"的? ?([-負负]?)(\d+) ?次方", re.ASCII)
_MIXED = re.compile(r"(?<![\d.^/*])(\d+)(?: | ?又 ?)(\d+)/(\d+)(?![\d.])", re.ASCII)
_SPOKEN_FRACTION = re.compile(r"(\d+)分之(\d+)", re.ASCII)
_MAGNITUDES = {"十": 10, "百": 100, "千": 1000, "萬": 10**4, "万": 10**4, "億": 10**8, "亿": 10**8}
# In 千瓦 and 千米² the character is a prefix of the unit.
_MAGNITUDE = r"(?:[十百千]?[萬万億亿]|[十百千](?![米克瓦牛帕焦卡赫]))"
_NOT_IN_EXPONENT = r"(?<![\d.^eE])(?<![eE^][-+(])(?<!\^\([-+])"
_WITH_MAGNITUDES = re.compile(rf"{_NOT_IN_EXPONENT}(?:{DECIMAL} ?{_MAGNITUDE}+零?)+(?:\d+(?:\.\d+)?)?", re.ASCII)


def _spell_out_magnitudes(match: re.Match[str]) -> str:
    total = section = digits = Decimal(0)
    pieces = re.findall(rf"{DECIMAL}|\S", match[0])
    for piece in pieces:
        size = _MAGNITUDES.get(piece)
        if size is None:
            digits = Decimal(piece.replace("零", "0"))
        elif size < 10**4:
            section, digits = section + digits * size, Decimal(0)
        elif total and not section and not digits:  # 萬億
            total *= size
        else:
            total, section, digits = total + (section + digits) * size, Decimal(0), Decimal(0)
    # Spoken, 3萬5 is 35000; written, it could be 30005.
    if digits and pieces[-2] in _MAGNITUDES and 10 ** len(pieces[-1]) < _MAGNITUDES[pieces[-2]]:
        raise Unreadable("bad_number", found=match[0])
    return format((total + section + digits).normalize(), "f") + " "


def plain_digits(text: str) -> str:
    """Rewrite each spelling of a number as digits and arithmetic."""
    if not text.isascii():
        text = _SPOKEN_POWER.sub(lambda m: f"^({'-' if m[1] else ''}{m[2]})", text)
        text = _SPOKEN_FRACTION.sub(r"(\2/\1)", text)
        text = (
            re.sub(r"^(?:[負负]|一(?=[0-9]))", "-", text).replace("乘以", "*").replace("除以", "/").replace("乘", "*")
        )
    text = _GROUPED.sub(lambda m: m[0].replace(m["gap"], ""), text)
    text = _GROUPED_DECIMALS.sub(lambda m: m[0].replace(" ", ""), text)
    if not text.isascii():
        text = _WITH_MAGNITUDES.sub(_spell_out_magnitudes, text)
    text = _SPACED_EXPONENT.sub(r"e\1", _TIMES_TEN.sub("*", text))
    return _MIXED.sub(r"(\1+\2/\3)", text)


_PLAIN = re.compile(rf"([-+]?) ?({DECIMAL})(?:e([-+]?[0-9]+)| ?[*·xX] ?10\^\(?([-+]?[0-9]+)\)?)?")
_RANGE = re.compile(rf"({DECIMAL}) ?- ?({DECIMAL})")
_RAISED_POINT = re.compile(r"([0-9]+)·([0-9]+)")
_HYPHENATED_FRACTION = re.compile(r"([0-9]+)-([0-9]+/[0-9]+)")


def read_number(text: str) -> Number:
    plain = _PLAIN.fullmatch(text)
    if plain and text.count("(") == text.count(")"):
        value = float(f"{plain[1]}{plain[2]}e{plain[3] or plain[4] or 0}")
        if abs(value) == float("inf"):
            raise Unreadable("undefined")
        return Number(value, _figures(plain[2]))
    _refuse_ambiguous(text)
    node = parse_formula(text, _NO_SYMBOLS)
    return Number(arithmetic(node, {}), is_angle=node.op in INVERSE_TRIGONOMETRIC)


def _figures(digits: str) -> int:
    significant = digits.replace(".", "").lstrip("0")
    # The zeros that end a whole number may only hold the place.
    return len(significant) if "." in digits else max(len(significant.rstrip("0")), min(len(significant), 2))


def _refuse_ambiguous(text: str) -> None:
    if (span := _RANGE.fullmatch(text)) and float(span[1]) < float(span[2]):
        raise Unreadable("hedged", found=text)
    if point := _RAISED_POINT.fullmatch(text):
        raise Unreadable("ambiguous", found=text, options=either(f"{point[1]}.{point[2]}", f"{point[1]}*{point[2]}"))
    if mixed := _HYPHENATED_FRACTION.fullmatch(text):
        raise Unreadable("ambiguous", found=text, options=either(f"{mixed[1]} {mixed[2]}", f"{mixed[1]} - {mixed[2]}"))


def arithmetic(node: Node, values: Values) -> float:
    for call in walk(node):
        # A degree sign brings in pi too, so an angle with neither could be in either unit.
        if call.op in TRIGONOMETRIC and not any(
            inner == PI or inner.op in (*INVERSE_TRIGONOMETRIC, "name") for inner in walk(call)
        ):
            raise Unreadable("angle_unit")
    try:
        return float(value_of(compile_tree(node), values))
    except Undefined:
        raise Unreadable("undefined") from None
