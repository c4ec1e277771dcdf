"""Work out the integrals and derivatives in a tree."""

from typing import Any

from calc import tree
from calc.errors import CalcError
from calc.sympy_bridge import Bridge, NoClosedForm, sympy_giving_up
from calc.text import Text
from calc.tree import Node


def differentiated(node: Node) -> Node:
    """The tree without derivatives. Its integrals stay, and can be evaluated numerically."""
    if not tree.holds(node, "derivative"):
        return node
    node = node._replace(args=tuple(map(differentiated, node.args)))
    if node.op != "derivative":
        return node
    bridge = Bridge(positive=False)
    try:
        with sympy_giving_up():
            variable = bridge.symbol(node.text)
            slope = bridge.across(integrated(node.args[0])).diff(variable)
            return bridge.back(slope.subs(variable, bridge.across(node.args[1])))
    except NoClosedForm:
        raise CalcError(Text(f"無法對 {node.text} 微分", f"it cannot be differentiated by {node.text}")) from None


def integrated(node: Node) -> Node:
    """The tree with each integral in closed form, where it has one."""
    if not tree.holds(node, "integral"):
        return node
    node = node._replace(args=tuple(map(integrated, node.args)))
    if node.op != "integral":
        return node
    try:
        return _closed_form(node)
    except NoClosedForm:
        if any(tree.holds(arg, "integral") for arg in node.args):
            raise CalcError(Text("多重積分必須積得出公式", "an integral within another needs a closed form")) from None
        return node


def _closed_form(node: Node) -> Node:
    import sympy

    # Signs are assumed here. Sampling checks the result against numerical integration.
    bridge = Bridge(positive=True)
    with sympy_giving_up():
        inner, low, high = map(bridge.across, node.args)
        result = sympy.integrate(inner, (bridge.symbol(node.text), low, high), conds="none", meijerg=False)
        return bridge.back(_logs_of_ratios(result))


def _logs_of_ratios(expression: Any) -> Any:
    """k ln b - k ln a as k ln(b/a), so that no logarithm is taken of a unit."""
    import sympy

    def is_sum_of_logs(part: Any) -> bool:
        return bool(part.is_Add and all(isinstance(term.as_coeff_Mul()[1], sympy.log) for term in part.args))

    return sympy.factor_terms(expression).replace(is_sum_of_logs, lambda part: sympy.logcombine(part, force=True))
