"""Place points on a plot, or draw a stepwise diagram. Both snap to a grid, and half a grid step is the band."""

import math
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Any

from django.utils.html import escape
from django.utils.safestring import mark_safe

from calc.errors import CalcError
from calc.evaluate import Values, compile_tree, settle, value_of
from calc.numerals import plain_number
from calc.text import Text
from calc.tree import Node, names_in
from grading.kinds.plotted import Group, Plotted, PlottedKey, PlottedReader
from questions.figures.annotation import beside, near
from questions.figures.canvas import Box, Canvas
from questions.figures.plots import Plot
from questions.format.schema import AxisSpec, DiagramSpec, PointsSpec
from questions.format.scope import Scope
from questions.format.source import Place
from questions.kinds.base import Composite, Render

BOX = Box(0, 0, 300, 220)
_MOST_GRID_STEPS = 24  # A finger cannot hit finer ones.


def _from_givens(node: Node, scope: Scope) -> Node:
    if not scope.public.issuperset(names_in(node)):
        raise CalcError("an axis or a length may use only givens, or it would give the answer away")
    return node


class _Axis:
    def __init__(self, spec: AxisSpec, scope: Scope) -> None:
        self.variable = scope.describe("", spec)
        self.step = float(spec.step)
        self._ends = [
            compile_tree(_from_givens(scope.amount(end, self.variable), scope)) for end in (spec.low, spec.high)
        ]
        self.title = f"${spec.tex}$" + (f" ({self.variable.unit.shown})" if spec.unit else "")

    def shown(self, si_value: float) -> float:
        return float(settle(si_value / self.variable.unit.factor)) + 0.0

    def ticks(self, values: Values) -> list[float]:
        low, high = (settle(self.shown(value_of(end, values)) / self.step) for end in self._ends)
        first, last = min(0, math.floor(low)), max(0, math.ceil(high))
        if not 2 <= last - first <= _MOST_GRID_STEPS:
            raise CalcError(f"an axis needs from 2 to {_MOST_GRID_STEPS} grid steps")
        return [settle(index * self.step) for index in range(first, last + 1)]

    def to_json(self, values: Values) -> dict[str, Any]:
        ticks = self.ticks(values)
        return {
            "latex": self.variable.latex,
            "unit": self.variable.unit.shown,
            "from": ticks[0],
            "to": ticks[-1],
            "step": self.step,
        }

    def numbered(self, values: Values, most: int) -> list[float]:
        ticks = self.ticks(values)
        every = next(n for n in (1, 2, 4, 5) if len(ticks) <= most * n)
        return [tick for tick in ticks if round(tick / self.step) % every == 0]


def _gridded(canvas: Canvas, xs: list[float], y_axis: _Axis, values: Values) -> Plot:
    ys = y_axis.ticks(values)
    plot = Plot(canvas, BOX, xs, ys)
    for x in xs:
        canvas.line(plot.at(x, ys[0]), plot.at(x, ys[-1]), stroke="grid")
    for y in ys:
        canvas.line(plot.at(xs[0], y), plot.at(xs[-1], y), stroke="grid")
    for y in y_axis.numbered(values, 11):
        canvas.text((BOX.left - 6, plot.at(0, y)[1]), plain_number(y), "end", size=13)
    return plot


def _svg(canvas: Canvas, title: Text, render: Render) -> str:
    return mark_safe(canvas.to_svg(render(title)))


class PlacePoints(Composite):
    kind = "points"

    def __init__(self, spec: PointsSpec, scope: Scope) -> None:
        self._spec = spec
        self._x, self._y = _Axis(spec.x, scope), _Axis(spec.y, scope)
        pairs = [
            (scope.amount(point.x, self._x.variable), scope.amount(point.y, self._y.variable)) for point in spec.at
        ]
        self.tree = Node("list", tuple(node for pair in pairs for node in pair))
        self.reader = PlottedReader(len(pairs), 2)

    def _points(self, value: Any) -> tuple[Group, ...]:
        return tuple((self._x.shown(x), self._y.shown(y)) for x, y in zip(value[::2], value[1::2], strict=True))

    def key(self, value: Any) -> PlottedKey:
        return PlottedKey(self._points(value), (self._x.step / 2, self._y.step / 2), in_any_order=True)

    def answer_json(self, value: Any) -> dict[str, Any]:
        return {"points": self._points(value), "text": Plotted(self._points(value)).shown.en}

    def _empty(self, canvas: Canvas, values: Values) -> Plot:
        plot = _gridded(canvas, self._x.ticks(values), self._y, values)
        plot.axes("", self._y.title)
        for x in self._x.numbered(values, 8):
            canvas.text((plot.at(x, 0)[0], BOX.bottom + 13), plain_number(x), size=13)
        canvas.text((BOX.right + 20, BOX.bottom + 33), self._x.title, "end")
        return plot

    def field(self, values: Values, render: Render) -> dict[str, Any]:
        self._empty(canvas := Canvas(), values)
        plot = {
            "svg": _svg(canvas, Text("座標圖", "The plot"), render),
            "box": BOX,
            "x": self._x.to_json(values),
            "y": self._y.to_json(values),
        }
        return {"plot": {**plot, "items": [{"label_html": render(point.label)} for point in self._spec.at]}}

    def result_html(self, value: Any, render: Render) -> str:
        return escape(self.answer_json(value)["text"])

    def texts(self) -> Iterator[tuple[Place, Text | None, bool]]:
        yield from ((("points", "at", index), point.label, True) for index, point in enumerate(self._spec.at))

    def objection(self, value: Any, values: Values) -> str | None:
        xs, ys = self._x.ticks(values), self._y.ticks(values)
        inside = all(xs[0] <= x <= xs[-1] and ys[0] <= y <= ys[-1] for x, y in self._points(value))
        return None if inside else "a point lies outside the axes"

    def drawing(self, value: Any, values: Values) -> Canvas:
        plot = self._empty(canvas := Canvas(), values)
        for x, y in self._points(value):
            canvas.dot(plot.at(x, y), 4)
            near(canvas, plot.at(x, y), f"({plain_number(x, 4)}, {plain_number(y, 4)})")
        return canvas


