"""Solve equations as a student would: one unknown at a time, and together only where they are coupled.

Each unknown then rests on those before it, which is what follow-through needs.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations

from calc import tree
from calc.dimensions import is_zero
from calc.errors import CalcError
from calc.sympy_bridge import Bridge, NoClosedForm, sympy_giving_up
from calc.text import Text
from calc.tree import Node, names_in

Bracket = tuple[Node, Node]


@dataclass(frozen=True)
class Solved:
    name: str
    tree: Node  # a closed form, or a bracketed root
    used: tuple[int, ...]  # the equations that give it
    as_stated: Node | None
    rearranged: tuple[Node, ...]


class _SeveralSolutions(NoClosedForm):
    pass


def _terms(side: Node) -> Iterator[Node]:
    if side.op == "sum":
        for term in side.args:
            yield from _terms(term)
    elif not is_zero(side):
        yield side


def _residual(equation: Node, unknowns: Sequence[str]) -> Node:
    """Left less right. An unknown's term comes first, since diagnosis flips the sign of every term but the first."""
    left, right = equation.args
    terms = [*_terms(left), *(term.args[0] if term.op == "neg" else tree.neg(term) for term in _terms(right))]
    return tree.bind(tree.total(sorted(terms, key=lambda term: unknowns[0] not in names_in(term))), unknowns)


def _closed_form(equations: Sequence[Node], unknowns: Sequence[str]) -> Node:
    """Of the first unknown."""
    import sympy

    bridge = Bridge(positive=False)
    with sympy_giving_up():
        written = [_residual(equation, unknowns) for equation in equations]
        for equation in equations:  # which numbers the symbols in the order written
            for side in equation.args:
                bridge.across(tree.bind(side, unknowns))
        symbols, residuals = list(map(bridge.symbol, unknowns)), list(map(bridge.across, written))
        found = {each.get(symbols[0]) for each in sympy.solve(residuals, symbols, dict=True, simplify=False)}
        if len(found) > 1:
            raise _SeveralSolutions
        if not found or (only := found.pop()) is None or only.has(*symbols):
            raise NoClosedForm
        forms = [bridge.back(only)]
        if len(symbols) == 1 and not (slope := residuals[0].diff(symbols[0])).has(symbols[0]):
            moved = (-bridge.across(term).subs(symbols[0], 0) / slope for term in _terms(written[0]))
            terms = [bridge.back(term) for term in moved if term != 0]
            forms[:0] = [tree.total(sorted(terms, key=lambda term: term.op == "neg"))] if terms else []
        # A teacher moves the terms across one by one, unless gathering them is shorter.
        return min(forms, key=lambda form: sum(1 for _ in tree.walk(form)))


def _blocks(equations: Sequence[Node], left: Sequence[str]) -> Iterator[tuple[tuple[int, ...], list[str]]]:
    """Sets of equations that hold as many unknowns as they are many, smallest first."""
    held = [set(names_in(equation)).intersection(left) for equation in equations]
    open_equations = [index for index, names in enumerate(held) if names]
    for size in range(1, len(left) + 1):
        for used in combinations(open_equations, size):
            names = set[str]().union(*(held[index] for index in used))
            if len(names) == size:
                yield used, [name for name in left if name in names]


def _rearranged(equations: Sequence[Node], name: str, left: Sequence[str], used: Sequence[int]) -> Iterator[Node]:
    for index, equation in enumerate(equations):
        if index not in used and set(names_in(equation)).intersection(left) == {name}:
            with suppress(NoClosedForm):
                yield _closed_form([equation], [name])


def _with_others_eliminated(equations: Sequence[Node], others: Sequence[str]) -> Node | None:
    """The equation that is left once each of `others` has been put in from an equation that gives it."""
    if not others:
        return equations[0]
    for index, equation in enumerate(equations):
        with suppress(NoClosedForm):
            solved = {others[0]: _closed_form([equation], others[:1])}
            rest = [tree.substitute(each, solved) for each in (*equations[:index], *equations[index + 1 :])]
            return _with_others_eliminated(rest, others[1:])
    return None


def _next_unknown(equations: Sequence[Node], left: Sequence[str], brackets: Mapping[str, Bracket]) -> Solved:
    listed = ", ".join(left)
    cause = Text(
        f"這些方程式解不出 {listed}：請檢查它們是否互相獨立；沒有公式解的未知數請加上 between",
        f"the equations do not give {listed}: check that they are independent, "
        "and give between to an unknown with no closed form",
    )
    for used, names in _blocks(equations, left):
        names.sort(key=lambda name: name in brackets)
        name, block = names[0], [equations[index] for index in used]
        residuals = tuple(_residual(equation, names) for equation in block)
        if name in brackets and len(names) == 1:
            return Solved(name, Node("root", (*residuals, *brackets[name]), name), used, None, ())
        try:
            closed = _closed_form(block, names)
        except _SeveralSolutions:
            if names[-1] in brackets and (alone := _with_others_eliminated(block, names[:-1])):
                root = Node("root", (_residual(alone, names[-1:]), *brackets[names[-1]]), names[-1])
                return Solved(names[-1], root, used, None, ())
            cause = Text(
                f"{name} 不只一個解：請讓它單獨在一條方程式中，並用 between 指出要哪一個",
                f"{name} has several solutions: put it alone in one equation, and say which with between",
            )
        except NoClosedForm:
            continue
        else:
            stated = Node("solution", residuals, " ".join(names))
            return Solved(name, closed, used, stated, tuple(_rearranged(equations, name, left, used)))
    raise CalcError(cause)


def solve_in_turn(equations: Sequence[Node], unknowns: Sequence[str], brackets: Mapping[str, Bracket]) -> list[Solved]:
    if len(equations) != len(unknowns):
        counts = {"equations": len(equations), "unknowns": len(unknowns)}
        text = Text(
            "有 {equations} 條方程式，卻有 {unknowns} 個未知數",
            "there are {equations} equations for {unknowns} unknowns",
        )
        raise CalcError(text.fill(**counts))
    left, solved = list(unknowns), []
    while left:
        solved.append(_next_unknown(equations, left, brackets))
        left.remove(solved[-1].name)
    return solved
