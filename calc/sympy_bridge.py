"""Hand SymPy only the algebra of a problem, so that its result comes back in the author's own terms."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from calc import tree
from calc.algebra import from_sympy, is_too_large, to_sympy, total_power
from calc.errors import CalcError
from calc.evaluate import OPERATIONS
from calc.text import Text
from calc.tree import Node

_ARITHMETIC = ("pi", "sum", "product", "neg", "divide")
_HIGHEST_POWER = 12
_LONGEST_INTEGER = 6  # digits
_TOO_LARGE = Text(
    "式子太長或次方太高，無法求解：請拆成幾個步驟", "it is too long or of too high a power to solve: split it"
)


class NoClosedForm(Exception):
    pass


class Bridge:
    """What holds no unknown and is not plain arithmetic, such as sin(theta) or 9.81 m/s^2, crosses as one symbol.

    Symbols are numbered as they are met. SymPy sorts by name, so its results keep the order of the author's factors.
    """

    def __init__(self, positive: bool) -> None:
        self._positive = positive
        self._stand_ins: dict[Node, str] = {}

    def symbol(self, unknown: str) -> Any:
        return self.across(Node("unknown", text=unknown))

    def across(self, node: Node) -> Any:
        outline = self._outline(node)
        if is_too_large(outline) or total_power(outline) > _HIGHEST_POWER:
            raise CalcError(_TOO_LARGE)
        if tree.holds(outline, "lookup", "if", *tree.BINDERS):
            raise NoClosedForm
        return to_sympy(outline, self._positive)

    def _outline(self, node: Node, is_exponent: bool = False) -> Node:
        is_plain = node.op == "number" and (is_exponent or (node.text.isdigit() and len(node.text) <= _LONGEST_INTEGER))
        is_whole_power = node.op == "power" and node.args[1].text.isdigit()
        if is_plain or is_whole_power or node.op in _ARITHMETIC or (node.args and tree.holds(node, "unknown")):
            places = enumerate(node.args)
            return node._replace(
                args=tuple(self._outline(arg, is_exponent or (node.op, index) == ("power", 1)) for index, arg in places)
            )
        return tree.name(self._stand_ins.setdefault(node, f"x{len(self._stand_ins):03}"))

    def back(self, expression: Any) -> Node:
        import sympy

        if expression.has(sympy.Integral, sympy.Piecewise, sympy.I, sympy.oo, -sympy.oo, sympy.zoo, sympy.nan):
            raise NoClosedForm
        forms = (sympy.factor_terms(sympy.together(expression)), sympy.factor(expression), expression)
        node = from_sympy(min(forms, key=sympy.count_ops))
        if any(inner.args and inner.op not in OPERATIONS for inner in tree.walk(node)):
            raise NoClosedForm
        if is_too_large(node):
            raise CalcError(_TOO_LARGE)
        return tree.substitute(node, {name: hidden for hidden, name in self._stand_ins.items()})


@contextmanager
def sympy_giving_up() -> Iterator[None]:
    """SymPy has many ways of saying that it cannot do something."""
    from sympy.polys.polyerrors import BasePolynomialError

    try:
        yield
    except CalcError:
        raise
    except (ArithmeticError, BasePolynomialError, NotImplementedError, RecursionError, TypeError, ValueError):
        raise NoClosedForm from None
