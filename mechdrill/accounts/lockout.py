"""Stop password guessing, without letting one student lock out another behind the same campus address.

django-axes counts failures for a name, in one browser, at one address. A guesser can pose as ever new browsers, so
the browsers at an address that have never signed in to a name also share a larger count.
"""

import secrets
from collections.abc import Callable
from functools import wraps
from hashlib import sha256
from ipaddress import ip_address, ip_network
from typing import Any

from axes.handlers.database import AxesDatabaseHandler
from axes.models import AccessAttempt
from django.conf import settings
from django.db.models import QuerySet, Sum
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

COOKIE = "mechdrill_browser"
FAILURES_OF_ALL_STRANGERS = 30
_NAMES_REMEMBERED = 8


def _digest(name: str) -> str:
    """A cookie on a shared computer should not list who has used it."""
    return sha256(name.encode(errors="replace")).hexdigest()[:16]


def _browser(request: HttpRequest) -> tuple[str, list[str]]:
    """Its id, and the digests of the names that it has signed in to. A client with no cookie has neither."""
    browser_id, *names = (request.get_signed_cookie(COOKIE, default="") or "").split(".")
    return browser_id, names


def telling_browsers_apart(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """For each page that can sign someone in."""

    @wraps(view)
    def wrapped(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        response, (browser_id, names) = view(request, *args, **kwargs), _browser(request)
        if request.user.is_authenticated:
            names = list(dict.fromkeys([_digest(request.user.get_username()), *names]))[:_NAMES_REMEMBERED]
        response.set_signed_cookie(
            COOKIE,
            ".".join([browser_id or secrets.token_hex(8), *names]),
            max_age=settings.SESSION_COOKIE_AGE,
            secure=settings.SESSION_COOKIE_SECURE,
            httponly=True,
            samesite="Lax",
        )
        return response

    return wrapped


def _name_tried(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    return str((credentials or request.POST).get("username") or "").replace("\0", "")[:150]


def name_in_browser(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """What django-axes stores as the name."""
    name, (browser_id, names) = _name_tried(request, credentials), _browser(request)
    # A new id comes free with each sign-in page, so only a browser that has proved itself is counted alone.
    return f"{name} {'known' if _digest(name) in names else 'stranger'} {browser_id}"


def network_of(request: HttpRequest) -> str | None:
    """One IPv6 customer has a whole /64 to choose addresses from."""
    if not request.META.get("REMOTE_ADDR"):
        return None
    address = ip_address(request.META["REMOTE_ADDR"].partition("%")[0])
    address = getattr(address, "ipv4_mapped", None) or address
    return str(address if address.version == 4 else ip_network((address, 64), strict=False).network_address)


def _failures(prefix: str) -> QuerySet[Any]:
    failures: QuerySet[Any] = AccessAttempt.objects.filter(username__startswith=prefix)
    return failures


def forget_failures(username: str) -> None:
    _failures(f"{username} ").delete()


class Handler(AxesDatabaseHandler):
    def is_locked(self, request: HttpRequest, credentials: dict[str, Any] | None = None) -> bool:
        if super().is_locked(request, credentials):
            return True
        name = _name_tried(request, credentials)
        if _digest(name) in _browser(request)[1]:
            return False
        recent = _failures(f"{name} stranger ").filter(
            ip_address=network_of(request), attempt_time__gte=timezone.now() - settings.AXES_COOLOFF_TIME
        )
        return bool(recent.aggregate(sum=Sum("failures_since_start", default=0))["sum"] >= FAILURES_OF_ALL_STRANGERS)
