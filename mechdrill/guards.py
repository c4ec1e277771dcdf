"""What every request and response passes through."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from courses.table_file import MAX_BYTES
from grading import BadRequest
from mechdrill.errors import respond
from plumbing.refusal import Refused

# MathJax writes its own styles, so inline styles are allowed. Inline script is not.
_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
_FORM_OVERHEAD = 100_000


class Guards:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or "0"
        if length.isdecimal() and int(length) > MAX_BYTES + _FORM_OVERHEAD:  # before any of it is read
            message = _("The file is larger than %(limit)s MB.") % {"limit": MAX_BYTES // 10**6}
            response = respond(request, 413, "too_large", message)
        else:
            response = self.get_response(request)
        response.headers.setdefault("Content-Security-Policy", _POLICY)
        return response

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, Refused):
            return respond(request, exception.status, exception.code, str(exception))
        return respond(request, 400, "invalid", str(exception)) if isinstance(exception, BadRequest) else None
