"""Answers that fill in one or more technical terms, in any order."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

from calc.text import Text
from grading.messages import Message, Unreadable, say
from grading.reading.chinese import fold
from grading.reading.normalise import normalise

_SEPARATOR = re.compile(r"[,;/+&]|以及|或是|或者|[或與与及跟]|(?<![飽饱總总])和|\b(?i:and|or)\b")
_LEAD_IN = re.compile(r"^(?:答案?[:是為为]?|[是為为]|(?i:an?|the)\s)\s*")
_NUMBERING = re.compile(
    r"[①-⑳]|[(（][1-9][)）]|(?:^|(?<=[\s,，、;；]))(?:[(（][1-9a-e][)）]|[1-9１-９][.．、)）](?!\d))|(?<=[\u3400-\u9fff])[2-9][.．](?!\d)"
)
_DOUBT = re.compile(r"[不非無无沒没未否都]|以外|[遠远][離离]|相反|除了|也[許许]|可能|大概|[還还]是|[嗎吗]")
_DOUBT_IN_ENGLISH = re.compile(r"\b(?:no[tn]?|never|without|except|away|far|maybe|perhaps)\b|\?", re.IGNORECASE)
_LONGEST_ADDITION = 48  # bytes beside the listed term; more is a list of guesses
# What it is not, or why: 緊邊而非鬆邊
_AFTERTHOUGHT = re.compile(
    r"(?<=\S) ?(?:(?:[,(] ?|而)(?:而?(?:非|不是)|not |因[為为]|because )|rather than )(?![對对])[^,?]{2,}$"
)
_GLOSS = re.compile(r"(?<=\S)\s*\(([^()]*)\)")


@dataclass(frozen=True)
class Terms:
    terms: tuple[str, ...]
    latex: None = None

    @property
    def shown(self) -> Text:
        return Text("、".join(self.terms), ", ".join(self.terms))


@dataclass(frozen=True)
class TermsReader:
    count: int

    def read(self, text: str) -> Terms:
        plain = "".join(character for character in normalise(_NUMBERING.sub(",", text)) if character.isprintable())
        plain = _AFTERTHOUGHT.sub("", plain) if self.count == 1 else plain
        terms = [_LEAD_IN.sub("", piece.strip(" .")) for piece in _SEPARATOR.split(plain)]
        terms = [term for term in terms if fold(term)]
        if len(terms) == 1 < self.count:  # Chinese terms are often set apart by spaces alone.
            terms = terms[0].split()
        if len(terms) != self.count:
            raise Unreadable("term_count", count=self.count)
        return Terms(tuple(terms))


@dataclass(frozen=True)
class TermsKey:
    synonyms: Sequence[Sequence[str]]  # for each term wanted
    rivals: Sequence[Sequence[str]] = ()  # for each, the terms that make an answer wrong

    def fault(self, reading: Terms) -> Message | None:
        wanted = list(zip(self.synonyms, self.rivals or [()] * len(self.synonyms), strict=True))
        fitting = [[_names(term, *each) for each in wanted] for term in reading.terms]
        found = any(all(row[index] for index, row in enumerate(order)) for order in permutations(fitting))
        return None if found else say("wrong_term")


def _names(typed: str, synonyms: Sequence[str], rivals: Sequence[str]) -> bool:
    """With no rivals listed, a gloss in brackets could be a second guess, so it must name the term too."""
    pieces = [piece for piece in (_GLOSS.sub("", typed), *_GLOSS.findall(typed)) if fold(piece)]
    if all(fold(piece) in map(fold, synonyms) for piece in pieces or [typed]):
        return True
    held = [[span for name in synonyms for span in _places(name, piece)] for piece in pieces]
    if not (any(held) if rivals else all(held) and held):
        return False
    for piece, spans in zip(pieces, held, strict=True):
        for start, end in (span for rival in rivals for span in _places(rival, piece, shortest=1)):
            if not any(low <= start and end <= high for low, high in spans):
                return False
        rest = "".join(letter for at, letter in enumerate(fold(piece)) if not any(a <= at < b for a, b in spans))
        doubts = _DOUBT.search(rest) or _DOUBT_IN_ENGLISH.search(piece)
        if doubts or len(rest.encode()) > _LONGEST_ADDITION:
            return False
    return True


def _places(name: str, typed: str, shortest: int = 2) -> list[tuple[int, int]]:
    """Where the name stands in the folded text. One character is too little to go by, and so is part of a word."""
    wanted, text = fold(name), fold(typed)
    if wanted == text:
        return [(0, len(text))]
    spans = [match.span() for match in re.finditer(re.escape(wanted), text)] if len(wanted) >= shortest else []
    if not wanted.isascii():
        return spans
    edges = {len(fold(typed[:at])) for word in re.finditer("[A-Za-z]+", typed) for at in word.span()}
    return [span for span in spans if edges.issuperset(span)]
