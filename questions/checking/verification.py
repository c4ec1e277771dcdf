"""A question's own check: its texts, its original answers, and many seeds."""

from collections.abc import Iterator

from calc.errors import CalcError
from calc.evaluate import settle
from calc.numerals import last_place
from calc.text import Text
from grading.kinds.quantity import Quantity
from grading.messages import Unreadable
from grading.verdict import Status
from questions.compiling.question import Question
from questions.display import presentation
from questions.display.figures import figure_spec, paint
from questions.display.prose import check_prose, names_used
from questions.format.source import Fault, Place, QuestionError
from questions.marking.marks import mark_parts
from questions.variants.sampling import original_variant, sample_variant, unfair_parts
from questions.variants.variant import Variant

_RENDERED_SEEDS = 25


def typed_key(variant: Variant, step: str) -> str:
    """The reference answer as a student could type it."""
    key = variant.answer_json(step)
    return str(key.get("text") or key.get("choice") or key.get("expression") or f"{key['value']} {key['unit']}".strip())


def verify(question: Question, seeds: int) -> list[Fault]:
    faults = list(check_texts(question))
    if faults:
        return faults
    try:
        faults += _check_original(question)
        for seed in range(seeds if question.givens else min(seeds, 1)):
            variant = sample_variant(question, seed)
            if found := list(_check_variant(variant, f"with seed {seed}", render=seed < _RENDERED_SEEDS)):
                return faults + found
    except QuestionError as error:
        faults += error.faults
    return faults


def _texts(question: Question) -> Iterator[tuple[Place, Text | None, bool]]:
    """Each text, and whether it is seen before the solution."""
    spec = question.spec
    yield ("statement",), spec.statement, True
    yield ("idea",), spec.idea, False
    yield ("circulating", "why"), spec.circulating.why if spec.circulating else None, False
    for name, labels in spec.options.items():
        yield from ((("options", name, key), label, True) for key, label in labels.items())
    for name, part in spec.parts.items():
        yield ("parts", name, "ask"), part.ask, True
    for name, step in spec.steps.items():
        yield ("steps", name, "why"), step.why, True
        for place, text, is_early in question.composites[name].texts() if name in question.composites else ():
            yield ("steps", name, *place), text, is_early
        yield ("steps", name, "because"), step.because, False
        yield from (
            (("steps", name, "cases", i, "because"), case.because, False) for i, case in enumerate(step.cases or ())
        )


def check_texts(question: Question) -> Iterator[Fault]:
    source = question.source
    public, anything = question.scope.public, question.variables.keys() - question.composites.keys()
    for place, text, is_early in _texts(question):
        try:
            if text:
                check_prose(text, public if is_early else anything, question.scope.units)
        except CalcError as error:
            yield source.fault(place, str(error))
            return
    yield from _check_givens_are_stated(question)


def stated_givens(question: Question) -> list[str]:
    """The givens that the text shows in both languages."""
    spec = question.spec
    labels = [label for labels in spec.options.values() for label in labels.values()]
    texts = [spec.statement, *(part.ask for part in spec.parts.values()), *labels]
    chinese, english = ({name for text in texts for name in names_used(text[language])} for language in (0, 1))
    return [name for name in spec.givens if name in chinese & english]


def _check_givens_are_stated(question: Question) -> Iterator[Fault]:
    """A figure does not count: the text alone must be enough for a student who cannot see it."""
    needed = {name for part in question.parts for name in question.graph.sources[part]}
    stated = stated_givens(question)
    for name, given in question.spec.givens.items():
        if name in needed and name not in stated and not (given.hidden or given.follows or given.formula):
            yield question.source.fault(("givens", name), "the answers depend on it, but the statement never shows it")


def _check_original(question: Question) -> Iterator[Fault]:
    spec, source = question.spec, question.source
    expected = {name: part.original for name, part in spec.parts.items() if part.original is not None}
    if not (expected or spec.circulating or any(given.original for given in spec.givens.values())):
        return
    variant = original_variant(question)
    yield from (source.fault(place, f"with the original numbers, {cause}") for place, cause in unfair_parts(variant))
    yield from _check_variant(variant, "with the original numbers", render=True)
    for name, text in expected.items():
        if cause := _disagreement(variant, name, text):
            yield source.fault(("parts", name, "original"), cause)
    if spec.circulating:
        if unknown := sorted({*spec.circulating.typed, *spec.circulating.marked} - question.parts.keys()):
            yield source.fault(("circulating",), f"'{unknown[0]}' is not a part")
            return
        marked = mark_parts(variant, spec.circulating.typed)
        for name, status in spec.circulating.marked.items():
            if marked[name].status != status:
                yield source.fault(("circulating", "marked", name), f"it is marked {marked[name].status}, not {status}")


def _disagreement(variant: Variant, name: str, text: str) -> str | None:
    """A known answer must agree to its last figure; the band is for students, and would hide a wrong key."""
    try:
        known = variant.question.reader(name).read(text)
        key = variant.key(name)
        if isinstance(known, Quantity):
            digit = last_place(known.value, max(known.figures or 9, 3)) * known.unit.factor
            key = variant.quantity_key(name, settle(variant.values[name]), digit)
        agrees = key.fault(known) is None
    except Unreadable as unreadable:
        return str(unreadable)
    return None if agrees else f"the steps give {typed_key(variant, name)}, not {text}"


def _check_variant(variant: Variant, context: str, render: bool) -> Iterator[Fault]:
    question = variant.question
    place: Place = ("steps",)
    try:
        keys = {name: typed_key(variant, name) for name in question.parts}
        for name, marked in mark_parts(variant, keys).items():
            if marked.status not in (Status.CORRECT, Status.PENDING):
                yield question.source.fault(("parts", name), f"{context}, its own key {keys[name]} is {marked.status}")
        for language in ("zh-TW", "en") if render else ():
            for step in (None, *question.graph.steps):
                place = ("steps", step, "figure") if step else ("figure",)
                spec = figure_spec(variant, step)
                if spec and (flaw := next(paint(variant, spec, language, bool(step)).flaws(), None)):
                    raise CalcError(flaw)
            place = ("steps",)
            presentation.solution(variant, language, is_original=False)
            place = ("statement",)
            presentation.paper(variant, language)
    except CalcError as error:
        yield question.source.fault(place, f"{context}, {error}")
