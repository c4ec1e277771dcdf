"""Find the claims of a working that are wrong, and those that are only spoilt by them.

A sound line by another route holds values that the solution lacks. So such a value is blamed only on evidence: its own
arithmetic, a symbol that the question fixed, a slip that gives it, or a wrong result that its mending would mend.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from calc import tree
from calc.dimensions import dimension_of
from calc.errors import CalcError
from calc.numerals import plain_number
from calc.text import Text
from calc.units import PURE
from grading.reading.chinese import fold
from grading.reading.own_symbols import symbol_key
from questions.marking.diagnosis import Diagnosis
from questions.marking.working.claims import Claim, evaluated, in_degrees
from questions.marking.working.known import Known, is_shown
from questions.marking.working.mending import MENDED, Mender
from questions.marking.working.ties import Ties
from questions.marking.working.tracing import Tracer

_ARITHMETIC = Text(
    "計算有誤：{left} 等於 {value}，不是 {right}。", "The arithmetic fails: {left} is {value}, not {right}."
)
_CONVERSION = Text("單位換算有誤：等號兩邊不是同一個量。", "The units do not convert so: the two sides differ.")
_NOT_GIVEN = Text("{symbol} 與題目給的數值不同。", "{symbol} is not the value that the question gives.")
_NOT_STEP = Text("{title}（{symbol}）不對。", "{title} ({symbol}) is not right.")
_NOT_RIGHT = Text("這個數值不對，後面的結果因它而錯。", "This value is not right, and spoils what follows.")
_OR_EARLIER = Text(
    "{before}它用到的第 {lines} 行無法確認，錯誤也可能在那裡。",
    "{before} It rests on line {lines}, which could not be confirmed, so the slip may be there.",
)
_FALSE = Text("這個式子不成立。", "This equation is not true here.")
_OF_CONCEPT = ("authored", "wrong_formula")
# A value with a term or a factor left out may be a piece that is still to be worked on.
_LIKE_A_PIECE = ("intermediate", "missing_term", "missing_factor", "sign", "wrong_given")


class Fault(NamedTuple):
    message: Text
    step: str | None = None
    diagnosis: Diagnosis | None = None


class Blame:
    def __init__(self, ties: Ties) -> None:
        self.ties, self.question, self._mender = ties, ties.question, Mender(ties)
        self.faults: dict[Claim, Fault] = {}
        self.spoilt_by: dict[Claim, Claim] = {}
        self.steps: dict[Claim, str] = {}  # what a spoilt claim would have been
        self._ratios: dict[Claim, float] = {}  # how many times as large a wrong claim should have been
        self._tracer = Tracer(ties, self._mender)
        self._met = {ties.name_of(claim) for claim in ties.claims if self.ties.is_right_by_name(claim)}
        for claim in ties.claims:
            self._inherit(claim)
            self._judge(claim)

    def _judge(self, claim: Claim) -> None:
        if unequal := claim.failed_arithmetic():
            left, right = unequal
            found = plain_number(evaluated(in_degrees(left.node)) or 0, 4) if left.node else ""
            message = _ARITHMETIC.fill(left=left.text[:60], value=found, right=right.text[:30])
            name = self.ties.name_of(claim)
            self._charge(claim, Fault(_CONVERSION if left.unit and right.unit else message, self._step(name)))
        elif claim.chain.is_tentative or claim in self.spoilt_by:
            return
        elif claim.value is None:
            self._judge_formula(claim)
        elif wanted := self._contradicted(claim):
            culprit, meant, ratio = self._tracer.culprit(claim, wanted)
            charged = self._tracer.where_set_up(culprit)
            if charged not in self.faults:
                self._charge(charged, self._fault(culprit, meant), ratio)
            if claim not in self.faults and claim not in self.spoilt_by:
                self.spoilt_by[claim], self.steps[claim] = charged, wanted.name

    def _step(self, name: str | None) -> str | None:
        return name if name in self.question.steps else None

    def _charge(self, claim: Claim, fault: Fault, ratio: float | None = None) -> None:
        self.faults[claim] = fault
        self.spoilt_by.pop(claim, None)
        if ratio or (fault.step and claim.value):
            self._ratios[claim] = ratio or abs(claim.ratio_to(self.ties.by_name[fault.step or ""]))
        for later in self.ties.claims[self.ties.claims.index(claim) + 1 :]:
            self._inherit(later)

    def _inherit(self, claim: Claim) -> None:
        if claim in self.faults or claim in self.spoilt_by or self.ties.is_right_by_name(claim):
            return
        causes = (source if source in self.faults else self.spoilt_by.get(source) for source in claim.sources)
        if not (cause := next(filter(None, causes), None)) or (claim.value is None and claim in self.ties.confirmed):
            return
        value = self._mender.carried_on(cause, self._ratios[cause], claim) if cause in self._ratios else None
        steps = (each for each in self.ties.known if each.role == "step" and value)
        step = next((each.name for each in steps if claim.distance(each, value) <= max(MENDED, each.slack)), None)
        if step and step != self.ties.step_of(claim):
            self.spoilt_by[claim], self.steps[claim] = cause, step
        elif not self.ties.step_of(claim):
            self.spoilt_by[claim] = cause

    def _contradicted(self, claim: Claim) -> Known | None:
        """The known value that the claim is surely meant to be, and is not."""
        ties, name = self.ties, self.ties.name_of(claim)
        if name and self._has_wrong_sign(claim, name):
            return ties.by_name[name]
        if any(each.name == name and each.role != "inner" for each in ties.tied.get(claim, ())):
            return None
        if name and is_shown(self.question, name) and name not in self._met and not self._is_another(claim, name):
            return ties.by_name[name]
        if ties.step_of(claim) or any(each.role == "given" for each in ties.tied.get(claim, ())):
            return None
        parts = (ties.by_name[part] for part in self.question.parts if part in ties.by_name.keys() - self.ties.reached)
        meant = [*self._likely_meant(claim), *(each for each in parts if claim.kind and ties.may_be(claim, each))]
        meant = [each for each in dict.fromkeys(meant) if claim not in ties.confirmed or each.name == name]
        unreached = [
            each for each in ties.by_name.values() if each.role == "step" and each.name not in self.ties.reached
        ]
        is_adrift = claim.kind is not None and claim not in ties.tied and claim not in ties.confirmed
        others = [each for each in unreached if is_adrift and ties.may_be(claim, each)]
        candidates: list[Known] = list(dict.fromkeys([*meant, *others]))
        for known, suspect in product(candidates, self._tracer.suspects(claim)):
            if self._mender.by_a_known_value(suspect, claim, known):
                return known
        if explained := next((known for known in meant if self._is_explained(claim, known)), None):
            return explained
        # With nothing to say which step it is, only an error of concept is particular enough.
        found = ((each, self._tracer.diagnosis(claim, each)) for each in others)
        return next(
            (each for each, slip in found if slip and slip.code in _OF_CONCEPT and slip.step == each.name), None
        )

    def _has_wrong_sign(self, claim: Claim, name: str) -> bool:
        is_signed = name in self.question.parts and self.question.parts[name].spec.positive
        is_reversed = (claim.value or 0) * self.ties.by_name[name].si < 0 and self.ties.is_right_by_name(claim)
        leads_on = any(self.ties.step_of(later) for later in self.ties.claims if claim in later.sources)
        return bool(is_signed) and is_reversed and not claim.chain.has_sense and not leads_on

    def _is_another(self, claim: Claim, name: str) -> bool:
        """Students use the question's letters for things of their own."""
        ties = self.ties
        if name in self.question.parts:
            is_one_letter = len(claim.label or "") == 1
            is_placed = bool(ties.step_of(claim)) or ties.is_sure(claim)
            return (is_placed and is_one_letter and claim in ties.used) or (
                name in self.ties.reached and (is_placed or claim in ties.confirmed)
            )
        is_changed = any(other is not claim and other.label == claim.label for other in ties.claims)
        return claim in ties.tied or claim in ties.confirmed or bool(claim.arithmetic or claim.sources) or is_changed

    def _likely_meant(self, claim: Claim) -> Iterator[Known]:
        """Steps of its kind that the working never reaches, and that its symbol or its words point to."""
        ties, words, label = self.ties, fold(claim.chain.words), claim.label or ""
        for name, known in sorted(ties.by_name.items(), key=lambda each: each[0] != ties.name_of(claim)):
            if known.role == "step" and name not in self.ties.reached and ties.may_be(claim, known):
                title, symbol = fold(self.question.steps[name].title.zh), symbol_key(self.question.symbols[name])
                is_titled = any(len(each) > 1 and (each in title or title in each) for each in (words, fold(label)))
                if is_titled or claim.is_lettered_as(symbol):
                    yield known

    def _is_explained(self, claim: Claim, known: Known) -> bool:
        is_named = self.ties.name_of(claim) == known.name
        is_rough = claim.result is not None and (claim.result.figures or 3) < 3 and not claim.arithmetic
        if (claim in self.ties.tied and claim in self.ties.used and not is_named) or is_rough:
            return False
        diagnosis = self._tracer.diagnosis(claim, known)
        if not diagnosis and claim not in self.ties.tied:
            return self._mender.has_one_wrong_number(claim, abs(claim.ratio_to(known)), only_misread=True)
        if diagnosis and claim in self.ties.tied:
            return is_named and diagnosis.code in _OF_CONCEPT
        is_lettered = claim.is_lettered_as(symbol_key(self.question.symbols[known.name]))
        if (
            diagnosis
            and is_lettered
            and known.name in self.question.parts
            and (claim not in self.ties.used or len(claim.label or "") > 1)
        ):
            return diagnosis.code not in ("intermediate", "missing_term")
        return bool(diagnosis and (diagnosis.code not in _LIKE_A_PIECE or is_named))

    def _fault(self, claim: Claim, known: Known | None) -> Fault:
        if known and known.role == "given" and not claim.arithmetic and self.ties.name_of(claim) == known.name:
            return Fault(_NOT_GIVEN.fill(symbol=claim.label))
        if known is None or known.role != "step":
            return Fault(_NOT_RIGHT)
        symbol = claim.label or self.question.symbols[known.name]
        message = _NOT_STEP.fill(title=self.question.steps[known.name].title, symbol=symbol)
        unsure = {each.line + 1 for each in self._tracer.suspects(claim) if each not in self.ties.tied} - {
            claim.line + 1
        }
        if unsure:
            message = _OR_EARLIER.fill(before=message, lines=", ".join(map(str, sorted(unsure))))
        return Fault(message, known.name, self._tracer.diagnosis(claim, known, is_needed=True))

    def _judge_formula(self, claim: Claim) -> None:
        """An equation in symbols that the question fixed, of the right dimension, and false."""
        ties, name, node = self.ties, self.ties.name_of(claim), claim.chain.members[-1].node
        if not (name and node and name in self.question.parts) or claim in ties.confirmed or ties.step_of(claim):
            return
        known, is_symbolic = ties.symbols.known, bool(self.question.spec.symbols)
        used = {key: known[key] for key in tree.names_in(node) if key in known}
        is_fixed = is_symbolic or all(is_shown(self.question, each.name) for each in used.values())
        if len(used) < len(tree.names_in(node)) or not is_fixed or claim.label in used or name in self.ties.reached:
            return
        with suppress(CalcError):
            kind = dimension_of(node, {key: each.unit or PURE for key, each in used.items()}).kind
            if is_symbolic or kind.physical == self.question.variables[name].unit.kind.physical:
                self._charge(claim, Fault(_FALSE, name))
