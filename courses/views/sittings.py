"""Sitting a quiz. The page saves and hands in through the API."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import get_language

from courses import sittings
from courses.access import EVERYONE, SITTER
from courses.hand_ins import slots_of
from courses.models import Member, Quiz, Sitting
from courses.sheets import student_sheet
from courses.views.base import course_page, show
from plumbing.forms import READ, WRITE
from practice.boxes import fill_boxes
from practice.views import take_report
from questions.marking import refuse_unknown


@course_page(EVERYONE, WRITE)
def start(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    return redirect("courses:sitting", sittings.start(quiz, me).pk)


def sheet_context(sitting: Sitting) -> dict[str, Any]:
    """For `courses/sheet.html`."""
    sheet = student_sheet(sitting, get_language())
    fill_boxes([part for question in sheet["questions"] for part in question["parts"]])
    state = {key: sheet[key] for key in ("answers", "seconds_left", "tries_used", "late")}
    return {"quiz": sitting.quiz, "sheet": sheet, "state": state}


@course_page(SITTER, READ)
def sitting(request: HttpRequest, me: Member, sitting: Sitting) -> HttpResponse:
    if me.course.sole_student_id:
        return redirect("study:mock", sitting.pk)
    return show(request, me, "sitting", **sheet_context(sitting))


@course_page(SITTER, WRITE)
def report(request: HttpRequest, me: Member, sitting: Sitting) -> HttpResponse:
    attempts = {str(slot.number): slot.attempt for slot in slots_of(sitting)}
    number = request.POST.get("question", "")
    refuse_unknown([number], attempts, "question")
    take_report(request, attempts[number])
    return redirect(reverse("courses:sitting", args=[sitting.pk]))
