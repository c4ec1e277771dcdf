"""Parts under fatigue loading."""

from questions.figures.annotation import (
    beside,
    force,
    horizontal_dimension,
    leader,
    torque,
    turning_arrow,
    vertical_dimension,
)
from questions.figures.canvas import Canvas, Point, arc_points, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import bearing, gear_edge, shaft
from questions.figures.registry import figure


def _turned_part(canvas: Canvas, upper_edge: list[Point]) -> None:
    """A body of revolution about y = 0."""
    canvas.polygon(*upper_edge, *((x, -y) for x, y in reversed(upper_edge)))
    canvas.line((upper_edge[0][0] - 8, 0), (upper_edge[-1][0] + 8, 0), stroke="centre")


def _diameter(canvas: Canvas, x: float, radius: float, label: str) -> None:
    vertical_dimension(canvas, (x, -radius), (x, radius), x, label, "below")


def _spin(canvas: Canvas, x: float, radius: float, label: str) -> None:
    torque(canvas, (x, 0), radius + 14, near_side_down=True)
    beside(canvas, (x, -radius - 14), label, "above")


@figure("rotating-shaft-in-bending")
def rotating_shaft_in_bending(canvas: Canvas, given: Inputs) -> None:
    length, radius = 240, 16
    shaft(canvas, 0, (0, length), (radius,))
    turning_arrow(canvas, (8, 0), 38, 245, 115)
    turning_arrow(canvas, (length - 8, 0), 38, -65, 65)
    beside(canvas, (0, -38), given.label("M"), "above")
    beside(canvas, (length, -38), given.symbol("M"), "above")
    _diameter(canvas, 75, radius, given.label("D"))
    _spin(canvas, 155, radius, given.words("旋轉", "Rotation"))


@figure("overhung-shaft-with-fillet")
def overhung_shaft_with_fillet(canvas: Canvas, given: Inputs) -> None:
    small, fillet, shoulder, load = 22, 5, 150, 320
    large = small + 8
    centre = (shoulder + fillet, -small - fillet)
    profile = [(0, -large), (shoulder, -large), *arc_points(centre, fillet, 180, 270), (load + 12, -small)]
    _turned_part(canvas, profile)
    canvas.line((shoulder, -large), (shoulder, large), stroke="thin")
    for x in (16, shoulder - 16):
        bearing(canvas, (x, 0), large, size=16)
    _diameter(canvas, 75, large, given.label("D"))
    _diameter(canvas, 215, small, given.label("d"))
    _spin(canvas, 278, small, "")
    leader(canvas, polar(centre, fillet, 225), (shoulder + 26, -large - 32), given.label("r"))
    force(canvas, (load, -small - 60), (load, -small), given.label("F"))
    horizontal_dimension(canvas, (shoulder, large), (load, small), large + 40, given.label("L"), "below")


@figure("grooved-rod-in-tension")
def grooved_rod_in_tension(canvas: Canvas, given: Inputs) -> None:
    half, root, groove = 105, 20, 8
    outer = root + groove
    _turned_part(canvas, [(-half, -outer), *arc_points((0, -outer), groove, 180, 360), (half, -outer)])
    for side in (-1, 1):
        canvas.line((side * groove, -outer), (side * groove, outer), stroke="thin")
        force(canvas, (side * half, 0), (side * (half + 50), 0), "$F$", at_tip=True)
    vertical_dimension(canvas, (0, -root), (0, root), 0, "", "below")
    canvas.line((0, root), (0, outer + 12), stroke="thin")
    beside(canvas, (0, outer + 12), given.label("d"), "below", gap=2)
    beside(canvas, (0, -outer - 6), f"{given.amount('F_min')} ≤ $F$ ≤ {given.amount('F_max')}", "above")


@figure("shaft-with-central-wheel")
def shaft_with_central_wheel(canvas: Canvas, given: Inputs) -> None:
    span, radius, wheel = 280, 12, 44
    shaft(canvas, 0, (-14, span + 60), (radius,))
    gear_edge(canvas, (span / 2, 0), wheel)
    for x in (0, span):
        bearing(canvas, (x, 0), radius, size=16)
    force(canvas, (span / 2, -wheel - 46), (span / 2, -wheel), given.label("F"))
    _diameter(canvas, span / 4 - 4, radius, given.label("d"))
    _spin(canvas, span + 38, radius, "")
    beside(canvas, (span + 38, -radius - 36), given.label("P"), "above")
    beside(canvas, (span + 38, -radius - 18), given.label("n"), "above")
    for end in (0, span):
        horizontal_dimension(canvas, (end, radius + 16), (span / 2, wheel), wheel + 26, f"{given.symbol('L')}/2")
    horizontal_dimension(canvas, (0, wheel + 26), (span, wheel + 26), wheel + 54, given.label("L"))
