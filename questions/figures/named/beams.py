"""Beams: their loads, diagrams, sections and deflections."""

from collections.abc import Mapping
from itertools import pairwise

from calc.numerals import plain_number
from questions.figures.annotation import (
    beside,
    distributed_load,
    force,
    horizontal_dimension,
    near,
    vertical_dimension,
)
from questions.figures.canvas import Box, Canvas, Point
from questions.figures.inputs import Inputs
from questions.figures.parts import pin_support, wall
from questions.figures.plots import diagram
from questions.figures.registry import figure

_SPAN = 340
_DEPTH = 10
_REACHES = {
    "third": (1 / 3, "$L$/3"),
    "half": (1 / 2, "$L$/2"),
    "two-thirds": (2 / 3, "2$L$/3"),
    "three-quarters": (3 / 4, "3$L$/4"),
}


def _beam(canvas: Canvas, roller: float | None) -> None:
    """A beam with its top at y = 0: on a pin and a roller, or without a roller, built in at the left."""
    canvas.rect((0, 0), (_SPAN, _DEPTH))
    if roller is None:
        wall(canvas, (0, -36), (0, 36), "left")
    else:
        pin_support(canvas, (0, _DEPTH))
        pin_support(canvas, (roller, _DEPTH), on_rollers=True)


def _lengths(canvas: Canvas, stations: Mapping[float, float], labels: list[str]) -> None:
    """A chain of dimensions below a beam; `stations` maps each x to where its extension line starts."""
    for (left, right), label in zip(pairwise(stations.items()), labels, strict=True):
        horizontal_dimension(canvas, left, right, 60, label, "below")


def _marks(*points: Point) -> list[tuple[float, float, str]]:
    return [(x, y, plain_number(y, 4)) for x, y in points]


@figure("overhanging-beam")
def overhanging_beam(canvas: Canvas, given: Inputs) -> None:
    roller = _SPAN * given["L"] / (given["L"] + given["a"])
    _beam(canvas, roller)
    distributed_load(canvas, 0, _SPAN, 0)
    beside(canvas, (roller / 2, -26), given.label("w"), "above")
    force(canvas, (_SPAN, -66), (_SPAN, 0), given.label("P"))
    beside(canvas, (0, 5), "A", "left", gap=8)
    beside(canvas, (roller - 10, 20), "B", "left")
    beside(canvas, (_SPAN, 5), "C", "right", gap=8)
    _lengths(canvas, {0: 36, roller: 42, _SPAN: _DEPTH}, [given.label("L"), given.label("a")])


@figure("overhanging-beam-diagrams")
def overhanging_beam_diagrams(canvas: Canvas, found: Inputs) -> None:
    span, overhang, load, tip, reaction = (found[name] for name in ("L", "a", "w", "P", "R_A"))
    end = span + overhang
    corners = [(0, reaction), (span, found["V_left"]), (span, found["V_right"]), (end, tip)]
    marks = [*_marks(*corners), (found["x_D"], 0, "D")]
    diagram(canvas, Box(0, 0, 320, 110), [*corners, (end, 0)], f"$V$ ({found.unit('R_A')})", marks)
    moments = [(x, reaction * x - load * x**2 / 2) for x in (span * index / 40 for index in range(40))]
    moments += [(end - s, -tip * s - load * s**2 / 2) for s in (overhang * index / 10 for index in range(10, -1, -1))]
    peaks = _marks((found["x_D"], found["M_D"]), (span, found["M_B"]))
    diagram(canvas, Box(0, 190, 320, 310), moments, f"$M$ ({found.unit('M_D')})", peaks)


def _load_points(given: Inputs) -> tuple[float, float]:
    scale = _SPAN / (given["a"] + given["b"] + given["c"])
    return given["a"] * scale, (given["a"] + given["b"]) * scale


@figure("two-load-beam")
def two_load_beam(canvas: Canvas, given: Inputs) -> None:
    first, second = _load_points(given)
    _beam(canvas, _SPAN)
    for x, name, point, outward in ((first, "P1", "C", -1), (second, "P2", "D", 1)):
        force(canvas, (x, -52), (x, 0))
        beside(canvas, (x + 12 * outward, -52), given.label(name), "above")
        beside(canvas, (x, _DEPTH), point, "below", gap=4)
    beside(canvas, (0, 0), "A", "above", gap=3)
    beside(canvas, (_SPAN, 0), "B", "above", gap=3)
    _lengths(canvas, {0: 36, first: 30, second: 30, _SPAN: 42}, [given.label("a"), "", given.label("c")])
    # Beside a short length, the middle label drops a row to clear its neighbours.
    is_crowded = min(first, second - first, _SPAN - second) < 80
    canvas.text(((first + second) / 2, 90 if is_crowded else 71), given.label("b"))


@figure("two-load-beam-moment")
def two_load_beam_moment(canvas: Canvas, found: Inputs) -> None:
    peaks = list(zip(_load_points(found), (found["M_C"], found["M_D"]), strict=True))
    marks = [(x, y, f"{point}: {text}") for point, (x, y, text) in zip("CD", _marks(*peaks), strict=True)]
    diagram(canvas, Box(0, 0, 300, 110), [(0, 0), *peaks, (_SPAN, 0)], f"$M$ ({found.unit('M_C')})", marks)


