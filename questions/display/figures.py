"""Draw the figure of a statement or of a solution's step."""

from django.utils.safestring import SafeString, mark_safe

from questions.figures.inputs import Inputs
from questions.variants.variant import Variant


def figure_inputs(variant: Variant, language: str, step: str | None) -> Inputs:
    question, figure = variant.question, variant.question.figures[step]
    return Inputs(question.scope, variant.values, question.givens, figure.visible, figure.spec.bind, language)


def figure_svg(variant: Variant, language: str, step: str | None = None) -> SafeString | None:
    question = variant.question
    if figure := question.figures.get(step):
        return mark_safe(figure.paint(figure_inputs(variant, language, step)).to_svg(figure.spec.alt.pick(language)))
    if step and (drawing := question.kinds[step].drawing(variant)):
        return mark_safe(drawing.to_svg(question.steps[step].title.pick(language)))
    return None
