"""Answers that fill in one or more technical terms, in any order."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from calc.text import Text
from grading.messages import Message, Unreadable, say
from grading.reading.chinese import fold
from grading.reading.normalise import normalise

_SEPARATOR = re.compile(r"[,;/+&]|以及|或是|或者|[或與与及跟]|(?<![飽饱總总])和|\b(?i:and|or)\b")
_LEAD_IN = re.compile(r"^(?:答案?[:是為为]?|[是為为]|(?i:an?|the)\s)\s*")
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
        plain = "".join(character for character in normalise(text) if character.isprintable())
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

    def fault(self, reading: Terms) -> Message | None:
        typed = [_spellings(term) for term in reading.terms]
        found = all(any(each <= set(map(fold, names)) for each in typed) for names in self.synonyms)
        return None if found else say("wrong_term")


def _spellings(term: str) -> set[str]:
    """In 壓潰 (crushing) both must name the term, or a gloss would be a second guess."""
    return {fold(piece) for piece in (_GLOSS.sub("", term), *_GLOSS.findall(term)) if fold(piece)} or {fold(term)}
