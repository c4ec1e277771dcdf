"""Compile a question's steps. One with several unknowns becomes a step for each."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext

from calc import tree
from calc.algebra import is_too_large
from calc.calculus import differentiated, integrated
from calc.equations import Bracket, solve_in_turn
from calc.errors import CalcError
from calc.graph import Step
from calc.library import formulas_called
from calc.notation import plain_name
from calc.syntax import parse, parse_equation
from calc.text import Text
from calc.time_limit import TimeLimit
from calc.tree import Node, names_in
from questions.compiling.cases import Case, Equation
from questions.compiling.notes import Notes
from questions.format.schema import CaseSpec, StepSpec, UnknownSpec
from questions.format.scope import Echo, Scope
from questions.format.source import Place
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind
from questions.kinds.registry import kind_for

SOLVING_SECONDS = 8
_CALCULUS = ("integral", "derivative")
_NO_FORMULA = Text(
    "符號題的步驟必須有公式解，不能用數值求根、數值積分或查表",
    "a step in symbols needs a closed form, not a numerical root, a numerical integral or a table",
)


def _by_case(cases: Sequence[Case], trees: Sequence[Node]) -> Node:
    node = trees[-1]
    for case, own in zip(reversed(cases[:-1]), reversed(trees[:-1]), strict=True):
        node = Node("if", (case.when or node, own, node))
    return node


class StepCompiler:
    def __init__(self, scope: Scope, notes: Notes, is_timed: bool) -> None:
        self._scope, self._notes = scope, notes
        self._solving: Callable[[], AbstractContextManager[None]]
        self._solving = TimeLimit(SOLVING_SECONDS).running if is_timed else nullcontext
        self._sources: dict[str, set[str]] = {}
        self.steps: dict[str, Step] = {}
        self.specs: dict[str, StepSpec] = {}
        self.cases: dict[str, list[Case]] = {}
        self.kinds: dict[str, AnswerKind] = {}

    def compile(self, name: str, spec: StepSpec) -> None:
        with self._notes.at("steps", name):
            if spec.equations:
                self._solved(name, spec)
            else:
                self._scope.require_free(name)
                variable = self._scope.describe(name, spec, spec.options)
                (self._computed if spec.is_computed else self._of_its_own_kind)(variable, spec)
        for each in spec.unknowns or [name]:
            self.specs.setdefault(each, spec)
            if each not in self._scope.variables:
                self._scope.faulty.add(each)

    def _add(self, step: Step, spec: StepSpec, cases: list[Case]) -> None:
        scope, name = self._scope, step.name
        if spec.is_computed and any(scope.symbolic.intersection(names_in(case.tree)) for case in cases):
            scope.symbolic.add(name)
            if tree.holds(step.tree, "lookup", *tree.BINDERS):
                raise CalcError(_NO_FORMULA)
        self.kinds[name] = self.kinds.get(name) or kind_for(scope.variables[name], spec, scope)
        self.steps[name], self.specs[name], self.cases[name] = step, spec, cases
        self._sources[name] = set(step.reads).union(*(self._sources.get(read, ()) for read in step.reads))

    def _of_its_own_kind(self, variable: Variable, spec: StepSpec) -> None:
        kind = self.kinds[variable.name] = kind_for(variable, spec, self._scope)
        self._scope.variables[variable.name] = variable  # It has no unit, so no later step can use it.
        self._add(Step(variable.name, kind.tree, None), spec, [Case(None, kind.tree, spec.because)])

    def _computed(self, variable: Variable, spec: StepSpec) -> None:
        written: list[CaseSpec | StepSpec] = [*spec.cases] if spec.cases else [spec]
        compiled = []
        for index, case in enumerate(written):
            place = ("steps", variable.name, "cases", index) if spec.cases else ("steps", variable.name)
            with self._notes.at(*place):
                compiled.append(self._case(case, variable, place, is_last=index == len(written) - 1))
        self._scope.add(variable)
        if len(compiled) < len(written):
            return
        cases = [case for case, _ in compiled]
        worked, stated = _by_case(cases, [case.tree for case in cases]), _by_case(cases, [own for _, own in compiled])
        unit = None if variable.options is not None else variable.unit
        self._add(Step(variable.name, worked, unit, spec.whole, None if stated == worked else stated), spec, cases)

    def _case(self, spec: CaseSpec | StepSpec, variable: Variable, place: Place, is_last: bool) -> tuple[Case, Node]:
        """The case, and its value as stated."""
        when, at = getattr(spec, "when", None), self._notes.source.at
        if (when is None) != is_last:
            raise CalcError(
                Text(
                    "除了最後一個情形，每個都要有 when；最後一個涵蓋其餘，不寫 when",
                    "every case but the last needs when; the last takes the rest and has none",
                )
            )
        with at(*place, "when"):
            test = self._scope.condition(when) if when else None
        if spec.formula is not None and spec.choice is None:
            with at(*place, "is"):
                written = self._scope.stated_value(spec.formula, variable)
                worked, stated = self.worked_out(written)
                calculus = None if written == worked else written
                return Case(test, worked, spec.because, self._called(parse(spec.formula)), calculus), stated
        if spec.formula is not None or spec.choice not in (variable.options or ()):
            raise CalcError(
                Text(
                    "請寫 is，或用 choice 指定這個步驟的一個選項", "give either is, or a choice from the step's options"
                )
            )
        option = Node("option", text=spec.choice or "")
        return Case(test, option, spec.because), option

    def _called(self, node: Node) -> tuple[str, ...]:
        return tuple(name for name in formulas_called(node) if name.partition(".")[0] not in self._scope.tables)

    def worked_out(self, node: Node) -> tuple[Node, Node]:
        """The tree with its calculus done; and with its integrals left to be done numerically, unless they nest."""
        if not tree.holds(node, *_CALCULUS):
            return node, node
        with self._solving():
            stated = differentiated(self._with_steps_inside(node))
            worked = integrated(stated)
        is_nested = any(tree.holds(each.args[0], "integral") for each in tree.walk(stated) if each.op == "integral")
        return worked, worked if is_nested else stated

    def _with_steps_inside(self, node: Node) -> Node:
        """Write out the steps that vary with the variable of an integral or a derivative."""
        node = node._replace(args=tuple(map(self._with_steps_inside, node.args)))
        if node.op not in _CALCULUS:
            return node
        inner = node.args[0]
        while varying := [name for name in names_in(inner) if node.text in self._sources.get(name, ())]:
            inner = tree.substitute(inner, {name: self.steps[name].tree for name in varying})
            if is_too_large(inner):
                raise CalcError(
                    Text("代入前面的步驟後式子太長", "it grows too large with the earlier steps written out")
                )
        if any(name in self.specs and name not in self.steps for name in names_in(inner)):
            raise Echo
        return node._replace(args=(tree.bind(inner, [node.text]), *node.args[1:]))

    def _declare_unknowns(self, name: str, spec: StepSpec) -> dict[str, Bracket]:
        """Put them in scope, and return the brackets of those that have one."""
        scope, brackets = self._scope, {}
        unknowns: dict[str, UnknownSpec | StepSpec] = {**spec.unknowns} or {name: spec}
        variables = []
        for each, own in unknowns.items():
            place = ("steps", name, "unknowns", each) if spec.unknowns else ("steps", name)
            with self._notes.at(*place):
                scope.require_free(each)
                self._notes.source.alias(("steps", each), place)
                variable = scope.describe(each, own)
                if own.between:
                    brackets[each] = (scope.amount(own.between[0], variable), scope.amount(own.between[1], variable))
                variables.append(variable)
        for variable in variables:
            scope.add(variable)
        if len(variables) < len(unknowns):
            raise Echo
        return brackets

    def _solved(self, name: str, spec: StepSpec) -> None:
        brackets, equations, written = self._declare_unknowns(name, spec), [], spec.equations or []
        for index, equation in enumerate(written):
            with self._notes.at("steps", name, "equations", index):
                node = self._scope.equation(equation.formula)
                equations.append(Equation(equation.label, node, self.worked_out(node)[0]))
        if len(equations) < len(written):
            return
        with self._notes.source.at("steps", name, "equations"), self._solving():
            solved = solve_in_turn([each.worked for each in equations], list(spec.unknowns or [name]), brackets)
        for each in solved:
            self._scope.require_no_units_among_symbols(each.tree)
            own = _of_one_unknown(spec, each.name, is_first=each is solved[0], is_last=each is solved[-1])
            called = (
                formula for index in each.used for formula in self._called(parse_equation(written[index].formula))
            )
            shown = tuple(equations[index] for index in each.used)
            case = Case(None, each.tree, own.because, tuple(dict.fromkeys(called)), equations=shown)
            unit = self._scope.units[each.name]
            self._add(Step(each.name, each.tree, unit, spec.whole, each.as_stated, each.rearranged), own, [case])


def _of_one_unknown(spec: StepSpec, name: str, is_first: bool, is_last: bool) -> StepSpec:
    if not spec.unknowns:
        return spec
    title = spec.unknowns[name].title or Text("{title}：{name}", "{title}: {name}").fill(
        title=spec.title, name=plain_name(name)
    )
    opening = {} if is_first else {"why": None, "figure": None}
    return spec.model_copy(update={"title": title, **opening, **({} if is_last else {"because": None})})
