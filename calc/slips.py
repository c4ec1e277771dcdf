"""The slips that a student can make in a step graph, each as the graph with some steps rewritten."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, combinations, islice

from calc import tree
from calc.dimensions import dimension_of
from calc.errors import CalcError
from calc.evaluate import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from calc.graph import Step, StepGraph
from calc.interpolation import lookup_in
from calc.notation import plain_name, split_name
from calc.rewriting import everywhere, renamed, scale_name, scaled, without_conditions
from calc.temperatures import needs_kelvins
from calc.text import Text
from calc.tree import Node
from calc.units import Kind, Unit

_MOST_A_STEP, _MOST_SLIPS = 300, 2000  # so that no question makes marking slow
_DEGREE = math.pi / 180
_RPM = 2 * math.pi / 60
_SPEED = Kind(time=-1, angle=1)
_POWER = Kind(length=2, mass=1, time=-3)
_ANGLE = Kind(angle=1)
_LOOK_ALIKES = {
    "log10": [("ln", "ln_for_log")],
    "ln": [("log10", "log_for_ln")],
    "sin": [("cos", "wrong_function"), ("tan", "wrong_function")],
    "cos": [("sin", "wrong_function")],
    "tan": [("sin", "wrong_function")],
    "max": [("min", "wrong_extreme")],
    "min": [("max", "wrong_extreme")],
}
# Bending against torsion, I against J, and a ball bearing's exponent against a roller bearing's.
_OTHER_CONSTANTS = {"16": (32,), "32": (16, 64), "64": (32,)}
# Rare in a formula that is looked up, but common in an equation that a student writes.
_IN_SETTING_UP = {"missing_term": "term_not_set_up", "sign_flipped": "sign_set_up_wrongly"}
_TEN_THIRDS = tree.divide(tree.number(10), tree.number(3))


@dataclass(frozen=True)
class Slip:
    kind: str
    steps: Mapping[str, Step]  # the rewritten steps
    about: Mapping[str, str | Text] = field(default_factory=dict)  # symbols and numbers, for the message
    needs: frozenset[str] = frozenset()  # It explains only a result that depends on all of these.


Change = tuple[str, Node, dict[str, str]]


class SlipFinder:
    def __init__(
        self,
        graph: StepGraph,
        units: Mapping[str, Unit],
        roles: Mapping[str, str],
        symbols: Mapping[str, str],
        symbolic: bool,
    ) -> None:
        self.symbols = symbols  # each name as the question shows it
        self.graph = graph
        self.units = units
        self.roles = roles
        self.symbolic = symbolic  # Formulas in symbols have no units to convert.

    def all(self) -> list[Slip]:
        numeric = [step for step in self.graph.steps.values() if step.unit is not None]
        slips = []
        by_habit: dict[tuple[str, tuple[tuple[str, str], ...]], dict[str, Step]] = {}
        for step in numeric:
            for kind, changed, about in islice(self._changes_to_any_form(step), _MOST_A_STEP):
                if changed in (step.tree, step.as_stated):
                    continue
                rewritten = replace(step, tree=changed)
                slips.append(Slip(kind, {step.name: rewritten}, about))
                if "habit" in about:
                    by_habit.setdefault((kind, tuple(about.items())), {})[step.name] = rewritten
        # Someone who takes d for a radius, or leaves the calculator in radians, does so in every step.
        habits = [Slip(kind, steps, dict(about)) for (kind, about), steps in by_habit.items() if len(steps) > 1]
        return list(
            islice(
                chain(self._all_diameters_halved(numeric), habits, slips, self._ratios_across_steps(numeric)),
                _MOST_SLIPS,
            )
        )

    def _all_diameters_halved(self, steps: list[Step]) -> Iterator[Slip]:
        given = [name for name, role in self.roles.items() if role == "diameter" and name not in self.graph.steps]
        halved = {name: scaled(tree.name(name), 0.5) for name in given}
        if len(given) > 1:
            yield Slip(
                "radius_for_diameter",
                _rewritten(steps, halved),
                {"name": ", ".join(self.symbols[name] for name in given)},
            )

    def _ratios_across_steps(self, steps: list[Step]) -> Iterator[Slip]:
        """Two like sizes exchanged throughout, which inverts a ratio that no one step holds."""
        sized = [name for name in self.roles if name not in self.graph.steps and name in self.units]
        for first, second in combinations(sized, 2):
            if self.roles[first] == self.roles[second] != "ratio" and self.units[first] == self.units[second]:
                swapped = {first: tree.name(second), second: tree.name(first)}
                if len(rewritten := _rewritten(steps, swapped)) > 1:
                    about = {"name": self.symbols[first], "other": self.symbols[second]}
                    yield Slip("swapped", rewritten, about, frozenset(swapped))

    def _changes_to_any_form(self, step: Step) -> Iterator[Change]:
        """A student may slip in setting an equation or an integral up, as well as in its result."""
        if step.as_stated:
            for kind, changed, about in _at_each_node(step.as_stated, self._rewrites):
                yield _IN_SETTING_UP.get(kind, kind), changed, about
        yield from self._changes(step)

    def _changes(self, step: Step) -> Iterator[Change]:
        yield from _at_each_node(step.tree, self._rewrites)
        names = [name for name in tree.names_in(without_conditions(step.tree)) if name in self.units]
        for name in names:
            yield from self._misread(step, name)
        for first, second in combinations(names, 2):
            if self.units[first] == self.units[second] and _across_a_line(step.tree, first, second):
                swapped = {first: tree.name(second), second: tree.name(first)}
                yield (
                    "swapped",
                    renamed(step.tree, swapped),
                    {"name": self.symbols[first], "other": self.symbols[second]},
                )
        if not self.symbolic:
            yield from self._unit_slips(step, names)
            yield from self._speed_slips(step, names)
            yield from self._angle_slips(step, names)
            yield from self._temperature_slips(step, names)

    def _misread(self, step: Step, name: str) -> Iterator[Change]:
        shown, unit = self.symbols[name], self.units[name]
        about = {"name": shown, "habit": shown}
        if self.roles.get(name) in ("diameter", "radius"):
            yield "radius_for_diameter", scale_name(step.tree, name, 0.5), about
            yield "diameter_for_radius", scale_name(step.tree, name, 2), about
        if unit.kind == unit.kind.physical != Kind() and not self.symbolic:
            yield "sign_dropped", renamed(step.tree, {name: Node("abs", (tree.name(name),))}), about
        for other in self._mistakable_for(name, step.name):
            if other != step.name:
                yield (
                    "wrong_given",
                    renamed(step.tree, {name: tree.name(other)}),
                    {"name": shown, "other": self.symbols[other]},
                )

    def _mistakable_for(self, name: str, step: str) -> list[str]:
        """A given is confused with a like given; a result, with what it was worked out from."""
        if name in self.graph.steps:
            # So is one with the same letter: the other pulley's wrap, the other support's reaction.
            known = list(self.units)[: list(self.units).index(step)]
            alike = [other for other in known if other != name and split_name(other)[0] == split_name(name)[0]]
            others = list(dict.fromkeys([*self.graph.steps[name].reads, *alike]))
        else:
            others = [other for other in self.units if other not in self.graph.steps and other != name]
        unit = self.units[name]
        return [
            other
            for other in others
            if self.units.get(other) == unit
            and (name in self.graph.steps or not unit.may_be_omitted or self.roles.get(other) == self.roles.get(name))
        ]

    def _unit_slips(self, step: Step, names: list[str]) -> Iterator[Change]:
        """Numbers put in as they stand, where the work is in SI or in N, mm, MPa and kW."""
        for unit in dict.fromkeys(self.units[name] for name in names):
            alike = [name for name in names if self.units[name] == unit]
            in_millimetres = 1e3 if unit.kind == _POWER else 1e-3**unit.kind.length * 1e3**unit.kind.mass
            for size in (1.0, in_millimetres):
                if (
                    unit.kind == unit.kind.physical != Kind()
                    and not unit.is_absolute
                    and not math.isclose(size, unit.factor)
                ):
                    bare = {name: scaled(tree.name(name), size / unit.factor) for name in alike}
                    yield (
                        "not_converted",
                        renamed(step.tree, bare),
                        {"name": ", ".join(self.symbols[name] for name in alike)},
                    )

    def _temperature_slips(self, step: Step, names: list[str]) -> Iterator[Change]:
        zeros = {name: zero for name in names if (zero := self.units[name].zero)}
        if zeros and needs_kelvins(without_conditions(step.tree), self.units):
            as_read = {name: tree.total([tree.name(name), tree.number(-zero)]) for name, zero in zeros.items()}
            own_zero = tree.number(step.unit.zero or 0 if step.unit else 0)
            yield "not_absolute", tree.total([renamed(step.tree, as_read), own_zero]), {"habit": ""}

    def _speed_slips(self, step: Step, names: list[str]) -> Iterator[Change]:
        speeds = [name for name in names if self.units[name].kind == _SPEED]
        gives_speed = step.unit is not None and step.unit.kind == _SPEED
        turning = [name for name in speeds if self.units[name].turns and self.units[name] != step.unit]
        for name in turning:
            yield "rpm_as_rad", scale_name(step.tree, name, 1 / _RPM), {"habit": "rpm"}
            yield "per_minute", scale_name(step.tree, name, 60), {}
            yield "per_minute", scale_name(step.tree, name, 1 / 60), {}
            yield "two_pi", scale_name(step.tree, name, 1 / math.tau), {}
            yield "rad_as_rpm", scale_name(step.tree, name, _RPM), {}
        if gives_speed and step.unit and step.unit.turns and not any(self.units[name].turns for name in speeds):
            yield "rad_as_rpm", scaled(step.tree, _RPM), {}
            yield "per_minute", scaled(step.tree, 1 / 60), {}

    def _angle_slips(self, step: Step, names: list[str]) -> Iterator[Change]:
        in_degrees = any(str(self.units[name]) == "deg" for name in names) or any(
            node.op == "with_unit" and node.text == "deg" for node in tree.walk(step.tree)
        )
        kind, factor = ("radian_mode", 1 / _DEGREE) if in_degrees else ("degree_mode", _DEGREE)
        wrong_mode = everywhere(
            step.tree,
            lambda n: n._replace(args=(scaled(n.args[0], factor),)) if n.op in TRIGONOMETRIC else n,
        )
        yield kind, wrong_mode, {"habit": ""}
        if in_degrees:  # The same calculator also gives its inverse functions in radians.
            yield (
                kind,
                everywhere(wrong_mode, lambda n: scaled(n, _DEGREE) if n.op in INVERSE_TRIGONOMETRIC else n),
                {},
            )
        if step.unit and step.unit.kind == _ANGLE:
            to_degrees = str(step.unit) == "deg"
            yield (
                "radians_as_degrees" if to_degrees else "degrees_as_radians",
                scaled(step.tree, _DEGREE if to_degrees else 1 / _DEGREE),
                {},
            )

    def _rewrites(self, node: Node) -> Iterator[Change]:
        op, args = node.op, node.args
        for other_function, kind in _LOOK_ALIKES.get(op, ()):
            yield kind, node._replace(op=other_function), {"name": op, "other": other_function}
        if op == "exp":
            yield "ten_for_e", Node("power", (tree.number(10), args[0])), {}
        if op == "lookup":
            yield from _table_slips(node)
        if op == "divide" and self._is_pure(node):
            yield "upside_down", tree.divide(args[1], args[0]), {}
        if op == "power" and args[1] in (tree.number(3), _TEN_THIRDS) and self._is_pure(args[0]):
            yield "wrong_power", Node(op, (args[0], tree.number(3) if args[1] == _TEN_THIRDS else _TEN_THIRDS)), {}
        if op in ("sqrt", "cbrt") or (op == "power" and _is_root(args[1])):
            yield "missing_root", self._as_worked(args[0], node), {}
            if self._as_worked(args[0], node) != args[0]:  # for one who works in SI
                yield "missing_root", args[0], {}
        if op == "cbrt":
            yield (
                "wrong_power",
                Node("sqrt", (self._as_worked(args[0], Node("power", (node, tree.number(2)))),)),
                {},
            )
        if op == "sum":
            for index, term in enumerate(args):
                if index:
                    flipped = term.args[0] if term.op == "neg" else tree.neg(term)
                    yield "sign_flipped", node._replace(args=(*args[:index], flipped, *args[index + 1 :])), {}
                yield "missing_term", tree.total(args[:index] + args[index + 1 :]), {}
        if op in ("product", "divide"):
            for index, factor in enumerate(args):
                if shown := self._as_coefficient(factor):
                    for kind, instead in self._coefficient_slips(factor):
                        changed = node._replace(args=(*args[:index], instead, *args[index + 1 :]))
                        yield kind, changed, {"name": shown, "other": instead.text, "habit": op}
        if op == "power" and args[1].op == "number" and (exponent := float(args[1].text)) in (2, 3, 4):
            for other in (exponent - 1, exponent + 1) if exponent > 2 else (1,):
                lost = self._working_size(args[0]) ** (exponent - other)
                yield "wrong_power", scaled(Node("power", (args[0], tree.number(other))), lost), {}

    def _is_pure(self, node: Node) -> bool:
        try:
            return dimension_of(node, self.units).kind == Kind() and bool(tree.names_in(node))
        except CalcError:  # inside a library formula, where revolutions may come and go
            return False

    def _as_coefficient(self, node: Node) -> str | None:
        if node.op == "name" and node.text in self.units and self.units[node.text].kind == Kind():
            return self.symbols[node.text]
        if node.op == "sqrt" and node.args[0].op == "number":
            return f"√{node.args[0].text}"
        if node.op in TRIGONOMETRIC and node.args[0].text in self.symbols:
            return f"{node.op} {self.symbols[node.args[0].text]}"
        return "π" if node.op == "pi" else node.text if node.op == "number" and float(node.text) != 1 else None

    def _coefficient_slips(self, node: Node) -> Iterator[tuple[str, Node]]:
        yield "missing_factor", tree.number(1)
        for other in _OTHER_CONSTANTS.get(node.text, ()):
            yield "wrong_constant", tree.number(other)
        if node.op in ("name", *TRIGONOMETRIC):
            is_a_ratio = self.roles.get(node.text) == "ratio"
            yield "inverted" if is_a_ratio else "factor_inverted", tree.divide(tree.number(1), node)

    def _working_size(self, node: Node) -> float:
        """The SI size of the unit that a student carries `node` in: dimensional slips depend on it."""
        if self.symbolic or node.op not in (
            "name",
            "sum",
            "neg",
            "abs",
            "product",
            "divide",
            "power",
            "sqrt",
            "cbrt",
        ):
            return 1.0
        if node.op == "name":
            return self.units[node.text].factor
        sizes = [self._working_size(arg) for arg in node.args]
        if node.op == "power":
            return float(sizes[0] ** float(node.args[1].text)) if node.args[1].op == "number" else 1.0
        powers = {"sqrt": 1 / 2, "cbrt": 1 / 3}
        return (
            math.prod(sizes)
            if node.op == "product"
            else sizes[0] / sizes[1]
            if node.op == "divide"
            else sizes[0] ** powers.get(node.op, 1)
        )

    def _as_worked(self, node: Node, original: Node) -> Node:
        """`node`'s bare number, wearing the unit of `original`."""
        return scaled(node, self._working_size(original) / self._working_size(node))


