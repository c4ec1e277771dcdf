"""What every request and response passes through."""

from collections.abc import Callable

from django.db import DataError
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from grading import BadRequest
from mechdrill.common.refusal import Refused
from mechdrill.common.table_file import MAX_BYTES
from mechdrill.errors import respond

# MathML carries styles of its own, so inline styles are allowed. Inline script is not.
_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; "
    "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
MAX_REQUEST_BYTES = MAX_BYTES + 100_000  # the largest upload, and its form
BODY_TIMED_OUT = "mechdrill.body_timed_out"  # a key of the WSGI environment


def _refusal_of_body(request: HttpRequest) -> HttpResponse | None:
    length = request.META.get("CONTENT_LENGTH") or "0"
    if request.META.get(BODY_TIMED_OUT):
        return respond(request, 408, "timed_out", _("The connection stalled, so nothing was received. Send it again."))
    if length.isdecimal() and int(length) > MAX_REQUEST_BYTES:  # before any of it is read
        message = _("The file is larger than %(limit)s MB.") % {"limit": MAX_BYTES // 10**6}
        return respond(request, 413, "too_large", message)
    return None


class Guards:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = _refusal_of_body(request) or self.get_response(request)
        response.headers.setdefault("Content-Security-Policy", _POLICY)
        return response

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, Refused):
            return respond(request, exception.status, exception.code, str(exception))
        if isinstance(exception, DataError) and "NUL" in str(exception):  # PostgreSQL's, wherever a field let it by
            return respond(request, 400, "invalid", _("The text holds a null character, which cannot be stored."))
        return respond(request, 400, "invalid", str(exception)) if isinstance(exception, BadRequest) else None
