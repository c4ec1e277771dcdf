"""Springs."""

from calc.numerals import plain_number
from questions.figures.annotation import beside, force, horizontal_dimension, leader, vertical_dimension
from questions.figures.canvas import Box, Canvas, arc_points, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import coil_levels, coil_section, wall, zigzag_spring
from questions.figures.plots import Plot
from questions.figures.registry import figure

_RADIUS, _WIRE, _BOTTOM, _COILS = 58, 8, 160, 6


def _loaded_spring(canvas: Canvas, load: str, wire_label: str) -> None:
    """A compression spring in section between a plate and the floor, not to scale."""
    coil_section(canvas, 0, _BOTTOM, _COILS, _RADIUS, _WIRE)
    canvas.rect((-_RADIUS - 24, -_WIRE - 8), (_RADIUS + 24, -_WIRE), fill="white")
    wall(canvas, (-_RADIUS - 34, _BOTTOM + _WIRE), (_RADIUS + 34, _BOTTOM + _WIRE), "below")
    canvas.line((0, -_WIRE), (0, _BOTTOM + _WIRE + 16), stroke="centre")
    force(canvas, (0, -_WIRE - 58), (0, -_WIRE - 8), load)
    _, rights = coil_levels(0, _BOTTOM, _COILS, _WIRE)
    centre = (_RADIUS, rights[2])
    leader(canvas, polar(centre, _WIRE, 30), polar(centre, _WIRE + 34, 30), wire_label)


def _coil_diameter(canvas: Canvas, reach: float, label: str) -> None:
    horizontal_dimension(canvas, (-reach, _BOTTOM - 3), (reach, _BOTTOM - 3), _BOTTOM + 56, label)


@figure("compression-spring-diameter")
def compression_spring_diameter(canvas: Canvas, given: Inputs) -> None:
    _loaded_spring(canvas, given.symbol("F"), given.words("線徑 ", "Wire diameter ") + given.symbol("d"))
    reach = _RADIUS + _WIRE * {"outside": 1, "mean": 0, "inside": -1}[given.option("measured")]
    _coil_diameter(canvas, reach, given.symbol("D"))


@figure("compression-spring-free-length")
def compression_spring_free_length(canvas: Canvas, given: Inputs) -> None:
    _loaded_spring(canvas, given.symbol("F"), given.label("d"))
    _coil_diameter(canvas, _RADIUS + _WIRE, given.label("Do"))
    label = given.label("L0") + given.words("（未受力時）", " (unloaded)")
    top, floor = (-_RADIUS - 24, -_WIRE), (-_RADIUS - 34, _BOTTOM + _WIRE)
    vertical_dimension(canvas, top, floor, -_RADIUS - 54, label, "left", upright=False)


@figure("valve-spring-lift")
def valve_spring_lift(canvas: Canvas, given: Inputs) -> None:
    _loaded_spring(canvas, given.words("凸輪推力", "Cam force"), given.label("d"))
    _coil_diameter(canvas, _RADIUS, given.label("D"))
    edge = -_RADIUS - 24
    levels = (-_WIRE - 34, -_WIRE, -_WIRE + 30)
    for y in (levels[0], levels[2]):
        canvas.line((edge, y), (edge + 12 if y > 0 else -30, y), stroke="dashed")
    beside(canvas, (edge + 22, levels[0]), given.words("自由位置", "Free"), "above", gap=2)
    for upper, lower, name in ((*levels[:2], "delta_i"), (*levels[1:], "h")):
        vertical_dimension(canvas, (edge, upper), (edge, lower), edge - 20, given.label(name), "left")


@figure("concentric-springs")
def concentric_springs(canvas: Canvas, given: Inputs) -> None:
    floor, outer, inner, gap = 190, (78, 9), (42, 6), 22
    outer_coils, inner_coils = (outer[1], floor - outer[1], 6), (gap + inner[1], floor - inner[1], 7)
    # Only the cut wire of the outer spring is drawn, so that the inner one stands clear. It is of the other hand.
    outer_rights, outer_lefts = coil_levels(*outer_coils, outer[1])
    for x, levels in ((-outer[0], outer_lefts), (outer[0], outer_rights)):
        canvas.line((x, 0), (x, floor), stroke="centre")
        for y in levels:
            canvas.circle((x, y), outer[1], fill="dark")
    coil_section(canvas, *inner_coils, *inner)
    canvas.rect((-102, -8), (102, 0), fill="white")
    wall(canvas, (-110, floor), (110, floor), "below")
    canvas.line((0, 0), (0, floor + 14), stroke="centre")
    force(canvas, (0, -56), (0, -8), given.label("F"))
    vertical_dimension(canvas, (-102, 0), (-inner[0], gap), -120, given.label("e"), "left")
    for (radius, wire), number, depth in ((inner, "2", 40), (outer, "1", 68)):
        foot = floor - wire
        horizontal_dimension(canvas, (-radius, foot), (radius, foot), floor + depth, given.label(f"D{number}"))
    _, inner_rights = coil_levels(*inner_coils, inner[1])
    for (radius, wire), number, y in ((outer, "1", outer_rights[1]), (inner, "2", inner_rights[2])):
        leader(canvas, (radius + wire, y), (112, y), given.label(f"d{number}"))


