"""Spur gears, seen along their shafts."""

import math

from questions.figures.annotation import beside, horizontal_dimension, near, turning_arrow
from questions.figures.canvas import Canvas, Point, arc_points, counted, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import bearing, gear_edge, shaft, wheel
from questions.figures.registry import figure


def _toothed_gear(canvas: Canvas, centre: Point, module: float, teeth: int, pressure: float, phase: float) -> None:
    """Involute teeth, one of them centred on the angle `phase`."""
    pitch = module * teeth / 2
    base = pitch * math.cos(pressure)

    def half_thickness(radius: float) -> float:
        roll = math.acos(min(1, base / radius))  # Inside the base circle the flank is radial.
        return 90 / teeth + math.degrees(math.tan(pressure) - pressure - math.tan(roll) + roll)

    flank = [(radius, half_thickness(radius)) for radius in (pitch + module * h for h in (-1.25, -0.5, 0, 0.5, 1))]
    tooth = [(radius, -angle) for radius, angle in flank] + flank[::-1]
    canvas.polygon(
        *(
            polar(centre, radius, phase + 360 * index / teeth + angle)
            for index in counted(teeth)
            for radius, angle in tooth
        )
    )
    canvas.circle(centre, pitch, "centre")
    canvas.circle(centre, 4, fill="white")


@figure("spur-pair")
def spur_pair(canvas: Canvas, given: Inputs) -> None:
    pinion, gear = round(given["N1"]), round(given["N2"])
    module = 310 / (pinion + gear)
    centre = (module * (pinion + gear) / 2, 0)
    _toothed_gear(canvas, (0, 0), module, pinion, given.si("phi"), 0)
    _toothed_gear(canvas, centre, module, gear, given.si("phi"), 180 + 180 / gear)
    beside(canvas, (-14, module * (pinion / 2 + 1)), f"1 ({given.label('N1')})", "below")
    beside(canvas, centre, f"2 ({given.label('N2')})", "below", gap=14)
    turning_arrow(canvas, (0, 0), module * (pinion / 2 + 1) + 10, 160, 100)


@figure("spur-path-of-contact")
def spur_path_of_contact(canvas: Canvas, found: Inputs) -> None:
    """The pinion is below and turns clockwise, so contact runs from left to right."""
    scale, reach = 26 / found["m"], 125
    for side, gear, names in (
        (1, "1", (found.words("節圓 1", "Pitch 1"), found.words("齒頂圓 1", "Addendum 1"))),
        (-1, "2", (found.words("節圓 2", "Pitch 2"), found.words("齒頂圓 2", "Addendum 2"))),
    ):
        pitch = found[f"r{gear}"] * scale
        for radius, name in zip((pitch, pitch + found["m"] * scale), names, strict=True):
            # Each gear's arcs run on towards their own labels, clear of the other gear's.
            points = [(side * x, side * (pitch - math.sqrt(radius**2 - x**2))) for x in counted(-90, reach + 1, 5)]
            canvas.line(*points, stroke="centre" if radius == pitch else "outline")
            beside(canvas, points[-1], name, "right" if side > 0 else "left")
    start, end = (polar((0, 0), length * scale, found["phi"]) for length in (-found["Z_a"], found["Z_r"]))
    canvas.line(polar((0, 0), -reach - 20, found["phi"]), polar((0, 0), reach + 20, found["phi"]), stroke="thin")
    beside(canvas, polar((0, 0), reach + 20, found["phi"]), found.words("作用線", "Line of action"), "right")
    canvas.line(start, end, stroke="bold")
    for point, name, towards in ((start, "A", -90), ((0, 0), "P", 90), (end, "B", 90)):
        canvas.dot(point)
        near(canvas, point, name, towards)
    canvas.text((0, 92), f"AP = {found.amount('Z_a')},  PB = {found.amount('Z_r')}")


@figure("spur-idler")
def spur_idler(canvas: Canvas, given: Inputs) -> None:
    scale = 118 / (given["N2"] + given["N3"])
    first, idler, last = (given[name] * scale for name in ("N1", "N2", "N3"))
    driver, driven = (-first - idler, 0), polar((0, 0), idler + last, given["alpha"])
    for centre, radius in ((driver, first), ((0, 0), idler), (driven, last)):
        wheel(canvas, centre, radius, is_gear=True)
    canvas.line(driver, (0, 0), driven, stroke="thin")
    canvas.arrow((0, 0), (idler + last + 10, 0), stroke="thin")
    beside(canvas, (idler + last + 10, 0), "$x$", "right")
    canvas.line(*arc_points((0, 0), 17, 0, given["alpha"]), stroke="thin")
    canvas.text(polar((0, 0), 27, given["alpha"] / 2), given.symbol("alpha"))
    beside(canvas, (idler + 16, 26), given.label("alpha"), "right")
    turning_arrow(canvas, driver, first + 9, *((170, 90) if given.option("turn_1") == "cw" else (90, 170)))
    beside(canvas, (driver[0] - 18, first), f"1 ({given.label('N1')})", "below")
    beside(canvas, (0, idler), f"2 ({given.label('N2')})", "below")
    beside(canvas, driven, f"3 ({given.label('N3')})", "above", gap=10)

    y, left, span = idler + 78, -110, 240
    x = left + span * given["a"] / (given["a"] + given["b"])
    shaft(canvas, y, (left - 12, left + span + 12), (5,))
    gear_edge(canvas, (x, y), 30, 20)
    canvas.text((x, y - 17), "2")
    for end, name in ((left, "A"), (left + span, "B")):
        bearing(canvas, (end, y), 5, size=11)
        beside(canvas, (end, y - 16), name, "above")
    horizontal_dimension(canvas, (left, y + 16), (x, y + 30), y + 46, given.label("a"), "below")
    horizontal_dimension(canvas, (x, y + 30), (left + span, y + 16), y + 46, given.label("b"), "below")


@figure("spur-idler-forces")
def spur_idler_forces(canvas: Canvas, found: Inputs) -> None:
    radius = 80
    wheel(canvas, (0, 0), radius, is_gear=True)
    anticlockwise = 1 if found.option("turn_1") == "cw" else -1  # The idler turns against gear 1.
    turning_arrow(canvas, (0, 0), 34, 270 - 55 * anticlockwise, 270 + 55 * anticlockwise)
    for gear, angle, along in (("1", 180.0, anticlockwise), ("3", found["alpha"], -anticlockwise)):
        mesh, heading = polar((0, 0), radius, angle), angle + 90 * along
        tip, tail = polar(mesh, 56, heading), polar(mesh, 30, angle)
        canvas.arrow(mesh, tip, stroke="bold")
        canvas.arrow(tail, mesh, stroke="bold")
        near(canvas, tip, f"$F_{{t,{gear}2}}$", towards=45 * round(heading / 45))
        near(canvas, tail, f"$F_{{r,{gear}2}}$", towards=45 * round(angle / 45))
