from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import Any, ClassVar

from calc.evaluate import Values
from calc.text import Text
from calc.tree import Node
from grading.verdict import Key, Reader
from questions.figures.canvas import Canvas
from questions.format.source import Place

# Turns question text into HTML, with the variant's values and in the reader's language.
Render = Callable[[Text], str]


class Composite(ABC):
    """A step that answers a part and feeds no later step. `value` is what its `tree` evaluates to."""

    kind: ClassVar[str]
    tree: Node
    reader: Reader

    @abstractmethod
    def key(self, value: Any) -> Key: ...

    @abstractmethod
    def answer_json(self, value: Any) -> dict[str, Any]:
        """Holds `text`, the answer as it is submitted."""

    @abstractmethod
    def field(self, values: Values, render: Render) -> dict[str, Any]:
        """What is needed to ask for it. No key may show here."""

    @abstractmethod
    def result_html(self, value: Any, render: Render) -> str: ...

    def texts(self) -> Iterator[tuple[Place, Text | None, bool]]:
        """Each text, and whether it is seen before the solution."""
        yield from ()

    def objection(self, value: Any, values: Values) -> str | None:
        """Why this variant could not be answered."""
        return None

    def stands_for(self, reading: Any, point: Values) -> dict[str, float]:
        """The values of earlier steps that an answer implies, so that later parts can follow from it."""
        return {}

    def drawing(self, value: Any, values: Values) -> Canvas | None:
        """The answer, drawn for the solution."""
        return None
