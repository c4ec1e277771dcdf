"""Rolling and journal bearings."""

from itertools import accumulate

from questions.figures.annotation import (
    beside,
    force,
    horizontal_dimension,
    leader,
    turning_arrow,
    vertical_dimension,
)
from questions.figures.canvas import Box, Canvas, Point, arc_points, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import gear_edge, section, shaft
from questions.figures.plots import Plot
from questions.figures.registry import figure

_SPAN = 150  # from the gear to each tapered bearing
_LOAD_CENTRE = 20  # from a tapered bearing to its load centre, exaggerated
_SHAFT = 11
_BORE, _BUSH = 56, 72


def _tapered_bearing(canvas: Canvas, x: float, pushes: int) -> None:
    """`pushes` is the way that it pushes the shaft: towards the large ends of its rollers."""
    for side in (-1, 1):
        cone = [(-13, 0), (13, 0), (13, 13), (9, 12), (9, 9), (-13, 4)]
        roller = [(-10, 4.7), (9, 9), (6, 21), (-12, 13.5)]
        cup = [(-13, 13), (9, 22.3), (9, 27), (-13, 27)]
        for outline in (cone, roller, cup):
            points = [(x + pushes * along, side * (_SHAFT + out)) for along, out in outline]
            canvas.polygon(*points, fill="dark" if outline is roller else "white")


def _shaft_on_tapered_bearings(canvas: Canvas, given: Inputs) -> int:
    """Returns the way that bearing 1 pushes the shaft."""
    pushes = 1 if given.option("mounting") == "face" else -1
    shaft(canvas, 0, (-_SPAN - 30, _SPAN + 30), (_SHAFT,))
    for x, way, name in ((-_SPAN, pushes, "1"), (_SPAN, -pushes, "2")):
        _tapered_bearing(canvas, x, way)
        beside(canvas, (x, -_SHAFT - 27), name, "above")
    return pushes


@figure("tapered-bearing-pair")
def tapered_bearing_pair(canvas: Canvas, given: Inputs) -> None:
    radius = min(95, max(65, 0.4 * _SPAN * given["d"] / given["a"]))
    pushes = _shaft_on_tapered_bearings(canvas, given)
    gear_edge(canvas, (0, 0), radius, width=30)
    force(canvas, (0, -radius - 58), (0, -radius - 7), given.label("Fr"))
    force(canvas, (-7, -radius), (-64, -radius), given.label("Fa"), "left", at_tip=True)
    canvas.circle((0, -radius), 7, fill="white")
    canvas.dot((0, -radius), 2.2)
    leader(canvas, polar((0, -radius), 7, 40), (34, -radius - 28), given.label("Ft"))
    vertical_dimension(canvas, (15, -radius), (15, radius), 38, "")
    beside(canvas, (38, radius - 14), given.label("d"), "right")
    # The rollers' lines of contact meet the axis inboard when face to face, and outboard when back to back.
    reach = _SPAN - pushes * _LOAD_CENTRE
    for side in (-1, 1):
        centre = (side * reach, 0)
        canvas.line((side * _SPAN, -_SHAFT - 12), centre, (side * _SPAN, _SHAFT + 12), stroke="thin")
        canvas.dot(centre)
        horizontal_dimension(canvas, centre, (0, radius), radius + 24, given.label("a"), "below")
    canvas.dot((-100, radius + 62))
    beside(canvas, (-100, radius + 62), given.words("軸承的負荷中心", "Load centre of a bearing"), "right", gap=8)


@figure("tapered-bearing-thrusts")
def tapered_bearing_thrusts(canvas: Canvas, found: Inputs) -> None:
    pushes = _shaft_on_tapered_bearings(canvas, found)
    gear_edge(canvas, (0, 0), 44, width=30)
    for x, way, name in ((-_SPAN, pushes, "S1"), (0, -1, "Fa"), (_SPAN, -pushes, "S2")):
        force(canvas, (x - 26 * way, 60), (x + 26 * way, 60))
        beside(canvas, (x, 64), found.label(name), "below")


@figure("bearing-duty-cycle")
def bearing_duty_cycle(canvas: Canvas, given: Inputs) -> None:
    # A floor on each stage's width leaves room for its labels.
    widths = [80 + 8 * given[f"t{stage}"] for stage in (1, 2, 3)]
    ends = list(accumulate(widths, initial=0.0))
    plot = Plot(canvas, Box(0, 0, 340, 130), ends, [1.2 * given["F1"]])
    for stage in (1, 2, 3):
        corner, foot = plot.at(ends[stage - 1], given[f"F{stage}"]), plot.at(ends[stage], 0)
        canvas.rect(corner, foot)
        middle = (corner[0] + foot[0]) / 2
        beside(canvas, (middle, corner[1]), given.amount(f"F{stage}"), "above", gap=3)
        canvas.text((middle, (corner[1] + foot[1]) / 2), given.amount(f"n{stage}"))
        horizontal_dimension(canvas, (corner[0], foot[1]), foot, foot[1] + 16, given.amount(f"t{stage}"), "below")
    plot.axes("$t$", "$F$")


def _journal_across(canvas: Canvas, given: Inputs, centre: Point, radius: float) -> None:
    """A bush about the origin, with an anticlockwise journal in its oil."""
    canvas.hatch(*arc_points((0, 0), _BUSH, 0, 360))
    canvas.circle((0, 0), _BUSH)
    canvas.circle((0, 0), _BORE, fill="dark")
    canvas.circle(centre, radius, fill="white")
    canvas.dot(centre, 2)
    force(canvas, (centre[0], -_BUSH - 26), centre, given.label("W"))
    turning_arrow(canvas, centre, radius - 11, 130, 230)
    beside(canvas, (0, _BUSH), given.label("n"), "below", gap=8)


@figure("concentric-journal")
def concentric_journal(canvas: Canvas, given: Inputs) -> None:
    radius, x = _BORE - 8, 210
    half = radius * given["l"] / given["d"]
    _journal_across(canvas, given, (0, 0), radius)
    leader(canvas, polar((0, 0), _BORE - 4, 45), polar((0, 0), _BUSH + 22, 45), given.words("油膜", "oil"))
    canvas.rect((x - half, -_BORE), (x + half, _BORE), stroke="none", fill="dark")
    for side in (-1, 1):
        section(canvas, (x - half, side * _BORE), (x + half, side * _BUSH))
    end = x + half + 18
    shaft(canvas, 0, (x - half - 18, end), (radius,))
    horizontal_dimension(canvas, (x - half, _BUSH), (x + half, _BUSH), _BUSH + 18, given.label("l"), "below")
    vertical_dimension(canvas, (end, -radius), (end, radius), end + 22, given.label("d"), upright=False)


@figure("eccentric-journal")
def eccentric_journal(canvas: Canvas, given: Inputs) -> None:
    # The film is thinnest past the load line, in the direction of turning.
    radius, attitude = _BORE - 14, -40
    centre = polar((0, 0), 8, attitude)
    _journal_across(canvas, given, centre, radius)
    canvas.arrow(polar(centre, radius - 22, attitude), polar(centre, radius, attitude), stroke="thin")
    leader(canvas, polar((0, 0), _BORE, attitude), polar((0, 0), _BUSH + 26, attitude), "$h_0$")
    leader(canvas, polar(centre, radius, 35), polar(centre, _BUSH + 32, 35), given.label("d"))
    leader(canvas, polar((0, 0), _BORE, 150), polar((0, 0), _BUSH + 24, 150), "$d$ + 2$c$")
