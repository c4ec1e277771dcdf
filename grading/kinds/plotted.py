"""Answers made on a plot: points, or the levels of a stepwise diagram. Both are numbers in the axes' units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

from calc.numerals import plain_number
from calc.text import Text
from grading.messages import Message, Unreadable, say
from grading.reading.normalise import normalise
from grading.reading.numbers import read_number
from grading.verdict import PartlyRight

Group = tuple[float, ...]  # the two coordinates of a point, or one level


@dataclass(frozen=True)
class Plotted:
    groups: tuple[Group, ...]
    latex: None = None

    @property
    def shown(self) -> Text:
        joined = [", ".join(map(plain_number, group)) for group in self.groups]
        text = "; ".join(f"({each})" if "," in each else each for each in joined)
        return Text(text, text)


@dataclass(frozen=True)
class PlottedReader:
    count: int
    group_size: int

    def read(self, text: str) -> Plotted:
        pieces = [piece.strip() for piece in re.split(r"[;,()\[\]]", normalise(text)) if piece.strip()]
        size = self.group_size
        if len(pieces) != self.count * size:
            raise Unreadable("point_count" if size == 2 else "level_count", count=self.count)
        numbers = [read_number(piece.replace("×", "*")).value for piece in pieces]
        return Plotted(tuple(tuple(numbers[start : start + size]) for start in range(0, len(numbers), size)))


@dataclass(frozen=True)
class PlottedKey(PartlyRight):
    groups: Sequence[Group]
    bands: Group  # for each axis
    in_any_order: bool

    def _count_right(self, reading: Plotted) -> int:
        orders = permutations(reading.groups) if self.in_any_order else [reading.groups]
        return max(sum(map(self._is_near, order, self.groups)) for order in orders)

    def credit(self, reading: Plotted) -> float:
        """A wrong piece costs a quarter of a right one, which cancels guesses that hit one time in five."""
        right, count = self._count_right(reading), len(self.groups)
        return max(0.0, (right - (count - right) / 4) / count)

    def fault(self, reading: Plotted) -> Message | None:
        right = self._count_right(reading)
        if right == len(self.groups):
            return None
        mirrored = [tuple(-value for value in group) for group in reading.groups]
        if not self.in_any_order and all(map(self._is_near, mirrored, self.groups)):
            return say("mirrored")
        return say("wrong_plot", right=right, count=len(self.groups))

    def _is_near(self, found: Group, wanted: Group) -> bool:
        return all(abs(a - b) <= band * (1 + 1e-9) for a, b, band in zip(found, wanted, self.bands, strict=True))
