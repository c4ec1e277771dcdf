"""Seeded sample points, at which two formulas are compared."""

import hashlib
from collections.abc import Iterator, Sequence
from functools import lru_cache

POINTS = 16
_MOST_TRIED = 600
# Most points keep all symbols of one size, so that no term is lost beside another.
_REACHES = (2, 2, 2, 5, 5, 30, 2, 200)


def uniform(*seed: object) -> float:
    """A number in [0, 1) that depends on the seed alone, on any platform and Python version."""
    digest = hashlib.blake2b("/".join(map(str, seed)).encode(), digest_size=8).digest()
    return (int.from_bytes(digest, "big") >> 11) / 2**53


@lru_cache(maxsize=8192)
def _coordinate(index: int, position: int, real: bool) -> float:
    size = float(_REACHES[index % len(_REACHES)] ** (2 * uniform("size", index, position) - 1))
    # The first two points are all positive and all negative; the rest mix signs.
    negative = real and (index == 1 or (index > 1 and uniform("sign", index, position) < 0.5))
    return -size if negative else size


def candidate_points(symbols: Sequence[str], real: bool) -> Iterator[dict[str, float]]:
    for index in range(_MOST_TRIED if symbols else 1):
        yield {symbol: _coordinate(index, position, real) for position, symbol in enumerate(symbols)}
