"""A question's own check: its fields, its texts, its original answers, and many seeds."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, tee
from typing import NamedTuple

from calc.errors import CalcError
from calc.text import Text
from grading.messages import Unreadable
from grading.verdict import Status
from questions.checking.texts import text_faults
from questions.checking.traps import traps_in
from questions.checking.warnings import leaning_keys, never_drawn, temperatures_as_differences
from questions.compiling.notes import Notes, in_file_order
from questions.compiling.question import Question
from questions.display.figures import figure_inputs
from questions.display.solution import solution_of
from questions.display.statement import statement_of
from questions.figures.figure import require_named
from questions.format.faults import Fault, QuestionError
from questions.format.source import Place, Source
from questions.marking.marks import mark_parts
from questions.variants.objections import objections_to
from questions.variants.sampling import WITH_ORIGINAL, original_variant, sample_variant
from questions.variants.variant import Variant

_RENDERED_SEEDS = 25
SURVEYED_SEEDS = 100  # With fewer, a rare case would often seem never to be drawn.
_WITH_SEED = Text("種子 {seed}：{{cause}}", "with seed {seed}, {{cause}}")


class Report(NamedTuple):
    question: Question | None  # None if the file has no shape to go by
    faults: list[Fault]
    warnings: list[Fault]


def check(source: Source, seeds: int) -> Report:
    """Find all that is wrong with a file, as far as its earlier faults allow."""
    try:
        question = Question(source, despite_faults=True)
    except QuestionError as error:
        return Report(None, list(error.faults), [])
    if faults := verify(question, seeds):
        return Report(question, faults, [])
    warnings = [*temperatures_as_differences(question), *traps_in(question)]
    if seeds and question.givens:
        originals = [original_variant(question)] if question.has_original else []
        sampled, again = tee(sample_variant(question, seed) for seed in range(max(seeds, SURVEYED_SEEDS)))
        try:
            warnings += never_drawn(question, chain(originals, sampled))
            warnings += leaning_keys(question, again)
        except QuestionError as error:
            return Report(question, list(error.faults), [])
    return Report(question, [], warnings)


def verify(question: Question, seeds: int) -> list[Fault]:
    notes = Notes(question.source)
    notes.faults += [*question.faults, *text_faults(question)]
    notes.faults += [fault for fault in traps_in(question) if not fault.is_warning]
    for step, figure in question.figures.items():
        if figure.spec.kind is not None:
            with notes.at(*question.figure_place(step)):
                require_named(figure.spec.kind)
    if notes.faults:
        return in_file_order(notes.faults)
    with notes.at():
        notes.faults.extend(_original_faults(question))
    with notes.at():
        for seed in range(seeds if question.givens else min(seeds, 1)):
            variant, context = sample_variant(question, seed), _WITH_SEED.fill(seed=seed)
            if found := list(_variant_faults(variant, context, render=seed < _RENDERED_SEEDS)):
                notes.faults += found
                break
    return notes.faults


def _original_faults(question: Question) -> Iterator[Fault]:
    spec, source = question.spec, question.source
    expected = {name: part.original for name, part in spec.parts.items() if part.original is not None}
    if not (expected or spec.circulating or any(given.original for given in spec.givens.values())):
        return
    variant = original_variant(question)
    yield from (source.fault(place, WITH_ORIGINAL.fill(cause=cause)) for place, cause in objections_to(variant))
    yield from _variant_faults(variant, WITH_ORIGINAL, render=True)
    for name, text in expected.items():
        if cause := _disagreement(variant, name, text):
            yield source.fault(("parts", name, "original"), cause)
    if spec.circulating:
        if unknown := sorted({*spec.circulating.typed, *spec.circulating.marked} - question.parts.keys()):
            yield source.fault(("circulating",), Text(f"「{unknown[0]}」不是小題", f"'{unknown[0]}' is not a part"))
            return
        marked = mark_parts(variant, spec.circulating.typed)
        for name, status in spec.circulating.marked.items():
            if (found := marked[name].status) != status:
                cause = Text(f"它被判為 {found}，不是 {status}", f"it is marked {found}, not {status}")
                yield source.fault(("circulating", "marked", name), cause)


def _disagreement(variant: Variant, name: str, text: str) -> Text | None:
    kind = variant.question.kinds[name]
    try:
        if kind.agrees_with(kind.reader().read(text), variant):
            return None
    except Unreadable as unreadable:
        return unreadable.message.text
    return Text("步驟算出 {key}，不是 {text}", "the steps give {key}, not {text}").fill(
        key=variant.typed_key(name), text=text
    )


def _variant_faults(variant: Variant, context: Text, render: bool) -> Iterator[Fault]:
    """`context` has a field for the cause."""
    question, causes = variant.question, dict[Place, Text]()

    @contextmanager
    def at(*place: str | int) -> Iterator[None]:
        try:
            yield
        except CalcError as error:
            causes.setdefault(place, error.text)

    with at("steps"):
        keys = {name: variant.typed_key(name) for name in question.parts}
        for name, marked in mark_parts(variant, keys).items():
            if marked.status not in (Status.CORRECT, Status.PENDING):
                cause = Text("它自己的答案 {key} 被判為 {status}", "its own key {key} is {status}")
                causes["parts", name] = cause.fill(key=keys[name], status=marked.status)
    for language in ("zh-TW", "en") if render else ():
        for step, figure in question.figures.items():
            with at(*question.figure_place(step)):
                if flaw := next(figure.paint(figure_inputs(variant, language, step)).flaws(), None):
                    raise CalcError(flaw)
        if not causes:
            with at("steps"):
                solution_of(variant, language, is_original=False)
            with at("statement"):
                statement_of(variant, language)
    yield from (question.source.fault(place, context.fill(cause=cause)) for place, cause in causes.items())
