"""Whether a kind of slip can happen in a question."""

import math
from contextlib import suppress
from functools import lru_cache

from calc.errors import Undefined
from calc.graph import run
from questions.compiling.question import Question
from questions.marking.slip_wording import WORDINGS
from questions.variants.sampling import sample_variant

_BEYOND_ANY_BAND = 0.05


def _has_stop_on_the_way(question: Question, part: str) -> bool:
    kind = question.variables[part].unit.kind
    return any(step.unit and step.unit.kind == kind for step in question.graph.route(part)[:-1])


def _changes_an_answer(question: Question, code: str, parts: list[str]) -> bool:
    slips = [slip for slip in question.slips if WORDINGS[slip.kind].code == code]
    right = sample_variant(question, 0).values if slips else {}
    if code == "sign" and not any(isinstance(value, float) and value < 0 for value in right.values()):
        return False  # Any sum can have a sign flipped, but it is negative values that invite it.
    for slip in slips:
        with suppress(Undefined):
            wrong = run([slip.steps.get(name, step) for name, step in question.graph.steps.items()], right)
            if any(not math.isclose(wrong[part], right[part], rel_tol=_BEYOND_ANY_BAND) for part in parts):
                return True
    return False


@lru_cache(maxsize=4096)
def can_slip(question: Question, code: str) -> bool:
    parts, symbolic = [part for part in question.parts if question.kinds[part].has_symbol], question.scope.symbolic
    match code:
        case "rounding":
            return any(part not in symbolic and not question.graph.steps[part].whole for part in parts)
        case "dimension":
            return not symbolic.isdisjoint(parts)
        case "intermediate":
            return any(_has_stop_on_the_way(question, part) for part in parts)
        case "extra_factor":
            return bool(parts) and any(question.variables[name].role == "ratio" for name in question.givens)
    return bool(parts) and _changes_an_answer(question, code, parts)
