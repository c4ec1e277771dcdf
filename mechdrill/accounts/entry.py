"""The one-time link that lets a person set their password."""

from django.contrib.auth.tokens import default_token_generator
from django.urls import reverse

from mechdrill.accounts.models import User


def entry_link(user: User, site: str) -> str:
    """It stops working once the person sets a password or signs in, or after PASSWORD_RESET_TIMEOUT."""
    return site + reverse("accounts:enter", args=[user.pk, default_token_generator.make_token(user)])


def user_of_link(pk: int, token: str) -> User | None:
    user = User.objects.filter(pk=pk, is_active=True).first()
    return user if default_token_generator.check_token(user, token) else None
