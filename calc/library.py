"""Find formulas and tables by name; check a step's call of a formula, and write it out."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache
from types import ModuleType
from typing import TypeVar

from calc import formulas, tables, tree
from calc.dimensions import Dimension, dimension_of, is_zero, require_same, with_variable
from calc.errors import CalcError
from calc.formula import Formula, apply
from calc.rewriting import everywhere, fits_pattern
from calc.table import Table
from calc.temperatures import level
from calc.text import Text
from calc.tree import Node
from calc.units import Unit, parse_unit

MAX_NODES = 400
Member = TypeVar("Member")


def _members(package: ModuleType, kind: type[Member]) -> dict[str, Member]:
    return {
        f"{module.name}.{name}": member
        for module in pkgutil.iter_modules(package.__path__)
        for name, member in vars(importlib.import_module(f"{package.__name__}.{module.name}")).items()
        if isinstance(member, kind)
    }


@cache
def all_formulas() -> dict[str, Formula]:
    return _members(formulas, Formula)


@cache
def all_tables() -> dict[str, Table]:
    return _members(tables, Table)


def table_named(name: str) -> Table:
    if name not in all_tables():
        raise CalcError(
            Text(
                f"不認得資料表「{name}」；可用的有 {', '.join(all_tables())}",
                f"unknown table '{name}'; use one of {', '.join(all_tables())}",
            )
        )
    return all_tables()[name]


def _called_by(call: Node) -> Formula:
    formula = all_formulas().get(call.text)
    if formula is None:
        raise CalcError(Text(f"不認得公式「{call.text}」", f"unknown formula '{call.text}'"))
    if len(call.args) != len(formula.arguments):
        raise CalcError(
            Text(
                f"{call.text} 的引數是 {', '.join(formula.arguments)}",
                f"{call.text} takes {', '.join(formula.arguments)}",
            )
        )
    return formula


def formulas_called(node: Node) -> tuple[str, ...]:
    return tuple(dict.fromkeys(inner.text for inner in tree.walk(node) if inner.op == "formula"))


def expand(node: Node) -> Node:
    """Write out every library call, so that solutions and diagnosis see inside it."""
    arguments = tuple(map(expand, node.args))
    if node.op != "formula":
        return node._replace(args=arguments)
    written = apply(_called_by(node), arguments)
    if sum(1 for _ in tree.walk(written)) > MAX_NODES:
        raise CalcError(Text("一個步驟套用了太多層公式：請拆開", "too many formulas are nested in one step: split it"))
    return written


def checked_outline(node: Node, units: Mapping[str, Unit]) -> Node:
    """Check each library call's arguments, and leave only its result's unit in its place."""
    if node.op in ("integral", "derivative"):
        limits = tuple(checked_outline(arg, units) for arg in node.args[1:])
        inside = with_variable(node._replace(args=(node.args[0], *limits)), units)
        return node._replace(args=(checked_outline(node.args[0], inside), *limits))
    arguments = tuple(checked_outline(arg, units) for arg in node.args)
    if node.op != "formula":
        return node._replace(args=arguments)
    formula = _called_by(node)
    for argument, (name, unit) in zip(arguments, formula.arguments.items(), strict=True):
        if not is_zero(argument):
            what = Text(f"{node.text} 的 {name} ", f"{name} of {node.text}")
            require_same(dimension_of(argument, units), Dimension.of(parse_unit(unit)), what)
        if unit == "degC" and level(argument, units) == 1:
            raise CalcError(
                Text(
                    f"{node.text} 的 {name} 是溫差，不是溫度", f"{name} of {node.text} is a difference of temperatures"
                )
            )
    return Node("with_unit", (tree.number(1),), formula.unit)


def with_formula_replaced(node: Node, name: str, expression: str) -> Node:
    """Wherever the named formula stands written out in `node`, put another expression of the same arguments."""
    formula = all_formulas()[name]
    pattern, other = formula.written_out(formula.expression), formula.written_out(expression)

    def replaced(inner: Node) -> Node:
        arguments: dict[str, Node] = {}
        return tree.substitute(other, arguments) if fits_pattern(inner, pattern, arguments) else inner

    return everywhere(node, replaced)
