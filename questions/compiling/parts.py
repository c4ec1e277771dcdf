"""Compile a question's parts: what is asked, its band, and the mistakes that the author lists."""

from dataclasses import dataclass

from calc.errors import CalcError
from calc.graph import Step, StepGraph
from calc.text import Text
from calc.tree import names_in
from questions.compiling.cases import Case
from questions.compiling.notes import Notes
from questions.compiling.steps import StepCompiler
from questions.format.schema import MistakeSpec, PartSpec
from questions.format.scope import Echo, Scope


@dataclass(frozen=True)
class Mistake:
    case: Case  # `because` is what the student is told
    step: Step


@dataclass(frozen=True)
class Part:
    name: str
    spec: PartSpec
    mistakes: tuple[Mistake, ...]

    @property
    def marks(self) -> float:
        return float(self.spec.marks)


@dataclass(frozen=True)
class PartCompiler:
    scope: Scope
    notes: Notes
    steps: StepCompiler
    graph: StepGraph

    def compile(self, name: str, spec: PartSpec) -> Part:
        if name not in self.steps.specs:
            raise CalcError(
                Text("小題的名稱必須是得出該答案的步驟", "a part takes the name of the step that answers it")
            )
        if name not in self.graph.steps:
            raise Echo
        kind, mistakes = self.steps.kinds[name], []
        for index, mistake in enumerate(spec.mistakes):
            with self.notes.at("parts", name, "mistakes", index):
                mistakes.append(self._mistake(name, mistake))
        if spec.band is not None:
            with self.notes.at("parts", name, "band"):
                kind.set_band(spec.band)
        kind.asked_as(spec)
        return Part(name, spec, tuple(mistakes))

    def _mistake(self, part: str, spec: MistakeSpec) -> Mistake:
        name, order = spec.step or part, list(self.graph.steps)
        if not self.steps.specs[part].is_computed:
            kind = self.steps.kinds[part].name
            raise CalcError(Text(f"{kind} 類的小題不能列 mistakes", f"a part of kind {kind} cannot list mistakes"))
        if name not in {step.name for step in self.graph.route(part)}:
            if len(self.graph.steps) < len(self.steps.specs):
                raise Echo
            raise CalcError(Text(f"「{name}」不是通往 {part} 的步驟", f"'{name}' is not a step that leads to {part}"))
        wrong, _ = self.steps.worked_out(self.scope.stated_value(spec.formula, self.scope.variables[name]))
        if not set(names_in(wrong)).isdisjoint(order[order.index(name) :]):
            raise CalcError(
                Text(
                    f"{name} 的錯誤算法只能用該步驟之前已知的量",
                    f"a mistake in {name} can use only what is known before that step",
                )
            )
        case = Case(self.scope.condition(spec.when) if spec.when else None, wrong, spec.say)
        return Mistake(case, Step(name, wrong, self.graph.steps[name].unit, self.graph.steps[name].whole))
