"""The values that a variant's solution holds, and the symbols by which a student may call them."""

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Literal, NamedTuple

from calc import tree
from calc.dimensions import dimension_of
from calc.errors import CalcError, Undefined
from calc.evaluate import Evaluator, compile_tree, value_of
from calc.graph import run
from calc.notation import plain_name
from calc.tree import Node
from calc.units import Kind, Unit
from grading.reading.own_symbols import symbol_key
from questions.compiling.question import Question
from questions.kinds.quantity import QuantityAnswer
from questions.marking.follow_through import shortcuts_to
from questions.variants.variant import Variant

_LEAST_SLACK, _MOST_SLACK = 0.006, 0.015
_OF_A_CIRCLE = [
    ("rRc", 1, 1 / 2), ("A", 2, math.pi / 4), ("ZWS", 3, math.pi / 32), ("ZW", 3, math.pi / 16),
    ("I", 4, math.pi / 64), ("J", 4, math.pi / 32),
]  # fmt: skip
_TWISTS = {"φ": "θ", "θ": "φ"}  # Books differ in the letter for an angle.


class Known(NamedTuple):
    name: str  # of the given or the step that has it
    role: Literal["given", "step", "inner"]
    si: float
    kind: Kind | None  # None where it cannot be told
    unit: Unit | None
    slack: float  # as a share of the value
    letters: str = ""  # by which books call a property of a section


def in_millimetres(kind: Kind) -> float:
    """The SI size of the unit that a quantity has in work with N and mm."""
    return float(1e-3**kind.length * 1e3**kind.mass)


def _inner_nodes(node: Node) -> Iterator[Node]:
    if node.op in (*tree.BINDERS, *tree.COMPARISONS, "and", "or", "not", "list"):
        return
    for arg in node.args:
        yield from _inner_nodes(arg)
    if node.args and tree.names_in(node):
        yield node


@lru_cache(maxsize=256)
def _inner_parts(question: Question) -> list[tuple[str, Evaluator, Kind | None]]:
    found, seen = [], {step.tree for step in question.graph.steps.values()}
    for step in (each for each in question.graph.steps.values() if each.unit):
        for node in _inner_nodes(step.tree):
            if node not in seen:
                seen.add(node)
                kind = None
                with suppress(CalcError):
                    kind = None if tree.holds(node, "in_unit") else dimension_of(node, question.scope.units).kind
                found.append((step.name, compile_tree(node), kind))
    return found


def _as_asked(variant: Variant, name: str, slack: float) -> float:
    """A line is never held to less than its part is."""
    kind, value = variant.question.kinds[name], variant.values[name]
    if name in variant.question.parts and isinstance(kind, QuantityAnswer) and value:
        return max(slack, float(kind.band(variant).width / abs(value)))
    return slack


def known_values(variant: Variant) -> list[Known]:
    """Steps first, then givens, then what is worked out within a step."""
    question, values, units = variant.question, variant.values, variant.question.scope.units
    steps, givens = [], []
    for name, unit in units.items():
        if name not in question.graph.steps:
            givens.append(Known(name, "given", values[name], unit.kind, unit, _LEAST_SLACK / 3))
            continue
        spread = 0 if question.spec.symbols or not values[name] else abs(variant.spread[name] / values[name])
        slack = 1e-9 if question.graph.steps[name].whole else min(max(_LEAST_SLACK, 1.2 * spread), _MOST_SLACK)
        steps.append(Known(name, "step", values[name], unit.kind, unit, _as_asked(variant, name, slack)))
    for shortcut in question.shortcuts:
        with suppress(Undefined):
            rough = run([shortcut.steps.get(name, step) for name, step in question.graph.steps.items()], values)
            steps += [
                each._replace(si=rough[each.name], slack=min(each.slack, _LEAST_SLACK))
                for each in steps[: len(units) - len(givens)]
                if not math.isclose(rough[each.name], each.si) and shortcut in shortcuts_to(variant, each.name)
            ]
    inner = []
    for name, evaluator, kind in _inner_parts(question):
        with suppress(Undefined):
            inner.append(Known(name, "inner", value_of(evaluator, values), kind, None, _LEAST_SLACK))
    return [*steps, *givens, *_section_properties(variant), *inner]


def _section_properties(variant: Variant) -> Iterator[Known]:
    """A formula may hide them, yet many students work them out first."""
    for name, variable in variant.question.variables.items():
        for letters, power, factor in _OF_A_CIRCLE if variable.role == "diameter" else ():
            value = factor * variant.values[name] ** power
            yield Known(name, "inner", value, Kind(length=power), None, _LEAST_SLACK, letters)


@lru_cache(maxsize=256)
def names_by_symbol(question: Question) -> dict[str, str]:
    """What the student has been shown comes last, and so wins."""
    names = sorted(question.scope.units, key=lambda name: is_shown(question, name))
    by_name = {symbol_key(plain_name(name)): name for name in names}
    shown = {symbol_key(question.symbols[name]): name for name in names}
    by_custom = {_TWISTS[key[0]] + key[1:]: name for key, name in shown.items() if key[0] in _TWISTS and key[1:]}
    # A phone changes the case of letters, which matters little where there is a subscript.
    recased = [
        (each, name) for key, name in shown.items() if key[1:] for each in {key.capitalize(), key.lower(), key.upper()}
    ]
    is_unique = Counter(key for key, _ in recased)
    return {key: name for key, name in recased if is_unique[key] == 1 and key.isascii()} | by_custom | by_name | shown


def is_shown(question: Question, name: str) -> bool:
    return name in question.parts or name in question.scope.public
