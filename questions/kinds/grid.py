"""The grid that points and diagrams are drawn on. Answers snap to it, and half a grid step is the band."""

import math
from typing import Annotated

from django.utils.safestring import mark_safe
from pydantic import Field

from calc.errors import CalcError
from calc.evaluate import Values, compile_tree, settle, value_of
from calc.numerals import plain_number
from calc.text import Text
from calc.tree import Node, names_in
from questions.figures.canvas import Box, Canvas
from questions.figures.plots import Plot
from questions.format.fields import Amount
from questions.format.schema import VariableSpec
from questions.format.scope import Scope
from questions.kinds.base import Render
from questions.kinds.forms import (
    Entry,
    GridAxis,
    NumberBox,
)

BOX = Box(0, 0, 300, 220)
_MOST_GRID_STEPS = 24  # A finger cannot hit finer ones.
HALF_A_STEP = Text("容許誤差為半個格距", "Accepted within half a grid step")
TYPE_INSTEAD = Text(
    "不必作圖，請在下方填入數值；容許誤差為半個格距。",
    "Type the values below instead of drawing; each may be half a grid step off.",
)


class AxisSpec(VariableSpec):
    tex: str
    low: str = Field("0", alias="from")
    high: str = Field(alias="to")
    step: Annotated[Amount, Field(gt=0)]


def from_givens(node: Node, scope: Scope) -> Node:
    if not scope.public.issuperset(names_in(node)):
        raise CalcError(
            Text(
                "座標軸與長度只能用已知條件，否則會洩漏答案",
                "an axis or a length may use only givens, or it would give the answer away",
            )
        )
    return node


class Axis:
    def __init__(self, spec: AxisSpec, scope: Scope) -> None:
        self.variable = scope.describe("", spec)
        self.step = float(spec.step)
        self._ends = [
            compile_tree(from_givens(scope.amount(end, self.variable), scope)) for end in (spec.low, spec.high)
        ]
        self.title = f"${spec.tex}$" + (f" ({self.variable.unit.shown})" if spec.unit else "")

    def shown(self, si_value: float) -> float:
        return float(settle(self.variable.unit.from_si(si_value))) + 0.0

    def ticks(self, values: Values) -> list[float]:
        low, high = (settle(self.shown(value_of(end, values)) / self.step) for end in self._ends)
        first, last = min(0, math.floor(low)), max(0, math.ceil(high))
        if not 2 <= last - first <= _MOST_GRID_STEPS:
            raise CalcError(
                Text(f"座標軸要有 2 至 {_MOST_GRID_STEPS} 格", f"an axis needs from 2 to {_MOST_GRID_STEPS} grid steps")
            )
        return [settle(index * self.step) for index in range(first, last + 1)]

    def to_json(self, values: Values) -> GridAxis:
        ticks = self.ticks(values)
        return {
            "latex": self.variable.latex,
            "unit": self.variable.unit.shown,
            "from": ticks[0],
            "to": ticks[-1],
            "step": self.step,
        }

    def export_box(self, value: float, label_html: str) -> NumberBox:
        return NumberBox([(value, self.step / 2)], self.variable.latex, self.variable.unit.shown, label_html)

    def numbered(self, values: Values, most: int) -> list[float]:
        ticks = self.ticks(values)
        every = next(n for n in (1, 2, 4, 5) if len(ticks) <= most * n)
        return [tick for tick in ticks if round(tick / self.step) % every == 0]


def gridded(canvas: Canvas, xs: list[float], y_axis: Axis, values: Values) -> Plot:
    ys = y_axis.ticks(values)
    plot = Plot(canvas, BOX, xs, ys)
    for x in xs:
        canvas.line(plot.at(x, ys[0]), plot.at(x, ys[-1]), stroke="grid")
    for y in ys:
        canvas.line(plot.at(xs[0], y), plot.at(xs[-1], y), stroke="grid")
    for y in y_axis.numbered(values, 11):
        canvas.text((BOX.left - 6, plot.at(0, y)[1]), plain_number(y), "end", size=13)
    return plot


def grid_svg(canvas: Canvas, render: Render) -> str:
    return mark_safe(canvas.to_svg(render(Text("座標圖", "The plot"))))


def item_labels(entry: Entry) -> list[str]:
    return [item["label_html"] for item in entry["plot"]["items"]] if entry["plot"] else []
