"""Torque, stress and twist diagrams for the solutions of torsion questions."""

from collections.abc import Sequence
from itertools import pairwise

from questions.figures.annotation import beside
from questions.figures.canvas import Box, Canvas, Point
from questions.figures.inputs import Inputs
from questions.figures.plots import Plot, diagram
from questions.figures.registry import figure

Mark = tuple[float, float, str]
_WIDTH, _HEIGHT, _PITCH = 300, 76, 150
_SAMPLES = 40


def _value(found: Inputs, name: str) -> str:
    """A result's number, or its symbol where it has none."""
    return found.label(name).rpartition(" = ")[2]


def _mark(found: Inputs, x: float, name: str, negated: bool = False) -> Mark:
    return (x, -found.si(name), f"−{_value(found, name)}") if negated else (x, found.si(name), _value(found, name))


def _row(index: int) -> Box:
    return Box(0, index * _PITCH, _WIDTH, index * _PITCH + _HEIGHT)


def _stations(canvas: Canvas, rows: int, xs: Sequence[float], names: str) -> None:
    """Faint lines through every row, lettered at the foot."""
    foot = _row(rows - 1).bottom + 30
    for x, name in zip(xs, names, strict=True):
        across = _WIDTH * x / xs[-1]
        canvas.line((across, 0), (across, foot), stroke="grid")
        beside(canvas, (across, foot), name, "below")


def _stepwise(canvas: Canvas, row: int, title: str, xs: Sequence[float], marks: Sequence[Mark]) -> None:
    corners = [(x, level) for span, (_, level, _) in zip(pairwise(xs), marks, strict=True) for x in span]
    diagram(canvas, _row(row), [*corners, (xs[-1], 0)], title, marks)


@figure("torsion-stepped-bar-diagrams")
def stepped_bar_diagrams(canvas: Canvas, found: Inputs) -> None:
    xs, middles = (0, 1, 2, 3), {"AB": 0.5, "BC": 1.5, "CD": 2.5}
    torques = [_mark(found, x, f"T_{name}") for name, x in middles.items()]
    if "T_C" in found:
        loads = [_mark(found, 2, "T_C", negated=True), _mark(found, 3, "T_D")]
        stresses = [_mark(found, x, f"tau_{name}") for name, x in middles.items()]
    else:
        loads = [(2, -2 * found.si("T"), "$-2T$"), _mark(found, 3, "T")]
        # For a solid section, R / J varies as J to the power -3/4.
        stresses = [
            (x, level / found.si(f"J{index}") ** 0.75, f"${'-' if level < 0 else ''}TR_{index}/J_{index}$")
            for (x, level, _), index in zip(torques, "122", strict=True)
        ]
    loads.insert(0, _mark(found, 0, "T_A"))
    _stations(canvas, 4, xs, "ABCD")
    plot = Plot(canvas, _row(0), xs, [level for _, level, _ in loads])
    plot.axes("$x$", found.words("外加扭矩", "Load"))
    for x, level, label in loads:
        plot.curve([(x, 0), (x, level)], stroke="bold")
        plot.mark(x, level, label, towards=0)
    _stepwise(canvas, 1, "$T(x)$", xs, torques)
    _stepwise(canvas, 2, r"$\tau(x)$", xs, stresses)
    twists = [_mark(found, x, f"phi_{name}") for x, name in enumerate("BCD", 1)]
    diagram(canvas, _row(3), [(0, 0), *((x, level) for x, level, _ in twists)], r"$\phi(x)$", twists)


@figure("torsion-motor-shaft-diagrams")
def motor_shaft_diagrams(canvas: Canvas, found: Inputs) -> None:
    end, total, peak = found.si("L"), found.si("L") + found.si("W"), found.si("T")
    _stations(canvas, 2, (0, end, total), "ABC")
    torques = [(0, 0), (end, peak), (total, peak), (total, 0)]
    diagram(canvas, _row(0), torques, "$|T(x)|$", [_mark(found, (end + total) / 2, "T")])
    twists = [(end * i / _SAMPLES, found.si("phi_AB") * (i / _SAMPLES) ** 2) for i in range(_SAMPLES + 1)]
    marks = [_mark(found, end, "phi_AB"), _mark(found, total, "phi")]
    diagram(canvas, _row(1), [*twists, (total, found.si("phi"))], r"$|\phi(x)|$", marks)


