"""Pressure vessels."""

import math

from calc.formulas.vessels import thick_hoop, thick_radial
from calc.numerals import plain_number
from questions.figures.annotation import beside, horizontal_dimension, leader, near, vertical_dimension
from questions.figures.canvas import Box, Canvas, arc_points, polar
from questions.figures.inputs import Inputs
from questions.figures.plots import Plot, mohr_circles
from questions.figures.registry import figure


@figure("spiral-welded-vessel")
def spiral_welded_vessel(canvas: Canvas, given: Inputs) -> None:
    length, radius, beta = 280, 52, given["beta"]
    ends = arc_points((0, 0), radius, 90, 270, 0.5) + arc_points((length, 0), radius, -90, 90, 0.5)
    canvas.polygon(*ends)
    for x in (0, length):
        canvas.line((x, -radius), (x, radius), stroke="thin")
    canvas.line((-36, 0), (length + 36, 0), stroke="centre")
    # Seams are drawn straight, at the true angle that they have where they cross the centre line.
    lean = radius * math.tan(math.radians(beta))
    for x in (52, 140, 228):
        canvas.line((x - lean, radius), (x + lean, -radius), stroke="bold")
    crossing = (140, 0)
    for angle in (90, 90 - beta):
        canvas.line(crossing, polar(crossing, 96, angle), stroke="thin")
    arc = arc_points(crossing, 88, 90 - beta, 90)
    canvas.line(*arc, stroke="thin")
    beside(canvas, (arc[len(arc) // 2][0], -96), given.label("beta"), "above", gap=2)
    leader(canvas, (52 - 0.6 * lean, 0.6 * radius), (70, radius + 22), given.words("銲道", "Weld"))
    canvas.text((200, radius + 22), given.label("p"))
    bore = given.words("內徑 ", "bore ") + given.label("d")
    vertical_dimension(canvas, (length, 2 - radius), (length, radius - 2), length + 48, bore, upright=False)


@figure("spiral-weld-mohr")
def spiral_weld_mohr(canvas: Canvas, found: Inputs) -> None:
    hoop, axial, weld = found["sigma_h"], found["sigma_z"], (found["sigma_w"], found["tau_w"])
    plot = mohr_circles(canvas, [hoop, axial, 0], found.unit("sigma_h"), span=250)
    centre = plot.at((hoop + axial) / 2, 0)
    canvas.line(centre, plot.at(*weld))
    arc = arc_points(centre, 20, 180 - 2 * found["beta"], 180)
    canvas.line(*arc, stroke="thin")
    near(canvas, arc[len(arc) // 2], r"2$\beta$", towards=180 - found["beta"])
    plot.mark(*weld, found.words("銲道", "Weld"), 90)
    plot.mark(hoop, 0, found.symbol("sigma_h"), -45)
    plot.mark(axial, 0, found.symbol("sigma_z"), -135)
    plot.mark(hoop / 2, found["tau_max"], found.label("tau_max"), 90)


@figure("thick-cylinder-section")
def thick_cylinder_section(canvas: Canvas, given: Inputs) -> None:
    centre, outer = (0, 0), 96
    inner = outer * given["di"] / given["do"]
    canvas.circle(centre, outer, fill="white")
    for start in (0, 180):
        canvas.hatch(*arc_points(centre, outer, start, start + 180), *arc_points(centre, inner, start + 180, start))
    canvas.circle(centre, inner, fill="white")
    for angle in range(0, 360, 30):
        canvas.arrow(polar(centre, inner - 19, angle), polar(centre, inner, angle), stroke="thin")
    canvas.text(centre, given.symbol("p"))
    for radius, level, name in ((inner, outer + 28, "di"), (outer, outer + 56, "do")):
        horizontal_dimension(canvas, (-radius, 0), (radius, 0), level, given.label(name), "below")
    canvas.text((outer + 10, -outer + 10), given.label("p"), "start")


@figure("thick-cylinder-stresses")
def thick_cylinder_stresses(canvas: Canvas, found: Inputs) -> None:
    pressure, inner, outer, peak = found["p"], found["ri"], found["ro"], found["sigma_ti"]
    plot = Plot(canvas, Box(0, 0, 280, 200), (1.15 * outer,), (-pressure, peak))
    radii = [inner + (outer - inner) * index / 30 for index in range(31)]
    for stress in (thick_hoop, thick_radial):
        plot.curve([(r, stress(pressure, inner, outer, r)) for r in radii], "bold", shaded=True)
    plot.axes("$r$", rf"$\sigma$ ({found.unit('p')})")
    plot.curve([(inner, -pressure), (inner, peak)], "thin")
    plot.curve([(outer, 0), (outer, found["sigma_to"])], "thin")
    for r, name, towards in ((inner, "sigma_ti", 180), (outer, "sigma_to", 45), (inner, "sigma_ri", 180)):
        plot.mark(r, found[name], plain_number(found[name], 4), towards)
    middle = radii[10]
    near(canvas, plot.at(middle, thick_hoop(pressure, inner, outer, middle)), r"$\sigma_t$", 45)
    near(canvas, plot.at(middle, thick_radial(pressure, inner, outer, middle)), r"$\sigma_r$", -45)
    near(canvas, plot.at(inner, 0), found.symbol("ri"), -135)
    near(canvas, plot.at(outer, 0), found.symbol("ro"), -90)
