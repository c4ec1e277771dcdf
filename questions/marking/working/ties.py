"""Tie the claims of a working to the solution's values, and to each other."""

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import pairwise

from calc import tree
from calc.errors import CalcError
from calc.tree import Node
from grading.reading.lines import Member
from grading.reading.own_symbols import OwnSymbols
from questions.marking.working.claims import Claim, numbers_in, thousands_apart
from questions.marking.working.known import Known, is_shown, known_values, names_by_symbol
from questions.marking.working.symbols import Symbols, meaning_of_claim
from questions.variants.variant import Variant

_COPIED = 0.0051  # a result that is carried on to three figures


def is_copy_of(number: Node, claim: Claim) -> bool:
    """Whether a number in later arithmetic is this claim's result."""
    value, size = abs(claim.value or 0), claim.result.unit.factor if claim.result and claim.result.unit else 1
    digits = number.text.partition("e")[0].replace(".", "").strip("0")
    if len(digits) < 3:  # 32 and 2 are everywhere.
        return (float(number.text) == value and value > 4) or (
            len(digits) == 2 and thousands_apart(float(number.text), value, 1e-9)
        )
    slack = min(_COPIED, 0.51 / float(digits) + claim.roughness)
    return any(thousands_apart(float(number.text), value * each, slack) for each in (1, size))


def _is_misnamed(claim: Claim, known: Known) -> bool:
    """πd⁴/64 is a fine I, and a wrong J."""
    return bool(known.letters) and claim.letter in ("I", "J") and claim.letter != known.letters


def _is_restated(earlier: Claim, claim: Claim) -> bool:
    is_alike = None in (earlier.kind, claim.kind) or earlier.kind == claim.kind
    is_worked = earlier.arithmetic is not None or earlier.equation is not None
    sizes = (meaning_of_claim(earlier)[0], meaning_of_claim(claim)[0])
    return is_alike and is_worked and math.isclose(*sizes, rel_tol=0.002 + claim.roughness)


