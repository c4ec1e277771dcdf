"""The interface of every kind of answer. CONTRIBUTING.md has the recipe for a new one."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count, product
from string import ascii_uppercase
from typing import Any, ClassVar, NamedTuple, Protocol

from calc.errors import CalcError
from calc.evaluate import Values
from calc.text import Text
from calc.tree import Node
from grading.reading.senses import UNDECLARED, Convention, Sense
from grading.verdict import Key, Reader
from questions.figures.canvas import Canvas
from questions.format.schema import PartSpec, StepSpec
from questions.format.scope import Scope
from questions.format.source import Place
from questions.format.variable import Variable
from questions.kinds.forms import AnswerSpace, Criterion, Entry, ExportBox, ExportLoss, KeyJson, Result

# Turns question text into HTML, with the variant's values and in the reader's language.
Render = Callable[[Text], str]


class Solved(Protocol):
    """What a kind may know of a variant."""

    @property
    def points(self) -> Sequence[Values]:
        """Every value, in SI. A question in symbols is solved at several points, and any other at one."""

    @property
    def values(self) -> Values:
        """The first point."""

    @property
    def seed(self) -> int | None: ...

    @property
    def spread(self) -> Mapping[str, float]:
        """How far three-figure working can move each step."""

    def in_symbols(self, node: Node) -> Node: ...


class Followed(NamedTuple):
    """A step's value when it is worked from a student's own earlier answers."""

    values: Sequence[Any]  # at each point
    is_close: bool  # Only rounding may part an answer from it, as when it comes of right answers.
    rounded: Callable[[], Any]  # the first value again, by three-figure working


class AuthorText(NamedTuple):
    place: Place
    text: Text | None
    is_seen_early: bool  # before the solution, so it may use only givens


class AnswerKind(ABC):
    """How one step is asked, read, judged, shown, printed and exported.

    A kind either has a `field` of its own in a step, from which it builds `tree`, or claims a computed step by
    `is_declared_by`. Only a computed step can feed later ones. The page's boxes are in `NAME.html`, beside the module.
    """

    name: ClassVar[str]
    field: ClassVar[str | None] = None
    field_type: ClassVar[Any] = None  # as pydantic checks it
    has_symbol: ClassVar[bool] = False  # it is shown as `symbol = result`, and diagnosis applies
    needs_key_to_read: ClassVar[bool] = False  # some texts prove unclear only beside the key
    is_sent_as_key: ClassVar[bool] = False  # people should be shown its reading, not the text that was sent
    takes_other_wordings: ClassVar[bool] = False  # an instructor may accept a text that the key does not list

    tree: Node = Node("option", text="fixed")  # of a kind with a field: what its key is computed from
    rubric: Sequence[Criterion] = ()  # if there is one, a person marks the answer

    # What the part that asks for it declares
    convention = UNDECLARED
    sense: Sense | None = None

    def __init__(self, variable: Variable, spec: StepSpec, scope: Scope) -> None:
        self.variable, self.spec, self.scope = variable, spec, scope
        self.step = variable.name
        self.declared: Any = getattr(spec, self.field) if self.field else None  # a `field_type`

    @classmethod
    def is_declared_by(cls, variable: Variable, spec: StepSpec, scope: Scope) -> bool:
        return cls.field is not None and getattr(spec, cls.field) is not None

    # Checking a question

    def asked_as(self, part: PartSpec) -> None:
        if (part.positive or part.sense) and not self.has_symbol:
            raise CalcError(Text("只有數值或式子才有正方向", "only a quantity or a formula has a positive sense"))
        if part.positive and part.sense:
            raise CalcError(
                Text(
                    "有正負號的答案寫 positive，只問大小的寫 sense，不能兩者都寫",
                    "give positive for a signed answer or sense for a magnitude, not both",
                )
            )
        self.convention, self.sense = Convention(part.positive, is_magnitude=bool(part.sense)), part.sense

    def set_band(self, text: str) -> None:
        raise CalcError(Text("只有不是整數的數值答案才有容許誤差", "only a quantity that is not whole has a band"))

    def texts(self) -> Iterator[AuthorText]:
        yield from ()

    def objection(self, solved: Solved) -> Text | None:
        """Why this variant could not be answered fairly."""
        if math.isinf(solved.spread[self.step]):
            return Text("每步取三位有效數字會改變結果", "three-figure working changes the outcome")
        return None

    def would_pass(self, values: Sequence[Any], solved: Solved) -> bool:
        """Whether an answer with these values, one for each point, would be marked right."""
        return all(value == point[self.step] for value, point in zip(values, solved.points, strict=True))

    def agrees_with(self, known: Any, solved: Solved) -> bool:
        """Whether the reading of a known answer confirms the key."""
        return self.key(solved).fault(known) is None

    # Reading and judging

    @abstractmethod
    def reader(self, assume_unit: bool = False) -> Reader:
        """It knows no key, so it can serve the preview."""

    @abstractmethod
    def key_for(self, values: Sequence[Any], solved: Solved) -> Key:
        """The key if the step had these values, one for each point."""

    def key(self, solved: Solved) -> Key:
        return self.key_for([point[self.step] for point in solved.points], solved)

    def key_following(self, followed: Followed, solved: Solved) -> Key | None:
        """The key for follow-through, or None where nothing should follow."""
        return self.key_for(followed.values, solved)

    def values_in(self, reading: Any, is_right: bool, solved: Solved) -> dict[str, list[Any]]:
        """The values that an answer gives to steps, at each point, for later parts to follow from."""
        return {}

    @property
    def is_shuffled(self) -> bool:
        return self.spec.shuffle

    # Entry

    def entry(self, solved: Solved, render: Render) -> Entry:
        return {
            "name": self.step,
            "kind": self.name,
            "latex": self.variable.latex if self.has_symbol else None,
            "needs_unit": False,
            "symbols": [],
            "options": [],
            "term_count": None,
            "plot": None,
        }

    # Solution

    @abstractmethod
    def key_json(self, solved: Solved) -> KeyJson: ...

    def typed_key(self, solved: Solved) -> str:
        """The key as a student could send it."""
        return self.key_json(solved)["text"]

    @abstractmethod
    def result(self, solved: Solved, render: Render) -> Result: ...

    def band_text(self, solved: Solved) -> Text | None:
        """What is accepted, in words."""
        return None

    def drawing(self, solved: Solved) -> Canvas | None:
        return None

    # Print

    def answer_space(self, entry: Entry) -> AnswerSpace:
        return AnswerSpace()

    def option_letters(self, entry: Entry) -> dict[str, str]:
        """What each option is called on paper, by key."""
        letters = ("".join(each) for length in count(1) for each in product(ascii_uppercase, repeat=length))
        return {option["key"]: letter for option, letter in zip(entry["options"], letters, strict=False)}

    def right_options(self, solved: Solved) -> Sequence[str]:
        return ()

    # Export

    def export_loss(self) -> ExportLoss | None:
        return ExportLoss(
            Text("未匯出，因為 Moodle 沒有這種作答方式。", "left out, because Moodle has no such kind of answer."), True
        )

    def export_boxes(self, solved: Solved, entry: Entry, language: str) -> Sequence[ExportBox]:
        """Called unless `export_loss` leaves the part out."""
        return ()


def html_result(html: str) -> Result:
    return {"result_latex": None, "result_html": html}


def latex_result(latex: str) -> Result:
    return {"result_latex": latex, "result_html": None}
