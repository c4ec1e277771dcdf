"""A reason in the student's own words (說明理由). A person marks it against the rubric."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any

from django.utils.html import format_html_join
from pydantic import Field

from calc.text import Text
from grading.kinds.written import WrittenKey, WrittenReader
from questions.format.fields import Amount, Prose, Spec
from questions.format.schema import StepSpec
from questions.format.scope import Scope
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind, AuthorText, Render, Solved, html_result
from questions.kinds.forms import AnswerSpace, Criterion, Entry, ExportLoss, KeyJson, Result


class CriterionSpec(Spec):
    marks: Annotated[Amount, Field(gt=0, le=100)]
    text: Prose


class WrittenAnswer(AnswerKind):
    name, field = "written", "rubric"
    field_type = Annotated[list[CriterionSpec], Field(min_length=1, max_length=10)]

    def __init__(self, variable: Variable, spec: StepSpec, scope: Scope) -> None:
        super().__init__(variable, spec, scope)
        self.rubric = [Criterion(float(line.marks), line.text) for line in self.declared]

    def texts(self) -> Iterator[AuthorText]:
        yield from (AuthorText(("rubric", index), line.text, False) for index, line in enumerate(self.rubric))

    def reader(self, assume_unit: bool = False) -> WrittenReader:
        return WrittenReader()

    def key_for(self, values: Sequence[Any], solved: Solved) -> WrittenKey:
        return WrittenKey()

    def key_json(self, solved: Solved) -> KeyJson:
        return {"text": " ".join(line.text.zh for line in self.rubric)}

    def result(self, solved: Solved, render: Render) -> Result:
        lines = ((render(line.text),) for line in self.rubric)
        return html_result(format_html_join("", '<span class="picked">{}</span>', lines))

    def answer_space(self, entry: Entry) -> AnswerSpace:
        return AnswerSpace(lines=5)

    def export_loss(self) -> ExportLoss:
        why = Text(
            "未匯出，因為文字說明須由人工評分。", "left out, because a written reason needs a person to mark it."
        )
        return ExportLoss(why, is_left_out=True)
