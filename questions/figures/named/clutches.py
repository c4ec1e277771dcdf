"""Friction clutches, in section."""

import math

from questions.figures.annotation import angle_dimension, beside, force, leader, vertical_dimension
from questions.figures.canvas import Canvas, Point, counted
from questions.figures.inputs import Inputs
from questions.figures.parts import shaft
from questions.figures.registry import figure


def _revolved(canvas: Canvas, *profile: Point, rising: bool = True) -> None:
    """Both halves of a turned part, from its profile as (x, radius)."""
    for side in (-1, 1):
        points = [(x, side * radius) for x, radius in profile]
        canvas.polygon(*points, fill="white")
        canvas.hatch(*points, rising=rising)


@figure("multi-plate-clutch")
def multi_plate_clutch(canvas: Canvas, given: Inputs) -> None:
    outer, bore, plate, plates = 84, 14, 9, 7
    inner = outer * given["d"] / given["D"]
    hub, drum, end = inner - 7, outer + 7, plate * plates
    shaft(canvas, 0, (-84, -30), (bore,))
    shaft(canvas, 0, (-16, end + 76), (bore,))
    _revolved(
        canvas,
        *((-54, bore), (-30, bore), (-30, drum), (end + 6, drum), (end + 6, drum + 11), (-42, drum + 11)),
        *((-42, 28), (-54, 28)),
    )
    # The hub's flange backs the stack, so the clamping force closes within the driven side.
    _revolved(canvas, (-14, bore), (end + 30, bore), (end + 30, hub), (0, hub), (0, outer), (-14, outer), rising=False)
    for side in (-1, 1):
        for index in counted(plates):
            low, high = (hub, outer) if index % 2 else (inner, drum)
            left = index * plate
            canvas.rect((left, side * low), (left + plate, side * high), fill="white" if index % 2 else "dark")
        canvas.rect((end, side * hub), (end + 12, side * outer))
        middle = side * (inner + outer) / 2
        force(canvas, (end + 52, middle), (end + 12, middle), "$F$" if side < 0 else "", "right")
    leader(canvas, (2.5 * plate, -outer + 8), (10, -drum - 30), given.words("主動片", "driving plate"))
    leader(canvas, (3.5 * plate, outer - 8), (52, drum + 30), given.words("從動片", "driven plate"))
    for name, radius, x in (("d", inner, end + 100), ("D", outer, end + 134)):
        vertical_dimension(canvas, (end + 12, -radius), (end + 12, radius), x, given.label(name), upright=False)


@figure("cone-clutch")
def cone_clutch(canvas: Canvas, given: Inputs) -> None:
    large, bore, slope = 100, 13, math.tan(given.si("alpha"))
    small = large * given["d"] / given["D"]
    width = (large - small) / slope
    shaft(canvas, 0, (-76, -16), (bore,))
    shaft(canvas, 0, (-4, width + 64), (bore,))
    _revolved(
        canvas,
        *((-48, bore), (-16, bore), (-16, small - 16 * slope), (width, large), (width, large + 12)),
        *((-28, small + 12 - 28 * slope), (-28, 28), (-48, 28)),
    )
    _revolved(
        canvas,
        *((0, bore), (width + 24, bore), (width + 24, 27), (13, 27), (13, small - 12 + 13 * slope)),
        *((width, large - 12), (width, large), (0, small)),
        rising=False,
    )
    force(canvas, (width + 66, -21), (width + 24, -21))
    beside(canvas, (width + 52, -21), "$F$", "above")
    vertical_dimension(canvas, (-28, -small), (-28, small), -100, given.label("d"), "left", upright=False)
    for side in (-1, 1):  # The small end lies inside the cup, so its extension lines pass through the wall.
        canvas.line((0, side * small), (-31, side * small), stroke="thin")
    vertical_dimension(canvas, (width, -large), (width, large), width + 100, given.label("D"), upright=False)
    canvas.line((width, -large), (width + 90, -large - 90 * slope), stroke="thin")
    angle_dimension(canvas, (width, -large), 80, 0, math.degrees(given.si("alpha")), "")
    beside(canvas, (width + 84, -large - 42 * slope - 3), given.label("alpha"), "right", gap=12)
