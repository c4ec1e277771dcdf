"""Stress cycles, mean-amplitude diagrams and S-N lines."""

import math
from collections.abc import Sequence

from calc.numerals import plain_number
from questions.figures.annotation import beside, near, vertical_dimension
from questions.figures.canvas import Box, Canvas, Point, Stroke
from questions.figures.inputs import Inputs
from questions.figures.plots import Plot
from questions.figures.registry import figure

_PLANE = Box(0, 0, 290, 200)


def _wave(canvas: Canvas, values: Inputs) -> Plot:
    high, low = values["sigma_max"], values["sigma_min"]
    plot = Plot(canvas, Box(0, 0, 220, 160), (2.25,), (high, low))
    times = [index / 40 for index in range(91)]
    plot.curve([(t, (high + low) / 2 + (high - low) / 2 * math.sin(2 * math.pi * t)) for t in times], "bold")
    plot.axes("$t$", r"$\sigma$")
    for name in ("sigma_max", "sigma_min"):
        plot.curve([(0, values[name]), (2.25, values[name])], "dashed")
        beside(canvas, plot.at(0, values[name]), values.label(name), "left")
    return plot


@figure("stress-cycle")
def stress_cycle(canvas: Canvas, given: Inputs) -> None:
    beside(canvas, _wave(canvas, given).at(0, 0), "0", "left")


@figure("stress-cycle-measured")
def stress_cycle_measured(canvas: Canvas, found: Inputs) -> None:
    plot = _wave(canvas, found)
    mean = found["sigma_m"]
    plot.curve([(0, mean), (2.25, mean)], "centre")
    beside(canvas, plot.at(0, mean), found.label("sigma_m"), "left")
    # Measured on whichever side of the mean the time axis leaves free.
    extreme = found["sigma_max" if mean > 0 else "sigma_min"]
    vertical_dimension(canvas, plot.at(2.25, mean), plot.at(2.25, extreme), 240, found.symbol("sigma_a"))


def _plane(canvas: Canvas, found: Inputs, means: Sequence[str], tallest: float) -> Plot:
    """Axes of mean stress and amplitude, with the strengths `means` marked along the first."""
    plot = Plot(canvas, _PLANE, [found[name] for name in means], (tallest,))
    plot.axes(found.symbol("sigma_m"), f"{found.symbol('sigma_a')} ({found.unit('sigma_a')})")
    beside(canvas, plot.at(0, 0), "0", "below")
    for name in means:
        foot = plot.at(found[name], 0)
        beside(canvas, foot, found.symbol(name), "below")
        beside(canvas, foot, plain_number(found[name], 4), "below", gap=24)
    return plot


def _intercept(plot: Plot, found: Inputs, name: str) -> None:
    beside(plot.canvas, plot.at(0, found[name]), f"{found.symbol(name)} = {plain_number(found[name], 4)}", "left")


def _load_line(plot: Plot, found: Inputs, factors: Sequence[str]) -> None:
    """The load point, and the ray through it to each limit. It comes last, as its label looks for room."""
    mean, amplitude = found["sigma_m"], found["sigma_a"]
    reach = max(found[name] for name in factors)
    plot.curve([(0, 0), (reach * mean, reach * amplitude)], "thin")
    for name in factors:
        plot.canvas.circle(plot.at(found[name] * mean, found[name] * amplitude), 3, "thin", "white")
    plot.mark(mean, amplitude, "Q", towards=-45)
    caption = f"{found.words('工作點', 'Load point')} Q ({plain_number(mean, 4)}, {plain_number(amplitude, 4)})"
    plot.canvas.text((plot.box.left, plot.box.bottom + 52), caption, "start")


def _legend(canvas: Canvas, lines: Sequence[tuple[Stroke, str]]) -> None:
    for row, (stroke, name) in enumerate(lines):
        y = _PLANE.top - 20 + 19 * row
        canvas.line((_PLANE.right - 80, y), (_PLANE.right - 44, y), stroke=stroke)
        beside(canvas, (_PLANE.right - 44, y), name, "right")


@figure("goodman-line")
def goodman_line(canvas: Canvas, found: Inputs) -> None:
    plot = _plane(canvas, found, ("Su",), found["Se"])
    plot.curve([(0, found["Se"]), (found["Su"], 0)], "bold")
    _intercept(plot, found, "Se")
    _legend(canvas, [("bold", "Goodman")])
    _load_line(plot, found, ("n",))


def _cut_by_yield(plot: Plot, start: Point, corner_mean: float, strength: float) -> None:
    """The safe region under a fatigue line from `start` and the yield line."""
    plot.curve([start, (corner_mean, strength - corner_mean), (strength, 0)], "bold", shaded=True)


