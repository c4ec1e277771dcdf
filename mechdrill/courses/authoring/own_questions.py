"""A course's own questions. Students meet them only in quizzes."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.db import transaction
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calc.errors import CalcError
from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Course, CourseQuestion
from mechdrill.courses.roster.membership import lock_course
from questions.checking.apart import Busy, run_apart
from questions.checking.inspection import Inspection, LineFault, by_line, inspect_apart
from questions.figures.pictures import stored_form
from questions.files import join_pictures, split_pictures
from questions.format.faults import QuestionError
from questions.format.source import MAX_BYTES, decode
from questions.models import StoredQuestion
from questions.versions import add_version, find_version

STARTER = Path(__file__).parent / "starter.yaml"
_FIGURE = "\nfigure:\n  picture: {name}\n  alt: 題目的附圖\n"


def starting_source(slug: str | None) -> str:
    version = find_version(slug) if slug else None
    return version.source if version else STARTER.read_text("utf-8")


def uploaded_source(raw: bytes) -> str:
    try:
        return decode(raw, "")
    except QuestionError as error:
        raise _faulty(by_line(error.faults, get_language())) from None


def _faulty(faults: list[LineFault]) -> Refused:
    return Refused(_("The question has faults, so it was not saved."), "invalid", 400, {"faults": faults})


@contextmanager
def _unless_busy() -> Iterator[None]:
    try:
        yield
    except Busy:
        raise Refused(_("Other questions are being checked. Try again in a moment."), "throttled", 429) from None


def inspect_source(source: str, language: str) -> Inspection:
    with _unless_busy():
        return inspect_apart(source, language)


def with_picture(source: str, file_name: str, raw: bytes) -> str:
    """Add an uploaded picture to a draft. It becomes the figure, unless the draft has one."""
    try:
        with _unless_busy():
            address = run_apart(stored_form, raw)
    except CalcError as error:
        raise Refused(error.text.pick(get_language()), "invalid", 400) from None
    text, pictures = split_pictures(source)
    name = re.sub(r"[^\w.-]+", "-", file_name).lstrip(".-")[-60:] or "picture"
    if not re.search(r"^figure:", text, re.MULTILINE) and name not in text:
        text = text.rstrip("\n") + _FIGURE.format(name=name)
    joined = join_pictures(text, {**pictures, name: address})
    if len(joined.encode()) > MAX_BYTES:
        raise Refused(_("The question has no room for another picture. Remove one, or crop it."), "invalid", 400)
    return joined


def save_question(
    course: Course, source: str, existing: CourseQuestion | None = None, based_on: int | None = None
) -> CourseQuestion:
    """Each save is a new version. Quizzes keep the one that they were made with until they are regraded."""
    source = source.replace("\r\n", "\n")
    found = inspect_source(source, get_language())
    if found["faults"] or found["slug"] is None:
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
