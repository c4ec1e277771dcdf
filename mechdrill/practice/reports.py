"""A student's report of a problem with a variant. It opens that one attempt to those who look after the bank."""

from collections.abc import Callable
from datetime import datetime
from functools import reduce
from operator import or_
from typing import Any, TypedDict

from django.db.models import F, Q, QuerySet
from django.utils import timezone

from grading import BadRequest
from mechdrill.accounts.allowance import spend
from mechdrill.accounts.models import User
from mechdrill.practice import progress
from mechdrill.practice.models import Attempt, Report
from questions.display.solution import Solution, solution_of
from questions.display.summary import Summary, summary

MAX_LENGTH = 2000
# Which reports a user may see without being the administrator. Courses add their rule here.
OVERSIGHT: list[Callable[[User], Q]] = []


class ReportOverview(TypedDict):
    id: int
    message: str
    created_at: datetime
    resolved: bool
    reporter: str | None
    question: Summary


class ReportDetail(ReportOverview):
    attempt: progress.Detail
    solution: Solution


def file_report(attempt: Attempt, message: str) -> Report:
    if not message.strip() or len(message) > MAX_LENGTH:
        raise BadRequest(f"message: write from 1 to {MAX_LENGTH} characters")
    if same := attempt.reports.filter(message=message, resolved_at=None).first():
        return same  # a double click
    spend(attempt.owner_id, [message])
    return attempt.reports.create(message=message)


def reports_for(user: Any) -> QuerySet[Report]:
    """Open ones first."""
    if not isinstance(user, User):
        return Report.objects.none()
    reports = Report.objects.select_related("attempt__owner", "attempt__version").defer("attempt__version__source")
    if not user.is_staff:
        reports = reports.filter(reduce(or_, (overseen(user) for overseen in OVERSIGHT), Q(pk=None)))
    return reports.order_by(F("resolved_at").desc(nulls_first=True), "-pk")


def set_resolved(report: Report, is_resolved: bool) -> None:
    report.resolved_at = timezone.now() if is_resolved else None
    report.save(update_fields=["resolved_at"])


def report_overview(report: Report, language: str) -> ReportOverview:
    owner = report.attempt.owner
    return {
        "id": report.pk,
        "message": report.message,
        "created_at": report.created_at,
        "resolved": report.resolved_at is not None,
        "reporter": None if owner.is_visitor else owner.username,
        "question": summary(report.attempt.version.question, language),
    }


def report_detail(report: Report, language: str) -> ReportDetail:
    attempt = report.attempt
    return {
        **report_overview(report, language),
        "attempt": progress.detail(attempt, language),
        "solution": solution_of(attempt.variant, language, attempt.is_original),
    }
