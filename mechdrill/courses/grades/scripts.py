"""The script: a booklet as staff see it, with the history of each mark. Staff override marks here."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import TypedDict, cast

from django.db import transaction
from django.utils.translation import gettext as _

from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Override, Sitting, Slot
from mechdrill.courses.sitting.booklets import (
    BookletCover,
    BookletPart,
    QuestionHead,
    booklet_of,
    marked_slots,
    result_so_far,
    with_solutions,
)
from mechdrill.courses.sitting.hand_ins import slot_of
from mechdrill.courses.sitting.results import PartResult, part_marks
from mechdrill.practice.models import MarkChange
from mechdrill.practice.rubrics import rubric_share
from questions.display.prose import render
from questions.marking.marks import VerdictJson, refuse_unknown


class Event(TypedDict):
    at: datetime


class TryEvent(Event, VerdictJson):
    late: bool
    automatic: bool
    text: str


class OverrideEvent(Event):
    by: str
    comment: str
    earned: float | None


class RegradeEvent(Event):
    by: str
    reason: str
    before: Mapping[str, str | float]
    after: Mapping[str, str | float]


class RubricLine(TypedDict):
    html: str
    marks: float
    met: bool


class Trail(TypedDict):
    """How a part came by its mark."""

    tries: list[TryEvent]
    set_outright: float | None
    rubric: list[RubricLine]
    overrides: list[OverrideEvent]
    regrades: list[RegradeEvent]


class ScriptPart(BookletPart):
    trail: Trail


class ScriptQuestion(QuestionHead):
    slug: str
    version: int
    parts: list[ScriptPart]


class Script(BookletCover):
    member: int
    questions: list[ScriptQuestion]


def _trail(slot: Slot, name: str, result: PartResult, language: str) -> Trail:
    variant = slot.attempt.variant
    rubric = variant.question.kinds[name].rubric
    weight = sum(line.marks for line in rubric)
    met = result.override.criteria if result.override else []
    regrades = MarkChange.objects.filter(mark__submission__attempt=slot.attempt, mark__part=name).select_related(
        "actor"
    )
    return {
        "tries": [
            {
                "at": each.hand_in.answered_at,
                "late": each.hand_in.is_late,
                "automatic": each.hand_in.is_automatic,
                "text": each.text,
                **each.marked.to_json(language),
            }
            for each in result.tries
        ],
        "set_outright": round(result.earned, 4) if result.override and not rubric else None,
        "rubric": [
            {
                "html": render(line.text, variant, language, inline=True),
                "marks": round(result.marks * line.marks / weight, 2),
                "met": index in met,
            }
            for index, line in enumerate(rubric)
        ],
        "overrides": [
            {
                "at": each.created_at,
                "by": str(each.actor or ""),
                "comment": each.comment,
                "earned": None if each.share is None else round(each.share * result.marks, 2),
            }
            for each in result.overrides
        ],
        "regrades": [
            {
                "at": each.created_at,
                "by": str(each.actor or ""),
                "reason": each.reason,
                "before": each.before,
                "after": each.after,
            }
            for each in regrades.order_by("pk")
        ],
    }


def marked_script(sitting: Sitting, language: str) -> Script:
    slots = marked_slots(sitting)
    result = result_so_far(sitting, slots, is_open=False)
    booklet = with_solutions(
        booklet_of(sitting, slots, result, language, verdicts=True, solutions=True), slots, language
    )
    questions: list[ScriptQuestion] = []
    for slot, question in zip(slots, booklet["questions"], strict=True):
        version, head = slot.attempt.version, cast(QuestionHead, question)
        parts: list[ScriptPart] = [
            {**part, "trail": _trail(slot, part["name"], result.parts[slot.number, part["name"]], language)}
            for part in question["parts"]
        ]
        questions.append({**head, "slug": version.question.slug, "version": version.number, "parts": parts})
    return {**cast(BookletCover, booklet), "questions": questions, "member": sitting.member_id}


def history(trail: Trail) -> list[tuple[str, Event]]:
    """Return each event with its kind, oldest first."""
    kinds: dict[str, Sequence[Event]] = {
        "tries": trail["tries"],
        "regrades": trail["regrades"],
        "overrides": trail["overrides"],
    }
    return sorted(((kind, event) for kind, own in kinds.items() for event in own), key=lambda each: each[1]["at"])


@transaction.atomic
def override(
    sitting: Sitting,
    actor: User,
    question: int,
    part: str,
    comment: str = "",
    earned: float | None = None,
    criteria: list[int] | None = None,
) -> None:
    """Set a part's marks outright, or by the lines of its rubric. With neither, the computed mark stands again."""
    slot = slot_of(sitting, question)
    compiled = slot.attempt.question
    refuse_unknown([part], compiled.parts)
    marks = part_marks(compiled, part, slot.item.marks)
    share = None if earned is None else earned / marks
    if criteria is not None:
        share = rubric_share(compiled.kinds[part].rubric, criteria)
    elif not comment.strip():
        raise Refused(_("Say in a comment why the mark changes."), "invalid", 400)
    elif earned is not None and not 0 <= earned <= marks + 0.005:
        raise Refused(_("Give from 0 to %(marks)s marks.") % {"marks": round(marks, 2)}, "invalid", 400)
    Override(
        slot=slot,
        part=part,
        share=share and min(share, 1),
        criteria=sorted(set(criteria or ())),
        comment=comment,
        actor=actor,
    ).save()
