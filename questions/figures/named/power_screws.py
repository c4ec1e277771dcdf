"""Power screws."""

import math

from questions.figures.annotation import beside, force, horizontal_dimension, leader, vertical_dimension
from questions.figures.canvas import Canvas, arc_points
from questions.figures.inputs import Inputs
from questions.figures.parts import screw_thread, section, wall
from questions.figures.registry import figure

_RADIUS = 42  # the mean radius, as drawn


def _fixed_nut(canvas: Canvas, pitch: float) -> tuple[float, float]:
    """A nut on its supports, for a screw to be drawn over. Gives its top and bottom."""
    top = pitch * round(105 / pitch)
    bottom = top + pitch * round(48 / pitch)
    section(canvas, (-_RADIUS - 46, top), (_RADIUS + 46, bottom))
    for side in (-1, 1):
        wall(canvas, (side * (_RADIUS + 22), bottom), (side * (_RADIUS + 84), bottom), "below")
    return top, bottom


def _name_nut(canvas: Canvas, given: Inputs, top: float) -> None:
    beside(canvas, (_RADIUS + 46, top + 16), given.words("固定螺帽", "Fixed nut"), "right")


def _driven_neck(canvas: Canvas, pitch: float) -> None:
    """The plain length above the thread, and the torque that raises a right-hand screw."""
    canvas.rect((-_RADIUS + pitch / 4, -34), (_RADIUS - pitch / 4, 0))
    canvas.arrow(*((x, -22 + 0.2 * y) for x, y in arc_points((0, 0), _RADIUS + 24, 150, 345)))
    beside(canvas, (_RADIUS + 26, -22), "$T$", "right")


def _pitch_dimension(canvas: Canvas, given: Inputs, radius: float, pitch: float) -> None:
    crest, first = radius + pitch / 4, pitch * (round(radius / pitch) + 0.5)
    vertical_dimension(canvas, (crest, first), (crest, first + pitch), crest + 26, given.label("p"))


def _starts(given: Inputs) -> int:
    return round(given["starts"]) if "starts" in given else 1


def _major_diameter(canvas: Canvas, given: Inputs, radius: float, pitch: float, bottom: float) -> None:
    crest, last_left = radius + pitch / 4, bottom - _starts(given) % 2 * pitch / 2
    horizontal_dimension(canvas, (-crest, last_left), (crest, bottom), bottom + 22, given.label("d"), "below")


def _drawn_pitch(given: Inputs, radius: float) -> float:
    return 2 * radius * given["p"] / (given["dm"] if "dm" in given else given["d"] - given["p"] / 2)


def _square_screw(canvas: Canvas, given: Inputs, pitch: float) -> float:
    """A driven square-thread screw under its load. Gives its lower end."""
    turns = round(190 / pitch)
    screw_thread(canvas, turns, _RADIUS, pitch, _starts(given))
    _driven_neck(canvas, pitch)
    canvas.rect((-_RADIUS - 16, -48), (_RADIUS + 16, -34), fill="dark")
    canvas.line((0, -44), (0, turns * pitch + 6), stroke="centre")
    force(canvas, (0, -100), (0, -48), given.label("W"))
    _pitch_dimension(canvas, given, _RADIUS, pitch)
    return turns * pitch


@figure("power-screw")
def power_screw(canvas: Canvas, given: Inputs) -> None:
    pitch = _drawn_pitch(given, _RADIUS)
    nut_top, _ = _fixed_nut(canvas, pitch)
    bottom = _square_screw(canvas, given, pitch)
    for x in (-_RADIUS, _RADIUS):
        canvas.line((x, 4), (x, bottom + 6), stroke="centre")
    force(canvas, (-_RADIUS - 70, 70), (-_RADIUS - 70, 22), given.label("v"), "above", at_tip=True)
    horizontal_dimension(canvas, (-_RADIUS, bottom + 4), (_RADIUS, bottom + 4), bottom + 26, given.label("dm"), "below")
    _name_nut(canvas, given, nut_top)


