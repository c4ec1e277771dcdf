from collections.abc import Collection, Mapping
from typing import Any

from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.utils import timezone
from rest_framework.exceptions import MethodNotAllowed
from rest_framework.request import Request

from mechdrill.common.api import ShapedView
from mechdrill.courses.access import reach
from mechdrill.courses.models import Member


class CourseView(ShapedView):
    """The URL's first argument names what is reached, which becomes `thing`. Times are in the course's zone."""

    roles: Mapping[str, Collection[str]]  # by method
    me: Member
    thing: Any

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        with timezone.override(None):
            return super().dispatch(request, *args, **kwargs)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        method = "GET" if request.method == "HEAD" else request.method or ""
        if method not in self.roles:
            raise MethodNotAllowed(method)
        kind, pk = next(iter(kwargs.items()))
        reached = reach(request.user, self.roles[method], kind, pk)
        self.me, self.thing = reached.me, reached.thing
        timezone.activate(self.me.course.time_zone)


def changed(instance: Any, fields: Mapping[str, Any]) -> Any:
    for name, value in fields.items():
        setattr(instance, name, value)
    return instance
