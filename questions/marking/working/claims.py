"""What one chain of a working claims, and whether its own arithmetic holds."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from calc import tree
from calc.errors import Undefined
from calc.evaluate import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, compile_tree, value_of
from calc.numerals import last_place
from calc.rewriting import everywhere, scaled
from calc.tree import Node
from calc.units import Kind
from grading.reading.lines import Chain, Member
from questions.marking.working.known import Known, in_millimetres

_SLIDE_RULE = 0.004  # π as 3.14, and a rounding or two on the way
_DEGREE = math.pi / 180
_MOST_NUDGED = 16
_BY_CUSTOM = {"Ip": "J", "IP": "J", "FS": "n", "SF": "n", "eff": "η"}
_ON_A_KEYBOARD = {"s": "σ", "S": "σ", "t": "τ", "w": "ω", "e": "ε", "u": "μ", "H": "p"}


def evaluated(node: Node, values: Mapping[str, float] | None = None) -> float | None:
    try:
        return float(value_of(compile_tree(node), values or {}))
    except (Undefined, KeyError):
        return None


def in_degrees(node: Node) -> Node:
    """As a calculator in degrees works it."""

    def converted(inner: Node) -> Node:
        if inner.op in TRIGONOMETRIC and not tree.holds(inner, "pi"):
            return inner._replace(args=(scaled(inner.args[0], _DEGREE),))
        return scaled(inner, 1 / _DEGREE) if inner.op in INVERSE_TRIGONOMETRIC else inner

    return everywhere(node, converted)


def thousands_apart(one: float, other: float, slack: float) -> bool:
    """Whether they are equal but for a prefix such as k or M."""
    if not (one and other) or not math.isfinite(ratio := one / other) or ratio <= 0:
        return False
    power = round(math.log10(ratio) / 3)
    return abs(power) <= 4 and abs(ratio / 1000.0**power - 1) <= slack


def numbers_in(node: Node) -> list[Node]:
    return [each for each in tree.walk(node) if each.op == "number"]


def _half_digit(digits: str) -> float:
    """How far a typed number may be from the one in the calculator. Short ones, such as 2 or 0.5, are exact."""
    figures = len(digits.lower().partition("e")[0].replace(".", "").lstrip("0"))
    return last_place(float(digits), figures) / 2 if figures >= 3 and math.isfinite(float(digits)) else 0.0


@dataclass(eq=False)
class Claim:
    line: int
    chain: Chain
    label: str | None
    sources: list["Claim"] = field(default_factory=list)  # the earlier claims whose results it uses
    equation: "Claim | None" = None  # the one before it, which it solves
    restated: "Claim | None" = None  # an earlier one, whose result it only says again
    by_symbols: dict[str, "Claim"] = field(default_factory=dict)  # the sources that it names, with no numbers put in

    @cached_property
    def numeric(self) -> list[Member]:
        return [member for member in self.chain.members if member.is_numeric]

    @cached_property
    def result(self) -> Member | None:
        last = self.chain.members[-1]
        is_equation = len(self.chain.members) > 1 and not self.label and last.text == "0"
        return last if last.is_numeric and not is_equation else None

    @cached_property
    def value(self) -> float | None:
        """The number of its result, in its own unit."""
        return evaluated(self.result.in_si or self.result.node) if self.result and self.result.node else None

    @cached_property
    def arithmetic(self) -> Member | None:
        return next((member for member in self.numeric if member.figures is None), None)

    @cached_property
    def letter(self) -> str:
        """Of its symbol, as the books that use another one would have it."""
        label = self.label or " "
        return next((letter for start, letter in _BY_CUSTOM.items() if label.startswith(start)), label[0])

    def is_lettered_as(self, symbol: str) -> bool:
        own = {self.letter.lower(), (self.label or " ")[0].lower(), _ON_A_KEYBOARD.get(self.letter)}
        return symbol[0].lower() in own or (
            len(symbol) > 1 and symbol[1:] == (self.label or "")[1:] and not symbol[1].isdigit()
        )

    @property
    def kind(self) -> Kind | None:
        return self.result.unit.kind.physical if self.result and self.result.unit else None

    @cached_property
    def roughness(self) -> float:
        """Half the last digit of its result, as a share. One or two figures are no proof of anything near."""
        figures = self.result.figures if self.result else None
        return min(last_place(self.value, figures) / 2 / abs(self.value), 0.012) if figures and self.value else 0.0

    def in_si(self, known: Known, value: float | None = None) -> list[float]:
        """What its result may mean, if it is this known value."""
        value, unit = self.value if value is None else value, self.result.unit if self.result else None
        if value is None:
            return []
        if unit is None:
            sizes = [1.0, in_millimetres(known.kind or Kind()), *([known.unit.factor] if known.unit else [])]
            sizes += [_DEGREE] * (known.kind == Kind(angle=1))
            return [value * size for size in sizes] + ([known.unit.to_si(value)] if known.unit else [])
        if known.kind is None:
            return [value, value * unit.factor]
        if unit.kind.physical != known.kind.physical:
            is_a_weight = unit.kind.times(Kind(length=1, time=-2)) == known.kind
            return [value * unit.factor * 9.80665] * is_a_weight
        found = [value * unit.factor, unit.absolute.to_si(value)]
        # Revolutions are counted as cycles, and turns a second as a plain rate.
        return found + ([found[0] / math.tau, found[0] * math.tau] if unit.kind != known.kind else [])

    def distance(self, known: Known, value: float | None = None) -> float:
        """From the known value, as a share of it. Signs go by the student's own convention."""
        if not known.si:
            return math.inf if self.value else 0.0
        return min((abs(abs(each / known.si) - 1) for each in self.in_si(known, value)), default=math.inf)

    def is_near(self, known: Known) -> bool:
        return self.distance(known) <= max(known.slack, self.roughness + 0.002)

    def ratio_to(self, known: Known) -> float:
        """How many times as large the known value is, by the reading of the units that brings them nearest."""
        ratios = [known.si / each for each in self.in_si(known) if each and known.si]
        return min(ratios, key=lambda each: abs(math.log(abs(each) or 1e-300)), default=1.0)

    @cached_property
    def as_worked(self) -> float | None:
        return self.worked_again({})

    def worked_again(self, mended: Mapping[Node, Node], equation_times: float = 1) -> float | None:
        """Its result with other numbers in its arithmetic, or in the equation that it solves."""
        if self.arithmetic and self.arithmetic.node:
            return evaluated(in_degrees(with_numbers(self.arithmetic.node, mended)))
        sides = self.equation.sides_for(self.label or "") if self.equation else None
        if not (sides and self.value and self.label):
            return None
        left, right = (in_degrees(with_numbers(side, mended)) for side in sides)
        return _root(tree.total([left, tree.neg(scaled(right, equation_times))]), self.label, self.value)

    def sides_for(self, unknown: str) -> tuple[Node, Node] | None:
        """It as an equation that holds only that symbol."""
        nodes = [each.node for each in self.chain.members if each.node and set(tree.names_in(each.node)) <= {unknown}]
        nodes.sort(key=lambda node: not tree.names_in(node))
        return (nodes[0], nodes[1]) if len(nodes) > 1 and tree.names_in(nodes[0]) else None

    def failed_arithmetic(self) -> tuple[Member, Member] | None:
        """The first two members that are not equal."""
        unit = self.result.unit if self.result else None
        for left, right in pairwise(self.numeric):
            has_values = all(any(True for _ in _values(member, thorough=False)) for member in (left, right))
            if has_values and not _are_equal(left, right, unit.factor if unit else 1):
                return left, right
        return None


