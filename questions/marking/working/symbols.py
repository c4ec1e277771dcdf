"""Whether an equation in symbols is true of this variant."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product

from calc import tree
from calc.tree import Node
from calc.units import PURE
from grading.reading.lines import Member
from grading.reading.own_symbols import OwnSymbols
from questions.marking.working.claims import Claim, evaluated, in_degrees, thousands_apart
from questions.marking.working.known import Known, in_millimetres

_SLACK = 0.008
_MOST_GUESSES = 24
Meaning = tuple[float, float, float]  # in SI, in N and mm, and as it was given


def meaning_of_known(known: Known) -> Meaning:
    unit = known.unit or PURE
    return known.si, known.si / in_millimetres(unit.kind), unit.from_si(known.si)


def meaning_of_claim(claim: Claim) -> Meaning:
    unit, value = claim.result.unit if claim.result else None, claim.value or 0.0
    si = value * unit.factor if unit else value
    return si, si / in_millimetres(unit.kind) if unit else value, value


class Symbols:
    def __init__(self, spelling: OwnSymbols, known: Mapping[str, Known], own: Mapping[str, Claim]) -> None:
        self.spelling, self.known, self.own = spelling, known, own

    def _meanings(self, key: str, guess: bool) -> list[Meaning]:
        """The student's own value first. A symbol that nobody defined may be any known one with its letter."""
        found = [meaning_of_claim(self.own[key])] if key in self.own else []
        found += [meaning_of_known(self.known[key])] if key in self.known else []
        if guess and not found:
            letter = key[:1].lower()
            found += [meaning_of_known(each) for other, each in self.known.items() if other[:1].lower() == letter]
            found += [meaning_of_claim(each) for other, each in self.own.items() if other[:1] == key[:1]]
            found += [(9.81, 9810.0, 9.81)] * (key == "g")
        distinct: list[Meaning] = []
        for each in found:
            distinct += [] if any(math.isclose(each[0], other[0], rel_tol=1e-3) for other in distinct) else [each]
        return distinct

    def _assignments(self, nodes: Sequence[Node], guess: bool) -> Iterator[tuple[int, dict[str, float]]]:
        keys = list(dict.fromkeys(name for node in nodes for name in tree.names_in(node)))
        for meanings in islice(product(*(self._meanings(key, guess) for key in keys)), _MOST_GUESSES):
            for system in range(3):
                yield system, {key: meaning[system] for key, meaning in zip(keys, meanings, strict=True)}

    def value_in_si(self, node: Node) -> float | None:
        first = next(self._assignments([node], guess=False), None)
        return evaluated(node, first[1]) if first else None

    def are_equal(self, left: Member, right: Member, may_guess: bool) -> bool:
        """In some consistent units, under some usual reading."""
        readings = [list(dict.fromkeys(member.readings(self.spelling)))[:3] for member in (left, right)]
        size = right.unit.factor if right.unit else 1
        for guess, (one, other) in product((False, True)[: 1 + may_guess], product(*readings)):
            for system, values in self._assignments([one, other], guess):
                sides = (in_degrees(one), in_degrees(other)) if system == 2 else (one, other)
                if _balance(*sides, values, size):
                    return True
        return False


def _balance(left: Node, right: Node, values: Mapping[str, float], size: float) -> bool:
    one, other = evaluated(left, values), evaluated(right, values)
    if one is None or other is None:
        return False
    if not other and left.op == "sum":
        return abs(one) <= _SLACK * max(abs(evaluated(term, values) or 0) for term in left.args)
    return any(thousands_apart(abs(one), abs(other) * each, _SLACK) for each in (1, size))
