"""Shafts."""

import math
from collections.abc import Sequence
from itertools import accumulate

from calc.numerals import plain_number
from questions.figures.annotation import beside, force, horizontal_dimension, vertical_dimension
from questions.figures.canvas import Box, Canvas, Point
from questions.figures.inputs import Inputs
from questions.figures.parts import bearing, gear_edge, shaft, wheel
from questions.figures.plots import diagram
from questions.figures.registry import figure


@figure("stepped-shaft")
def stepped_shaft(canvas: Canvas, given: Inputs) -> None:
    span = 340
    scale = span / (given["L1"] + given["L2"])
    load, half = given["L1"] * scale, given["L3"] * scale / 2
    large = min(34, max(20, given["D"] * scale / 2))
    small = large * given["d"] / given["D"]
    shaft(canvas, 0, (-14, load - half, load + half, span + 14), (small, large, small))
    for end, name in ((0, "A"), (span, "B")):
        bearing(canvas, (end, 0), small, size=16, ball=True)
        beside(canvas, (end, -small - 16), name, "above")
    force(canvas, (load, -large - 74), (load, -large), given.label("F"))
    below = large + 44
    horizontal_dimension(canvas, (load - half, -large), (load + half, -large), -large - 42, given.label("L3"), "right")
    horizontal_dimension(canvas, (0, small + 16), (load, large), below + 14, given.label("L1"), "below")
    horizontal_dimension(canvas, (load, large), (span, small + 16), below + 14, given.label("L2"), "below")
    vertical_dimension(
        canvas, (span + 14, -small), (span + 14, small), span + 34, given.label("d"), "right", upright=False
    )
    # The wider side of the load has the room for the large diameter's label.
    towards = 1 if load < span / 2 else -1
    x = load + towards * max(half / 2, half - 12)
    vertical_dimension(canvas, (x, -large), (x, large), x, "", "below")
    canvas.line((x, large), (x, large + 30), stroke="thin")
    beside(canvas, (x, large + 30), given.label("D"), "right" if towards > 0 else "left", gap=3)


@figure("stepped-shaft-moment")
def stepped_shaft_moment(canvas: Canvas, found: Inputs) -> None:
    load, half, span = found["L1"], found["L3"] / 2, found["L1"] + found["L2"]
    left, right = found["R_A"], -found["R_B"]
    shear = [(0, left), (load, left), (load, right), (span, right), (span, 0)]
    levels = [(load / 2, left, plain_number(left, 4)), ((load + span) / 2, right, plain_number(right, 4))]
    diagram(canvas, Box(0, 0, 320, 70), shear, f"$V$ ({found.unit('R_A')})", levels)
    stations = ((load, "M_F"), (load - half, "M_L"), (load + half, "M_R"))
    marks = [(x, found[name], f"{found.symbol(name)} = {plain_number(found[name], 4)}") for x, name in stations]
    diagram(
        canvas,
        Box(0, 150, 320, 250),
        [(0, 0), (load, found["M_F"]), (span, 0)],
        f"$M$ ({found.unit('M_F')})",
        marks,
    )


def _simply_supported(canvas: Canvas, span: float, radius: float) -> None:
    shaft(canvas, 0, (-14, span + 14), (radius,))
    for end, name in ((0, "A"), (span, "B")):
        bearing(canvas, (end, 0), radius)
        beside(canvas, (end, -radius - 14), name, "above")


def _lengths(canvas: Canvas, features: Sequence[Point], level: float, labels: Sequence[str]) -> None:
    for first, second, label in zip(features, features[1:], labels, strict=False):
        horizontal_dimension(canvas, first, second, level, label, "below")


@figure("gear-and-pulley-shaft")
def gear_and_pulley_shaft(canvas: Canvas, given: Inputs) -> None:
    span, radius, pulley = 380, 7, 50
    scale = span / (given["a"] + given["b"] + given["c"])
    gear = pulley * given["Dg"] / given["Dp"]
    at_gear, at_pulley = given["a"] * scale, span - given["c"] * scale
    _simply_supported(canvas, span, radius)
    for x, size, name in ((at_gear, gear, "C"), (at_pulley, pulley, "D")):
        gear_edge(canvas, (x, 0), size, width=18)
        beside(canvas, (x, -size), name, "above")
    features = ((0, radius + 14), (at_gear, gear), (at_pulley, pulley), (span, radius + 14))
    _lengths(canvas, features, pulley + 16, [given.label(name) for name in "abc"])

    level, left, right = 180, 110, 275
    for x, size, name, diameter in ((left, gear, "C", "Dg"), (right, pulley, "D", "Dp")):
        wheel(canvas, (x, level), size, is_gear=name == "C")
        canvas.text((x, level + pulley + 22), f"{name}: {given.label(diameter)}")
    mesh = (left + gear, level)
    force(canvas, (mesh[0], level - 52), mesh, "$F_t$")
    force(canvas, (mesh[0] + 38, level), mesh, "$F_r$", "right")
    # The tight side is below, so that the belt's torque opposes the gear's.
    for side, reach, name in ((1, 88, "$F_1$"), (-1, 62, "$F_2$")):
        y = level + side * pulley
        force(canvas, (right, y), (right + reach, y), name, "right", at_tip=True)
    for tip, name, place in (((36, level), "$z$", (46, level)), ((4, level - 32), "$y$", (4, level - 44))):
        canvas.arrow((4, level), tip, stroke="thin")
        canvas.text(place, name)
    canvas.text((span / 2, level + pulley + 46), given.words("（由 A 端看）", "(seen from A)"))


@figure("two-plane-moment-diagrams")
def two_plane_moment_diagrams(canvas: Canvas, found: Inputs) -> None:
    gear, pulley, span = accumulate(found[name] for name in "abc")
    for top, plane in ((0, "v"), (170, "h")):
        peaks = ((gear, "C", found[f"M_C{plane}"]), (pulley, "D", found[f"M_D{plane}"]))
        diagram(
            canvas,
            Box(0, top, 320, top + 90),
            [(0, 0), *((x, moment) for x, _, moment in peaks), (span, 0)],
            f"$M_{plane}$ ({found.unit('M_Cv')})",
            [(x, moment, f"{name}: {plain_number(moment, 4)}") for x, name, moment in peaks],
        )


@figure("shaft-with-two-discs")
def shaft_with_two_discs(canvas: Canvas, given: Inputs) -> None:
    span, radius, largest = 380, 6, 44
    scale, heaviest = span / given["L"], max(given["W1"], given["W2"])
    _simply_supported(canvas, span, radius)
    rims = []
    for x, name in ((given["a"] * scale, "W1"), (span - given["c"] * scale, "W2")):
        size = largest * math.sqrt(given[name] / heaviest)
        gear_edge(canvas, (x, 0), size, width=14)
        force(canvas, (x, -size - 34), (x, -size), given.label(name))
        rims.append((x, size))
    left, right = (0, radius + 14), (span, radius + 14)
    _lengths(canvas, (left, rims[0]), largest + 16, [given.label("a")])
    _lengths(canvas, (rims[1], right), largest + 16, [given.label("c")])
    _lengths(canvas, ((0, largest + 40), (span, largest + 40)), largest + 56, [given.label("L")])
    vertical_dimension(canvas, (span / 2, -radius), (span / 2, radius), span / 2, given.label("d"), "below")
