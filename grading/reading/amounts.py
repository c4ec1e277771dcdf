"""Read a number with its unit, once the words around it are gone."""

import math
import re
from dataclasses import dataclass, replace
from itertools import pairwise

from calc.dimensions import Dimension, dimension_of, require_same
from calc.errors import CalcError
from calc.numerals import plain_number
from calc.printing import latex_quantity
from calc.text import Text
from calc.units import PURE, Kind, Unit, parse_unit
from grading.messages import Unreadable
from grading.reading.lexer import FUNCTION_SPELLINGS, Vocabulary
from grading.reading.normalise import final_member
from grading.reading.numbers import DECIMAL, arithmetic, plain_digits, read_number
from grading.reading.parser import parse_formula
from grading.reading.unit_names import COUNTER, MULTIPLES
from grading.reading.unit_reader import fits, read_unit


@dataclass(frozen=True)
class Amount:
    value: float
    unit: Unit
    figures: int | None = None
    unit_assumed: bool = False

    @property
    def si(self) -> float:
        return self.unit.to_si(self.value)

    @property
    def shown(self) -> Text:
        unit = self.unit.shown
        text = plain_number(self.value, self._figures_shown) + ("" if unit in ("", "°", "%") else " ") + unit
        return Text(text, text)

    @property
    def latex(self) -> str:
        return latex_quantity(self.si, self.unit, self._figures_shown)

    @property
    def _figures_shown(self) -> int:
        return min(max(self.figures or 0, 6), 12)


_FUNCTION = "|".join(sorted(map(re.escape, FUNCTION_SPELLINGS.keys() - {"sec", "min"}), key=len, reverse=True))
# All that can belong to the number; the unit starts where this stops.
_NUMBER_PART = re.compile(
    rf"""(?: [0-9.]+(?:e[-+]?[0-9]+)? | [-+*/^,·⁄|()\[\]π ]
       | (?i:pi|{_FUNCTION})(?![a-z]) | e(?![a-z]) | (?:sec|min)(?=\()
       | [xX](?=[ ]?[-0-9(.π√ps])                                      # as a times sign
       | °(?=[ ]?[)*/+][ ]?(?:[^a-zA-Z每秒分]|$|sin|cos|tan))          # inside arithmetic, not the unit
       )*""",
    re.VERBOSE,
)
_UNIT_LEAD = re.compile(r"(?:[ (\[*·]|(?:(?<=[0-9)] )1|(?<=\()1)?/)*$")
_PART_LABEL = re.compile(r"^\([a-h]\) ?|^[φΦ∅⌀Øø] ?(?=[0-9])")
_RATE_FIRST = re.compile(r"每(秒鐘?|秒钟|分鐘?|分钟|小時|小时) ?(.+)")
_RATIO = re.compile(rf"({DECIMAL}) ?: ?({DECIMAL})")
_COMPOUND_PIECE = re.compile(rf"({DECIMAL}) ?([^\d\s.-]+)[ -]?")
_COMPOUND = re.compile(rf"(-?) ?((?:[0-9]+ ?[^\d\s.*/^()+,-]+[ -]?){{1,2}}{DECIMAL} ?[^\d\s.*/^()+,-]+)")
_COMPOUND_FAMILIES = (("deg", "arcmin", "arcsec"), ("h", "min", "s"), ("ft", "in"), ("m", "cm", "mm"))
_MAY_BE_ARITHMETIC = ("unknown_unit", "no_number", "brackets", "unfinished")
_LETTERS = r"[A-Za-zμ°]+(?:\^\(-?\d\)|\^-?\d|\d(?![\d.]))?"
_OPERAND = re.compile(
    rf"(?<![\d.^])({DECIMAL}(?:e[-+]?\d+)?) ?\*? ?(?!(?:e|x|pi|{_FUNCTION})\b)({_LETTERS}(?:[*·./-]{_LETTERS})*)",
    re.ASCII,
)


