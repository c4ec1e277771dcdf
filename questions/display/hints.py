"""The hints of a step, from its principle to its numbers."""

from collections.abc import Collection
from typing import TypedDict

from calc import tree
from questions.display.prose import render
from questions.display.working import formula_latex, in_symbols, substituted_latex
from questions.variants.variant import Variant

HINT_LEVELS = ("principle", "formula", "substitution")


class Hint(TypedDict):
    level: str
    html: str | None
    latex: str | None


def hint_levels(variant: Variant, step: str) -> tuple[str, ...]:
    """Where a step's formula is the answer itself, it is no hint."""
    question, case = variant.question, variant.question.case(step, variant.values)
    if not question.kinds[step].has_symbol or not tree.names_in(case.tree):
        return HINT_LEVELS[:1]
    if step not in question.scope.symbolic or step not in question.parts:
        return HINT_LEVELS
    if case.equations or case.calculus:
        return HINT_LEVELS[:2]
    return HINT_LEVELS[:1] if question.graph.sources[step].isdisjoint(question.graph.steps) else HINT_LEVELS


def hint(variant: Variant, step: str, level: str, solved: Collection[str], language: str) -> Hint:
    """Only givens and the steps in `solved` are substituted, so a hint shows no value the student has yet to find."""
    question, case = variant.question, variant.question.case(step, variant.values)
    spec, symbol = question.steps[step], question.variables[step].latex
    if level == "principle":
        return {"level": level, "html": render(spec.why or spec.title, variant, language, inline=True), "latex": None}
    if level == "formula":
        equations = r",\quad ".join(in_symbols(variant, equation.written) for equation in case.equations)
        return {"level": level, "html": None, "latex": equations or f"{symbol} = {formula_latex(variant, step)[0]}"}
    latex = substituted_latex(variant, step, {*question.givens, *solved})
    return {"level": level, "html": None, "latex": latex if case.tree.op == "root" else f"{symbol} = {latex}"}
