"""Shafts in torsion that are joined by sleeves or gears."""

from questions.figures.annotation import beside, force, horizontal_dimension, leader, turning_arrow, vertical_dimension
from questions.figures.canvas import Canvas, polar
from questions.figures.inputs import Inputs
from questions.figures.named.torsion_bars import applied_torque, size_note
from questions.figures.parts import bearing, gear_edge, section, shaft, wall
from questions.figures.registry import figure

_PINION = 34  # gear C's radius on the page


def _member(given: Inputs, zh: str, en: str, suffix: str) -> str:
    """A member's name, with its modulus and polar moment where they are symbols."""
    name = given.words(zh, en)
    return f"{name} $G_{suffix}$, $J_{suffix}$" if f"J{suffix}" in given else name


@figure("torsion-core-and-sleeve")
def core_and_sleeve(canvas: Canvas, given: Inputs) -> None:
    has_numbers = "di" in given
    length, outer = 210, 40
    inner = outer * (given["di"] / given["do"] if has_numbers else 0.62)
    for side in (-1, 1):
        section(canvas, (0, side * inner), (length, side * outer))
    canvas.rect((length, -outer - 8), (length + 10, outer + 8), fill="dark")
    shaft(canvas, 0, (0, length), (inner,))
    wall(canvas, (0, -outer - 16), (0, outer + 16), "left")
    applied_torque(canvas, (length + 10, 0), 58, given.label("T"))
    leader(canvas, (14, -outer), (30, -outer - 52), _member(given, "套筒", "Sleeve", "o"))
    leader(canvas, (52, -inner / 2), (76, -outer - 26), _member(given, "內軸", "Core", "i"))
    horizontal_dimension(canvas, (0, outer + 16), (length, outer + 8), outer + 38, given.label("L"))
    centre = (length + 120, 0)
    canvas.circle(centre, outer, fill="white")
    canvas.circle(centre, inner, fill="light")
    if has_numbers:
        for name, radius, y in (("di", inner, outer + 20), ("do", outer, -outer - 12)):
            ends = (centre[0] - radius, 0), (centre[0] + radius, 0)
            horizontal_dimension(canvas, *ends, y, given.label(name), "below" if y > 0 else "above")
    else:
        for name, radius, angle in (("Ri", inner, 60), ("Ro", outer, -50)):
            canvas.arrow(centre, polar(centre, radius, angle), stroke="thin")
            canvas.line(polar(centre, radius, angle), polar(centre, outer + 12, angle), stroke="thin")
            beside(canvas, polar(centre, outer + 14, angle), given.label(name), "right", gap=2)


@figure("torsion-shaft-in-sleeve")
def shaft_in_sleeve(canvas: Canvas, given: Inputs) -> None:
    has_numbers = "di" in given
    length, radius, inner, outer = 310, 12, 23, 32
    root = length * (1 - (min(0.65, given["Lo"] / given["Li"]) if has_numbers else 0.6))
    for side in (-1, 1):
        section(canvas, (root, side * inner), (length, side * outer))
        wall(canvas, (root, side * inner), (root, side * (outer + 24)), "left")
    shaft(canvas, 0, (0, length), (radius,))
    canvas.rect((length, -outer - 6), (length + 12, outer + 6), fill="dark")
    applied_torque(canvas, (8, 0), 30, given.label("T"))
    size_note(canvas, given, (root / 2, 0), radius, 32, "i")
    leader(canvas, (root + 24, -outer), (root + 42, -outer - 26), _member(given, "套筒", "Sleeve", "o"))
    beside(canvas, (length + 6, -outer - 6), "B", "above")
    beside(canvas, (root - 4, -outer - 24), "C", "above")
    beside(canvas, (-8, 0), "A", "left")
    if has_numbers:
        for name, half, x in (("Di", inner, length + 28), ("Do", outer, length + 52)):
            vertical_dimension(canvas, (length + 12, -half), (length + 12, half), x, "")
            canvas.line((x, half), (x, outer + 8), stroke="thin")
            canvas.text((x, outer + 12), given.label(name), "end", upright=False)
    horizontal_dimension(canvas, (root, outer + 24), (length, outer + 6), 80, given.label("Lo"))
    horizontal_dimension(canvas, (0, 30), (length, 80), 110, given.label("Li"))


