"""The one-time link that creates the administrator, in place of a default password."""

import hashlib
import secrets

from django.db import transaction
from django.db.models import QuerySet

from mechdrill.accounts.models import SetupLink, User


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def _has_administrator() -> bool:
    return User.objects.filter(is_superuser=True, is_active=True).exists()


@transaction.atomic
def issue_setup_token() -> str | None:
    """A fresh token while there is no administrator. Earlier ones stop working."""
    SetupLink.objects.all().delete()
    if _has_administrator():
        return None
    token = secrets.token_urlsafe(32)
    SetupLink.objects.create(digest=_digest(token))
    return token


def live_link(token: str) -> QuerySet[SetupLink]:
    return SetupLink.objects.none() if _has_administrator() else SetupLink.objects.filter(digest=_digest(token))
