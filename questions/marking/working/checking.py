"""Give each line of a working its verdict, and say which of the solution's steps it reaches."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import TypedDict

from calc.text import Text
from grading.kinds.written import MAX_STORED
from grading.messages import Unreadable
from grading.reading.lines import clauses_of, labels_in, read_chain
from grading.reading.own_symbols import OwnSymbols
from questions.marking.diagnosis import Diagnosis, DiagnosisJson
from questions.marking.working.blame import Blame, Fault
from questions.marking.working.claims import Claim
from questions.marking.working.known import names_by_symbol
from questions.marking.working.ties import Ties
from questions.variants.variant import Variant

MAX_LINES = 80
_MOST_CLAIMS, _MOST_MEMBERS = 160, 8
_TOO_MANY = Text(f"只檢查前 {MAX_LINES} 行。", f"Only the first {MAX_LINES} lines are checked.")
_TOO_FULL = Text("算式太多，這一行沒有檢查。", "There are too many equations, so this line was not checked.")
_NO_MATHS = Text("沒有可以檢查的算式。", "There is nothing here to check.")
_UNTIED = Text(
    "解答中沒有對應的數值，無法確認；不代表它是錯的。", "Nothing in the solution confirms it. It may still be right."
)
_HOLDS = Text("正確。", "It holds.")
_IS_STEP = Text("正確：{title}。", "It holds: {title}.")
_FOLLOWS = Text("算法沒錯，但用到第 {line} 行的錯誤結果。", "It holds, but rests on the wrong result of line {line}.")


class LineStatus(StrEnum):
    """The worst of a line's claims decides."""

    INCORRECT = "incorrect"
    FOLLOW_THROUGH = "follow_through"
    CORRECT = "correct"
    UNCHECKED = "unchecked"


class LineJson(TypedDict):
    status: str
    step: str | None
    message: str
    diagnosis: DiagnosisJson | None


@dataclass(frozen=True)
class Line:
    status: LineStatus
    message: Text
    step: str | None = None
    diagnosis: Diagnosis | None = None


@dataclass(frozen=True)
class CheckedWorking:
    lines: list[Line]
    reached: frozenset[str]

    def to_json(self, language: str) -> list[LineJson]:
        return [
            {
                "status": line.status.value,
                "step": line.step,
                "message": line.message.pick(language),
                "diagnosis": line.diagnosis.to_json(language) if line.diagnosis else None,
            }
            for line in self.lines
        ]


def check_working(variant: Variant, texts: Sequence[str]) -> CheckedWorking:
    lines = [Line(LineStatus.UNCHECKED, _NO_MATHS if index < MAX_LINES else _TOO_MANY) for index in range(len(texts))]
    clauses: list[tuple[int, str]] = []
    length = 0
    for index, text in enumerate(texts[:MAX_LINES]):
        try:
            own, length = clauses_of(text), length + len(text)
        except Unreadable as unreadable:
            lines[index] = replace(lines[index], message=unreadable.message.text)
            continue
        is_past_room = length > MAX_STORED or len(clauses) + len(own) > _MOST_CLAIMS
        if is_past_room or any(each.count("=") > _MOST_MEMBERS for each in own):
            lines[index] = replace(lines[index], message=_TOO_FULL)
        else:
            clauses += [(index, clause) for clause in own]
    labels = (label for _, clause in clauses for label in labels_in(clause))
    spelling = OwnSymbols({*names_by_symbol(variant.question), *labels})
    ties = Ties(variant, _claims(clauses, spelling, bool(variant.question.spec.symbols)), spelling)
    blame = Blame(ties)
    by_line: dict[int, list[Line]] = {}
    for claim in ties.claims:
        by_line.setdefault(claim.line, []).append(_verdict(claim, ties, blame))
    for index, verdicts in by_line.items():
        lines[index] = min(reversed(verdicts), key=lambda line: (list(LineStatus).index(line.status), not line.step))
    return CheckedWorking(lines, _reached(ties, blame))


def _claims(clauses: Sequence[tuple[int, str]], spelling: OwnSymbols, is_symbolic: bool) -> list[Claim]:
    claims: list[Claim] = []
    for index, clause in clauses:
        if chain := read_chain(clause, spelling, is_symbolic):
            if chain.is_continued and claims:
                chain.members[:0] = claims[-1].chain.members[-1:]
                claims.append(Claim(index, chain, claims[-1].label))
            else:
                claims.append(Claim(index, chain, chain.label))
    return claims


def _verdict(claim: Claim, ties: Ties, blame: Blame) -> Line:
    fault: Fault | None = blame.faults.get(claim)
    if fault:
        return Line(LineStatus.INCORRECT, fault.message, fault.step, fault.diagnosis)
    if cause := blame.spoilt_by.get(claim):
        return Line(LineStatus.FOLLOW_THROUGH, _FOLLOWS.fill(line=cause.line + 1), blame.steps.get(claim))
    if step := ties.step_of(claim):
        return Line(LineStatus.CORRECT, _IS_STEP.fill(title=ties.question.steps[step].title), step)
    if claim in ties.tied or claim in ties.confirmed:
        return Line(LineStatus.CORRECT, _HOLDS)
    return Line(LineStatus.UNCHECKED, _UNTIED)


def _reached(ties: Ties, blame: Blame) -> frozenset[str]:
    """Only the first value claimed for a step counts. One that leads nowhere may be meant for any like it."""
    reached: set[str] = set()
    spent: set[str] = set()
    strays: list[Claim] = []
    for claim in ties.claims:
        if fault := blame.faults.get(claim):
            spent |= {fault.step} if fault.step else set()
        is_sound = not fault and (claim in ties.tied or claim in blame.spoilt_by)
        steps = [blame.steps[claim]] if claim in blame.steps else ties.steps_shown_by(claim)
        for step in steps if is_sound else ():
            rivals = [stray for stray in strays if stray.distance(ties.by_name[step]) < math.inf]
            is_named = ties.name_of(claim) == step
            is_retried = claim.label and any(stray.label == claim.label for stray in strays)
            is_sprayed = len(rivals) > 2 or (rivals and not (is_named or claim.arithmetic))
            if step not in spent and not is_retried and not is_sprayed:
                reached.add(step)
        if claim.value is not None and not is_sound and claim not in ties.confirmed:
            strays += [] if claim in ties.used and not fault else [claim]
    return frozenset(reached)
