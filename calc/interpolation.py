"""Linear interpolation in one column of a table, by another."""

import json
import math
from bisect import bisect_right
from dataclasses import asdict, dataclass, field
from functools import lru_cache
from typing import Literal

from calc.tree import Node
from calc.units import Unit, parse_unit

# All but the first are slips.
Way = Literal["linear", "row_below", "row_above", "from_far_end"]


@dataclass(frozen=True)
class Column:
    name: str
    latex: str
    spelling: str  # of its unit
    is_absolute: bool
    values: list[float]  # in SI

    @property
    def unit(self) -> Unit:
        return parse_unit(self.spelling).absolute if self.is_absolute else parse_unit(self.spelling)


@dataclass(frozen=True)
class Lookup:
    by: Column  # rising
    wanted: Column
    alike: list[Column] = field(default_factory=list)  # the columns that could be read by mistake
    way: Way = "linear"

    def of(self, argument: Node) -> Node:
        """The table travels inside the node, so that a tree needs nothing beside it to be evaluated."""
        return Node("lookup", (argument,), json.dumps(asdict(self)))

    def rows_around(self, x: float) -> tuple[int, int]:
        """The same row twice where `x` is in the table."""
        xs = self.by.values
        for row, listed in enumerate(xs):
            if math.isclose(x, listed, rel_tol=1e-11):
                return row, row
        if not xs[0] < x < xs[-1]:
            raise LookupError(self.by.name)
        above = bisect_right(xs, x)
        return above - 1, above

    def __call__(self, x: float) -> float:
        (below, above), xs, ys = self.rows_around(x), self.by.values, self.wanted.values
        share = (x - xs[below]) / (xs[above] - xs[below]) if below != above else 0.0
        share = {"linear": share, "row_below": 0.0, "row_above": 1.0, "from_far_end": 1 - share}[self.way]
        return ys[below] + share * (ys[above] - ys[below])


@lru_cache(maxsize=1024)
def lookup_in(node: Node) -> Lookup:
    held = json.loads(node.text)
    return Lookup(
        Column(**held["by"]), Column(**held["wanted"]), [Column(**each) for each in held["alike"]], held["way"]
    )
