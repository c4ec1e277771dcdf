"""Draw a variant from a seed: keep the first draw that an examiner would set."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

from calc.errors import CalcError, Undefined
from calc.evaluate import Values, value_of
from calc.graph import StepFailed, run
from grading.sample_points import uniform
from questions.compiling.question import Mistake, Question
from questions.format.givens import Shown
from questions.format.source import Place, QuestionError
from questions.variants.variant import DECIMAL_ALLOWANCE, Variant

MAX_DRAWS = 3000
_MOST_WORK = 20_000_000
WIDEST_BAND = 0.05
Objection = tuple[Place, str]


def original_variant(question: Question) -> Variant:
    givens = {name: given.original for name, given in question.givens.items() if given.original is not None}
    if missing := [name for name in question.givens if name not in givens]:
        raise QuestionError(question.source.fault(("givens", missing[0]), "there is no original value"))
    try:
        return Variant(question, givens)
    except StepFailed as failure:
        raise QuestionError(
            question.source.fault(("steps", failure.step), f"with the original numbers, {failure}")
        ) from None


def sample_variant(question: Question, seed: int) -> Variant:
    wanted = None
    if balance := question.spec.balance:
        options = list(question.variables[balance].options or ())
        wanted = options[int(uniform(question.slug, seed) * len(options))]
    objections: Counter[Objection] = Counter()
    # A large question gets fewer draws, so that the worst case is a few seconds.
    draws = min(MAX_DRAWS, _MOST_WORK // (question.size * (len(question.graph.steps) + len(question.spec.symbols))))
    for attempt in range(draws):
        outcome = _try_sample(question, seed, attempt, wanted)
        if isinstance(outcome, Variant):
            return outcome
        objections[outcome] += 1
    (place, cause), count = objections.most_common(1)[0]
    raise QuestionError(
        question.source.fault(place, f"no variant for seed {seed}: {cause} in {count} of {draws} draws")
    )


def _try_sample(question: Question, seed: int, attempt: int, wanted: str | None) -> Variant | Objection:
    shown: dict[str, Shown] = {}
    values: dict[str, Any] = {}
    for name, given in question.givens.items():
        try:
            value = given.draw(uniform(question.slug, seed, attempt, name), shown, values)
        except Undefined as undefined:
            return ("givens", name), str(undefined)
        except CalcError as error:
            raise QuestionError(question.source.fault(("givens", name), str(error))) from None
        if value is None:
            return ("givens", name), "its range is empty"
        shown[name], values[name] = value, given.to_si(value)
    # What the givens alone rule out is not worth solving.
    if objection := _unmet(question, values, on_steps=False):
        return objection
    try:
        variant = Variant(question, shown, seed)
    except StepFailed as failure:
        return ("steps", failure.step), str(failure)
    if wanted and variant.values[question.spec.balance or ""] != wanted:
        return ("balance",), f"the outcome is not '{wanted}'"
    return _unmet(question, variant.values, on_steps=True) or next(unfair_parts(variant), None) or variant


def _unmet(question: Question, values: Values, on_steps: bool) -> Objection | None:
    for requirement in question.requirements:
        if on_steps == (requirement.reads <= question.givens.keys()):
            continue
        try:
            if not value_of(requirement.test, values):
                return requirement.place, "this does not hold"
        except Undefined as undefined:
            return requirement.place, str(undefined)
    return None


def unmet_requirement(variant: Variant) -> Objection | None:
    return _unmet(variant.question, variant.values, on_steps=False) or _unmet(
        variant.question, variant.values, on_steps=True
    )


def unfair_parts(variant: Variant) -> Iterator[Objection]:
    """Why careful work on this variant could be marked wrong, or a known mistake marked right."""
    question = variant.question
    for name, part in question.parts.items():
        place, kind, value = ("parts", name), question.kind_of(name), variant.values[name]
        if kind != "formula" and math.isinf(variant.spread[name]):
            yield place, "three-figure working changes the outcome"
        elif name in question.composites:
            with question.source.at("steps", name):
                if objection := question.composites[name].objection(value, variant.values):
                    yield ("steps", name), objection
        elif kind == "quantity":
            band = variant.band(name)
            if band.origin == "exact":
                count = value / question.variables[name].unit.factor
                if not math.isclose(count, round(count), abs_tol=1e-9) or variant.spread[name] >= 0.5:
                    yield place, "the answer is not a whole number that survives three-figure working"
            elif not band.width:
                yield place, "the answer is zero, which needs an absolute band"
            elif band.origin == "author" and variant.seed is not None and variant.spread[name] > band.width:
                yield place, "three-figure working falls outside the band"
            elif band.origin == "rounding" and band.width > WIDEST_BAND * abs(value) * (1 + 1e-9):
                yield place, f"three-figure working needs a band over {WIDEST_BAND:.0%}"
        for index, mistake in enumerate(part.mistakes):
            if mistake.case.applies(variant.values) and _goes_unnoticed(variant, name, mistake):
                yield (*place, "mistakes", index), "this mistake gives an answer inside the band"


def _goes_unnoticed(variant: Variant, part: str, mistake: Mistake) -> bool:
    steps = (mistake.step, *variant.question.graph.after(mistake.step.name))
    try:
        pairs = [(run(steps, point)[part], point[part]) for point in variant.points]
    except Undefined:
        return False
    kind = variant.question.kind_of(part)
    if kind == "choice":
        return all(wrong == right for wrong, right in pairs)
    if kind == "formula":
        return all(math.isclose(wrong, right, rel_tol=DECIMAL_ALLOWANCE) for wrong, right in pairs)
    return all(abs(wrong - right) <= variant.band(part).width for wrong, right in pairs)
