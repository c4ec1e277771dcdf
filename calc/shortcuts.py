"""Textbook approximations, each as the step graph with some steps rewritten. An answer that one gives is right."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations

from calc import tree
from calc.graph import Step, StepGraph
from calc.library import all_formulas, with_formula_replaced
from calc.rewriting import everywhere
from calc.syntax import parse
from calc.tree import Node

_MOST_TOGETHER = 3
# Each takes π for 3.2.
_SECTIONS = {"16": "π/16 ≈ 0.2", "32": "π/32 ≈ 0.1", "64": "π/64 ≈ 0.05"}
_ROOT_THREE = parse("sqrt(3)")
_FACTORS = ("product", "divide")
Rewrite = Callable[[Node], Node]


@dataclass(frozen=True, eq=False)
class Shortcut:
    names: tuple[str, ...]  # such as π/32 ≈ 0.1
    steps: Mapping[str, Step]


def _factors(node: Node) -> list[Node]:
    return [factor for arg in node.args for factor in _factors(arg)] if node.op in _FACTORS else [node]


def _rounded_section(constant: str, node: Node) -> Node:
    def rough(inner: Node) -> Node:
        if inner.op in _FACTORS:
            return inner._replace(args=tuple(map(rough, inner.args)))
        return tree.number("3.2") if inner == tree.PI else inner

    factors = _factors(node)
    return rough(node) if tree.PI in factors and tree.number(constant) in factors else node


def _rewrites(called: Collection[str], gravities: Collection[str]) -> Iterator[tuple[str, Rewrite]]:
    def throughout(change: Rewrite) -> Rewrite:
        return partial(everywhere, change=change)

    for constant, name in _SECTIONS.items():
        yield name, throughout(partial(_rounded_section, constant))
    yield "1/√3 ≈ 0.577", throughout(lambda node: parse("1 / 0.577") if node == _ROOT_THREE else node)
    yield "0.707 ≈ 0.7", throughout(partial(_with_constant, [tree.number("0.707")], "0.7"))
    yield "g ≈ 9.8 m/s²", throughout(partial(_with_constant, [parse("1 gn"), *map(tree.name, gravities)], "9.8"))
    for formula in called:
        for name, expression in all_formulas()[formula].shortcuts.items():
            yield name, partial(with_formula_replaced, name=formula, expression=expression)


def _with_constant(exact: Collection[Node], digits: str, node: Node) -> Node:
    return tree.number(digits) if node in exact else node


def shortcuts_in(graph: StepGraph, called: Collection[str], gravities: Collection[str]) -> list[Shortcut]:
    """`called` are the library formulas in the steps, and `gravities` the givens that are 9.81 m/s²."""
    steps = list(graph.steps.values())
    useful = [
        (name, rewrite)
        for name, rewrite in _rewrites(called, gravities)
        if any(rewrite(step.tree) != step.tree for step in steps)
    ]
    found = []
    for size in range(1, _MOST_TOGETHER + 1):
        for chosen in combinations(useful, size):
            trees = {step.name: step.tree for step in steps}
            for _, rewrite in chosen:
                trees = {name: rewrite(node) for name, node in trees.items()}
            changed = {
                step.name: replace(step, tree=trees[step.name]) for step in steps if trees[step.name] != step.tree
            }
            found.append(Shortcut(tuple(name for name, _ in chosen), changed))
    return found
