"""Technical terms to fill in, in any order."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated, Any

from pydantic import Field

from calc.text import Text
from grading.kinds.terms import TermsKey, TermsReader
from grading.messages import Unreadable
from questions.format.fields import Spec
from questions.format.schema import StepSpec
from questions.format.scope import Scope
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind, Render, Solved, html_result
from questions.kinds.forms import AnswerSpace, Entry, ExportBox, ExportLoss, KeyJson, Result, WordBox

_SEVERAL = ExportLoss(
    Text(
        "未匯出，因為 Moodle 每格各自評分，無法接受順序不拘的多個名詞。",
        "left out, because Moodle marks each box alone and so cannot take several terms in any order.",
    ),
    is_left_out=True,
)
_LITERAL = ExportLoss(
    Text(
        "須與所列的同義詞之一完全相同，因為 Moodle 不會略過空格、標點或括號內的註解。",
        "only a listed spelling is right, because Moodle does not forgive spacing, punctuation or a gloss in brackets.",
    )
)


class TermSpec(Spec):
    zh: str
    en: str
    also: list[str] = []
    wrong: list[str] = []


class TermsAnswer(AnswerKind):
    name = field = "terms"
    takes_other_wordings = True
    field_type = Annotated[list[TermSpec], Field(min_length=1, max_length=5)]

    def __init__(self, variable: Variable, spec: StepSpec, scope: Scope) -> None:
        super().__init__(variable, spec, scope)
        self._terms: list[TermSpec] = self.declared
        self._synonyms = [[term.zh, term.en, *term.also] for term in self._terms]

    def objection(self, solved: Solved) -> Text | None:
        for name in (name for names in self._synonyms for name in names):
            with suppress(Unreadable):
                if not TermsKey([[name]]).fault(TermsReader(1).read(name)):
                    continue
            return Text(f"「{name}」不會被讀成一個名詞", f"'{name}' would not be read as one term")
        return None

    def reader(self, assume_unit: bool = False) -> TermsReader:
        return TermsReader(len(self._terms))

    def key_for(self, values: Sequence[Any], solved: Solved) -> TermsKey:
        return TermsKey(self._synonyms, [term.wrong for term in self._terms])

    def entry(self, solved: Solved, render: Render) -> Entry:
        return super().entry(solved, render) | {"term_count": len(self._terms)}

    def key_json(self, solved: Solved) -> KeyJson:
        return {"terms": self._synonyms, "text": "、".join(term.zh for term in self._terms)}

    def result(self, solved: Solved, render: Render) -> Result:
        chinese = "、".join(f"{term.zh}（{term.en}）" for term in self._terms)
        return html_result(render(Text(chinese, ", ".join(term.en for term in self._terms))))

    def answer_space(self, entry: Entry) -> AnswerSpace:
        return AnswerSpace(blanks=len(self._terms), blank_mm=42)

    def export_loss(self) -> ExportLoss:
        return _SEVERAL if len(self._terms) > 1 else _LITERAL

    def export_boxes(self, solved: Solved, entry: Entry, language: str) -> Sequence[ExportBox]:
        chinese, english, *others = self._synonyms[0]
        return [WordBox([english, chinese, *others] if language.lower().startswith("en") else self._synonyms[0])]
