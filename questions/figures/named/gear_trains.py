"""Gear trains."""

from questions.figures.annotation import beside, horizontal_dimension, leader, vertical_dimension
from questions.figures.canvas import Canvas, Point, counted, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import bearing, gear_edge, shaft, wall, wheel
from questions.figures.registry import figure


@figure("reverted-train")
def reverted_train(canvas: Canvas, given: Inputs) -> None:
    """Not to scale: the sizes of gears 3 and 4 are asked."""
    distance, first, second = 100, 110, 230
    for y, stations, bearings in (
        (0, (0, 160), (66, 148)),
        (0, (180, 340), (192, 274)),
        (distance, (54, 286), (66, 274)),
    ):
        shaft(canvas, y, stations, (5,))
        for x in bearings:
            bearing(canvas, (x, y), 5, size=10)
    for x, radius in ((first, 26), (second, 68)):
        gear_edge(canvas, (x, 0), radius)
        gear_edge(canvas, (x, distance), distance - radius)
    beside(canvas, (first, -26), f"2 ({given.label('N2')})", "above")
    beside(canvas, (second, -68), f"5 ({given.label('N5')})", "above")
    beside(canvas, (first - 13, distance + 56), "3", "left")
    beside(canvas, (second, distance + 32), "4", "below")
    beside(canvas, (10, -5), given.words("輸入", "Input"), "above")
    beside(canvas, (4, 12), given.label("n"), "below")
    beside(canvas, (322, -5), given.words("輸出", "Output"), "above")
    vertical_dimension(canvas, (348, 0), (294, distance), 362, "$C$")


@figure("hoist-train")
def hoist_train(canvas: Canvas, given: Inputs) -> None:
    # The slow stage is drawn with the larger module that it would have.
    sizes = [given[f"N{gear}"] * (1.4 if gear > 3 else 1) for gear in range(1, 6)]
    scale = 380 / (2 * sum(sizes) - sizes[2] - sizes[3])
    r1, r2, r3, r4, r5 = (size * scale for size in sizes)
    x2, x3 = r1 + r2, r1 + 2 * r2 + r3
    x5, drum = x3 + r4 + r5, 0.5 * r5
    for x, radius in ((0, r1), (x2, r2), (x3, r3), (x5, r5), (x3, r4)):
        wheel(canvas, (x, 0), radius, is_gear=True)
    canvas.circle((x5, 0), drum, fill="dark")
    canvas.circle((x5, 0), 4, fill="white")
    rope = x5 + (drum if given.option("rope") == "right" else -drum)
    canvas.line((rope, 0), (rope, r5 + 20), stroke="bold")
    canvas.rect((rope - 46, r5 + 20), (rope + 46, r5 + 50), fill="white")
    canvas.text((rope, r5 + 35), given.label("M"))
    horizontal_dimension(canvas, (x5 - drum, 0), (x5 + drum, 0), -r5 - 12, given.label("D"))
    for number, point in (
        ("1", (0, -r1 - 11)),
        ("2", (x2, -r2 - 11)),
        ("3", (x3 - 10, -r3 - 11)),
        ("4", (x3 - r4 - 9, 0)),
        ("5", polar((x5, 0), r5 + 12, 35)),
    ):
        canvas.text(point, number)
    beside(canvas, (-6, r1), given.words("馬達", "Motor"), "below")
    beside(canvas, (x5, 4), given.words("捲筒", "Drum"), "below")


@figure("planetary-set")
def planetary_set(canvas: Canvas, given: Inputs) -> None:
    ring, count = 105, round(given["k"])
    sun = ring * given["Ns"] / (given["Ns"] + 2 * given["Np"])
    planet = (ring - sun) / 2
    canvas.circle((0, 0), ring + 14, fill="dark")
    canvas.circle((0, 0), ring, "centre", "white")
    wheel(canvas, (0, 0), sun, is_gear=True)
    pins = [polar((0, 0), sun + planet, 45 + 360 * index / count) for index in counted(count)]
    for pin in pins:
        wheel(canvas, pin, planet, is_gear=True)
    canvas.circle((0, 0), sun + planet, "bold")
    for pin in pins:
        canvas.circle(pin, 4, fill="white")
    held, takes, gives = given.words("固定", "held"), given.words("輸入", "input"), given.words("輸出", "output")
    sun_is, carrier_is, ring_is = {
        "ring": (takes, gives, held),
        "sun": (held, gives, takes),
        "carrier": (takes, held, gives),
    }[given.option("held")]
    callouts = (
        (polar((0, 0), ring + 7, 62), -112, given.words(f"環齒輪（{ring_is}）", f"Ring ({ring_is})")),
        (polar(pins[0], planet / 2, 20), -62, given.words("行星齒輪 ", "Planet, ") + given.label("Np")),
        (polar((0, 0), sun + planet, 0), -14, given.words(f"行星架（{carrier_is}）", f"Carrier ({carrier_is})")),
        (polar((0, 0), sun / 2, -10), 30, given.words(f"太陽齒輪（{sun_is}）", f"Sun ({sun_is})")),
    )
    for target, y, label in callouts:
        leader(canvas, target, (ring + 30, y), label)
    beside(canvas, (ring + 30, 50), given.label("Ns"), "right", gap=3)


