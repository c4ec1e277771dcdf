"""Dimensions, which find their own rows outside the drawing, and angles."""

from questions.figures.annotation import measure
from questions.figures.canvas import TEXT_SIZE, Box, Point, arc_points, polar
from questions.figures.kit.sketch import Layer, Placed, Sketch, between, heading, shape
from questions.figures.lettering import width

_ROW = 28
_SIDES = {"below": (1, 1), "above": (1, -1), "left": (0, -1), "right": (0, 1)}  # the axis it moves along, and which way


@shape(Layer.NOTE, 2, side=(*_SIDES, "along", "here"))
def dimension(sketch: Sketch, placed: Placed) -> None:
    """A level or upright distance. `along` measures on the slant, and `here` between the very points."""
    start, end = placed.points
    if placed.options.get("side") == "along":
        side = (heading(start, end) + 90) % 180
        for point in placed.points:
            sketch.canvas.line(polar(point, 6, side), polar(point, 28, side), stroke="thin")
        start, end = polar(start, 24, side), polar(end, 24, side)
    elif placed.options.get("side") != "here":
        sketch.dimensions.append(placed)
        return
    measure(sketch.canvas, start, end)
    sketch.label_along(start, end, placed.label)


@shape(Layer.NOTE, 3)
def angle(sketch: Sketch, placed: Placed) -> None:
    """The angle at the second point, between the other two."""
    first, corner, last = placed.points
    start = heading(corner, first)
    sweep = (heading(corner, last) - start + 180) % 360 - 180
    points = arc_points(corner, 34 if abs(sweep) > 35 else 52, start, start + sweep)
    sketch.canvas.line(*points, stroke="thin")
    inside = (polar(corner, reach, start + sweep / 2) for reach in range(52, 130, 8))
    if spot := next((each for each in inside if sketch.has_room(each, placed.label)), None):
        sketch.label(spot, placed.label, None)
    else:
        sketch.label(points[len(points) // 2], placed.label, start + sweep / 2)


def _side(placed: Placed) -> str:
    (x1, y1), (x2, y2) = placed.points
    return str(placed.options.get("side", "below" if abs(x2 - x1) >= abs(y2 - y1) else "left"))


def _moved(point: Point, axis: int, to: float) -> Point:
    return (point[0], to) if axis else (to, point[1])


def _extension(sketch: Sketch, feature: Point, axis: int, start: float) -> Point:
    """Where an extension line that runs in from `start` stops, short of whatever is drawn there."""
    clear, blocked = start, feature[axis]
    while abs(blocked - clear) > 2:
        middle = (clear + blocked) / 2
        (left, right), (top, bottom) = map(
            sorted, zip(_moved(feature, axis, start), _moved(feature, axis, middle), strict=True)
        )
        is_clear = sketch.canvas.is_clear(Box(left - 4, top - 4, right + 4, bottom + 4))
        clear, blocked = (middle, blocked) if is_clear else (clear, middle)
    return _moved(feature, axis, clear)


def draw_dimensions(sketch: Sketch) -> None:
    """Shorter ones take the inner rows. Call it once all else is drawn and labelled."""
    bounds, lines = sketch.canvas.bounds, []
    for side, (axis, way) in _SIDES.items():
        edge, rows = bounds[axis + 1 + way], list[list[Placed]]()

        def span(placed: Placed, axis: int = axis) -> list[float]:
            return sorted(point[1 - axis] for point in placed.points)

        for placed in sorted(
            (each for each in sketch.dimensions if _side(each) == side), key=lambda p: span(p)[1] - span(p)[0]
        ):
            low, high = span(placed)
            free = (row for row in rows if all(span(each)[1] <= low + 1 or high <= span(each)[0] + 1 for each in row))
            if (row := next(free, None)) is None:
                rows.append(row := [])
            row.append(placed)
        place = edge + way * 8
        for row in rows:
            for placed in row:
                first, second = (_moved(point, axis, place) for point in placed.points)
                ends = [_extension(sketch, point, axis, edge) for point in placed.points]
                lines.append((first, second, ends, placed.label, axis, way))
            place += way * (_ROW if axis else 16 + max(width(placed.label, TEXT_SIZE) for placed in row))
    for first, second, ends, label, axis, way in lines:
        for foot, end in zip((first, second), ends, strict=True):
            sketch.canvas.line(end, _moved(foot, axis, foot[axis] + 4 * way), stroke="thin")
        measure(sketch.canvas, first, second)
        sketch.label(between(first, second), label, -90 * way if axis else 90 - 90 * way)