def _table_slips(node: Node) -> Iterator[Change]:
    lookup, argument = lookup_in(node), node.args[0]
    yield "not_interpolated", replace(lookup, way="row_below").of(argument), {}
    yield "not_interpolated", replace(lookup, way="row_above").of(argument), {}
    yield "from_far_end", replace(lookup, way="from_far_end").of(argument), {}
    for column in lookup.alike:
        about = {"name": plain_name(lookup.wanted.name), "other": plain_name(column.name)}
        yield "wrong_column", replace(lookup, wanted=column).of(argument), about


def _rewritten(steps: list[Step], replacements: Mapping[str, Node]) -> dict[str, Step]:
    touched = (step for step in steps if not replacements.keys().isdisjoint(step.reads))
    return {step.name: replace(step, tree=renamed(step.tree, replacements)) for step in touched}


def _is_root(exponent: Node) -> bool:
    return exponent.text == "0.5" or (exponent.op == "divide" and exponent.args[0] == tree.number(1))


def _across_a_line(node: Node, first: str, second: str) -> bool:
    for fraction in tree.walk(node):
        if fraction.op == "divide":
            above, below = map(tree.names_in, fraction.args)
            if (first in above and second in below) or (second in above and first in below):
                return True
    return False


def _at_each_node(node: Node, rewrites: Callable[[Node], Iterator[Change]]) -> Iterator[Change]:
    yield from rewrites(node)
    for index, arg in enumerate(node.args):
        is_fixed = (node.op, index) in (("if", 0), ("power", 1), ("root", 1), ("root", 2))
        for kind, changed, about in () if is_fixed else _at_each_node(arg, rewrites):
            yield kind, node._replace(args=(*node.args[:index], changed, *node.args[index + 1 :])), about
