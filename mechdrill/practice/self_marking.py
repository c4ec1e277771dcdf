"""A student who studies alone marks their own written answer, against the model answer's rubric."""

from collections.abc import Collection
from typing import TypedDict

from django.db import transaction
from django.utils.translation import gettext as _

from mechdrill.accounts.allowance import spend
from mechdrill.common.refusal import Refused
from mechdrill.practice.models import Attempt, SelfMark
from mechdrill.practice.rubrics import rubric_share
from mechdrill.practice.submitting import lock, merged
from questions.display.figures import figure_svg
from questions.display.prose import render
from questions.marking.marks import refuse_unknown


class TickLine(TypedDict):
    html: str
    marks: float
    met: bool


class SelfMarking(TypedDict):
    model_html: str | None
    figure_svg: str | None
    rubric: list[TickLine]
    is_marked: bool


def written_unseen(attempt: Attempt) -> dict[str, str]:
    """What was written before the model answer was shown."""
    return merged(each.answers for each in attempt.submissions.all() if not each.after_solution)


def latest_self_marks(attempt: Attempt) -> dict[str, SelfMark]:
    has_rubric = any(attempt.question.kinds[name].rubric for name in attempt.question.parts)
    return {each.part: each for each in attempt.self_marks.all()} if has_rubric else {}


def self_marking(attempt: Attempt, part: str, language: str) -> SelfMarking | None:
    """None until there is both an answer and a released solution."""
    question, variant = attempt.question, attempt.variant
    rubric = question.kinds[part].rubric
    if not (rubric and attempt.solution_shown_at and part in written_unseen(attempt)):
        return None
    latest, model = latest_self_marks(attempt).get(part), question.steps[part].because
    scale = question.parts[part].marks / sum(line.marks for line in rubric)
    return {
        "model_html": render(model, variant, language) if model else None,
        "figure_svg": figure_svg(variant, language, part),
        "rubric": [
            {
                "html": render(line.text, variant, language, inline=True),
                "marks": round(line.marks * scale, 2),
                "met": latest is not None and index in latest.criteria,
            }
            for index, line in enumerate(rubric)
        ],
        "is_marked": latest is not None,
    }


@transaction.atomic
def mark_own(attempt: Attempt, part: str, criteria: Collection[int]) -> None:
    refuse_unknown([part], attempt.question.parts)
    met = sorted(set(criteria))
    share = rubric_share(attempt.question.kinds[part].rubric, met)
    lock(attempt)
    if not (attempt.solution_shown_at and part in written_unseen(attempt)):
        raise Refused(_("Write your answer first, and then see the model answer."))
    if (latest := latest_self_marks(attempt).get(part)) is None or latest.criteria != met:
        spend(attempt.owner_id)
        SelfMark(attempt=attempt, part=part, criteria=met, share=share).save()
