"""An engineering formula, defined once: its number, LaTeX and dimension check all come from one tree."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from calc import tree
from calc.errors import CalcError
from calc.evaluate import Evaluator, compile_tree, value_of
from calc.printing import to_latex
from calc.syntax import parse
from calc.text import Text
from calc.tree import Node


@dataclass(frozen=True, eq=False)
class Formula:
    """Call it with SI numbers (angles in radians, speeds in rad/s) to get an SI number."""

    title: Text
    expression: str
    arguments: Mapping[str, str]  # name to unit, in calling order
    unit: str
    # True where the expression holds only for bare numbers in exactly these units, as in 2*pi*n/60.
    tied_to_units: bool = False
    symbol: str = field(kw_only=True)  # LaTeX of the quantity it gives, unlike any of its arguments
    holds: Text = field(kw_only=True)  # its range of validity, and what its symbols mean
    source: str = field(kw_only=True)  # title, then any address
    # Textbook approximations of it, by how a student is told of each. An answer that one gives is right.
    shortcuts: Mapping[str, str] = field(default_factory=dict, kw_only=True)

    def __call__(self, *positional: float, **named: float) -> float:
        values = dict(zip(self.arguments, positional, strict=False)) | named
        if set(values) != set(self.arguments) or len(positional) + len(named) != len(values):
            raise CalcError(
                Text(
                    f"{self.title.zh}的引數是 {', '.join(self.arguments)}",
                    f"{self.title.en} takes {', '.join(self.arguments)}",
                )
            )
        return float(value_of(self._evaluator, values))

    @property
    def latex(self) -> str:
        return f"{self.symbol} = {to_latex(self._tree)}"

    @cached_property
    def _tree(self) -> Node:
        return self.written_out(self.expression)

    def written_out(self, expression: str) -> Node:
        """The tree of an expression in this formula's arguments."""
        written = parse(expression)
        if not self.tied_to_units:
            return written
        bare = {name: Node("in_unit", (tree.name(name),), unit) for name, unit in self.arguments.items()}
        return Node("with_unit", (tree.substitute(written, bare),), self.unit)

    @cached_property
    def _evaluator(self) -> Evaluator:
        return compile_tree(self._tree)


def apply(formula: Formula, arguments: Sequence[Node]) -> Node:
    """The formula's own tree with these expressions for its arguments."""
    return tree.substitute(formula._tree, dict(zip(formula.arguments, arguments, strict=True)))
