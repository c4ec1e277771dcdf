"""The expression tree that library formulas, question steps and students' formulas all become.

It keeps the order in which an expression was written, so a solution prints as the textbook has it.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple


class Node(NamedTuple):
    """`op` is one of:

    number, name, option    a leaf, spelt in `text`
    pi, e                   a constant
    sum, product            any number of arguments; a subtracted term is wrapped in `neg`
    neg, divide, power      arithmetic
    with_unit, in_unit      a bare number gains the unit in `text`, or a quantity is stripped of it
    <, <=, >, >=, ==, !=, and, or, not, if
    jotted                  a value within a step, written down to three figures
    list                    several values, for an answer that is a plot or a selection
    formula                 a call of the library formula named in `text`
    sqrt, sin, max, ...     a function of calc.evaluate.FUNCTIONS
    lookup                  interpolation in the table that `text` holds; see calc.interpolation
    =                       an equation, which is shown or solved and has no value

    These bind the name in `text`, which stands inside them as an `unknown` leaf:

    integral                of the first argument, between the other two
    derivative              of the first argument, at the second
    root                    where the first argument is zero, between the other two
    solution                where all the arguments are zero; `text` lists the unknowns, and the first is its value
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""


PI = Node("pi")
BINDERS = ("integral", "derivative", "root", "solution")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def number(value: float | str) -> Node:
    return Node("number", text=str(value))


def name(text: str) -> Node:
    return Node("name", text=text)


def neg(node: Node) -> Node:
    return Node("neg", (node,))


def divide(above: Node, below: Node) -> Node:
    return Node("divide", (above, below))


def total(terms: Sequence[Node]) -> Node:
    return terms[0] if len(terms) == 1 else Node("sum", tuple(terms))


def product(factors: Sequence[Node]) -> Node:
    if not factors:
        return number(1)
    return factors[0] if len(factors) == 1 else Node("product", tuple(factors))


def chain(links: Sequence[tuple[str, Node]]) -> Node:
    """Join factors, each led by `*` or `/`: a*b/c*d/e is (ab/c)(d/e). A long chain stays shallow."""
    done: list[Node] = []
    above: list[Node] = []
    below: list[Node] = []
    for operator, node in links:
        if operator == "*" and below:
            done.append(divide(product(above), product(below)))
            above, below = [], []
        (above if operator == "*" else below).append(node)
    return product([*done, divide(product(above), product(below))] if below else done + above)


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        pending.extend(reversed(current.args))


def names_in(node: Node) -> tuple[str, ...]:
    """The names that an expression reads, in order of first use."""
    return tuple(dict.fromkeys(leaf.text for leaf in walk(node) if leaf.op == "name"))


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    if node.op == "name":
        return replacements.get(node.text, node)
    return node._replace(args=tuple(substitute(arg, replacements) for arg in node.args))


def bind(node: Node, names: Iterable[str]) -> Node:
    return substitute(node, {each: Node("unknown", text=each) for each in names})


def holds(node: Node, *ops: str) -> bool:
    return any(inner.op in ops for inner in walk(node))