def _tee(canvas: Canvas, given: Inputs, top: Point, scale: float) -> list[Point]:
    """Draw the section from the middle of its top, and return the corners of its right half, downward."""
    x, y = top
    flange, web, under = given["b"] * scale / 2, given["tw"] * scale / 2, given["tf"] * scale
    half = [(flange, 0), (flange, under), (web, under), (web, under + given["hw"] * scale)]
    right = [(x + dx, y + dy) for dx, dy in half]
    canvas.polygon(*right, *((x - dx, y + dy) for dx, dy in reversed(half)))
    return right


@figure("tee-beam")
def tee_beam(canvas: Canvas, given: Inputs) -> None:
    is_simple = given.option("held") == "simple"
    _beam(canvas, _SPAN if is_simple else None)
    distributed_load(canvas, 0, _SPAN, 0)
    beside(canvas, (_SPAN / 2, -26), given.label("w"), "above")
    _lengths(canvas, {0: 36, _SPAN: 42 if is_simple else _DEPTH}, [given.label("L")])
    top, under, _, foot = _tee(canvas, given, (_SPAN / 2, 136), 120 / given["hw"])
    left_top, left_under, left_foot = ((_SPAN - x, y) for x, y in (top, under, foot))
    horizontal_dimension(canvas, left_top, top, top[1] - 18, given.label("b"))
    vertical_dimension(canvas, left_top, left_under, left_top[0] - 20, given.label("tf"), "left")
    vertical_dimension(canvas, under, foot, top[0] + 20, given.label("hw"))
    horizontal_dimension(canvas, left_foot, foot, foot[1] + 18, given.label("tw"), "left")


@figure("tee-beam-stresses")
def tee_beam_stresses(canvas: Canvas, found: Inputs) -> None:
    depth, centroid, web, above = 150, found["y_bar"], found["hw"], found["c_top"]
    scale = depth / (centroid + above)
    neutral = above * scale
    _tee(canvas, found, (0, 0), scale)

    tension, compression = found["sigma_t"], -found["sigma_c"]
    top, bottom = (compression, tension) if found.option("held") == "simple" else (tension, compression)
    axis, per_unit = 140, 48 / abs(bottom)
    canvas.polygon((axis, 0), (axis + top * per_unit, 0), (axis + bottom * per_unit, depth), (axis, depth))
    beside(canvas, (axis + top * per_unit, 0), plain_number(top, 4), "above")
    beside(canvas, (axis + bottom * per_unit, depth), plain_number(bottom, 4), "below")
    canvas.text((axis, -38), rf"$\sigma$ ({found.unit('sigma_t')})")

    # Shear stress follows Q / t: one parabola in the web, and a much lower one in the flange.
    axis, width = 228, 62
    in_web = [(y, 1 - ((y - centroid) / centroid) ** 2) for y in (web * index / 24 for index in range(25))]
    in_flange = [
        (y, (above**2 - (y - centroid) ** 2) / centroid**2) for y in (web + found["tf"] * i / 4 for i in range(5))
    ]
    canvas.polygon(*((axis + width * share, depth - y * scale) for y, share in in_web + in_flange))
    canvas.text((axis + width / 2, -38), rf"$\tau$ ({found.unit('tau_max')})")
    canvas.line((-60, neutral), (axis + width, neutral), stroke="centre")
    beside(canvas, (-60, neutral), found.words("中性軸", "N.A."), "left")
    for point, name, towards in (
        ((axis + width, neutral), "tau_max", -45),
        ((axis + width * in_web[-1][1], depth - web * scale), "tau_j", 45),
    ):
        canvas.dot(point)
        near(canvas, point, plain_number(found[name], 4), towards)


@figure("part-loaded-cantilever")
def part_loaded_cantilever(canvas: Canvas, given: Inputs) -> None:
    share, label = _REACHES[given.option("loaded")]
    reach = share * _SPAN
    _beam(canvas, None)
    distributed_load(canvas, 0, reach, 0)
    beside(canvas, (reach / 2, -26), given.symbol("w"), "above")
    force(canvas, (_SPAN, -56), (_SPAN, 0), given.symbol("P"))
    for x, name in ((12, "A"), (reach, "B"), (_SPAN, "C")):
        beside(canvas, (x, _DEPTH), name, "below", gap=4)
    horizontal_dimension(canvas, (0, 36), (reach, 30), 58, label)
    horizontal_dimension(canvas, (0, 58), (_SPAN, 30), 86, given.symbol("L"))


@figure("part-loaded-cantilever-shape")
def part_loaded_cantilever_shape(canvas: Canvas, found: Inputs) -> None:
    span, tip = 290, 100
    share, _ = _REACHES[found.option("loaded")]
    reach = share * span
    # The slope at B is 4/3 of its deflection over the loaded length.
    sag = tip / (1 + 4 / 3 * (1 - share) / share)
    curve = [(reach * s, sag * s**2 * (6 - 4 * s + s**2) / 3) for s in (index / 20 for index in range(21))]
    wall(canvas, (0, -24), (0, 24), "left")
    canvas.line((0, 0), (span, 0), stroke="dashed")
    canvas.line(*curve, (span, tip), stroke="bold")
    for point, name in (((reach, sag), "B"), ((span, tip), "C")):
        canvas.dot(point)
        beside(canvas, point, name, "below")
    vertical_dimension(canvas, (span, 0), (reach, sag), span + 20, found.symbol("delta_B"))
    rest = f"{found.symbol('theta_B')}($L$ − $a$)"
    vertical_dimension(canvas, (span + 20, sag), (span, tip), span + 20, rest)
    horizontal_dimension(canvas, (0, -24), (reach, sag), -36, found.symbol("a"))
