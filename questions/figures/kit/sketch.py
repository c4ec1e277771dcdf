"""What the shapes of one figure share: the canvas, the bodies drawn so far, and the labels still to place."""

import importlib
import math
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, IntEnum
from functools import cache
from itertools import pairwise
from typing import Any

from questions.figures import kit
from questions.figures.annotation import near
from questions.figures.canvas import TEXT_SIZE, Box, Canvas, Point, polar
from questions.figures.lettering import width

DIRECTIONS = {"right": 0, "up": 90, "left": 180, "down": 270}
BEAM_DEPTH = 9


class Takes(Enum):
    """What an option's value is. Otherwise it is one of a tuple of words."""

    LENGTH = "length"  # in the figure's own coordinates
    ANGLE = "angle"  # a word of DIRECTIONS, or anticlockwise from the right
    NUMBER = "number"
    FLAG = "true"
    KEY = "key"  # of an option


class Layer(IntEnum):
    """Shapes are drawn in this order, so that each knows what it must meet or keep clear of."""

    BODY = 0
    LINK = 1
    SUPPORT = 2
    LOAD = 3
    NOTE = 4


@dataclass(frozen=True)
class Placed:
    """One shape of one variant, in the canvas's units and in degrees."""

    points: list[Point]
    label: str
    options: Mapping[str, Any]


def heading(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(start[1] - end[1], end[0] - start[0]))


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def frame(origin: Point, degrees: float) -> Callable[[float, float], Point]:
    """Coordinates along a direction, and to its left."""
    return lambda along, across: polar(polar(origin, along, degrees), across, degrees + 90)


def offset(points: list[Point], across: float) -> list[Point]:
    """The same path, moved to its left, with mitred corners."""
    runs = [heading(*pair) for pair in pairwise(points)]
    moved = []
    for point, before, after in zip(points, [runs[0], *runs], [*runs, runs[-1]], strict=True):
        half_turn = ((after - before + 180) % 360 - 180) / 2
        moved.append(polar(point, across / math.cos(math.radians(half_turn)), before + half_turn + 90))
    return moved


def _distance_to(point: Point, start: Point, end: Point) -> float:
    along = math.dist(start, point) * math.cos(math.radians(heading(start, point) - heading(start, end)))
    return math.dist(point, between(start, end, min(1, max(0, along / (math.dist(start, end) or 1)))))


@dataclass
class Sketch:
    origin: Point
    canvas: Canvas = field(default_factory=Canvas)
    beams: list[tuple[Point, Point]] = field(default_factory=list)
    pulleys: dict[Point, float] = field(default_factory=dict)  # radius by centre
    blocks: dict[Point, tuple[Point, float, float, float]] = field(default_factory=dict)  # centre, width, height, tilt
    joints: list[Point] = field(default_factory=list)
    dimensions: list[Placed] = field(default_factory=list)
    _labels: list[tuple[Point, str, float | None]] = field(default_factory=list)

    def surface(self, point: Point, degrees: float) -> Point:
        """Where something that comes to `point` from this direction meets the beam or block there."""
        if point in self.blocks:
            centre, breadth, height, tilt = self.blocks[point]
            x, y = polar((0, 0), 1, degrees - tilt)
            return polar(centre, 0.5 / max(abs(x) / breadth, abs(y) / height), degrees)
        for start, end in self.beams:
            if _distance_to(point, start, end) < 0.5:
                return polar(
                    point, BEAM_DEPTH / 2 * abs(math.sin(math.radians(degrees - heading(start, end)))), degrees
                )
        return point

    def ends(self, start: Point, end: Point) -> tuple[Point, Point]:
        run = heading(self.centre(start), self.centre(end))
        return self.surface(start, run), self.surface(end, run + 180)

    def centre(self, point: Point) -> Point:
        return self.blocks[point][0] if point in self.blocks else point

    def is_clear_at(self, point: Point, reach: float = 3) -> bool:
        return self.canvas.is_clear(Box(point[0] - reach, point[1] - reach, point[0] + reach, point[1] + reach))

    def has_room(self, centre: Point, text: str) -> bool:
        (x, y), half = centre, width(text, TEXT_SIZE) / 2 + 1
        return self.canvas.is_clear(Box(x - half, y - 8, x + half, y + 8))

    def label(self, point: Point, text: str, towards: float | None = 90) -> None:
        """Labels are placed last, each on the nearest free spot. With no direction, it is centred on the point."""
        if text:
            self._labels.append((point, text, towards))

    def label_along(self, start: Point, end: Point, text: str, gap: float = 0) -> None:
        """Above a level line, and to the right of an upright one."""
        side = (heading(start, end) + 90) % 180
        side = 0 if side > 170 else side
        self.label(polar(between(start, end), gap, side), text, side)

    def place_labels(self) -> None:
        for (x, y), text, towards in self._labels:
            if towards is None and self.has_room((x, y), text):
                self.canvas.text((x, y), text)
            else:
                near(self.canvas, (x, y), text, 45 * round((90 if towards is None else towards) / 45))
        self._labels.clear()


Painter = Callable[[Sketch, Placed], None]


@dataclass(frozen=True)
class Shape:
    paint: Painter
    layer: Layer
    least: int  # points
    most: int
    options: Mapping[str, Takes | tuple[str, ...]]


MANY = 100
_SHAPES: dict[str, Shape] = {}


def shape(layer: Layer, least: int, most: int = 0, **options: Takes | tuple[str, ...]) -> Callable[[Painter], Painter]:
    """Register a shape under its function's name. The gallery shows the function's docstring."""

    def register(paint: Painter) -> Painter:
        _SHAPES[paint.__name__] = Shape(paint, layer, least, most or least, options)
        return paint

    return register


@cache
def shapes() -> Mapping[str, Shape]:
    for module in pkgutil.iter_modules(kit.__path__):
        importlib.import_module(f"{kit.__name__}.{module.name}")
    return dict(sorted(_SHAPES.items()))
