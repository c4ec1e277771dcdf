"""Mark one submission by slug and seed, storing nothing."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Annotated, Any, NotRequired, TypedDict

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from grading.standalone import BadRequest, answer_text
from questions.compiling.question import Question
from questions.marking.marks import VerdictJson, mark_parts, refuse_unknown, score
from questions.marking.working.checking import MAX_LINES, LineJson, check_working
from questions.variants.sampling import original_variant, sample_variant
from questions.variants.variant import Variant

MAX_SEED = 2**63 - 1


class MarkResult(TypedDict):
    score: float
    parts: dict[str, VerdictJson]
    working: NotRequired[list[LineJson]]


class _Request(BaseModel):
    model_config = ConfigDict(strict=True)

    question: str
    seed: int | None = Field(None, ge=0, le=MAX_SEED)
    original: bool = False
    answers: dict[str, Any]
    working: Annotated[list[str], Field(max_length=MAX_LINES)] | None = None
    exam_form: bool = False


@lru_cache(maxsize=256)
def variant_for(question: Question, seed: int | None) -> Variant:
    """The variant of a seed, or the original for None."""
    if seed is None and not question.has_original:
        raise BadRequest(f"{question.slug} has no original numbers")
    return original_variant(question) if seed is None else sample_variant(question, seed)


def mark(request: Mapping[str, Any], find: Callable[[str, int | None], Variant], language: str) -> MarkResult:
    """Take and return the objects of `mechdrill mark`. Raises BadRequest."""
    try:
        fields = _Request.model_validate(dict(request))
    except ValidationError as error:
        raise BadRequest.explaining(error) from None
    if fields.original == (fields.seed is not None):
        raise BadRequest('give either "seed" or "original": true')
    variant = find(fields.question, fields.seed).in_form(fields.exam_form)
    refuse_unknown(fields.answers, variant.question.parts)
    working = None if fields.working is None else check_working(variant, fields.working)
    marked = mark_parts(variant, {name: answer_text(each) for name, each in fields.answers.items()}, working=working)
    result: MarkResult = {
        "score": score(variant, marked),
        "parts": {name: part.to_json(language) for name, part in marked.items()},
    }
    return {**result, "working": working.to_json(language)} if working else result
