"""A quiz's page of papers and exports."""

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path

from mechdrill.common.forms import FORM
from mechdrill.common.refusal import Refused
from mechdrill.common.table_file import MAX_BYTES
from mechdrill.courses.access import STAFF
from mechdrill.courses.models import Member, Quiz
from mechdrill.courses.views.base import course_page
from mechdrill.jobs.models import Job
from mechdrill.jobs.progress import jobs_of, progress
from mechdrill.papers.exports import MAX_VARIANTS, export_answers, export_to_moodle
from mechdrill.papers.printing import print_quiz
from mechdrill.papers.sheet_marking import mark_sheet


class CountForm(forms.Form):
    count = forms.IntegerField()


def _start(request: HttpRequest, me: Member, quiz: Quiz) -> Job:
    if "moodle" in request.POST:
        form = CountForm(request.POST)
        return export_to_moodle(quiz.versions(), form.cleaned_data["count"] if form.is_valid() else 0, me.user, quiz)
    if "sheet" in request.POST:
        upload = request.FILES.get("file")
        return mark_sheet(upload.read(MAX_BYTES + 1) if upload else b"", quiz, me.user)
    return export_answers(quiz, me.user) if "answers" in request.POST else print_quiz(quiz, me.user)


@course_page(STAFF, FORM)
def papers(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    if request.method == "POST":
        try:
            return redirect("jobs:job", _start(request, me, quiz).pk)
        except Refused as refused:
            messages.error(request, str(refused))
    jobs = [progress(job) for job in jobs_of(request.user).filter(parameters__quiz=quiz.pk)[:20]]
    return render(
        request, "papers/papers.html", {"me": me, "course": me.course, "quiz": quiz, "jobs": jobs, "most": MAX_VARIANTS}
    )


app_name = "papers"
urlpatterns = [path("quizzes/<int:quiz>/papers/", papers, name="papers")]
