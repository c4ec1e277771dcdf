"""A question file, checked and compiled into a step graph."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path

from calc.concept_slips import concept_slips
from calc.errors import CalcError
from calc.evaluate import Evaluator, Values, compile_tree
from calc.graph import Step, StepGraph
from calc.shortcuts import Shortcut, shortcuts_in
from calc.slips import Slip, SlipFinder
from calc.text import Text
from calc.tree import names_in, walk
from questions.compiling.cases import Case
from questions.compiling.exam_form import exam_parts, in_form
from questions.compiling.notes import Notes, in_file_order
from questions.compiling.parts import Part, PartCompiler
from questions.compiling.reading import read_spec
from questions.compiling.steps import StepCompiler
from questions.figures.figure import Figure, compile_figure
from questions.files import read_source
from questions.format.faults import QuestionError
from questions.format.givens import Given
from questions.format.schema import GivenSpec, SymbolSpec, TableSpec
from questions.format.scope import Scope
from questions.format.source import Place, Source
from questions.format.syllabus import syllabus
from questions.format.tables import PrintedTable
from questions.format.variable import plain_symbol

MAX_SIZE = 2000
MAX_STEPS = 50


@dataclass(frozen=True)
class Requirement:
    place: Place
    test: Evaluator
    reads: frozenset[str]


class Question:
    """Raises QuestionError with every fault found, unless `despite_faults` leaves them in `faults` for a checker.

    A stored version was checked when it was saved. It must open on a slower machine and under another syllabus too.
    """

    def __init__(self, source: Source, is_stored: bool = False, despite_faults: bool = False) -> None:
        self.source, self._notes = source, Notes(source)
        self._written = read_spec(self._notes)
        self.spec = spec = in_form(self._written, is_exam=False)
        self.is_exam_form = False
        self.slug, self.topic = spec.slug, spec.topic
        self.scope = Scope(spec)
        self.variables = self.scope.variables
        self.givens: dict[str, Given] = {}
        self.relations: list[Step] = []  # symbols tied to other symbols
        self.requirements: list[Requirement] = []
        self.parts: dict[str, Part] = {}
        self.figures: dict[str | None, Figure] = {}  # by step; None is the statement's
        compiler = StepCompiler(self.scope, self._notes, is_timed=not is_stored)
        self.steps, self.cases, self.kinds = compiler.specs, compiler.cases, compiler.kinds
        self._compile(compiler)
        self.mistakes = [mistake for part in self.parts.values() for mistake in part.mistakes]
        if not is_stored:
            self._check_topic()
        self.faults = in_file_order(self._notes.faults)
        if self.faults and not despite_faults:
            raise QuestionError(*self.faults)

    @classmethod
    def from_file(cls, path: Path) -> "Question":
        return cls(read_source(path))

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

    def case(self, step: str, values: Values) -> Case:
        return next(case for case in self.cases[step] if case.applies(values))

    def number_of(self, step: str) -> int:
        return list(self.cases).index(step) + 1

    @cached_property
    def typeset(self) -> Mapping[str, str]:
        return self.scope.typeset

    @cached_property
    def slips(self) -> list[Slip]:
        roles = {name: variable.role for name, variable in self.variables.items() if variable.role}
        return [
            *concept_slips(self.graph, self.scope.units, self._called, self.symbols),
            *SlipFinder(self.graph, self.scope.units, roles, self.symbols, bool(self.spec.symbols)).all(),
        ]

    @cached_property
    def shortcuts(self) -> list[Shortcut]:
        gravities = [name for name, given in self.givens.items() if str(given.variable.unit) == "m/s^2"]
        standard = [name for name in gravities if self.spec.givens[name].choose in (["9.81"], ["9.807"], ["9.80665"])]
        return shortcuts_in(self.graph, sorted({name for names in self._called.values() for name in names}), standard)

    @property
    def _called(self) -> dict[str, list[str]]:
        return {step: [name for case in cases for name in case.formulas] for step, cases in self.cases.items()}

    @cached_property
    def symbols(self) -> Mapping[str, str]:
        return {name: plain_symbol(variable) for name, variable in self.variables.items()}

    @property
    def is_calculation(self) -> bool:
        return any(self.kinds[name].has_symbol for name in self.parts)

    def form(self, is_exam: bool) -> "Question":
        """Variants are drawn for the guided form, so that a seed has the same givens in both."""
        return self._exam_form if is_exam and not self.is_exam_form else self

    @cached_property
    def _exam_form(self) -> "Question":
        form = copy(self)
        form.spec, form.is_exam_form = in_form(self._written, is_exam=True), True
        form.parts = exam_parts(self.parts, form.spec, self.graph)
        return form

    def _compile(self, compiler: StepCompiler) -> None:
        spec, scope, at = self.spec, self.scope, self._notes.at
        for section, declare in {"tables": self._table, "givens": self._given, "symbols": self._symbol}.items():
            for name, declared in getattr(spec, section).items():
                with at(section, name):
                    scope.require_free(name)
                    declare(name, declared)  # type: ignore[operator]
                if name not in scope.variables and name not in scope.tables:
                    scope.faulty.add(name)
        for name, step in spec.steps.items():
            compiler.compile(name, step)
        self.graph = StepGraph(list(compiler.steps.values()))
        self.size = sum(1 for step in (*self.relations, *compiler.steps.values()) for _ in walk(step.tree))
        with at("steps"):
            if self.size > MAX_SIZE or len(self.steps) > MAX_STEPS:
                text = Text(
                    "最多 {steps} 個步驟，全部的項與運算符號最多 {size} 個",
                    "there are over {steps} steps, or more than {size} terms and operators in all",
                )
                raise CalcError(text.fill(steps=MAX_STEPS, size=MAX_SIZE))
        for index, condition in enumerate(spec.require):
            with at("require", index):
                test = scope.condition(condition)
                self.requirements.append(Requirement(("require", index), compile_tree(test), frozenset(names_in(test))))
        for name, part in spec.parts.items():
            with at("parts", name):
                self.parts[name] = PartCompiler(scope, self._notes, compiler, self.graph).compile(name, part)
        with at("parts"):
            if not any(part.in_exam for part in spec.parts.values()):
                raise CalcError(Text("至少要有一個小題留在考試形式中", "at least one part must stay in the exam form"))
        with at("balance"):
            if spec.balance and not (spec.balance in self.steps and self.steps[spec.balance].options):
                raise CalcError(Text("這裡必須是有選項的步驟", "this must name a step with options"))
        self._figures()

    def _table(self, name: str, spec: TableSpec) -> None:
        columns = [self.scope.describe(column, own) for column, own in spec.columns.items()]
        self.scope.tables[name] = PrintedTable(columns, spec.rows)

    def _given(self, name: str, spec: GivenSpec) -> None:
        variable = self.scope.describe(name, spec, spec.options)
        with self._notes.at("givens", name):
            self.givens[name] = Given(variable, spec, self.scope, self.source)
        self.scope.add(variable)

    def _symbol(self, name: str, spec: SymbolSpec) -> None:
        variable = self.scope.describe(name, spec)
        if spec.formula:
            with self._notes.at("symbols", name, "is"):
                self.relations.append(Step(name, self.scope.value(spec.formula, variable), variable.unit))
        self.scope.add(variable)
        self.scope.symbolic.add(name)

    def figure_place(self, step: str | None) -> Place:
        """An unknown's figure is written on the step that states the equations."""
        holders = (name for name, spec in self.spec.steps.items() if step in (spec.unknowns or [name]))
        return ("steps", next(holders), "figure") if step else ("figure",)

    def _figures(self) -> None:
        for step, spec in [(None, self.spec.figure), *((name, each.figure) for name, each in self.steps.items())]:
            if spec:
                visible = self.variables.keys() if step else {*self.spec.givens, *self.spec.symbols}
                noting = partial(self._notes.at, *self.figure_place(step))
                with noting():
                    self.figures[step] = compile_figure(spec, self.scope, visible, self.spec.pictures, noting)

    def _check_topic(self) -> None:
        key, known = self.topic.key, syllabus().topics
        if key not in known and not self.topic.is_own and self.source.data.get("topic") == key:
            text = Text(
                "不認得這個主題；請用 {keys} 之一，或在 format: 2 寫 {{own: 自訂主題}}",
                "unknown topic; use one of {keys}, or in format: 2, {{own: TITLE}}",
            )
            self._notes.faults.append(self.source.fault(["topic"], text.fill(keys=", ".join(known))))
