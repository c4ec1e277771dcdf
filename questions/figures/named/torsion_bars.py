"""Single round bars in torsion. Each kind serves a question in symbols and its twin with numbers."""

from itertools import pairwise

from questions.figures.annotation import beside, horizontal_dimension, measure, torque
from questions.figures.canvas import Canvas, Point, counted
from questions.figures.inputs import Inputs
from questions.figures.parts import bearing, shaft, wall
from questions.figures.registry import figure

_SPAN = 330
_RADIUS = 15
_WALL = 42


def size_note(canvas: Canvas, given: Inputs, centre: Point, radius: float, reach: float, suffix: str = "") -> None:
    """A shaft's diameter, or its polar moment where it has none. The label is `reach` below the axis."""
    x, y = centre
    name = f"d{suffix}" if f"d{suffix}" in given else f"J{suffix}"
    start = (x, y + (radius if reach > 0 else -radius) / 2)
    if name.startswith("d"):
        measure(canvas, (x, y - radius), (x, y + radius))
    else:
        canvas.dot(start, 1.8)
    canvas.line(start, (x, y + reach), stroke="thin")
    beside(canvas, (x, y + reach), given.label(name), "below" if reach > 0 else "above", gap=2)


def applied_torque(canvas: Canvas, centre: Point, radius: float, label: str, positive: bool = True) -> None:
    """Positive is by the right-hand rule about an axis that points to the right."""
    torque(canvas, centre, radius, near_side_down=positive)
    beside(canvas, (centre[0], centre[1] - radius), label, "above")


def _x_axis(canvas: Canvas, start: float) -> None:
    canvas.arrow((start, 0), (start + 24, 0), stroke="thin")
    beside(canvas, (start + 24, 0), "$x$", "right", gap=3)


def _spread_torque(canvas: Canvas, length: float, radius: float) -> None:
    count = round(length / 42)
    for index in counted(count):
        torque(canvas, (length * (index + 0.4) / count, 0), radius, near_side_down=True)


def _built_in_bar(canvas: Canvas) -> None:
    shaft(canvas, 0, (0, _SPAN), (_RADIUS,))
    wall(canvas, (0, -_WALL), (0, _WALL), "left")
    wall(canvas, (_SPAN, -_WALL), (_SPAN, _WALL), "right")
    beside(canvas, (-9, 0), "A", "left")
    beside(canvas, (_SPAN + 9, 0), "B", "right")


@figure("torsion-stepped-bar")
def stepped_bar(canvas: Canvas, given: Inputs) -> None:
    has_numbers = "d1" in given
    stations = [_SPAN * index / 3 for index in range(4)]
    large = 24
    small = large * (given["d2"] / given["d1"] if has_numbers else 0.65)
    shaft(canvas, 0, (0, stations[1], _SPAN), (large, small))
    wall(canvas, (0, -_WALL), (0, _WALL), "left")
    _x_axis(canvas, _SPAN + 14)
    applied_torque(canvas, (stations[2], 0), 34, given.label("T_C") if has_numbers else "$2T$", positive=False)
    # Set back from the end, so that the arc crosses the shaft and shows which side is near.
    torque(canvas, (_SPAN - 22, 0), 34, near_side_down=True)
    beside(canvas, (_SPAN + (10 if has_numbers else -18), -34), given.label("T_D" if has_numbers else "T"), "above")
    canvas.line((stations[2], -small), (stations[2], small), stroke="thin")
    size_note(canvas, given, (0.5 * stations[1], 0), large, 36, "1")
    size_note(canvas, given, (1.5 * stations[1], 0), small, 36, "2")
    for left, right in pairwise(stations):
        horizontal_dimension(canvas, (left, _WALL), (right, _WALL), 84, given.label("L"))
    for x, name in zip(stations, "ABCD", strict=True):
        beside(canvas, (x, 86), name, "below")


@figure("torsion-motor-shaft")
def motor_shaft(canvas: Canvas, given: Inputs) -> None:
    # Kept within limits, so that each length has room for its labels.
    end = _SPAN * min(0.56, max(0.38, given["L"] / (given["L"] + given["W"])))
    radius = 11
    shaft(canvas, 0, (-34, _SPAN + 26), (radius,))
    for x in (-22, end + 22):
        bearing(canvas, (x, 0), radius)
    canvas.rect((0, -30), (end, 30), fill="white")
    for y in (-radius, radius):
        canvas.line((0, y), (end, y), stroke="dashed")
    canvas.rect((_SPAN - 13, -46), (_SPAN + 13, 46), fill="white")
    _spread_torque(canvas, end, 38)
    beside(canvas, (end / 2, -40), given.words("電樞，", "Armature, ") + "$q_0$", "above")
    torque(canvas, (_SPAN - 19, 0), 56, near_side_down=False)
    beside(canvas, (_SPAN - 10, -58), given.words("皮帶輪，負載扭矩", "Pulley, load torque"), "above")
    size_note(canvas, given, ((end + _SPAN) / 2, 0), radius, -30)
    horizontal_dimension(canvas, (0, 30), (end, 30), 76, given.label("L"))
    horizontal_dimension(canvas, (end, 30), (_SPAN, 46), 76, given.label("W"))
    for x, name in ((0, "A"), (end, "B"), (_SPAN, "C")):
        beside(canvas, (x, 78), name, "below")


@figure("torsion-fixed-ends-point")
def fixed_ends_point(canvas: Canvas, given: Inputs) -> None:
    load = _SPAN * min(0.72, max(0.28, given["a"] / (given["a"] + given["b"])))
    _built_in_bar(canvas)
    canvas.line((load, -_RADIUS), (load, _RADIUS), stroke="thin")
    applied_torque(canvas, (load, 0), 30, given.label("T"))
    size_note(canvas, given, (_SPAN - 52 if load < _SPAN / 2 else 52, 0), _RADIUS, -26)
    beside(canvas, (load, 43), "C", "right")
    horizontal_dimension(canvas, (0, _WALL), (load, 30), 76, given.label("a"))
    horizontal_dimension(canvas, (load, 30), (_SPAN, _WALL), 76, given.label("b"))
    if "L" in given:
        horizontal_dimension(canvas, (0, 76), (_SPAN, 76), 104, given.label("L"))


def _fixed_ends_spread(canvas: Canvas, given: Inputs, share_at_b: float, label: str) -> None:
    """The torque's intensity is graphed above the bar; at B it is `share_at_b` of that at A."""
    _built_in_bar(canvas)
    _spread_torque(canvas, _SPAN, 24)
    base, height = -_WALL - 8, 32
    canvas.polygon((0, base), (0, base - height), (_SPAN, base - share_at_b * height), (_SPAN, base), stroke="thin")
    beside(canvas, (0, base - height / 2), "$q_0$", "left")
    beside(canvas, (_SPAN / 2, base - height), label, "above", gap=3)
    size_note(canvas, given, (_SPAN - 79, 0), _RADIUS, 42)
    horizontal_dimension(canvas, (0, _WALL), (_SPAN, _WALL), 88, given.label("L"))
    canvas.arrow((0, 58), (56, 58), stroke="thin")
    beside(canvas, (56, 58), "$x$", "right", gap=3)


@figure("torsion-fixed-ends-uniform")
def fixed_ends_uniform(canvas: Canvas, given: Inputs) -> None:
    _fixed_ends_spread(canvas, given, 1, "$q(x) = q_0$")


@figure("torsion-fixed-ends-linear")
def fixed_ends_linear(canvas: Canvas, given: Inputs) -> None:
    _fixed_ends_spread(canvas, given, 0, "$q(x) = q_0(1 - x/L)$")
