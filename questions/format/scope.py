"""The names that a question has declared so far, and the checks on expressions that use them."""

from collections.abc import Mapping

from calc import library, tree
from calc.dimensions import Dimension, common_dimension, dimension_of, is_zero, require_same, with_variable
from calc.errors import CalcError
from calc.evaluate import compile_tree, value_of
from calc.notation import latex_name
from calc.syntax import RESERVED, parse, parse_equation
from calc.temperatures import in_kelvins, kelvin_amount, level
from calc.text import Text
from calc.tree import COMPARISONS, Node, names_in
from calc.units import SYMBOLS, Kind, Unit
from questions.format.fields import NEEDS_FORMAT_2
from questions.format.schema import QuestionSpec, SymbolSpec, VariableSpec
from questions.format.tables import PrintedTable
from questions.format.unit_traps import refuse_273_by_hand, refuse_two_pi_by_hand, require_same_level, suggesting_forces
from questions.format.variable import Variable, declared_unit

_WHICH_TEMPERATURE = Text(
    "請註明這是溫度（temperature: absolute）還是溫差（temperature: difference）",
    "say whether this is a temperature (temperature: absolute) or a difference (temperature: difference)",
)


class Echo(Exception):
    """It rests on something whose fault is noted already, so it has none of its own to report."""