@figure("two-stage-spring-line")
def two_stage_spring_line(canvas: Canvas, found: Inputs) -> None:
    knee, end = (found["e"], found["F_e"]), (found["delta"], found["F"])
    plot = Plot(canvas, Box(0, 0, 250, 170), (end[0],), (end[1],))
    plot.curve([(0, 0), knee, end], "bold")
    plot.axes(rf"$\delta$ ({found.unit('delta')})", f"$F$ ({found.unit('F')})")
    for x, y in (knee, end):
        plot.curve([(0, y), (x, y), (x, 0)], "dashed")
        beside(canvas, plot.at(x, 0), plain_number(x, 4), "below")
        beside(canvas, plot.at(0, y), plain_number(y, 4), "left")
    plot.mark(knee[0] / 2, knee[1] / 2, found.symbol("k1"), towards=-45)
    slope = f"{found.symbol('k1')} + {found.symbol('k2')}"
    plot.mark((knee[0] + end[0]) / 2, (knee[1] + end[1]) / 2, slope, towards=135)


@figure("weight-dropped-on-springs")
def weight_dropped_on_springs(canvas: Canvas, given: Inputs) -> None:
    plate, middle, floor = 56, 132, 210
    canvas.rect((-44, -40), (44, 0))
    canvas.text((0, -20), given.label("m"))
    canvas.arrow((0, 6), (0, 32), stroke="thin")
    vertical_dimension(canvas, (44, 0), (50, plate), 76, given.label("h"))
    for y, half in ((plate, 50), (middle, 62)):
        canvas.rect((-half, y), (half, y + 6), fill="white")
    zigzag_spring(canvas, (0, plate + 6), (0, middle), turns=5, half_width=12)
    beside(canvas, (14, (plate + middle) / 2 + 3), given.label("k1"), "right")
    for x in (-42, 42):
        zigzag_spring(canvas, (x, middle + 6), (x, floor), turns=5, half_width=12)
    beside(canvas, (-56, (middle + floor) / 2 + 3), given.symbol("k2"), "left")
    beside(canvas, (56, (middle + floor) / 2 + 3), given.label("k2"), "right")
    wall(canvas, (-80, floor), (80, floor), "below")


@figure("helical-torsion-spring")
def helical_torsion_spring(canvas: Canvas, given: Inputs) -> None:
    radius, wire, arm = 48, 5, 150
    # Seen along its axis. Each leg leaves at a tangent, so the force winds the coil tighter.
    canvas.rect((-radius - wire, 0), (-radius + wire, 104))
    canvas.polygon(
        *arc_points((0, 0), radius + wire, 0, 360), *arc_points((0, 0), radius - wire, 360, 0), stroke="none"
    )
    for edge in (radius - wire, radius + wire):
        canvas.circle((0, 0), edge)
    canvas.rect((0, -radius - wire), (arm + 10, -radius + wire), stroke="none")
    canvas.line((0, -radius - wire), (arm + 10, -radius - wire), (arm + 10, -radius + wire), (0, -radius + wire))
    for side in ("left", "right"):
        x = -radius + wire * (1 if side == "right" else -1)
        wall(canvas, (x, 76), (x, 104), side)
    canvas.line((0, -radius - 14), (0, radius + 14), stroke="centre")
    canvas.line((-radius - 14, 0), (radius + 14, 0), stroke="centre")
    force(canvas, (arm, -radius - wire - 62), (arm, -radius - wire), given.label("F"))
    horizontal_dimension(canvas, (0, -radius - 14), (arm, -radius - 34), -radius - 34, given.label("a"))
    rim = polar((0, 0), radius, -40)
    canvas.line(rim, polar((0, 0), radius, 140), stroke="thin")
    canvas.head(polar((0, 0), radius, 140), rim, 8)
    canvas.head(rim, (0, 0), 8)
    elbow = polar((0, 0), radius + 30, -40)
    canvas.line(rim, elbow, stroke="thin")
    beside(canvas, elbow, given.label("D"), "right")
    leader(canvas, (95, -radius + wire), (110, -radius + 34), given.label("d"))
