"""A variant as a student sees it. Pages and the API share these; only `solution` holds any key."""

from collections.abc import Collection
from typing import Any

from django.utils.safestring import SafeString

from calc import tree
from calc.library import all_formulas
from calc.numerals import printed_number
from calc.printing import to_latex
from calc.text import Text
from grading.messages import Unreadable
from grading.reading.normalise import is_blank
from grading.sample_points import uniform
from questions.compiling.question import Question
from questions.display.figures import figure_svg
from questions.display.mathml import mathml
from questions.display.prose import render, result_latex
from questions.kinds.base import Render
from questions.search import exam_of
from questions.topics import TOPICS
from questions.variants.variant import Variant

HINT_LEVELS = ("principle", "formula", "substitution")
_BANDS = {
    "default": Text("容許誤差 ±{share}%（{low} 至 {high}）", "Accepted within ±{share}% ({low} to {high})"),
    "author": Text("容許範圍 {low} 至 {high}（由出題者設定）", "Accepted from {low} to {high}, as the author set"),
    "rounding": Text(
        "容許誤差 ±{share}%（{low} 至 {high}）；已放寬，以涵蓋每步取三位有效數字的誤差",
        "Accepted within ±{share}% ({low} to {high}), widened to cover three-figure working",
    ),
    **dict.fromkeys(["points", "diagram"], Text("容許誤差為半個格距", "Accepted within half a grid step")),
    "exact": Text("整數，須完全相符", "A whole number; it must be exact"),
    "formula": Text(
        "任何相等的式子皆可；以小數表示的係數可差 0.5%",
        "Any equal formula is accepted; a decimal coefficient may be 0.5% off",
    ),
}


def summary(question: Question, language: str) -> dict[str, Any]:
    spec = question.spec
    return {
        "slug": spec.slug,
        "topic": spec.topic,
        "topic_title": TOPICS[spec.topic].pick(language),
        "title": spec.title.pick(language),
        "modelled_on": spec.modelled_on,
        "exam": exam_of(question),
        "difficulty": spec.difficulty,
        "minutes": spec.minutes,
        "marks": question.marks,
        "parameterised": question.parameterised,
        "has_original": question.has_original,
        "parts": list(question.parts),
    }


def _renderer(variant: Variant, language: str) -> Render:
    return lambda text: render(text, variant, language, inline=True)


def _has_symbol(question: Question, step: str) -> bool:
    return question.kind_of(step) in ("quantity", "formula")


def entry_field(variant: Variant, step: str, language: str) -> dict[str, Any]:
    """What is needed to ask for a step's value."""
    question, inline = variant.question, _renderer(variant, language)
    variable, kind = question.variables[step], question.kind_of(step)
    field: dict[str, Any] = {
        "name": step,
        "kind": kind,
        "latex": variable.latex if _has_symbol(question, step) else None,
        "needs_unit": kind == "quantity" and (not variable.unit.may_be_omitted or str(variable.unit) == "%"),
        "symbols": list(question.spec.symbols) if kind == "formula" else [],
        "options": [{"key": key, "label_html": inline(label)} for key, label in (variable.options or {}).items()],
        "term_count": None,
        "plot": None,
    }
    if step in question.composites:
        field |= question.composites[step].field(variant.values, inline)
    if question.spec.steps[step].shuffle:
        field["options"].sort(key=lambda option: uniform(question.slug, variant.seed, step, option["key"]))
    return field


def paper(variant: Variant, language: str) -> dict[str, Any]:
    question = variant.question
    return {
        "statement_html": render(question.spec.statement, variant, language),
        "figure_svg": figure_svg(variant, language),
        "parts": [
            {
                **entry_field(variant, name, language),
                "marks": part.marks,
                "ask_html": render(part.spec.ask, variant, language, inline=True),
            }
            for name, part in question.parts.items()
        ],
    }


def preview(question: Question, step: str, text: str, language: str, assume_unit: bool = False) -> dict[str, Any]:
    """How a text is read. It is given no variant, so it cannot leak a key."""
    nothing = {"readable": False, "read_as": None, "latex": None, "mathml": None, "message": None}
    if is_blank(text):
        return nothing
    try:
        reading = question.reader(step, assume_unit).read(text)
    except Unreadable as unreadable:
        return {**nothing, "message": unreadable.message.text.pick(language)}
    shown = {"read_as": reading.shown.pick(language), "latex": reading.latex}
    return {**nothing, **shown, "readable": True, "mathml": reading.latex and mathml(rf"\displaystyle {reading.latex}")}


