"""Give a reason (說明理由). A person marks it against the rubric."""

from collections.abc import Iterator
from typing import Any

from django.utils.html import format_html_join

from calc.evaluate import Values
from calc.text import Text
from calc.tree import Node
from grading.kinds.written import WrittenKey, WrittenReader
from questions.format.schema import CriterionSpec
from questions.format.source import Place
from questions.kinds.base import Composite, Render


class WriteReason(Composite):
    kind = "written"

    def __init__(self, rubric: list[CriterionSpec]) -> None:
        self._rubric = rubric
        self.tree = Node("option", text="written")
        self.reader = WrittenReader()

    def key(self, value: Any) -> WrittenKey:
        return WrittenKey()

    def answer_json(self, value: Any) -> dict[str, Any]:
        return {"text": " ".join(line.text.zh for line in self._rubric)}

    def field(self, values: Values, render: Render) -> dict[str, Any]:
        return {}

    def result_html(self, value: Any, render: Render) -> str:
        return format_html_join("", '<span class="picked">{}</span>', ((render(line.text),) for line in self._rubric))

    def texts(self) -> Iterator[tuple[Place, Text | None, bool]]:
        yield from ((("rubric", index), line.text, False) for index, line in enumerate(self._rubric))