@figure("modified-goodman-diagram")
def modified_goodman_diagram(canvas: Canvas, found: Inputs) -> None:
    endurance, strength = found["Se"], found["Sy"]
    _cut_by_yield(Plot(canvas, _PLANE, (found["Su"],), (strength,)), (0, endurance), found["sigma_c"], strength)
    plot = _plane(canvas, found, ("Sy", "Su"), strength)
    plot.curve([(0, endurance), (found["Su"], 0)], "thin")
    plot.curve([(0, strength), (strength, 0)], "dashed")
    for name in ("Se", "Sy"):
        _intercept(plot, found, name)
    _legend(canvas, [("thin", "Goodman"), ("dashed", found.words("降伏線", "Yield line"))])
    _load_line(plot, found, ("n_fatigue", "n_yield"))


@figure("three-fatigue-criteria")
def three_fatigue_criteria(canvas: Canvas, found: Inputs) -> None:
    endurance, ultimate = found["Se"], found["Su"]
    plot = _plane(canvas, found, ("Sy", "Su"), 1.2 * endurance)
    plot.curve([(ultimate * index / 30, endurance * (1 - (index / 30) ** 2)) for index in range(31)], "outline")
    plot.curve([(0, endurance), (ultimate, 0)], "bold")
    plot.curve([(0, endurance), (found["Sy"], 0)], "dashed")
    _intercept(plot, found, "Se")
    _legend(canvas, [("outline", "Gerber"), ("bold", "Goodman"), ("dashed", "Soderberg")])
    _load_line(plot, found, ("n_soderberg", "n_goodman", "n_gerber"))


@figure("limit-stress-diagram")
def limit_stress_diagram(canvas: Canvas, found: Inputs) -> None:
    strength, corner = found["sigma_s"], found["sigma_G"]
    start = (0, found["sigma_r1"] / found["K"])
    repeated = (found["sigma_0"] / 2, found["sigma_0"] / 2 / found["K"])
    # One scale on both axes, so that the yield line lies at 45 degrees.
    scale = 330 / strength
    plot = Plot(canvas, Box(0, 0, 330, start[1] * scale), (strength,), (start[1],))
    _cut_by_yield(plot, start, corner, strength)
    plot.curve([(corner, strength - corner), (strength, start[1] - found["psi"] / found["K"] * strength)], "dashed")
    plot.axes(found.symbol("sigma_m"), f"{found.symbol('sigma_a')} ({found.unit('sigma_a')})")
    beside(canvas, plot.at(0, 0), "0", "below")
    points = {"A": start, "B": repeated, "G": (corner, strength - corner), "C": (strength, 0)}
    _load_line(plot, found, ("S",))
    for name, point in points.items():
        plot.mark(*point, name, towards={"A": 180, "C": -90}.get(name, 90))


def _sn_line(
    canvas: Canvas, found: Inputs, at_thousand: float, lives: Sequence[tuple[str, str]], lowest: float
) -> Plot:
    """A log-log plot from 10^3 cycles, with each (stress, life) of `lives` marked. Its y is log(stress / lowest)."""
    top, knee = math.log(at_thousand / lowest), math.log(found["Se"] / lowest)
    plot = Plot(canvas, Box(0, 0, 270, 190), (3.6,), (top,))
    plot.curve([(0, top), (3, knee), (3.6, knee)], "bold")
    plot.curve([(0, knee), (3, knee), (3, 0)], "grid")
    plot.axes("$N$", rf"$\sigma$ ({found.unit('Se')})")
    for decade in range(4):
        x, y = plot.at(decade, 0)
        canvas.line((x, y), (x, y + 4), stroke="thin")
        beside(canvas, (x, y), f"$10^{{{decade + 3}}}$", "below", gap=9)
    beside(canvas, plot.at(0, top), plain_number(at_thousand, 4), "left")
    beside(canvas, plot.at(0, knee), f"{found.symbol('Se')} = {plain_number(found['Se'], 4)}", "left")
    points = [(math.log10(found[life]) - 3, math.log(found[stress] / lowest)) for stress, life in lives]
    for x, y in points:
        plot.curve([(0, y), (x, y), (x, 0)], "dashed")
    for (x, y), (stress, life) in zip(points, lives, strict=True):
        plot.mark(x, y, f"({found.symbol(life)}, {found.symbol(stress)})")
    return plot


@figure("sn-line-life")
def sn_line_life(canvas: Canvas, found: Inputs) -> None:
    _sn_line(canvas, found, found["f"] * found["Su"], [("sigma_a", "N")], 0.75 * found["Se"])


@figure("sn-line-three-levels")
def sn_line_three_levels(canvas: Canvas, found: Inputs) -> None:
    lowest = 0.8 * found["sigma_3"]
    lives = [("sigma_1", "N1"), ("sigma_eq", "N2")]
    plot = _sn_line(canvas, found, found["Se"] * 1000 ** (1 / found["m"]), lives, lowest)
    harmless = math.log(found["sigma_3"] / lowest)
    plot.curve([(0, harmless), (3.6, harmless)], "dashed")
    near(canvas, plot.at(3.6, harmless), found.symbol("sigma_3"), towards=0)
