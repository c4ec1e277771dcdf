"""Pipes, tanks and pistons."""

import math
from itertools import pairwise

from questions.figures.canvas import polar
from questions.figures.kit.sketch import MANY, Layer, Placed, Sketch, Takes, between, frame, heading, offset, shape


@shape(Layer.LINK, 2, MANY, bore=Takes.LENGTH, flow=Takes.FLAG)
def pipe(sketch: Sketch, placed: Placed) -> None:
    """A pipe. `flow` draws an arrow inside, from the first point towards the last."""
    points, half = placed.points, placed.options.get("bore", 12) / 2
    # Its fluid reaches a little further, which opens the wall of a tank that it starts or ends on.
    longer = [
        polar(points[0], 1.5, heading(points[1], points[0])),
        *points[1:-1],
        polar(points[-1], 1.5, heading(*points[-2:])),
    ]
    sketch.canvas.polygon(*offset(longer, half), *reversed(offset(longer, -half)), stroke="none")
    for across in (half, -half):
        sketch.canvas.line(*offset(points, across))
    start, end = max(pairwise(points), key=lambda ends: math.dist(*ends))
    if placed.options.get("flow"):
        at = frame(between(start, end), heading(start, end))
        sketch.canvas.arrow(at(-14, 0), at(14, 0), stroke="thin")
    sketch.label_along(start, end, placed.label, half)


@shape(Layer.BODY, 2, level=Takes.LENGTH, closed=Takes.FLAG)
def tank(sketch: Sketch, placed: Placed) -> None:
    """A tank between two opposite corners, with liquid to `level` above its floor."""
    (left, right), (top, floor) = (sorted(axis) for axis in zip(*placed.points, strict=True))
    surface, canvas = top, sketch.canvas
    if "level" in placed.options:
        surface, mark = floor - placed.options["level"], left + 0.7 * (right - left)
        canvas.rect((left, surface), (right, floor), "none")
        canvas.line((left, surface), (right, surface), stroke="thin")
        canvas.polygon((mark, surface), (mark - 5, surface - 8), (mark + 5, surface - 8), stroke="thin", fill="white")
    lid = [(left, top)] if placed.options.get("closed") else []
    canvas.line((left, top), (left, floor), (right, floor), (right, top), *lid)
    sketch.label(between((left, surface), (right, floor)), placed.label, None)


@shape(Layer.BODY, 2, bore=Takes.LENGTH, travel=Takes.NUMBER, rod=Takes.FLAG)
def piston(sketch: Sketch, placed: Placed) -> None:
    """A cylinder from its closed end to its open end, with the piston at `travel`, a share of that length."""
    at, length = frame(placed.points[0], heading(*placed.points)), math.dist(*placed.points)
    half, face, canvas = placed.options.get("bore", 80) / 2, length * placed.options.get("travel", 0.6), sketch.canvas
    canvas.polygon(at(0, half), at(face, half), at(face, -half), at(0, -half), stroke="none")
    if placed.options.get("rod"):
        canvas.polygon(at(face, 3), at(length, 3), at(length, -3), at(face, -3), fill="dark")
    canvas.polygon(at(face, half), at(face + 11, half), at(face + 11, -half), at(face, -half), fill="dark")
    canvas.line(at(length, half), at(0, half), at(0, -half), at(length, -half), stroke="bold")
    sketch.label(at(face / 2, 0), placed.label, None)
