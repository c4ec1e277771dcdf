"""Read a line of working as chains of equal members: `σ = 32M/πd³ = 32×107146/(π×30³) = 40.42 MPa`."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

from calc import tree
from calc.tree import Node
from calc.units import Unit
from grading.messages import Unreadable
from grading.reading.amounts import split_number_from_unit
from grading.reading.chinese import CHINESE
from grading.reading.numbers import DECIMAL, plain_digits, read_number
from grading.reading.own_symbols import LETTER, SYMBOL, OwnSymbols, symbol_key, with_greek_letters
from grading.reading.parser import Habit, parse_formula
from grading.reading.senses import senses_in
from grading.reading.unit_names import MEANINGS, MULTIPLES
from grading.reading.unit_reader import read_unit
from grading.reading.words import ARROW, plain_with_arrows, take_words

_NUMBERING = re.compile(
    r"^\s*(?:[①-⑳•‧]|[(（](?:\d{1,2}|[a-h一二三四五六])[)）](?!\s*[-+*/×(^\d])|\d{1,2}[.、)]\s|(?i:step) ?\d+:?)"
)
_BREAK = re.compile(
    rf"{ARROW}|;|:(?!\d)|(?<![α-ω]),(?!\d{{3}}(?!\d))|(?<=[\d)a-zA-Z°] )(?=[{CHINESE}]+ ?{LETTER}\S* ?=)"
    r"|所以|因此|故|[解可]?得(?= ?[A-Za-zα-ω])|且|(?=取)|\b(?:so|and|then|thus|gives)\b"
)
_RELATION = re.compile(r"([≥≧≤≦]|[<>]=?|=)")
_TENTATIVE = re.compile(
    r"[取選选採采試试設设若令]|如果|\b(?:use|take|try|assume|let|if|choose|say|guess)\b", re.IGNORECASE
)
_WORDS_FIRST = re.compile(rf"^(?:.*[{CHINESE}]|(?:[A-Za-z]{{2,}} )+(?={LETTER}\S{{0,6}}$)) ?")
_WITH_UNIT = re.compile(
    rf"(?<![\w.^])({DECIMAL}(?:e[-+]?\d+)?(?:\*10\^\(?-?\d+\)?)?) ?"
    r"((?!(?:e|x|pi|sin|cos|tan|ln|log)(?![a-z]))[A-Za-zμ]+(?:\^\(-?\d\)|\^-?\d)?(?:[·./-][A-Za-z]+(?:\^\(-?\d\)|\^-?\d)?)*)(?![\w'])"
)
_LETTER_AS_FACTOR = (
    r"[\dπ)][A-DF-WYZa-df-wyz](?![A-Za-z·])"
    r"|[\dπ)] ?[*/] ?(?!sin|cos|tan|pi|ln|log|sqrt|exp|a[rcst]|e\^)[A-Za-z]"
)
_NO_SYMBOLS = OwnSymbols(())
_HABITS: tuple[Habit | None, ...] = (None, "long", "short", "spaced")


@dataclass(frozen=True)
class Member:
    """One side of an equals sign."""

    text: str
    node: Node | None = None  # None if it cannot be read
    unit: Unit | None = None  # written after the whole
    figures: int | None = None  # set where it is one plain number
    in_si: Node | None = None  # where its numbers carry their own units

    @property
    def is_numeric(self) -> bool:
        return self.node is not None and not tree.names_in(self.node)

    def readings(self, symbols: OwnSymbols = _NO_SYMBOLS) -> Iterator[Node]:
        """Typed on one line, `a/b×c` and `a/2π` are meant in more ways than one."""
        yield from filter(None, [self.node])
        below = re.sub(r"/([^-+/()]+|[^-+/()]*\([^()]*\)[^-+/()]*)(?=$|[-+)])", r"/(\1)", self.text)
        for text, habit in [*((self.text, habit) for habit in _HABITS[1:]), (below, None)] if "/" in self.text else ():
            with suppress(Unreadable):
                yield parse_formula(text, symbols, habit)


@dataclass
class Chain:
    label: str | None  # the symbol that it gives a value, as `symbol_key` spells it
    members: list[Member]
    words: str = ""  # what stands before it, such as 安全係數
    is_continued: bool = False  # It starts with an equals sign.
    is_tentative: bool = False  # 取 d = 35 mm
    has_sense: bool = False  # A word may carry its sign.
    other_labels: list[str] = field(default_factory=list)


def clauses_of(line: str) -> list[str]:
    """Raises Unreadable."""
    text = with_greek_letters(plain_with_arrows(_NUMBERING.sub("", line).replace("∴", "→")))
    depths = [0, *accumulate((each in "([") - (each in ")]") for each in text)]
    cuts = [match.span() for match in _BREAK.finditer(text) if depths[match.start()] <= 0]
    pieces = (text[start:end].strip() for (_, start), (end, _) in pairwise([(0, 0), *cuts, (len(text), 0)]))
    return [piece for piece in pieces if piece]


def labels_in(clause: str) -> list[str]:
    """The symbols that stand alone beside an equals sign."""
    sides = [_WORDS_FIRST.sub("", side.strip()) for side in _RELATION.split(clause)[:-1:2]]
    return [symbol_key(side) for side in sides[:1] if SYMBOL.fullmatch(side.replace("_ ", "_"))]


def read_chain(clause: str, symbols: OwnSymbols, are_letters_symbols: bool) -> Chain | None:
    """`are_letters_symbols` in a question without numbers, where 2 N is no force."""
    head, *rest = (piece.strip() for piece in _RELATION.split(clause))
    chain = Chain(None, [], is_continued=bool(rest) and not head, is_tentative=bool(_TENTATIVE.search(clause)))
    chain.has_sense = bool(senses_in(clause) or re.search(r"\([TCtc]\)|大小|[|]", clause))
    if not rest:  # 直徑 35 mm
        named = re.match(rf"[{CHINESE} ]*", head)
        chain.words, head = (named[0], head[named.end() :]) if named else ("", head)
    elif SYMBOL.fullmatch(head) and not re.search(f"[{CHINESE}].*{LETTER}", head):
        chain.label, head = symbol_key(head), ""
    else:
        bare = _WORDS_FIRST.sub("", head)
        chain.words, head = head[: len(head) - len(bare)], bare
        if labels := labels_in(clause):
            chain.label, head = labels[0], ""
    sides = [("=", head), *zip(rest[::2], rest[1::2], strict=True)]
    for index, (relation, side) in enumerate(sides):
        has_a_value = any(member.is_numeric for member in chain.members)
        if relation != "=" and (has_a_value or (relation in "<>" and not chain.label)):  # n = 1.96 > 1
            break
        chain.is_tentative |= relation in ("<", ">")
        if side:
            chain.members.append(_member(side, symbols, are_letters_symbols, is_last=index == len(sides) - 1))
    if chain.label and chain.label.startswith("Σ") and [member.text for member in chain.members[-1:]] == ["0"]:
        chain.label = None  # ΣF = 0 states a law, not a value.
        chain.members = chain.members if len(chain.members) > 1 else []
    chain.other_labels = [
        symbol_key(each.text) for each in chain.members[:1] if chain.label and SYMBOL.fullmatch(each.text)
    ]
    return chain if any(member.node for member in chain.members) else None


def _member(text: str, symbols: OwnSymbols, are_letters_symbols: bool, is_last: bool) -> Member:
    with suppress(Unreadable):
        if not text.isascii() or re.search(r"[A-Za-z)] ?\(?[A-Za-z. ]+\)?$", text):
            text = take_words(text, letters_are_senses=not are_letters_symbols).value
    with suppress(Unreadable):
        text = plain_digits(text.rstrip(" .#")).strip().replace("%)", "*0.01)")
        is_a_formula = are_letters_symbols or _has_a_symbol(text, symbols, is_last)
        return (not is_a_formula and (_with_a_unit(text) or _with_units_inside(text))) or _formula(text, symbols)
    return Member(text)


def _has_a_symbol(text: str, symbols: OwnSymbols, is_last: bool) -> bool:
    """One letter hard against a number is a symbol, as in 2πN. Only in a result, such as 602W, may it be a unit."""
    if multiple := re.fullmatch(rf"-?(?:\d|0\.\d+|\d\.\d)({LETTER}\w*)", text):
        return symbol_key(multiple[1]) in symbols.keys
    words = re.findall(r"(?<=[\dπ)])(?!e-?\d|[xX]\d|pi|sin|cos|tan|ln|log|sqrt)[A-Za-z]{2,}", text)
    if not is_last and any(word not in MEANINGS or symbol_key(word) in symbols.keys for word in words):
        return True
    if (
        is_last
        and re.fullmatch(r"-?[\d.]+(?:e-?\d+|\*10\^\(?-?\d+\)?)? ?[^-+]+(?:-[A-Za-z]+)?", text)
        and text.count("*") < 2
    ):
        return False
    return bool(
        re.search(
            _LETTER_AS_FACTOR,
            text,
        )
    )


def _formula(text: str, symbols: OwnSymbols) -> Member:
    return Member(text, parse_formula(text, symbols))


def _with_a_unit(text: str) -> Member | None:
    digits, unit_text = split_number_from_unit(text)
    if not digits or (unit_text.startswith(("/", "*")) and not digits[-1].isdigit()):
        return None
    size, meant = MULTIPLES.get(unit_text.lower(), (1, unit_text)) if len(unit_text) > 1 else (1, unit_text)
    is_a_count = bool(re.fullmatch(f"[個个支根條条節节片顆颗面目組组][{CHINESE}]*", unit_text))
    try:
        unit = read_unit(meant, None) if unit_text and not is_a_count else None
        if re.fullmatch(r"[-+]? ?[\d.]+(?:e[-+]?\d+| ?[*·xX] ?10\^\(?[-+]?\d+\)?)?", digits):
            number = read_number(digits)
            return Member(digits, tree.number(repr(number.value * size)), unit, number.figures)
        if unit_text == "°" and re.search(r"(?:sin|cos|tan) ?[\d.]+$", digits):  # 62.5 cos 25°
            return _formula(text, _NO_SYMBOLS)
        if unit_text == "°" and not re.search("sin|cos|tan", digits):  # 2.8° + 0.9°
            digits = digits.replace("°", "")
        return Member(digits, parse_formula(digits, _NO_SYMBOLS), unit)
    except Unreadable:
        return None


def _with_units_inside(text: str) -> Member | None:
    """5 kN × 0.3 m. It is read both as its bare numbers and in SI."""
    try:
        bare = _WITH_UNIT.sub(lambda match: f"({match[1]})" if read_unit(match[2], None) else "", text)
        in_si = _WITH_UNIT.sub(lambda match: f"({match[1]}*{read_unit(match[2], None).factor!r})", text)
        bare, in_si = (re.sub(r"\) ?(?=[\d.])", ")*", each) for each in (bare, in_si))
        member = Member(bare, parse_formula(bare, _NO_SYMBOLS), in_si=parse_formula(in_si, _NO_SYMBOLS))
    except Unreadable:
        return None
    return member if member.is_numeric and bare != text else None
