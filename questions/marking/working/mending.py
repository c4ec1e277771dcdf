"""Rework a student's own arithmetic with one thing changed, to see which change would have made it right."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress

from calc import tree
from calc.tree import Node
from questions.marking.working.claims import Claim, evaluated, numbers_in, thousands_apart
from questions.marking.working.known import Known
from questions.marking.working.symbols import meaning_of_claim
from questions.marking.working.ties import Ties, is_copy_of

MENDED = 0.008
_MOST_REWORKINGS = 1500  # so that no working is slow to mark
_MOST_NUMBERS, _ROUNDS, _SAME = 10, 8, 0.003


class Mender:
    def __init__(self, ties: Ties) -> None:
        self.ties, self._left = ties, _MOST_REWORKINGS

    def carried_on(self, start: Claim, ratio: float, end: Claim) -> float | None:
        """The result of `end` by the student's own arithmetic, had that of `start` been so many times as large."""
        claims, ratios = self.ties.claims, {start: ratio}
        for claim in claims[claims.index(start) + 1 : claims.index(end) + 1]:
            if self._left <= 0 or not any(source in ratios for source in claim.sources):
                continue
            self._left -= 1
            if claim.restated or not claim.value:
                ratios[claim] = ratios[claim.restated] if claim.restated else 1.0
                continue
            if claim.by_symbols and not claim.equation:
                if (before := self._in_symbols(claim, {})) and (after := self._in_symbols(claim, ratios)):
                    ratios[claim] = after / before
                continue
            worked = claim.equation or claim  # A result that solves an equation takes its numbers from there.
            mended = {
                number: tree.number(repr(float(number.text) * ratios[source]))
                for source in worked.sources
                for number in (_copies(worked, source) if source in ratios else ())
            }
            before, after = claim.as_worked, claim.worked_again(mended, ratio if worked is start else 1)
            if before and after:
                ratios[claim] = after / before
        return (end.value or 0) * ratios[end] if end in ratios else None

    def _in_symbols(self, claim: Claim, ratios: Mapping[Claim, float]) -> float | None:
        """A symbol that nobody defined is taken for a factor, which a ratio of results does not need."""
        node = next(each.node for each in reversed(claim.chain.members) if each.node and not each.is_numeric)
        known = self.ties.symbols.known
        values = {name: known[name].si if name in known else 1.0 for name in tree.names_in(node)}
        values |= {name: meaning_of_claim(each)[0] * ratios.get(each, 1) for name, each in claim.by_symbols.items()}
        return evaluated(node, values)

    def mends(self, start: Claim, ratio: float, end: Claim, wanted: Known) -> bool:
        value = self.carried_on(start, ratio, end)
        return value is not None and end.distance(wanted, value) <= max(MENDED, wanted.slack)

    def by_a_known_value(self, suspect: Claim, end: Claim, wanted: Known) -> Known | None:
        """The value of the solution that would mend `end`, in the suspect's place."""
        found = ((known, ratio) for known, ratio in self._known_for(suspect) if self.mends(suspect, ratio, end, wanted))
        for known, ratio in found:
            # A factor of 2 may as well have been lost in `end`, unless the suspect's symbol says what it is.
            is_double = any(math.isclose(ratio, each, rel_tol=MENDED) for each in (2, 0.5))
            is_a_sign = math.isclose(ratio, -1, rel_tol=MENDED) and known.role == "step"
            is_placed = self.ties.step_of(suspect) or (known.role == "inner" and suspect in self.ties.tied)
            if is_a_sign or self._is_called(suspect, known) or not (is_double or is_placed):
                return known
        return None

    def _is_called(self, suspect: Claim, known: Known) -> bool:
        letter, own = suspect.letter, self.ties.question.symbols[known.name][0]
        if known.letters:
            return letter in known.letters
        is_a_radius = letter in "rR" and own in "dD"
        return known.role != "inner" and (
            is_a_radius or (letter.lower() == own.lower() and not self.ties.step_of(suspect))
        )

    def _known_for(self, suspect: Claim) -> Iterator[tuple[Known, float]]:
        ties, letter = self.ties, (suspect.label or " ")[0].lower()
        for known in ties.known if suspect.value and not suspect.chain.is_tentative else ():
            is_a_step = bool(ties.step_of(suspect))
            if (
                not known.si
                or not ties.may_be(suspect, known)
                or (known.role == "inner" and is_a_step and not known.letters)
            ):
                continue
            if ties.is_section_property(suspect) and known.role != "step":
                continue
            ratio, own_letter = suspect.ratio_to(known), ties.question.symbols[known.name][0].lower()
            # The value of one step may stand in for another's only under that one's letter.
            sizes = [abs(ratio), ratio] if letter == own_letter or known.letters or not is_a_step else []
            halved = [ratio / 2] if (letter, own_letter) == ("r", "d") and known.role != "inner" else []
            yield from ((known, each) for each in dict.fromkeys(sizes + halved) if abs(each - 1) > MENDED and each)

    def ratio_needed(self, suspect: Claim, end: Claim, wanted: Known) -> float | None:
        target = (end.value or 0) * abs(end.ratio_to(wanted))
        return _solved(lambda ratio: self.carried_on(suspect, ratio, end), target)

    def has_one_wrong_number(
        self, claim: Claim, ratio: float, besides: Claim | None = None, only_misread: bool = False
    ) -> bool:
        """Whether one number of its arithmetic, mended in a likely way, makes its result so many times as large."""
        worked, before = claim.equation or claim, claim.as_worked
        for number in _typed_numbers(worked)[:_MOST_NUMBERS] if before else ():
            typed = float(number.text)
            if not typed or (besides and is_copy_of(number, besides)) or self._left <= 0:
                continue
            self._left -= _ROUNDS

            def result(times: float, number: Node = number, typed: float = typed) -> float | None:
                return claim.worked_again({number: tree.number(repr(typed * times))})

            wanted = (before or 0) * ratio
            simple = () if only_misread else (2, 0.5, -1, 1 / typed, 1 / typed**2)
            if any(math.isclose(result(times) or 0, wanted, rel_tol=_SAME) for times in simple):
                return True
            if only_misread and (
                typed < 10 or self._is_known(typed) or any(is_copy_of(number, each) for each in worked.sources)
            ):
                continue
            if (times := _solved(result, wanted)) and abs(times - 1) > MENDED and self._is_known(typed * times):
                return True
        return False

    def _is_known(self, number: float) -> bool:
        sizes = (size for each in self.ties.known if each.unit for size in (each.si, each.unit.from_si(each.si)))
        return any(thousands_apart(abs(number), abs(size), _SAME) for size in sizes)


