"""Change a step's tree without touching the conditions that pick its case."""

from collections.abc import Callable, Mapping

from calc import tree
from calc.tree import Node


def scaled(node: Node, factor: float) -> Node:
    return node if factor == 1 else tree.product([node, tree.number(repr(factor))])


def scale_name(node: Node, name: str, factor: float) -> Node:
    return renamed(node, {name: scaled(tree.name(name), factor)})


def renamed(node: Node, replacements: Mapping[str, Node]) -> Node:
    return everywhere(node, lambda n: replacements.get(n.text, n) if n.op == "name" else n)


def everywhere(node: Node, change: Callable[[Node], Node]) -> Node:
    """Apply `change` from the leaves up. The conditions that pick a case are left alone."""
    skipped = int(node.op == "if")
    return change(node._replace(args=node.args[:skipped] + tuple(everywhere(a, change) for a in node.args[skipped:])))


def without_conditions(node: Node) -> Node:
    return tree.total([without_conditions(arg) for arg in node.args[1:]]) if node.op == "if" else node


def fits_pattern(node: Node, pattern: Node, found: dict[str, Node]) -> bool:
    """Each name of the pattern stands for one subtree, which is put in `found`."""
    if pattern.op == "name":
        return found.setdefault(pattern.text, node) == node
    if (node.op, node.text, len(node.args)) != (pattern.op, pattern.text, len(pattern.args)):
        return False
    return all(fits_pattern(mine, theirs, found) for mine, theirs in zip(node.args, pattern.args, strict=True))
