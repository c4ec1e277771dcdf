"""All the options that apply. Where the figure has a spot for an option, tapping the spot picks it."""

from collections.abc import Iterator, Sequence
from itertools import compress
from typing import Annotated, Any

from django.utils.html import format_html_join
from pydantic import Field

from calc.errors import CalcError
from calc.text import Text
from calc.tree import Node
from grading.kinds.selection import SelectionKey, SelectionReader
from questions.format.fields import OptionKey, Prose, Spec
from questions.format.schema import StepSpec
from questions.format.scope import Scope
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind, AuthorText, Render, Solved, html_result
from questions.kinds.forms import AnswerSpace, Entry, ExportBox, ExportLoss, KeyJson, Option, OptionBox, Result

_FIXED = {"always": "1 == 1", "never": "1 == 0"}
_NOTHING_APPLIES = Text("沒有任何選項符合，而空白等於未作答", "nothing applies, and an empty answer is blank")
_ADDED_UP = ExportLoss(
    Text(
        "漏選仍可得部分分數，因為 Moodle 逐項計分；選錯任何一項則為零分。",
        "missing picks still earn part of the marks, because Moodle adds up options; any wrong pick earns nothing.",
    )
)


class PickSpec(Spec):
    label: Prose
    when: str
    because: Prose | None = None


class SelectionAnswer(AnswerKind):
    name, field = "selection", "select"
    field_type = Annotated[dict[OptionKey, PickSpec], Field(min_length=2, max_length=20)]

    def __init__(self, variable: Variable, spec: StepSpec, scope: Scope) -> None:
        super().__init__(variable, spec, scope)
        self._picks: dict[str, PickSpec] = self.declared
        conditions = (scope.condition(_FIXED.get(pick.when, pick.when)) for pick in self._picks.values())
        self.tree = Node("list", tuple(conditions))

    def texts(self) -> Iterator[AuthorText]:
        for key, pick in self._picks.items():
            yield AuthorText(("select", key, "label"), pick.label, True)
            yield AuthorText(("select", key, "because"), pick.because, False)

    def objection(self, solved: Solved) -> Text | None:
        return super().objection(solved) or (None if self.right_options(solved) else _NOTHING_APPLIES)

    def reader(self, assume_unit: bool = False) -> SelectionReader:
        return SelectionReader(list(self._picks))

    def key_for(self, values: Sequence[Any], solved: Solved) -> SelectionKey:
        return SelectionKey(list(compress(self._picks, values[0])), len(self._picks))

    @property
    def is_shuffled(self) -> bool:
        """Numbered options stay in order where a figure may show the numbers."""
        if "shuffle" in self.spec.model_fields_set or self.scope.is_format_1:
            return self.spec.shuffle
        return not (self.scope.has_figure and all(map(str.isdigit, self._picks)))

    def entry(self, solved: Solved, render: Render) -> Entry:
        options = [Option(key=key, label_html=render(pick.label)) for key, pick in self._picks.items()]
        return super().entry(solved, render) | {"options": options}

    def key_json(self, solved: Solved) -> KeyJson:
        return {"selection": self.right_options(solved), "text": "; ".join(self.right_options(solved))}

    def result(self, solved: Solved, render: Render) -> Result:
        picked = (self._picks[key] for key in self.right_options(solved))
        rows = ((render(pick.label), render(pick.because) if pick.because else "") for pick in picked)
        return html_result(format_html_join("", '<span class="picked"><strong>{}</strong> {}</span>', rows))

    def answer_space(self, entry: Entry) -> AnswerSpace:
        return AnswerSpace(Text("選出所有符合者", "Choose all that apply"), blank_mm=45)

    def option_letters(self, entry: Entry) -> dict[str, str]:
        """Numbers stay, since the figure may show them."""
        keys = [option["key"] for option in entry["options"]]
        return (
            {key: key for key in keys}
            if all(map(str.isdigit, keys)) and not self.is_shuffled
            else super().option_letters(entry)
        )

    def right_options(self, solved: Solved) -> list[str]:
        return list(compress(self._picks, solved.values[self.step]))

    def export_loss(self) -> ExportLoss:
        return _ADDED_UP

    def export_boxes(self, solved: Solved, entry: Entry, language: str) -> Sequence[ExportBox]:
        if not self.right_options(solved):
            raise CalcError(_NOTHING_APPLIES)
        labels = {option["key"]: option["label_html"] for option in entry["options"]}
        return [OptionBox(labels, self.right_options(solved), takes_several=True, shuffle=self.is_shuffled)]
