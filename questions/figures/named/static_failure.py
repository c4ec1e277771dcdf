"""Static failure."""

from questions.figures.annotation import beside, force, horizontal_dimension, leader, torque, vertical_dimension
from questions.figures.canvas import Box, Canvas, Point, Stroke, arc_points, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import shaft, wall
from questions.figures.plots import Plot, mohr_circles
from questions.figures.registry import figure


def _stress_arrow(canvas: Canvas, inner: Point, outer: Point, positive: bool) -> None:
    canvas.arrow(*((inner, outer) if positive else (outer, inner)), stroke="bold")


@figure("stress-cube")
def stress_cube(canvas: Canvas, given: Inputs) -> None:
    """Arrows point the way each stress acts, so their labels are magnitudes."""
    size, (dx, dy) = 110, (52, -40)
    canvas.polygon((0, 0), (dx, dy), (size + dx, dy), (size, 0), fill="white")
    canvas.polygon((size, 0), (size + dx, dy), (size + dx, size + dy), (size, size), fill="light")
    canvas.rect((0, 0), (size, size), fill="white")
    right, top, front = (size + dx / 2, (size + dy) / 2), ((size + dx) / 2, dy / 2), (size / 2, size / 2)
    normals = (
        ("sigma_x", right, (right[0] + 76, right[1])),
        ("sigma_y", top, (top[0], top[1] - 66)),
        ("sigma_z", front, (-30, 120)),
    )
    for name, face, outer in normals:
        _stress_arrow(canvas, face, outer, given[name] > 0)
    beside(canvas, normals[0][2], given.amount("sigma_x", signed=False), "right")
    beside(canvas, normals[1][2], given.amount("sigma_y", signed=False), "above")
    beside(canvas, normals[2][2], given.amount("sigma_z", signed=False), "left")
    positive = given["tau_xy"] > 0
    for start, end in (
        ((right[0], right[1] + 36), (right[0], right[1] - 36)),
        ((top[0] - 38, top[1]), (top[0] + 38, top[1])),
    ):
        canvas.arrow(*((start, end) if positive else (end, start)))
    canvas.line((right[0], right[1] - 20), (right[0] + 46, right[1] - 54), stroke="thin")
    beside(canvas, (right[0] + 46, right[1] - 56), given.amount("tau_xy", signed=False), "right", gap=3)
    origin = (-62, -18)
    for name, angle, length in (("$x$", 0, 32), ("$y$", 90, 32), ("$z$", 217.5, 28)):
        canvas.arrow(origin, polar(origin, length, angle), stroke="thin")
        canvas.text(polar(origin, length + 11, angle), name)


@figure("mohr-three-circles")
def mohr_three_circles(canvas: Canvas, found: Inputs) -> None:
    names = ("sigma_1", "sigma_2", "sigma_3")
    plot = mohr_circles(canvas, [found[name] for name in names], found.unit("sigma_1"), span=210)
    for name, towards in (("sigma_1", -45), ("sigma_3", 135), ("sigma_2", 90)):
        plot.mark(found[name], 0, found.symbol(name), towards)
    bottom = canvas.bounds.bottom
    for row, name in enumerate(names):
        canvas.text((50, bottom + 10 + 19 * row), found.label(name), "start")


@figure("cantilever-bent-and-twisted")
def cantilever_bent_and_twisted(canvas: Canvas, given: Inputs) -> None:
    length, radius = 290, 18
    load = length * float(given.option("load_at")) / 3
    wall(canvas, (0, -50), (0, 50), "left")
    shaft(canvas, 0, (0, length), (radius,))
    canvas.rect((0, -radius), (9, -radius + 7), fill="black")
    leader(canvas, (7, -radius), (26, -radius - 28), "A")
    force(canvas, (load, -radius - 52), (load, -radius), given.symbol("F"))
    # Beyond the end, the arc would read as a bending couple.
    torque(canvas, (length - 22, 0), radius + 16, near_side_down=False)
    beside(canvas, (length - 22, -radius - 16), given.symbol("T"), "above")
    for multiple, x, level in ((given.option("load_at"), load, 74), ("3", length, 102)):
        label = ("" if multiple == "1" else multiple) + given.symbol("L")
        horizontal_dimension(canvas, (0, 50), (x, radius), level, label)
    centre = (length + 64, 0)
    canvas.circle(centre, radius, fill="light")
    canvas.arrow(centre, polar(centre, radius, 40), stroke="thin")
    canvas.text(polar(centre, radius + 13, 40), given.symbol("R"))


