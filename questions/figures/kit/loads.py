"""Forces, moments and distributed loads."""

import math

from questions.figures.annotation import turning_arrow
from questions.figures.canvas import Point, counted, polar
from questions.figures.kit.sketch import Layer, Placed, Sketch, Takes, between, shape

_ARROW, _SPREAD = 46, 26


def _crowding(sketch: Sketch, point: Point, degrees: float) -> int:
    start = sketch.surface(point, degrees)
    return sum(not sketch.is_clear_at(polar(start, reach, degrees), 5) for reach in range(14, _ARROW + 20, 8))


@shape(Layer.LOAD, 1, direction=Takes.ANGLE, acts=("push", "pull"), size=Takes.NUMBER)
def force(sketch: Sketch, placed: Placed) -> None:
    """A force, downward unless told. It is drawn on the clearer side of its point; `size` scales the arrow."""
    point, direction = placed.points[0], placed.options.get("direction", 270)
    is_crowded = _crowding(sketch, point, direction + 180) > _crowding(sketch, point, direction)
    is_on_beam = sketch.surface(point, direction) != point and point not in sketch.blocks
    pulls = placed.options.get("acts", "pull" if is_crowded and not is_on_beam else "push") == "pull"
    side = direction if pulls else direction + 180
    near_end = polar(point, 4, side) if point in sketch.joints else sketch.surface(point, side)
    length = _ARROW * placed.options.get("size", 1)
    if not sketch.is_clear_at(polar(near_end, _SPREAD, side)) and is_on_beam:
        length += _SPREAD * 0.7  # It stands clear of a distributed load.
    far_end = polar(near_end, length, side)
    sketch.canvas.arrow(*((near_end, far_end) if pulls else (far_end, near_end)), stroke="bold")
    sketch.label(far_end, placed.label, side)


@shape(Layer.LOAD, 1, turn=("anticlockwise", "clockwise"))
def moment(sketch: Sketch, placed: Placed) -> None:
    """A couple or a rotation in the plane of the page."""
    span = (200, -20) if placed.options.get("turn") == "clockwise" else (-20, 200)
    turning_arrow(sketch.canvas, placed.points[0], 22, *span)
    sketch.label(polar(placed.points[0], 22, 90), placed.label)


@shape(Layer.SUPPORT, 2, direction=Takes.ANGLE, start=Takes.NUMBER, end=Takes.NUMBER)
def distributed(sketch: Sketch, placed: Placed) -> None:
    """A distributed load. `start` and `end` are in proportion to its intensity at the two points."""
    side = placed.options.get("direction", 270) + 180
    first, last = (sketch.surface(point, side) for point in placed.points)
    start, end = (abs(placed.options.get(name, 1)) for name in ("start", "end"))
    tops = [polar(foot, _SPREAD * size / max(start, end), side) for foot, size in ((first, start), (last, end))]
    for index in counted((count := max(2, round(math.dist(first, last) / 18))) + 1):
        foot, top = between(first, last, index / count), between(tops[0], tops[1], index / count)
        if math.dist(foot, top) > 8:
            sketch.canvas.arrow(top, foot, stroke="thin")
    sketch.canvas.line(*tops, stroke="thin")
    sketch.label(between(tops[0], tops[1], 0.5 if start == end else float(end > start)), placed.label, side)
