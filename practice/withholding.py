"""Keep practice away from the variants that quizzes are using."""

from collections.abc import Iterable
from typing import Any

from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from plumbing.refusal import Refused
from practice.models import Attempt


def _holders(user_id: Any) -> QuerySet[Attempt]:
    """The attempts that keep their variants from this person.

    A quiz keeps one from everyone while someone is sitting it, and from that student until it shows them the solution.
    A mock exam keeps one only from its own student, while it lasts.
    """
    own, in_use = Q(owner_id=user_id) if user_id else Q(pk=None), Q(withheld_until__gt=timezone.now())
    by_quiz = Q(is_mock=False) & (in_use | (own & Q(solution_shown_at=None)))
    return Attempt.objects.filter(by_quiz | (own & in_use), is_quiz=True)


def is_withheld(fingerprint: str, user_id: Any) -> bool:
    return _holders(user_id).filter(fingerprint=fingerprint).exists()


def withheld_among(fingerprints: Iterable[Any], user_id: Any) -> set[str]:
    held = _holders(user_id).filter(fingerprint__in=fingerprints)
    return set(held.order_by().values_list("fingerprint", flat=True).distinct())


def withheld_among_own(user_id: Any) -> set[str]:
    """The fingerprints of this person's attempts that are kept from them just now."""
    return withheld_among(Attempt.objects.filter(owner_id=user_id).values("fingerprint"), user_id)


def refuse_withheld(fingerprint: str, user_id: Any) -> None:
    if is_withheld(fingerprint, user_id):
        raise Refused(
            _("A quiz or your mock exam is using this very variant, so it cannot be practised until later."), "withheld"
        )
