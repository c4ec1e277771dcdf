from collections.abc import Callable, Collection
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from mechdrill.courses.access import reach
from mechdrill.courses.models import Member

View = Callable[..., HttpResponse]


def course_page(roles: Collection[str], methods: list[str]) -> Callable[[View], View]:
    """The URL's first argument names what is reached. The view gets the caller's membership and that thing."""

    def decorate(view: View) -> View:
        @never_cache
        @login_required
        @require_http_methods(methods)
        @wraps(view)
        def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
            kind = next(iter(arguments))
            reached = reach(request.user, roles, kind, arguments.pop(kind))
            with timezone.override(reached.me.course.time_zone):
                return view(request, reached.me, reached.thing, **arguments)

        return guarded

    return decorate


def show(request: HttpRequest, me: Member, template: str, **context: Any) -> HttpResponse:
    return render(request, f"courses/{template}.html", {"me": me, "course": me.course, **context})
