"""Draw the figure of a statement or of a solution's step."""

from django.utils.safestring import SafeString, mark_safe

from calc.errors import CalcError
from questions.figures.canvas import Canvas
from questions.figures.registry import Inputs, kinds
from questions.format.schema import FigureSpec
from questions.variants.variant import Variant


def figure_spec(variant: Variant, step: str | None) -> FigureSpec | None:
    spec = variant.question.spec
    return spec.steps[step].figure if step else spec.figure


def paint(variant: Variant, spec: FigureSpec, language: str, in_solution: bool) -> Canvas:
    question = variant.question
    if spec.kind not in kinds():
        raise CalcError(f"unknown figure '{spec.kind}'; use one of {', '.join(sorted(kinds()))}")
    visible = question.variables.keys() if in_solution else {*question.givens, *question.spec.symbols}
    canvas = Canvas()
    try:
        kinds()[spec.kind](canvas, Inputs(variant, visible, spec.bind, language))
    except CalcError:
        raise
    except (ArithmeticError, ValueError, LookupError) as error:
        raise CalcError(f"the figure cannot be drawn from these values ({error!r})") from error
    return canvas


def figure_svg(variant: Variant, language: str, step: str | None = None) -> SafeString | None:
    spec = figure_spec(variant, step)
    if spec is None:
        composite = variant.question.composites.get(step or "")
        drawing = composite.drawing(variant.values[step or ""], variant.values) if composite else None
        return (
            mark_safe(drawing.to_svg(variant.question.spec.steps[step or ""].title.pick(language))) if drawing else None
        )
    return mark_safe(paint(variant, spec, language, in_solution=step is not None).to_svg(spec.alt.pick(language)))
