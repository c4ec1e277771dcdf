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
from mechdrill.practice.boxes import with_boxes
from questions.display.summary import summary
from questions.figures.pictures import MAX_UPLOAD_BYTES
from questions.files import join_pictures, split_pictures
from questions.format.source import MAX_BYTES
from questions.versions import listed_questions


@course_page(INSTRUCTORS, READ)
def questions(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    language = get_language()
    versions = sorted(own_versions(course), key=lambda each: (each.question.topic.position, each.question.topic.key))
    own = [(version, summary(version.question, language)) for version in versions]
    return show(
        request, me, "questions", own=own, bank=[summary(question, language) for question in listed_questions()]
    )


def _posted_source(request: HttpRequest) -> str:
    """The editor keeps the pictures' long lines out of the text box. One that the text no longer names is dropped."""
    text, held = (request.POST.get(name, "").replace("\r\n", "\n") for name in ("source", "pictures"))
    return join_pictures(text, {name: data for name, data in split_pictures(held)[1].items() if name in text})


def _editor(request: HttpRequest, me: Member, existing: CourseQuestion | None, source: str) -> HttpResponse:
    current = existing.stored.current if existing else None
    based_on = request.POST.get("based_on", str(current.number if current else 0))
    context: dict[str, Any] = {"existing": existing, "based_on": based_on, "most_bytes": MAX_UPLOAD_BYTES}
    if request.method == "POST":
        source = _posted_source(request) if "source" in request.POST else source
        try:
            if upload := request.FILES.get("file"):
                source = own_questions.uploaded_source(upload.read(MAX_BYTES + 1))
            if picture := request.FILES.get("picture"):
                source = own_questions.with_picture(source, picture.name or "", picture.read())
            elif "add_picture" not in request.POST:
                number = int(based_on[:9]) if based_on.isdecimal() else 0
                saved = own_questions.save_question(me.course, source, existing, number)
                messages.info(
                    request, _("Saved. A quiz that already has this question changes only when you regrade it.")
                )
                return redirect("courses:edit-question", saved.pk)
        except Refused as refused:
            context |= {"refusal": str(refused), **(refused.details or {})}
    text, pictures = split_pictures(source)
    return show(request, me, "editor", **context, source=text, pictures=pictures, held=join_pictures("", pictures))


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
    found = own_questions.inspect_source(_posted_source(request), get_language())
    variants = [
        {**variant, "parts": with_boxes({**part, "answer": "", "earned": None} for part in variant["parts"])}
        for variant in found["variants"]
    ]
    return show(request, me, "draft_preview", **{**found, "variants": variants})