@dataclass(frozen=True)
class AmountReader:
    asked: Unit | None  # None takes the unit as spelt
    assume_unit: bool = False

    def read(self, text: str) -> Amount:
        """`text` is already normalised."""
        text = _PART_LABEL.sub("", final_member(text))
        if rate := _RATE_FIRST.fullmatch(text):
            text = f"{rate[2]}/{rate[1]}"
        if ratio := _RATIO.fullmatch(text):
            text = f"{ratio[1]}/{ratio[2]}"
        text = plain_digits(text).strip()
        try:
            quantity = self._number_then_unit(text)
        except Unreadable as unreadable:
            if unreadable.message.code not in _MAY_BE_ARITHMETIC or not (other := self._with_several_units(text)):
                raise
            quantity = other
        if self.asked and self.asked.is_absolute:
            quantity = replace(quantity, unit=quantity.unit.absolute)
        if not math.isfinite(quantity.si):
            raise Unreadable("undefined")
        return quantity

    def _number_then_unit(self, text: str) -> Amount:
        digits, unit_text = split_number_from_unit(text)
        if not digits:
            raise Unreadable("no_number")
        if self.asked and (multiple := MULTIPLES.get(unit_text.strip("()").lower())):
            size, unit = multiple[0], parse_unit(multiple[1])
            if fits(unit, self.asked) or (unit.may_be_omitted and self.asked.may_be_omitted and self.asked.powers):
                number = read_number(digits)
                return Amount(number.value * size, self.asked if unit.may_be_omitted else unit, number.figures)
        if not unit_text or (self.asked and self.asked.may_be_omitted and COUNTER.fullmatch(unit_text)):
            number = read_number(digits)
            return self._without_unit(number.value, number.figures)
        unit = read_unit(unit_text, self.asked)
        number = read_number(digits)
        if number.is_angle and unit.kind == Kind(angle=1):  # atan(0.12) deg is that angle, in degrees
            return Amount(number.value / unit.factor, unit)
        if (
            unit.kind == Kind(angle=1)
            and unit.factor != 1
            and re.search(r"(?:a|arc)(?:sin|cos|tan)|[ns]\^\(?-1", digits)
        ):
            raise Unreadable("angle_unit")
        return Amount(number.value, unit, number.figures)

    def _without_unit(self, value: float, figures: int | None) -> Amount:
        asked = self.asked or PURE
        # Where a percentage is asked, 85 is far likelier a lost % sign than 8500 %.
        if asked.may_be_omitted and not (asked.factor == 0.01 and abs(value) > 1):
            return Amount(value, PURE if asked.kind == Kind() else asked, figures)
        if not self.assume_unit:
            raise Unreadable("missing_unit")
        return Amount(value, asked, figures, unit_assumed=True)

    def _with_several_units(self, text: str) -> Amount | None:
        pieces = _COMPOUND.fullmatch(text)
        if pieces and (compound := _compound(pieces[2], -1 if pieces[1] else 1)):
            return compound
        # In arithmetic, 20 °C could be a temperature or a rise.
        operands = len(_OPERAND.findall(text))
        if self.asked is None or self.asked.is_absolute or not operands:
            return None
        try:
            return _arithmetic_with_units(text, self.asked)
        except Unreadable:
            if operands > 1:
                raise
            return None  # With one unit, the first complaint says more.


def split_number_from_unit(text: str) -> tuple[str, str]:
    match = _NUMBER_PART.match(text)
    end = match.end() if match else 0
    if end == len(text):
        return text, ""
    lead = _UNIT_LEAD.search(text, 0, end)
    cut = lead.start() if lead else end
    digits, unit = text[:cut], text[cut:].strip()
    if digits.startswith("(") and unit.endswith(")") and digits.count("(") > digits.count(")"):  # (40 MPa)
        digits, unit = digits[1:], unit[:-1]
    return digits.strip(), re.sub(r"^(\(?)1/", r"\1/", unit)


def _compound(text: str, sign: int) -> Amount | None:
    """6°56', 1 h 30 min or 5 ft 6 in."""
    pieces = _COMPOUND_PIECE.findall(text)
    for family in _COMPOUND_FAMILIES:
        try:
            read = [Amount(float(digits), read_unit(word, parse_unit(family[0]))) for digits, word in pieces]
        except Unreadable:
            continue
        descending = all(a.unit.factor > max(b.unit.factor, b.si) for a, b in pairwise(read))
        if descending and all(str(piece.unit) in family for piece in read):
            return Amount(sign * sum(piece.si for piece in read) / read[0].unit.factor, read[0].unit)
    return None


def _arithmetic_with_units(text: str, asked: Unit) -> Amount:
    """400 N / 2 mm²."""
    operands: dict[str, Amount] = {}

    def stand_in(match: re.Match[str]) -> str:
        name = chr(0xE000 + len(operands))  # Private-use characters are no part of any real answer.
        operands[name] = Amount(float(match[1]), read_unit(match[2], None))
        return name

    outline = _OPERAND.sub(stand_in, text)
    if re.search("[\ue000-\uf8ff] ?[\ue000-\uf8ff0-9]|[0-9] [\ue000-\uf8ff]", outline):
        raise Unreadable("two_numbers", found=_OPERAND.findall(text)[-1][0])
    if len(operands) == 2 and re.fullmatch(". ?- ?.", outline) and operands["\ue000"].si < operands["\ue001"].si:
        raise Unreadable("hedged", found=text)
    try:
        node = parse_formula(outline, Vocabulary(operands))
        require_same(
            dimension_of(node, {n: q.unit for n, q in operands.items()}),
            Dimension.of(asked),
            Text("答案", "the answer"),
        )
    except (CalcError, Unreadable):
        raise Unreadable("mixed_units") from None
    return Amount(arithmetic(node, {n: q.si for n, q in operands.items()}) / asked.factor, asked)