class Scope:
    def __init__(self, spec: QuestionSpec) -> None:
        self._option_sets = spec.options
        self.is_format_1 = spec.format == "1"
        self.has_figure = spec.figure is not None
        # What may be shown before the solution.
        self.public = {*spec.symbols, *(name for name, given in spec.givens.items() if not given.hidden)}
        self.symbols = tuple(spec.symbols)
        self.variables: dict[str, Variable] = {}
        self.units: dict[str, Unit] = {}
        self.symbolic: set[str] = set()  # symbols, and the steps that rest on them
        self.tables: dict[str, PrintedTable] = {}
        self.faulty: set[str] = set()

    @property
    def typeset(self) -> dict[str, str]:
        return {name: variable.latex for name, variable in self.variables.items()}

    def require_free(self, name: str) -> None:
        if name in self.variables or name in self.tables or name in RESERVED:
            raise CalcError(Text(f"名稱「{name}」已經用過了", f"the name '{name}' is already taken"))

    def describe(self, name: str, spec: VariableSpec, options: str | None = None) -> Variable:
        labels = self._labels(options) if options else None
        return Variable(name, spec.tex or latex_name(name), self._unit(spec), spec.role, labels)

    def _unit(self, spec: VariableSpec) -> Unit:
        """A temperature must say which it is, unless its expression shows that: a guess would give a wrong key."""
        unit = declared_unit(spec.unit)
        if spec.temperature and not unit.is_temperature:
            raise CalcError(
                Text("temperature 只用於 K、degC、degF、degR", "temperature goes with K, degC, degF or degR")
            )
        if spec.temperature or self.is_format_1 or not unit.is_temperature or isinstance(spec, SymbolSpec):
            return unit.absolute if spec.temperature == "absolute" else unit
        node, found = self._parse(getattr(spec, "formula", None) or "0"), None
        if names := names_in(node):
            found = 0 if self.symbolic.intersection(names) else level(node, self.units)
        if found not in (0, 1):
            raise CalcError(_WHICH_TEMPERATURE)
        return unit.absolute if found else unit

    def _labels(self, options: str) -> Mapping[str, Text]:
        if "." in options:
            table = library.table_named(options)
            return {key: table.label(key) for key in table.rows}
        if options not in self._option_sets:
            raise CalcError(Text(f"沒有名為「{options}」的選項組", f"there is no set of options named '{options}'"))
        return self._option_sets[options]

    def add(self, variable: Variable) -> None:
        self.variables[variable.name] = variable
        if variable.options is None:
            self.units[variable.name] = variable.unit

    def _parse(self, text: str) -> Node:
        return self._resolved(parse(text))

    def _resolved(self, node: Node) -> Node:
        """Check that its names are known, and put each table's lookup in place of its call."""
        if self.is_format_1 and tree.holds(node, "integral", "derivative"):
            raise CalcError(NEEDS_FORMAT_2)
        if not self.is_format_1:
            refuse_273_by_hand(node, self.units)
        names = names_in(node)
        if unknown := [name for name in names if name not in self.variables and name not in self.faulty]:
            listed = Text("、".join(f"「{name}」" for name in unknown), ", ".join(f"'{name}'" for name in unknown))
            text = Text(
                "不認得名稱{names}：必須先在上面宣告", "unknown name {names}: it must be declared above this point"
            )
            if SYMBOLS.issuperset(unknown) and (len(unknown) > 1 or len(unknown[0]) > 1):
                text = Text(
                    "不認得名稱{names}；若是單位，要緊接在數字後面且不加括號，例如 1 gn、4.18 kJ / (1 kg*K)",
                    "unknown name {names}; a unit follows a number, unbracketed, as in 1 gn or 4.18 kJ / (1 kg*K)",
                )
            raise CalcError(text.fill(names=listed))
        if self.faulty.intersection(names):
            raise Echo
        return self._with_lookups(node)

    def _with_lookups(self, node: Node) -> Node:
        node = node._replace(args=tuple(map(self._with_lookups, node.args)))
        table, _, columns = node.text.partition(".")
        if node.op == "formula" and table in self.faulty:
            raise Echo
        if node.op != "formula" or table not in self.tables:
            return node
        if len(node.args) != 1:
            raise CalcError(Text("查表只用一個值", "a table is looked up by one value"))
        lookup = self.tables[table].lookup(*columns.split("/"))
        if lookup.by.unit.is_temperature:
            require_same_level(node.args[0], self.units, lookup.by.unit)
        return lookup.of(node.args[0])

    def _expanded(self, node: Node, is_temperature: bool = False) -> Node:
        return library.expand(node if self.is_format_1 else in_kelvins(node, self.units, is_temperature))

    def _dimension(self, node: Node) -> Dimension:
        return dimension_of(library.checked_outline(node, self.units), self.units)

    def require_no_units_among_symbols(self, node: Node) -> None:
        if self.symbolic.intersection(names := names_in(node)):
            for name in set(names) - self.symbolic:
                if self.units[name].kind.physical != Kind():
                    raise CalcError(
                        Text(
                            f"「{name}」有單位，不能放在符號式裡",
                            f"'{name}' has a unit, so it cannot stand in a formula of symbols",
                        )
                    )

    def stated_value(self, text: str, variable: Variable) -> Node:
        """An expression that gives `variable` its value, checked and with library calls written out."""
        node, unit = self._parse(text), variable.unit
        if variable.options is not None:
            if self._options_of(node) != variable.options:
                raise CalcError(
                    Text("這裡必須是選項相同的已知條件或步驟", "this must name a given or step with the same options")
                )
            return node
        if not is_zero(node):
            with suggesting_forces(node, self.units, unit):
                what = Text(f"結果與它的單位「{unit}」", f"the result and its unit '{unit}'")
                require_same(self._dimension(node), Dimension.of(unit), what)
        self.require_no_units_among_symbols(node)
        is_constant = (node.args[0] if node.op == "neg" else node).op == "with_unit"
        if is_constant and not unit.is_absolute:
            return node
        if not self.is_format_1 and not self.symbolic.intersection(names_in(node)):
            require_same_level(node, self.units, unit)
            refuse_two_pi_by_hand(node, self.units, unit)
        return self._expanded(node, unit.is_absolute)

    def value(self, text: str, variable: Variable) -> Node:
        """The same, for where nothing is worked out by SymPy."""
        return _without_calculus(self.stated_value(text, variable))

    def amount(self, text: str, variable: Variable) -> Node:
        """Like `value`, but a plain number is in the variable's unit."""
        node = parse(text)
        if (node.args[0] if node.op == "neg" else node).op != "number":
            return self.value(text, variable)
        if variable.unit.is_absolute:
            return kelvin_amount(variable.unit.to_si(value_of(compile_tree(node), {})))
        return Node("with_unit", (node,), str(variable.unit))

    def any_amount(self, text: str) -> Node:
        return self.measured(text)[0]

    def measured(self, text: str) -> tuple[Node, Dimension]:
        node = self._parse(text)
        return _without_calculus(self._expanded(node, is_temperature=True)), self._dimension(node)

    def function(self, text: str, variable: str, low: str, high: str) -> tuple[Node, Dimension]:
        """An expression in which `variable` is an unknown that runs from `low` to `high`."""
        whole = self._resolved(
            Node("integral", (tree.bind(parse(text), [variable]), parse(low), parse(high)), variable)
        )
        outline = library.checked_outline(whole, self.units)
        dimension = dimension_of(outline.args[0], with_variable(outline, self.units))
        return _without_calculus(self._expanded(whole.args[0])), dimension

    def equation(self, text: str) -> Node:
        node = self._resolved(parse_equation(text))
        with suggesting_forces(node, self.units):
            self._dimension(node)
        return self._expanded(node)

    def condition(self, text: str) -> Node:
        node = self._parse(text)
        if symbols := self.symbolic.intersection(names_in(node)):
            raise CalcError(
                Text(
                    f"「{min(symbols)}」沒有數值，不能用在條件裡",
                    f"a condition cannot depend on '{min(symbols)}', which has no number",
                )
            )
        with suggesting_forces(node, self.units):
            self._check_condition(node)
        return _without_calculus(self._expanded(node))

    def _options_of(self, node: Node) -> Mapping[str, Text] | None:
        return self.variables[node.text].options if node.op == "name" else None

    def _check_condition(self, node: Node) -> None:
        if node.op in ("and", "or", "not"):
            for member in node.args:
                self._check_condition(member)
            return
        if node.op not in COMPARISONS:
            raise CalcError(Text("條件必須比較兩個量", "a condition must compare two things"))
        options = self._options_of(node.args[0])
        if options is None:
            sides = tuple(library.checked_outline(side, self.units) for side in node.args)
            common_dimension(sides, self.units, Text("比較的兩邊", "a comparison"))
            return
        other = node.args[1]
        is_option = other.text in options if other.op == "option" else self._options_of(other) == options
        if node.op not in ("==", "!=") or not is_option:
            text = Text("{name} 要用 == 或 != 與這些之一比較：{keys}", "compare {name} by == or != with one of {keys}")
            raise CalcError(text.fill(name=node.args[0].text, keys=", ".join(map(repr, options))))


def _without_calculus(node: Node) -> Node:
    if tree.holds(node, "integral", "derivative"):
        raise CalcError(Text("積分與微分只能寫在步驟裡", "an integral or a derivative can stand only in a step"))
    return node
