"""Plain round bars and tubes in torsion."""

from questions.figures.annotation import (
    angle_dimension,
    beside,
    force,
    horizontal_dimension,
    leader,
    torque,
    vertical_dimension,
)
from questions.figures.canvas import Box, Canvas, Point, arc_points, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import shaft, wall
from questions.figures.plots import Plot
from questions.figures.registry import figure


def centre_lines(canvas: Canvas, centre: Point, radius: float) -> None:
    for angle in (0, 90):
        canvas.line(polar(centre, radius + 6, angle), polar(centre, radius + 6, angle + 180), stroke="centre")


def _cut_section(canvas: Canvas, centre: Point, radius: float, bore: float = 0) -> None:
    canvas.hatch(*arc_points(centre, radius, 0, 360))
    canvas.circle(centre, radius)
    if bore:
        canvas.circle(centre, bore, fill="white")
    centre_lines(canvas, centre, radius)


def _diameter(canvas: Canvas, centre: Point, radius: float, level: float, label: str) -> None:
    x, y = centre
    horizontal_dimension(canvas, (x - radius, y), (x + radius, y), level, label, "below" if level > y else "above")


def _end_torque(canvas: Canvas, x: float, radius: float, label: str, near_side_down: bool = False) -> None:
    torque(canvas, (x, 0), radius + 16, near_side_down)
    beside(canvas, (x, -radius - 16), label, "above")


@figure("bar-twisted-through-angle")
def bar_twisted_through_angle(canvas: Canvas, given: Inputs) -> None:
    """The twist is drawn much larger than it is."""
    length, radius, end, end_radius = 230, 20, (325, 0), 36
    wall(canvas, (0, -46), (0, 46), "left")
    shaft(canvas, 0, (0, length), (radius,))
    _end_torque(canvas, length, radius, "$T$")
    horizontal_dimension(canvas, (0, 46), (length, radius + 18), 70, given.label("L"))
    canvas.circle(end, end_radius, fill="light")
    canvas.line(end, polar(end, 62, 90), stroke="dashed")
    canvas.line(end, polar(end, 62, 58))
    _diameter(canvas, end, end_radius, 56, given.label("d"))
    angle_dimension(canvas, end, 55, 58, 90, given.label("phi"))


@figure("torsion-stress-along-radius")
def torsion_stress_along_radius(canvas: Canvas, found: Inputs) -> None:
    outside, peak = found["d"] / 2, found["tau_max"]
    plot = Plot(canvas, Box(0, 0, 220, 110), [outside], [peak])
    plot.curve([(0, 0), (outside, peak)], shaded=True)
    plot.axes(found.words("半徑", "radius"), r"$\tau$")
    points = ((found["r"], "tau_r", found.symbol("r")), (outside, "tau_max", f"{found.symbol('d')}/2"))
    for radius, name, tick in points:
        plot.curve([(radius, 0), (radius, found[name])], "dashed")
        beside(canvas, plot.at(radius, 0), tick, "below")
    for radius, name, _ in points:
        plot.mark(radius, found[name], found.amount(name), towards=135)


@figure("solid-hollow-and-thin-sections")
def solid_hollow_and_thin_sections(canvas: Canvas, given: Inputs) -> None:
    largest = 58
    scale = largest / given["D"]
    tube_bore = given["D"] - 2 * given["t"]
    for name, x, outside, bore in (("A", 0, "d", 0), ("B", 125, "do", given["di"]), ("C", 270, "D", tube_bore)):
        _cut_section(canvas, (x, 0), given[outside] * scale, bore * scale)
        _diameter(canvas, (x, 0), given[outside] * scale, largest + 16, given.label(outside))
        canvas.text((x, largest + 52), name)
    _diameter(canvas, (125, 0), given["di"] * scale, -largest - 8, given.label("di"))
    leader(canvas, polar((270, 0), largest, 70), (296, -largest - 19), given.label("t"))


@figure("hollow-shaft-in-torsion")
def hollow_shaft_in_torsion(canvas: Canvas, given: Inputs) -> None:
    """A diameter that is asked for is only named, and not drawn to scale."""
    length, radius, end, end_radius = 210, 20, (305, 0), 38
    ratio = given["di"] / given["do"] if "di" in given else 0.7
    shaft(canvas, 0, (0, length), (radius,))
    for y in (-radius * ratio, radius * ratio):
        canvas.line((0, y), (length, y), stroke="dashed")
    _end_torque(canvas, 0, radius, "$T$", near_side_down=True)
    _end_torque(canvas, length, radius, "$T$")
    if "L" in given:
        horizontal_dimension(canvas, (0, radius + 18), (length, radius + 18), 66, given.label("L"))
    _cut_section(canvas, end, end_radius, end_radius * ratio)
    _diameter(canvas, end, end_radius, 56, given.label("do") if "do" in given else "$d_o$")
    _diameter(canvas, end, end_radius * ratio, -54, given.label("di") if "di" in given else "$d_i$")


@figure("shaft-with-twist-gauge")
def shaft_with_twist_gauge(canvas: Canvas, given: Inputs) -> None:
    length, radius, ring = 330, 16, 28
    shaft(canvas, 0, (0, length), (radius,))
    for x, name in ((65, "A"), (length - 65, "B")):
        canvas.rect((x - 4, -ring), (x + 4, ring), fill="dark")
        beside(canvas, (x, -ring), name, "above")
    _end_torque(canvas, 0, radius, "$T$", near_side_down=True)
    _end_torque(canvas, length, radius, "$T$")
    horizontal_dimension(canvas, (65, ring), (length - 65, ring), ring + 30, given.label("L"))
    middle = length / 2
    vertical_dimension(canvas, (middle, -radius), (middle, radius), middle, given.label("d"), "above")


@figure("motor-and-reducer-shafts")
def motor_and_reducer_shafts(canvas: Canvas, given: Inputs) -> None:
    for left, y, radius, name in ((80, -16, 5, "$d_1$"), (240, 16, 9, "$d_2$")):
        shaft(canvas, y, (left, left + 70), (radius,))
        beside(canvas, (left + 35, y - radius), name, "above")
    blocks = (
        (Box(0, -44, 80, 12), given.words("馬達", "Motor"), ("P", "n1")),
        (Box(150, -48, 240, 48), given.words("減速機", "Reducer"), ("i", "eta")),
        (Box(310, -14, 380, 46), given.words("負載", "Load"), ()),
    )
    for box, title, names in blocks:
        middle = (box.left + box.right) / 2
        canvas.rect((box.left, box.top), (box.right, box.bottom), fill="white")
        canvas.text((middle, (box.top + box.bottom) / 2), title)
        for row, name in enumerate(names):
            canvas.text((middle, box.bottom + 15 + 19 * row), given.label(name))


@figure("bar-under-axial-load-and-torque")
def bar_under_axial_load_and_torque(canvas: Canvas, given: Inputs) -> None:
    length, radius = 190, 26
    wall(canvas, (0, -54), (0, 54), "left")
    shaft(canvas, 0, (0, length), (radius,))
    _end_torque(canvas, length - 24, radius, given.label("T"))
    face, away = (length, 0), (length + 64, 0)
    force(canvas, *((face, away) if given.option("axial") == "tension" else (away, face)))
    beside(canvas, away, given.label("F"), "right")
    vertical_dimension(canvas, (66, -radius), (66, radius), 66, given.label("d"), "below")
