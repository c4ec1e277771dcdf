"""Bars under axial load and change of temperature."""

from calc.numerals import plain_number
from questions.figures.annotation import beside, force, horizontal_dimension, leader, vertical_dimension
from questions.figures.canvas import Box, Canvas
from questions.figures.inputs import Inputs
from questions.figures.parts import section, shaft, wall
from questions.figures.plots import diagram
from questions.figures.registry import figure


def _joint(given: Inputs, span: float) -> float:
    return span * given["L1"] / (given["L1"] + given["L2"])


@figure("two-metal-bar-with-gap")
def two_metal_bar_with_gap(canvas: Canvas, given: Inputs) -> None:
    """The gap is drawn far larger than it is."""
    span, gap, large = 330, 10, 24
    joint, small = _joint(given, span), large * given["d2"] / given["d1"]
    wall(canvas, (0, -46), (0, 46), "left")
    wall(canvas, (span + gap, -46), (span + gap, 46), "right")
    shaft(canvas, 0, (0, joint, span), (large, small))
    for x, radius, name in ((10, large, "A"), (joint, large, "B"), (span - 12, small, "C")):
        beside(canvas, (x, -radius), name, "above", gap=3)
    for x, radius, name in ((joint / 2, large, "d1"), ((joint + span) / 2 - 8, small, "d2")):
        vertical_dimension(canvas, (x, -radius), (x, radius), x, "")
        canvas.line((x, -radius), (x, -46), stroke="thin")
        beside(canvas, (x, -46), given.label(name), "above", gap=2)
    horizontal_dimension(canvas, (0, 46), (joint, large), 66, given.label("L1"), "below")
    horizontal_dimension(canvas, (joint, large), (span, small), 66, given.label("L2"), "below")
    horizontal_dimension(canvas, (span, -small), (span + gap, -46), -72, given.label("c"))


@figure("sleeved-rod")
def sleeved_rod(canvas: Canvas, given: Inputs) -> None:
    span, outer = 290, 34
    joint = _joint(given, span)
    inner, rod = (outer * given[name] / given["do"] for name in ("di", "d"))
    wall(canvas, (0, -56), (0, 56), "left")
    shaft(canvas, 0, (0, span), (rod,))
    canvas.rect((joint - 3, -outer - 10), (joint + 3, outer + 10), fill="dark")
    for side in (-1, 1):
        section(canvas, (0, side * inner), (joint - 3, side * outer))
        y = side * (outer + 2)
        force(canvas, (joint + 44, y), (joint + 3, y), f"{given.symbol('P1')}/2", "right")
    force(canvas, (span, 0), (span + 46, 0), given.symbol("P2"), "right", at_tip=True)
    for station, top, name in ((10, outer, "A"), (joint, outer + 10, "B"), (span, rod, "C")):
        beside(canvas, (station, -top), name, "above", gap=3)
    leader(canvas, (36, -outer), (52, -outer - 48), f"{given.label('do')}, {given.label('di')}")
    leader(canvas, (span - 20, -rod), (span - 6, -outer - 26), given.label("d"))
    horizontal_dimension(canvas, (0, 56), (joint, outer + 10), 74, given.label("L1"), "below")
    horizontal_dimension(canvas, (joint, outer + 10), (span, rod), 74, given.label("L2"), "below")
    canvas.text((span / 2, 114), f"{given.label('P1')}, {given.label('P2')}")


@figure("sleeved-rod-force")
def sleeved_rod_force(canvas: Canvas, found: Inputs) -> None:
    joint, left, right = _joint(found, 1), found["N_AB"], found["N_BC"]
    levels = [(0, left), (joint, left), (joint, right), (1, right), (1, 0)]
    marks = [(joint / 2, left, f"AB: {plain_number(left)}"), ((joint + 1) / 2, right, f"BC: {plain_number(right)}")]
    diagram(canvas, Box(0, 0, 300, 100), levels, f"$N$ ({found.unit('N_AB')})", marks)
