"""Flywheels, and the loads that they smooth."""

from questions.figures.annotation import beside, force, horizontal_dimension, vertical_dimension
from questions.figures.canvas import Box, Canvas
from questions.figures.inputs import Inputs
from questions.figures.parts import section
from questions.figures.plots import Plot
from questions.figures.registry import figure


@figure("punch-and-force")
def punch_and_force(canvas: Canvas, given: Inputs) -> None:
    half, reach = 22, 62
    depth = 2 * half * given["h"] / given["d"]
    canvas.rect((-half, -56), (half, 0))
    force(canvas, (0, -96), (0, -56), "$F$")
    section(canvas, (-reach, 0), (reach, depth))
    for side in (-1, 1):
        canvas.rect((side * half, depth), (side * (reach - 8), depth + 28), fill="dark")
    horizontal_dimension(canvas, (-half, depth + 28), (half, depth + 28), depth + 46, given.label("d"), "right")
    vertical_dimension(canvas, (-reach, 0), (-reach, depth), -reach - 16, given.label("h"), "left")
    plot = Plot(canvas, Box(130, -60, 220, 30), (1,), (1,))
    plot.curve([(0, 1), (1, 0)], shaded=True)
    plot.axes("$x$", "$F$")
    beside(canvas, plot.at(0, 1), r"$F_{\max}$", "left")
    beside(canvas, plot.at(1, 0), "$h$", "below")
    beside(canvas, plot.at(0, 0), "0", "below")


@figure("punch-flywheel-energy")
def punch_flywheel_energy(canvas: Canvas, found: Inputs) -> None:
    punch, cycle, low = found["tp"], found["tc"], 0.35
    plot = Plot(canvas, Box(0, 0, 230, 120), (cycle,), (1,))
    plot.curve([(0, 1), (punch, low), (cycle, 1)], stroke="bold")
    plot.axes("$t$", found.words("飛輪的動能（示意）", "flywheel energy (schematic)"))
    vertical_dimension(canvas, plot.at(cycle, 1), plot.at(punch, low), 250, found.label("dE"))
    horizontal_dimension(canvas, plot.at(0, 0), plot.at(punch, low), 138, found.label("tp"), "right")
    horizontal_dimension(canvas, (0, 138), plot.at(cycle, 1), 160, found.label("tc"), "below")
