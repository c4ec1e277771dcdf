"""The dimension check.

Angles are plain numbers in SI, so `rpm * mm` would pass for a speed while being 2*pi too large.
Whole turns are therefore tracked too, and may only be gained or lost through radians or a library formula.
"""

from collections.abc import Mapping
from typing import NamedTuple

from calc.errors import CalcError
from calc.evaluate import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, compile_tree, value_of
from calc.interpolation import lookup_in
from calc.text import Text
from calc.tree import Node, names_in, number
from calc.units import Kind, Unit, parse_unit


class Dimension(NamedTuple):
    kind: Kind
    turns: float | None = 0  # None once radians or degrees take part: those convert safely

    @classmethod
    def of(cls, unit: Unit) -> "Dimension":
        return cls(unit.kind.physical, None if unit.kind.angle and not unit.turns else unit.turns)

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        turns = None if self.turns is None or other.turns is None else self.turns + power * other.turns
        return Dimension(self.kind.times(other.kind, power), turns)

    def __str__(self) -> str:
        return self.shown.en

    @property
    def shown(self) -> Text:
        powers = zip(("m", "kg", "s", "K", "mol"), (*self.kind[:4], self.kind.substance), strict=True)
        text = "*".join(s if p == 1 else f"{s}^{p:g}" for s, p in powers if p)
        return Text(text or "純數", text or "a pure number")


NUMBER = Dimension(Kind())
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_NOT_NUMBERS = ("option", "if", "and", "or", "not", "<", "<=", ">", ">=", "==", "!=")
_PLACES = {
    "sum": Text("相加的各項", "a sum"),
    "=": Text("等號兩邊", "the two sides of an equation"),
    "power": Text("指數", "an exponent"),
    "lookup": Text("查表所用的值", "the value that is looked up"),
}


class DimensionsDisagree(CalcError):
    def __init__(self, found: Dimension, wanted: Dimension, what: Text) -> None:
        text = Text("{what}因次不合：{found} 對 {wanted}", "dimensions disagree in {what}: {found} against {wanted}")
        super().__init__(text.fill(what=what, found=found.shown, wanted=wanted.shown))
        self.gap = found.kind.times(wanted.kind, -1)


def require_same(found: Dimension, wanted: Dimension, what: Text) -> None:
    if any(abs(mine - theirs) > 1e-6 for mine, theirs in zip(found.kind, wanted.kind, strict=True)):
        raise DimensionsDisagree(found, wanted, what)
    if None not in (found.turns, wanted.turns) and found.turns != wanted.turns:
        raise CalcError(
            Text(
                "{what}多出或少了轉數：請經由 rad/s 或公式庫的公式換算",
                "revolutions are gained or lost in {what}: convert through rad/s or a library formula",
            ).fill(what=what)
        )


def is_zero(node: Node) -> bool:
    return node.op == "number" and float(node.text) == 0


def common_dimension(nodes: tuple[Node, ...], units: Mapping[str, Unit], what: Text) -> Dimension:
    """The dimension that all of `nodes` share. A bare 0 fits any."""
    found = [dimension_of(node, units) for node in nodes if not is_zero(node)] or [NUMBER]
    for other in found[1:]:
        require_same(other, found[0], what)
    return found[0]


def with_variable(node: Node, units: Mapping[str, Unit]) -> Mapping[str, Unit]:
    """The units inside an integral or a derivative, whose variable has the dimension of its limits."""
    limits = node.args[1:]
    if node.text in units:
        limits = (*limits, Node("name", text=node.text))
    found = common_dimension(limits, units, Text(f"{node.text} 與其範圍", f"{node.text} and its limits"))
    return {**units, node.text: Unit((), 1.0, found.kind._replace(angle=found.turns is None))}


def dimension_of(node: Node, units: Mapping[str, Unit]) -> Dimension:
    op, args = node.op, node.args
    if op in ("name", "unknown"):
        if node.text not in units:
            raise CalcError(
                Text(
                    f"「{node.text}」不是到這裡已知的數值", f"'{node.text}' is not a number that is known at this point"
                )
            )
        return Dimension.of(units[node.text])
    if op in _NOT_NUMBERS:
        raise CalcError(
            Text("需要數值的地方卻是條件或選項", "a condition or an option stands where a number is needed")
        )
    if not args:
        return NUMBER
    if op in ("sum", "max", "min", "neg", "abs", "="):
        return common_dimension(args, units, _PLACES.get(op, Text.same(op)))
    if op in ("integral", "derivative"):
        inside = with_variable(node, units)
        return dimension_of(args[0], inside).times(Dimension.of(inside[node.text]), 1 if op == "integral" else -1)
    if op == "lookup":
        lookup = lookup_in(node)
        common_dimension((Node("with_unit", (number(1),), lookup.by.spelling), *args), units, _PLACES[op])
        return Dimension.of(lookup.wanted.unit)
    if op in ("product", "divide"):
        result = dimension_of(args[0], units)
        for arg in args[1:]:
            result = result.times(dimension_of(arg, units), 1 if op == "product" else -1)
        return result
    inner = dimension_of(args[0], units)
    if op in _ROOTS:
        return NUMBER.times(inner, _ROOTS[op])
    if op == "power":
        require_same(dimension_of(args[1], units), NUMBER, _PLACES[op])
        if not names_in(args[1]):
            return NUMBER.times(inner, value_of(compile_tree(args[1]), {}))
    if op == "in_unit":
        require_same(
            inner, Dimension.of(parse_unit(node.text)), Text(f"以 {node.text} 計的值", f"a value wanted in {node.text}")
        )
        return NUMBER
    argument = Text(f"{op} 的引數", f"the argument of {op}")
    require_same(inner, Dimension(Kind(), None) if op in TRIGONOMETRIC else NUMBER, argument)
    if op == "with_unit":
        return Dimension.of(parse_unit(node.text))
    return Dimension(Kind(), None) if op in INVERSE_TRIGONOMETRIC else NUMBER
