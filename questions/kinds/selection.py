"""Pick all that apply. Where the figure has a spot for an option, clicking the spot picks it."""

from collections.abc import Iterator
from itertools import compress
from typing import Any

from django.utils.html import format_html_join

from calc.evaluate import Values
from calc.text import Text
from calc.tree import Node
from grading.kinds.selection import SelectionKey, SelectionReader
from questions.format.schema import PickSpec
from questions.format.scope import Scope
from questions.format.source import Place
from questions.kinds.base import Composite, Render

_FIXED = {"always": "1 == 1", "never": "1 == 0"}


class PickAll(Composite):
    kind = "selection"

    def __init__(self, picks: dict[str, PickSpec], scope: Scope) -> None:
        self._picks = picks
        self.tree = Node("list", tuple(scope.condition(_FIXED.get(pick.when, pick.when)) for pick in picks.values()))
        self.reader = SelectionReader(list(picks))

    def key(self, value: Any) -> SelectionKey:
        return SelectionKey(list(compress(self._picks, value)))

    def answer_json(self, value: Any) -> dict[str, Any]:
        return {"selection": self.key(value).keys, "text": "; ".join(self.key(value).keys)}

    def field(self, values: Values, render: Render) -> dict[str, Any]:
        return {"options": [{"key": key, "label_html": render(pick.label)} for key, pick in self._picks.items()]}

    def result_html(self, value: Any, render: Render) -> str:
        picked = compress(self._picks.values(), value)
        rows = ((render(pick.label), render(pick.because) if pick.because else "") for pick in picked)
        return format_html_join("", '<span class="picked"><strong>{}</strong> {}</span>', rows)

    def texts(self) -> Iterator[tuple[Place, Text | None, bool]]:
        for key, pick in self._picks.items():
            yield ("select", key, "label"), pick.label, True
            yield ("select", key, "because"), pick.because, False

    def objection(self, value: Any, values: Values) -> str | None:
        return None if any(value) else "nothing applies, and an empty answer is blank"
