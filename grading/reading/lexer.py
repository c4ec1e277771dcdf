"""Split a typed formula into tokens. Run-together letters are split by the symbols that were declared."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calc.evaluate import FUNCTIONS
from calc.notation import GREEK, plain_name, split_name
from grading.messages import Unreadable, either


class Token(NamedTuple):
    kind: str  # number, name, pi, e, function, or the sign itself
    text: str
    start: int
    end: int


FUNCTION_SPELLINGS = {
    **{name: name for name in FUNCTIONS if name not in ("ceil", "floor")},
    **{f"arc{name[1:]}": name for name in ("asin", "acos", "atan", "asinh", "acosh", "atanh")},
    # An engineer's log is to base 10; the preview shows it.
    **dict.fromkeys(["log", "lg", "log_10"], "log10"),
    **dict.fromkeys(["√", "根號", "根号"], "sqrt"),
    "log_e": "ln",
    "∛": "cbrt",
    "cosec": "csc",
}
_SIGNS = {**{sign: sign for sign in "+-*/^,|°()[]"}, "·": "*"}
_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?P<exponent>(?P<letter>[eE])(?P<sign>[-+]?)[0-9]+)?")
_DIGITS_AND_POINTS = re.compile(r"[0-9.]+")
_STRAY = re.compile(r"[^\W\d_](?:_\w+|[0-9]+)?|.", re.DOTALL)
_ANGLE_FOLLOWS = re.compile(rf" ?\(? ?[0-9]*(?:[α-ορ-ω]|{'|'.join(GREEK)})")
_SPELT_OUT = {letter: name for name, letter in GREEK.items()}


def _spellings(name: str) -> Iterator[str]:
    letter, subscript = split_name(name)
    for head in (letter, GREEK.get(letter) or _SPELT_OUT.get(letter, letter)):
        for tail in (subscript, GREEK.get(subscript, subscript)):
            yield from (head + tail, f"{head}_{tail}", f"{head}_({tail})") if tail else (head,)


class Vocabulary:
    """The words that a formula may use. Declared symbols win over constants and functions."""

    def __init__(self, symbols: Iterable[str]) -> None:
        self.symbols = tuple(symbols)
        built_in = {
            **{spelling: ("function", name) for spelling, name in FUNCTION_SPELLINGS.items()},
            **{"pi": ("pi", "π"), "π": ("pi", "π"), "e": ("e", "e")},
        }
        words = {
            **built_in,
            **dict.fromkeys("xX", ("*", "*")),
            **{spelling: ("name", name) for name in self.symbols for spelling in _spellings(name)},
            **{name: ("name", name) for name in self.symbols},
        }
        ordered = sorted(words.items(), key=lambda entry: -len(entry[0]))
        # PI and Sin are tried last, so that P*I stays a product where both are symbols.
        ordered += [
            (capitals, word)
            for spelling, word in sorted(built_in.items(), key=lambda entry: -len(entry[0]))
            if len(spelling) > 1
            for capitals in (spelling.upper(), spelling.capitalize())
        ]
        self._by_initial: dict[str, list[tuple[str, str, str]]] = {}
        for spelling, (kind, text) in ordered:
            self._by_initial.setdefault(spelling[0], []).append((spelling, kind, text))

    def tokens(self, text: str) -> list[Token]:
        """Longest word first, stepping back where that leads nowhere: Fsinθ is F sin θ even if Fs exists."""
        found: list[Token] = []
        dead_ends: set[int] = set()
        position = 0
        while position < len(text):
            start = position + (text[position] == " ")
            token = self._token_at(text, start, dead_ends) if start < len(text) else None
            if token:
                found.append(token)
                position = token.end
            elif start == len(text):
                break
            elif found and found[-1].end == start and found[-1].kind in ("name", "function", "pi", "e", "*"):
                dead_ends.add(position)
                position = found.pop().start
            else:
                raise self._complaint(text, max(dead_ends | {start}))
        return found

    def _token_at(self, text: str, start: int, dead_ends: set[int]) -> Token | None:
        character = text[start]
        if character in _SIGNS:
            return None if start + 1 in dead_ends else Token(_SIGNS[character], character, start, start + 1)
        if character in "0123456789.":
            return self._number_at(text, start)
        for spelling, kind, word in self._by_initial.get(character, ()):
            end = start + len(spelling)
            if not text.startswith(spelling, start) or end in dead_ends:
                continue
            if kind in ("name", "e") and end < len(text) and text[end] in "0123456789_":
                continue  # R3 may be a lost superscript or another symbol; it is never R*3.
            if kind == "function" and self._reads_as_symbols(spelling, text, end):
                continue
            return Token(kind, word, start, end)
        return None

    def _reads_as_symbols(self, spelling: str, text: str, end: int) -> bool:
        if spelling in ("asin", "acos", "atan") and "a" in self.symbols:
            return bool(_ANGLE_FOLLOWS.match(text, end))  # acosθ is a cos θ
        return all(letter in self.symbols for letter in spelling) and not text.startswith("(", end)

    def _number_at(self, text: str, start: int) -> Token | None:
        match = _NUMBER.match(text, start)
        if not match:
            return None
        # With E declared, 3E-2 is 3 E - 2.
        end = match.start("exponent") if match["sign"] and match["letter"] in self.symbols else match.end()
        if text.startswith(".", end):
            digits = _DIGITS_AND_POINTS.match(text, start)
            raise Unreadable("bad_number", found=digits[0] if digits and digits.end() > end else text[start : end + 1])
        if math.isinf(float(text[start:end])):
            raise Unreadable("undefined")
        return Token("number", text[start:end], start, end)

    def _complaint(self, text: str, position: int) -> Unreadable:
        for spelling, kind, _ in self._by_initial.get(text[position], ()):
            if kind == "name" and (power := re.compile(re.escape(spelling) + "([0-9]+)").match(text, position)):
                options = either(f"{spelling}^{power[1]}", f"{spelling}*{power[1]}")
                return Unreadable("ambiguous", found=power[0], options=options)
        stray = _STRAY.match(text, position)
        found = stray[0] if stray else text[position]
        if not found[0].isalpha() or not self.symbols:
            return Unreadable("unexpected", found=text[position:] if found[0].isalpha() else found)
        if meant := [name for name in self.symbols if name != found and name.lower() == found.lower()]:
            return Unreadable("wrong_case", found=found, meant=either(*meant))
        return Unreadable("unknown_symbol", found=found, symbols=", ".join(map(plain_name, self.symbols)))
