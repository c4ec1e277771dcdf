"""Groups of bolts and rivets."""

import math

from questions.figures.annotation import (
    angle_dimension,
    beside,
    force,
    horizontal_dimension,
    leader,
    near,
    vertical_dimension,
)
from questions.figures.canvas import Canvas, Point, arc_points, counted, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import section, wall
from questions.figures.registry import figure

_CORNERS = {"A": (-1, -1), "B": (1, -1), "C": (1, 1), "D": (-1, 1)}


def _fastener(canvas: Canvas, centre: Point, radius: float) -> None:
    """A bolt or rivet seen along its axis."""
    (x, y), reach = centre, radius + 4
    canvas.circle(centre, radius, fill="white")
    canvas.line((x - reach, y), (x + reach, y), stroke="thin")
    canvas.line((x, y - reach), (x, y + reach), stroke="thin")


def _load_direction(given: Inputs) -> float:
    return -90 + given["theta"] * (1 if given.option("lean") == "outward" else -1)


@figure("eccentric-bolt-group")
def eccentric_bolt_group(canvas: Canvas, given: Inputs) -> None:
    scale = min(220 / given["e"], 100 / given["a"])
    x, y, load = given["a"] * scale / 2, given["b"] * scale / 2, given["e"] * scale
    side, top = x + 26, y + 28
    canvas.rect((-side - 8, -top - 18), (side, top + 18), fill="white")
    canvas.polygon((-side, -top), (side, -top), (load + 12, -14), (load + 12, 14), (side, top), (-side, top))
    for name, (across, down) in _CORNERS.items():
        _fastener(canvas, (across * x, down * y), 6)
        canvas.text((across * (x - 15), down * (y - 13)), name)
    canvas.line((0, 0), (load, 0), stroke="centre")
    canvas.dot((0, 0))
    beside(canvas, (0, 0), "G", "left")
    canvas.circle((load, 0), 3.5, fill="white")
    direction, reach = _load_direction(given), top + 20
    canvas.line((load, 4), (load, reach), stroke="thin")
    force(canvas, (load, 0), polar((load, 0), reach + 24, direction), given.label("P"), "below", at_tip=True)
    angle_dimension(canvas, (load, 0), reach - 16, -90, direction, "")
    beside(canvas, polar((load, 0), reach - 22, max(-90, direction)), given.label("theta"), "right", gap=12)
    horizontal_dimension(canvas, (0, 0), (load, 0), -top - 34, given.label("e"))
    horizontal_dimension(canvas, (-x, y + 8), (x, y + 8), top + 34, given.label("a"), "below")
    vertical_dimension(canvas, (-x - 8, -y), (-x - 8, y), -side - 24, given.label("b"), "left", upright=False)


@figure("eccentric-bolt-forces")
def eccentric_bolt_forces(canvas: Canvas, found: Inputs) -> None:
    x, y = (110 * found[name] / (2 * found["r"]) for name in ("a", "b"))
    scale = 95 / found["F_max"]
    labels: list[tuple[Point, str, float]] = [((0, 0), "G", 180)]
    canvas.dot((0, 0))
    for name, (across, down) in _CORNERS.items():
        bolt = (across * x, down * y)
        bearing = math.degrees(math.atan2(-bolt[1], bolt[0]))
        primary = polar(bolt, found["F1"] * scale, _load_direction(found))
        secondary = polar(bolt, found["F2"] * scale, bearing - 90)
        resultant = polar(secondary, found["F1"] * scale, _load_direction(found))
        canvas.line((0, 0), bolt, stroke="centre")
        canvas.arrow(bolt, primary, stroke="thin")
        canvas.arrow(bolt, secondary, stroke="thin")
        canvas.arrow(bolt, resultant, stroke="bold")
        canvas.circle(bolt, 4, fill="white")
        labels.append((bolt, name, bearing + 45))
        if name == found.option("worst"):
            labels.append((resultant, found.label("F_max"), -90))
        if name == "A":  # Here the two shears point apart, which leaves room to name them.
            labels += [(primary, found.symbol("F1"), -90), (secondary, found.symbol("F2"), 90)]
    for point, label, towards in labels:
        near(canvas, point, label, 45 * round(towards / 45))


