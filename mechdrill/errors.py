"""Error responses: one shape throughout the API, and a plain page elsewhere."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from rest_framework.exceptions import ValidationError
from rest_framework.response import Response
from rest_framework.views import exception_handler

from grading import BadRequest
from mechdrill.common.forms import is_in_place
from mechdrill.common.refusal import Refused


def _body(code: str, message: str, details: Any = None) -> dict[str, Any]:
    return {"error": {"code": code, "message": message, "details": details or {}}}


def _first_message(detail: Any) -> str:
    if isinstance(detail, dict):
        field, inner = next(iter(detail.items()))
        return ("" if field == "non_field_errors" else f"{field}: ") + _first_message(inner)
    return _first_message(next(filter(None, detail))) if isinstance(detail, list) else str(detail)


def api_exception(exception: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(exception, Refused):
        return Response(_body(exception.code, str(exception), exception.details), status=exception.status)
    if isinstance(exception, BadRequest):
        return Response(_body("invalid", str(exception)), status=400)
    response = exception_handler(exception, context)
    if response is None:
        return None
    if isinstance(exception, ValidationError):
        details = exception.detail if isinstance(exception.detail, dict) else None
        response.data = _body("invalid", _first_message(exception.detail), details)
    else:
        detail = response.data["detail"]
        response.data = _body(detail.code, _("There is nothing here.") if response.status_code == 404 else str(detail))
    return response


def respond(request: HttpRequest, status: int, code: str, message: str) -> HttpResponse:
    if request.path.startswith("/api/") or is_in_place(request):
        return JsonResponse(_body(code, message), status=status)
    # Without the request, the page needs neither the session nor the database.
    return HttpResponse(render_to_string("error.html", {"status": status, "message": message}), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = _("The request is too large or malformed, or names a host that is not in MECHDRILL_HOSTS.")
    return respond(request, 400, "invalid", message)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return respond(request, 403, "permission_denied", _("You may not do this."))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return respond(request, 404, "not_found", _("There is nothing here, or it belongs to another account."))


def server_error(request: HttpRequest) -> HttpResponse:
    return respond(request, 500, "server_error", _("Something went wrong on the server. Go back and try again."))


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = _("This form is out of date, or cookies are off. Go back and reload the page; your answers are kept.")
    return respond(request, 403, "permission_denied", message)


def locked_out(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
    return respond(request, 429, "throttled", _("Too many failed sign-ins. Try again in ten minutes."))
