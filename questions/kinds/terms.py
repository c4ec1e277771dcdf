"""Fill in terms."""

from typing import Any

from calc.evaluate import Values
from calc.text import Text
from calc.tree import Node
from grading.kinds.terms import TermsKey, TermsReader
from grading.messages import Unreadable
from questions.format.schema import TermSpec
from questions.kinds.base import Composite, Render


class FillIn(Composite):
    kind = "terms"

    def __init__(self, terms: list[TermSpec]) -> None:
        self._terms = terms
        self.tree = Node("option", text="terms")
        self.reader = TermsReader(len(terms))

    def key(self, value: Any) -> TermsKey:
        return TermsKey([[term.zh, term.en, *term.also] for term in self._terms])

    def answer_json(self, value: Any) -> dict[str, Any]:
        return {"terms": self.key(value).synonyms, "text": "、".join(term.zh for term in self._terms)}

    def field(self, values: Values, render: Render) -> dict[str, Any]:
        return {"term_count": len(self._terms)}

    def result_html(self, value: Any, render: Render) -> str:
        chinese = "、".join(f"{term.zh}（{term.en}）" for term in self._terms)
        return render(Text(chinese, ", ".join(term.en for term in self._terms)))

    def objection(self, value: Any, values: Values) -> str | None:
        for name in (name for names in self.key(value).synonyms for name in names):
            try:
                if not TermsKey([[name]]).fault(TermsReader(1).read(name)):
                    continue
            except Unreadable:
                pass
            return f"'{name}' would not be read as one term"
        return None
