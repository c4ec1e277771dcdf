"""Keys and couplings."""

from questions.figures.annotation import beside, force, horizontal_dimension, leader, turning_arrow, vertical_dimension
from questions.figures.canvas import Canvas, arc_points
from questions.figures.inputs import Inputs
from questions.figures.named.round_bars import centre_lines
from questions.figures.parts import shaft
from questions.figures.registry import figure


@figure("keyed-hub-section")
def keyed_hub_section(canvas: Canvas, given: Inputs) -> None:
    radius, hub, centre = 52, 88, (0, 0)
    half_width, half_height = (given[name] * radius / given["d"] for name in ("b", "h"))
    top, bottom = -radius - half_height, -radius + half_height
    canvas.hatch(*arc_points(centre, hub, 0, 360), *arc_points(centre, radius, 360, 0), spacing=10)
    canvas.circle(centre, hub)
    canvas.circle(centre, radius, fill="light")
    centre_lines(canvas, centre, hub)
    canvas.rect((-half_width, top), (half_width, bottom), fill="dark")
    horizontal_dimension(canvas, (-half_width, top), (half_width, top), -hub - 18, given.label("b"))
    vertical_dimension(canvas, (half_width, top), (half_width, bottom), hub + 16, given.label("h"))
    horizontal_dimension(canvas, (-radius, 0), (radius, 0), hub + 18, given.label("d"), "below")
    turning_arrow(canvas, centre, 32, 340, 200)
    canvas.text((-30, -13), "$T$")
    leader(canvas, (-66, -36), (-100, -62), given.words("輪轂", "hub"))


@figure("key-free-body")
def key_free_body(canvas: Canvas, found: Inputs) -> None:
    width = 110
    half = width * found["h"] / found["b"] / 2
    canvas.rect((0, -half), (width, half))
    canvas.line((-10, 0), (width + 10, 0), stroke="dashed")
    canvas.text((width / 2, -12), found.words("剪切面", "shear plane"))
    canvas.line((0, 0), (0, half), stroke="bold")
    canvas.line((width, 0), (width, -half), stroke="bold")
    force(canvas, (-56, half / 2), (0, half / 2), found.symbol("F") + found.words("（軸）", " (shaft)"), "left")
    force(canvas, (width + 56, -half / 2), (width, -half / 2))
    beside(canvas, (width + 56, -half / 2), found.symbol("F") + found.words("（輪轂）", " (hub)"), "right")
    horizontal_dimension(canvas, (0, half), (width, half), half + 18, found.symbol("b"), "below")
    vertical_dimension(canvas, (width + 10, 0), (width, half), width + 26, found.symbol("h") + "/2")


@figure("flange-coupling-section")
def flange_coupling_section(canvas: Canvas, given: Inputs) -> None:
    circle = 84
    scale = 2 * circle / given["Db"]
    bore, hub, bolt = (given[name] * scale / 2 for name in ("d", "Dh", "db"))
    web, rim, reach = given["t"] * scale, circle + 3 * bolt, 2.8 * bore
    end = reach + 26
    for side in (-1, 1):
        half = ((0, bore), (reach, bore), (reach, hub), (web, hub), (web, rim), (0, rim))
        for up in (-1, 1):
            outline = [(side * x, up * y) for x, y in half]
            canvas.polygon(*outline, fill="white")
            canvas.hatch(*outline, rising=side > 0)
    shaft(canvas, 0, (-end, 0, end), (bore, bore))
    for left, right in ((-reach, -4), (4, reach)):
        canvas.rect((left, -bore - 4), (right, -bore + 4), fill="dark")  # a key
    for y in (-circle, circle):
        canvas.rect((-web, y - bolt), (web + 2.2 * bolt, y + bolt))
        for left, right in ((-web - 1.3 * bolt, -web), (web, web + 1.6 * bolt)):  # head and nut
            canvas.rect((left, y - 1.6 * bolt), (right, y + 1.6 * bolt))
        canvas.line((-web - 2 * bolt, y), (web + 3 * bolt, y), stroke="centre")
    tail = web + 3 * bolt
    vertical_dimension(canvas, (-end, -bore), (-end, bore), -end - 20, given.label("d"), "left", upright=False)
    vertical_dimension(canvas, (reach, -hub), (reach, hub), end + 20, given.label("Dh"), upright=False)
    vertical_dimension(canvas, (tail, -circle), (tail, circle), end + 54, given.label("Db"), upright=False)
    horizontal_dimension(canvas, (0, rim), (web, rim), rim + 18, given.label("t"), "right")
    leader(canvas, (-web / 2, -circle - bolt), (-web - 40, -rim - 14), given.label("db"))
    canvas.text((-web - 43, -rim - 33), given.label("z"), "end")
