"""A question file, checked and compiled into a step graph."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from calc.errors import CalcError
from calc.evaluate import Evaluator, Values, compile_tree, value_of
from calc.graph import Step, StepGraph
from calc.library import formulas_called
from calc.slips import Slip, SlipFinder
from calc.syntax import parse
from calc.text import Text
from calc.tree import Node, names_in, walk
from grading.kinds.choice import ChoiceReader
from grading.kinds.formula import FormulaReader
from grading.kinds.quantity import QuantityReader
from grading.messages import Unreadable
from grading.reading.lexer import Vocabulary
from grading.reading.unit_reader import fits
from grading.verdict import Reader
from questions.format import schema
from questions.format.givens import Given
from questions.format.scope import Scope, Variable
from questions.format.source import Fault, Place, QuestionError, Source, read_text
from questions.kinds.base import Composite
from questions.kinds.plots import DrawDiagram, PlacePoints
from questions.kinds.selection import PickAll
from questions.kinds.terms import FillIn
from questions.kinds.written import WriteReason

MAX_SIZE = 2000
KINDS = ("quantity", "formula", "choice", "terms", "selection", "points", "diagram", "written")


@dataclass(frozen=True)
class Case:
    when: Node | None
    tree: Node
    because: Text | None
    formulas: tuple[str, ...] = ()  # the library formulas that it calls

    @cached_property
    def _test(self) -> Evaluator | None:
        return compile_tree(self.when) if self.when else None

    def applies(self, values: Values) -> bool:
        return self._test is None or bool(value_of(self._test, values))


@dataclass(frozen=True)
class Mistake:
    case: Case  # `because` is what the student is told
    step: Step


@dataclass(frozen=True)
class Part:
    name: str
    spec: schema.PartSpec
    relative_band: float | None
    absolute_band: float | None  # in SI
    mistakes: tuple[Mistake, ...]

    @property
    def marks(self) -> float:
        return float(self.spec.marks)


@dataclass(frozen=True)
class Requirement:
    place: Place
    test: Evaluator
    reads: frozenset[str]


class Question:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.spec = spec = schema.validate(source)
        self.slug = spec.slug
        self.scope = Scope(spec)
        self.variables = self.scope.variables
        self.givens: dict[str, Given] = {}
        self.relations: list[Step] = []  # symbols tied to other symbols
        self.cases: dict[str, list[Case]] = {}
        self.composites: dict[str, Composite] = {}
        self.requirements: list[Requirement] = []
        self.parts: dict[str, Part] = {}
        self._faults: list[Fault] = []
        self._compile()

    @classmethod
    def from_file(cls, path: Path) -> "Question":
        return cls(Source(str(path), read_text(path)))

    @property
    def marks(self) -> float:
        return float(sum(part.spec.marks for part in self.parts.values()))

    @property
    def parameterised(self) -> bool:
        return bool(self.givens or self.spec.symbols)

    @property
    def has_numbers(self) -> bool:
        return any(given.variable.options is None for given in self.givens.values())

    @property
    def has_original(self) -> bool:
        return all(given.original is not None for given in self.givens.values())

    def kind_of(self, step: str) -> str:
        if step in self.composites:
            return self.composites[step].kind
        if self.variables[step].options is not None:
            return "choice"
        return "formula" if step in self.scope.symbolic else "quantity"

    def reader(self, step: str, assume_unit: bool = False) -> Reader:
        if step in self.composites:
            return self.composites[step].reader
        variable = self.variables[step]
        if variable.options is not None:
            return ChoiceReader(variable.options)
        return self._formula_reader if step in self.scope.symbolic else QuantityReader(variable.unit, assume_unit)

    def case(self, step: str, values: Values) -> Case:
        return next(case for case in self.cases[step] if case.applies(values))

    def number_of(self, step: str) -> int:
        return list(self.cases).index(step) + 1

    @cached_property
    def typeset(self) -> Mapping[str, str]:
        return {name: variable.latex for name, variable in self.variables.items()}

    @cached_property
    def slips(self) -> list[Slip]:
        roles = {name: variable.role for name, variable in self.variables.items() if variable.role}
        return SlipFinder(self.graph, self.scope.units, roles, bool(self.spec.symbols)).all()

    @cached_property
    def _formula_reader(self) -> FormulaReader:
        return FormulaReader(Vocabulary(self.spec.symbols), self.typeset)

    @contextmanager
    def _noting(self, *place: str | int) -> Iterator[None]:
        """Note a fault and go on, so that an author sees them all at once."""
        try:
            with self.source.at(*place):
                yield
        except QuestionError as error:
            self._faults.extend(error.faults)

    def _stop_on_faults(self) -> None:
        if self._faults:
            raise QuestionError(*self._faults)

    def _describe(self, section: str, name: str, spec: schema.VariableSpec, options: str | None = None) -> Variable:
        # Whatever follows depends on this name, so a fault here would only echo down the file.
        with self._noting(section, name):
            return self.scope.describe(name, spec, options)
        raise QuestionError(*self._faults)

    def _compile(self) -> None:
        spec, scope = self.spec, self.scope
        for name, given in spec.givens.items():
            variable = self._describe("givens", name, given, given.options)
            with self._noting("givens", name):
                self.givens[name] = Given(variable, given, scope, self.source)
            scope.add(variable)
        for name, symbol in spec.symbols.items():
            variable = self._describe("symbols", name, symbol)
            if symbol.formula:
                with self._noting("symbols", name, "is"):
                    self.relations.append(Step(name, scope.value(symbol.formula, variable), variable.unit))
            scope.add(variable)
            scope.symbolic.add(name)
        steps = [step for name, step_spec in spec.steps.items() if (step := self._step(name, step_spec))]
        self._stop_on_faults()
        self.graph = StepGraph(steps)
        self.size = sum(1 for step in (*self.relations, *steps) for _ in walk(step.tree))
        if self.size > MAX_SIZE:
            raise QuestionError(
                self.source.fault(["steps"], f"the steps have more than {MAX_SIZE} terms and operators in all")
            )
        for index, text in enumerate(spec.require):
            with self._noting("require", index):
                test = scope.condition(text)
                self.requirements.append(Requirement(("require", index), compile_tree(test), frozenset(names_in(test))))
        for name, part in spec.parts.items():
            with self._noting("parts", name):
                self.parts[name] = self._part(name, part)
        if spec.balance and (spec.balance not in spec.steps or self.kind_of(spec.balance) != "choice"):
            self._faults.append(self.source.fault(["balance"], "this must name a step with options"))
        self._stop_on_faults()

    def _step(self, name: str, spec: schema.StepSpec) -> Step | None:
        variable = self._describe("steps", name, spec, spec.options)
        if spec.terms or spec.select or spec.points or spec.diagram or spec.rubric:
            return self._composite_step(variable, spec)
        written: list[schema.CaseSpec | schema.StepSpec] = [*spec.cases] if spec.cases else [spec]
        cases = []
        for index, case in enumerate(written):
            place = ("steps", name, "cases", index) if spec.cases else ("steps", name)
            with self._noting(*place):
                cases.append(self._case(case, variable, place, is_last=index == len(written) - 1))
        self.scope.add(variable)
        if any(self.scope.symbolic.intersection(names_in(case.tree)) for case in cases):
            self.scope.symbolic.add(name)
        if len(cases) < len(written):
            return None
        self.cases[name] = cases
        node = cases[-1].tree
        for earlier in reversed(cases[:-1]):
            node = Node("if", (earlier.when or node, earlier.tree, node))
        return Step(name, node, None if variable.options is not None else variable.unit, spec.whole)

    def _composite_step(self, variable: Variable, spec: schema.StepSpec) -> Step | None:
        with self._noting("steps", variable.name):
            composite: Composite
            if spec.points:
                composite = PlacePoints(spec.points, self.scope)
            elif spec.rubric:
                composite = WriteReason(spec.rubric)
            elif spec.diagram:
                composite = DrawDiagram(spec.diagram, self.scope)
            else:
                composite = PickAll(spec.select, self.scope) if spec.select else FillIn(spec.terms or [])
            self.variables[variable.name] = variable  # It has no unit, so no later step can use it.
            self.composites[variable.name] = composite
            self.cases[variable.name] = [Case(None, composite.tree, spec.because)]
            return Step(variable.name, composite.tree, None)
        return None

    def _case(self, spec: schema.CaseSpec | schema.StepSpec, variable: Variable, place: Place, is_last: bool) -> Case:
        when = getattr(spec, "when", None)
        if (when is None) != is_last:
            raise CalcError("every case but the last needs when; the last takes the rest and has none")
        with self.source.at(*place, "when"):
            test = self.scope.condition(when) if when else None
        if spec.formula is not None and spec.choice is None:
            with self.source.at(*place, "is"):
                return Case(
                    test, self.scope.value(spec.formula, variable), spec.because, formulas_called(parse(spec.formula))
                )
        if spec.formula is not None or spec.choice not in (variable.options or ()):
            raise CalcError("give either is, or a choice from the step's options")
        return Case(test, Node("option", text=spec.choice or ""), spec.because)

    def _part(self, name: str, spec: schema.PartSpec) -> Part:
        if name not in self.graph.steps:
            raise CalcError("a part takes the name of the step that answers it")
        mistakes = []
        for index, mistake in enumerate(spec.mistakes):
            with self.source.at("parts", name, "mistakes", index):
                mistakes.append(self._mistake(name, mistake))
        with self.source.at("parts", name, "band"):
            return Part(name, spec, *self._band(name, spec.band), tuple(mistakes))

    def _mistake(self, part: str, spec: schema.MistakeSpec) -> Mistake:
        name = spec.step or part
        if part in self.composites:
            raise CalcError(f"a part of kind {self.kind_of(part)} cannot list mistakes")
        if name not in {step.name for step in self.graph.route(part)}:
            raise CalcError(f"'{name}' is not a step that leads to {part}")
        wrong = self.scope.value(spec.formula, self.variables[name])
        if any(read in self.cases and self.number_of(read) >= self.number_of(name) for read in names_in(wrong)):
            raise CalcError(f"a mistake in {name} can use only what is known before that step")
        case = Case(self.scope.condition(spec.when) if spec.when else None, wrong, spec.say)
        return Mistake(case, replace(self.graph.steps[name], tree=wrong))

    def _band(self, name: str, text: str | None) -> tuple[float | None, float | None]:
        if text is None:
            return None, None
        unit = self.variables[name].unit
        if self.kind_of(name) != "quantity" or self.graph.steps[name].whole:
            raise CalcError("only a quantity that is not whole has a band")
        try:
            band = QuantityReader(None if text.endswith("%") else unit).read(text)
        except Unreadable as unreadable:
            raise CalcError(str(unreadable)) from None
        if band.si <= 0 or not (text.endswith("%") or fits(band.unit, unit)):
            raise CalcError("a band is a positive percentage, or an amount in the part's unit")
        return (band.si, None) if text.endswith("%") else (None, band.si)
