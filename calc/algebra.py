"""Convert trees to SymPy and back, and tidy a symbolic result. SymPy is handed objects built here, never text."""

from fractions import Fraction
from functools import lru_cache
from typing import Any

from calc import tree
from calc.errors import CalcError
from calc.evaluate import compile_tree, value_of
from calc.text import Text
from calc.tree import Node
from calc.units import parse_unit

_MAX_NODES = 400
_MAX_EXPONENT = 100
_SYMPY_FUNCTIONS = {"abs": "Abs", "ln": "log", "ceil": "ceiling", "max": "Max", "min": "Min"}
_OWN_FUNCTIONS = {theirs: ours for ours, theirs in _SYMPY_FUNCTIONS.items()}


@lru_cache(maxsize=2048)
def tidy(node: Node) -> Node:
    """Cancel and pull out common factors, with every symbol positive. Nothing is expanded, so it is quick."""
    import sympy  # Slow to load, and marking never needs it.

    if is_too_large(node):
        raise CalcError(Text("式子太長，無法顯示", "the formula grows too large to show"))
    if total_power(node) > _MAX_EXPONENT:
        raise CalcError(Text("式子的次方太高，無法顯示", "the formula has too high a power to show"))
    expression = to_sympy(node).replace(
        lambda part: part.is_Pow and part.base.is_Add,
        lambda part: sympy.Pow(sympy.factor_terms(sympy.together(part.base)), part.exp),
    )
    return from_sympy(sympy.factor_terms(sympy.together(expression)))


def is_too_large(node: Node) -> bool:
    return sum(1 for _ in zip(tree.walk(node), range(_MAX_NODES + 1), strict=False)) > _MAX_NODES


def total_power(node: Node) -> float:
    """How far nested powers multiply up; SymPy works them out in exact integers."""
    inner = max(map(total_power, node.args), default=1.0)
    if node.op != "power":
        return inner
    exponent = node.args[1]
    at_one = dict.fromkeys(tree.names_in(exponent), 1.0)
    return inner * max(1.0, abs(float(value_of(compile_tree(exponent), at_one))))


def to_sympy(node: Node, positive: bool = True) -> Any:
    import sympy

    op = node.op
    if op == "name":
        return sympy.Symbol(node.text, positive=True) if positive else sympy.Symbol(node.text, real=True)
    if op == "number":
        return sympy.Rational(*Fraction(repr(float(node.text))).as_integer_ratio())
    if not node.args:
        return sympy.pi if op == "pi" else sympy.E
    args = [to_sympy(arg, positive) for arg in node.args]
    if op in ("with_unit", "in_unit"):
        factor = sympy.pi / 180 if node.text == "deg" else to_sympy(tree.number(parse_unit(node.text).factor))
        return args[0] * factor if op == "with_unit" else args[0] / factor
    builders = {
        "sum": sympy.Add,
        "product": sympy.Mul,
        "power": sympy.Pow,
        "neg": lambda x: -x,
        "divide": lambda x, y: x / y,
        "log10": lambda x: sympy.log(x, 10),
    }
    return (builders.get(op) or getattr(sympy, _SYMPY_FUNCTIONS.get(op, op)))(*args)


def from_sympy(expression: Any) -> Node:
    import sympy

    if expression.is_Symbol:
        return tree.name(expression.name)
    if expression in (sympy.pi, sympy.E):
        return tree.PI if expression == sympy.pi else Node("exp", (tree.number(1),))
    if expression.is_Add:
        terms = sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        return tree.total([from_sympy(term) for term in terms])
    if expression.could_extract_minus_sign() and expression.as_coeff_Mul()[0] < 0:
        return tree.neg(from_sympy(-expression))
    if expression.is_Integer:
        return tree.number(int(expression))
    above, below = sympy.fraction(expression, exact=not expression.is_Rational)
    if below != 1:
        return tree.divide(from_sympy(above), from_sympy(below))
    if expression.is_Mul:
        return tree.product([from_sympy(factor) for factor in expression.as_ordered_factors()])
    if expression.is_Pow and expression.exp == sympy.S.Half:
        return Node("sqrt", (from_sympy(expression.base),))
    if not expression.args:
        raise CalcError(Text("式子沒有實數值", "the formula has no real value"))
    function = "power" if expression.is_Pow else type(expression).__name__
    return Node(_OWN_FUNCTIONS.get(function, function), tuple(map(from_sympy, expression.args)))
