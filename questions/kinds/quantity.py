"""A number with a unit, accepted within a band."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from calc.errors import CalcError
from calc.evaluate import settle
from calc.numerals import WORKING_FIGURES, last_place, printed_number, round_figures
from calc.printing import latex_quantity
from calc.text import Text
from grading.kinds.quantity import Quantity, QuantityKey, QuantityReader
from grading.messages import Unreadable
from grading.reading.unit_reader import fits
from grading.standalone import DEFAULT_BAND
from questions.format.schema import PartSpec, StepSpec
from questions.format.scope import Scope
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind, Followed, Render, Solved, latex_result
from questions.kinds.forms import (
    Entry,
    ExportBox,
    KeyJson,
    NumberBox,
    Result,
)

WIDEST_BAND = 0.05
_LEAST_KELVINS = 1.0  # 1 % of a temperature near 0 °C would refuse someone who adds 273

_BANDS = {
    "default": Text("容許誤差 ±{share}%（{low} 至 {high}）", "Accepted within ±{share}% ({low} to {high})"),
    "author": Text("容許範圍 {low} 至 {high}（由出題者設定）", "Accepted from {low} to {high}, as the author set"),
    "rounding": Text(
        "容許誤差 ±{share}%（{low} 至 {high}）；已放寬，以涵蓋每步取三位有效數字的誤差",
        "Accepted within ±{share}% ({low} to {high}), widened to cover three-figure working",
    ),
    "temperature": Text("容許範圍 {low} 至 {high}", "Accepted from {low} to {high}"),
    "exact": Text("整數，須完全相符", "A whole number; it must be exact"),
}


class Band(NamedTuple):
    width: float  # in SI, either side of the reference
    origin: Literal["default", "rounding", "temperature", "author", "exact"]


class QuantityAnswer(AnswerKind):
    name = "quantity"
    has_symbol = True

    is_chosen = False  # It is a size picked from a series, and not the size computed.
    _relative_band: float | None = None
    _absolute_band: float | None = None  # in SI

    @classmethod
    def is_declared_by(cls, variable: Variable, spec: StepSpec, scope: Scope) -> bool:
        return spec.is_computed and variable.options is None and variable.name not in scope.symbolic

    def asked_as(self, part: PartSpec) -> None:
        super().asked_as(part)
        is_rounded = self.spec.whole or bool(re.search(r"\b(?:ceil|floor)\(", self.spec.formula or ""))
        self.is_chosen = is_rounded if part.chosen is None else part.chosen

    def set_band(self, text: str) -> None:
        if self.spec.whole:
            super().set_band(text)
        is_relative, unit = text.endswith("%"), replace(self.variable.unit, zero=None)
        try:
            band = QuantityReader(None if is_relative else unit).read(text)
        except Unreadable as unreadable:
            raise CalcError(unreadable.message.text) from None
        if band.si <= 0 or not (is_relative or fits(band.unit, unit)):
            raise CalcError(
                Text(
                    "容許誤差是正的百分比，或與答案同類單位的量",
                    "a band is a positive percentage, or an amount in the part's unit",
                )
            )
        self._relative_band, self._absolute_band = (band.si, None) if is_relative else (None, band.si)

    def band(self, solved: Solved) -> Band:
        size = abs(solved.values[self.step])
        if self.spec.whole:
            return Band(1e-9 * size, "exact")
        if self._relative_band or self._absolute_band:
            return Band(self._absolute_band or (self._relative_band or 0) * size, "author")
        spread = solved.spread[self.step]
        if self.variable.unit.is_absolute and spread <= WIDEST_BAND * size:
            in_celsius = max(DEFAULT_BAND * abs(size - 273.15), _LEAST_KELVINS)
            return Band(math.ceil(settle(10 * max(spread, min(DEFAULT_BAND * size, in_celsius)))) / 10, "temperature")
        if spread <= DEFAULT_BAND * size or not size or math.isinf(spread):
            return Band(DEFAULT_BAND * size, "default")
        # Rounded up to a tenth of a percent, so that the stated band is the real one.
        return Band(math.ceil(settle(1000 * spread / size)) * size / 1000, "rounding")

    def objection(self, solved: Solved) -> Text | None:
        if unstable := super().objection(solved):
            return unstable
        band, value, spread = self.band(solved), solved.values[self.step], solved.spread[self.step]
        if self.sense and value < 0:
            return Text(
                "寫了 sense 的答案是大小，不能是負的", "an answer with a sense is a magnitude, and cannot be negative"
            )
        if band.origin == "exact":
            count = self.variable.unit.from_si(value)
            if not math.isclose(count, round(count), abs_tol=1e-9) or spread >= 0.5:
                return Text(
                    "答案不是整數，或每步取三位有效數字後會改變",
                    "the answer is not a whole number that survives three-figure working",
                )
        elif not band.width:
            return Text("答案是零，需要用 band 給絕對的容許誤差", "the answer is zero, which needs an absolute band")
        elif band.origin == "author" and solved.seed is not None and spread > band.width:
            return Text("每步取三位有效數字會超出容許誤差", "three-figure working falls outside the band")
        elif band.origin == "rounding" and band.width > WIDEST_BAND * abs(value) * (1 + 1e-9):
            return Text(
                f"每步取三位有效數字的誤差超過 {WIDEST_BAND:.0%}",
                f"three-figure working needs a band over {WIDEST_BAND:.0%}",
            )
        return None

    def would_pass(self, values: Sequence[Any], solved: Solved) -> bool:
        return bool(abs(values[0] - solved.values[self.step]) <= self.band(solved).width)

    def agrees_with(self, known: Quantity, solved: Solved) -> bool:
        """To the figures given: the band is for students, and would hide a wrong key.

        A source's third or later figure may be one out, from its own rounding. Fewer figures must be rounded rightly.
        """
        figures = known.figures or 9
        digit = last_place(known.value, figures) * known.unit.factor * (1 if figures >= WORKING_FIGURES else 0.5)
        return self._key(settle(solved.values[self.step]), digit).fault(known) is None

    def reader(self, assume_unit: bool = False) -> QuantityReader:
        return QuantityReader(self.variable.unit, assume_unit, self.convention, self.is_chosen or self.spec.whole)

    def _key(self, value: float, band: float) -> QuantityKey:
        return QuantityKey(
            value, self.variable.unit, band, self.spec.whole, three_figures_suffice=True, sense=self.sense
        )

    def key_for(self, values: Sequence[Any], solved: Solved) -> QuantityKey:
        return self._key(values[0], self.band(solved).width)

    def key_following(self, followed: Followed, solved: Solved) -> QuantityKey | None:
        value, reference, band, unit = (
            followed.values[0],
            solved.values[self.step],
            self.band(solved),
            self.variable.unit,
        )
        if not value:
            return None
        width = band.width * abs(value / reference) if reference else band.width
        if band.origin == "exact":
            return self._key(value, width)
        if followed.is_close:
            # It may lie near the key, and a whole band around it would just widen the key's band.
            width = max(width / 4, last_place(unit.from_si(value), 3) * unit.factor / 2)
        return self._key(value, max(width, min(1.1 * abs(followed.rounded() - value), WIDEST_BAND * abs(value))))

    def values_in(self, reading: Quantity, is_right: bool, solved: Solved) -> dict[str, list[Any]]:
        """A wrong zero gives none, since it would make the rest trivial."""
        vanishes = abs(reading.si) <= 1e-12 * abs(solved.values[self.step])
        if not fits(reading.unit, self.variable.unit) or (vanishes and not is_right):
            return {}
        return {self.step: [reading.si] * len(solved.points)}

    def entry(self, solved: Solved, render: Render) -> Entry:
        unit = self.variable.unit
        return super().entry(solved, render) | {"needs_unit": not unit.may_be_omitted or str(unit) == "%"}

    def key_json(self, solved: Solved) -> KeyJson:
        unit, band = self.variable.unit, self.band(solved)
        value = settle(unit.from_si(solved.values[self.step]))
        if band.origin == "exact":
            return {"value": round(value), "unit": str(unit), "band": 0}
        return {"value": value, "unit": str(unit), "band": settle(band.width / unit.factor)}

    def typed_key(self, solved: Solved) -> str:
        return "{value} {unit}".format(**self.key_json(solved)).strip()

    def result(self, solved: Solved, render: Render) -> Result:
        return latex_result(latex_quantity(solved.values[self.step], self.variable.unit))

    def band_text(self, solved: Solved) -> Text:
        band, value, unit = self.band(solved), solved.values[self.step], self.variable.unit
        low, high = (printed_number(unit.from_si(value + side * band.width)) for side in (-1, 1))
        share = printed_number(100 * band.width / abs(value), 3) if value else ""
        gap = "" if unit.shown in ("", "°") else " "
        return _BANDS[band.origin].fill(share=share, low=low, high=f"{high}{gap}{unit.shown}")

    def export_loss(self) -> None:
        return None

    def export_boxes(self, solved: Solved, entry: Entry, language: str) -> Sequence[ExportBox]:
        key = self.key_json(solved)
        value, band, rounded = key["value"], key["band"], round_figures(key["value"], WORKING_FIGURES)
        # No band is a whole number, which must be exact.
        to_three_figures = [(rounded, 0.0)] if band and abs(rounded - value) > band else []
        return [NumberBox([(value, band), *to_three_figures], self.variable.latex, self.variable.unit.shown)]
