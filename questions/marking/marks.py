"""Mark typed answers against a variant."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TypedDict

from calc.notation import plain_name
from calc.text import Text
from grading.kinds.quantity import Quantity
from grading.messages import Message
from grading.standalone import BadRequest
from grading.verdict import Status, Verdict, judge
from questions.marking.diagnosis import Diagnosis, DiagnosisJson, diagnose
from questions.marking.follow_through import OwnValue, follows_from, own_values
from questions.variants.variant import Variant

_FOLLOWS = Text(
    "與正確答案不同，但依你自己的 {names} 往下算是對的。",
    "This is not the right answer, but it follows rightly from your own {names}.",
)
_UNIT_ASSUMED = Text(
    "{before}沒有寫單位，以 {unit} 計，扣 {share}。",
    "{before} With no unit it is taken as {unit}, less {share}.",
)


@dataclass(frozen=True)
class Policy:
    follow_through_share: float = 0.8
    # None makes a missing unit invalid; a share accepts it in the part's unit, less that share.
    missing_unit_deduction: float | None = None


class VerdictJson(TypedDict):
    status: str
    read_as: str | None
    code: str
    message: str
    diagnosis: DiagnosisJson | None


@dataclass(frozen=True)
class Marked:
    status: Status
    share: float  # of the part's marks
    message: Message
    read_as: Text | None = None
    diagnosis: Diagnosis | None = None

    def to_json(self, language: str) -> VerdictJson:
        return {
            "status": self.status.value,
            "read_as": self.read_as.pick(language) if self.read_as else None,
            "code": self.message.code,
            "message": self.message.text.pick(language),
            "diagnosis": self.diagnosis.to_json(language) if self.diagnosis else None,
        }


PRACTICE = Policy()


def refuse_unknown(names: Iterable[str], known: Iterable[str], what: str = "part") -> None:
    known = list(known)
    for name in names:
        if name not in known:
            raise BadRequest(f"unknown {what} {name[:40]!r}; there are only {', '.join(known)}")


def mark_parts(variant: Variant, answers: Mapping[str, str], policy: Policy = PRACTICE) -> dict[str, Marked]:
    parts = variant.question.parts
    refuse_unknown(answers, parts)
    marked = mark_steps(variant, {name: answers.get(name, "") for name in parts}, policy)
    return {name: marked[name] for name in parts}


def mark_steps(variant: Variant, answers: Mapping[str, str], policy: Policy = PRACTICE) -> dict[str, Marked]:
    """Mark values of any steps, in the order of the solution, each with the earlier ones in view."""
    question = variant.question
    earlier: dict[str, OwnValue] = {}
    marked = {}
    for name in (step for step in question.graph.steps if step in answers):
        reader = question.kinds[name].reader(assume_unit=policy.missing_unit_deduction is not None)
        verdict = judge(answers[name], reader, variant.key(name))
        marked[name] = _less_missing_unit(_assess(variant, name, verdict, earlier, policy), verdict, policy)
        if verdict.reading:
            earlier = own_values(variant, name, verdict.reading, verdict.status == Status.CORRECT) | earlier
    return marked


def _assess(variant: Variant, name: str, verdict: Verdict, earlier: Mapping[str, OwnValue], policy: Policy) -> Marked:
    reading = verdict.reading
    if reading is None:
        return Marked(verdict.status, 0.0, verdict.message)
    if verdict.status == Status.CORRECT:
        return Marked(verdict.status, 1.0, verdict.message, reading.shown)
    if sources := follows_from(variant, name, reading, earlier):
        names = [_spoken_name(variant, source) for source in sources]
        listed = Text("、".join(n.zh for n in names), ", ".join(n.en for n in names))
        message = Message("follow_through", _FOLLOWS.fill(names=listed))
        return Marked(Status.FOLLOW_THROUGH, policy.follow_through_share, message, reading.shown)
    if verdict.message.code == "rounding":
        diagnosis: Diagnosis | None = Diagnosis("rounding", verdict.message.text)
    else:
        diagnosis = diagnose(variant, name, reading, earlier)
    return Marked(Status.INCORRECT, 0.0, verdict.message, reading.shown, diagnosis)


def _spoken_name(variant: Variant, step: str) -> Text:
    if not variant.question.kinds[step].has_symbol:
        return Text("「{title}」", "“{title}”").fill(title=variant.question.steps[step].title)
    return Text(plain_name(step), plain_name(step))


def _less_missing_unit(marked: Marked, verdict: Verdict, policy: Policy) -> Marked:
    reading, deduction = verdict.reading, policy.missing_unit_deduction
    if not (marked.share and deduction and isinstance(reading, Quantity) and reading.unit_assumed):
        return marked
    text = _UNIT_ASSUMED.fill(before=marked.message.text, unit=reading.unit.shown, share=f"{deduction:.0%}")
    return Marked(marked.status, marked.share * (1 - deduction), Message("unit_assumed", text), marked.read_as)


def score(variant: Variant, marked: Mapping[str, Marked]) -> float:
    question = variant.question
    return round(sum(question.parts[name].marks * part.share for name, part in marked.items()) / question.marks, 6)