@figure("torsion-fixed-ends-point-diagrams")
def fixed_ends_point_diagrams(canvas: Canvas, found: Inputs) -> None:
    load, total = found.si("a"), found.si("a") + found.si("b")
    _stations(canvas, 2, (0, load, total), "ACB")
    torques = [_mark(found, load / 2, "T_A"), _mark(found, (load + total) / 2, "T_B", negated=True)]
    _stepwise(canvas, 0, "$T(x)$", (0, load, total), torques)
    twists = [(0, 0), (load, found.si("phi_C")), (total, 0)]
    diagram(canvas, _row(1), twists, r"$\phi(x)$", [_mark(found, load, "phi_C")])


def _spread_diagrams(canvas: Canvas, found: Inputs, fall: float, far_reaction: str, peaks: Sequence[Mark]) -> None:
    """For a torque per length that loses the share `fall` of its intensity between A and B."""
    length, q0, reaction = found.si("L"), found.si("q0"), found.si("T_A")
    rigidity = found.si("G") * found.si("J")
    xs = [length * index / _SAMPLES for index in range(_SAMPLES + 1)]
    torques: list[Point] = [(x, reaction - q0 * (x - fall * x**2 / (2 * length))) for x in xs]
    twists = [(x, (reaction * x - q0 * (x**2 / 2 - fall * x**3 / (6 * length))) / rigidity) for x in xs]
    _stations(canvas, 2, (0, length), "AB")
    ends = [_mark(found, 0, "T_A"), _mark(found, length, far_reaction, negated=True)]
    diagram(canvas, _row(0), [*torques, (length, 0)], "$T(x)$", ends)
    diagram(canvas, _row(1), twists, r"$\phi(x)$", peaks)


@figure("torsion-fixed-ends-uniform-diagrams")
def fixed_ends_uniform_diagrams(canvas: Canvas, found: Inputs) -> None:
    _spread_diagrams(canvas, found, 0, "T_A", [_mark(found, found.si("L") / 2, "phi_max")])


@figure("torsion-fixed-ends-linear-diagrams")
def fixed_ends_linear_diagrams(canvas: Canvas, found: Inputs) -> None:
    peaks = [_mark(found, found.si("x_m"), "phi_max")] if "x_m" in found else []
    _spread_diagrams(canvas, found, 1, "T_B", peaks)


@figure("torsion-core-and-sleeve-stress")
def core_and_sleeve_stress(canvas: Canvas, found: Inputs) -> None:
    inner, outer = (found.si(f"d{end}") / 2 if f"d{end}" in found else found.si(f"R{end}") for end in "io")
    core, sleeve = found.si("tau_i"), found.si("tau_o")
    stresses = [(0, 0), (inner, core), (inner, sleeve * inner / outer), (outer, sleeve), (outer, 0)]
    plot = Plot(canvas, Box(0, 0, 260, 130), (outer,), (core, sleeve))
    plot.curve(stresses, shaded=True)
    plot.curve([(inner, 0), (inner, core)], stroke="dashed")
    plot.axes("$r$", r"$\tau$")
    beside(canvas, plot.at(inner / 2, 0), found.words("內軸", "Core"), "below")
    beside(canvas, plot.at((inner + outer) / 2, 0), found.words("套筒", "Sleeve"), "below")
    plot.mark(inner, core, found.label("tau_i"), towards=135)
    plot.mark(outer, sleeve, found.label("tau_o"), towards=90)


@figure("torsion-shaft-in-sleeve-twist")
def shaft_in_sleeve_twist(canvas: Canvas, found: Inputs) -> None:
    length, root = found.si("Li"), found.si("Li") - found.si("Lo")
    free, disc = found.si("phi_A"), found.si("phi_B")
    plot = Plot(canvas, Box(0, 0, _WIDTH, 130), (length,), (free,))
    plot.curve([(0, free), (length, disc), (root, 0)])
    plot.curve([(length, 0), (length, disc)], stroke="dashed")
    plot.axes("$x$", r"$\phi$")
    for x, name in ((0, "A"), (root, "C"), (length, "B")):
        beside(canvas, plot.at(x, 0), name, "below")
    plot.mark(0, free, found.label("phi_A"))
    plot.mark(length, disc, found.label("phi_B"))
