"""A student's own study. Anyone may look; setting or starting something makes them a visitor."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from mechdrill.accounts.visitors import user_or_new_visitor
from mechdrill.common.forms import FORM, posted, succeeds
from mechdrill.common.refusal import Refused
from mechdrill.courses.views.sittings import booklet_context
from mechdrill.study import mock_report, mocks, notebook, today
from mechdrill.study.charts import week_columns
from mechdrill.study.coach import strength
from mechdrill.study.mastery import mastery
from mechdrill.study.models import StudyGoal
from questions.marking.slip_wording import HABITS

_MISTAKES_A_PAGE, _MOCKS_A_PAGE = 10, 20


class GoalForm(forms.ModelForm[StudyGoal]):
    class Meta:
        model = StudyGoal
        fields = ["exam_date", "minutes_a_day"]
        widgets = {"exam_date": forms.DateInput({"type": "date"}, format="%Y-%m-%d")}


@require_http_methods(FORM)
@never_cache
def today_page(request: HttpRequest) -> HttpResponse:
    offer = today.Today(request.user, get_language()).next()
    plan = offer["plan"]
    initial = {"exam_date": plan["exam_date"] if plan["days_left"] else None, "minutes_a_day": plan["minutes_a_day"]}
    form = GoalForm(posted(request), initial=initial)
    if succeeds(form, lambda: today.set_goal(user_or_new_visitor(request), **form.cleaned_data)):
        return redirect(reverse("study:today", fragment="plan"))
    return render(request, "study/today.html", {**offer, "form": form, "mock": mocks.open_mock(request.user)})


@require_POST
def next_question(request: HttpRequest) -> HttpResponse:
    offer = today.start_next(user_or_new_visitor(request), get_language(), request.POST.get("leaving"))
    if offer["plan"]["done_for_today"]:
        messages.info(request, _("You have done today's minutes. Anything more is a bonus."))
    messages.info(request, offer["why"])
    return redirect("practice:attempt", offer["attempt"])


@require_safe
@never_cache
def mistakes(request: HttpRequest) -> HttpResponse:
    asked, book = request.GET, notebook.Notebook(request.user, get_language())
    topic, slip, only_open = asked.get("topic", ""), asked.get("slip", ""), asked.get("mended") == "false"
    everything, missed = book.missed(), book.missed(topic, slip, False if only_open else None)
    page = Paginator(missed, _MISTAKES_A_PAGE).get_page(asked.get("page"))
    topics, at_once = {work.question.topic for work in everything}, notebook.PRINTED_AT_ONCE
    context = {
        "page": page,
        "entries": book.entries(page),
        "habits": book.habits(),
        "has_any": bool(everything),
        "topics": {
            each.key: each.title.pick(get_language()) for each in sorted(topics, key=lambda t: (t.position, t.key))
        },
        "topic": topic,
        "slip": slip if slip in HABITS else "",
        "only_open": only_open,
        "printable": [(first + 1, min(first + at_once, len(missed))) for first in range(0, len(missed), at_once)],
        "max_note": notebook.MAX_NOTE,
    }
    return render(request, "study/mistakes.html", context)


@require_POST
def keep_note(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Retrying keeps the note first."""
    work = notebook.Notebook(request.user, get_language()).find(pk)
    if request.POST.get("note") != request.POST.get("was") and "note" in request.POST:  # An old tab changes nothing.
        notebook.write_note(work.attempt, request.POST["note"])
    if "retry" in request.POST:
        return redirect("practice:attempt", notebook.retry(work).pk)
    return redirect(reverse("study:mistakes", query=request.GET, fragment=f"mistake-{pk}"))


@require_safe
@never_cache
def mastery_page(request: HttpRequest) -> HttpResponse:
    found = mastery(request.user, get_language())
    rule = {"recent": strength.RECENT, "attempts": strength.ENOUGH_ATTEMPTS, "questions": strength.ENOUGH_QUESTIONS}
    return render(request, "study/mastery.html", {**found, "chart": week_columns(found["weeks"]), "rule": rule})


@require_http_methods(FORM)
@never_cache
def mock_exams(request: HttpRequest) -> HttpResponse:
    if sent := posted(request):
        size = {str(size): size for size in mocks.SIZES}.get(sent.get("questions"), mocks.SIZES[0])
        try:
            user = user_or_new_visitor(request)
            mock = mocks.start_mock(
                user, sent.get("exam", ""), "original" in sent, size, sent.get("subject", ""), "guided" in sent
            )
        except Refused as refused:
            if refused.code != "sitting" or not refused.details:
                raise
            return redirect("study:mock", refused.details["id"])  # a second press
        return redirect("study:mock", mock.pk)
    page = Paginator(mocks.mocks_of(request.user), _MOCKS_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "page": page,
        "mocks": mock_report.overviews(page, request.user.pk),
        "running": mocks.open_mock(request.user),
        "past_papers": mocks.past_papers(get_language()),
        "across_topics": mocks.across_topics(),
    }
    return render(request, "study/mocks.html", context)


@require_safe
@never_cache
def mock_exam(request: HttpRequest, pk: UUID) -> HttpResponse:
    mock = get_object_or_404(mocks.mocks_of(request.user), pk=pk)
    context = booklet_context(mock.sitting)
    report = mock_report.report(mock.sitting, context["booklet"], get_language())
    [overview] = mock_report.overviews([mock], request.user.pk)
    return render(request, "study/mock.html", {**context, "mock": overview, "report": report})
