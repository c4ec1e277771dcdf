"""A black-and-white drawing that crops itself to its content. x runs right and y runs down."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from html import escape
from itertools import combinations, pairwise
from typing import Literal, NamedTuple

from calc.errors import CalcError
from calc.text import Text
from questions.figures import lettering

Point = tuple[float, float]
Stroke = Literal["outline", "bold", "thin", "centre", "dashed", "grid", "none"]
Fill = Literal["none", "white", "light", "dark", "black"]
Anchor = Literal["start", "middle", "end"]

TEXT_SIZE = 15
# At this width, text is still about 11 px high on a phone.
MAX_WIDTH = 480
_MARGIN = 6
_MOST_REPEATS, _MOST_POINTS = 500, 50_000
_SPOT_RADIUS = 12
_STROKES: dict[Stroke, str] = {
    "outline": 'stroke-width="1.5"',
    "bold": 'stroke-width="2.2"',
    "thin": 'stroke-width="0.75"',
    "centre": 'stroke-width="0.7" stroke-dasharray="14 3 2 3"',
    "dashed": 'stroke-width="1" stroke-dasharray="5 3"',
    "grid": 'stroke-width="0.6" stroke="#bdbdbd"',
    "none": 'stroke="none"',
}
_FILLS = {"none": "none", "white": "#fff", "light": "#ececec", "dark": "#bdbdbd", "black": "#000"}
_FONTS = "'Times New Roman','Liberation Serif','Noto Serif','Noto Serif CJK TC','Songti TC',PMingLiU,serif"


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def is_cut_by(self, start: Point, end: Point) -> bool:
        # Most lines lie wholly to one side, and placing a label tries thousands.
        (x1, y1), (x2, y2), (left, top, right, bottom) = start, end, self
        if (
            (x1 < left and x2 < left)
            or (x1 > right and x2 > right)
            or (y1 < top and y2 < top)
            or (y1 > bottom and y2 > bottom)
        ):
            return False
        enter, leave = 0.0, 1.0
        for origin, target, low, high in (
            (start[0], end[0], self.left, self.right),
            (start[1], end[1], self.top, self.bottom),
        ):
            if origin != target:
                near, far = sorted(((low - origin) / (target - origin), (high - origin) / (target - origin)))
                enter, leave = max(enter, near), min(leave, far)
            elif not low < origin < high:
                return False
        return enter < leave


def counted(*limits: int) -> range:
    """Use it for `range` wherever a given sets the count, since an author may give any number."""
    span = range(*limits)
    if span[_MOST_REPEATS:]:
        raise CalcError(
            Text(
                f"圖中同一個形狀會重複超過 {_MOST_REPEATS} 次",
                f"the figure would repeat a shape more than {_MOST_REPEATS} times",
            )
        )
    return span


def polar(centre: Point, radius: float, degrees: float) -> Point:
    """Angles are anticlockwise from the right, as they look on the page."""
    return centre[0] + radius * math.cos(math.radians(degrees)), centre[1] - radius * math.sin(math.radians(degrees))


def arc_points(centre: Point, radius: float, start: float, end: float, x_scale: float = 1) -> list[Point]:
    return [(centre[0] + radius * x * x_scale, centre[1] + radius * y) for x, y in _unit_arc(start, end)]


# Most of a figure is the same in every variant, and a whole class opens it at once, so its pieces are cached.
@lru_cache(maxsize=256)
def _unit_arc(start: float, end: float) -> tuple[Point, ...]:
    count = max(2, math.ceil(abs(end - start) / 5))
    return tuple(polar((0, 0), 1, start + (end - start) * index / count) for index in counted(count + 1))


@lru_cache(maxsize=20_000)
def _n(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"


@lru_cache(maxsize=2000)
def _through(points: tuple[Point, ...]) -> str:
    return 'points="' + " ".join([f"{_n(x)},{_n(y)}" for x, y in points]) + '"'


def _round(centre: Point, radius: float) -> str:
    return f'cx="{_n(centre[0])}" cy="{_n(centre[1])}" r="{_n(radius)}"'


@lru_cache(maxsize=2000)
def _head_corners(tip: Point, behind: Point, size: float) -> tuple[Point, ...]:
    back = math.degrees(math.atan2(tip[1] - behind[1], behind[0] - tip[0]))
    return tip, polar(tip, size, back - 17), polar(tip, size, back + 17)


@lru_cache(maxsize=4000)
def _spans(label: str, size: float) -> str:
    spans, offset = [], 0.0
    for run in lettering.runs(label):
        wanted = {-1: 0.22, 0: 0.0, 1: -0.38}[run.level] * size
        style = ' font-style="italic"' if run.italic else ""
        style += f' font-size="{_n(size * lettering.SCRIPT_SIZE)}"' if run.level else ""
        style += f' dy="{_n(wanted - offset)}"' if wanted != offset else ""
        text = escape(run.text.replace(" ", "\u00a0"))
        spans.append(f"<tspan{style}>{text}</tspan>")
        offset = wanted
    return "".join(spans)


@lru_cache(maxsize=256)
def _section_lines(
    points: tuple[Point, ...], rising: bool, spacing: float
) -> tuple[Sequence[tuple[Point, Point]], str]:
    """The lines, and one SVG path of them all."""
    lines: list[tuple[Point, Point]] = []
    slope = 1 if rising else -1
    levels = [x + slope * y for x, y in points]
    for index in counted(math.floor(min(levels) / spacing), math.ceil(max(levels) / spacing)):
        level = (index + 0.37) * spacing
        crossings = sorted(
            (p[0] + (q[0] - p[0]) * (level - a) / (b - a), p[1] + (q[1] - p[1]) * (level - a) / (b - a))
            for (p, a), (q, b) in pairwise(zip((*points, points[0]), (*levels, levels[0]), strict=True))
            if (a < level) != (b < level)
        )
        lines += zip(crossings[::2], crossings[1::2], strict=True)
    return lines, "".join(f"M{_n(a[0])},{_n(a[1])}L{_n(b[0])},{_n(b[1])}" for a, b in lines)


class Canvas:
    def __init__(self) -> None:
        self._shapes: list[str] = []
        self._texts: list[str] = []  # drawn last, so no shape hides a label
        self._extent: list[Point] = []
        self._segments: list[tuple[Point, Point]] = []
        self._labels: list[tuple[str, Box]] = []

    def _reach(self, points: Sequence[Point]) -> None:
        self._extent += points
        if len(self._extent) > _MOST_POINTS:
            raise CalcError(Text("圖的線條太多", "the figure has too many lines"))

    def _add(self, tag: str, geometry: str, points: Sequence[Point], stroke: Stroke, fill: Fill) -> None:
        self._shapes.append(f'<{tag} {geometry} {_STROKES[stroke]} fill="{_FILLS[fill]}" />')
        self._reach(points)
        if stroke not in ("none", "grid"):
            self._segments += pairwise(points)

    def line(self, *points: Point, stroke: Stroke = "outline") -> None:
        self._add("polyline", _through(points), points, stroke, "none")

    def polygon(self, *points: Point, stroke: Stroke = "outline", fill: Fill = "light") -> None:
        self._add("polygon", _through(points), (*points, points[0]), stroke, fill)

    def rect(self, corner: Point, opposite: Point, stroke: Stroke = "outline", fill: Fill = "light") -> None:
        self.polygon(corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]), stroke=stroke, fill=fill)

    def circle(self, centre: Point, radius: float, stroke: Stroke = "outline", fill: Fill = "none") -> None:
        self._add("circle", _round(centre, radius), arc_points(centre, radius, 0, 360), stroke, fill)

    def dot(self, centre: Point, radius: float = 3) -> None:
        self.circle(centre, radius, "none", "black")

    def head(self, tip: Point, behind: Point, size: float = 9) -> None:
        """An arrowhead at `tip`, pointing away from `behind`."""
        self.polygon(*_head_corners(tip, behind, size), stroke="none", fill="black")

    def arrow(self, *points: Point, stroke: Stroke = "outline") -> None:
        """A line or curve with a head at its last point."""
        size, tip = {"bold": 12, "thin": 8}.get(stroke, 10), points[-1]
        shaft = [point for point in points[:-1] if math.dist(point, tip) > 0.8 * size] or [points[0]]
        reach = min(1.0, 0.7 * size / (math.dist(shaft[-1], tip) or 1))
        self.line(
            *shaft,
            (tip[0] + (shaft[-1][0] - tip[0]) * reach, tip[1] + (shaft[-1][1] - tip[1]) * reach),
            stroke=stroke,
        )
        self.head(tip, shaft[-1], size)

    def hatch(self, *points: Point, rising: bool = True, spacing: float = 7) -> None:
        """Section lines inside a polygon."""
        lines, path = _section_lines(points, rising, spacing)
        if lines:
            self._add("path", f'd="{path}"', (), "thin", "none")
            self._reach([end for line in lines for end in line])
            self._segments += lines

    def text(
        self, at: Point, label: str, anchor: Anchor = "middle", size: float = TEXT_SIZE, upright: bool = True
    ) -> None:
        """`at` is level with the middle of the letters. Text that is not upright reads from below."""
        if not label:
            return
        x, y = at
        place = f'x="{_n(x)}" y="{_n(y + 0.33 * size)}" font-size="{_n(size)}" text-anchor="{anchor}"'
        length = lettering.width(label, size)
        before = length * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        box = Box(x - before, y - 0.45 * size, x - before + length, y + 0.52 * size)
        if not upright:
            place += f' transform="rotate(-90 {_n(x)} {_n(y)})"'
            box = Box(x - 0.45 * size, y + before - length, x + 0.52 * size, y + before)
        self._texts.append(f"<text {place}>{_spans(label, size)}</text>")
        self._labels.append((label, box))
        self._extent += [(box.left, box.top), (box.right, box.bottom)]

    def picture(self, address: str, width: float, height: float) -> None:
        self._shapes.append(f'<image width="{_n(width)}" height="{_n(height)}" href="{escape(address)}" />')
        self._reach([(0, 0), (width, height)])

    def spot(self, key: str, target: Point, marker: Point) -> None:
        """A numbered marker that points at `target`. Clicking either picks the option `key` of a selection."""
        reach = 1 - _SPOT_RADIUS / math.dist(target, marker)
        self.line(
            target,
            (target[0] + (marker[0] - target[0]) * reach, target[1] + (marker[1] - target[1]) * reach),
            stroke="thin",
        )
        self.dot(target, 1.8)
        self.circle(marker, _SPOT_RADIUS, "thin", "white")
        self.text(marker, key)
        for area in (_round(marker, 20), _round(target, 11)):
            self._texts.append(f'<circle {area} fill="none" pointer-events="all" data-spot="{escape(key)}" />')
        self._extent += [(marker[0] - 16, marker[1] - 16), (marker[0] + 16, marker[1] + 16)]

    def is_clear(self, box: Box) -> bool:
        """Whether a label could stand here without touching a line or another label."""
        return not any(box.meets(other) for _, other in self._labels) and not any(
            box.is_cut_by(*s) for s in self._segments
        )

    @property
    def is_empty(self) -> bool:
        return not self._extent

    @property
    def bounds(self) -> Box:
        xs, ys = zip(*self._extent, strict=True)
        return Box(min(xs) - _MARGIN, min(ys) - _MARGIN, max(xs) + _MARGIN, max(ys) + _MARGIN)

    def flaws(self) -> Iterator[Text]:
        if (width := self.bounds.right - self.bounds.left) > MAX_WIDTH:
            yield Text(
                f"圖寬 {width:.0f}；超過 {MAX_WIDTH} 在手機上就看不清楚",
                f"the figure is {width:.0f} units wide; over {MAX_WIDTH}, it cannot be read on a phone",
            )
        for (first, one), (second, other) in combinations(self._labels, 2):
            if one.meets(other):
                yield Text(f"標示「{first}」與「{second}」重疊", f"the labels '{first}' and '{second}' overlap")
        for label, box in self._labels:
            inner = Box(box.left + 1, box.top + 1, box.right - 1, box.bottom - 1)
            if any(inner.is_cut_by(*segment) for segment in self._segments):
                yield Text(f"有線條穿過標示「{label}」", f"a line crosses the label '{label}'")

    def to_svg(self, alt: str) -> str:
        left, top, right, bottom = self.bounds
        width, height = right - left, bottom - top
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{" ".join(map(_n, (left, top, width, height)))}" '
            f'width="{_n(1.2 * width)}" height="{_n(1.2 * height)}" role="img" aria-label="{escape(alt)}">'
            f'<g stroke="#000" stroke-linejoin="round">{"".join(self._shapes)}</g>'
            f'<g font-family="{_FONTS}" fill="#000">{"".join(self._texts)}</g></svg>'
        )
