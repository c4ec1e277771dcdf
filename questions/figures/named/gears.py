"""Helical, bevel and worm gears."""

import math
from collections.abc import Sequence

from questions.figures.annotation import (
    beside,
    force,
    horizontal_dimension,
    leader,
    measure,
    near,
    torque,
    vertical_dimension,
)
from questions.figures.canvas import Canvas, Point, counted, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import Hand, bearing, gear_edge, shaft, wheel
from questions.figures.registry import figure

_FIRST_STAGE, _SECOND_STAGE = 130, 250
_DIRECTION_RADII = (24, 58, 30, 52)


def _hand(given: Inputs, name: str, mate: bool = False) -> Hand:
    """The hand that an option names, or that of its mate."""
    return "left" if (given.option(name) == "left") != mate else "right"


def _two_stages(
    canvas: Canvas, radii: Sequence[float], hands: Sequence[Hand | None], downwards: int = 1
) -> list[Point]:
    """Three shafts and four gears, with the input at y = 0. Returns the gears' centres."""
    middle, last = downwards * (radii[0] + radii[1]), downwards * sum(radii)
    for y, start, end, bearings in (
        (0, 10, 186, (84, 176)),
        (middle, 74, 316, (84, 306)),
        (last, 194, 372, (204, 306)),
    ):
        shaft(canvas, y, (start, end), (5,))
        for x in bearings:
            bearing(canvas, (x, y), 5, size=10)
    centres: list[Point] = [(_FIRST_STAGE, 0), (_FIRST_STAGE, middle), (_SECOND_STAGE, middle), (_SECOND_STAGE, last)]
    for centre, radius, hand in zip(centres, radii, hands, strict=True):
        gear_edge(canvas, centre, radius, 30, hand)
    return centres


@figure("helical-reducer")
def helical_reducer(canvas: Canvas, given: Inputs) -> None:
    """Only gear a shows its teeth: the other hands are asked."""
    sizes = [
        given[teeth] * given[module]
        for teeth, module in (("Na", "mn_ab"), ("Nb", "mn_ab"), ("Nc", "mn_cd"), ("Nd", "mn_cd"))
    ]
    a, b, c, d = (max(20, 270 * size / (sum(sizes) + sizes[0] + sizes[3])) for size in sizes)
    _, (first, middle), _, (second, last) = _two_stages(
        canvas, (a, b, c, d), (_hand(given, "hand_a"), None, None, None)
    )
    beside(canvas, (first, -a), f"a ({given.label('Na')})", "above")
    beside(canvas, (first - 15, middle + max(28, b - 8)), f"b ({given.label('Nb')})", "left")
    beside(canvas, (second + 15, middle - max(28, c - 8)), f"c ({given.label('Nc')})", "right")
    beside(canvas, (second, last + d), f"d ({given.label('Nd')})", "below")
    torque(canvas, (38, 0), 22, near_side_down=given.option("turn_a") == "cw")
    beside(canvas, (30, -22), given.label("n1"), "above", gap=26)
    beside(canvas, (30, -22), given.label("P1"), "above", gap=6)
    beside(canvas, (196, 0), given.words("軸 1（輸入）", "Shaft 1 (input)"), "right")
    beside(canvas, (326, middle), given.words("軸 2", "Shaft 2"), "right")
    beside(canvas, (358, last + 18), given.words("軸 3（輸出）", "Shaft 3 (output)"), "below")


def _numbered_reducer(canvas: Canvas, given: Inputs, hands: Sequence[Hand | None]) -> tuple[float, int]:
    """Returns the middle shaft's level, and 1 if the power flows down the page or -1 if up."""
    downwards = 1 if given.option("layout") == "down" else -1
    centres = _two_stages(canvas, _DIRECTION_RADII, hands, downwards)
    # Each number goes at the end of its gear that has no mesh.
    for index, ((x, y), radius) in enumerate(zip(centres, _DIRECTION_RADII, strict=True)):
        canvas.text((x, y + downwards * (1 if index % 2 else -1) * (radius + 12)), str(index + 1))
    middle, last = centres[1][1], centres[3][1]
    torque(canvas, (342, last), 22, near_side_down=given.option("turn_4") == "cw")
    beside(canvas, (30, -5), given.words("I（輸入）", "I (input)"), "above")
    beside(canvas, (326, middle), "II", "right")
    beside(canvas, (358, last + 24), given.words("III（輸出）", "III (output)"), "below")
    return middle, downwards


