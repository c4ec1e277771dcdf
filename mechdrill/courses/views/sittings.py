"""Sitting a quiz. The page saves and hands in through the API."""

import json
import math
from collections.abc import Iterator, Mapping
from typing import TypedDict

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from pydantic import TypeAdapter, ValidationError

from mechdrill.common.forms import READ, WRITE, is_in_place
from mechdrill.common.refusal import Refused
from mechdrill.courses.access import EVERYONE, SITTER
from mechdrill.courses.exam_queries import slots_of
from mechdrill.courses.models import Member, Quiz, Sitting
from mechdrill.courses.sitting import sittings
from mechdrill.courses.sitting.booklet_html import question_html
from mechdrill.courses.sitting.booklets import Booklet, page_booklet, released_solution
from mechdrill.courses.views.base import course_page, show
from mechdrill.practice.boxes import typed
from mechdrill.practice.submitting import refuse_overlong
from mechdrill.practice.views import take_report
from questions.marking.marks import names_to_answer, refuse_unknown

_A_DAY = 24 * 60 * 60
_SHOWN_ANSWERS = TypeAdapter(dict[str, dict[str, str]])


@course_page(EVERYONE, WRITE)
def start(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    try:
        return redirect("courses:sitting", sittings.start(quiz, me, start_code=request.POST.get("start_code", "")).pk)
    except Refused as refused:
        if refused.code not in ("start_code", "throttled"):
            raise
        messages.error(request, str(refused))
        return redirect("courses:quiz", quiz.pk)


def _countdown(seconds_left: float | None) -> str:
    """As exam.js writes it."""
    if seconds_left is None or seconds_left > _A_DAY:
        return ""
    minutes, seconds = divmod(math.ceil(seconds_left), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


class BookletContext(TypedDict):
    """For `courses/booklet.html`."""

    api: str
    questions_html: list[str]
    quiz: Quiz
    booklet: Booklet
    state: Mapping[str, object]
    shown: str
    countdown: str


def booklet_context(sitting: Sitting) -> BookletContext:
    booklet = page_booklet(sitting, get_language())
    page, api = (reverse(name, args=[sitting.pk]) for name in ("courses:sitting", "api:sitting"))
    return {
        "api": api,
        "questions_html": [question_html(question, page, api, booklet["open"]) for question in booklet["questions"]],
        "quiz": sitting.quiz,
        "booklet": booklet,
        "state": {
            key: value for key, value in booklet.items() if key in ("answers", "seconds_left", "tries_used", "late")
        },
        "shown": json.dumps(booklet["answers"], ensure_ascii=False),
        "countdown": _countdown(booklet["seconds_left"]),
    }


@course_page(SITTER, READ)
def sitting(request: HttpRequest, me: Member, sitting: Sitting) -> HttpResponse:
    if me.course.sole_student_id:
        return redirect("study:mock", sitting.pk)
    return show(request, me, "sitting", **booklet_context(sitting))


@course_page(SITTER, READ)
def solution(request: HttpRequest, me: Member, sitting: Sitting, number: int) -> HttpResponse:
    context = {"solution": released_solution(sitting, number, get_language()), "sitting": sitting, "number": number}
    return render(request, f"courses/solution_{'fragment' if is_in_place(request) else 'page'}.html", context)


def _changes(request: HttpRequest, sitting: Sitting) -> Iterator[sittings.Change]:
    try:
        shown = _SHOWN_ANSWERS.validate_json(request.POST.get("shown", "{}"))
    except ValidationError:
        shown = {}
    for slot in slots_of(sitting):
        refuse_overlong(texts := typed(request, f"q{slot.number}", names_to_answer(slot.attempt.question)))
        for part, text in texts.items():
            if text != (before := shown.get(str(slot.number), {}).get(part, "")):
                yield sittings.Change(slot.number, part, text, [before])


@course_page(SITTER, WRITE)
def save(request: HttpRequest, me: Member, sitting: Sitting) -> HttpResponse:
    """For a page whose script has not arrived."""
    changes = list(_changes(request, sitting))
    try:
        unsaved, why = (
            sittings.save_answers(sitting, changes),
            _("Newer work from another tab is shown here. This tab had:"),
        )
    except Refused:
        unsaved, why = changes, _("This was typed here but did not reach the server in time, so it was not marked:")
    if unsaved:
        messages.error(request, f"{why} {' | '.join(change.text for change in unsaved)}")
    return redirect("courses:sitting", sitting.pk)


@course_page(SITTER, WRITE)
def report(request: HttpRequest, me: Member, sitting: Sitting) -> HttpResponse:
    attempts = {str(slot.number): slot.attempt for slot in slots_of(sitting)}
    number = request.POST.get("question", "")
    refuse_unknown([number], attempts, "question")
    take_report(request, attempts[number])
    return redirect(reverse("courses:sitting", args=[sitting.pk]))
