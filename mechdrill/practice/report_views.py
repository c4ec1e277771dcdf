from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from mechdrill.practice.boxes import with_boxes
from mechdrill.practice.reports import report_detail, report_overview, reports_for, set_resolved

_REPORTS_A_PAGE = 50


@require_safe
@login_required
@never_cache
def reports(request: HttpRequest) -> HttpResponse:
    page = Paginator(reports_for(request.user), _REPORTS_A_PAGE).get_page(request.GET.get("page"))
    listed = [report_overview(report, get_language()) for report in page]
    return render(request, "practice/reports.html", {"page": page, "reports": listed})


@require_http_methods(["GET", "HEAD", "POST"])
@login_required
@never_cache
def report(request: HttpRequest, pk: int) -> HttpResponse:
    found = get_object_or_404(reports_for(request.user), pk=pk)
    if request.method == "POST":
        set_resolved(found, "resolve" in request.POST)
        return redirect("practice:reports")
    detail = report_detail(found, get_language())
    attempt = {**detail["attempt"], "parts": with_boxes(detail["attempt"]["parts"])}
    return render(request, "practice/report.html", {"report": detail, **detail, "attempt": attempt})
