"""Tolerance zones, tolerance stacks and interference fits."""

from calc.numerals import plain_number
from questions.figures.annotation import beside, horizontal_dimension, vertical_dimension
from questions.figures.canvas import Box, Canvas
from questions.figures.inputs import Inputs
from questions.figures.parts import section, shaft
from questions.figures.plots import Plot
from questions.figures.registry import figure


@figure("fit-tolerance-zones")
def fit_tolerance_zones(canvas: Canvas, found: Inputs) -> None:
    hole, upper, lower = (round(found[name]) for name in ("ES", "es", "ei"))
    plot = Plot(canvas, Box(0, 0, 300, 170), (300,), (hole, upper, lower))
    hole_name = f"{found.words('孔', 'hole')} H{found.option('hole_grade')}"
    shaft_name = f"{found.words('軸', 'shaft')} {found.option('letter')}{found.option('shaft_grade')}"
    for left, low, high, name in ((40, 0, hole, hole_name), (170, lower, upper, shaft_name)):
        canvas.rect(plot.at(left, low), plot.at(left + 80, high))
        canvas.text(plot.at(left + 40, (low + high) / 2), name)
        for deviation in filter(None, (low, high)):
            x, y = plot.at(left + 80, deviation)
            if abs(y - plot.at(0, 0)[1]) < 10:  # Keep clear of the zero line.
                y = plot.at(0, 0)[1] + (-10 if deviation > 0 else 10)
            beside(canvas, (x, y), f"{deviation:+}", "right")
    plot.axes("", f"{found.words('偏差', 'deviation')} ({found.unit('ES')})")
    beside(canvas, plot.at(0, 0), "0", "left")


@figure("axial-tolerance-stack")
def axial_tolerance_stack(canvas: Canvas, given: Inputs) -> None:
    bore, height, stack, span = 14, 78, 230, 244  # The gap is drawn far wider than it is.
    scale = stack / (given["B"] + given["C"] + given["D"])
    shaft(canvas, 0, (-40, span + 40), (bore,))
    for side in (-1, 1):
        section(canvas, (-24, side * bore), (0, side * height))
        section(canvas, (span, side * bore), (span + 24, side * height))
    left = 0.0
    for name, radius in (("B", 32), ("C", 64), ("D", 28)):
        right = left + given[name] * scale
        for side in (-1, 1):
            section(canvas, (left, side * bore), (right, side * radius), rising=name == "C")
        horizontal_dimension(canvas, (left, radius), (right, radius), height + 26, given.symbol(name))
        left = right
    horizontal_dimension(canvas, (stack, height + 26), (span, height), height + 44, "$w$", "right")
    horizontal_dimension(canvas, (0, -height), (span, -height), -height - 16, given.symbol("A"))


@figure("hub-on-shaft")
def hub_on_shaft(canvas: Canvas, given: Inputs) -> None:
    """The shaft is hollow where the question gives its bore `di`."""
    outer = 92
    scale = 2 * outer / given["D"]
    radius, length = given["d"] * scale / 2, given["L"] * scale
    left, right = -36, length + 36
    shaft(canvas, 0, (left, right), (radius,))
    for side in (-1, 1):
        section(canvas, (0, side * radius), (length, side * outer))
    if "di" in given:
        bore = given["di"] * scale / 2
        canvas.rect((left, -bore), (right, bore), fill="white")
        canvas.line((left - 8, 0), (right + 8, 0), stroke="centre")
        for side in (-1, 1):
            section(canvas, (left, side * bore), (right, side * radius), rising=False)
        vertical_dimension(canvas, (left, -bore), (left, bore), left - 24, given.label("di"), "left")
    vertical_dimension(canvas, (right, -radius), (right, radius), right + 24, given.label("d"), upright=False)
    vertical_dimension(canvas, (length, -outer), (length, outer), right + 58, given.label("D"), upright=False)
    horizontal_dimension(canvas, (0, outer), (length, outer), outer + 20, given.label("L"), "below")


@figure("hub-wall-stresses")
def hub_wall_stresses(canvas: Canvas, found: Inputs) -> None:
    inner, outer, pressure, peak = found["d"] / 2, found["D"] / 2, found["p_max"], found["sigma_t"]
    mean = (peak - pressure) / 2  # Lamé: the two stresses lie evenly either side of a constant.
    radii = [inner + (outer - inner) * index / 20 for index in range(21)]
    plot = Plot(canvas, Box(0, 0, 300, 190), (outer,), (peak, -pressure))
    for sign in (1, -1):
        curve = [(r, mean * (1 + sign * (outer / r) ** 2)) for r in radii]
        plot.curve([(inner, 0), *curve, (outer, 0)], shaded=True)
    plot.axes("$r$", rf"$\sigma$ ({found.unit('sigma_t')})")
    plot.mark(inner, peak, rf"$\sigma_t$ = {plain_number(peak, 4)}", towards=180)
    plot.mark(inner, -pressure, rf"$\sigma_r$ = {plain_number(-pressure, 4)}", towards=180)
    for radius, label, shift in ((inner, "$d$/2", -16), (outer, "$D$/2", 0)):
        x, y = plot.at(radius, 0)
        beside(canvas, (x + shift, y), label, "below")
