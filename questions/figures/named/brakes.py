"""Band and block brakes, and a hoist that one stops."""

import math

from questions.figures.annotation import (
    angle_dimension,
    beside,
    force,
    horizontal_dimension,
    leader,
    turning_arrow,
    vertical_dimension,
)
from questions.figures.canvas import Canvas, Point, arc_points, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import gear_edge, pin_support, shaft, wall, wheel
from questions.figures.registry import figure

_CENTRE = (0, 0)
_LEVER_HALF_DEPTH = 4
_SHOE_HEIGHT = 22


def _rotation(canvas: Canvas, given: Inputs, radius: float, low: float, high: float) -> None:
    start, end = (high, low) if given.option("turning") == "clockwise" else (low, high)
    turning_arrow(canvas, _CENTRE, radius, start, end)


def _pin(canvas: Canvas, at: Point) -> None:
    canvas.circle(at, 3.5, fill="white")


@figure("band-brake")
def band_brake(canvas: Canvas, given: Inputs) -> None:
    radius, wrap = 72, given["theta"]
    scale = 2 * radius / given["D"]
    # The pivot lies where the band's tangent comes within `a` of the upright end.
    x = radius - given["a"] * scale
    y = (x * math.cos(given.si("theta")) - radius) / math.sin(given.si("theta"))
    end = x + min(270, given["L"] * scale)
    wheel(canvas, _CENTRE, radius - 2)
    canvas.line((radius, y), *arc_points(_CENTRE, radius, 0, wrap), (x, y), stroke="bold")
    for angle in (0, wrap):
        canvas.line(polar(_CENTRE, 5, angle), polar(_CENTRE, radius, angle), stroke="thin")
    angle_dimension(canvas, _CENTRE, 19, 0, wrap, "")
    canvas.text((0, -35), given.label("theta"))
    _rotation(canvas, given, radius + 14, 105, 160)
    leader(canvas, polar(_CENTRE, radius, 40), polar(_CENTRE, radius + 28, 40), given.label("D"))
    pin_support(canvas, (x, y))
    canvas.rect((x, y - _LEVER_HALF_DEPTH), (end, y + _LEVER_HALF_DEPTH))
    for point in ((x, y), (radius, y)):
        _pin(canvas, point)
    canvas.text((x - 22, y + 4), "O")
    canvas.text((radius + 12, y - 15), "A")
    force(canvas, (end, y - 56), (end, y - _LEVER_HALF_DEPTH), given.label("P"))
    horizontal_dimension(canvas, (x, y + 25), (radius, y + 4), y + 44, given.label("a"), "right")
    horizontal_dimension(canvas, (x, y + 44), (end, y + 4), y + 66, given.label("L"), "below")


def _block_lever(canvas: Canvas, given: Inputs) -> tuple[float, Point, Point]:
    """Draw the lever and shoe over a drum at the origin; give the drum's radius, the pivot and the lever's tip."""
    scale = min(290 / given["L"], 130 / given["D"])
    radius, half = given["D"] * scale / 2, _LEVER_HALF_DEPTH
    # A short offset is stretched, so that its extension line clears the support.
    offset = max(32, given["c"] * scale) * (-1 if given.option("pivot") == "above" else 1)
    x, y = -given["b"] * scale, offset - radius
    level = -radius - _SHOE_HEIGHT if offset > 0 else y
    end = x + given["L"] * scale
    face = arc_points(_CENTRE, radius, 72, 108)
    canvas.polygon(*face, (face[-1][0], level), (face[0][0], level), fill="dark")
    canvas.polygon(
        *((x - half, y + half), (x - half, level - half), (end, level - half), (end, level + half)),
        *((x + half, level + half), (x + half, y + half)),
    )
    return radius, (x, y), (end, level - half)


@figure("block-brake")
def block_brake(canvas: Canvas, given: Inputs) -> None:
    radius, (x, y), (end, top) = _block_lever(canvas, given)
    wheel(canvas, _CENTRE, radius)
    _rotation(canvas, given, 0.6 * radius, 30, 150)
    pin_support(canvas, (x, y))
    _pin(canvas, (x, y))
    canvas.text((x + 16, y - 2) if y > -radius else (x - 13, y - 13), "O")
    force(canvas, (end, top - 44), (end, top))
    beside(canvas, (end, top - 30), "$P$", "right")
    leader(canvas, polar(_CENTRE, radius, -25), polar(_CENTRE, radius + 26, -25), given.label("D"))
    horizontal_dimension(canvas, (x, top), (0, top), top - 26, given.label("b"))
    horizontal_dimension(canvas, (x, top - 26), (end, top - 44), top - 58, given.label("L"))
    vertical_dimension(canvas, (x - 6, y), (0, -radius), x - 32, given.label("c"), "left")


@figure("block-brake-lever")
def block_brake_lever(canvas: Canvas, found: Inputs) -> None:
    radius, (x, y), (end, top) = _block_lever(canvas, found)
    drag = 1 if found.option("turning") == "clockwise" else -1
    force(canvas, (end, top - 44), (end, top), "$P$")
    force(canvas, (0, 56 - radius), (0, -radius), found.label("N"), "below")
    force(canvas, (0, -radius), (56 * drag, -radius))
    beside(canvas, (44 * drag, -radius), "$f$", "below")
    force(canvas, (x, y), (x, y + 44), "$R_y$", "below", at_tip=True)
    force(canvas, (x, y), (x - 38 * drag, y))
    beside(canvas, (x - 28 * drag, y + 2), "$R_x$", "below")
    _pin(canvas, (x, y))
    canvas.text((x - 14, y - 16), "O")


@figure("hoist-with-brake")
def hoist_with_brake(canvas: Canvas, given: Inputs) -> None:
    low, gears, drum = 78, 170, 32
    shaft(canvas, 0, (60, gears + 26), (4,))
    canvas.rect((0, -24), (66, 24), fill="white")
    canvas.text((33, 0), given.words("馬達", "motor"))
    wall(canvas, (-4, 24), (70, 24), "below")
    canvas.rect((98, -28), (124, 28))
    for side in (-1, 1):
        canvas.rect((100, side * 28), (122, side * 37), fill="dark")
    beside(canvas, (111, -37), f"{given.words('制動器', 'brake')}  {given.label('Tb')}", "above")
    shaft(canvas, low, (gears - 26, 320), (6,))
    gear_edge(canvas, (gears, 0), 16, 18)
    gear_edge(canvas, (gears, low), low - 16, 18)
    beside(canvas, (gears + 36, 0), given.label("I1"), "right")
    beside(canvas, (gears - 36, low), given.label("I2"), "left")
    beside(canvas, (gears - 9, low + 44), given.label("i"), "left")
    canvas.rect((210, low - drum), (300, low + drum))
    for x in (226, 234, 242, 250):
        canvas.line((x, low + drum), (x + 4, low - drum), stroke="thin")
    canvas.line((262, low - drum), (258, low), (258, low + 76))
    canvas.rect((238, low + 76), (278, low + 110), fill="dark")
    beside(canvas, (278, low + 93), given.label("m"), "right")
    canvas.arrow((224, low + 74), (224, low + 112))
    vertical_dimension(canvas, (300, low - drum), (300, low + drum), 342, given.label("D"), upright=False)
