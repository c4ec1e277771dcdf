from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from grading.verdict import Status
from mechdrill.accounts.visitors import user_or_new_visitor
from mechdrill.common.forms import is_in_place, storable
from mechdrill.practice import own_working, progress, working
from mechdrill.practice.attempts import attempts_of, show_solution, start_attempt, unfinished_attempt
from mechdrill.practice.boxes import as_typed, typed, with_boxes
from mechdrill.practice.models import Attempt
from mechdrill.practice.reports import MAX_LENGTH, file_report
from mechdrill.practice.self_marking import mark_own
from mechdrill.practice.submitting import merged, submit_from_page
from mechdrill.practice.withholding import refuse_withheld
from questions.marking.marks import WORKING, names_to_answer
from questions.versions import find_version

_ATTEMPTS_A_PAGE = 25


def _own(request: HttpRequest, pk: UUID) -> Attempt:
    own = get_object_or_404(attempts_of(request.user), pk=pk)
    refuse_withheld(own.version, own.fingerprint, own.owner_id)
    return own


def _back_to(attempt: Attempt, anchor: str = "") -> HttpResponse:
    return redirect(reverse("practice:attempt", args=[attempt.pk], fragment=anchor or None))


def _show(request: HttpRequest, attempt: Attempt, anchor: str) -> HttpResponse:
    """The page's script gets the new page at once, which saves a slow connection one round trip."""
    if not is_in_place(request):
        return _back_to(attempt, anchor)
    response = _page(request, _own(request, attempt.pk))
    response["X-Show"] = anchor
    return response


def _seen(request: HttpRequest) -> int | None:
    """How many records the page was showing."""
    return _number(request, "seen")


def _number(request: HttpRequest, name: str) -> int | None:
    digits = request.POST.get(name, "")
    return int(digits[:9]) if digits.isdecimal() else None


@require_POST
def start(request: HttpRequest, slug: str) -> HttpResponse:
    version, original = find_version(slug), "original" in request.POST
    if version is None or (original and not version.question.has_original):
        raise Http404
    user = user_or_new_visitor(request)
    exam_form, is_new = request.POST.get("form") == "exam", "new" in request.POST or "form" in request.POST
    if not is_new and (begun := unfinished_attempt(user, version, only_original=original)):
        query = {"resumed": 1} if begun.givens else None
        return redirect(reverse("practice:attempt", args=[begun.pk], query=query))
    return _back_to(start_attempt(user, version, original, exam_form))


@require_safe
@never_cache
def history(request: HttpRequest) -> HttpResponse:
    page = Paginator(attempts_of(request.user), _ATTEMPTS_A_PAGE).get_page(request.GET.get("page"))
    attempts = [progress.overview(attempt, get_language()) for attempt in page]
    return render(request, "practice/history.html", {"page": page, "attempts": attempts})


def _page(request: HttpRequest, own: Attempt) -> HttpResponse:
    language, checks_seen = get_language(), own.working_checks.count()
    detail, steps = progress.detail(own, language), working.working(own, language)
    shown = {
        **detail,
        "parts": with_boxes(detail["parts"]),
        "varies": bool(own.givens),
        "has_numbers": own.question.has_numbers,
        "is_all_right": all(part["verdict"]["status"] == Status.CORRECT for part in detail["parts"]),
        "is_typed": any(part["latex"] for part in detail["parts"]),
    }
    context = {
        "attempt": shown,
        "working": {**steps, "steps": with_boxes(steps["steps"])},
        "lines": own_working.checked(own.variant, own.working, language),
        "solution": progress.released_solution(own, language),
        "submissions_seen": len(own.submissions.all()),
        "checks_seen": checks_seen,
        "is_resumed": "resumed" in request.GET and not own.solution_shown_at,
    }
    return render(request, "practice/attempt.html", context)


@require_safe
@never_cache
def attempt(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _page(request, _own(request, pk))


@require_POST
def answer(request: HttpRequest, pk: UUID) -> HttpResponse:
    own = _own(request, pk)
    parts = list(own.question.parts)
    answers = typed(request, "part", names_to_answer(own.question))
    if WORKING in answers:
        shown = as_typed(request.POST.get("working-shown", ""))
        if answers[WORKING] != shown:
            if replaced := own_working.written_elsewhere(own, shown, answers[WORKING]):
                messages.info(request, replaced)
            own_working.write_lines(own, answers[WORKING], get_language())
        answers[WORKING] = own.working
    # What is in the boxes is marked first, so that asking for the solution never throws an answer away.
    submitted, held_back = submit_from_page(own, answers, _seen(request))
    for name in held_back:
        message = _(
            "Part (%(part)s) was answered rightly in another tab, and that answer stands. This tab had: %(text)s"
        )
        messages.info(request, message % {"part": parts.index(name) + 1, "text": answers[name][:200]})
    if "solution" in request.POST:
        show_solution(own)
        return _show(request, own, "solution")
    if not merged([answers]):
        messages.info(request, _("Answer at least one part first."))
    return _show(request, own, f"at-part-{submitted[-1]}" if submitted else "answers")


@require_POST
def write_lines(request: HttpRequest, pk: UUID) -> HttpResponse:
    """For the page's script. The line that is still being typed is saved, and not yet checked."""
    own, text = _own(request, pk), as_typed(request.POST.get("text", ""))
    replaced = own_working.written_elsewhere(own, as_typed(request.POST.get("working-shown", "")), text)
    lines = own_working.write_lines(own, text, get_language(), _number(request, "unfinished"))
    return render(request, "practice/line_verdicts.html", {"lines": lines, "replaced": replaced})


@require_POST
def self_mark(request: HttpRequest, pk: UUID) -> HttpResponse:
    """The ticks of every part are kept, whichever part's button was pressed."""
    own, pressed = _own(request, pk), request.POST.get("part", "")
    for part in own.question.parts:
        ticked = [int(each[:3]) for each in request.POST.getlist(f"met-{part}") if each.isdecimal()]
        if ticked or part == pressed:
            mark_own(own, part, ticked)
    return _back_to(own, f"at-part-{pressed}" if pressed in own.question.parts else "")


@require_POST
def check_working(request: HttpRequest, pk: UUID) -> HttpResponse:
    own = _own(request, pk)
    working.check_values(own, typed(request, "step", working.open_steps(own)), _seen(request))
    if (step := request.POST.get("hint")) in working.open_steps(own):
        working.take_hint(own, step)
    elif "next" in request.POST:
        working.open_next_step(own)
        step = None
    else:
        step = working.working(own, get_language())["first_slip"]
    shown = step or next(reversed(working.open_steps(own)), None)
    return _show(request, own, f"at-step-{shown}" if shown else "working")


def take_report(request: HttpRequest, attempt: Attempt) -> None:
    if message := storable(request.POST.get("message", "")):
        file_report(attempt, message[:MAX_LENGTH])
        messages.info(request, _("Thank you. The report was sent with this variant."))


@require_POST
def report_problem(request: HttpRequest, pk: UUID) -> HttpResponse:
    take_report(request, own := _own(request, pk))
    return _back_to(own)
