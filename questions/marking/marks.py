"""Mark typed answers against a variant."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypedDict

from calc.text import Text
from grading.kinds.quantity import Quantity
from grading.messages import Message, say
from grading.reading.chinese import fold
from grading.reading.normalise import is_blank
from grading.standalone import BadRequest
from grading.verdict import PartlyRight, Reading, Status, Verdict, judge
from questions.compiling.question import Question
from questions.marking.diagnosis import Diagnosis, DiagnosisJson, diagnose
from questions.marking.follow_through import OwnValue, follows_from, own_values, shortcut_behind
from questions.marking.same_slip import Spoilt
from questions.marking.working.checking import CheckedWorking, check_working
from questions.variants.variant import Variant

# Among a question's answers, the working goes by this name, which no part can have.
WORKING = "_working"
LONGEST_ACCEPTED_TERM = 200

_FOLLOWS = Text(
    "與正確答案不同，但依你自己的 {names} 往下算是對的。",
    "This is not the right answer, but it follows rightly from your own {names}.",
)
_SAME_SLIP = Text(
    "與正確答案不同，但只是受到 {names} 那一個錯誤的影響，不重複扣分。",
    "This is not the right answer, but only through the slip in {names}, which is charged once.",
)
_FROM_ROUNDED = Text("由你自己取捨過位數的 {names} 算出。", "It comes from your own rounded {names}.")
_BY_SHORTCUT = Text(
    "用了近似式 {names}，所以與解答略有出入。", "It takes {names}, and so differs a little from the solution."
)
_UNIT_ASSUMED = Text(
    "{before}沒有寫單位，以 {unit} 計，扣 {share}。",
    "{before} With no unit it is taken as {unit}, less {share}.",
)
_PARTLY_RIGHT = Text("部分正確，得 {share}。", "It is partly right, and earns {share}.")
_FOR_METHOD = Text(
    "計算過程做到了 {steps} 個步驟中的 {reached} 個，得過程分 {share}。",
    "Your working reaches {reached} of its {steps} steps, and earns {share} for method.",
)


@dataclass(frozen=True)
class Policy:
    follow_through_share: float = 0.8
    # None makes a missing unit invalid; a share accepts it in the part's unit, less that share.
    missing_unit_deduction: float | None = None
    part_marks: bool = True  # for selections and drawings
    method_share: float = 0.5  # the most that working earns of a wrong or blank part
    accepted_terms: Mapping[str, Sequence[str]] = field(default_factory=dict)  # by SLUG.PART


class VerdictJson(TypedDict):
    status: str
    read_as: str | None
    code: str
    message: str
    diagnosis: DiagnosisJson | None
    credit: str | None


@dataclass(frozen=True)
class Marked:
    status: Status
    share: float  # of the part's marks
    message: Message
    read_as: Text | None = None
    diagnosis: Diagnosis | None = None
    credit: Text | None = None  # why a wrong or blank part earns something

    def to_json(self, language: str) -> VerdictJson:
        return {
            "status": self.status.value,
            "read_as": self.read_as.pick(language) if self.read_as else None,
            "code": self.message.code,
            "message": self.message.text.pick(language),
            "diagnosis": self.diagnosis.to_json(language) if self.diagnosis else None,
            "credit": self.credit.pick(language) if self.credit else None,
        }


PRACTICE = Policy()


def refuse_unknown(names: Iterable[str], known: Iterable[str], what: str = "part") -> None:
    known = list(known)
    for name in names:
        if name not in known:
            raise BadRequest(f"unknown {what} {name[:40]!r}; there are only {', '.join(known)}")


def names_to_answer(question: Question) -> list[str]:
    return [*question.parts, *[WORKING] * question.is_calculation]


def mark_parts(
    variant: Variant, answers: Mapping[str, str], policy: Policy = PRACTICE, working: CheckedWorking | None = None
) -> dict[str, Marked]:
    """`answers` may hold the text of a WORKING, unless the caller has checked it already."""
    parts = variant.question.parts
    refuse_unknown(answers.keys() - {WORKING}, parts)
    marked = mark_steps(variant, {name: answers.get(name, "") for name in parts}, policy)
    lacking = [name for name in parts if not marked[name].share and variant.question.kinds[name].has_symbol]
    if policy.method_share and lacking and (working or not is_blank(answers.get(WORKING, ""))):
        working = working or check_working(variant, answers[WORKING].split("\n"))
        marked |= {name: _with_method_marks(variant, name, marked[name], working, policy) for name in lacking}
    return {name: marked[name] for name in parts}


def worth_storing(variant: Variant, answers: Mapping[str, str], marked: Mapping[str, Marked]) -> dict[str, Marked]:
    """The verdicts of the parts that were answered, and of those that a working could earn marks for."""
    kinds, has_working = variant.question.kinds, WORKING in answers
    return {name: each for name, each in marked.items() if name in answers or (has_working and kinds[name].has_symbol)}


def _with_method_marks(variant: Variant, part: str, marked: Marked, working: CheckedWorking, policy: Policy) -> Marked:
    """The steps of other parts are paid for there."""
    question = variant.question
    route = [step.name for step in question.graph.route(part, fixed=question.parts.keys() - {part}) if step.unit]
    reached = len(working.reached.intersection(route))
    share = policy.method_share * reached / len(route)
    credit = _FOR_METHOD.fill(steps=len(route), reached=reached, share=f"{share:.0%}")
    return replace(marked, share=share, credit=credit) if reached else marked


def mark_steps(variant: Variant, answers: Mapping[str, str], policy: Policy = PRACTICE) -> dict[str, Marked]:
    """Mark values of any steps, in the order of the solution, each with the earlier ones in view."""
    marker = _Marker(variant, policy)
    return {name: marker.mark(name, answers[name]) for name in variant.question.graph.steps if name in answers}


class _Marker:
    def __init__(self, variant: Variant, policy: Policy) -> None:
        self.variant, self.policy = variant, policy
        self.earlier: dict[str, OwnValue] = {}
        self.spoilt: list[Spoilt] = []

    def mark(self, name: str, text: str) -> Marked:
        variant, policy = self.variant, self.policy
        accepted = policy.accepted_terms.get(f"{variant.question.slug}.{name}", ())
        if accepted and len(text) <= LONGEST_ACCEPTED_TERM and fold(text) in map(fold, accepted):
            return Marked(Status.CORRECT, 1.0, say("correct"), Text.same(text))
        reader = variant.question.kinds[name].reader(assume_unit=policy.missing_unit_deduction is not None)
        verdict = judge(text, reader, variant.key(name))
        if (reading := verdict.reading) is None:
            return Marked(verdict.status, 0.0, verdict.message)
        if verdict.status == Status.CORRECT:
            marked = Marked(verdict.status, 1.0, verdict.message, reading.shown)
        else:
            marked = self._excused(name, reading) or self._charged(name, reading, verdict)
        is_right = marked.status == Status.CORRECT or verdict.message.code == "wrong_sense"
        self.earlier = own_values(variant, name, reading, is_right) | self.earlier
        return _less_missing_unit(marked, verdict, policy)

    def _excused(self, name: str, reading: Reading) -> Marked | None:
        """An answer off the key may still be right, or wrong only through an earlier one."""
        variant, share = self.variant, self.policy.follow_through_share

        def marked(status: Status, code: str, wording: Text, names: Text) -> Marked:
            message = Message(code, wording.fill(names=names))
            return Marked(status, 1.0 if status == Status.CORRECT else share, message, reading.shown)

        if shortcut := shortcut_behind(variant, name, reading):
            names = Text("、".join(shortcut.names), ", ".join(shortcut.names))
            return marked(Status.CORRECT, "shortcut", _BY_SHORTCUT, names)
        if sources := follows_from(variant, name, reading, self.earlier):
            if all(source.is_right for source in sources.values()):
                return marked(Status.CORRECT, "rounded_working", _FROM_ROUNDED, _spoken_names(variant, sources))
            return marked(Status.FOLLOW_THROUGH, "follow_through", _FOLLOWS, _spoken_names(variant, sources))
        if first := next((each for each in self.spoilt if each.also_gives(name, reading, self.earlier)), None):
            return marked(Status.FOLLOW_THROUGH, "follow_through", _SAME_SLIP, _spoken_names(variant, [first.part]))
        return None

    def _charged(self, name: str, reading: Reading, verdict: Verdict) -> Marked:
        variant, key, code = self.variant, self.variant.key(name), verdict.message.code
        if code in ("rounding", "wrong_sense"):
            diagnosis: Diagnosis | None = Diagnosis(code.replace("wrong_sense", "sign"), verdict.message.text)
        else:
            diagnosis = diagnose(variant, name, reading, self.earlier)
            own = own_values(variant, name, reading, False) if variant.question.kinds[name].has_symbol else {}
            self.spoilt.append(Spoilt(variant, name, diagnosis.slips if diagnosis else (), own | self.earlier))
            diagnosis = diagnosis and replace(diagnosis, slips=())  # A verdict is stored, and steps cannot be.
        share = key.credit(reading) if self.policy.part_marks and isinstance(key, PartlyRight) else 0.0
        credit = _PARTLY_RIGHT.fill(share=f"{share:.0%}") if round(share, 6) else None
        return Marked(Status.INCORRECT, round(share, 6), verdict.message, reading.shown, diagnosis, credit)


def _spoken_names(variant: Variant, steps: Iterable[str]) -> Text:
    question = variant.question
    names = [
        Text.same(question.symbols[step])
        if question.kinds[step].has_symbol
        else Text("「{title}」", "“{title}”").fill(title=question.steps[step].title)
        for step in steps
    ]
    return Text("、".join(name.zh for name in names), ", ".join(name.en for name in names))


def _less_missing_unit(marked: Marked, verdict: Verdict, policy: Policy) -> Marked:
    reading, deduction = verdict.reading, policy.missing_unit_deduction
    if not (marked.share and deduction and isinstance(reading, Quantity) and reading.unit_assumed):
        return marked
    text = _UNIT_ASSUMED.fill(before=marked.message.text, unit=reading.unit.shown, share=f"{deduction:.0%}")
    return Marked(marked.status, marked.share * (1 - deduction), Message("unit_assumed", text), marked.read_as)


def score(variant: Variant, marked: Mapping[str, Marked]) -> float:
    question = variant.question
    return round(sum(question.parts[name].marks * part.share for name, part in marked.items()) / question.marks, 6)
