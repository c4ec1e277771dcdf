"""Work without an account, and keep that work on signing up or in."""

import secrets
from typing import Any

from django.contrib.auth import login
from django.db import transaction
from django.dispatch import Signal
from django.http import HttpRequest

from accounts.models import User
from accounts.sessions import BACKEND

# Sent with `visitor` and `user`, inside a transaction, before the visitor is deleted.
visitor_joining = Signal()
# Likewise with `placeholder` and `user`, when someone takes up a roster's unused account with their own.
placeholder_claimed = Signal()


def create_visitor() -> User:
    return User.objects.create_user(f"visitor-{secrets.token_hex(12)}", is_visitor=True)


def as_visitor(user: Any) -> User | None:
    return user if isinstance(user, User) and user.is_visitor else None


def start_session(request: HttpRequest, user: User) -> None:
    login(request, user, backend=BACKEND)


def user_or_new_visitor(request: HttpRequest) -> User:
    if isinstance(request.user, User):
        if request.user.is_visitor:
            request.session.modified = True  # Their work hangs on the cookie, so it must not run out while in use.
        return request.user
    visitor, csrf_secret = create_visitor(), request.META.get("CSRF_COOKIE")
    start_session(request, visitor)
    if csrf_secret:  # A visitor gains no rights, and the bank may be open in other tabs or in the history.
        request.META["CSRF_COOKIE"] = csrf_secret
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
