"""The fields of a question file. docs/question-format.md explains them; each kind of answer adds its own."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from calc.errors import CalcError
from calc.text import Text
from grading.reading.senses import Sense
from questions.format.fields import Amount, Name, OptionKey, Prose, Slug, Spec, read_prose
from questions.format.syllabus import Topic, own_topic, topic_named

MAX_EQUATIONS = 12
Role = Literal["diameter", "radius", "ratio", "teeth"]


def _topic(value: Any) -> Topic:
    if isinstance(value, dict) and value.keys() == {"own"}:
        return own_topic(read_prose(value["own"]))
    if not isinstance(value, str):
        raise CalcError(Text("請寫主題的代號，或 {own: 自訂主題}", "write a topic's key, or {own: TITLE}"))
    return topic_named(value)


def _unit_alone(value: Any) -> Any:
    return {"unit": value} if isinstance(value, str) else value


class VariableSpec(Spec):
    unit: str = ""
    tex: Annotated[str, Field(max_length=100)] | None = None
    role: Role | None = None
    temperature: Literal["absolute", "difference"] | None = None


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
    def _one_way_to_sample(self) -> Self:
        ranged = self.step is not None and self.formula is None
        ways = [ranged, self.choose is not None, self.table is not None, self.formula is not None]
        if sum(ways) > 1 or not (any(ways) or self.options):
            raise CalcError(
                Text(
                    "請恰好寫一種取值方式：from、to 與 step；choose；follows 與 table；is；options",
                    "give exactly one of: from, to and step; choose; follows and table; is; options",
                )
            )
        if ranged and (self.low is None or self.high is None):
            raise CalcError(Text("step 要搭配 from 與 to", "step needs from and to"))
        if (self.follows is None) != (self.table is None):
            raise CalcError(Text("follows 與 table 要一起用", "follows and table go together"))
        if self.options and (ranged or self.formula or self.unit or self.low or self.high):
            raise CalcError(
                Text("有選項的已知條件沒有單位、範圍或算式", "a given with options has no unit, range or formula")
            )
        return self


class SymbolSpec(VariableSpec):
    formula: str | None = Field(None, alias="is")
    between: tuple[Annotated[float, Field(gt=0, le=1e6)], Annotated[float, Field(gt=0, le=1e6)]] = (0.5, 2)
    real: bool = False


class TableSpec(Spec):
    columns: Annotated[
        dict[Name, Annotated[VariableSpec, BeforeValidator(_unit_alone)]], Field(min_length=2, max_length=12)
    ]
    rows: Annotated[list[list[Amount]], Field(min_length=1, max_length=40)]


class AxesSpec(Spec):
    x: Prose
    y: Prose


class PictureLabelSpec(Spec):
    at: tuple[Annotated[float, Field(ge=0, le=100)], Annotated[float, Field(ge=0, le=100)]]
    label: Prose


class FigureSpec(Spec):
    alt: Prose
    kind: str | None = None
    bind: dict[Name, Name] = {}
    draw: Annotated[list[dict[str, Any]], Field(min_length=1, max_length=80)] | None = None
    points: Annotated[dict[Name, tuple[str, str]], Field(max_length=60)] = {}
    axes: AxesSpec | None = None
    stretch: bool = False
    picture: Annotated[str, Field(max_length=100)] | None = None
    labels: Annotated[list[PictureLabelSpec], Field(max_length=30)] = []

    @model_validator(mode="after")
    def _one_way_to_draw(self) -> Self:
        if sum(way is not None for way in (self.kind, self.draw, self.picture)) != 1:
            raise CalcError(
                Text("請在 draw、picture、kind 之中恰好寫一個", "give exactly one of draw, picture and kind")
            )
        for way, own in {"kind": ["bind"], "draw": ["points", "axes", "stretch"], "picture": ["labels"]}.items():
            if getattr(self, way) is None and (stray := self.model_fields_set.intersection(own)):
                raise CalcError(Text(f"{min(stray)} 要與 {way} 一起用", f"{min(stray)} goes with {way}"))
        return self


class CaseSpec(Spec):
    when: str | None = None
    formula: str | None = Field(None, alias="is")
    choice: OptionKey | None = None
    because: Prose | None = None


class EquationSpec(Spec):
    label: Prose | None = None
    formula: str = Field(alias="is")

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, value: Any) -> Any:
        """An equation alone, or `LABEL: equation`."""
        if isinstance(value, dict) and len(value) == 1 and "is" not in value:
            return dict(zip(("label", "is"), *value.items(), strict=True))
        return {"is": value} if isinstance(value, str) else value


class UnknownSpec(VariableSpec):
    title: Prose | None = None
    between: tuple[str, str] | None = None


class StepSpec(VariableSpec):
    """`questions.compiling.reading` adds the field of each kind of answer that has one."""

    ways: ClassVar[tuple[str, ...]] = ("is", "choice", "cases", "equations")

    title: Prose
    why: Prose | None = None
    formula: str | None = Field(None, alias="is")
    choice: OptionKey | None = None
    because: Prose | None = None
    cases: Annotated[list[CaseSpec], Field(min_length=2, max_length=24)] | None = None
    equations: Annotated[list[EquationSpec], Field(min_length=1, max_length=MAX_EQUATIONS)] | None = None
    unknowns: Annotated[
        dict[Name, Annotated[UnknownSpec, BeforeValidator(_unit_alone)]], Field(max_length=MAX_EQUATIONS)
    ] = {}
    between: tuple[str, str] | None = None
    options: str | None = None
    shuffle: bool = False
    whole: bool = False
    figure: FigureSpec | None = None

    @property
    def is_computed(self) -> bool:
        """Whether it is one value, which later steps can use."""
        return any(way is not None for way in (self.formula, self.choice, self.cases, self.equations))

    @model_validator(mode="after")
    def _one_definition(self) -> Self:
        if sum(getattr(self, "formula" if way == "is" else way) is not None for way in self.ways) != 1:
            ways = ", ".join(self.ways)
            raise CalcError(Text(f"請在 {ways} 之中恰好寫一個", f"give exactly one of {ways}"))
        if self.cases and self.because:
            raise CalcError(Text("有 cases 時，because 要寫在各個情形裡", "with cases, because goes in each case"))
        if (self.unknowns or self.between) and not self.equations:
            raise CalcError(Text("unknowns 與 between 要與 equations 一起用", "unknowns and between go with equations"))
        if self.unknowns and (own := self.model_fields_set & {*UnknownSpec.model_fields, "whole"} - {"title"}):
            raise CalcError(
                Text(f"有 unknowns 時，不在這裡寫 {min(own)}", f"with unknowns, {min(own)} does not go here")
            )
        if self.equations and self.options:
            raise CalcError(
                Text("方程式的未知數是數值，沒有選項", "an equation's unknown is a number, and has no options")
            )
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
    positive: Sense | None = None
    sense: Sense | None = None  # of a magnitude
    chosen: bool | None = None
    shortcuts: bool = True
    in_exam: bool = True
    mistakes: Annotated[list[MistakeSpec], Field(max_length=10)] = []


class CirculatingSpec(Spec):
    why: Prose
    typed: dict[Name, str]
    marked: dict[Name, Literal["correct", "follow_through", "incorrect"]]


class QuestionSpec(Spec):
    format: Literal["1", "2"]
    slug: Slug
    topic: Annotated[Topic, PlainValidator(_topic)]
    title: Prose
    modelled_on: Annotated[str, Field(max_length=200)] | None = None
    difficulty: Annotated[int, Field(ge=1, le=5)]
    minutes: Annotated[int, Field(ge=1, le=180)]
    idea: Prose
    keywords: Annotated[list[str], Field(max_length=30)] = []
    options: dict[Name, Annotated[dict[OptionKey, Prose], Field(min_length=2, max_length=40)]] = {}
    givens: Annotated[dict[Name, GivenSpec], Field(max_length=50)] = {}
    symbols: Annotated[dict[Name, SymbolSpec], Field(max_length=20)] = {}
    tables: Annotated[dict[Name, TableSpec], Field(max_length=8)] = {}
    require: Annotated[list[str], Field(max_length=40)] = []
    balance: Name | None = None
    statement: Prose
    figure: FigureSpec | None = None
    steps: Annotated[dict[Name, StepSpec], Field(min_length=1, max_length=50)]
    parts: Annotated[dict[Name, PartSpec], Field(min_length=1, max_length=20)]
    circulating: CirculatingSpec | None = None
    pictures: Annotated[dict[str, str], Field(max_length=10)] = {}
