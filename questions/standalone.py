"""Mark one submission by slug and seed, storing nothing."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, TypedDict

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from grading.standalone import BadRequest, answer_text
from questions.compiling.question import Question
from questions.marking.marks import VerdictJson, mark_parts, score
from questions.variants.sampling import original_variant, sample_variant
from questions.variants.variant import Variant

MAX_SEED = 2**63 - 1


class MarkResult(TypedDict):
    score: float
    parts: dict[str, VerdictJson]


class _Request(BaseModel):
    model_config = ConfigDict(strict=True)

    question: str
    seed: int | None = Field(None, ge=0, le=MAX_SEED)
    original: bool = False
    answers: dict[str, Any]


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
    variant = find(fields.question, fields.seed)
    marked = mark_parts(variant, {name: answer_text(answer) for name, answer in fields.answers.items()})
    return {
        "score": score(variant, marked),
        "parts": {name: part.to_json(language) for name, part in marked.items()},
    }
