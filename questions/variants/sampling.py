"""Sample a variant from a seed: keep the first set of givens that an examiner would set."""

from collections import Counter
from typing import Any

from calc.errors import CalcError, Undefined
from calc.evaluate import Values, value_of
from calc.graph import StepFailed
from calc.text import Text
from grading.sample_points import uniform
from questions.compiling.question import Question
from questions.format.faults import QuestionError
from questions.format.givens import Shown
from questions.variants.objections import Objection, objections_to
from questions.variants.variant import Variant

MAX_TRIES = 3000
_MOST_WORK = 20_000_000
WITH_ORIGINAL = Text("用原題的數值時，{cause}", "with the original numbers, {cause}")
_NO_VARIANT = Text(
    "種子 {seed} 取不出題目：試了 {tries} 次，有 {count} 次{cause}",
    "no variant for seed {seed}: {cause} in {count} of {tries} tries",
)


def original_variant(question: Question) -> Variant:
    givens = {name: given.original for name, given in question.givens.items() if given.original is not None}
    if missing := [name for name in question.givens if name not in givens]:
        raise QuestionError(
            question.source.fault(("givens", missing[0]), Text("沒有原題的數值", "there is no original value"))
        )
    try:
        return Variant(question, givens)
    except StepFailed as failure:
        raise QuestionError(
            question.source.fault(("steps", failure.step), WITH_ORIGINAL.fill(cause=failure.text))
        ) from None


def sample_variant(question: Question, seed: int) -> Variant:
    wanted = None
    if balance := question.spec.balance:
        options = list(question.variables[balance].options or ())
        wanted = options[int(uniform(question.slug, seed) * len(options))]
    objections: Counter[Objection] = Counter()
    # A large question gets fewer tries, so that the worst case is a few seconds.
    tries = min(MAX_TRIES, _MOST_WORK // (question.size * (len(question.graph.steps) + len(question.spec.symbols))))
    for attempt in range(tries):
        outcome = _try_sample(question, seed, attempt, wanted)
        if isinstance(outcome, Variant):
            return outcome
        objections[outcome] += 1
    (place, cause), count = objections.most_common(1)[0]
    raise QuestionError(
        question.source.fault(place, _NO_VARIANT.fill(seed=seed, cause=cause, count=count, tries=tries))
    )


def _try_sample(question: Question, seed: int, attempt: int, wanted: str | None) -> Variant | Objection:
    shown: dict[str, Shown] = {}
    values: dict[str, Any] = {}
    for name, given in question.givens.items():
        try:
            value = given.sample(uniform(question.slug, seed, attempt, name), shown, values)
        except Undefined as undefined:
            return ("givens", name), undefined.text
        except CalcError as error:
            raise QuestionError(question.source.fault(("givens", name), error.text)) from None
        if value is None:
            return ("givens", name), Text("範圍內沒有可取的值", "its range is empty")
        shown[name], values[name] = value, given.to_si(value)
    # What the givens alone rule out is not worth solving.
    if objection := _unmet(question, values, on_steps=False):
        return objection
    try:
        variant = Variant(question, shown, seed)
    except StepFailed as failure:
        return ("steps", failure.step), failure.text
    if wanted and variant.values[question.spec.balance or ""] != wanted:
        return ("balance",), Text(f"結果不是「{wanted}」", f"the outcome is not '{wanted}'")
    return _unmet(question, variant.values, on_steps=True) or next(objections_to(variant), None) or variant


def _unmet(question: Question, values: Values, on_steps: bool) -> Objection | None:
    for requirement in question.requirements:
        if on_steps == (requirement.reads <= question.givens.keys()):
            continue
        try:
            if not value_of(requirement.test, values):
                return requirement.place, Text("這個條件不成立", "this does not hold")
        except Undefined as undefined:
            return requirement.place, undefined.text
    return None


def unmet_requirement(variant: Variant) -> Objection | None:
    return _unmet(variant.question, variant.values, on_steps=False) or _unmet(
        variant.question, variant.values, on_steps=True
    )
