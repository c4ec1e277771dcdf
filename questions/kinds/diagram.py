"""A stepwise diagram to draw on a grid, such as torque along a shaft."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Annotated, Any

from django.utils.html import escape
from pydantic import Field

from calc.evaluate import Values, compile_tree, value_of
from calc.numerals import plain_number
from calc.text import Text
from calc.tree import Node
from grading.kinds.plotted import Plotted, PlottedKey, PlottedReader
from questions.figures.annotation import beside
from questions.figures.canvas import Canvas
from questions.figures.plots import Plot
from questions.format.fields import Spec
from questions.format.schema import StepSpec
from questions.format.scope import Scope
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind, Render, Solved, html_result
from questions.kinds.forms import (
    AnswerSpace,
    Entry,
    ExportBox,
    ExportLoss,
    Grid,
    KeyJson,
    PlotItem,
    Result,
)
from questions.kinds.grid import (
    BOX,
    HALF_A_STEP,
    TYPE_INSTEAD,
    Axis,
    AxisSpec,
    from_givens,
    grid_svg,
    gridded,
    item_labels,
)

_TYPED = ExportLoss(
    Text(
        "改為填入各段的數值，每格各自給分，因為克漏字題無法作圖。",
        "each level is typed and earns marks alone, because a cloze has no plot to draw on.",
    ),
    instead=TYPE_INSTEAD,
)


class SegmentSpec(Spec):
    label: Annotated[str, Field(max_length=10)]
    length: str = "1"
    formula: str = Field(alias="is")


class DiagramSpec(Spec):
    y: AxisSpec
    segments: Annotated[list[SegmentSpec], Field(min_length=1, max_length=6)]


class DiagramAnswer(AnswerKind):
    name = field = "diagram"
    field_type = DiagramSpec

    def __init__(self, variable: Variable, spec: StepSpec, scope: Scope) -> None:
        super().__init__(variable, spec, scope)
        self._segments: list[SegmentSpec] = self.declared.segments
        self._y = Axis(self.declared.y, scope)
        self._lengths = [compile_tree(from_givens(scope.any_amount(each.length), scope)) for each in self._segments]
        self.tree = Node("list", tuple(scope.amount(each.formula, self._y.variable) for each in self._segments))

    def _levels(self, solved: Solved) -> list[float]:
        return [self._y.shown(level) for level in solved.values[self.step]]

    def _stations(self, values: Values) -> list[float]:
        """Where the segments meet, as shares of the whole length."""
        ends = list(accumulate(value_of(length, values) for length in self._lengths))
        return [0.0, *(round(end / ends[-1], 4) for end in ends)]

    def _empty(self, canvas: Canvas, values: Values) -> Plot:
        stations = self._stations(values)
        plot = gridded(canvas, stations, self._y, values)
        plot.axes("$x$", self._y.title)
        for (left, right), segment in zip(pairwise(stations), self._segments, strict=True):
            beside(canvas, (plot.at((left + right) / 2, 0)[0], BOX.bottom), segment.label, "below")
        return plot

    def objection(self, solved: Solved) -> Text | None:
        ys = self._y.ticks(solved.values)
        if all(ys[0] <= level <= ys[-1] for level in self._levels(solved)):
            return super().objection(solved)
        return Text("有一段的高度超出座標軸範圍", "a level lies outside the axis")

    def reader(self, assume_unit: bool = False) -> PlottedReader:
        return PlottedReader(len(self._segments), 1)

    def key_for(self, values: Sequence[Any], solved: Solved) -> PlottedKey:
        return PlottedKey([(self._y.shown(level),) for level in values[0]], (self._y.step / 2,), in_any_order=False)

    def values_in(self, reading: Plotted, is_right: bool, solved: Solved) -> dict[str, list[Any]]:
        """A wrong level gives another value to the step that it shows, alone or in multiples of a symbol."""
        implied: dict[str, list[float]] = {}
        for node, (level,) in zip(self.tree.args, reading.groups, strict=True):
            above, *below = node.args if node.op == "divide" else (node,)
            if all(each.op == "name" for each in (above, *below)):
                value = self._y.variable.unit.to_si(level)
                implied.setdefault(
                    above.text, [value * (each[below[0].text] if below else 1) for each in solved.points]
                )
        return {
            name: values
            for name, values in implied.items()
            if not is_right and values[0] and not math.isclose(values[0], solved.values[name])
        }

    def entry(self, solved: Solved, render: Render) -> Entry:
        self._empty(canvas := Canvas(), solved.values)
        spans = zip(pairwise(self._stations(solved.values)), self._segments, strict=True)
        items: list[PlotItem] = [
            {"label_html": escape(each.label), "from": left, "to": right} for (left, right), each in spans
        ]
        grid = Grid(svg=grid_svg(canvas, render), box=BOX, x=None, y=self._y.to_json(solved.values), items=items)
        return super().entry(solved, render) | {"plot": grid}

    def key_json(self, solved: Solved) -> KeyJson:
        return {"levels": self._levels(solved), "text": "; ".join(map(plain_number, self._levels(solved)))}

    def result(self, solved: Solved, render: Render) -> Result:
        levels, unit = zip(self._segments, self._levels(solved), strict=True), self._y.variable.unit.shown
        listed = "; ".join(f"{segment.label}: {plain_number(level)} {unit}".strip() for segment, level in levels)
        return html_result(escape(listed.replace("-", "−")))

    def band_text(self, solved: Solved) -> Text:
        return HALF_A_STEP

    def drawing(self, solved: Solved) -> Canvas:
        plot = self._empty(canvas := Canvas(), solved.values)
        spans = zip(pairwise(self._stations(solved.values)), self._levels(solved), strict=True)
        plot.curve([(0, 0), *((x, level) for span, level in spans for x in span), (1, 0)], stroke="bold")
        return canvas

    def answer_space(self, entry: Entry) -> AnswerSpace:
        return AnswerSpace(Text("畫在下圖中", "Draw on the grid"))

    def export_loss(self) -> ExportLoss:
        return _TYPED

    def export_boxes(self, solved: Solved, entry: Entry, language: str) -> Sequence[ExportBox]:
        return list(map(self._y.export_box, self._levels(solved), item_labels(entry)))