def _gears(given: Inputs) -> list[tuple[str, float, float]]:
    """The name, level and radius of each gear that meshes with C, which is at level 0."""
    names = [name for name in "AB" if f"R{name}" in given]
    sizes = {name: given[f"R{name}"] for name in (*names, "C")} if "d" in given else {"A": 3, "B": 2.4, "C": 2}
    scale = _PINION / sizes["C"]
    mates = zip(names, (-1, 1), strict=False)
    return [(name, side * scale * (sizes[name] + sizes["C"]), scale * sizes[name]) for name, side in mates]


@figure("torsion-geared-shafts")
def geared_shafts(canvas: Canvas, given: Inputs) -> None:
    left, right, radius = -170, 170, 8
    mates = _gears(given)
    shaft(canvas, 0, (left, 12), (radius,))
    canvas.rect((left - 44, -24), (left, 24), fill="dark")
    canvas.text((left - 22, 0), "M")
    beside(canvas, (left - 22, 24), given.words("馬達", "Motor"), "below")
    applied_torque(canvas, (left + 28, 0), 26, given.label("T"))
    bearing(canvas, (-26, 0), radius, size=12)
    size_note(canvas, given, (-74, 0), radius, 26)
    for name, y, size in mates:
        shaft(canvas, y, (-12, right), (radius,))
        wall(canvas, (right, y - 26), (right, y + 26), "right")
        bearing(canvas, (26, y), radius, size=12)
        size_note(canvas, given, (106, y), radius, -26 if y < 0 else 26)
        gear_edge(canvas, (0, y), size, 16)
        outward = -1 if y < 0 else 1
        canvas.line((-14, y), (14, y), stroke="centre")
        vertical_dimension(canvas, (-12, y), (-8, y + outward * size), -28, given.label(f"R{name}"), "left")
        canvas.text((19, y + outward * (size - 2)), name)
    gear_edge(canvas, (0, 0), _PINION, 16)
    canvas.line((-14, 0), (14, 0), stroke="centre")
    canvas.text((22, _PINION - 14), "C")
    vertical_dimension(canvas, (12, 0), (8, -_PINION), 48, given.label("RC"))
    top = mates[0][1] - mates[0][2]
    horizontal_dimension(canvas, (0, top), (right, mates[0][1] - 26), top - 22, given.label("L1"))
    horizontal_dimension(canvas, (left, -50), (0, top), top - 22, given.label("L2"))


@figure("torsion-gear-free-bodies")
def gear_free_bodies(canvas: Canvas, found: Inputs) -> None:
    """The gears drawn apart, seen from the motor, each with its tangential forces and its shaft's torque."""
    mates = _gears(found)
    bodies: list[tuple[str, float, float, str]] = [("C", 0.0, _PINION, "T")]
    for name, level, size in mates:
        side = -1 if level < 0 else 1
        x = level + side * 34
        bodies.append((name, x, size, f"T_{name}"))
        label = found.symbol(f"F_{name}" if f"F_{name}" in found else "F")
        # C turns clockwise, so it pushes up on the gear to its left and down on that to its right.
        for contact, sense in ((side * _PINION, -side), (x - side * size, side)):
            force(canvas, (contact, 0), (contact, sense * 56), label, "below" if sense > 0 else "above", at_tip=True)
    for name, x, size, moment in bodies:
        canvas.circle((x, 0), size, "centre")
        canvas.dot((x, 0), 2.5)
        # A held shaft resists its gear, which turns against C: so every shaft's torque is clockwise.
        turning_arrow(canvas, (x, 0), 20, 190, -10)
        canvas.text((x, 16), found.symbol(moment))
        beside(canvas, (x, size), name, "below")
