from django.contrib.auth.models import AbstractUser
from django.db import models

USERNAME_LENGTH = 150  # as AbstractUser stores it


class User(AbstractUser):
    # A visitor is an account with no name or password yet, so signing up moves nothing.
    is_visitor = models.BooleanField(default=False)
    is_instructor = models.BooleanField(default=False)  # may make courses
    # See allowance.py.
    stored_bytes = models.PositiveBigIntegerField(default=0, editable=False)
    stored_on = models.DateField(null=True, editable=False)
    # The last one-time link that was mailed, so that a retry leaves out those who have theirs.
    link_mailed_at = models.DateTimeField(null=True, editable=False)
    link_mailed_to = models.EmailField(blank=True, editable=False)

    def lock(self) -> None:
        """Others who lock the account wait until the transaction ends."""
        list(User.objects.select_for_update(no_key=True).filter(pk=self.pk).values_list("pk"))


class SetupLink(models.Model):
    """The link that creates the first administrator. Only a digest of its token is kept."""

    digest = models.CharField(max_length=64, unique=True)

    def __str__(self) -> str:
        return "set-up link"
