"""The lines that a student writes under a practice question: keep them, and check each."""

from typing import TypedDict

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grading import BadRequest
from mechdrill.accounts.allowance import spend
from mechdrill.practice.models import Attempt
from mechdrill.practice.submitting import lock, refuse_overlong
from questions.marking.marks import WORKING
from questions.marking.working.checking import LineJson, LineStatus, check_working
from questions.variants.variant import Variant


class CheckedLine(LineJson):
    number: int
    text: str


class OwnWorking(TypedDict):
    text: str
    lines: list[CheckedLine]  # without the empty ones
    first_wrong: int | None


def checked(variant: Variant, text: str, language: str, unfinished: int | None = None) -> OwnWorking:
    """`unfinished` is the number of a line to pass over."""
    texts = ["" if number == unfinished else line for number, line in enumerate(text.split("\n"), start=1)]
    texts = texts if text.strip() else []
    verdicts = check_working(variant, texts).to_json(language) if texts else []
    lines: list[CheckedLine] = [
        {**verdict, "number": number, "text": line}
        for number, (line, verdict) in enumerate(zip(texts, verdicts, strict=True), start=1)
        if line.strip()
    ]
    wrong = (line["number"] for line in lines if line["status"] == LineStatus.INCORRECT)
    return {"text": text, "lines": lines, "first_wrong": next(wrong, None)}


def require_calculation(attempt: Attempt) -> None:
    if not attempt.question.is_calculation:
        raise BadRequest("working: this question has no calculation")


def written_elsewhere(attempt: Attempt, shown: str, text: str) -> str | None:
    """A notice with the working that another tab saved, if this text is about to replace it."""
    if attempt.working == shown or attempt.working in text:
        return None
    return _("This replaced the working from another tab, which was: %(text)s") % {"text": attempt.working}


def write_lines(attempt: Attempt, text: str, language: str, unfinished: int | None = None) -> OwnWorking:
    """Being told of a wrong line is help, as opening a step is."""
    require_calculation(attempt)
    refuse_overlong({WORKING: text})
    working = checked(attempt.variant, text, language, unfinished)
    with transaction.atomic():
        lock(attempt)
        if len(text) > len(attempt.working):
            spend(attempt.owner_id, [text[len(attempt.working) :]])
        attempt.working = text
        if working["first_wrong"] and not attempt.first_step_at:
            attempt.first_step_at = timezone.now()
        attempt.save(update_fields=["working", "first_step_at"])
    return working