class DrawDiagram(Composite):
    kind = "diagram"

    def __init__(self, spec: DiagramSpec, scope: Scope) -> None:
        self._spec = spec
        self._y = _Axis(spec.y, scope)
        self._lengths = [compile_tree(_from_givens(scope.any_amount(each.length), scope)) for each in spec.segments]
        self.tree = Node("list", tuple(scope.amount(each.formula, self._y.variable) for each in spec.segments))
        self.reader = PlottedReader(len(spec.segments), 1)

    def _levels(self, value: Any) -> list[float]:
        return [self._y.shown(level) for level in value]

    def _stations(self, values: Values) -> list[float]:
        """Where the segments meet, as shares of the whole length."""
        ends = list(accumulate(value_of(length, values) for length in self._lengths))
        return [0.0, *(round(end / ends[-1], 4) for end in ends)]

    def key(self, value: Any) -> PlottedKey:
        return PlottedKey([(level,) for level in self._levels(value)], (self._y.step / 2,), in_any_order=False)

    def answer_json(self, value: Any) -> dict[str, Any]:
        return {"levels": self._levels(value), "text": "; ".join(map(plain_number, self._levels(value)))}

    def _empty(self, canvas: Canvas, values: Values) -> Plot:
        stations = self._stations(values)
        plot = _gridded(canvas, stations, self._y, values)
        plot.axes("$x$", self._y.title)
        for (left, right), segment in zip(pairwise(stations), self._spec.segments, strict=True):
            beside(canvas, (plot.at((left + right) / 2, 0)[0], BOX.bottom), segment.label, "below")
        return plot

    def field(self, values: Values, render: Render) -> dict[str, Any]:
        self._empty(canvas := Canvas(), values)
        spans = zip(pairwise(self._stations(values)), self._spec.segments, strict=True)
        items = [{"label_html": escape(segment.label), "from": left, "to": right} for (left, right), segment in spans]
        return {
            "plot": {
                "svg": _svg(canvas, Text("座標圖", "The plot"), render),
                "box": BOX,
                "x": None,
                "y": self._y.to_json(values),
                "items": items,
            }
        }

    def result_html(self, value: Any, render: Render) -> str:
        unit = self._y.variable.unit.shown
        levels = zip(self._spec.segments, self._levels(value), strict=True)
        return escape(
            "; ".join(f"{segment.label}: {plain_number(level)} {unit}".strip() for segment, level in levels).replace(
                "-", "−"
            )
        )

    def objection(self, value: Any, values: Values) -> str | None:
        ys = self._y.ticks(values)
        return (
            None if all(ys[0] <= level <= ys[-1] for level in self._levels(value)) else "a level lies outside the axis"
        )

    def stands_for(self, reading: Plotted, point: Values) -> dict[str, float]:
        implied: dict[str, float] = {}
        for node, (level,) in zip(self.tree.args, reading.groups, strict=True):
            above, *below = node.args if node.op == "divide" else (node,)
            if all(each.op == "name" for each in (above, *below)):  # a step, or a step in multiples of a symbol
                implied.setdefault(
                    above.text, level * self._y.variable.unit.factor * (point[below[0].text] if below else 1)
                )
        return implied

    def drawing(self, value: Any, values: Values) -> Canvas:
        plot = self._empty(canvas := Canvas(), values)
        spans = zip(pairwise(self._stations(values)), self._levels(value), strict=True)
        corners = [(x, level) for span, level in spans for x in span]
        plot.curve([(0, 0), *corners, (1, 0)], stroke="bold")
        return canvas
