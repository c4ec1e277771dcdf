"""A shaft in its housing, in section, with some details drawn wrongly."""

from questions.figures.canvas import Canvas, Point
from questions.figures.inputs import Inputs
from questions.figures.registry import figure

# Radii, from the axis outwards.
_END, _JOURNAL, _SHOULDER, _INNER_RING, _OUTER_RING, _BORE, _BOSS, _FLANGE = 19, 25, 32, 37, 55, 67, 88, 116
# Along the axis: the roller bearing is on the left, the angular contact bearing on the right.
_LEFT_FACE, _RIGHT_FACE = 50, 322
_ROLLER, _ANGULAR = (76, 112), (258, 294)


def _both_halves(canvas: Canvas, *outline: Point, rising: bool | None = None, solid: bool = False) -> None:
    """A ring-shaped part, given by its section above the axis as (x, radius)."""
    for side in (-1, 1):
        points = [(x, side * radius) for x, radius in outline]
        canvas.polygon(*points, fill="black" if solid else "white", stroke="thin" if solid else "outline")
        if rising is not None:
            canvas.hatch(*points, rising=rising, spacing=6)


def _ring(canvas: Canvas, span: Point, radii: Point, rising: bool | None = None, solid: bool = False) -> None:
    corners = ((span[0], radii[0]), (span[1], radii[0]), (span[1], radii[1]), (span[0], radii[1]))
    _both_halves(canvas, *corners, rising=rising, solid=solid)


def _housing(canvas: Canvas) -> None:
    shoulder = ((_ROLLER[1], _BORE), (_ROLLER[1], _OUTER_RING + 3), (128, _OUTER_RING + 3))
    _both_halves(canvas, (_LEFT_FACE, _FLANGE), (_LEFT_FACE, _BORE), *shoulder, (128, _FLANGE), rising=True)
    _ring(canvas, (244, _RIGHT_FACE), (_BORE, _FLANGE), rising=True)


def _bearings(canvas: Canvas) -> None:
    left, right = _ROLLER
    _ring(canvas, _ROLLER, (_JOURNAL, _INNER_RING + 2), rising=False)
    _ring(canvas, _ROLLER, (_OUTER_RING, _BORE), rising=False)
    _ring(canvas, (left + 8, right - 8), (_INNER_RING - 2, _OUTER_RING))
    left, right = _ANGULAR
    _ring(canvas, _ANGULAR, (_JOURNAL, _INNER_RING + 2), rising=False)
    _both_halves(canvas, (left, _BORE), (right, _BORE), (right, 52), (left + 20, 52), (left, 61), rising=False)
    for side in (-1, 1):
        canvas.circle(((left + right) / 2, side * 46), 11, fill="white")


def _shaft_end(faulty: set[int]) -> float:
    return _LEFT_FACE - 6 if 4 in faulty else _ROLLER[0] - 16


def _shaft(canvas: Canvas, faulty: set[int]) -> None:
    shoulder = _ANGULAR[0] - (26 if 7 in faulty else 0)
    lengths = (
        (_shaft_end(faulty), _ROLLER[1], _JOURNAL),
        (_ROLLER[1], shoulder, _SHOULDER),
        (shoulder, 300, _JOURNAL),
        (300, 392, _END),
    )
    for left, right, radius in lengths:
        canvas.rect((left, -radius), (right, radius))
    if 2 not in faulty:
        _ring(canvas, (_ROLLER[0] - 4, _ROLLER[0]), (_JOURNAL - 3, _SHOULDER + 1), solid=True)


def _blind_cover(canvas: Canvas, faulty: set[int]) -> None:
    inside, outside = _LEFT_FACE, _LEFT_FACE - 20
    spigot = _ROLLER[0] - (14 if 3 in faulty else 0)
    recess = 0 if 1 in faulty else 6
    half = [
        (outside + recess, _BOSS - 10), (outside, _BOSS - 6), (outside, _FLANGE), (inside, _FLANGE),
        (inside, _BORE), (spigot, _BORE), (spigot, _OUTER_RING + 2), (inside - 6, _OUTER_RING + 2),
    ]  # fmt: skip
    outline = [*half, *((x, -radius) for x, radius in reversed(half))]
    canvas.polygon(*outline, fill="white")
    canvas.hatch(*outline, rising=False, spacing=6)


def _open_cover(canvas: Canvas, faulty: set[int]) -> None:
    inside, outside = _RIGHT_FACE + (0 if 5 in faulty else 3), _RIGHT_FACE + 28
    spigot = _ANGULAR[1] + (14 if 6 in faulty else 0)
    hole = _END + (0 if 9 in faulty else 5)
    groove = [] if 8 in faulty else [(outside - 19, hole), (outside - 17, 36), (outside - 11, 36), (outside - 9, hole)]
    _both_halves(
        canvas,
        (inside, _FLANGE), (inside, _BORE), (spigot, _BORE), (spigot, _OUTER_RING + 2), (_RIGHT_FACE, _OUTER_RING + 2),
        (_RIGHT_FACE, hole), *groove, (outside, hole), (outside, 44), (outside - 12, 52), (outside - 12, _BOSS - 10),
        (outside - 7, _BOSS - 6), (outside - 7, _FLANGE),
        rising=False,
    )  # fmt: skip
    if groove:
        _both_halves(canvas, (outside - 20, _END), *groove[1:3], (outside - 8, _END), solid=True)
    if 5 not in faulty:
        _ring(canvas, (_RIGHT_FACE, inside), (_BORE, _FLANGE), solid=True)


@figure("shaft-assembly")
def shaft_assembly(canvas: Canvas, given: Inputs) -> None:
    faulty = {spot for spot in range(1, 10) if given.option(f"spot{spot}") == "wrong"}
    _housing(canvas)
    _shaft(canvas, faulty)
    _bearings(canvas)
    _blind_cover(canvas, faulty)
    _open_cover(canvas, faulty)
    canvas.line((18, 0), (400, 0), stroke="centre")
    for side in (-1, 1):  # The covers' screws are shown by their centre lines.
        for left, right in ((20, 96), (276, 352)):
            canvas.line((left, side * 100), (right, side * 100), stroke="centre")
    spots = {
        "1": ((34, -56), (-2, -72)),
        "2": ((74, -29), (-2, -26)),
        "3": ((75, 61), (-2, 84)),
        "4": ((_shaft_end(faulty), 10), (-2, 30)),
        "5": ((_RIGHT_FACE + 1, -110), (300, -140)),
        "6": ((296, 61), (384, 96)),
        "7": ((256, 28), (212, 66)),
        "8": ((336, -29), (384, -62)),
        "9": ((347, 21), (384, 50)),
    }
    for key, (target, marker) in spots.items():
        canvas.spot(key, target, marker)
