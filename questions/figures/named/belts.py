"""Belt and chain drives."""

import math

from questions.figures.annotation import (
    angle_dimension,
    beside,
    force,
    horizontal_dimension,
    leader,
    turning_arrow,
    vertical_dimension,
)
from questions.figures.canvas import Box, Canvas, Point, arc_points, counted, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import open_belt, wheel
from questions.figures.plots import Plot
from questions.figures.registry import figure

_DRIVE_WIDTH = 310


def _belt_on_pulleys(canvas: Canvas, small: float, far: Point, large: float) -> None:
    """The small pulley is at the origin."""
    for centre, radius in (((0, 0), small), (far, large)):
        wheel(canvas, centre, radius)
    open_belt(canvas, (0, 0), small, far, large)
    canvas.line((0, 0), far, stroke="centre")


def _driver_speed(canvas: Canvas, radius: float, label: str, clockwise: bool = True) -> None:
    """Clockwise, a driver on the left pulls the lower span tight."""
    start, end = (215, 145) if clockwise else (145, 215)
    turning_arrow(canvas, (0, 0), radius + 11, start, end)
    canvas.text((-radius - 26, 0), label, upright=False)


def _name_wheel(canvas: Canvas, centre: Point, radius: float, label: str) -> None:
    """Label a wheel from above, clear of the belt."""
    elbow = polar(centre, radius + 30, 100)
    canvas.arrow(elbow, polar(centre, radius, 100), stroke="thin")
    beside(canvas, elbow, label, "above", gap=2)


@figure("offset-belt-drive")
def offset_belt_drive(canvas: Canvas, given: Inputs) -> None:
    scale = _DRIVE_WIDTH / (given["r1"] + given["dx"] + given["r2"])
    small, large = given["r1"] * scale, given["r2"] * scale
    far = (given["dx"] * scale, -given["dy"] * scale)
    _belt_on_pulleys(canvas, small, far, large)
    _driver_speed(canvas, small, given.label("n"))
    for centre, radius, name in (((0, 0), small, "r1"), (far, large, "r2")):
        elbow = polar(centre, radius + 36, 115)
        canvas.arrow(centre, polar(centre, radius, 115), stroke="thin")
        canvas.line(polar(centre, radius, 115), elbow, stroke="thin")
        beside(canvas, elbow, given.label(name), "above", gap=2)
    horizontal_dimension(canvas, (0, 0), far, max(small, far[1] + large) + 22, given.label("dx"), "below")
    vertical_dimension(canvas, (0, 0), far, far[0] + large + 18, given.label("dy"), upright=False)


def _level_belt_drive(canvas: Canvas, given: Inputs, centres: str) -> tuple[float, float]:
    """Returns the centre distance and the level of its dimension, as drawn."""
    # Where the centre distance is to be found, half of the belt that is off the pulleys stands in for it.
    apart = given["C"] if "C" in given else (given["L"] - math.pi * (given["D"] + given["d"]) / 2) / 2
    scale = _DRIVE_WIDTH / (apart + (given["D"] + given["d"]) / 2)
    small, large, far = given["d"] * scale / 2, given["D"] * scale / 2, (apart * scale, 0)
    _belt_on_pulleys(canvas, small, far, large)
    _driver_speed(canvas, small, given.label("n"))
    _name_wheel(canvas, (0, 0), small, given.label("d"))
    _name_wheel(canvas, far, large, given.label("D"))
    horizontal_dimension(canvas, (0, 0), far, large + 18, centres, "below")
    return far[0], large + 18


@figure("open-belt-drive")
def open_belt_drive(canvas: Canvas, given: Inputs) -> None:
    _level_belt_drive(canvas, given, given.label("C"))


@figure("v-belt-drive")
def v_belt_drive(canvas: Canvas, given: Inputs) -> None:
    span, level = _level_belt_drive(canvas, given, "$C$")
    half_angle = given["beta"] / 2
    apex, slope = (span / 2, level + 190), math.tan(math.radians(half_angle))

    def flank(side: int, height: float) -> Point:
        return apex[0] + side * height * slope, apex[1] - height

    left, right = apex[0] - 60, apex[0] + 60
    top, bottom = apex[1] - 85, apex[1] - 15
    groove = [flank(-1, 85), flank(-1, 35), flank(1, 35), flank(1, 85)]
    rim = [(left, top), *groove, (right, top), (right, bottom), (left, bottom)]
    canvas.polygon(*rim, fill="white")
    canvas.hatch(*rim)
    canvas.polygon(flank(-1, 83), flank(-1, 50), flank(1, 50), flank(1, 83), fill="dark")
    for side in (-1, 1):
        canvas.line(flank(side, 88), flank(side, 116), stroke="thin")
    angle_dimension(canvas, apex, 112, 90 - half_angle, 90 + half_angle, given.label("beta"))
    leader(canvas, flank(0, 68), (right + 18, top - 14), given.words("皮帶", "belt"))


