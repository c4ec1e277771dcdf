"""One of several options. Later steps can depend on which."""

from collections.abc import Sequence
from typing import Any

from calc.text import Text
from grading.kinds.choice import Choice, ChoiceKey, ChoiceReader
from questions.format.schema import StepSpec
from questions.format.scope import Scope
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind, Render, Solved, html_result
from questions.kinds.forms import AnswerSpace, Entry, ExportBox, KeyJson, Option, OptionBox, Result


class ChoiceAnswer(AnswerKind):
    name = "choice"
    is_sent_as_key = True

    def __init__(self, variable: Variable, spec: StepSpec, scope: Scope) -> None:
        super().__init__(variable, spec, scope)
        self._labels = variable.options or {}

    @classmethod
    def is_declared_by(cls, variable: Variable, spec: StepSpec, scope: Scope) -> bool:
        return spec.is_computed and variable.options is not None

    def reader(self, assume_unit: bool = False) -> ChoiceReader:
        return ChoiceReader(self._labels)

    def key_for(self, values: Sequence[Any], solved: Solved) -> ChoiceKey:
        return ChoiceKey(values[0])

    def values_in(self, reading: Choice, is_right: bool, solved: Solved) -> dict[str, list[Any]]:
        return {self.step: [reading.key] * len(solved.points)}

    def entry(self, solved: Solved, render: Render) -> Entry:
        options = [Option(key=key, label_html=render(label)) for key, label in self._labels.items()]
        return super().entry(solved, render) | {"options": options}

    def key_json(self, solved: Solved) -> KeyJson:
        return {"choice": self.typed_key(solved)}

    def typed_key(self, solved: Solved) -> str:
        return str(solved.values[self.step])

    def result(self, solved: Solved, render: Render) -> Result:
        return html_result(render(self._labels[solved.values[self.step]]))

    def answer_space(self, entry: Entry) -> AnswerSpace:
        return AnswerSpace(Text("單選", "Choose one"), blank_mm=25)

    def right_options(self, solved: Solved) -> Sequence[str]:
        return [solved.values[self.step]]

    def export_loss(self) -> None:
        return None

    def export_boxes(self, solved: Solved, entry: Entry, language: str) -> Sequence[ExportBox]:
        labels = {option["key"]: option["label_html"] for option in entry["options"]}
        return [OptionBox(labels, self.right_options(solved), shuffle=self.spec.shuffle)]
