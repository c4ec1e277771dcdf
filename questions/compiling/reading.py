"""Read a file's data into its fields, going past the faults that need not stop the other checks."""

from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from functools import cache
from typing import Annotated, Any, ClassVar

from pydantic import Field, ValidationError, create_model

from calc.text import Text
from questions.compiling.notes import Notes, in_file_order
from questions.format.faults import QuestionError
from questions.format.fields import NEEDS_FORMAT_2, Name, faults_of
from questions.format.schema import QuestionSpec, StepSpec
from questions.format.short_forms import is_short, written_out
from questions.format.source import Place
from questions.format.typing_slips import misplaced_characters
from questions.kinds.base import AnswerKind
from questions.kinds.registry import KINDS

# What stands in for a missing or faulty field on which no calculation rests.
_STAND_INS = {
    **dict.fromkeys(["title", "idea", "statement", "ask", "alt", "say", "why", "because"], Text("", "")),
    **dict.fromkeys(["difficulty", "minutes", "marks"], "1"),
    **{"format": "2", "slug": "unnamed", "topic": "", "keywords": []},
}
# By the path to what holds them; * is any name.
_FORMAT_2_FIELDS: dict[tuple[str, ...], set[str]] = {
    (): {"tables", "pictures", "question"},
    ("topic",): {"own"},
    ("givens", "*"): {"temperature"},
    ("steps", "*"): {"temperature", "equations"},
    ("parts", "*"): {"positive", "sense", "chosen", "shortcuts", "in_exam"},
    ("figure",): {"draw", "picture"},
    ("steps", "*", "figure"): {"draw", "picture"},
}


@cache
def _model(kinds: tuple[type[AnswerKind], ...]) -> type[QuestionSpec]:
    own: dict[str, Any] = {kind.field: (kind.field_type | None, None) for kind in kinds if kind.field}

    class WithWays(StepSpec):
        ways: ClassVar[tuple[str, ...]] = (*StepSpec.ways, *own)

    step: Any = create_model("Step", __base__=WithWays, **own)
    steps = Annotated[dict[Name, step], Field(min_length=1, max_length=50)]
    return create_model("Question", __base__=QuestionSpec, steps=(steps, ...))


def _holding(data: Any, path: tuple[str, ...], fields: set[str], place: Place = ()) -> Iterator[Place]:
    for key, value in data.items() if isinstance(data, dict) else ():
        if not path and key in fields:
            yield (*place, key)
        elif path and path[0] in ("*", key):
            yield from _holding(value, path[1:], fields, (*place, key))


def _patched(data: dict[str, Any], error: ValidationError) -> dict[str, Any]:
    patched = deepcopy(data)
    for fault in error.errors():
        if fault["loc"] and (fault["type"] == "extra_forbidden" or fault["loc"][-1] in _STAND_INS):
            *path, field = fault["loc"]
            with suppress(LookupError, TypeError):  # A short form is not shaped like its fields.
                holder: Any = patched
                for key in path:
                    holder = holder[key]
                if fault["type"] == "extra_forbidden":
                    del holder[field]
                else:
                    holder[field] = _STAND_INS[str(field)]
    return patched


def read_spec(notes: Notes) -> QuestionSpec:
    source, model = notes.source, _model(tuple(KINDS.values()))
    if source.data.get("format") == "1":
        places = (place for path, fields in _FORMAT_2_FIELDS.items() for place in _holding(source.data, path, fields))
        if newer := [source.fault(place, NEEDS_FORMAT_2) for place in places]:
            raise QuestionError(*newer)
    try:
        data = written_out(source) if is_short(source.data) else source.data
        return model.model_validate(data)
    except QuestionError as error:
        raise QuestionError(*misplaced_characters(source.file, source.text) or error.faults) from None
    except ValidationError as error:
        if misplaced := misplaced_characters(source.file, source.text):
            raise QuestionError(*misplaced) from None
        notes.faults += faults_of(error, source)
        patched = _patched(data, error)
    try:
        return model.model_validate(patched)
    except ValidationError as error:
        raise QuestionError(*in_file_order([*notes.faults, *faults_of(error, source)])) from None
