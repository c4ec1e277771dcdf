"""Mail one-time links. The address in them comes from the settings, never from a request's Host header."""

import logging
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from smtplib import SMTPDataError, SMTPNotSupportedError, SMTPRecipientsRefused

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.utils import timezone
from django.utils.translation import gettext as _

from mechdrill.accounts.entry import entry_link
from mechdrill.accounts.models import User

_log = logging.getLogger(__name__)


@dataclass
class Mailing:
    sent: list[User] = field(default_factory=list)
    sent_before: list[User] = field(default_factory=list)
    causes: dict[User, str] = field(default_factory=dict)  # why each of the others got nothing


def _letter(user: User) -> EmailMessage:
    body = _("Open this link to set the password of %(username)s. It works once, for seven days.")
    body = body % {"username": user.username} + "\n\n" + entry_link(user, settings.SITE_URL)
    return EmailMessage(_("Your link to Mechdrill"), body, to=[user.email])


def _has_live_link(user: User) -> bool:
    since = timezone.now() - timedelta(seconds=settings.PASSWORD_RESET_TIMEOUT)
    return User.objects.filter(pk=user.pk, link_mailed_to=user.email, link_mailed_at__gt=since).exists()


def _servers_words(error: Exception) -> str:
    if isinstance(error, SMTPRecipientsRefused):
        return " ".join(f"{code} {text.decode(errors='replace')}" for code, text in error.recipients.values())[:200]
    return str(error)[:200]


class _Post:
    """One connection for all letters, opened again if the server hangs up, as many do after so many letters."""

    def __init__(self) -> None:
        self._connection = get_connection()
        self._outage: str | None = None

    def send(self, letter: EmailMessage) -> str | None:
        """The cause, if it was not sent."""
        for is_last_try in () if self._outage else (False, True):
            try:
                self._connection.open()
                self._connection.send_messages([letter])
                return None
            except (SMTPRecipientsRefused, SMTPDataError, SMTPNotSupportedError, ValueError) as error:
                return _("The mail server refused this address (%(cause)s).") % {"cause": _servers_words(error)}
            except OSError as error:
                self.close()
                if is_last_try:
                    _log.error("could not send mail: %s", error)
                    self._outage = _("The mail server cannot be used (%(cause)s).") % {"cause": _servers_words(error)}
        return self._outage

    def close(self) -> None:
        with suppress(OSError):
            self._connection.close()


def mail_links(users: Iterable[User], again: bool = True) -> Mailing:
    """A letter that fails holds up no other. Without `again`, those whose mailed link still works are left out."""
    mailing, post = Mailing(), _Post()
    for user in users:
        if not settings.CAN_SEND_MAIL:
            mailing.causes[user] = _("This server is not set up to send mail.")
        elif not user.email:
            mailing.causes[user] = _("There is no email address.")
        elif not again and _has_live_link(user):
            mailing.sent_before.append(user)
        elif cause := post.send(_letter(user)):
            mailing.causes[user] = cause
        else:
            User.objects.filter(pk=user.pk).update(link_mailed_at=timezone.now(), link_mailed_to=user.email)
            mailing.sent.append(user)
    post.close()
    return mailing
