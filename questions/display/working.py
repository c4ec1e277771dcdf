"""A step's mathematics as a teacher writes it: the equations, the formula, and the formula with numbers."""

from collections.abc import Collection

from calc import tree
from calc.printing import latex_quantity, to_latex
from calc.temperatures import level, needs_kelvins
from calc.tree import Node
from calc.units import KELVIN, Unit, parse_unit
from questions.variants.variant import Variant


def in_symbols(variant: Variant, node: Node) -> str:
    return to_latex(node, variant.question.typeset)


def absolute_scale(scales: Collection[Unit]) -> Unit:
    """Rankine for work in °F, and else the kelvin."""
    return parse_unit("degR").absolute if scales and all(scale.factor < 1 for scale in scales) else KELVIN


def absolute_result(variant: Variant, step: str) -> list[str]:
    """A temperature that was worked out in kelvins is shown in kelvins, before the scale that is asked."""
    question, unit = variant.question, variant.question.variables[step].unit
    node = question.case(step, variant.values).tree
    is_worked_so = unit.zero and level(node, question.scope.units) is None and needs_kelvins(node, question.scope.units)
    return [latex_quantity(variant.values[step], absolute_scale([unit]))] if is_worked_so else []


def with_values(variant: Variant, step: str, node: Node, known: Collection[str]) -> str:
    question, units = variant.question, variant.question.scope.units
    names = [name for name in tree.names_in(node) if name in known]
    if step in question.scope.symbolic:
        return in_symbols(variant, tree.substitute(node, {name: variant.in_symbols(tree.name(name)) for name in names}))
    # A sum such as T + ΔT reads best in the scale that is asked.
    is_plain_sum = node.op in ("sum", "name") and not any(
        term.args and needs_kelvins(term, units) for term in node.args
    )
    scales = {units[name] for name in names if units[name].is_absolute}
    is_absolute = needs_kelvins(node, units) and not (is_plain_sum and question.variables[step].unit.zero)
    scale = absolute_scale(scales) if is_absolute or len(scales) > 1 else None
    numbers = {
        name: (variant.values[name], scale if scale and units[name].is_absolute else units[name]) for name in names
    }
    return to_latex(node, question.typeset, numbers)


def formula_latex(variant: Variant, step: str) -> list[str]:
    """What the step's symbol equals, before any value is put in. A numerical root has no formula."""
    case = variant.question.case(step, variant.values)
    return [in_symbols(variant, node) for node in (case.calculus, case.tree) if node and node.op != "root"]


def substituted_latex(variant: Variant, step: str, known: Collection[str]) -> str:
    """The formula with the known values put in; for a numerical root, its whole equation."""
    case = variant.question.case(step, variant.values)
    node = case.equations[0].worked if case.tree.op == "root" else case.tree
    return with_values(variant, step, node, set(known) - {step})
