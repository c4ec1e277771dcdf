"""Turn a tree into a plain function of SI floats. No source code is generated or run."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from calc import numerics
from calc.errors import Undefined
from calc.interpolation import Lookup, lookup_in
from calc.numerals import WORKING_FIGURES, round_figures
from calc.text import Text
from calc.tree import COMPARISONS, Node
from calc.units import parse_unit

# A value is a float in SI, or the key of an option.
Values = Mapping[str, Any]
Evaluator = Callable[[Values], Any]

# Set this key among the values to work with a rounded pi. No name can be spelt this way.
PI_KEY = "π"


def settle(value: Any) -> Any:
    """Drop the noise of unit conversion, so that a comparison is the same on every platform."""
    return float(f"{value:.11e}") if isinstance(value, float) else value


FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "abs": abs,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
    "cot": lambda x: 1 / math.tan(x),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "asinh": math.asinh,
    "acosh": math.acosh,
    "atanh": math.atanh,
    "ceil": lambda x: float(math.ceil(settle(x))),
    "floor": lambda x: float(math.floor(settle(x))),
    "max": max,
    "min": min,
}
TRIGONOMETRIC = ("sin", "cos", "tan", "sec", "csc", "cot")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan")

OPERATIONS: dict[str, Callable[..., Any]] = {
    **FUNCTIONS,
    "sum": lambda *terms: math.fsum(terms),
    "product": lambda *factors: math.prod(factors),
    "neg": operator.neg,
    "divide": operator.truediv,
    "power": math.pow,
    "not": operator.not_,
    "jotted": lambda value: round_figures(value, WORKING_FIGURES),
    "list": lambda *members: members,
}
_ORDERS = dict(
    zip(
        COMPARISONS,
        (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne),
        strict=True,
    )
)
_PAIRS: dict[str, Callable[..., Any]] = {**OPERATIONS, "sum": operator.add, "product": operator.mul}


def compile_tree(node: Node) -> Evaluator:
    """The evaluator may raise what floats raise; `value_of` turns that into `Undefined`."""
    op = node.op
    if op in ("name", "unknown"):
        return operator.itemgetter(node.text)
    if op == "pi":
        return lambda values: values.get(PI_KEY, math.pi)
    if not node.args:
        constant = math.e if op == "e" else float(node.text) if op == "number" else node.text
        return lambda values: constant
    parts = tuple(map(compile_tree, node.args))
    first, last = parts[0], parts[-1]
    if op in OPERATIONS:
        apply = _PAIRS[op] if len(parts) == 2 else OPERATIONS[op]
        if len(parts) == 1:
            return lambda values: apply(first(values))
        if len(parts) == 2:
            return lambda values: apply(first(values), last(values))
        return lambda values: apply(*[part(values) for part in parts])
    if op in _ORDERS:
        holds = _ORDERS[op]
        return lambda values: holds(settle(first(values)), settle(last(values)))
    if op == "if":
        then = parts[1]
        return lambda values: then(values) if first(values) else last(values)
    if op in ("and", "or"):
        combine = all if op == "and" else any
        return lambda values: combine(part(values) for part in parts)
    if op == "lookup":
        return _looking_up(lookup_in(node), first)
    if op in ("root", "integral"):
        return _over_a_range(node, *parts)
    if op == "solution":
        return _solving(node.text.split(), parts)
    factor = parse_unit(node.text).factor
    if op == "with_unit":
        return lambda values: first(values) * factor
    return lambda values: first(values) / factor


def _looking_up(lookup: Lookup, argument: Evaluator) -> Evaluator:
    def evaluate(values: Values) -> float:
        x = argument(values)
        try:
            return lookup(x)
        except LookupError:
            name = lookup.by.name
            raise Undefined(Text(f"{name} 超出表的範圍", f"{name} lies outside the table")) from None

    return evaluate


def as_function(inner: Evaluator, name: str, values: Values) -> numerics.Function:
    own = dict(values)

    def function(x: float) -> float:
        own[name] = x
        return float(inner(own))

    return function


def _over_a_range(node: Node, inner: Evaluator, low: Evaluator, high: Evaluator) -> Evaluator:
    def evaluate(values: Values) -> float:
        function, ends = as_function(inner, node.text, values), (low(values), high(values))
        if node.op == "integral":
            return numerics.integral(function, *ends)
        if function(ends[0]) * function(ends[1]) > 0:
            raise Undefined(
                Text("方程式在 between 的兩端同號，夾不到根", "the equation does not change sign within between")
            )
        return numerics.bracketed_root(function, *ends)

    return evaluate


def _solving(unknowns: list[str], residuals: tuple[Evaluator, ...]) -> Evaluator:
    def evaluate(values: Values) -> float:
        def at(point: Sequence[float]) -> list[float]:
            tried = {**values, **dict(zip(unknowns, point, strict=True))}
            return [residual(tried) for residual in residuals]

        return numerics.common_root(at, [values[name] for name in unknowns])[0]

    return evaluate


def value_of(evaluator: Evaluator, values: Values) -> Any:
    try:
        result = evaluator(values)
    except Undefined:
        raise
    except ZeroDivisionError:
        raise Undefined(Text("除以零", "division by zero")) from None
    except OverflowError:
        raise Undefined(Text("結果太大", "the result is too large")) from None
    except ValueError:
        raise Undefined(
            Text("根號、對數或反函數的引數超出定義域", "a root, logarithm or inverse function is outside its domain")
        ) from None
    if isinstance(result, float) and not math.isfinite(result):
        raise Undefined(Text("結果太大", "the result is too large"))
    return result
