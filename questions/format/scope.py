"""The names that a question has declared so far, and the checks on expressions that use them."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc import library
from calc.dimensions import Dimension, common_dimension, dimension_of, is_zero, require_same
from calc.errors import CalcError
from calc.notation import latex_name
from calc.syntax import RESERVED, parse
from calc.text import Text
from calc.tree import COMPARISONS, Node, names_in
from calc.units import Kind, Unit, parse_unit
from questions.format.schema import QuestionSpec, VariableSpec


@dataclass(frozen=True)
class Variable:
    name: str
    latex: str
    unit: Unit  # the pure number for an option
    role: str | None
    options: Mapping[str, Text] | None


class Scope:
    def __init__(self, spec: QuestionSpec) -> None:
        self._option_sets = spec.options
        # What may be shown before the solution.
        self.public = {*spec.symbols, *(name for name, given in spec.givens.items() if not given.hidden)}
        self.variables: dict[str, Variable] = {}
        self.units: dict[str, Unit] = {}
        self.symbolic: set[str] = set()  # symbols, and the steps that rest on them

    def describe(self, name: str, spec: VariableSpec, options: str | None = None) -> Variable:
        if name in self.variables or name in RESERVED:
            raise CalcError(f"the name '{name}' is already taken")
        labels = self._labels(options) if options else None
        return Variable(name, spec.tex or latex_name(name), parse_unit(spec.unit), spec.role, labels)

    def _labels(self, options: str) -> Mapping[str, Text]:
        if "." in options:
            table = library.table_named(options)
            return {key: table.label(key) for key in table.rows}
        if options not in self._option_sets:
            raise CalcError(f"there is no set of options named '{options}'")
        return self._option_sets[options]

    def add(self, variable: Variable) -> None:
        self.variables[variable.name] = variable
        if variable.options is None:
            self.units[variable.name] = variable.unit

    def _parse(self, text: str) -> Node:
        node = parse(text)
        for name in names_in(node):
            if name not in self.variables:
                raise CalcError(f"unknown name '{name}': it must be declared above this point")
        return node

    def value(self, text: str, variable: Variable) -> Node:
        """An expression that gives `variable` its value, checked and with library calls written out."""
        node = self._parse(text)
        if variable.options is not None:
            if self._options_of(node) != variable.options:
                raise CalcError("this must name a given or step with the same options")
            return node
        if not is_zero(node):
            found = dimension_of(library.checked_outline(node, self.units), self.units)
            require_same(found, Dimension.of(variable.unit), f"the result and its unit '{variable.unit}'")
        names = names_in(node)
        if self.symbolic.intersection(names):
            for name in set(names) - self.symbolic:
                if self.units[name].kind.physical != Kind():
                    raise CalcError(f"'{name}' has a unit, so it cannot stand in a formula of symbols")
        return library.expand(node)

    def amount(self, text: str, variable: Variable) -> Node:
        """Like `value`, but a plain number is in the variable's unit."""
        node = parse(text)
        is_plain = (node.args[0] if node.op == "neg" else node).op == "number"
        return Node("with_unit", (node,), str(variable.unit)) if is_plain else self.value(text, variable)

    def any_amount(self, text: str) -> Node:
        node = self._parse(text)
        dimension_of(library.checked_outline(node, self.units), self.units)
        return library.expand(node)

    def condition(self, text: str) -> Node:
        node = self._parse(text)
        if symbols := self.symbolic.intersection(names_in(node)):
            raise CalcError(f"a condition cannot depend on '{min(symbols)}', which has no number")
        self._check_condition(node)
        return library.expand(node)

    def _options_of(self, node: Node) -> Mapping[str, Text] | None:
        return self.variables[node.text].options if node.op == "name" else None

    def _check_condition(self, node: Node) -> None:
        if node.op in ("and", "or", "not"):
            for member in node.args:
                self._check_condition(member)
            return
        if node.op not in COMPARISONS:
            raise CalcError("a condition must compare two things")
        options = self._options_of(node.args[0])
        if options is None:
            sides = tuple(library.checked_outline(side, self.units) for side in node.args)
            common_dimension(sides, self.units, "a comparison")
            return
        other = node.args[1]
        is_option = other.text in options if other.op == "option" else self._options_of(other) == options
        if node.op not in ("==", "!=") or not is_option:
            raise CalcError(f"compare {node.args[0].text} by == or != with one of {', '.join(map(repr, options))}")
