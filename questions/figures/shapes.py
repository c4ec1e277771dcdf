"""Compile the entries of a figure's `draw`: which shape, at which points, with which options."""

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any

from calc.dimensions import NUMBER, Dimension, is_zero, require_same
from calc.errors import CalcError
from calc.evaluate import Evaluator, Values, as_function, compile_tree, value_of
from calc.text import Text
from calc.tree import Node, names_in
from calc.units import parse_unit
from questions.figures.canvas import Point, counted
from questions.figures.inputs import check_label, require_visible
from questions.figures.kit.sketch import DIRECTIONS, Shape, Takes, shapes
from questions.format.fields import read_prose
from questions.format.scope import Echo, Scope
from questions.format.variable import Variable

Locate = Callable[[Values], list[Point]]
_CURVE_POINTS = 96
_CURVE_FIELDS = ("over", "from", "to")
_DEGREES = Variable("", "", parse_unit("deg"), None, None)
_COORDINATES = Text(
    "圖的座標（全用帶單位的長度，或全用純數）", "the figure's coordinates (use lengths throughout, or plain numbers)"
)


@dataclass(frozen=True)
class Entry:
    shape: Shape
    locate: Locate
    label: Text | None
    options: Mapping[str, Evaluator]
    when: Evaluator | None


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise CalcError(Text("這裡需要一個值，不是清單", "one value is needed here, not a list"))
    return value


class EntryCompiler:
    def __init__(self, scope: Scope, visible: Collection[str], is_plot: bool) -> None:
        self._scope, self._visible, self._is_plot = scope, visible, is_plot
        self._dimensions: dict[int, Dimension] = {}  # of each axis; a drawing has one for both
        self.points: dict[str, Locate | None] = {}  # None where the point has a fault

    def _compiled(self, node: Node) -> Evaluator:
        require_visible(names_in(node), self._scope, self._visible)
        return compile_tree(node)

    def _on_axis(self, node: Node, dimension: Dimension, axis: int) -> Evaluator:
        if not is_zero(node):
            require_same(dimension, self._dimensions.setdefault(axis * self._is_plot, dimension), _COORDINATES)
        return self._compiled(node)

    def _coordinate(self, text: Any, axis: int) -> Evaluator:
        return self._on_axis(*self._scope.measured(_text(text)), axis)

    def point(self, written: Any) -> Locate:
        if isinstance(written, str):
            if written not in self.points:
                raise CalcError(
                    Text(f"points 裡沒有「{written}」這個點", f"there is no point '{written}' under points")
                )
            if (named := self.points[written]) is None:
                raise Echo
            return named
        if not isinstance(written, list | tuple) or len(written) != 2:
            raise CalcError(Text("一個點是它的名稱，或 [x, y]", "a point is its name, or [x, y]"))
        x, y = self._coordinate(written[0], 0), self._coordinate(written[1], 1)
        return lambda values: [(value_of(x, values), value_of(y, values))]

    def _member_ends(self, member: str) -> list[str]:
        cuts = [[member[:at], member[at:].removeprefix("-")] for at in counted(1, len(member))]
        if len(found := [ends for ends in cuts if self.points.keys() >= set(ends)]) != 1:
            raise CalcError(
                Text(f"桿件「{member}」不是兩個點的名稱", f"the member '{member}' is not the names of two points")
            )
        return found[0]

    def _points(self, name: str, shape: Shape, written: Any) -> Locate:
        if name == "truss":
            members = " ".join(map(_text, written)) if isinstance(written, list) else _text(written)
            written = [end for member in members.replace(",", " ").split() for end in self._member_ends(member)]
        listed = [written] if shape.most == 1 else written
        if not isinstance(listed, list) or not shape.least <= len(listed) <= shape.most:
            count = str(shape.least) if shape.least == shape.most else f"{shape.least}–{shape.most}"
            raise CalcError(Text(f"{name} 需要 {count} 個點的清單", f"{name} needs a list of {count} points"))
        points = [self.point(each) for each in listed]
        return lambda values: [point(values)[0] for point in points]

    def _curve(self, written: Mapping[str, Any]) -> Locate:
        if not written.keys() >= set(_CURVE_FIELDS):
            raise CalcError(Text("curve 需要 over、from 與 to", "curve needs over, from and to"))
        over, low, high = (_text(written[field]) for field in _CURVE_FIELDS)
        ends = self._coordinate(low, 0), self._coordinate(high, 0)
        height = self._on_axis(*self._scope.function(_text(written["curve"]), over, low, high), 1)

        def locate(values: Values) -> list[Point]:
            (first, last), y = (end(values) for end in ends), as_function(height, over, values)
            return [(x, y(x)) for x in (first + (last - first) * n / _CURVE_POINTS for n in range(_CURVE_POINTS + 1))]

        return locate

    def _option(self, name: str, takes: Takes | tuple[str, ...], text: str) -> Evaluator:
        if takes is Takes.LENGTH:
            return self._coordinate(text, 1)
        if takes is Takes.ANGLE and text not in DIRECTIONS:
            radians = self._compiled(self._scope.amount(text, _DEGREES))
            return lambda values: math.degrees(radians(values))
        if takes is Takes.NUMBER:
            node, dimension = self._scope.measured(text)
            require_same(dimension, NUMBER, Text.same(name))
            return self._compiled(node)
        words = ("true", "false") if takes is Takes.FLAG else takes
        if isinstance(words, tuple) and text not in words:
            raise CalcError(Text(f"{name} 必須是 {'、'.join(words)} 之一", f"{name} must be one of {', '.join(words)}"))
        fixed = DIRECTIONS[text] if takes is Takes.ANGLE else text == "true" if takes is Takes.FLAG else text
        return lambda values: fixed

    def entry(self, written: Mapping[str, Any]) -> Entry:
        name = next(iter(written), "")
        if name not in shapes():
            known = ", ".join(shapes())
            raise CalcError(
                Text(f"不認得形狀「{name}」；可用的有 {known}", f"unknown shape '{name}'; use one of {known}")
            )
        shape = shapes()[name]
        fields = ["label", "when", *shape.options, *(_CURVE_FIELDS if name == "curve" else ())]
        if stray := [field for field in written if field not in (name, *fields)]:
            known = ", ".join(fields)
            raise CalcError(
                Text(f"{name} 沒有「{stray[0]}」；可用的有 {known}", f"{name} has no '{stray[0]}', only {known}")
            )
        if label := read_prose(written["label"]) if "label" in written else None:
            check_label(label, self._scope, self._visible)
        return Entry(
            shape,
            self._curve(written) if name == "curve" else self._points(name, shape, written[name]),
            label,
            {
                key: self._option(key, takes, _text(written[key]))
                for key, takes in shape.options.items()
                if key in written
            },
            self._compiled(self._scope.condition(_text(written["when"]))) if "when" in written else None,
        )
