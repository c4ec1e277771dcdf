"""Keep practice away from the variants that quizzes are using."""

from typing import Any

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from plumbing.refusal import Refused
from practice.models import Attempt


def is_withheld(fingerprint: str, user_id: Any) -> bool:
    """From everyone while someone is sitting it, and from that student until the quiz shows them its solution."""
    unreleased = Q(owner_id=user_id, solution_shown_at=None) if user_id else Q(pk=None)
    in_use = Q(withheld_until__gt=timezone.now())
    return Attempt.objects.filter(in_use | unreleased, is_quiz=True, fingerprint=fingerprint).exists()


def refuse_withheld(fingerprint: str, user_id: Any) -> None:
    if is_withheld(fingerprint, user_id):
        raise Refused(
            _("A quiz is using this very variant just now, so it cannot be practised until later."), "withheld"
        )
