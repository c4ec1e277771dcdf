"""A variant's worked solution and its keys."""

import re
from typing import TypedDict

from calc.dimensions import is_zero
from calc.library import all_formulas
from calc.notation import latex_name
from calc.text import Text
from calc.tree import Node
from questions.display.figures import figure_svg
from questions.display.prose import inline_renderer
from questions.display.working import absolute_result, formula_latex, in_symbols, substituted_latex
from questions.kinds.base import Render
from questions.kinds.forms import KeyJson, Result
from questions.variants.variant import Variant

_BALANCE = re.compile(r"[Σ∑] ?([A-Za-z]\w*)(?: ?= ?0)?", re.ASCII)


class StatedEquation(TypedDict):
    label_html: str | None
    latex: str


class FormulaUsed(TypedDict):
    name: str
    title: str


class WorkedStep(Result):
    name: str
    number: int
    title: str
    why_html: str | None
    because_html: str | None
    stated: list[StatedEquation]
    equation_latex: list[str]  # the members of a chain of equals signs
    figure_svg: str | None
    formulas: list[FormulaUsed]
    is_part: bool


class Answer(Result):
    name: str
    latex: str | None
    key: KeyJson
    band: str | None


class Circulating(TypedDict):
    why_html: str
    typed: dict[str, str]


class Solution(TypedDict):
    idea_html: str
    steps: list[WorkedStep]
    answers: list[Answer]
    circulating: Circulating | None


def result_of(variant: Variant, step: str, language: str) -> Result:
    return variant.question.kinds[step].result(variant, inline_renderer(variant, language))


def _label(label: Text, equation: Node) -> Text:
    """`ΣM_A` is short for $\\Sigma M_A = 0$, where the equation says so and is not Newton's second law."""
    balance = _BALANCE.fullmatch(label.zh)
    zero = " = 0" if "=" in label.zh or any(map(is_zero, equation.args)) else ""
    return Text.same(rf"$\Sigma {latex_name(balance[1])}{zero}$") if balance and label.zh == label.en else label


def _stated(variant: Variant, step: str, render: Render) -> list[StatedEquation]:
    case = variant.question.case(step, variant.values)
    stated: list[StatedEquation] = []
    for label, written, worked in case.equations:
        stated.append(
            {"label_html": render(_label(label, written)) if label else None, "latex": in_symbols(variant, written)}
        )
        if worked != written:
            stated.append({"label_html": None, "latex": in_symbols(variant, worked)})
    if case.tree.op == "root":
        stated.append({"label_html": None, "latex": substituted_latex(variant, step, variant.question.variables)})
    return stated


def _chain(variant: Variant, step: str, result: Result) -> list[str]:
    if result["result_latex"] is None:
        return []
    formulas = formula_latex(variant, step)
    substituted = [substituted_latex(variant, step, variant.question.variables)] if formulas else []
    return list(
        dict.fromkeys(
            [
                variant.question.variables[step].latex,
                *formulas,
                *substituted,
                *absolute_result(variant, step),
                result["result_latex"],
            ]
        )
    )


def _worked_step(variant: Variant, step: str, language: str) -> WorkedStep:
    question, render = variant.question, inline_renderer(variant, language)
    spec, case, result = question.steps[step], question.case(step, variant.values), result_of(variant, step, language)
    return {
        "name": step,
        "number": question.number_of(step),
        "title": spec.title.pick(language),
        "why_html": render(spec.why) if spec.why else None,
        "because_html": render(case.because) if case.because else None,
        "stated": _stated(variant, step, render),
        "equation_latex": _chain(variant, step, result),
        "figure_svg": figure_svg(variant, language, step),
        "formulas": [{"name": name, "title": all_formulas()[name].title.pick(language)} for name in case.formulas],
        "is_part": step in question.parts,
        **result,
    }


def _answer(variant: Variant, part: str, language: str) -> Answer:
    kind = variant.question.kinds[part]
    band = kind.band_text(variant)
    return {
        "name": part,
        "latex": kind.variable.latex if kind.has_symbol else None,
        "key": kind.key_json(variant),
        "band": band.pick(language) if band else None,
        **result_of(variant, part, language),
    }


def solution_of(variant: Variant, language: str, is_original: bool) -> Solution:
    question, render = variant.question, inline_renderer(variant, language)
    circulating = question.spec.circulating if is_original else None
    return {
        "idea_html": render(question.spec.idea),
        "steps": [_worked_step(variant, step, language) for step in question.graph.steps],
        "answers": [_answer(variant, part, language) for part in question.parts],
        "circulating": {"why_html": render(circulating.why), "typed": circulating.typed} if circulating else None,
    }
