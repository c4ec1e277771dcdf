"""Fillet-welded joints. A weld is a black band in plan and a black triangle in section."""

import math

from questions.figures.annotation import beside, force, horizontal_dimension, leader, near, vertical_dimension
from questions.figures.canvas import Canvas, Point, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import section, wall
from questions.figures.registry import figure

_LEG = 6  # as drawn


def _band(canvas: Canvas, corner: Point, opposite: Point) -> None:
    canvas.rect(corner, opposite, "none", "black")


def _three_sides(canvas: Canvas, length: float, half_width: float) -> None:
    """Welds across the end of a plate at x = 0, and along both its edges."""
    _band(canvas, (-_LEG, -half_width - _LEG), (0, half_width + _LEG))
    for side in (-1, 1):
        _band(canvas, (0, side * half_width), (length, side * (half_width + _LEG)))


@figure("fillet-lap-joint")
def fillet_lap_joint(canvas: Canvas, given: Inputs) -> None:
    half, lap, left, right, level, thick = 40, 100, -70, 200, 128, 13
    canvas.rect((left, -half - 26), (lap, half + 26), fill="white")
    canvas.rect((0, -half), (right, half))
    canvas.line((lap, -half), (lap, half), stroke="dashed")
    _three_sides(canvas, lap, half)
    horizontal_dimension(canvas, (0, -half - _LEG), (lap, -half - 26), -half - 42, "$L$")
    vertical_dimension(canvas, (right - 24, -half), (right - 24, half), right - 24, given.label("b"), "left", False)
    section(canvas, (left, level), (lap, level + thick))
    section(canvas, (0, level - thick), (right, level), rising=False)
    canvas.polygon((0, level), (-10, level), (0, level - 10), fill="black")
    leader(canvas, (-5, level - 5), (-26, level - 32), given.label("h"))
    vertical_dimension(canvas, (right - 24, level - thick), (right - 24, level), right - 24, given.label("t"), "above")
    force(canvas, (left, 0), (left - 42, 0), "$P$", "left", at_tip=True)
    force(canvas, (right, 0), (right + 42, 0), "$P$", "right", at_tip=True)


@figure("balanced-angle-weld")
def balanced_angle_weld(canvas: Canvas, given: Inputs) -> None:
    # The weld lengths and the line of the load are only typical, since both are asked.
    width, heel, toe, right, axis = 84, 130, 70, 170, 58
    thick, leg = (width * given[name] / given["a"] for name in ("t", "b"))
    canvas.polygon((-34, -24), (heel - 26, -24), (heel + 12, width + 24), (-34, width + 24), fill="white")
    canvas.rect((0, 0), (right, width))
    canvas.line((0, width - thick), (right, width - thick))
    _band(canvas, (0, -_LEG), (toe, 0))
    _band(canvas, (0, width), (heel, width + _LEG))
    if given.option("end") == "welded":
        _band(canvas, (-_LEG, -_LEG), (0, width + _LEG))
    canvas.line((-14, axis), (right, axis), stroke="centre")
    force(canvas, (right, axis), (right + 52, axis))
    beside(canvas, (right, axis - 18), given.label("P"), "right")
    horizontal_dimension(canvas, (0, -_LEG), (toe, -_LEG), -40, "$L_2$")
    horizontal_dimension(canvas, (0, width + _LEG), (heel, width + _LEG), width + 40, "$L_1$", "below")
    canvas.text((right - 18, -12), given.words("肢尖", "Toe"))
    canvas.text((right - 8, width + 14), given.words("肢背", "Heel"))

    x = right + 126
    corners = ((0, 0), (thick, 0), (thick, width - thick), (leg, width - thick), (leg, width), (0, width))
    canvas.polygon(*((x + dx, y) for dx, y in corners), fill="dark")
    vertical_dimension(canvas, (x, 0), (x, width), x - 14, given.label("a"), "left", upright=False)
    horizontal_dimension(canvas, (x, width), (x + leg, width), width + 20, given.label("b"), "below")
    horizontal_dimension(canvas, (x, 0), (x + thick, 0), -16, given.label("t"))


