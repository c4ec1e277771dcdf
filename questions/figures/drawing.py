"""A figure that is drawn from data: scale its points to the page, paint its shapes, and place its labels."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import AbstractContextManager

from calc.errors import CalcError
from calc.evaluate import value_of
from calc.text import Text
from questions.figures.annotation import beside
from questions.figures.canvas import Canvas, Point
from questions.figures.inputs import Inputs, check_label
from questions.figures.kit.dimensions import draw_dimensions
from questions.figures.kit.sketch import Placed, Sketch, Takes, heading
from questions.figures.shapes import Entry, EntryCompiler
from questions.format.schema import FigureSpec
from questions.format.scope import Scope

# Notes a fault at this place within the figure, and goes on.
Noting = Callable[..., AbstractContextManager[None]]
_WIDTH, _HEIGHT = 320, 190  # of the points' own extent
_LEAST_WIDTH, _WIDTH_WITH_LABELS = 180, 430
_LETTERED = re.compile(r"[A-Z]\d?")

Found = tuple[Entry, Placed]  # in the figure's own coordinates


def _extent(found: list[Found]) -> Iterator[Point]:
    for _, placed in found:
        options = placed.options
        dx, dy = (options.get("radius", options.get(side, 0) / 2) for side in ("width", "height"))
        yield from ((x + sign * dx, y + sign * dy) for x, y in placed.points for sign in (-1, 1))


class Drawing:
    def __init__(self, spec: FigureSpec, scope: Scope, visible: Collection[str], noting: Noting) -> None:
        self._spec = spec
        compiler = EntryCompiler(scope, visible, is_plot=bool(spec.axes or spec.stretch))
        for name, written in spec.points.items():
            compiler.points[name] = None
            with noting("points", name):
                compiler.points[name] = compiler.point(written)
        self._lettered = {name: point for name, point in compiler.points.items() if point and _LETTERED.fullmatch(name)}
        entries = []
        for index, entry in enumerate(spec.draw or ()):
            with noting("draw", index):
                entries.append(compiler.entry(entry))
        self._entries = sorted(entries, key=lambda entry: entry.shape.layer)
        for label in (spec.axes.x, spec.axes.y) if spec.axes else ():
            with noting("axes"):
                check_label(label, scope, visible)

    def paint(self, inputs: Inputs) -> Canvas:
        values = inputs.values
        found = [
            (
                entry,
                Placed(
                    entry.locate(values),
                    inputs.filled(entry.label) if entry.label else "",
                    {name: value_of(option, values) for name, option in entry.options.items()},
                ),
            )
            for entry in self._entries
            if entry.when is None or value_of(entry.when, values)
        ]
        if not found:
            raise CalcError(Text("這組數值下，圖中沒有任何形狀", "with these values the figure has no shape"))
        canvas = self._painted(found, inputs, _WIDTH)
        if (excess := canvas.bounds.right - canvas.bounds.left - _WIDTH_WITH_LABELS) > 0:
            return self._painted(found, inputs, max(_LEAST_WIDTH, _WIDTH - excess))
        return canvas

    def _painted(self, found: list[Found], inputs: Inputs, width: float) -> Canvas:
        xs, ys = zip(*_extent(found), *([(0, 0)] if self._spec.axes else []), strict=True)
        wide, high = max(xs) - min(xs), max(ys) - min(ys)
        fitting = [room / size for room, size in ((width, wide), (_HEIGHT, high)) if size] or [1.0]
        x_scale, y_scale = (fitting[0], fitting[-1]) if self._spec.axes or self._spec.stretch else [min(fitting)] * 2

        def place(point: Point) -> Point:
            return round((point[0] - min(xs)) * x_scale, 3), round((max(ys) - point[1]) * y_scale, 3)

        sketch = Sketch(origin=place((0, 0)))
        for entry, placed in found:
            lengths = [name for name in placed.options if entry.shape.options[name] is Takes.LENGTH]
            scaled = {name: placed.options[name] * (x_scale if name == "width" else y_scale) for name in lengths}
            entry.shape.paint(
                sketch, Placed(list(map(place, placed.points)), placed.label, {**placed.options, **scaled})
            )
        for joint in dict.fromkeys(sketch.joints):
            sketch.canvas.circle(joint, 3.6, fill="white")
        if axes := self._spec.axes:
            _draw_axes(sketch, (wide * x_scale, high * y_scale), inputs.filled(axes.x), inputs.filled(axes.y))
        for name, point in self._lettered.items():
            at = place(point(inputs.values)[0])
            outward = heading((wide * x_scale / 2, high * y_scale / 2), at)
            sketch.label(at, name, outward)
        sketch.place_labels()
        if sketch.canvas.is_empty:
            raise CalcError(Text("這張圖是空的", "the figure is empty"))
        draw_dimensions(sketch)
        sketch.place_labels()
        return sketch.canvas


def _draw_axes(sketch: Sketch, size: Point, x_label: str, y_label: str) -> None:
    (x, y), canvas = sketch.origin, sketch.canvas
    canvas.arrow((0, y), (size[0] + 20, y), stroke="thin")
    canvas.arrow((x, size[1]), (x, -20), stroke="thin")
    beside(canvas, (size[0] + 20, y), x_label, "right", gap=3)
    beside(canvas, (x, -20), y_label, "above", gap=2)
