"""Members and supports."""

import math
from itertools import pairwise

from questions.figures.canvas import Point, counted, polar
from questions.figures.kit.sketch import (
    BEAM_DEPTH,
    MANY,
    Layer,
    Placed,
    Sketch,
    Takes,
    between,
    frame,
    heading,
    offset,
    shape,
)


def _strip(sketch: Sketch, points: list[Point], depth: float) -> None:
    sketch.canvas.polygon(*offset(points, depth / 2), *reversed(offset(points, -depth / 2)))


def _ground(sketch: Sketch, start: Point, end: Point, solid: float) -> None:
    slant = solid + 40
    for index in counted((count := max(2, round(math.dist(start, end) / 7))) + 1):
        foot = between(start, end, index / count)
        sketch.canvas.line(foot, polar(foot, 9, slant), stroke="thin")
    sketch.canvas.line(start, end)


@shape(Layer.BODY, 2, MANY, depth=Takes.LENGTH)
def beam(sketch: Sketch, placed: Placed) -> None:
    """A beam, a shaft or a rigid frame."""
    _strip(sketch, placed.points, placed.options.get("depth", BEAM_DEPTH))
    sketch.beams += pairwise(placed.points)
    sketch.label_along(placed.points[0], placed.points[1], placed.label, placed.options.get("depth", BEAM_DEPTH) / 2)


@shape(Layer.LINK, 2, MANY)
def bar(sketch: Sketch, placed: Placed) -> None:
    """Bars from point to point, pinned at each."""
    for start, end in pairwise(placed.points):
        _strip(sketch, [start, end], 4)
    sketch.joints += placed.points
    sketch.label_along(placed.points[0], placed.points[1], placed.label, 2)


@shape(Layer.LINK, 2, 2 * MANY)
def truss(sketch: Sketch, placed: Placed) -> None:
    """Pinned members, named by their ends: `AB BC AC`, or `A1-A2`."""
    for ends in zip(placed.points[::2], placed.points[1::2], strict=True):
        bar(sketch, Placed(list(ends), "", {}))
    sketch.label_along(placed.points[0], placed.points[1], placed.label, 2)


@shape(Layer.SUPPORT, 1)
def hinge(sketch: Sketch, placed: Placed) -> None:
    """A pin within a member."""
    sketch.joints += placed.points
    sketch.label(placed.points[0], placed.label)


def _support(sketch: Sketch, placed: Placed, on_rollers: bool) -> None:
    ground = placed.options.get("ground", 270)
    at, base = frame(sketch.surface(placed.points[0], ground), ground), 22 if on_rollers else 16
    sketch.canvas.polygon(at(0, 0), at(16, -10), at(16, 10), fill="white")
    for across in (-6, 6) if on_rollers else ():
        sketch.canvas.circle(at(19, across), 3, "thin", "white")
    _ground(sketch, at(base, -16), at(base, 16), ground)
    sketch.label(at(base + 8, 0), placed.label, ground)


@shape(Layer.SUPPORT, 1, ground=Takes.ANGLE)
def pin(sketch: Sketch, placed: Placed) -> None:
    """A pinned support. `ground` is the direction in which the ground lies."""
    _support(sketch, placed, on_rollers=False)


@shape(Layer.SUPPORT, 1, ground=Takes.ANGLE)
def roller(sketch: Sketch, placed: Placed) -> None:
    """A support on rollers."""
    _support(sketch, placed, on_rollers=True)


@shape(Layer.SUPPORT, 1, ground=Takes.ANGLE)
def fixed(sketch: Sketch, placed: Placed) -> None:
    """A built-in end. At the end of a beam, its wall stands across the beam."""
    point = placed.points[0]
    outward = [heading(other, end) for ends in sketch.beams for end, other in (ends, ends[::-1]) if end == point]
    ground = placed.options.get("ground", outward[0] if outward else 180)
    at = frame(point, ground)
    _ground(sketch, at(0, -26), at(0, 26), ground)
    sketch.label(at(8, 0), placed.label, ground)


@shape(Layer.BODY, 2, MANY, ground=Takes.ANGLE)
def wall(sketch: Sketch, placed: Placed) -> None:
    """A floor, wall, ceiling or slope. It is hatched below, or on the left if upright."""
    for start, end in pairwise(placed.points):
        wanted = placed.options.get("ground", 260)
        sides = (heading(start, end) + 90, heading(start, end) - 90)
        _ground(sketch, start, end, max(sides, key=lambda side: math.cos(math.radians(side - wanted))))
    sketch.label_along(placed.points[0], placed.points[1], placed.label)