@figure("helical-directions")
def helical_directions(canvas: Canvas, given: Inputs) -> None:
    _numbered_reducer(canvas, given, (None, None, None, _hand(given, "hand_4")))


@figure("helical-directions-solved")
def helical_directions_solved(canvas: Canvas, found: Inputs) -> None:
    hands = (_hand(found, "hand_2", mate=True), *(_hand(found, f"hand_{gear}") for gear in "234"))
    middle, downwards = _numbered_reducer(canvas, found, hands)
    torque(canvas, (190, middle), 18, near_side_down=found.option("turn_2") == "cw")
    # Each force is drawn just inside its own gear, so that it is not taken for the mate's.
    for gear, x, offset in (
        ("2", _FIRST_STAGE, 9 - _DIRECTION_RADII[1]),
        ("3", _SECOND_STAGE, _DIRECTION_RADII[2] - 8),
    ):
        y = middle + downwards * offset
        sense = 1 if found.option(f"Fa_{gear}") == "right" else -1
        canvas.arrow((x, y), (x + 44 * sense, y), stroke="bold")
        canvas.circle((x, y), 6, fill="white")
        if found.option(f"Ft_{gear}") == "out":
            canvas.dot((x, y), 2.2)
        else:
            for angle in (45, 135):
                canvas.line(polar((x, y), 6, angle), polar((x, y), -6, angle))
        near(canvas, (x + 44 * sense, y), f"$F_{{a{gear}}}$", towards=90 - 90 * sense)
        beside(canvas, (x - 15 * sense, y), f"$F_{{t{gear}}}$", "left" if sense > 0 else "right", gap=3)


@figure("helical-pair")
def helical_pair(canvas: Canvas, given: Inputs) -> None:
    distance = 125
    pinion = distance * given["N1"] / (given["N1"] + given["N2"])
    gear, half = distance - pinion, 85
    for y, stations in ((0, (-half - 60, half + 14)), (distance, (-half - 14, half + 40))):
        shaft(canvas, y, stations, (6,))
        for x in (-half, half):
            bearing(canvas, (x, y), 6, size=12)
    gear_edge(canvas, (0, 0), pinion, 40, "right")
    gear_edge(canvas, (0, distance), gear, 40, "left")
    for x, name in ((-half, "A"), (half, "B")):
        beside(canvas, (x, 18), name, "below")
    horizontal_dimension(canvas, (-half, -18), (half, -18), -pinion - 34, given.label("L"))
    vertical_dimension(canvas, (half + 22, 0), (half + 48, distance), half + 62, given.label("C"))
    beside(canvas, (0, -pinion), f"1 ({given.label('N1')})", "above")
    beside(canvas, (0, distance + gear), f"2 ({given.label('N2')})", "below")
    _power_in(canvas, given, (-half - 58, -8))


def _power_in(canvas: Canvas, given: Inputs, above: Point) -> None:
    beside(canvas, above, given.label("P"), "above", gap=24)
    beside(canvas, above, given.label("n1"), "above")


