"""The gradebook, marked scripts and regrading."""

from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import get_language

from mechdrill.common.forms import FORM, READ, WRITE, act, posted, succeeds
from mechdrill.common.refusal import Refused
from mechdrill.common.spreadsheets import spreadsheet
from mechdrill.courses import limits
from mechdrill.courses.access import INSTRUCTORS, STAFF
from mechdrill.courses.forms import AcceptTermForm, OverrideForm, RegradeForm
from mechdrill.courses.grades import gradebook, regrading, scripts
from mechdrill.courses.grades.insight import insight
from mechdrill.courses.grades.wrong_terms import accept_term, wrong_terms
from mechdrill.courses.models import Course, Member, Quiz, Sitting
from mechdrill.courses.views.base import course_page, show
from mechdrill.jobs.models import Job
from mechdrill.practice.boxes import with_boxes


@course_page(STAFF, READ)
def grades(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    return show(request, me, "gradebook", book=gradebook.gradebook(course))


@course_page(STAFF, READ)
def export_grades(request: HttpRequest, me: Member, course: Course, kind: str) -> HttpResponse:
    return spreadsheet(gradebook.score_rows(course), course.title, kind)


@course_page(STAFF, READ)
def results(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    found = gradebook.class_results(quiz.sittings.all(), "slips")
    context = {"book": gradebook.quiz_scores(quiz, found), "insight": insight(quiz, found, get_language())}
    terms, regrades = wrong_terms(quiz, get_language()), quiz.regrades.select_related("actor")
    return show(request, me, "results", quiz=quiz, regrades=regrades, terms=terms, **context)


@course_page(INSTRUCTORS, WRITE)
def accept(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    form = AcceptTermForm(request.POST)
    jobs: list[Job | None] = []
    act(request, form, lambda: jobs.append(accept_term(quiz, me.user, **form.cleaned_data)))
    return redirect("jobs:job", jobs[0].pk) if jobs and jobs[0] else redirect("courses:results", quiz.pk)


@course_page(STAFF, READ)
def export_answers(request: HttpRequest, me: Member, quiz: Quiz, kind: str) -> HttpResponse:
    return spreadsheet(gradebook.answer_rows(quiz), quiz.title, kind)


def _with_history(part: scripts.ScriptPart) -> Mapping[str, object]:
    return {**part, "history": [{**event, "kind": kind} for kind, event in scripts.history(part["trail"])]}


@course_page(STAFF, READ)
def script(request: HttpRequest, me: Member, sitting: Sitting) -> HttpResponse:
    marked = scripts.marked_script(sitting, get_language())
    questions = [
        {**question, "parts": with_boxes(map(_with_history, question["parts"]))} for question in marked["questions"]
    ]
    booklet = {**marked, "questions": questions}
    following = sitting.quiz.sittings.filter(is_preview=False, member__student_id__gt=sitting.member.student_id)
    return show(
        request,
        me,
        "script",
        quiz=sitting.quiz,
        booklet=booklet,
        student=sitting.member,
        longest_comment=limits.COMMENT,
        following=following.order_by("member__student_id").first(),
    )


@course_page(STAFF, WRITE)
def override(request: HttpRequest, me: Member, sitting: Sitting) -> HttpResponse:
    form = OverrideForm(request.POST)
    without_rubric: dict[str, Any] = {} if "by_rubric" in request.POST else {"criteria": None}
    act(request, form, lambda: scripts.override(sitting, me.user, **form.cleaned_data | without_rubric))
    anchor = "ask-q{question}-{part}".format_map(form.cleaned_data) if form.is_valid() else None
    return redirect(reverse("courses:script", args=[sitting.pk], fragment=anchor))


@course_page(INSTRUCTORS, FORM)
def regrade(request: HttpRequest, me: Member, quiz: Quiz, slug: str) -> HttpResponse:
    form = RegradeForm(posted(request))
    jobs: list[Job] = []
    if succeeds(form, lambda: jobs.append(regrading.apply_regrade(quiz, slug, me.user, **form.cleaned_data))):
        return redirect("jobs:job", jobs[0].pk)
    try:
        preview = regrading.preview_regrade(quiz, slug)
    except Refused as refused:
        return show(request, me, "regrade", quiz=quiz, slug=slug, refusal=str(refused), **refused.details or {})
    return show(request, me, "regrade", quiz=quiz, slug=slug, form=form, preview=preview)
