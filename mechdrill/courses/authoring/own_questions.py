"""A course's own questions. Students meet them only in quizzes."""

from pathlib import Path
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Course, CourseQuestion
from mechdrill.courses.roster.membership import lock_course
from questions.checking.inspection import Busy, inspect_apart
from questions.format.source import QuestionError, decode
from questions.models import StoredQuestion
from questions.versions import add_version, find_version

STARTER = Path(__file__).parent / "starter.yaml"


def starting_source(slug: str | None) -> str:
    version = find_version(slug) if slug else None
    return version.source if version else STARTER.read_text("utf-8")


def uploaded_source(raw: bytes) -> str:
    try:
        return decode(raw, "")
    except QuestionError as error:
        raise _faulty([fault._asdict() for fault in error.faults]) from None


def _faulty(faults: list[dict[str, Any]]) -> Refused:
    return Refused(_("The question has faults, so it was not saved."), "invalid", 400, {"faults": faults})


def inspect_source(source: str, language: str) -> dict[str, Any]:
    try:
        return inspect_apart(source, language)
    except Busy:
        raise Refused(_("Other questions are being checked. Try again in a moment."), "throttled", 429) from None


def save_question(
    course: Course, source: str, existing: CourseQuestion | None = None, based_on: int | None = None
) -> CourseQuestion:
    """Each save is a new version. Quizzes keep the one that they were made with until they are regraded."""
    source = source.replace("\r\n", "\n")
    found = inspect_source(source, "en")
    if found["faults"]:
        raise _faulty(found["faults"])
    with transaction.atomic():
        lock_course(course)
        if course.questions.filter(stored__slug=found["slug"]).exclude(pk=existing.pk if existing else 0).exists():
            raise Refused(_("This course already has a question with the slug %(slug)s.") % {"slug": found["slug"]})
        own = existing or course.questions.create(
            stored=StoredQuestion.objects.create(slug=found["slug"], is_private=True, is_listed=False)
        )
        stored = StoredQuestion.objects.get(pk=own.stored_id)
        if stored.current is None or stored.current.source != source:
            if stored.current and based_on not in (None, stored.current.number):
                raise Refused(
                    _("Someone saved a newer version meanwhile. Open it in another tab and bring your changes over.")
                )
            stored.slug = found["slug"]
            add_version(stored, source)
        own.stored = stored
        return own
