"""Work without an account, and keep that work on signing up or in."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib.auth import login
from django.db import transaction
from django.dispatch import Signal
from django.http import HttpRequest
from django.utils.translation import gettext as _

from mechdrill.accounts.models import User
from mechdrill.accounts.sessions import BACKEND
from mechdrill.common.counting import count_within
from mechdrill.common.refusal import Refused

_NEW_VISITORS_A_MINUTE = 300
# Sent with `visitor` and `user`, inside a transaction, before the visitor is deleted.
visitor_joining = Signal()
# Likewise with `placeholder` and `user`, when someone takes up a roster's unused account with their own.
placeholder_claimed = Signal()


def create_visitor() -> User:
    return User.objects.create_user(f"visitor-{secrets.token_hex(12)}", is_visitor=True)


def as_visitor(user: Any) -> User | None:
    return user if isinstance(user, User) and user.is_visitor else None


@contextmanager
def keeping_open_tabs(request: HttpRequest) -> Iterator[None]:
    """Signing in would change the CSRF secret, and refuse the answers typed in every tab that is open.

    Knowing the old secret is no use to another site, since Django also checks the Origin that browsers send.
    """
    secret = request.META.get("CSRF_COOKIE")
    yield
    if secret:
        request.META["CSRF_COOKIE"] = secret


def start_session(request: HttpRequest, user: User) -> None:
    with keeping_open_tabs(request):
        login(request, user, backend=BACKEND)


def user_or_new_visitor(request: HttpRequest) -> User:
    if isinstance(request.user, User):
        if request.user.is_visitor:
            request.session.modified = True  # Their work hangs on the cookie, so it must not run out while in use.
        return request.user
    if count_within(f"visitors from {request.META.get('REMOTE_ADDR')}", 60) > _NEW_VISITORS_A_MINUTE:
        raise Refused(_("Too many new visitors from this address. Try again in a minute."), "throttled", 429)
    start_session(request, visitor := create_visitor())
    return visitor


@transaction.atomic
def hand_over(visitor: User | None, user: User) -> None:
    """Give a visitor's work to the account that they signed in to."""
    if visitor and visitor != user:
        visitor_joining.send(User, visitor=visitor, user=user)
        visitor.delete()


def is_placeholder(user: User) -> bool:
    return user.last_login is None and not (user.has_usable_password() or user.is_instructor or user.is_staff)


@transaction.atomic
def claim(placeholder: User, user: User) -> None:
    placeholder_claimed.send(User, placeholder=placeholder, user=user)
    placeholder.delete()
