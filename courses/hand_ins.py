"""Handing in is one statement. Marking follows when the result is read, or at the clock's next round."""

from copy import deepcopy
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Q, QuerySet, UUIDField
from django.utils import timezone

from accounts.allowance import overdraw
from courses.models import AWAITS_MARKING, GRACE, HandIn, Sitting, Slot
from grading.normalise import is_blank
from plumbing.prepared import Argument, Prepared, planned_once
from practice.models import Attempt
from practice.submitting import record

# With no deadline, practice keeps off a quiz's variant for this long.
_LONGEST_HOLD = timedelta(days=1)


def _slots() -> QuerySet[Slot]:
    slots = Slot.objects.filter(sitting=Argument("sitting", UUIDField))
    return slots.select_related("item", "attempt__version").defer("attempt__version__source")


_SLOTS = Prepared(_slots)
_SLOT = Prepared(lambda: _slots().filter(number=Argument("number")))
_LOCKED = Prepared(lambda: Sitting.objects.select_for_update().filter(pk=Argument("pk", UUIDField)))


def lock_sitting(sitting: Sitting) -> None:
    """Bring it up to date. Others who lock it wait until the transaction ends."""
    locked = _LOCKED.get_or_404(pk=sitting.pk)
    for field in Sitting._meta.concrete_fields:
        setattr(sitting, field.attname, getattr(locked, field.attname))


def slots_of(sitting: Sitting) -> list[Slot]:
    return _SLOTS.all(sitting=sitting.pk)


def slot_of(sitting: Sitting, number: int) -> Slot:
    return _SLOT.get_or_404(sitting=sitting.pk, number=number)


def hand_in_saved_work(sitting: Sitting, is_automatic: bool) -> bool:
    """Does nothing, and says so, if the sitting changed since it was read. Under its lock, it cannot have."""
    hand_in = {
        "answers": deepcopy(sitting.answers),
        "answered_at": (sitting.saved_at or timezone.now()).isoformat(),
        "was_late": sitting.was_saved_late,
        "is_automatic": is_automatic,
    }
    changes = {
        "unmarked": [*(sitting.unmarked or ()), hand_in],
        "tries_used": sitting.tries_used + (not is_automatic),
        "has_unsent_work": False,
        "revision": sitting.revision + 1,
    }
    if not Sitting.objects.filter(pk=sitting.pk, revision=sitting.revision).update(**changes):
        return False
    for name, value in changes.items():
        setattr(sitting, name, value)
    return True


def held_until(sitting: Sitting) -> datetime | None:
    """Practice keeps off its variants while the sitting can still be worked on."""
    is_over = sitting.is_preview or sitting.finished_at or sitting.tries_used >= sitting.tries_allowed
    return None if is_over else sitting.deadline or sitting.started_at + _LONGEST_HOLD


def hold_variants(sitting: Sitting) -> None:
    Attempt.objects.filter(slot__sitting=sitting).update(withheld_until=held_until(sitting))


def due_for_marking(sittings: QuerySet[Sitting]) -> QuerySet[Sitting]:
    return sittings.filter(Q(has_unsent_work=True, deadline__lt=timezone.now() - GRACE) | AWAITS_MARKING)


@transaction.atomic
@planned_once()
def mark_sitting(sitting: Sitting) -> None:
    """Mark what was handed in, and the last save if time is up."""
    lock_sitting(sitting)
    if sitting.has_unsent_work and not sitting.is_open:
        hand_in_saved_work(sitting, is_automatic=True)
    slots = slots_of(sitting)
    for number, fields in enumerate(sitting.unmarked or (), start=sitting.hand_ins.count() + 1):
        (hand_in := HandIn(sitting=sitting, number=number, **fields)).save()
        if slots[0].attempt.is_mock:
            overdraw(slots[0].attempt.owner_id, [text for each in hand_in.answers.values() for text in each.values()])
        for slot in slots:
            answers = hand_in.answers.get(str(slot.number), {})
            record(
                slot.attempt,
                answers,
                {part: text for part, text in answers.items() if not is_blank(text)},
                hand_in=hand_in.number,
            )
    sitting.unmarked = None
    sitting.save(update_fields=["unmarked"])
    hold_variants(sitting)


def mark_due(sittings: QuerySet[Sitting]) -> None:
    for sitting in due_for_marking(sittings).order_by():
        mark_sitting(sitting)
