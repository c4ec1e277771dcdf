"""Stress and strain at a point."""

from calc.numerals import plain_number
from questions.figures.annotation import (
    angle_dimension,
    beside,
    force,
    horizontal_dimension,
    leader,
    near,
    vertical_dimension,
)
from questions.figures.canvas import Canvas, Point, arc_points, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import wall
from questions.figures.plots import mohr_circles
from questions.figures.registry import figure


def _axis(canvas: Canvas, origin: Point, length: float, angle: float, name: str) -> None:
    canvas.arrow(origin, polar(origin, length, angle), stroke="thin")
    canvas.text(polar(origin, length + 11, angle), name)


@figure("plane-stress-element")
def plane_stress_element(canvas: Canvas, given: Inputs) -> None:
    """Arrows point the way each stress acts, so their labels are magnitudes."""
    half = 44
    canvas.rect((-half, -half), (half, half))
    for angle, name, turn in ((0, "sigma_x", 1), (90, "sigma_y", -1), (180, "sigma_x", 1), (270, "sigma_y", -1)):
        face, far = polar((0, 0), half + 16, angle), polar((0, 0), half + 58, angle)
        canvas.arrow(*((face, far) if given[name] > 0 else (far, face)), stroke="bold")
        middle, along = polar((0, 0), half + 8, angle), angle + 90 * turn * (1 if given["tau_xy"] > 0 else -1)
        canvas.arrow(polar(middle, -34, along), polar(middle, 34, along))
    beside(canvas, (half + 58, 0), given.amount("sigma_x", signed=False), "right")
    beside(canvas, (0, -half - 58), given.amount("sigma_y", signed=False), "above")
    canvas.line((half + 8, -20), (half + 32, -50), stroke="thin")
    beside(canvas, (half + 32, -54), given.amount("tau_xy", signed=False), "right", gap=3)
    origin, theta = (196, 108), given["theta"]
    for length, bearing, name in ((92, 0, "$x$"), (66, 90, "$y$"), (92, theta, "$x'$"), (66, 90 + theta, "$y'$")):
        _axis(canvas, origin, length, bearing, name)
    canvas.line(*arc_points(origin, 52, 0, theta), stroke="thin")
    canvas.text(polar(origin, 70, theta / 2), given.amount("theta"))


@figure("plane-stress-mohr")
def plane_stress_mohr(canvas: Canvas, found: Inputs) -> None:
    """Clockwise shear is plotted upward, so that the circle turns the same way as the element."""
    high, low, shear = found["sigma_1"], found["sigma_2"], found["tau_xy"]
    plot = mohr_circles(canvas, [high, low], found.unit("sigma_1"), span=230)
    faces = {"X": (found["sigma_x"], -shear), "Y": (found["sigma_y"], shear)}
    centre = plot.at((high + low) / 2, 0)
    canvas.line(*(plot.at(*face) for face in faces.values()))
    canvas.dot(centre, 2)
    if "theta_p" in found:
        arc = arc_points(centre, 0.45 * (plot.at(high, 0)[0] - centre[0]), -2 * found["theta_p"], 0)
        canvas.arrow(*arc, stroke="thin")
        near(canvas, arc[len(arc) // 2], r"2$\theta_p$", towards=45 * round(-found["theta_p"] / 45))
    for name, (sigma, tau) in faces.items():
        plot.mark(sigma, tau, name, towards=(45 if 2 * sigma > high + low else 135) * (1 if tau > 0 else -1))
    plot.mark(high, 0, found.symbol("sigma_1"), -45)
    plot.mark(low, 0, found.symbol("sigma_2"), 135)
    notes = [
        ", ".join(f"{name} ({plain_number(sigma, 4)}, {plain_number(tau, 4)})" for name, (sigma, tau) in faces.items()),
        f"{found.label('sigma_1')}, {found.label('sigma_2')}",
        found.words("使元素順時針轉的剪應力畫在上方", "Clockwise shear is plotted upward"),
    ]
    bottom = canvas.bounds.bottom
    for row, note in enumerate(notes):
        canvas.text((115, bottom + 10 + 20 * row), note)


@figure("strain-rosette")
def strain_rosette(canvas: Canvas, given: Inputs) -> None:
    origin, pitch = (0, 0), 45 if given.option("layout") == "rectangular" else 60
    _axis(canvas, origin, 170, 0, "$x$")
    _axis(canvas, origin, 170, 90, "$y$")
    for index, name in enumerate("abc"):
        angle = index * pitch
        start, end = polar(origin, 84, angle), polar(origin, 136, angle)
        canvas.line(origin, polar(origin, 148, angle), stroke="thin")
        corners = ((start, -11), (end, -11), (end, 11), (start, 11))
        canvas.polygon(*(polar(point, offset, angle + 90) for point, offset in corners))
        # The foil runs to and fro along the direction that the gauge measures.
        foil = [
            polar(polar(origin, reach, angle), 4 * run - 6, angle + 90)
            for run in range(4)
            for reach in ((90, 130) if run % 2 == 0 else (130, 90))
        ]
        canvas.line(*foil, stroke="thin")
        canvas.text(polar(polar(origin, 112, angle), 22, angle + 90), name)
    for start_angle in (0, pitch):
        angle_dimension(canvas, origin, 44, start_angle, start_angle + pitch, "")
        # A third of the way round keeps the label off the y axis.
        canvas.text(polar(origin, 64, start_angle + (pitch / 2 if start_angle < 60 else 15)), f"{pitch}°")


@figure("block-in-rigid-slot")
def block_in_rigid_slot(canvas: Canvas, given: Inputs) -> None:
    """The gap is drawn far larger than it is."""
    width, gap = 120, 9
    height = width * given["h"] / given["a"]
    wall(canvas, (0, 0), (0, height), "left")
    wall(canvas, (width + gap, 0), (width + gap, height), "right")
    wall(canvas, (-9, height), (width + gap + 9, height), "below")
    canvas.rect((0, 0), (width, height))
    canvas.rect((0, -12), (width, 0), fill="dark")
    force(canvas, (width / 2, -62), (width / 2, -12), given.label("P"))
    horizontal_dimension(canvas, (0, height + 9), (width, height + 9), height + 32, given.label("a"), "below")
    vertical_dimension(canvas, (-9, 0), (-9, height), -32, given.label("h"), "left")
    horizontal_dimension(canvas, (width, -12), (width + gap, 0), -28, given.label("c"), "right")
    leader(canvas, (width + gap + 9, 0.45 * height), (width + 48, 0.25 * height), given.words("剛性槽", "Rigid slot"))
    canvas.text((width / 2, height / 2 - 10), given.words("垂直紙面", "Into the page"))
    canvas.text((width / 2, height / 2 + 10), given.label("b"))
    for angle, name in ((0, "$x$"), (90, "$y$")):
        _axis(canvas, (width + 60, height + 36), 32, angle, name)
