"""Read a typed unit. Where a spelling has several meanings, the one of the kind asked stands."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from calc.errors import CalcError
from calc.units import Kind, Powers, Unit, compose, parse_unit
from grading.messages import Unreadable, either
from grading.reading.unit_names import AMBIGUOUS, MEANINGS, RARE

_MAX_LENGTH = 60
_MAX_READINGS = 200
_LONGEST_NAME = max(map(len, MEANINGS))
_FOLDED: dict[str, list[str]] = {}
for _name in MEANINGS:
    if _name not in RARE:
        _FOLDED.setdefault(_name.lower(), []).append(_name)

_PIECE = re.compile(
    r"""(?P<gap>[ *·.×-]|(?<=[ ])[xX](?=[ ]))
    | (?P<slash>/|每|per\b)
    | (?P<open>[(\[]) | (?P<close>[)\]])(?:\^\(?(?P<group_power>-?\d)\)?)?
    | (?P<square>平方|sq\b\.?|square\b)|(?P<cube>立方|cu\b\.?|cubic\b)
    | (?P<word>(?i:r\.p\.[ms]|r/m\b)|(?:(?!每|平方|立方)[^\W\d]|[°%'"])+)
      (?:[ ]?\^[ ]?(?:\((?P<bracketed>-?\d)\)|(?P<raised>-?\d))|(?P<bare>-?\d)|(?P<trailing>平方|立方)$)?(?![\d])
    """,
    re.VERBOSE,
)


_OF_WATER = re.compile(r"[ -]?H_?2 ?O")


class _Meaning(NamedTuple):
    powers: Powers
    forgiven: int  # letters whose case was changed
    words: int


def fits(unit: Unit, asked: Unit) -> bool:
    if asked.powers == (("rev", 1),):  # A life in revolutions is a count, not an angle.
        return unit.powers == asked.powers
    if asked.kind.angle < 0 and not unit.kind.angle and ("rad", -1) in asked.powers:  # N·m for N·m/rad
        return unit.kind == asked.kind._replace(angle=0)
    return unit.kind == asked.kind


@lru_cache(maxsize=4096)
def read_unit(text: str, asked: Unit | None) -> Unit:
    for word, options in AMBIGUOUS.items():
        if text.strip("() ") == word:
            raise Unreadable("ambiguous_unit", found=word, options=either(*options))
    readings = sorted(_readings(text), key=lambda entry: (entry[0].forgiven > 0, entry[0].words, entry[0].forgiven))
    if asked is not None:
        for _, unit in readings:
            if fits(unit, asked):
                return unit
        if asked.kind == Kind(time=-1, angle=1) and readings and readings[0][1].kind == Kind(time=-1):
            return _turns_per(readings[0][1], text)
        for meaning, unit in _readings(text.replace(" ", "")):  # M Pa
            if meaning.words == len(_factors(text.replace(" ", ""))) and fits(unit, asked):
                return unit
    # With no kind to go by, only a plain spelling is trusted: k is not the kelvin, nor kbar a kelvin-bar.
    words = [word for word, _, _ in _factors(text)] if readings else []
    for meaning, unit in readings:
        if not meaning.forgiven or (meaning.words == len(words) and all(len(w) > 1 or w in MEANINGS for w in words)):
            return unit
    raise Unreadable("unknown_unit", found=text)


def _turns_per(unit: Unit, text: str) -> Unit:
    """By custom min⁻¹ counts revolutions, but s⁻¹ counts radians as often as revolutions."""
    if unit.powers != (("min", -1),):
        raise Unreadable("ambiguous_unit", found=text, options=either("rad/s", "rev/s"))
    return parse_unit("rpm")


def _readings(text: str) -> Iterator[tuple[_Meaning, Unit]]:
    factors = _factors(text)
    if not factors:
        return
    options = [[_raised(m, side, power) for m in _word_meanings(word)] for word, side, power in factors]
    for choice in islice(product(*options), _MAX_READINGS):
        powers = tuple(pair for meaning in choice for pair in meaning.powers)
        try:
            unit = compose(powers)
        except CalcError:
            continue
        yield _Meaning(powers, sum(m.forgiven for m in choice), sum(m.words for m in choice)), unit


def _raised(meaning: _Meaning, side: int, power: int) -> _Meaning:
    """An exponent belongs to the last unit of a word: Nm² is N·m²."""
    last = 0 if meaning.words == 1 else len(meaning.powers) - 1
    raised = tuple((s, p * side * (power if i >= last else 1)) for i, (s, p) in enumerate(meaning.powers))
    return meaning._replace(powers=raised)


def _factors(text: str) -> list[tuple[str, int, int]]:
    """Each word with its side of the slash and its exponent; empty if the text is not shaped like a unit."""
    if len(text) > _MAX_LENGTH:
        return []
    text = _OF_WATER.sub("Aq", text.replace("μ ", "μ").replace("° ", "°")).replace("m Hg", "mHg")
    factors: list[tuple[str, int, int]] = []
    groups: list[tuple[int, int, int]] = []
    outer, side, pending_power, position = 1, 1, 1, 0
    wants_word = True
    while position < len(text):
        piece = _PIECE.match(text, position)
        if not piece or (piece["close"] and not groups) or (piece["slash"] and wants_word and factors):
            return []
        position = piece.end()
        if piece["slash"]:
            side, wants_word = -outer, True  # All that follows is below the line, as in W/m·K.
        elif piece["open"]:
            groups.append((outer, side, len(factors)))
            outer = side
        elif piece["close"]:
            outer, side, first = groups.pop()
            factors[first:] = [(w, s * int(piece["group_power"] or 1), p) for w, s, p in factors[first:]]
        elif piece["square"] or piece["cube"]:
            pending_power = 2 if piece["square"] else 3
        elif piece["word"]:
            written = piece["bracketed"] or piece["raised"] or piece["bare"]
            power = int(written) if written else {"平方": 2, "立方": 3}.get(piece["trailing"], pending_power)
            factors.append((piece["word"], side, power))
            pending_power, wants_word = 1, False
    return [] if groups or wants_word or pending_power != 1 or any(not p for _, _, p in factors) else factors


@lru_cache(maxsize=4096)
def _word_meanings(word: str, room: int = 3) -> tuple[_Meaning, ...]:
    """The word as one unit, or as up to three run together (kNm)."""
    found = list(_single_meanings(word))
    for cut in range(min(len(word) - 1, _LONGEST_NAME), 0, -1) if room > 1 else ():
        for head in _single_meanings(word[:cut]):
            found.extend(
                _Meaning(head.powers + tail.powers, head.forgiven + tail.forgiven, 1 + tail.words)
                for tail in _word_meanings(word[cut:], room - 1)
                if _may_run_together(head.powers, tail.powers)
            )
    if word in MEANINGS and word != "nm":  # MN is a force, never m·N. But nm is how a phone types N·m.
        found = [meaning for meaning in found if meaning.words == 1 or not meaning.forgiven]
    return tuple(sorted(found, key=lambda meaning: (meaning.forgiven > 0, meaning.words))[:16])


def _may_run_together(head: Powers, tail: Powers) -> bool:
    """mm is not m·m, and nobody runs a count or an angle into another unit."""
    kinds = [compose((pair,)).kind for pair in head + tail]
    distinct = len(set(kinds)) == len(kinds)
    return bool(head and tail) and distinct and all(kind == kind.physical != Kind() for kind in kinds)


def _single_meanings(word: str) -> Iterator[_Meaning]:
    names = {word, *_FOLDED.get(word.lower(), ())} & MEANINGS.keys()
    changes = {name: sum(a != b for a, b in zip(name, word, strict=False)) for name in names}
    for name in sorted(names, key=lambda name: (changes[name], name)):
        for meaning in MEANINGS[name]:
            yield _Meaning(parse_unit(meaning).powers, changes[name], 1)
