"""Preloaded bolts in tension."""

from calc.numerals import plain_number
from questions.figures.annotation import beside, force, horizontal_dimension, leader, near, vertical_dimension
from questions.figures.canvas import Box, Canvas, Point
from questions.figures.inputs import Inputs
from questions.figures.parts import section
from questions.figures.plots import Plot
from questions.figures.registry import figure


def _through_bolt(canvas: Canvas, x: float, top: float, bottom: float, radius: float) -> None:
    """A bolt in its clearance hole, with its head on `top` and its nut under `bottom`."""
    canvas.rect((x - 1.2 * radius, top), (x + 1.2 * radius, bottom), fill="white")
    end = bottom + 2.5 * radius
    canvas.rect((x - radius, top), (x + radius, end))
    for side in (-1, 1):
        root = x + side * 0.78 * radius
        canvas.line((root, bottom - radius), (root, end), stroke="thin")
    canvas.line((x - radius, bottom - radius), (x + radius, bottom - radius), stroke="thin")
    for upper, lower in ((top - 1.3 * radius, top), (bottom, bottom + 1.6 * radius)):
        for half_width in (1.8 * radius, 0.9 * radius):  # the three visible faces of a hexagon
            canvas.rect((x - half_width, upper), (x + half_width, lower))
    canvas.line((x, top - 1.3 * radius - 6), (x, end + 6), stroke="centre")


@figure("bolted-joint")
def bolted_joint(canvas: Canvas, given: Inputs) -> None:
    section(canvas, (-100, -40), (100, 0))
    section(canvas, (-100, 0), (100, 40), rising=False)
    _through_bolt(canvas, 0, -40, 40, 15)
    for x in (-72, 72):
        force(canvas, (x, -40), (x, -88), "$P$/2", "above", at_tip=True)
        force(canvas, (x, 40), (x, 88), "$P$/2", "below", at_tip=True)
    leader(canvas, (8, -60), (16, -90), given.option("size"))
    notes = ("P", "Fi") if "P" in given else ("P_max", "P_min")
    for y, name in zip((-12, 12), notes, strict=True):
        beside(canvas, (112, y), given.label(name), "right")


@figure("bolted-joint-diagram")
def bolted_joint_diagram(canvas: Canvas, found: Inputs) -> None:
    # Deflection is in units that make the bolt's stiffness 1.
    preload, bolt, clamp, opening = (found[name] for name in ("Fi", "Fb", "Fm", "P0"))
    plot = Plot(canvas, Box(0, 0, 280, 220), [opening], [opening])
    plot.axes(r"$\delta$", f"$F$ ({found.unit('Fi')})")
    plot.curve([(0, 0), (bolt, bolt)])
    plot.curve([(preload, preload), (opening, 0)])
    plot.curve([(bolt, bolt), (opening, opening), (opening, 0)], stroke="dashed")
    vertical_dimension(canvas, plot.at(bolt, bolt), plot.at(bolt, clamp), plot.box.right + 22, found.label("P"))
    canvas.text(plot.at(0.22 * preload, 0.42 * preload), found.words("螺栓", "Bolt"))
    canvas.text(
        plot.at(preload + 0.8 * (opening - preload) - 0.04 * opening, 0.12 * preload),
        found.words("被夾件", "Members"),
        "end",
    )
    for name, x, towards in (("Fi", preload, 180), ("Fb", bolt, 135), ("Fm", bolt, 225)):
        plot.mark(x, found[name], f"{found.symbol(name)} = {plain_number(found[name], 4)}", towards)


@figure("vessel-cover-bolts")
def vessel_cover_bolts(canvas: Canvas, given: Inputs) -> None:
    bore, rim, depth = 96, 160, 110
    section(canvas, (-rim, -22), (rim, 0))
    for side in (-1, 1):
        corners = ((bore, 0), (rim, 0), (rim, 22), (bore + 14, 22), (bore + 14, depth), (bore, depth))
        shell: list[Point] = [(side * x, y) for x, y in corners]
        canvas.polygon(*shell, fill="white")
        canvas.hatch(*shell, rising=False)
        _through_bolt(canvas, side * 136, -22, 22, 8)
    for x in range(-84, 85, 24):
        canvas.arrow((x, 28), (x, 0), stroke="thin")
    canvas.line((0, -32), (0, 30), stroke="centre")
    canvas.text((0, 44), given.label("p"))
    horizontal_dimension(canvas, (-bore, 92), (bore, 92), 92, given.label("D"))
    leader(canvas, (130, -33), (104, -58), f"{given.amount('z')} × {given.option('size')}")


@figure("bolt-goodman")
def bolt_goodman(canvas: Canvas, found: Inputs) -> None:
    endurance, ultimate, start = found["Se"], found["Sut"], found["sigma_i"]
    mean, amplitude, factor = found["sigma_m"], found["sigma_a"], found["nf"]
    limit = (start + factor * (mean - start), factor * amplitude)
    plot = Plot(canvas, Box(0, 0, 310, 190), [ultimate], [endurance])
    plot.axes(r"$\sigma_m$", rf"$\sigma_a$ ({found.unit('sigma_a')})")
    plot.curve([(0, endurance), (ultimate, 0)])
    plot.curve([(start, 0), limit], stroke="dashed")
    plot.mark(0, endurance, found.symbol("Se"), 180)
    for name in ("Sut", "sigma_i"):
        plot.mark(found[name], 0, f"{found.symbol(name)} = {plain_number(found[name], 4)}", -90)
    for (x, y), towards in (((mean, amplitude), 180), (limit, 45)):
        canvas.dot(plot.at(x, y))
        near(canvas, plot.at(x, y), f"({plain_number(x, 4)}, {plain_number(y, 4)})", towards)
