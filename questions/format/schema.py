"""The fields of a question file. docs/question-format.md explains them."""

from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, ValidationError, model_validator

from calc.text import Text
from questions.format.source import QuestionError, Source
from questions.topics import TOPICS

MAX_TEXT = 5000


def _text(value: Any) -> Text:
    both = {"zh": value} if isinstance(value, str) else value
    if (
        not isinstance(both, dict)
        or not both.keys() <= {"zh", "en"}
        or not all(isinstance(v, str) for v in both.values())
    ):
        raise ValueError("write text, or a mapping with zh and en (quote text that has a comma or starts with a brace)")
    if any(len(text) > MAX_TEXT for text in both.values()):
        raise ValueError(f"a text may have at most {MAX_TEXT} characters")
    if not both.get("zh", "").strip():
        raise ValueError("the Chinese text is empty")
    return Text(both["zh"].strip(), (both.get("en") or both["zh"]).strip())


def _topic(value: Any) -> str:
    if not isinstance(value, str) or value not in TOPICS:
        raise ValueError(f"unknown topic; use one of {', '.join(TOPICS)}")
    return value


Prose = Annotated[Text, PlainValidator(_text)]
Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$", max_length=30)]
OptionKey = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]*$", max_length=30)]
Amount = Annotated[Decimal, Field(max_digits=24)]
Role = Literal["diameter", "radius", "ratio", "teeth"]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class VariableSpec(Spec):
    unit: str = ""
    tex: Annotated[str, Field(max_length=100)] | None = None
    role: Role | None = None


class GivenSpec(VariableSpec):
    low: str | None = Field(None, alias="from")
    high: str | None = Field(None, alias="to")
    step: Annotated[Amount, Field(gt=0)] | None = None
    choose: Any = None
    follows: Name | None = None
    table: Any = None
    formula: str | None = Field(None, alias="is")
    options: str | None = None
    original: str | None = None
    hidden: bool = False

    @model_validator(mode="after")
    def _one_way_to_draw(self) -> Self:
        ranged = self.step is not None and self.formula is None
        ways = [ranged, self.choose is not None, self.table is not None, self.formula is not None]
        if sum(ways) > 1 or not (any(ways) or self.options):
            raise ValueError("give exactly one of: from, to and step; choose; follows and table; is; options")
        if ranged and (self.low is None or self.high is None):
            raise ValueError("step needs from and to")
        if (self.follows is None) != (self.table is None):
            raise ValueError("follows and table go together")
        if self.options and (ranged or self.formula or self.unit or self.low or self.high):
            raise ValueError("a given with options has no unit, range or formula")
        return self


class SymbolSpec(VariableSpec):
    formula: str | None = Field(None, alias="is")
    between: tuple[Annotated[float, Field(gt=0, le=1e6)], Annotated[float, Field(gt=0, le=1e6)]] = (0.5, 2)
    real: bool = False


class FigureSpec(Spec):
    kind: str
    alt: Prose
    bind: dict[Name, Name] = {}


class CaseSpec(Spec):
    when: str | None = None
    formula: str | None = Field(None, alias="is")
    choice: OptionKey | None = None
    because: Prose | None = None


class TermSpec(Spec):
    zh: str
    en: str
    also: list[str] = []


class PickSpec(Spec):
    label: Prose
    when: str
    because: Prose | None = None


class CriterionSpec(Spec):
    marks: Annotated[Amount, Field(gt=0, le=100)]
    text: Prose


class AxisSpec(VariableSpec):
    tex: str
    low: str = Field("0", alias="from")
    high: str = Field(alias="to")
    step: Annotated[Amount, Field(gt=0)]


class PointSpec(Spec):
    label: Prose
    x: str
    y: str


class PointsSpec(Spec):
    x: AxisSpec
    y: AxisSpec
    at: Annotated[list[PointSpec], Field(min_length=1, max_length=5)]


class SegmentSpec(Spec):
    label: Annotated[str, Field(max_length=10)]
    length: str = "1"
    formula: str = Field(alias="is")


class DiagramSpec(Spec):
    y: AxisSpec
    segments: Annotated[list[SegmentSpec], Field(min_length=1, max_length=6)]


class StepSpec(VariableSpec):
    title: Prose
    why: Prose | None = None
    formula: str | None = Field(None, alias="is")
    choice: OptionKey | None = None
    because: Prose | None = None
    cases: Annotated[list[CaseSpec], Field(min_length=2, max_length=24)] | None = None
    options: str | None = None
    shuffle: bool = False
    whole: bool = False
    terms: Annotated[list[TermSpec], Field(min_length=1, max_length=5)] | None = None
    select: Annotated[dict[OptionKey, PickSpec], Field(min_length=2, max_length=20)] | None = None
    points: PointsSpec | None = None
    diagram: DiagramSpec | None = None
    rubric: Annotated[list[CriterionSpec], Field(min_length=1, max_length=10)] | None = None
    figure: FigureSpec | None = None

    @model_validator(mode="after")
    def _one_definition(self) -> Self:
        ways = (self.formula, self.choice, self.cases, self.terms, self.select, self.points, self.diagram, self.rubric)
        if sum(way is not None for way in ways) != 1:
            raise ValueError("give exactly one of is, choice, cases, terms, select, points, diagram and rubric")
        if self.cases and self.because:
            raise ValueError("with cases, because goes in each case")
        return self


class MistakeSpec(Spec):
    step: Name | None = None
    formula: str = Field(alias="is")
    when: str | None = None
    say: Prose


class PartSpec(Spec):
    marks: Annotated[Amount, Field(gt=0, le=100)]
    ask: Prose
    original: str | None = None
    band: str | None = None
    mistakes: Annotated[list[MistakeSpec], Field(max_length=10)] = []


class CirculatingSpec(Spec):
    why: Prose
    typed: dict[Name, str]
    marked: dict[Name, Literal["correct", "follow_through", "incorrect"]]


class QuestionSpec(Spec):
    format: Literal["1"]
    slug: Annotated[str, Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$", max_length=80)]
    topic: Annotated[str, PlainValidator(_topic)]
    title: Prose
    modelled_on: Annotated[str, Field(max_length=200)] | None = None
    difficulty: Annotated[int, Field(ge=1, le=5)]
    minutes: Annotated[int, Field(ge=1, le=180)]
    idea: Prose
    keywords: Annotated[list[str], Field(max_length=30)] = []
    options: dict[Name, Annotated[dict[OptionKey, Prose], Field(min_length=2, max_length=40)]] = {}
    givens: Annotated[dict[Name, GivenSpec], Field(max_length=50)] = {}
    symbols: Annotated[dict[Name, SymbolSpec], Field(max_length=20)] = {}
    require: Annotated[list[str], Field(max_length=40)] = []
    balance: Name | None = None
    statement: Prose
    figure: FigureSpec | None = None
    steps: Annotated[dict[Name, StepSpec], Field(min_length=1, max_length=50)]
    parts: Annotated[dict[Name, PartSpec], Field(min_length=1, max_length=20)]
    circulating: CirculatingSpec | None = None


_PLAINER = {
    "extra_forbidden": "unknown field (inside { }, quote text that has a comma)",
    "missing": "this field is required",
}


def validate(source: Source) -> QuestionSpec:
    try:
        return QuestionSpec.model_validate(source.data)
    except ValidationError as error:
        faults = [
            source.fault(
                [step for step in fault["loc"] if step != "[key]"],
                _PLAINER.get(fault["type"]) or fault["msg"].removeprefix("Value error, "),
            )
            for fault in error.errors()
        ]
        raise QuestionError(*sorted(faults)) from None
