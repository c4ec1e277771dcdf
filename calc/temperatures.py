"""Absolute temperatures beside differences. Both are held in kelvins; they differ in how °C and °F convert."""

from collections.abc import Mapping

from calc import tree
from calc.errors import CalcError
from calc.evaluate import settle
from calc.interpolation import lookup_in
from calc.text import Text
from calc.tree import COMPARISONS, Node
from calc.units import Unit, parse_unit

_UNCLEAR = Text(
    "算式中的 degC、degF 是溫度，只能用來比較、查表或與另一個溫度相減；其他情形請改用 K",
    "in an expression, degC and degF are temperatures, to compare, look up or subtract from another; elsewhere write K",
)


def _written_temperature(node: Node) -> float | None:
    """The kelvins of `20 degC` or `-5 degF`."""
    sign, amount = (-1, node.args[0]) if node.op == "neg" else (1, node)
    if amount.op != "with_unit" or amount.args[0].op != "number" or not (unit := parse_unit(amount.text).absolute).zero:
        return None
    return unit.to_si(sign * float(amount.args[0].text))


def level(node: Node, units: Mapping[str, Unit]) -> float | None:
    """1 for an absolute temperature and 0 for a difference, as far as adding and averaging show it; else None."""
    op, args = node.op, node.args
    if op in ("name", "unknown", "lookup"):
        unit = lookup_in(node).wanted.unit if op == "lookup" else units.get(node.text)
        return float(unit.is_absolute) if unit and unit.is_temperature else None
    if _written_temperature(node) is not None:
        return 1.0
    if op == "sum":
        return _level_of_sum(args, units)
    if op == "divide" and args[1].op == "number" and float(args[1].text):
        above = level(args[0], units)
        return None if above is None else round(above / float(args[1].text), 9)
    if op in ("max", "min") and len(levels := {level(arg, units) for arg in args}) == 1:
        return levels.pop()
    return None


def _level_of_sum(terms: tuple[Node, ...], units: Mapping[str, Unit]) -> float | None:
    total = 0.0
    for index, term in enumerate(terms):
        is_subtracted = term.op == "neg" and (index > 0 or _written_temperature(term) is None)
        if (own := level(term.args[0] if is_subtracted else term, units)) is None:
            return None
        total += -own if is_subtracted else own
    return total


def in_kelvins(node: Node, units: Mapping[str, Unit], may_stand_alone: bool = True) -> Node:
    """Rewrite each `20 degC` as `293.15 K`. One that could as well be a difference is refused."""
    if (kelvins := _written_temperature(node)) is not None:
        if not may_stand_alone:
            raise CalcError(_UNCLEAR)
        return kelvin_amount(kelvins)
    if node.op == "sum":
        is_difference = level(node, units) == 0
        return node._replace(
            args=tuple(
                tree.neg(in_kelvins(term.args[0], units, is_difference))
                if index and term.op == "neg"
                else in_kelvins(term, units, is_difference)
                for index, term in enumerate(node.args)
            )
        )
    is_compared = node.op in (*COMPARISONS, "=", "max", "min")
    is_compared = is_compared and all(level(arg, units) == 1 for arg in node.args)
    is_looked_up = node.op == "lookup" and lookup_in(node).by.is_absolute
    return node._replace(args=tuple(in_kelvins(arg, units, is_compared or is_looked_up) for arg in node.args))


def kelvin_amount(kelvins: float) -> Node:
    return Node("with_unit", (tree.number(f"{settle(kelvins):.12g}"),), "K")


def needs_kelvins(node: Node, units: Mapping[str, Unit]) -> bool:
    """Whether a temperature is used other than in a sum or a lookup, so that its number in °C would not do."""
    if node.op == "name":
        return node.text in units and units[node.text].is_absolute
    if node.op == "lookup" or (node.op == "sum" and level(node, units) == 0):
        return False
    return any(needs_kelvins(arg, units) for arg in node.args)