def _root(residual: Node, unknown: str, near: float) -> float | None:
    """By the secant method. The result may be written in a larger unit than its equation uses."""
    evaluator = compile_tree(residual)
    for start in (near, near * 1e3):
        with suppress(Undefined, ArithmeticError):
            before, tried = start, start * 1.01
            for _ in range(20):
                missed_before, missed = (value_of(evaluator, {unknown: each}) for each in (before, tried))
                before, tried = tried, tried - missed * (tried - before) / (missed - missed_before)
                if math.isclose(tried, before, rel_tol=1e-7):
                    return float(tried)
    return None


def _values(member: Member, thorough: bool) -> Iterator[tuple[Node, float]]:
    nodes = member.readings() if thorough and member.figures is None else filter(None, [member.node])
    for node in [*nodes, *filter(None, [member.in_si])]:
        for each in (node, in_degrees(node))[: 1 + tree.holds(node, *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC)]:
            if (value := evaluated(each)) is not None:
                yield each, value


def _rounding_in(node: Node, value: float) -> float:
    """How far the value moves with the digits that its numbers leave off."""
    moved = 0.0
    for number in [each for each in dict.fromkeys(numbers_in(node)) if _half_digit(each.text)][:_MOST_NUDGED]:
        nudged = tree.number(repr(float(number.text) + _half_digit(number.text)))
        found = evaluated(with_numbers(node, {number: nudged}))
        moved += abs(found - value) if found is not None else 0
    return moved


def with_numbers(node: Node, replacements: Mapping[Node, Node]) -> Node:
    return replacements.get(node) or node._replace(args=tuple(with_numbers(arg, replacements) for arg in node.args))


def _are_equal(left: Member, right: Member, size: float) -> bool:
    """Numbers may be in any consistent units, so a prefix, a percentage or the result's own unit may part them."""
    for thorough in (False, True):
        for node, found in _values(left, thorough):
            for _, wanted in _values(right, thorough):
                digit = last_place(wanted, right.figures) if right.figures else 0
                slack = _SLIDE_RULE * abs(found) + (_rounding_in(node, found) if thorough else 0)
                with suppress(ArithmeticError):
                    if _is_same_amount(found, wanted, slack, digit, left, right, size):
                        return True
    return False


def _is_same_amount(
    found: float, wanted: float, slack: float, digit: float, left: Member, right: Member, size: float
) -> bool:
    if not (found and wanted):
        return abs(found - wanted) <= slack + 1e-12
    share = slack / abs(found) + min(digit / abs(wanted), 0.05) * 0.55
    if left.unit and right.unit:
        if left.unit.kind.physical != right.unit.kind.physical:
            return True  # 1000 kg = 9.81 kN: not arithmetic
        pairs = [(left.unit, right.unit), (left.unit.absolute, right.unit.absolute)]
        turns = (1, math.tau, 1 / math.tau) if left.unit.kind != right.unit.kind else (1,)
        return any(math.isclose(a.to_si(found) * k, b.to_si(wanted), rel_tol=share) for a, b in pairs for k in turns)
    # A size is often carried on as a magnitude, or rounded to a whole number.
    found, wanted = abs(found), abs(wanted)
    sizes = [size, *(member.unit.factor for member in (left, right) if member.unit)]
    if right.figures and wanted.is_integer() and wanted < 100 and abs(found - wanted) <= 0.5:
        return True
    return any(thousands_apart(found, wanted * each, share) for each in (1, *sizes, *(1 / each for each in sizes)))
