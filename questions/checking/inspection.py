"""Check and preview an author's draft."""

from collections import Counter
from collections.abc import Iterable
from typing import TypedDict

from calc.errors import CalcError
from calc.numerals import plain_number
from questions.checking.apart import run_apart
from questions.checking.verification import SURVEYED_SEEDS, check
from questions.display.solution import Solution, solution_of
from questions.display.statement import Statement, statement_of
from questions.display.summary import Summary, summary
from questions.format.faults import Fault, QuestionError
from questions.format.source import Source
from questions.variants.sampling import sample_variant
from questions.variants.variant import Variant

_SEEDS, _SHOWN_SEEDS, _BINS, _MOST_FAULTS = 20, 3, 10, 50


class LineFault(TypedDict):
    line: int
    cause: str


class Bin(TypedDict):
    label: str
    count: int


class Spread(TypedDict):
    part: str
    unit: str
    bins: list[Bin]


class Previewed(Statement):
    question: Summary
    solution: Solution


class Inspection(TypedDict):
    slug: str | None
    faults: list[LineFault]
    warnings: list[LineFault]
    variants: list[Previewed]
    spread: list[Spread]
    distinct: int
    seeds: int


def by_line(faults: Iterable[Fault], language: str) -> list[LineFault]:
    return [LineFault(line=fault.line, cause=fault.text.pick(language)) for fault in faults][:_MOST_FAULTS]


def _failed(faults: Iterable[Fault], language: str) -> Inspection:
    return Inspection(
        slug=None, faults=by_line(faults, language), warnings=[], variants=[], spread=[], distinct=0, seeds=0
    )


def _spread(variants: list[Variant], part: str) -> Spread:
    if "value" not in variants[0].answer_json(part):
        counts = Counter(variant.typed_key(part) for variant in variants).most_common(_BINS)
        return {"part": part, "unit": "", "bins": [{"label": label, "count": count} for label, count in counts]}
    values = [variant.answer_json(part)["value"] for variant in variants]
    low, width = min(values), (max(values) - min(values)) / _BINS
    bins = Counter(min(_BINS - 1, int((value - low) / width)) if width else 0 for value in values)
    edges = [plain_number(low + index * width, 3) for index in range(_BINS + 1)]
    return {
        "part": part,
        "unit": variants[0].question.variables[part].unit.shown,
        "bins": [
            {"label": f"{edges[index]} … {edges[index + 1]}", "count": bins[index]} for index in range(max(bins) + 1)
        ],
    }


def inspect(source: str, language: str) -> Inspection:
    try:
        question, faults, warnings = check(Source("", source), _SEEDS)
        if faults or question is None:
            return _failed(faults, language)
        variants = [sample_variant(question, seed) for seed in range(SURVEYED_SEEDS if question.givens else 1)]
    except QuestionError as error:
        return _failed(error.faults, language)
    return {
        "slug": question.slug,
        "faults": [],
        "warnings": by_line(warnings, language),
        "variants": [
            {
                "question": summary(question, language),
                **statement_of(variant, language),
                "solution": solution_of(variant, language, is_original=False),
            }
            for variant in variants[:_SHOWN_SEEDS]
        ],
        "spread": [_spread(variants, part) for part in question.parts if not question.kinds[part].rubric],
        "distinct": len({str(variant.givens) for variant in variants}),
        "seeds": len(variants),
    }


def inspect_apart(source: str, language: str) -> Inspection:
    """Raises Busy."""
    try:
        return run_apart(inspect, source, language)
    except CalcError as error:
        return _failed([Fault("", 1, error.text)], language)
