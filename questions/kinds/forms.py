"""What a kind of answer hands to pages, to print and to exports. None of it belongs to one medium's syntax."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, NotRequired, TypedDict

from calc.text import Text
from questions.figures.canvas import Box


class Option(TypedDict):
    key: str
    label_html: str


GridAxis = TypedDict("GridAxis", {"latex": str, "unit": str, "from": float, "to": float, "step": float})
PlotItem = TypedDict("PlotItem", {"label_html": str, "from": NotRequired[float], "to": NotRequired[float]})


class Grid(TypedDict):
    svg: str
    box: Box
    x: GridAxis | None
    y: GridAxis
    items: list[PlotItem]


class Entry(TypedDict):
    """What is needed to ask for an answer, as the API gives it. No key may show here."""

    name: str
    kind: str
    latex: str | None
    needs_unit: bool
    symbols: list[str]
    options: list[Option]
    term_count: int | None
    plot: Grid | None


class KeyJson(TypedDict, total=False):
    """A key as `mechdrill variant` prints it. Each kind fills its own fields."""

    value: float
    unit: str
    band: float
    expression: str
    variables: list[str]
    choice: str
    selection: list[str]
    terms: Sequence[Sequence[str]]
    points: Sequence[Sequence[float]]
    levels: list[float]
    text: str


class Result(TypedDict):
    result_latex: str | None
    result_html: str | None


class Criterion(NamedTuple):
    marks: float
    text: Text


class AnswerSpace(NamedTuple):
    """The room for an answer on paper. An entry's options and plot are printed besides."""

    note: Text | None = None
    note_latex: str | None = None
    blanks: int = 1
    blank_mm: int = 60
    lines: int = 0  # ruled, in place of the blanks
    point_labels_html: Sequence[str] = ()  # each gets blanks for two coordinates


class NumberBox(NamedTuple):
    accepted: Sequence[tuple[float, float]]  # each value with its band
    latex: str
    unit: str
    label_html: str = ""


class OptionBox(NamedTuple):
    labels_html: Mapping[str, str]  # by key
    right: Sequence[str]
    takes_several: bool = False
    shuffle: bool = False


class WordBox(NamedTuple):
    spellings: Sequence[str]  # the first is shown as the key


ExportBox = NumberBox | OptionBox | WordBox


class ExportLoss(NamedTuple):
    """Why a system with only such boxes marks the part more crudely, or cannot have it at all."""

    why: Text
    is_left_out: bool = False
    instead: Text | None = None  # what the student is told to do there
