"""Judge one answer against one reference, with no question."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Annotated, Any, Literal, TypedDict

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from calc.tree import names_in
from grading.kinds.formula import EXACT, Expression, FormulaKey, FormulaReader
from grading.kinds.quantity import QuantityKey, QuantityReader
from grading.messages import Unreadable
from grading.reading.lexer import Vocabulary
from grading.reading.senses import Convention
from grading.sample_points import POINTS, candidate_points
from grading.verdict import Key, Reader, Status, judge

DEFAULT_BAND = 0.01
_BY_CUSTOM = Convention("tension", is_assumed=True)
_Tolerance = Annotated[float, Field(ge=0, allow_inf_nan=False)] | None
_Symbol = Annotated[str, Field(pattern=r"^[^\W\d_]\w{0,30}$")]


class BadRequest(ValueError):
    """The request is at fault, not the student's answer."""

    @classmethod
    def explaining(cls, error: ValidationError) -> "BadRequest":
        faults = [f"{'.'.join(map(str, fault['loc'])) or 'request'}: {fault['msg']}" for fault in error.errors()]
        return cls("; ".join(faults[:5]))


class Graded(TypedDict):
    status: str
    read_as: str | None
    code: str
    message: str


class _Request(BaseModel):
    model_config = ConfigDict(strict=True)

    kind: Literal["quantity", "expression"]
    reference: str
    answer: Any
    rtol: _Tolerance = None
    atol: _Tolerance = None
    variables: Annotated[list[_Symbol], Field(max_length=50)] = []
    domain: Literal["positive", "real"] = "positive"
    temperature: Literal["absolute", "difference"] | None = None


def answer_text(answer: object) -> str:
    """JSON clients send a bare number for a pure number, null for no answer, and a list for a plot or selection."""
    if isinstance(answer, list):
        members = [inner for member in answer for inner in (member if isinstance(member, list) else [member])]
        if not any(isinstance(member, list) for member in members):
            return "; ".join(map(answer_text, members))
    if isinstance(answer, bool) or not isinstance(answer, str | int | float | None):
        raise BadRequest("an answer must be text")
    return "" if answer is None else str(answer)


def grade(request: Mapping[str, Any], language: str = "zh-TW") -> Graded:
    """Take and return the objects of `mechdrill grade`. Raises BadRequest."""
    try:
        fields = _Request.model_validate(dict(request))
    except ValidationError as error:
        raise BadRequest.explaining(error) from None
    try:
        if fields.kind == "quantity":
            reader, key = _quantity(fields.reference, fields.rtol, fields.atol, fields.temperature == "absolute")
        elif fields.atol is not None:
            raise BadRequest("atol: an expression takes only rtol")
        else:
            reader, key = _expression(fields.reference, tuple(fields.variables), fields.domain, fields.rtol)
    except Unreadable as unreadable:
        raise BadRequest(f"reference: {unreadable}") from None
    verdict = judge(answer_text(fields.answer), reader, key)
    if verdict.status == Status.INCORRECT and fields.kind == "quantity" and fields.temperature is None:
        # Nothing says whether a reference in K is a temperature or a rise, so either reading is right.
        absolute = judge(answer_text(fields.answer), *_quantity(fields.reference, fields.rtol, fields.atol, True))
        verdict = absolute if absolute.status == Status.CORRECT else verdict
    return {
        # There is no other part to answer, so an empty answer is simply one that cannot be read.
        "status": (Status.INVALID if verdict.status == Status.BLANK else verdict.status).value,
        "read_as": verdict.reading.shown.pick(language) if verdict.reading else None,
        "code": verdict.message.code,
        "message": verdict.message.text.pick(language),
    }


@lru_cache(maxsize=1024)
def _quantity(reference: str, rtol: float | None, atol: float | None, is_absolute: bool) -> tuple[Reader, Key]:
    wanted = QuantityReader(None).read(reference)
    if is_absolute:
        wanted = replace(wanted, unit=wanted.unit.absolute)
    share = DEFAULT_BAND if rtol is None and atol is None else rtol or 0
    band = max(share * abs(wanted.value * wanted.unit.factor), (atol or 0) * wanted.unit.factor)
    # With no part to say which of `8.8 → 9 mm` is the answer, a whole reference is taken for a chosen size.
    reader = QuantityReader(wanted.unit, convention=_BY_CUSTOM, takes_chosen=wanted.value.is_integer())
    return reader, QuantityKey(wanted.si, wanted.unit, band)


@lru_cache(maxsize=256)
def _reader(symbols: tuple[str, ...]) -> FormulaReader:
    return FormulaReader(Vocabulary(symbols), convention=_BY_CUSTOM)


@lru_cache(maxsize=1024)
def _expression(reference: str, symbols: tuple[str, ...], domain: str, rtol: float | None) -> tuple[Reader, Key]:
    reader = _reader(symbols)
    wanted: Expression = reader.read(reference)
    points, values = [], []
    for point in candidate_points(symbols, domain == "real"):
        if (value := wanted.at(point)) is not None:
            points.append(point)
            values.append(value)
        if len(points) == POINTS:
            break
    if len(points) < (4 if names_in(wanted.tree) else 1):
        raise BadRequest("reference: it has no real value at enough sample points")
    return reader, FormulaKey(points, values, max(rtol or 0, EXACT))
