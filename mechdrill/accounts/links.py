"""Give out one-time links: for invitations, rosters and forgotten passwords."""

from typing import TypedDict

from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import gettext as _

from mechdrill.accounts.entry import entry_link
from mechdrill.accounts.mailing import mail_links
from mechdrill.accounts.models import User
from mechdrill.common.counting import count_within
from mechdrill.common.refusal import Refused

_SECONDS_BETWEEN_MAILS = 120


def site_address(request: HttpRequest) -> str:
    return str(settings.SITE_URL or request.build_absolute_uri("/").rstrip("/"))


class Link(TypedDict):
    username: str
    link: str | None


def link_for(user: User, site: str) -> Link:
    return {"username": user.username, "link": entry_link(user, site)}


def invite_instructor(username: str, email: str, site: str) -> Link:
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


def reset_link(username: str, site: str) -> Link:
    if (user := User.objects.filter(username=username, is_visitor=False).first()) is None:
        raise Refused(_("There is no account with that name."), "invalid", 400)
    return link_for(user, site)


def mail_reset_links(email: str) -> None:
    if count_within(f"reset of {email.lower()}", _SECONDS_BETWEEN_MAILS) == 1:
        mail_links(User.objects.filter(email__iexact=email, is_active=True, is_visitor=False)[:5])