def _typed_numbers(claim: Claim) -> list[Node]:
    members = (each for each in claim.chain.members if each.node and (each is not claim.result or not each.figures))
    return list(dict.fromkeys(number for member in members if member.node for number in numbers_in(member.node)))


def _copies(claim: Claim, source: Claim) -> list[Node]:
    """In 440/0.44, only the number in the source's own unit is its result."""
    copies = [number for number in _typed_numbers(claim) if is_copy_of(number, source)]
    return [each for each in copies if math.isclose(float(each.text), abs(source.value or 0), rel_tol=0.01)] or copies


def _solved(result: Callable[[float], float | None], target: float) -> float | None:
    """The factor at which the result is the target. By the secant method, on logarithms while the signs allow."""
    before, tried, found_before = 1.0, 1.1, result(1.0)
    with suppress(ArithmeticError, ValueError):
        for _ in range(_ROUNDS):
            if (found := result(tried)) is None or found_before is None:
                return None
            if math.isclose(found, target, rel_tol=1e-4):
                return tried
            if min(found / target, found_before / target, tried / before) > 0:
                step = tried * (target / found) ** (math.log(tried / before) / math.log(found / found_before))
            else:
                step = tried - (found - target) * (tried - before) / (found - found_before)
            before, found_before, tried = tried, found, step
    return None
