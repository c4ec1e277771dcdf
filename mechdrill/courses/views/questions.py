"""Writing a course's own questions."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from mechdrill.common.downloads import download
from mechdrill.common.forms import FORM, READ, WRITE
from mechdrill.common.refusal import Refused
from mechdrill.courses.access import INSTRUCTORS
from mechdrill.courses.authoring import own_questions
from mechdrill.courses.models import Course, CourseQuestion, Member
from mechdrill.courses.usable_questions import own_versions
from mechdrill.courses.views.base import course_page, show
from mechdrill.practice.boxes import fill_boxes
from questions.display.presentation import summary
from questions.format.source import MAX_BYTES
from questions.versions import listed_questions


@course_page(INSTRUCTORS, READ)
def questions(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    language = get_language()
    own = [(version, summary(version.question, language)) for version in own_versions(course)]
    return show(
        request, me, "questions", own=own, bank=[summary(question, language) for question in listed_questions()]
    )


def _editor(request: HttpRequest, me: Member, existing: CourseQuestion | None, source: str) -> HttpResponse:
    current = existing.stored.current if existing else None
    based_on = request.POST.get("based_on", str(current.number if current else 0))
    context: dict[str, Any] = {"existing": existing, "based_on": based_on, "source": request.POST.get("source", source)}
    if request.method == "POST":
        try:
            if upload := request.FILES.get("file"):
                context["source"] = own_questions.uploaded_source(upload.read(MAX_BYTES + 1))
            saved = own_questions.save_question(
                me.course, context["source"], existing, int(based_on[:9]) if based_on.isdecimal() else 0
            )
        except Refused as refused:
            context |= {"refusal": str(refused), **(refused.details or {})}
        else:
            messages.info(request, _("Saved. A quiz that already has this question changes only when you regrade it."))
            return redirect("courses:edit-question", saved.pk)
    return show(request, me, "editor", **context)


@course_page(INSTRUCTORS, FORM)
def new_question(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    slug = request.GET.get("copy")
    if slug and slug.isprintable() and (copy := course.questions.filter(stored__slug=slug).first()):
        return redirect("courses:edit-question", copy.pk)
    return _editor(request, me, None, own_questions.starting_source(slug))


@course_page(INSTRUCTORS, FORM)
def edit_question(request: HttpRequest, me: Member, question: CourseQuestion) -> HttpResponse:
    return _editor(request, me, question, question.source)


@course_page(INSTRUCTORS, READ)
def export_question(request: HttpRequest, me: Member, question: CourseQuestion) -> HttpResponse:
    return download(question.source.encode(), "application/yaml", f"{question.stored.slug}.yaml")


@course_page(INSTRUCTORS, WRITE)
def preview(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    found = own_questions.inspect_source(request.POST.get("source", "").replace("\r\n", "\n"), get_language())
    for variant in found["variants"]:
        variant["parts"] = [{**part, "answer": "", "earned": None} for part in variant["parts"]]
        fill_boxes(variant["parts"])
    return show(request, me, "draft_preview", **found)
