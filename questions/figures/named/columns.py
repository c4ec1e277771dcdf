"""Columns."""

from calc.formulas.columns import euler_stress, johnson_stress
from calc.numerals import plain_number
from questions.figures.annotation import beside, force, horizontal_dimension, leader, near, vertical_dimension
from questions.figures.canvas import Box, Canvas, polar
from questions.figures.inputs import Inputs
from questions.figures.parts import pin_support, wall
from questions.figures.plots import Plot
from questions.figures.registry import figure


@figure("tube-column")
def tube_column(canvas: Canvas, given: Inputs) -> None:
    height = 200
    base, top = given.option("held").split("-")
    canvas.rect((-5, 0), (5, height))
    if base == "fixed":
        wall(canvas, (-26, height), (26, height), "below")
    else:
        pin_support(canvas, (0, height))
        canvas.circle((0, height), 5, fill="white")
    if top != "free":
        # A held top slides between guides, so that the load can reach the column.
        canvas.rect((-14, -22), (14, 0), fill="dark")
        wall(canvas, (-16, -32), (-16, 8), "left")
        wall(canvas, (16, -32), (16, 8), "right")
    if top == "pinned":
        canvas.circle((0, 0), 6, fill="white")
    head = 0 if top == "free" else -22
    force(canvas, (0, head - 48), (0, head), "$P$")
    upper, lower = (-5 if top == "free" else -25), (-26 if base == "fixed" else -5)
    vertical_dimension(canvas, (upper, 0), (lower, height), -52, given.label("L"), "left")
    centre, outer = (130, 90), 44
    canvas.circle(centre, outer, fill="dark")
    canvas.circle(centre, outer * (1 - 2 * given["t"] / given["do"]), fill="white")
    for angle in (0, 90):
        canvas.line(polar(centre, outer + 8, angle), polar(centre, -outer - 8, angle), stroke="centre")
    horizontal_dimension(canvas, polar(centre, outer, 180), polar(centre, outer, 0), 156, given.label("do"), "below")
    leader(
        canvas,
        polar(centre, outer, 60),
        polar(centre, outer + 28, 60),
        given.words("壁厚 ", "wall ") + given.label("t"),
    )


@figure("column-curve")
def column_curve(canvas: Canvas, found: Inputs) -> None:
    strength, modulus, transition, own = found.si("Sy"), found.si("E"), found["lambda_c"], found["lambda"]
    last = max(1.9 * transition, 1.15 * own)
    plot = Plot(canvas, Box(0, 0, 300, 180), (last,), (1.3 * strength,))

    def spread(low: float, high: float) -> list[float]:
        return [low + (high - low) * index / 30 for index in range(31)]

    plot.axes(found.symbol("lambda"), f"{found.symbol('sigma_cr')} ({found.unit('sigma_cr')})")
    plot.curve([(x, johnson_stress(strength, modulus, x)) for x in spread(0, transition)], "bold")
    plot.curve([(x, euler_stress(modulus, x)) for x in spread(transition, last)], "bold")
    plot.curve([(x, euler_stress(modulus, x)) for x in spread(0.63 * transition, transition)], "dashed")
    plot.curve([(0, strength / 2), (transition, strength / 2), (transition, 0)], "thin")
    for level in (1, 0.5):
        beside(canvas, plot.at(0, level * strength), plain_number(level * found["Sy"]), "left")
    beside(canvas, plot.at(transition, 0), found.label("lambda_c"), "below")
    beside(canvas, plot.at(0, 0.7 * strength), "Johnson", "right", gap=10)
    near(canvas, plot.at(0.66 * transition, euler_stress(modulus, 0.66 * transition)), "Euler", towards=0)
    canvas.dot(plot.at(own, found.si("sigma_cr")), 4)
    canvas.dot((196, 30), 4)
    for row, name in enumerate(("lambda", "sigma_cr")):
        canvas.text((206, 30 + 20 * row), found.label(name), "start")
