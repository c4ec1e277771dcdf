"""One-time links that let a person set their password: for invitations, rosters and forgotten passwords."""

import hashlib
import logging
from collections.abc import Iterable
from typing import Any

from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.core.cache import cache
from django.core.mail import EmailMessage, get_connection
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import User
from plumbing.refusal import Refused

_SECONDS_BETWEEN_MAILS = 120
_log = logging.getLogger(__name__)


def site_address(request: HttpRequest) -> str:
    return str(settings.SITE_URL or request.build_absolute_uri("/").rstrip("/"))


def entry_link(user: User, site: str) -> str:
    """It stops working once the person sets a password or signs in, or after PASSWORD_RESET_TIMEOUT."""
    return site + reverse("accounts:enter", args=[user.pk, default_token_generator.make_token(user)])


def user_of_link(pk: int, token: str) -> User | None:
    user = User.objects.filter(pk=pk, is_active=True).first()
    return user if default_token_generator.check_token(user, token) else None


def mail_links(users: Iterable[User]) -> int:
    """How many were sent. The address comes from the settings, never from a request's Host header."""
    subject = _("Your link to Mechdrill")
    body = _("Open this link to set the password of %(username)s. It works once, for seven days.")
    body += "\n\n%(link)s"
    letters = [
        EmailMessage(
            subject, body % {"username": user.username, "link": entry_link(user, settings.SITE_URL)}, to=[user.email]
        )
        for user in users
        if user.email and settings.CAN_SEND_MAIL
    ]
    try:
        return get_connection().send_messages(letters) if letters else 0
    except OSError:
        _log.exception("could not send mail")
        return 0


def link_for(user: User, site: str) -> dict[str, Any]:
    return {"username": user.username, "link": entry_link(user, site)}


def invite_instructor(username: str, email: str, site: str) -> dict[str, Any]:
    """A new account gets a link. An existing one only gains the right to teach."""
    user = User.objects.filter(username__iexact=username, is_visitor=False).first() or User.objects.create_user(
        username, email
    )
    user.is_instructor = True
    user.save(update_fields=["is_instructor"])
    if user.has_usable_password():
        return {"username": user.username, "link": None}
    mail_links([user])
    return link_for(user, site)


def reset_link(username: str, site: str) -> dict[str, Any]:
    if (user := User.objects.filter(username=username, is_visitor=False).first()) is None:
        raise Refused(_("There is no account with that name."), "invalid", 400)
    return link_for(user, site)


def mail_reset_links(email: str) -> None:
    if cache.add(f"reset-{hashlib.sha256(email.lower().encode()).hexdigest()}", True, _SECONDS_BETWEEN_MAILS):
        mail_links(User.objects.filter(email__iexact=email, is_active=True, is_visitor=False)[:5])