@figure("screw-and-nut")
def screw_and_nut(canvas: Canvas, given: Inputs) -> None:
    pitch = _drawn_pitch(given, _RADIUS)
    nut_top, nut_bottom = _fixed_nut(canvas, pitch)
    bottom = _square_screw(canvas, given, pitch)
    _major_diameter(canvas, given, _RADIUS, pitch, bottom)
    edge = -_RADIUS - 46
    vertical_dimension(canvas, (edge, nut_top), (edge, nut_bottom), edge - 22, "$H$", "left")
    _name_nut(canvas, given, nut_top)


@figure("trapezoidal-screw")
def trapezoidal_screw(canvas: Canvas, given: Inputs) -> None:
    pitch = _drawn_pitch(given, _RADIUS)
    nut_top, _ = _fixed_nut(canvas, pitch)
    turns, crest = round(190 / pitch), _RADIUS + pitch / 4
    flank = math.tan(given.si("beta") / 2) / 2  # a flank's axial length, in pitches
    screw_thread(canvas, turns, _RADIUS, pitch, _starts(given), flank)
    _driven_neck(canvas, pitch)

    collar = crest * given["dc"] / given["d"]
    canvas.rect((-collar - 10, -46), (collar + 10, -34))
    canvas.rect((-collar - 10, -66), (collar + 10, -52), fill="dark")
    for x in (-collar, collar):
        canvas.rect((x - 8, -52), (x + 8, -46), fill="black")
    leader(canvas, (-collar - 8, -49), (-collar - 36, -34), given.words("軸環", "Collar"))
    horizontal_dimension(canvas, (-collar, -52), (collar, -52), -82, given.label("dc"), "right")
    canvas.line((0, -62), (0, turns * pitch + 6), stroke="centre")
    force(canvas, (0, -122), (0, -66), given.label("W"))
    _pitch_dimension(canvas, given, _RADIUS, pitch)
    _major_diameter(canvas, given, _RADIUS, pitch, (turns - flank) * pitch)
    _name_nut(canvas, given, nut_top)


@figure("screw-jack")
def screw_jack(canvas: Canvas, given: Inputs) -> None:
    radius, floor, hand = 20, 200, 250
    pitch = _drawn_pitch(given, radius)
    turns, crest = round(130 / pitch), radius + pitch / 4
    for side in (-1, 1):
        body = [(side * x, y) for x, y in ((0, 62), (44, 62), (80, floor), (62, floor), (42, 104), (0, 104))]
        canvas.polygon(*body, fill="white")
        canvas.hatch(*body)
    wall(canvas, (-100, floor), (100, floor), "below")
    screw_thread(canvas, turns, radius, pitch, _starts(given))

    outer, inner = crest * given["Do"] / given["d"], crest * given["Di"] / given["d"]
    canvas.rect((-outer - 14, -26), (hand, -16), fill="white")
    canvas.rect((-outer, -42), (outer, 0))
    cup = ((-outer, -42), (-outer - 10, -68), (outer + 10, -68), (outer, -42))
    canvas.polygon(*cup, fill="white")
    canvas.hatch(*cup)
    canvas.rect((-inner, -60), (inner, -42))
    leader(canvas, (-outer + 3, -42), (-outer - 30, -56), given.label("Do"))
    beside(canvas, (-outer - 30, -38), given.label("Di"), "left", gap=3)
    canvas.line((0, -64), (0, turns * pitch + 6), stroke="centre")
    force(canvas, (0, -134), (0, -68), "$W$")

    # A force into the page is the tail of its arrow: a cross in a circle.
    canvas.circle((hand, -21), 9, fill="white")
    for slope in (-6.4, 6.4):
        canvas.line((hand - 6.4, -21 - slope), (hand + 6.4, -21 + slope))
    beside(canvas, (hand - 8, -12), given.label("F"), "below")
    horizontal_dimension(canvas, (0, -92), (hand, -30), -92, given.label("L"))
    _pitch_dimension(canvas, given, radius, pitch)
    _major_diameter(canvas, given, radius, pitch, turns * pitch)
