"""Roots and integrals of plain functions of floats. Failures raise ValueError, as `math` does."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

_MOST_ROUNDS = 200
_NEWTON_ROUNDS = 20
_PRECISION = 1e-13
_PROBES = 24

Function = Callable[[float], float]


def bracketed_root(function: Function, low: float, high: float) -> float:
    """Ridders' method, which never leaves the bracket."""
    at_low, at_high = function(low), function(high)
    if at_low * at_high > 0:
        raise ValueError("the bracket holds no root")
    largest, last = max(abs(at_low), abs(at_high)), math.inf
    for _ in range(_MOST_ROUNDS):
        if not (at_low and at_high) or abs(high - low) <= _PRECISION * max(abs(low), abs(high)):
            break
        middle = (low + high) / 2
        at_middle = function(middle)
        step = (middle - low) * at_middle / math.sqrt(at_middle**2 - at_low * at_high)
        guess = middle + (step if at_low > at_high else -step)
        points = sorted([(low, at_low), (middle, at_middle), (guess, function(guess)), (high, at_high)])
        (low, at_low), (high, at_high) = next(pair for pair in pairwise(points) if pair[0][1] * pair[1][1] <= 0)
        if abs(guess - last) <= _PRECISION * abs(guess):
            break
        last = guess
    residual, root = min((abs(at_low), low), (abs(at_high), high))
    if residual > 1e-6 * largest:
        raise ValueError("the sign changes at a pole")
    return root


def count_sign_changes(function: Function, low: float, high: float) -> int:
    signs = [function(low + (high - low) * index / _PROBES) > 0 for index in range(_PROBES + 1)]
    return sum(first != second for first, second in pairwise(signs))


def common_root(residuals: Callable[[Sequence[float]], list[float]], start: Sequence[float]) -> list[float]:
    """Newton's method from `start`, which is the right answer when a slip in the equations is being tried."""
    from mpmath import fp  # Slow to load, and most questions never need it.

    point = list(start)
    for _ in range(_NEWTON_ROUNDS):
        here, sizes = residuals(point), [max(abs(a), abs(b)) or 1.0 for a, b in zip(point, start, strict=True)]
        moved = [residuals([*point[:i], point[i] + 1e-6 * size, *point[i + 1 :]]) for i, size in enumerate(sizes)]
        slopes = [[(column[row] - value) / 1e-6 for column in moved] for row, value in enumerate(here)]
        # Rows in newtons stand beside rows in metres, so each is scaled to its own size.
        scales = [max(map(abs, row)) for row in slopes]
        rows = [[slope / scale for slope in row] for row, scale in zip(slopes, scales, strict=True)]
        wanted = [-value / scale for value, scale in zip(here, scales, strict=True)]
        shares = [wanted[0] / rows[0][0]] if len(rows) == 1 else list(fp.lu_solve(rows, wanted))
        point = [value + share * size for value, share, size in zip(point, shares, sizes, strict=True)]
        if max(map(abs, shares)) < 1e-8:
            return point
    raise ValueError("the equations have no solution nearby")


def integral(function: Function, low: float, high: float) -> float:
    from mpmath import fp

    # Its tolerance is absolute, so the integrand is brought to about 1.
    size = max(abs(function(low + (high - low) * share)) for share in (0.23, 0.51, 0.79)) or 1.0
    return float(fp.quad(lambda share: function(low + (high - low) * share) / size, [0, 1])) * size * (high - low)
