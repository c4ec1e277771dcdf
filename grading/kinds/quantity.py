"""Answers that are a number with a unit, and the words that a student puts around it."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace

from calc.numerals import round_figures
from calc.text import Text
from calc.units import Unit
from grading.messages import Message, Unreadable, say
from grading.reading.amounts import Amount, AmountReader, split_number_from_unit
from grading.reading.normalise import final_member
from grading.reading.numbers import DECIMAL
from grading.reading.senses import UNDECLARED, Convention, Sense, Signing, agreement, name_of
from grading.reading.unit_reader import fits, read_unit
from grading.reading.words import ARROW, Worded, take_words
from grading.verdict import Interpreter, WordedReading

# Float noise must not push an answer on the band's edge out of it.
_EDGE = 1e-14
_SAME_VALUE = 0.01
_NUMBER = rf"[-+]?(?:\d{{1,3}}(?:,\d{{3}})+(?:\.\d+)?|{DECIMAL})(?:e[-+]?\d+| ?[*x] ?10\^\(?-?\d+\)?)?"
_WITHOUT_WORDS = re.compile(r"-?[0-9]+(?:\.[0-9]+)? [A-WYZa-wyz]+(?:[*/][A-Za-z]+)?(?:\^[0-9])?")
_ONE_VALUE = re.compile(rf"{_NUMBER} ?(?:[^\d\s.*/^()+,-][^(),+]*(?:\^\(-?\d\))?)?")
_SAID_AGAIN = re.compile(
    r"(?P<first>.*?\d.*?)(?: ?\((?:=|即|約|约|~|或|or )? ?(?P<inside>(?!10\^|1/)[-+]?\.?\d(?:[^()]|\(-?\d+\))*)\)"
    r"|(?:,(?!\d)|,? ?(?:即|或| or )) ?(?P<after>[-+]?\.?\d[^=]*))"
)
_UNIT_AGAIN = re.compile(r"(.*\d ?[^\W\d].*?(?<![/*^ ])) ?\(([^\W\d](?:[^()]|\(-?\d\))*)\)")
_LOST_SUPERSCRIPT = re.compile(r"(?<![\d.])([1-9]\d{0,2}(?:\.\d+)? ?[*·xX] ?10)(-[1-9]\d?|[1-9]|1[0-2])(?![\d.^*/+)-])")


@dataclass(frozen=True)
class Quantity(Amount, WordedReading):
    other: "Quantity | None" = None  # a second usual reading of the same text
    passed_over: "Quantity | None" = None  # of a computed and a chosen value, where no part says which is meant

    @classmethod
    def of(cls, amount: Amount) -> "Quantity":
        return cls(amount.value, amount.unit, amount.figures, amount.unit_assumed)

    def negated(self) -> "Quantity":
        return replace(self, value=-self.value, other=self.other and self.other.negated())


@dataclass(frozen=True)
class QuantityReader:
    asked: Unit | None  # None takes the unit as spelt
    assume_unit: bool = False
    convention: Convention = UNDECLARED
    takes_chosen: bool = False  # of `31.3 mm，取 35 mm`, the second

    def read(self, text: str) -> Quantity:
        if _WITHOUT_WORDS.fullmatch(text) and len(text) < 40:  # as most answers are, which spares the search for words
            with suppress(Unreadable):
                if fits((plain := self._amount(text)).unit, self.asked or plain.unit):
                    return plain
        kind = self.asked.kind if self.asked else None
        worded = take_words(text, letters_are_senses=bool(kind and not kind.temperature and not kind.counted))
        self._find_chosen_after_arrow(worded)
        quantity = self._computed_or_chosen(worded) if worded.chosen else self._one_value(worded.value)
        quantity = replace(quantity, taken=(*quantity.taken, *worded.taken))
        return self._signed(quantity, worded, worded.sense) if worded.sense else quantity

    def _amount(self, text: str) -> Quantity:
        return Quantity.of(AmountReader(self.asked, self.assume_unit).read(text.replace(ARROW, "=")))

    def _one_value(self, text: str) -> Quantity:
        text = text.replace(ARROW, "=")
        if (again := _SAID_AGAIN.fullmatch(text)) and (twice := self._said_twice(again)):
            return twice
        if spelt_twice := _UNIT_AGAIN.fullmatch(text):  # 44.3 N/mm² (MPa)
            with suppress(Unreadable):
                first = self._amount(spelt_twice[1])
                other = read_unit(spelt_twice[2], self.asked)
                if fits(other, first.unit) and math.isclose(other.factor, first.unit.factor):
                    return first
        if _LOST_SUPERSCRIPT.match(last := final_member(text).lstrip("+- ")):
            raised = self._amount(text.replace(last, _LOST_SUPERSCRIPT.sub(r"\1^(\2)", last, count=1)))
            with suppress(Unreadable):
                plain = self._amount(text)
                return replace(plain, other=raised) if re.match(r"\d\d", last) else replace(raised, other=plain)
            return raised
        return self._amount(text)

    def _said_twice(self, again: re.Match[str]) -> Quantity | None:
        """`44.3 MPa (6.42 ksi)`. None if the text is something else, such as arithmetic."""
        second_text = again["inside"] or again["after"]
        try:
            if not (_ONE_VALUE.fullmatch(final_member(again["first"])) and _ONE_VALUE.fullmatch(second_text)):
                return None
            first = self._amount(again["first"])
        except Unreadable:
            return None
        second = AmountReader(self.asked, assume_unit=True).read(second_text)
        if first.unit_assumed or (again["after"] and first.unit == second.unit):
            return None
        is_rounded_up = self.takes_chosen and first.unit.may_be_omitted and first.value == math.ceil(second.value)
        if not (is_rounded_up or (fits(second.unit, first.unit) and _agree(first, second))):
            raise Unreadable("two_values", first=first.shown, second=second.shown)
        return replace(first, taken=(second.shown,))

    def _both(self, computed: str, chosen: str) -> tuple[Quantity, Quantity]:
        """Either may lean on the other for its unit."""
        texts = [final_member(text.replace(ARROW, "=")) for text in (computed, chosen)]
        units = [split_number_from_unit(text)[1] for text in texts]
        if self.asked and self.asked.may_be_omitted:
            units = ["", ""]
        first, second = (
            self._one_value(text if unit else f"{text} {max(units)}".strip())
            for text, unit in zip(texts, units, strict=True)
        )
        return first, second

    def _find_chosen_after_arrow(self, worded: Worded) -> None:
        """In `8.8 → 9 mm` the arrow rounds. Between two different things, it only says "so"."""
        before, arrow, after = worded.value.rpartition(ARROW)
        labels = [text.partition("=")[0].strip() for text in (before, after) if "=" in text]
        if not arrow or worded.chosen or ("=" in after and (len(labels) < 2 or labels[0] != labels[1])):
            return
        with suppress(Unreadable):
            computed, chosen = self._both(before, after)
            is_near = computed.si and 0.7 < chosen.si / computed.si < 1.6
            if computed.figures and fits(computed.unit, chosen.unit) and is_near:
                worded.value, worded.chosen = before, after

    def _computed_or_chosen(self, worded: Worded) -> Quantity:
        computed, chosen = self._both(worded.value, worded.chosen or "")
        meant, other = (chosen, computed) if self.takes_chosen else (computed, chosen)
        role = Text("計算值 {it}", "the computed {it}") if self.takes_chosen else Text("選用值 {it}", "the chosen {it}")
        passed_over = other if self.convention.is_assumed else None
        return replace(meant, taken=(role.fill(it=other.shown),), passed_over=passed_over)

    def _signed(self, quantity: Quantity, worded: Worded, sense: Sense) -> Quantity:
        has_plus = worded.value.rpartition("=")[2].strip().startswith("+")
        written = "-" if quantity.value < 0 else "+" * has_plus
        signing = self.convention.signing(sense, written, worded.is_sense_a_label)
        quantity = replace(quantity, sense=sense, signing=signing)
        turns_over = signing != Signing.UNMARKED and (signing == Signing.POSITIVE) == (quantity.value < 0)
        return quantity.negated() if turns_over else quantity


def _agree(first: Amount, second: Amount) -> bool:
    if math.isclose(first.si, second.si, rel_tol=_SAME_VALUE):
        return True
    return any(
        rough.figures and rough.figures > 1 and rough.value == round_figures(rough.unit.from_si(fine.si), rough.figures)
        for rough, fine in ((first, second), (second, first))
    )


@dataclass(frozen=True)
class QuantityKey(Interpreter):
    si: float
    unit: Unit
    band: float  # in SI, either side of the reference
    whole: bool = False
    three_figures_suffice: bool = False
    sense: Sense | None = None  # of a magnitude

    def as_meant(self, reading: Quantity) -> Quantity:
        if self.sense == "compression" and not reading.sense and reading.value < 0:  # The minus says "compression".
            reading = reading.negated()
        if reading.signing == Signing.EITHER and self.si > 0:
            reading = replace(reading.negated(), signing=Signing.UNMARKED)
        if reading.sense and self.sense and not agreement(reading.sense, self.sense):
            reading = replace(reading, signing=Signing.UNMARKED)
        if self.fault(reading) is None:
            return reading
        if reading.other and self.fault(reading.other) is None:
            return replace(reading, value=reading.other.value, figures=reading.other.figures)
        if reading.passed_over and self.fault(reading.passed_over) is None:
            raise Unreadable("two_values", first=reading.shown, second=reading.passed_over.shown)
        if reading.sense and reading.signing == Signing.UNMARKED and self.fault(reading.negated()) is None:
            raise Unreadable("sign_needed", word=name_of(reading.sense))
        return reading

    def fault(self, reading: Quantity) -> Message | None:
        if fault := self._fault_of_value(reading):
            return fault
        return say("wrong_sense") if reading.sense and agreement(reading.sense, self.sense) < 0 else None

    def _fault_of_value(self, reading: Quantity) -> Message | None:
        if not fits(reading.unit, self.unit):
            return say("wrong_kind", unit=reading.unit.shown or "1")
        if abs(reading.si - self.si) <= self.band + _EDGE * max(abs(self.si), self.band):
            return None
        if self.whole:
            count = reading.si / self.unit.factor
            return say("wrong_value" if not math.isfinite(count) or math.isclose(count, round(count)) else "not_whole")
        if self.three_figures_suffice and self._rounds_to(reading, 3):
            return None
        if reading.figures and reading.figures < 3 and self._rounds_to(reading, reading.figures):
            return say("rounding")
        return say("wrong_value")

    def _rounds_to(self, reading: Quantity, figures: int) -> bool:
        return math.isclose(reading.value, round_figures(reading.unit.from_si(self.si), figures), rel_tol=1e-12)