@figure("brittle-fracture-lines")
def brittle_fracture_lines(canvas: Canvas, found: Inputs) -> None:
    """The fourth quadrant, with the tensile axis stretched so that the three lines stand apart."""
    tensile, compressive = found["Sut"], -found["Suc"]
    plot = Plot(canvas, Box(0, 0, 150, 250), [1.1 * tensile], [1.05 * compressive])
    theories: tuple[tuple[str, list[Point], Stroke], ...] = (
        (found.words("最大正向應力", "Maximum normal"), [(tensile, compressive)], "dashed"),
        (found.words("修正 Mohr", "Modified Mohr"), [(tensile, -tensile)], "bold"),
        ("Coulomb-Mohr", [], "outline"),
    )
    for row, (name, corners, stroke) in enumerate(theories):
        plot.curve([(tensile, 0), *corners, (0, compressive)], stroke)
        canvas.line((170, 180 + 22 * row), (196, 180 + 22 * row), stroke=stroke)
        beside(canvas, (196, 180 + 22 * row), name, "right")
    plot.axes(found.symbol("sigma_A"), found.symbol("sigma_B"))
    beside(canvas, plot.at(tensile, 0), found.symbol("Sut"), "above")
    beside(canvas, plot.at(0, compressive), "−" + found.symbol("Suc"), "left")
    a, b = found["sigma_A"], found["sigma_B"]
    plot.curve([(0, 0), (a * found["n_mns"], b * found["n_mns"])], "thin")
    for name in ("n_cm", "n_mm", "n_mns"):
        canvas.circle(plot.at(a * found[name], b * found[name]), 3, "thin", "white")
    plot.mark(a, b, found.words("應力點", "stress"), towards=-90)


@figure("plate-with-hole-and-fillets")
def plate_with_hole_and_fillets(canvas: Canvas, given: Inputs) -> None:
    wide, shoulder, length, hole = 50, 170, 270, (88, 0)
    scale = 2 * wide / given["W"]
    narrow, fillet, bore = given["w"] * scale / 2, given["r"] * scale, given["d"] * scale / 2
    centre = (shoulder + fillet, -narrow - fillet)
    top = [(0, -wide), (shoulder, -wide), *arc_points(centre, fillet, 180, 270), (length, -narrow)]
    canvas.polygon(*top, *((x, -y) for x, y in reversed(top)))
    canvas.circle(hole, bore, fill="white")
    canvas.line((0, 0), (length, 0), stroke="centre")
    force(canvas, (0, 0), (-46, 0), given.symbol("F"), "left", at_tip=True)
    force(canvas, (length, 0), (length + 46, 0), given.label("F"), "right", at_tip=True)
    vertical_dimension(canvas, (24, -wide), (24, wide), 24, given.label("W"), "below")
    vertical_dimension(canvas, (246, -narrow), (246, narrow), 246, given.label("w"), "below")
    horizontal_dimension(canvas, (hole[0] - bore, 0), (hole[0] + bore, 0), -wide - 14, given.label("d"))
    leader(canvas, polar(centre, fillet, 225), (shoulder + 36, -wide - 14), given.label("r"))
    canvas.text((shoulder - 30, wide + 34), given.words("板厚 ", "thickness ") + given.label("t"))