def _skeleton_gear(canvas: Canvas, x: float, top: float, bottom: float) -> None:
    """A gear seen edge on, as a line with a bar at each pitch point."""
    canvas.line((x, top), (x, bottom), stroke="bold")
    for y in (top, bottom):
        canvas.line((x - 9, y), (x + 9, y), stroke="bold")


def _skeleton_ring(canvas: Canvas, x: float, y: float) -> None:
    """Internal teeth, as a bracket around the planet's bar."""
    canvas.line((x - 13, y + 5), (x - 13, y - 4), (x + 13, y - 4), (x + 13, y + 5), stroke="bold")


@figure("compound-planetary")
def compound_planetary(canvas: Canvas, given: Inputs) -> None:
    scale = 170 / (given["N1"] + given["N2"] + max(given["N2"], given["N3"]))
    sun, first, second = (given[name] * scale for name in ("N1", "N2", "N3"))
    pin, left, arm, right, drum = -sun - first, 100, 155, 210, 300
    canvas.line((-8, 0), (378, 0), stroke="centre")
    canvas.line((0, 0), (left, 0), stroke="bold")
    _skeleton_gear(canvas, left, 2 - sun, sun - 2)
    canvas.line((left, pin), (right, pin), stroke="bold")
    for x, radius in ((left, first - 2), (right, second - 2)):
        _skeleton_gear(canvas, x, pin - radius, pin + radius)
        _skeleton_ring(canvas, x, pin - radius)
    for y in (pin - 5, pin + 5):
        canvas.line((arm - 12, y), (arm + 12, y))
    canvas.line((arm, pin + 5), (arm, 0), stroke="bold")
    canvas.line((arm - 16, 0), (arm + 16, 0), stroke="bold")
    fixed, turning = pin - first - 2, pin - second - 2
    canvas.line((left, fixed), (left, fixed - 16), stroke="bold")
    wall(canvas, (left - 22, fixed - 16), (left + 22, fixed - 16), "above")
    canvas.line((right, turning), (right, turning - 14), (drum, turning - 14), (drum, 0), (370, 0), stroke="bold")
    beside(canvas, (left - 8, -sun / 2), f"1 ({given.label('N1')})", "left")
    beside(canvas, (left, pin), f"2 ({given.label('N2')})", "left")
    beside(canvas, (right, pin), f"3 ({given.label('N3')})", "right")
    beside(canvas, (left - 13, fixed), given.words("4（固定）", "4 (held)"), "left", gap=12)
    beside(canvas, (right + 13, turning + 2), "5", "right")
    beside(canvas, (arm, pin / 3), "H", "right")
    beside(canvas, (20, 0), given.words("輸入", "Input"), "below")
    beside(canvas, (345, 0), given.words("輸出", "Output"), "below")


def _cone(canvas: Canvas, large: Point, small: Point, about_x: bool) -> None:
    """A bevel gear by its pitch cone, from the two ends of one side of it. Its apex is the origin."""
    across, down = (1, -1) if about_x else (-1, 1)
    canvas.polygon(large, small, *((across * x, down * y) for x, y in (small, large)))


@figure("vehicle-differential")
def vehicle_differential(canvas: Canvas, given: Inputs) -> None:
    side, spider, track = 26, 34, 175
    # The case: a frame that carries the spiders' pin and is fixed to the crown wheel.
    for sign in (-1, 1):
        canvas.line((-48, sign * 9), (-48, sign * 52), (48, sign * 52), (48, sign * 9), stroke="bold")
        canvas.line((-60, sign * 9), (-48, sign * 9), stroke="bold")
    canvas.line((0, -52), (0, 52))
    canvas.polygon((-68, -112), (-60, -87), (-60, 87), (-68, 112))
    for sign in (-1, 1):
        canvas.rect((sign * side, -4), (sign * track, 4), fill="white")
        canvas.rect((sign * track - 14, -62), (sign * track + 14, 62), fill="dark")
        for about_x, mirror in ((True, (sign, 1)), (False, (1, sign))):
            large = (mirror[0] * side, mirror[1] * spider)
            _cone(canvas, large, (0.55 * large[0], 0.55 * large[1]), about_x)
    canvas.polygon((-68, -112), (-60, -87), (-4, -87), (4, -112), fill="white")
    canvas.rect((-36, -160), (-28, -112), fill="white")
    beside(canvas, (-28, -148), given.words("傳動軸", "Propeller shaft"), "right")
    canvas.text((-32, -100), "1")
    beside(canvas, (-68, -70), "2", "left")
    leader(canvas, (10, -28), (64, -78), "3")
    leader(canvas, (22, 14), (72, 32), "4")
    leader(canvas, (-22, 14), (-90, 40), "4")
    leader(canvas, (24, 52), (48, 84), given.words("差速器殼", "Case"))
    horizontal_dimension(canvas, (-track, 62), (track, 62), 128, given.label("B"), "below")
