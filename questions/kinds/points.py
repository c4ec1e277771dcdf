"""Points to place on a grid, in any order."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any

from django.utils.html import escape
from pydantic import Field

from calc.evaluate import Values
from calc.numerals import plain_number
from calc.text import Text
from calc.tree import Node
from grading.kinds.plotted import Group, Plotted, PlottedKey, PlottedReader
from questions.figures.annotation import near
from questions.figures.canvas import Canvas
from questions.figures.plots import Plot
from questions.format.fields import Prose, Spec
from questions.format.schema import StepSpec
from questions.format.scope import Scope
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind, AuthorText, Render, Solved, html_result
from questions.kinds.forms import AnswerSpace, Entry, ExportBox, ExportLoss, Grid, KeyJson, PlotItem, Result
from questions.kinds.grid import BOX, HALF_A_STEP, TYPE_INSTEAD, Axis, AxisSpec, grid_svg, gridded, item_labels

_TYPED = ExportLoss(
    Text(
        "改為依各點的標示填入座標，每格各自給分，因為克漏字題無法作圖。",
        "each labelled point is typed and each coordinate earns marks alone, because a cloze has no plot to draw on.",
    ),
    instead=TYPE_INSTEAD,
)
_UNNAMED = ExportLoss(
    Text(
        "未匯出，因為各點的標示相同，無法得知哪一格該填哪一點。",
        "left out, because points share a label, so nothing says which belongs in which box.",
    ),
    is_left_out=True,
)


class PointSpec(Spec):
    label: Prose
    x: str
    y: str


class PointsSpec(Spec):
    x: AxisSpec
    y: AxisSpec
    at: Annotated[list[PointSpec], Field(min_length=1, max_length=5)]


class PointsAnswer(AnswerKind):
    name = field = "points"
    field_type = PointsSpec

    def __init__(self, variable: Variable, spec: StepSpec, scope: Scope) -> None:
        super().__init__(variable, spec, scope)
        self._at: list[PointSpec] = self.declared.at
        self._x, self._y = Axis(self.declared.x, scope), Axis(self.declared.y, scope)
        pairs = [(scope.amount(each.x, self._x.variable), scope.amount(each.y, self._y.variable)) for each in self._at]
        self.tree = Node("list", tuple(node for pair in pairs for node in pair))

    def _points(self, value: Any) -> tuple[Group, ...]:
        return tuple((self._x.shown(x), self._y.shown(y)) for x, y in zip(value[::2], value[1::2], strict=True))

    def _right(self, solved: Solved) -> tuple[Group, ...]:
        return self._points(solved.values[self.step])

    def _empty(self, canvas: Canvas, values: Values) -> Plot:
        plot = gridded(canvas, self._x.ticks(values), self._y, values)
        plot.axes("", self._y.title)
        for x in self._x.numbered(values, 8):
            canvas.text((plot.at(x, 0)[0], BOX.bottom + 13), plain_number(x), size=13)
        canvas.text((BOX.right + 20, BOX.bottom + 33), self._x.title, "end")
        return plot

    def texts(self) -> Iterator[AuthorText]:
        yield from (AuthorText(("points", "at", index), point.label, True) for index, point in enumerate(self._at))

    def objection(self, solved: Solved) -> Text | None:
        xs, ys = self._x.ticks(solved.values), self._y.ticks(solved.values)
        if all(xs[0] <= x <= xs[-1] and ys[0] <= y <= ys[-1] for x, y in self._right(solved)):
            return super().objection(solved)
        return Text("有一點落在座標軸範圍之外", "a point lies outside the axes")

    def reader(self, assume_unit: bool = False) -> PlottedReader:
        return PlottedReader(len(self._at), 2)

    def key_for(self, values: Sequence[Any], solved: Solved) -> PlottedKey:
        return PlottedKey(self._points(values[0]), (self._x.step / 2, self._y.step / 2), in_any_order=True)

    def entry(self, solved: Solved, render: Render) -> Entry:
        self._empty(canvas := Canvas(), solved.values)
        x, y = self._x.to_json(solved.values), self._y.to_json(solved.values)
        items = [PlotItem(label_html=render(point.label)) for point in self._at]
        return super().entry(solved, render) | {
            "plot": Grid(svg=grid_svg(canvas, render), box=BOX, x=x, y=y, items=items)
        }

    def key_json(self, solved: Solved) -> KeyJson:
        return {"points": self._right(solved), "text": Plotted(self._right(solved)).shown.en}

    def result(self, solved: Solved, render: Render) -> Result:
        return html_result(escape(self.typed_key(solved)))

    def band_text(self, solved: Solved) -> Text:
        return HALF_A_STEP

    def drawing(self, solved: Solved) -> Canvas:
        plot = self._empty(canvas := Canvas(), solved.values)
        for x, y in self._right(solved):
            canvas.dot(plot.at(x, y), 4)
            near(canvas, plot.at(x, y), f"({plain_number(x, 4)}, {plain_number(y, 4)})")
        return canvas

    def answer_space(self, entry: Entry) -> AnswerSpace:
        note = Text("在圖上標出各點，並寫出座標", "Mark each point on the grid and write its coordinates")
        return AnswerSpace(note, point_labels_html=item_labels(entry))

    def export_loss(self) -> ExportLoss:
        by_language = zip(*(point.label for point in self._at), strict=True)
        return _UNNAMED if any(len(set(labels)) < len(labels) for labels in by_language) else _TYPED

    def export_boxes(self, solved: Solved, entry: Entry, language: str) -> Sequence[ExportBox]:
        return [
            axis.export_box(value, label)
            for label, point in zip(item_labels(entry), self._right(solved), strict=True)
            for axis, value in zip((self._x, self._y), point, strict=True)
        ]
