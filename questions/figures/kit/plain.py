"""Lines, outlines, curves and notes."""

from questions.figures.canvas import arc_points
from questions.figures.kit.sketch import MANY, Layer, Placed, Sketch, Takes, heading, shape

_STYLES = ("outline", "bold", "thin", "dashed", "centre")
_FILLS = ("light", "dark", "white", "none", "hatched")


@shape(Layer.LINK, 2, MANY, style=_STYLES)
def line(sketch: Sketch, placed: Placed) -> None:
    """A line through points."""
    sketch.canvas.line(*placed.points, stroke=placed.options.get("style", "outline"))
    sketch.label_along(placed.points[0], placed.points[1], placed.label)


@shape(Layer.LINK, 2, MANY, style=_STYLES)
def arrow(sketch: Sketch, placed: Placed) -> None:
    """A line with a head and its label at the last point: a velocity, a flow or an axis."""
    sketch.canvas.arrow(*placed.points, stroke=placed.options.get("style", "outline"))
    sketch.label(placed.points[-1], placed.label, heading(*placed.points[-2:]))


@shape(Layer.LINK, 2, MANY, style=_STYLES, shaded=Takes.FLAG)
def curve(sketch: Sketch, placed: Placed) -> None:
    """The graph of an expression, as `over` runs between `from` and `to`. `shaded` fills it down to zero."""
    points = placed.points
    if placed.options.get("shaded"):
        zero = sketch.origin[1]
        sketch.canvas.polygon((points[0][0], zero), *points, (points[-1][0], zero), stroke="none")
    sketch.canvas.line(*points, stroke=placed.options.get("style", "outline"))
    sketch.label(points[len(points) // 3], placed.label, 45)


@shape(Layer.BODY, 3, MANY, fill=_FILLS)
def polygon(sketch: Sketch, placed: Placed) -> None:
    """A plate, a wedge or a section."""
    fill = placed.options.get("fill", "light")
    sketch.canvas.polygon(*placed.points, fill="white" if fill == "hatched" else fill)
    if fill == "hatched":
        sketch.canvas.hatch(*placed.points)
    x, y = (sum(axis) / len(axis) for axis in zip(*placed.points, strict=True))
    sketch.label((x, y), placed.label, None)


@shape(Layer.BODY, 1, radius=Takes.LENGTH, fill=_FILLS[:-1], style=_STYLES)
def circle(sketch: Sketch, placed: Placed) -> None:
    """A circle."""
    options = placed.options
    sketch.canvas.circle(
        placed.points[0], options.get("radius", 18), options.get("style", "outline"), options.get("fill", "light")
    )
    sketch.label(placed.points[0], placed.label, None)


@shape(Layer.LINK, 1, radius=Takes.LENGTH, start=Takes.ANGLE, end=Takes.ANGLE, style=_STYLES)
def arc(sketch: Sketch, placed: Placed) -> None:
    """Part of a circle, from the angle `start` to `end`."""
    options = placed.options
    start, end = options.get("start", 0), options.get("end", 90)
    points = arc_points(placed.points[0], options.get("radius", 18), start, end)
    sketch.canvas.line(*points, stroke=options.get("style", "outline"))
    sketch.label(points[len(points) // 2], placed.label, (start + end) / 2)


@shape(Layer.NOTE, 1, towards=Takes.ANGLE)
def dot(sketch: Sketch, placed: Placed) -> None:
    """A marked point, such as a state on a plot."""
    sketch.canvas.dot(placed.points[0])
    sketch.label(placed.points[0], placed.label, placed.options.get("towards", 45))


@shape(Layer.NOTE, 1, towards=Takes.ANGLE)
def note(sketch: Sketch, placed: Placed) -> None:
    """A label alone: on its point, or beside it with `towards`."""
    sketch.label(placed.points[0], placed.label, placed.options.get("towards"))


@shape(Layer.NOTE, 2, key=Takes.KEY)
def spot(sketch: Sketch, placed: Placed) -> None:
    """A place, and its numbered marker. Tapping either picks the option `key` of a selection."""
    sketch.canvas.spot(placed.options.get("key", placed.label), *placed.points)