@figure("weld-group-torsion")
def weld_group_torsion(canvas: Canvas, given: Inputs) -> None:
    scale = 120 / given["d"]
    half, edge, load = 60, given["b"] * scale, (given["a"] + given["b"]) * scale
    canvas.rect((-28, -half - 24), (edge, half + 24), fill="white")
    canvas.polygon((0, -half), (load + 12, -half), (load + 12, -half + 36), (edge + 14, half), (0, half))
    canvas.line((edge, -half), (edge, half), stroke="dashed")
    _three_sides(canvas, edge, half)
    force(canvas, (load, -half - 66), (load, -half), given.label("P"))
    horizontal_dimension(canvas, (edge, -half - 24), (load, -half - 40), -half - 40, given.label("a"))
    horizontal_dimension(canvas, (0, half + _LEG), (edge, half + 24), half + 40, given.label("b"), "below")
    vertical_dimension(canvas, (-_LEG, -half), (-_LEG, half), -44, given.label("d"), "left", upright=False)
    leader(canvas, (edge - 12, half + _LEG), (edge + 40, half + 18), given.label("h"))


@figure("weld-group-stresses")
def weld_group_stresses(canvas: Canvas, found: Inputs) -> None:
    scale, half = 170 / found["d"], 85
    centroid, end = (found["xG"] * scale, 0.0), (found["b"] * scale, -half)
    canvas.line(end, (0, -half), (0, half), (end[0], half), stroke="bold")
    canvas.line(centroid, end, stroke="centre")
    canvas.dot(centroid)
    horizontal_dimension(canvas, (0, half), centroid, half + 22, found.label("xG"), "right")
    direct, twisting = (130 * found[name] / found["tau_max"] for name in ("tau1", "tau2"))
    primary = polar(end, direct, -90)
    secondary = polar(end, twisting, math.degrees(math.atan2(half, end[0] - centroid[0])) - 90)
    resultant = polar(secondary, direct, -90)
    canvas.line(primary, resultant, secondary, stroke="dashed")
    canvas.arrow(end, primary, stroke="thin")
    canvas.arrow(end, secondary, stroke="thin")
    canvas.arrow(end, resultant, stroke="bold")
    near(canvas, centroid, "G", 180)
    near(canvas, primary, found.symbol("tau1"), -90)
    near(canvas, secondary, found.symbol("tau2"), 45)
    near(canvas, resultant, found.label("tau_max"), -45)


@figure("weld-group-bending")
def weld_group_bending(canvas: Canvas, given: Inputs) -> None:
    half, pattern = 36, given.option("pattern")
    load, half_width = 2 * half * given["L"] / given["d"], half * given["b"] / given["d"]
    centre = load + 96
    wall(canvas, (0, -half - 24), (0, half + 24), "left")
    canvas.rect((0, -half), (load + 10, half))
    canvas.rect((centre - half_width, -half), (centre + half_width, half))
    corner = _LEG if pattern == "box" else 0
    for side in (-1, 1):
        if pattern != "sides":
            canvas.polygon((0, side * half), (_LEG, side * half), (0, side * (half + _LEG)), fill="black")
            reach = half_width + corner
            _band(canvas, (centre - reach, side * half), (centre + reach, side * (half + _LEG)))
        if pattern != "flanges":
            _band(canvas, (centre + side * half_width, -half), (centre + side * (half_width + _LEG), half))
    if pattern != "flanges":
        _band(canvas, (0, -half), (_LEG, half))
    force(canvas, (load, -half - 64), (load, -half), given.label("P"))
    horizontal_dimension(canvas, (0, -half - 24), (load, -half - 38), -half - 38, given.label("L"))
    left, right = centre - half_width, centre + half_width
    horizontal_dimension(canvas, (left, half + 4), (right, half + 4), half + 26, given.label("b"), "below")
    vertical_dimension(canvas, (right + 4, -half), (right + 4, half), right + 26, given.label("d"), upright=False)
    canvas.text((centre, -half - 24), given.words("端視圖", "End view"))