def _formula(variant: Variant, step: str) -> str:
    return to_latex(variant.question.case(step, variant.values).tree, variant.question.typeset)


def _substituted(variant: Variant, step: str, known: Collection[str]) -> str:
    question = variant.question
    node = question.case(step, variant.values).tree
    names = [name for name in tree.names_in(node) if name in known]
    if step in question.scope.symbolic:
        results = {name: variant.in_symbols(tree.name(name)) for name in names}
        return to_latex(tree.substitute(node, results), question.typeset)
    return to_latex(
        node,
        question.typeset,
        {name: (variant.values[name], question.variables[name].unit) for name in names},
    )


def hint_levels(variant: Variant, step: str) -> tuple[str, ...]:
    """The hints that a step has. Where its formula is the answer itself, only the principle is a hint."""
    question = variant.question
    if not _has_symbol(question, step) or not tree.names_in(question.case(step, variant.values).tree):
        return HINT_LEVELS[:1]
    if question.kind_of(step) == "quantity":
        return HINT_LEVELS
    rests_on_steps = not question.graph.sources[step].isdisjoint(question.graph.steps)
    return HINT_LEVELS if rests_on_steps or step not in question.parts else HINT_LEVELS[:1]


def hint(variant: Variant, step: str, level: str, solved: Collection[str], language: str) -> dict[str, Any]:
    """Only givens and the steps in `solved` are substituted, so a hint shows no value the student has yet to find."""
    question = variant.question
    spec = question.spec.steps[step]
    if level == "principle":
        return {
            "level": level,
            "html": render(spec.why or spec.title, variant, language, inline=True),
            "latex": None,
        }
    right = _formula(variant, step) if level == "formula" else _substituted(variant, step, {*question.givens, *solved})
    return {"level": level, "html": None, "latex": f"{question.variables[step].latex} = {right}"}


def result_of(variant: Variant, step: str, language: str) -> dict[str, SafeString | str | None]:
    if composite := variant.question.composites.get(step):
        return {
            "result_latex": None,
            "result_html": composite.result_html(variant.values[step], _renderer(variant, language)),
        }
    options = variant.question.variables[step].options
    if options is None:
        return {"result_latex": result_latex(variant, step), "result_html": None}
    return {
        "result_latex": None,
        "result_html": render(options[variant.values[step]], variant, language, inline=True),
    }


def _worked_step(variant: Variant, step: str, language: str) -> dict[str, Any]:
    question = variant.question
    spec, case = question.spec.steps[step], question.case(step, variant.values)
    result = result_of(variant, step, language)
    members: list[str] = []
    if _has_symbol(question, step):
        written = [
            question.variables[step].latex,
            _formula(variant, step),
            _substituted(variant, step, question.variables),
        ]
        members = list(dict.fromkeys([*written, result_latex(variant, step)]))
    return {
        "name": step,
        "number": question.number_of(step),
        "title": spec.title.pick(language),
        "why_html": spec.why and render(spec.why, variant, language, inline=True),
        "because_html": case.because and render(case.because, variant, language, inline=True),
        "equation_latex": members,
        "figure_svg": figure_svg(variant, language, step),
        "formulas": [{"name": name, "title": all_formulas()[name].title.pick(language)} for name in case.formulas],
        "is_part": step in question.parts,
        **result,
    }


def _band_text(variant: Variant, step: str, language: str) -> str | None:
    kind = variant.question.kind_of(step)
    if kind != "quantity":
        return _BANDS[kind].pick(language) if kind in _BANDS else None
    band, value, unit = variant.band(step), variant.values[step], variant.question.variables[step].unit
    low, high = (printed_number((value + side * band.width) / unit.factor) for side in (-1, 1))
    share = printed_number(100 * band.width / abs(value), 3) if value else ""
    gap = "" if unit.shown in ("", "°") else " "
    return _BANDS[band.origin].fill(share=share, low=low, high=f"{high}{gap}{unit.shown}").pick(language)


def solution(variant: Variant, language: str, is_original: bool) -> dict[str, Any]:
    question = variant.question
    circulating = question.spec.circulating if is_original else None
    return {
        "idea_html": render(question.spec.idea, variant, language, inline=True),
        "steps": [_worked_step(variant, step, language) for step in question.graph.steps],
        "answers": [
            {
                "name": name,
                "latex": question.variables[name].latex if _has_symbol(question, name) else None,
                "key": variant.answer_json(name),
                "band": _band_text(variant, name, language),
                **result_of(variant, name, language),
            }
            for name in question.parts
        ],
        "circulating": circulating
        and {"why_html": render(circulating.why, variant, language, inline=True), "typed": circulating.typed},
    }
