"""Errors of concept: a neighbouring formula, the wrong case, a load left out, vectors added as numbers."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from calc import tree
from calc.graph import Step, StepGraph
from calc.library import with_formula_replaced
from calc.neighbours import NEIGHBOURS
from calc.rewriting import renamed
from calc.slips import Slip
from calc.tree import Node
from calc.units import Kind, Unit

# A load, a moment or an energy, a distributed load, a stress
_LOADS = [Kind(length=power, mass=1, time=-2) for power in (1, 2, 0, -1)]


def _neighbours(steps: list[Step], called: Mapping[str, Collection[str]], units: Collection[str]) -> Iterator[Slip]:
    for formula in dict.fromkeys(name for names in called.values() for name in names):
        for expression, slip in NEIGHBOURS.get(formula, ()):
            changed = {}
            for step in (each for each in steps if formula in called[each.name]):
                node = with_formula_replaced(step.tree, formula, expression)
                later = {each.name for each in steps[steps.index(step) :]}
                if node != step.tree and all(name in units and name not in later for name in tree.names_in(node)):
                    changed[step.name] = replace(step, tree=node)
            for name, step in changed.items() if len(changed) > 1 else ():
                yield Slip("neighbour", {name: step}, {"say": slip})
            if changed:
                yield Slip("neighbour", changed, {"say": slip})


def _other_cases(step: Step) -> Iterator[Slip]:
    node = step.tree
    branches = []
    while node.op == "if":
        branches.append(node.args[1])
        node = node.args[2]
    for branch in [*branches, node] if branches else ():
        yield Slip("wrong_case", {step.name: replace(step, tree=branch)})


def _as_numbers(node: Node) -> Node:
    """√(a² + b²) as a + b."""
    node = node._replace(args=tuple(map(_as_numbers, node.args)))
    terms = node.args[0].args if node.op == "sqrt" and node.args[0].op == "sum" else ()
    if terms and all(term.op == "power" and term.args[1] == tree.number(2) for term in terms):
        return tree.total([Node("abs", term.args[:1]) for term in terms])
    return node


def concept_slips(
    graph: StepGraph, units: Mapping[str, Unit], called: Mapping[str, Collection[str]], symbols: Mapping[str, str]
) -> Iterator[Slip]:
    """`called` has each step's library formulas, and `symbols` how each name is shown."""
    steps = [step for step in graph.steps.values() if step.unit is not None]
    yield from _neighbours(steps, called, units)
    for step in steps:
        yield from _other_cases(step)
        if (added := _as_numbers(step.tree)) != step.tree:
            yield Slip("vectors_as_numbers", {step.name: replace(step, tree=added)})
    for name, unit in units.items():
        users = [step for step in steps if name in step.reads]
        if users and unit.kind in _LOADS:
            without = {step.name: replace(step, tree=renamed(step.tree, {name: tree.number(0)})) for step in users}
            yield Slip("load_left_out", without, {"name": symbols[name]})
