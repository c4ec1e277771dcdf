"""Faults of units that pass a plain dimension check, or that it cannot explain."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from calc import tree
from calc.dimensions import DimensionsDisagree
from calc.errors import CalcError
from calc.temperatures import level
from calc.text import Text
from calc.tree import Node
from calc.units import Kind, Unit, parse_unit

_FORCES = {"lb": "lbf", "kg": "kgf", "t": "tf", "oz": "ozf"}
_MASS_FOR_FORCE = Text(
    "{fault}；{mass} 是質量，若指力請寫 {force}", "{fault}; {mass} is a mass, so for a force write {force}"
)
_SPEED = Kind(time=-1, angle=1)


def _units_in(node: Node, units: Mapping[str, Unit]) -> list[Unit]:
    written = [parse_unit(inner.text) for inner in tree.walk(node) if inner.op == "with_unit"]
    return written + [units[name] for name in tree.names_in(node) if name in units]


@contextmanager
def suggesting_forces(node: Node, units: Mapping[str, Unit], *more: Unit) -> Iterator[None]:
    """Dimensions that are off by an acceleration usually mean a pound or a kilogram of force."""
    try:
        yield
    except DimensionsDisagree as error:
        symbols = {symbol for unit in (*_units_in(node, units), *more) for symbol, _ in unit.powers}
        mass = next((each for each in _FORCES if each in symbols), None)
        if mass is None or error.gap != Kind(length=error.gap.length, time=-2 * error.gap.length):
            raise
        raise CalcError(_MASS_FOR_FORCE.fill(fault=error.text, mass=mass, force=_FORCES[mass])) from None


def refuse_two_pi_by_hand(node: Node, units: Mapping[str, Unit], result: Unit) -> None:
    """Hz and rpm are held in rad/s already, so omega / (2*pi) would convert twice."""
    speeds = [unit for unit in _units_in(node, units) if unit.kind == _SPEED]
    if result.kind == _SPEED and speeds and tree.holds(node, "pi") and any(unit.turns for unit in (*speeds, result)):
        raise CalcError(
            Text(
                "Hz、rpm 與 rad/s 會自動換算：請去掉 2*pi，只改 unit",
                "Hz, rpm and rad/s convert by themselves: leave 2*pi out, and only change the unit",
            )
        )


def require_same_level(node: Node, units: Mapping[str, Unit], result: Unit) -> None:
    found = level(node, units)
    if result.is_temperature and found not in (None, float(result.is_absolute)):
        kinds = {0.0: Text("溫差", "a difference"), 1.0: Text("溫度", "a temperature")}
        text = Text("算式得到的是{found}，宣告的卻是{wanted}", "the expression gives {found}, but {wanted} is declared")
        several = Text("幾個溫度的和", "a sum of temperatures")
        raise CalcError(text.fill(found=kinds.get(found, several), wanted=kinds[float(result.is_absolute)]))


def refuse_273_by_hand(node: Node, units: Mapping[str, Unit]) -> None:
    """A temperature is held in kelvins already, so T + 273 K would convert twice."""
    for terms in (each.args for each in tree.walk(node) if each.op == "sum"):
        amounts = [term.args[0] if term.op == "neg" else term for term in terms]
        digits = {
            (each.args[0] if each.op == "with_unit" else each).text for each in amounts if not tree.names_in(each)
        }
        if digits & {"273", "273.15", "273.2", "460", "459.67"} and any(level(each, units) == 1 for each in amounts):
            raise CalcError(
                Text(
                    "溫度會自動換成絕對溫度：請不要自己加減 273 或 460",
                    "a temperature converts to the absolute scale by itself: do not add or take away 273 or 460",
                )
            )
