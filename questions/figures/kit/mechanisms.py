"""Blocks, pulleys, ropes, springs and dampers."""

import math
from itertools import pairwise

from questions.figures.canvas import Point, arc_points, counted, polar
from questions.figures.kit.sketch import MANY, Layer, Placed, Sketch, Takes, between, frame, heading, shape
from questions.figures.parts import wheel, zigzag_spring


@shape(Layer.BODY, 1, width=Takes.LENGTH, height=Takes.LENGTH, tilt=Takes.ANGLE, rests=Takes.FLAG)
def block(sketch: Sketch, placed: Placed) -> None:
    """A block about its centre. With `rests`, the point is the middle of its base."""
    width, height, tilt = (
        placed.options.get("width", 48),
        placed.options.get("height", 34),
        placed.options.get("tilt", 0),
    )
    centre = polar(placed.points[0], height / 2, tilt + 90) if placed.options.get("rests") else placed.points[0]
    at = frame(centre, tilt)
    sketch.canvas.polygon(*(at(x * width / 2, y * height / 2) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))))
    sketch.blocks[placed.points[0]] = (centre, width, height, tilt)
    sketch.label(centre, placed.label, None)


@shape(Layer.BODY, 1, radius=Takes.LENGTH)
def pulley(sketch: Sketch, placed: Placed) -> None:
    """A pulley, a wheel or a disc."""
    centre, radius = placed.points[0], placed.options.get("radius", 18)
    wheel(sketch.canvas, centre, radius)
    sketch.pulleys[centre] = radius
    sketch.label(polar(centre, radius, 45), placed.label, 45)


@shape(Layer.LINK, 2, MANY)
def rope(sketch: Sketch, placed: Placed) -> None:
    """A rope or cable. Name a pulley's centre to lead it round that pulley."""
    points = [sketch.centre(point) for point in placed.points]
    radii = [0.0] * len(points)  # positive where the rope turns left
    for index in counted(1, len(points) - 1):
        turn = heading(points[index], points[index + 1]) - heading(points[index - 1], points[index])
        radii[index] = math.copysign(sketch.pulleys.get(points[index], 0), math.sin(math.radians(turn)))
    path: list[Point] = []
    arriving = 0.0
    for index, (start, end) in enumerate(pairwise(points)):
        first, second = radii[index : index + 2]
        run = heading(start, end) - math.degrees(math.asin((second - first) / math.dist(start, end)))
        if first:
            wrap = (run - arriving) % 360 if first > 0 else -((arriving - run) % 360)
            path += arc_points(start, first, arriving - 90, arriving - 90 + wrap)
        path += [
            polar(start, first, run - 90) if first else sketch.surface(placed.points[index], run),
            polar(end, second, run - 90) if second else sketch.surface(placed.points[index + 1], run + 180),
        ]
        arriving = run
    sketch.canvas.line(*path)
    sketch.label_along(path[0], path[1], placed.label)


@shape(Layer.LINK, 2)
def spring(sketch: Sketch, placed: Placed) -> None:
    """A spring."""
    start, end = sketch.ends(*placed.points)
    zigzag_spring(sketch.canvas, start, end, turns=max(3, min(8, round(math.dist(start, end) / 16))))
    sketch.label_along(start, end, placed.label, 9)


@shape(Layer.LINK, 2)
def damper(sketch: Sketch, placed: Placed) -> None:
    """A dashpot."""
    start, end = sketch.ends(*placed.points)
    at = frame(between(start, end), heading(start, end))
    sketch.canvas.line(start, at(-11, 0))
    sketch.canvas.line(at(11, 9), at(-11, 9), at(-11, -9), at(11, -9))
    sketch.canvas.line(at(0, 6), at(0, -6), stroke="bold")
    sketch.canvas.line(at(0, 0), end)
    sketch.label_along(start, end, placed.label, 9)
