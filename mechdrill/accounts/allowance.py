"""How much an account may store by practising: a visitor in all, and a named account each day.

Some thousand questions fit in it. A course's quizzes do not count, since their instructor sets their size.
"""

from collections.abc import Iterable

from django.db.models import Case, F, PositiveBigIntegerField, Q, When
from django.utils import timezone
from django.utils.translation import gettext as _

from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused

MOST_BYTES = 5_000_000
_ROW_BYTES = 100  # for each record and each text, so that empty ones count too


def _size(texts: Iterable[str]) -> int:
    return _ROW_BYTES + sum(_ROW_BYTES + len(text.encode(errors="replace")) for text in texts)


def _add(user_id: int, texts: Iterable[str], only_with_room: bool) -> bool:
    today, size = timezone.localdate(), _size(texts)
    runs_on = Q(is_visitor=True) | Q(stored_on=today)
    account = User.objects.filter(pk=user_id)
    if only_with_room:
        account = account.exclude(runs_on, stored_bytes__gte=MOST_BYTES)
    total = Case(When(runs_on, then=F("stored_bytes") + size), default=size, output_field=PositiveBigIntegerField())
    return bool(account.update(stored_bytes=total, stored_on=today))


def spend(user_id: int, texts: Iterable[str] = ()) -> None:
    """Count a record that holds these texts, or refuse it."""
    if _add(user_id, texts, only_with_room=True):
        return
    if User.objects.filter(pk=user_id, is_visitor=True).exists():
        raise Refused(_("A visitor cannot store any more. Sign up to go on; your work is kept."), "throttled", 429)
    raise Refused(_("This account has stored all that it may for today. Go on tomorrow."), "throttled", 429)


def overdraw(user_id: int, texts: Iterable[str]) -> None:
    """Count work that must not be refused, such as a mock exam that is under way."""
    _add(user_id, texts, only_with_room=False)