@figure("tilting-bracket")
def tilting_bracket(canvas: Canvas, given: Inputs) -> None:
    scale = 150 / given["L3"]
    top, load = -(given["L3"] + given["L1"]) * scale, given["e"] * scale
    wall(canvas, (0, top - 12), (0, 22), "left")
    arm = top + 0.5 * (given["L1"] + given["L3"] - given["L2"]) * scale + 8
    canvas.polygon((12, arm), (load + 14, arm), (load + 14, arm + 16), (12, -4))
    canvas.rect((0, top), (12, 0), fill="dark")
    for index, name in enumerate(("L1", "L2", "L3")):
        y = -given[name] * scale
        canvas.rect((-22, y - 4), (0, y + 4), fill="white")
        canvas.rect((12, y - 8), (20, y + 8), fill="white")
        canvas.line((-26, y), (28, y), stroke="centre")
        x = -44 - 30 * index
        vertical_dimension(canvas, (-26, y), (0, 0), x, "")
        canvas.text((x - 12, -8), given.label(name), "start", upright=False)
    canvas.dot((0, 0), 3.5)
    canvas.text((13, 13), "O")
    force(canvas, (load, top - 52), (load, arm), given.label("P"))
    horizontal_dimension(canvas, (0, top - 12), (load, top - 28), top - 28, given.label("e"))
    beside(canvas, (46, 8), given.words("每排 2 支 ", "Each row 2 × ") + given.option("size"), "right")


def _rivet_side(canvas: Canvas, x: float, top: float, bottom: float, radius: float) -> None:
    canvas.rect((x - radius, top), (x + radius, bottom))
    for y, outward in ((top, 1), (bottom, -1)):
        canvas.polygon(*((x + dx, y + 0.7 * outward * dy) for dx, dy in arc_points((0, 0), 1.6 * radius, 0, 180)))


@figure("riveted-joint")
def riveted_joint(canvas: Canvas, given: Inputs) -> None:
    radius, spacing, end, thick, rows = 8, 44, 140, 13, round(given["n"])
    pitch, plan = 2 * radius * given["p"] / given["d"], 76
    if given.option("joint") == "lap":
        reach = rows * spacing / 2
        xs = [spacing * (row + 0.5) - reach for row in counted(rows)]
        top, bottom, levels = -thick, thick, (thick / 2, -thick / 2)
        upper, hidden = (-reach, end), reach
        section(canvas, (-end, 0), (reach, thick))
        section(canvas, (-reach, -thick), (end, 0), rising=False)
    else:
        reach = rows * spacing
        xs = [spacing * (row + 0.5) - reach for row in counted(2 * rows)]
        top, bottom, levels = -16, 16, (0, 0)
        upper, hidden = (-reach, reach), 0
        for side in (-1, 1):
            section(canvas, (side, -thick / 2), (side * end, thick / 2))
            section(canvas, (-reach, side * thick / 2), (reach, side * bottom), rising=False)
    canvas.rect((-end, plan), (end, plan + 3 * pitch), fill="white")
    canvas.rect((upper[0], plan), (upper[1], plan + 3 * pitch))
    canvas.line((hidden, plan), (hidden, plan + 3 * pitch), stroke="dashed")
    for x in xs:
        _rivet_side(canvas, x, top, bottom, radius)
        for index in range(3):
            _fastener(canvas, (x, plan + (index + 0.5) * pitch), radius)
    for side, y in zip((-1, 1), levels, strict=True):
        force(canvas, (side * end, y), (side * (end + 40), y))
    x, y = end - 18, levels[1]
    vertical_dimension(canvas, (x, y - thick / 2), (x, y + thick / 2), x, given.label("t"), "above")
    last, first = xs[-1] + radius + 2, plan + pitch / 2
    vertical_dimension(canvas, (last, first), (last, first + pitch), end + 16, given.label("p"))
    leader(canvas, polar((xs[0], first), radius, 120), (xs[0] - 30, plan - 16), given.label("d"))
