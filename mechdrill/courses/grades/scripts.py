"""A sitting as staff see it, the marked script, and their changes to its marks."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Override, Sitting, Slot
from mechdrill.courses.sitting.hand_ins import slot_of
from mechdrill.courses.sitting.results import PartResult, part_marks
from mechdrill.courses.sitting.sheets import marked_slots, result_so_far, sheet_of, with_solutions
from mechdrill.practice.models import MarkChange
from questions.display.prose import render
from questions.marking.marks import refuse_unknown


def _trail(slot: Slot, name: str, result: PartResult, language: str) -> dict[str, Any]:
    variant = slot.attempt.variant
    rubric = variant.question.spec.steps[name].rubric or []
    weight = sum(float(line.marks) for line in rubric)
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
                "marks": round(result.marks * float(line.marks) / weight, 2),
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


def marked_script(sitting: Sitting, language: str) -> dict[str, Any]:
    slots = marked_slots(sitting)
    result = result_so_far(sitting, slots, is_open=False)
    sheet = with_solutions(sheet_of(sitting, slots, result, language, verdicts=True, solutions=True), slots, language)
    for slot, question in zip(slots, sheet["questions"], strict=True):
        question |= {"slug": slot.attempt.version.question.slug, "version": slot.attempt.version.number}
        for part in question["parts"]:
            part["trail"] = _trail(slot, part["name"], result.parts[slot.number, part["name"]], language)
    return {**sheet, "member": sitting.member_id}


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
    compiled = slot.attempt.version.question
    refuse_unknown([part], compiled.parts)
    rubric = [float(line.marks) for line in compiled.spec.steps[part].rubric or ()]
    marks = part_marks(compiled, part, slot.item.marks)
    share = None if earned is None else earned / marks
    if criteria is not None:
        if not rubric or not set(criteria) <= set(range(len(rubric))):
            raise Refused(_("This part has no such rubric line."), "invalid", 400)
        share = sum(rubric[index] for index in set(criteria)) / sum(rubric)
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