def _bevel_pinion(canvas: Canvas, given: Inputs) -> tuple[Point, Point, Point]:
    """The pinion on its shaft, with the apex at the origin. Returns the large end, middle and small end of the mesh."""
    cone = given["m"] * math.hypot(given["N1"], given["N2"]) / 2
    angle = math.degrees(math.atan2(given["N1"], given["N2"]))
    scale = 340 / (given["m"] * given["N2"] + given["a"] + given["L"] - given["b"] / 2)
    large, middle, small = (polar((0, 0), (cone - given["b"] * part) * scale, 180 + angle) for part in (0, 0.5, 1))
    near_bearing = middle[0] - given["a"] * scale
    far_bearing = near_bearing - given["L"] * scale
    shaft(canvas, 0, (far_bearing - 16, large[0]), (7,))
    for x, name in ((near_bearing, "A"), (far_bearing, "B")):
        bearing(canvas, (x, 0), 7, size=12)
        beside(canvas, (x, 19), name, "below")
    canvas.polygon(large, small, (small[0], -small[1]), (large[0], -large[1]), fill="white")
    canvas.line((large[0], 0), (14, 0), stroke="centre")
    top = -large[1] - 22
    horizontal_dimension(canvas, (far_bearing, -19), (near_bearing, -19), top, given.label("L"))
    horizontal_dimension(canvas, (near_bearing, -19), (middle[0], -middle[1]), top, given.label("a"), "right")
    return large, middle, small


@figure("bevel-pair")
def bevel_pair(canvas: Canvas, given: Inputs) -> None:
    """The gears are drawn by their pitch cones."""
    large, middle, small = _bevel_pinion(canvas, given)
    canvas.rect((-9, large[1]), (9, large[1] + 50))
    canvas.polygon(large, small, (-small[0], small[1]), (-large[0], large[1]), fill="white")
    canvas.line((0, -14), (0, large[1] + 58), stroke="centre")
    for across, down in ((1, 1), (1, -1), (-1, 1)):
        canvas.line((0, 0), (across * small[0], down * small[1]), stroke="thin")
    canvas.dot(middle)
    normal = 90 - math.degrees(math.atan2(large[1], -large[0]))
    ends = [(-x, y) for x, y in (small, large)]
    for end in ends:
        canvas.line(polar(end, 3, normal), polar(end, 20, normal), stroke="thin")
    measure(canvas, polar(ends[0], 16, normal), polar(ends[1], 16, normal))
    near(canvas, polar((-middle[0], middle[1]), 22, normal), given.label("b"), towards=90)
    leader(canvas, (small[0], -small[1] / 2), (24, -large[1] + 4), f"1 ({given.label('N1')})")
    beside(canvas, (14, large[1] + 14), f"2 ({given.label('N2')})", "right", gap=4)
    leader(canvas, polar(middle, 3, 260), (middle[0] - 8, large[1] + 30), given.words("受力點", "Load point"))


@figure("bevel-pinion-loads")
def bevel_pinion_loads(canvas: Canvas, found: Inputs) -> None:
    _, (x, y), _ = _bevel_pinion(canvas, found)
    force(canvas, (x, y + 56), (x, y), f"$F_{{r1}}$ = {found.label('Fa2')}", "below")
    force(canvas, (x + 64, y), (x, y), found.label("Fa1"), "right")


@figure("worm-pair")
def worm_pair(canvas: Canvas, given: Inputs) -> None:
    """The worm is drawn by its pitch cylinder, and the wheel by its pitch circle."""
    radius, half = 90, 52
    worm = radius * given["d1"] / (given["m"] * given["N2"])
    wheel(canvas, (0, worm + radius), radius, is_gear=True)
    shaft(canvas, 0, (-170, 116), (7,))
    canvas.rect((-half, -worm), (half, worm), fill="white")
    for x in counted(-half + 4, half - 12, 12):
        canvas.line((x, -worm), (x + 12, worm), stroke="thin")
    for x in (-100, 100):
        bearing(canvas, (x, 0), 7, size=12)
    vertical_dimension(canvas, (half, -worm), (half, worm), half + 20, "")
    beside(canvas, (half + 16, -max(worm, 19) - 12), given.label("d1"), "right", gap=0)
    beside(canvas, (-8, -worm), f"1 ({given.label('N1')})", "above")
    canvas.text((0, worm + radius + 30), f"2 ({given.label('N2')})")
    _power_in(canvas, given, (-160, -8))