class Ties:
    def __init__(self, variant: Variant, claims: Sequence[Claim], spelling: OwnSymbols) -> None:
        self.variant, self.question, self.claims = variant, variant.question, claims
        self.known = known_values(variant)
        self.by_name = {each.name: each for each in reversed(self.known) if each.role != "inner"}
        self._names = names_by_symbol(self.question)
        by_symbol = {key: self.by_name[name] for key, name in self._names.items()}
        self.symbols = Symbols(spelling, by_symbol, {})
        self.tied: dict[Claim, list[Known]] = {}
        self._link()
        for claim in claims:
            if near := self._near(claim):
                self.tied[claim] = near
        self.reached = {step for claim in claims for step in self.steps_shown_by(claim)}
        self.used = {source for claim in claims for source in claim.sources}

    def name_of(self, claim: Claim, by_first_label: bool = False) -> str | None:
        """The given or step whose symbol the claim uses, if it measures the same."""
        for label in [claim.label, *claim.chain.other_labels * (not by_first_label)]:
            if (name := self._names.get(label or "")) and self.may_be(claim, self.by_name[name]):
                return name
        return None

    def may_be(self, claim: Claim, known: Known) -> bool:
        if claim.kind is None:
            return (
                claim.value is None
                or known.unit is None
                or known.unit.may_be_omitted
                or bool(claim.arithmetic)
                or claim.is_near(known)
            )
        return known.kind is not None and claim.kind == known.kind.physical

    def step_of(self, claim: Claim) -> str | None:
        return next((each.name for each in self.tied.get(claim, ()) if each.role == "step"), None)

    def is_right_by_name(self, claim: Claim) -> bool:
        name = self.name_of(claim, by_first_label=True)
        return any(each.name == name and each.role != "inner" for each in self.tied.get(claim, ()))

    def is_sure(self, claim: Claim) -> bool:
        """It is a value of the solution, and leads on to a step."""
        return claim in self.tied and claim in self.confirmed

    def is_section_property(self, claim: Claim) -> bool:
        return any(each.letters and claim.letter in each.letters for each in self.tied.get(claim, ()))

    def steps_shown_by(self, claim: Claim) -> list[str]:
        """To copy a given is no step, though a step may have its value."""
        near = self.tied.get(claim, [])
        is_copied = not claim.arithmetic and any(each.role == "given" for each in near)
        return [
            each.name for each in near if each.role == "step" and (not is_copied or self.name_of(claim) == each.name)
        ]

    def _link(self) -> None:
        for index, claim in enumerate(self.claims):
            earlier = self.claims[:index]
            if claim.value is not None and not claim.arithmetic:
                claim.equation = next(
                    (each for each in reversed(earlier[-2:]) if self._is_solved_by(each, claim)), None
                )
            nodes = [member.node for member in claim.chain.members if member.node and member is not claim.result]
            numbers = dict.fromkeys(number for node in nodes for number in numbers_in(node))
            is_by_name = not claim.arithmetic and (claim.value is not None or self.question.spec.symbols)
            names = {name for node in nodes for name in tree.names_in(node)} if is_by_name else set()
            valued = [each for each in reversed(earlier) if each.value]
            found = [next((each for each in valued if is_copy_of(number, each)), None) for number in numbers]
            claim.by_symbols = {each.label: each for each in earlier if each.label and each.label in names}
            found += claim.by_symbols.values()
            if claim.chain.is_tentative and not nodes and claim.value:  # 取 35 mm rounds what came before.
                found += [
                    each
                    for each in valued[:3]
                    if each.kind == claim.kind and 0.6 < (each.value or 0) / claim.value < 1.1
                ]
            if claim.value and not nodes and not claim.equation:
                claim.restated = next((each for each in valued if _is_restated(each, claim)), None)
            claim.sources = list(dict.fromkeys(filter(None, [*found, claim.equation, claim.restated])))

    @staticmethod
    def _is_solved_by(equation: Claim, claim: Claim) -> bool:
        if equation.label and equation.value is not None:
            return False
        names = {name for member in equation.chain.members if member.node for name in tree.names_in(member.node)}
        return claim.label is not None and claim.label in {equation.label, *names}

    def _near(self, claim: Claim) -> list[Known]:
        if claim.value is not None and not (self.question.spec.symbols and claim.label is None):
            near = [each for each in self.known if claim.is_near(each) and not _is_misnamed(claim, each)]
            # Bare numbers can be read in several units, and so are often near something by chance.
            near = [each for each in near if each.role != "inner" or claim.distance(each) <= 0.003 + claim.roughness]
        elif claim.label and self.question.spec.symbols and (value := self.formula_value(claim)) is not None:
            near = [each for each in self.known if math.isclose(abs(value), abs(each.si), rel_tol=0.006)]
        else:
            return []
        name, letter = self.name_of(claim), (claim.label or " ")[0]
        return sorted(
            near,
            key=lambda each: (
                each.role == "inner",
                each.name != name,
                each.role != "step" and bool(claim.arithmetic),
                each.role != "given" and not claim.arithmetic,
                self.question.symbols[each.name][0] != letter,
            ),
        )

    def formula_value(self, claim: Claim) -> float | None:
        """In a question without numbers. Later claims may build on it."""
        node = claim.chain.members[-1].node
        value = self.symbols.value_in_si(node) if node and claim.value is None else None
        if value is not None and claim.label and claim.label not in self.symbols.known:
            self.symbols.known = {**self.symbols.known, claim.label: Known(claim.label, "inner", value, None, None, 0)}
        return value

    @cached_property
    def confirmed(self) -> set[Claim]:
        """Claims off the solution's route that are true equations, or that lead to one of its steps."""
        found: set[Claim] = set()
        for claim in reversed(self.claims):
            if self.step_of(claim) or claim in found:
                found.update(claim.sources)
        # Only values that stand may confirm an equation, or a wrong one would confirm itself.
        standing = (each for each in reversed(self.claims) if each in found or each in self.tied)
        self.symbols.own = {each.label: each for each in standing if each.label and each.value is not None}
        return found | {each for each in self.claims if each not in self.tied and self._is_true_equation(each)}

    def _is_true_equation(self, claim: Claim) -> bool:
        members = [member for member in claim.chain.members if member.node]
        if claim.value is not None and claim.label:
            return False  # A formula that is worked out rightly may still be the wrong one.
        members[:0] = [Member(claim.label, tree.name(claim.label))] if claim.label else []
        pairs = [(left, right) for left, right in pairwise(members) if not (left.is_numeric and right.is_numeric)]
        name = self.name_of(claim)
        is_fixed = bool(name and is_shown(self.question, name))
        if claim.label and not is_fixed and len(members) == 2 and self._gives_a_step(members[1]):
            return True
        with suppress(CalcError):
            return bool(pairs) and all(self.symbols.are_equal(*pair, may_guess=claim.value is None) for pair in pairs)
        return False

    def _gives_a_step(self, formula: Member) -> bool:
        """For a formula whose own symbol the question does not fix."""
        value = self.symbols.value_in_si(formula.node) if formula.node and formula.node.op != "name" else None
        steps = (each for each in self.known if each.role == "step" and not is_shown(self.question, each.name))
        return value is not None and any(math.isclose(abs(value), abs(each.si), rel_tol=0.002) for each in steps)