@figure("belt-pulley-tensions")
def belt_pulley_tensions(canvas: Canvas, found: Inputs) -> None:
    radius, half = 56, found["theta"] / 2
    wheel(canvas, (0, 0), radius)
    canvas.line(*arc_points((0, 0), radius, 180 - half, 180 + half), stroke="bold")
    for side, name in ((1, "F1"), (-1, "F2")):
        angle = 180 + side * half
        tangent = polar((0, 0), radius, angle)
        canvas.line((0, 0), polar((0, 0), radius + 24, angle), stroke="thin")
        tip = polar(tangent, 50 + 70 * found[name] / found["F1"], angle + side * 90)
        force(canvas, tangent, tip, found.label(name), "right", at_tip=True)
    angle_dimension(canvas, (0, 0), radius + 18, 180 - half, 180 + half, found.label("theta"))
    turning_arrow(canvas, (0, 0), 26, 60, -60)
    canvas.text((38, 0), "$T$")


@figure("belt-power-curve")
def belt_power_curve(canvas: Canvas, found: Inputs) -> None:
    best, limit, peak = found["v_opt"], found["v0"], found["P_max"]
    speeds = [limit * index / 48 for index in range(49)]
    plot = Plot(canvas, Box(0, 0, 290, 150), [1.05 * limit], [1.05 * peak])
    plot.curve([(v, peak * (v / best) * (3 - (v / best) ** 2) / 2) for v in speeds])
    plot.axes("$v$", "$P$")
    for speed, power in (("v", "P"), ("v_opt", "P_max")):
        plot.curve([(found[speed], 0), (found[speed], found[power])], stroke="dashed")
    for speed, shift in (("v", -14), ("v_opt", 14), ("v0", 0)):
        x, y = plot.at(found[speed], 0)
        beside(canvas, (x + shift, y), found.amount(speed), "below")
    plot.mark(best, peak, found.label("P_max"), towards=90)
    plot.mark(found["v"], found["P"], found.amount("P"), towards=135)


def _sprocket(canvas: Canvas, centre: Point, teeth: int, pitch: float) -> float:
    """Returns the pitch radius."""
    radius = pitch / (2 * math.sin(math.pi / teeth))
    profile = ((0, -0.35), (0.3, -0.35), (0.55, 0.3), (0.75, 0.3))
    outline = [
        polar(centre, radius + rise * pitch, 360 * (tooth + along) / teeth)
        for tooth in counted(teeth)
        for along, rise in profile
    ]
    canvas.polygon(*outline, stroke="thin")
    canvas.circle(centre, 4, fill="white")
    return radius


@figure("roller-chain-drive")
def roller_chain_drive(canvas: Canvas, given: Inputs) -> None:
    pitches = given["C0"] / given["p"]
    pitch = _DRIVE_WIDTH / (pitches + (given["z1"] + given["z2"]) / (2 * math.pi))
    far = (pitches * pitch, 0)
    small, large = _sprocket(canvas, (0, 0), int(given["z1"]), pitch), _sprocket(canvas, far, int(given["z2"]), pitch)
    lean = math.degrees(math.acos((small - large) / far[0]))
    loop = [*arc_points((0, 0), small, lean, 360 - lean), *arc_points(far, large, -lean, lean)]
    canvas.polygon(*loop, fill="none")
    for angle in (lean, -lean):
        start, end = polar((0, 0), small, angle), polar(far, large, angle)
        links = round(math.dist(start, end) / pitch)
        for link in counted(links + 1):
            roller = (start[0] + (end[0] - start[0]) * link / links, start[1] + (end[1] - start[1]) * link / links)
            canvas.circle(roller, 0.32 * pitch, "thin", "white")
    canvas.line((0, 0), far, stroke="centre")
    _driver_speed(canvas, small + 2, given.label("n1"), clockwise=False)
    _name_wheel(canvas, (0, 0), small + 2, given.label("z1"))
    _name_wheel(canvas, far, large + 2, given.label("z2"))
    horizontal_dimension(canvas, (0, 0), far, large + 20, given.label("C0"), "below")


@figure("chordal-action")
def chordal_action(canvas: Canvas, found: Inputs) -> None:
    # Few teeth, so that the rise and fall can be seen.
    radius, teeth = 58, 6
    pitch, step = 2 * radius * math.sin(math.pi / teeth), 360 / teeth
    for x, turned, speed, arm in (
        (0, 0, r"$v_{\max}$", "$R$"),
        (215, step / 2, r"$v_{\min}$", "$R$ cos(180°/$z_1$)"),
    ):
        centre = (x, 0)
        rollers = [polar(centre, radius, 90 - turned + step * tooth) for tooth in counted(teeth)]
        top = rollers[0][1]
        span = [(rollers[0][0] + pitch, top), *rollers[: teeth // 2 + 1]]
        canvas.circle(centre, radius, "centre")
        canvas.polygon(*rollers, stroke="thin")
        canvas.line(*span, stroke="bold")
        for roller in span:
            canvas.circle(roller, 4, fill="white")
        canvas.dot(centre, 2)
        canvas.arrow(centre, (x, top + (0 if turned else 4)), stroke="thin")
        force(canvas, (x + 60, -radius - 16), (x + 10, -radius - 16), speed, "right")
        beside(canvas, (x, radius), f"{found.words('力臂', 'arm')} {arm}", "below", gap=10)
