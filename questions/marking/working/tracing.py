"""Trace a wrong result back to the claim in which the slip was made."""

from contextlib import suppress
from itertools import product

from calc import tree
from calc.errors import Undefined
from calc.graph import run
from calc.units import PURE
from grading.kinds.quantity import Quantity
from questions.marking.diagnosis import Diagnosis, diagnose
from questions.marking.follow_through import OwnValue
from questions.marking.working.claims import Claim, thousands_apart
from questions.marking.working.known import Known
from questions.marking.working.mending import MENDED, Mender
from questions.marking.working.ties import Ties

_MOST_DIAGNOSES, _MOST_SUSPECTS = 10, 8


class Tracer:
    def __init__(self, ties: Ties, mender: Mender) -> None:
        self.ties, self.question, self._mender = ties, ties.question, mender
        self._diagnoses: dict[tuple[Claim, str], Diagnosis | None] = {}

    def suspects(self, claim: Claim) -> list[Claim]:
        """What it rests on and is not known to be right: the least confirmed first, then the earliest."""
        ties, found, pending = self.ties, set[Claim](), [claim]
        while pending:
            for source in pending.pop().sources:
                if source not in found and not self.ties.is_right_by_name(source):
                    found.add(source)
                    pending.append(source)
        ordered = [each for each in ties.claims if each in found and each.value and not each.restated]
        ordered = [each for each in ordered if not ties.is_sure(each)]
        return sorted(ordered, key=lambda each: bool(ties.step_of(each)))[:_MOST_SUSPECTS]

    def culprit(self, claim: Claim, wanted: Known) -> tuple[Claim, Known | None, float]:
        """The claim in which the slip was made, what it should have been, and how many times as large that is."""
        while claim.restated:
            claim = claim.restated
        suspects, mender = self.suspects(claim), self._mender
        for suspect in suspects:
            if known := mender.by_a_known_value(suspect, claim, wanted):
                return suspect, known, mender.ratio_needed(suspect, claim, wanted) or suspect.ratio_to(known)
        if found := self._showing_the_slip(claim, wanted):
            return *found, abs(found[0].ratio_to(found[1]))
        own_ratio = abs(claim.ratio_to(wanted))
        ratios = {each: ratio for each in suspects if (ratio := mender.ratio_needed(each, claim, wanted))}
        twice = [each for each, ratio in ratios.items() if self._mends_another(each, ratio, claim)]
        for suspect, ratio in reversed(ratios.items()):
            if suspect in self.ties.confirmed or self.ties.step_of(suspect):
                continue
            is_its_slip = suspect not in self.ties.tied and mender.has_one_wrong_number(suspect, ratio)
            is_the_only = is_its_slip and not mender.has_one_wrong_number(claim, own_ratio, besides=suspect)
            if is_the_only or (twice[:1] == [suspect] and all(suspect in self.suspects(each) for each in twice[1:])):
                return suspect, None, ratio
        return claim, wanted, own_ratio

    def _showing_the_slip(self, claim: Claim, wanted: Known) -> tuple[Claim, Known] | None:
        """Where a slip in an earlier step explains the claim, the line that has that step's wrong value."""
        ties, diagnosis = self.ties, self.diagnosis(claim, wanted, is_needed=True) if wanted.role == "step" else None
        for slip in diagnosis.slips if diagnosis else ():
            with suppress(Undefined):
                route = self.question.graph.route(wanted.name)[:-1]
                slipped = run([slip.get(step.name, step) for step in route], ties.variant.values)
                for earlier, step in product(ties.claims[: ties.claims.index(claim)], route):
                    known, symbol = ties.by_name.get(step.name), self.question.symbols[step.name]
                    if not known or not earlier.value or earlier.is_near(known) or self.ties.is_right_by_name(earlier):
                        continue
                    is_meant = earlier.is_lettered_as(symbol) or earlier not in ties.tied
                    if (
                        is_meant
                        and not ties.is_sure(earlier)
                        and earlier.is_near(known._replace(si=slipped[step.name]))
                    ):
                        return earlier, known
        return None

    def _mends_another(self, suspect: Claim, ratio: float, claim: Claim) -> bool:
        """Whether the same change also gives a step in a claim that does not rest on this one."""
        unreached = [each for each in self.ties.known if each.role == "step" and each.name not in self.ties.reached]
        behind_claim = self.suspects(claim)
        for other in self.ties.claims[self.ties.claims.index(suspect) + 1 :]:
            rests_on = self.suspects(other)
            if other is claim or other.restated or claim in rests_on or suspect not in rests_on:
                continue
            value = None if other in behind_claim else self._mender.carried_on(suspect, ratio, other)
            if value and any(other.distance(each, value) <= MENDED / 2 for each in unreached):
                return True
        return False

    def where_set_up(self, claim: Claim) -> Claim:
        """A result that rightly solves the line before it is not where the slip was made."""
        equation, solved = claim.equation, claim.as_worked
        if not equation or equation.line == claim.line or equation in self.ties.confirmed:
            return claim
        if solved is None:
            names = {name for each in equation.chain.members if each.node for name in tree.names_in(each.node)}
            doubtful = (
                each for each in self.ties.claims if each.value and each not in self.ties.tied and each is not claim
            )
            return claim if any(each.label in names for each in doubtful) else equation
        return equation if thousands_apart(abs(solved), abs(claim.value or 0), 0.01) else claim

    def diagnosis(self, claim: Claim, known: Known, is_needed: bool = False) -> Diagnosis | None:
        is_spent = len(self._diagnoses) >= _MOST_DIAGNOSES + 3 * is_needed
        if (
            (claim, known.name) not in self._diagnoses
            and not is_spent
            and claim.result
            and not self.question.spec.symbols
        ):
            sign = -1 if (claim.value or 0) * known.si < 0 and known.name not in self.question.parts else 1
            reading = Quantity(sign * (claim.value or 0), claim.result.unit or known.unit or PURE, claim.result.figures)
            earlier = {name: OwnValue([self.ties.by_name[name].si], True) for name in self.ties.reached - {known.name}}
            found = diagnose(self.ties.variant, known.name, reading, earlier)
            self._diagnoses[claim, known.name] = found
        return self._diagnoses.get((claim, known.name))
