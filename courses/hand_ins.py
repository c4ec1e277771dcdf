"""Store a hand-in with one UPDATE, and mark it when the result is read or at the clock's next round."""

from collections.abc import Iterable
from copy import deepcopy
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from accounts.allowance import overdraw
from courses.models import AWAITS_MARKING, GRACE, HandIn, Sitting, Slot
from practice.models import Attempt, Submission
from practice.submitting import Sent, marked_submission, merged, store

# With no deadline, practice keeps off a quiz's variant for this long.
_LONGEST_HOLD = timedelta(days=1)


def _slots(sitting: Sitting) -> QuerySet[Slot]:
    slots = Slot.objects.filter(sitting=sitting.pk)
    return slots.select_related("item", "attempt__version").defer("attempt__version__source")


def lock_sitting(sitting: Sitting) -> None:
    """Bring it up to date. Others who lock it wait until the transaction ends."""
    _reread(sitting, Sitting.objects.select_for_update())


def _reread(sitting: Sitting, sittings: QuerySet[Sitting]) -> None:
    """Unlike `refresh_from_db`, it keeps the quiz and the member that were read with it."""
    current = get_object_or_404(sittings, pk=sitting.pk)
    for field in Sitting._meta.concrete_fields:
        setattr(sitting, field.attname, getattr(current, field.attname))


def store_unless_changed(sitting: Sitting, fields: Iterable[str]) -> bool:
    """Store these fields with one UPDATE. If the sitting changed since it was read, read it again and return False."""
    values = {name: getattr(sitting, name) for name in fields}
    if Sitting.objects.filter(pk=sitting.pk, revision=sitting.revision).update(revision=sitting.revision + 1, **values):
        sitting.revision += 1
        return True
    _reread(sitting, Sitting.objects.all())
    return False


def slots_of(sitting: Sitting) -> list[Slot]:
    return list(_slots(sitting))


def slot_of(sitting: Sitting, number: int) -> Slot:
    return get_object_or_404(_slots(sitting), number=number)


def queue_saved_work(sitting: Sitting, is_automatic: bool) -> list[str]:
    """Add the saved answers to what awaits marking. Returns the fields to store."""
    hand_in = {
        "answers": deepcopy(sitting.answers),
        "answered_at": (sitting.saved_at or timezone.now()).isoformat(),
        "was_late": sitting.was_saved_late,
        "is_automatic": is_automatic,
    }
    sitting.unmarked, sitting.has_unsent_work = [*(sitting.unmarked or ()), hand_in], False
    sitting.tries_used += not is_automatic
    return ["unmarked", "has_unsent_work", "tries_used"]


def hand_in_saved_work(sitting: Sitting, is_automatic: bool) -> bool:
    """Does nothing, and says so, if the sitting changed since it was read. Under its lock, it cannot have."""
    return store_unless_changed(sitting, queue_saved_work(sitting, is_automatic))


def held_until(sitting: Sitting) -> datetime | None:
    """Practice keeps off its variants while the sitting can still be worked on."""
    is_over = sitting.is_preview or sitting.finished_at or sitting.tries_used >= sitting.tries_allowed
    return None if is_over else sitting.deadline or sitting.started_at + _LONGEST_HOLD


def hold_variants(sitting: Sitting) -> None:
    Attempt.objects.filter(slot__sitting=sitting).update(withheld_until=held_until(sitting))


def due_for_marking(sittings: QuerySet[Sitting]) -> QuerySet[Sitting]:
    return sittings.filter(Q(has_unsent_work=True, deadline__lt=timezone.now() - GRACE) | AWAITS_MARKING)


def _verdicts(slots: list[Slot], hand_in: HandIn) -> list[Sent]:
    sent = []
    for slot in slots:
        answers = hand_in.answers.get(str(slot.number), {})
        submission = Submission(attempt=slot.attempt, answers=answers, after_solution=False, hand_in=hand_in.number)
        sent.append(marked_submission(submission, merged([answers])))
    return sent


def mark_sitting(sitting: Sitting) -> list[Slot]:
    """Mark what was handed in, and the last save if time is up. Returns the sitting's slots.

    The slow part comes before the transaction, in which SQLite would keep every other writer waiting.
    """
    while True:
        if sitting.has_unsent_work and not sitting.is_open and not hand_in_saved_work(sitting, is_automatic=True):
            continue
        slots = slots_of(sitting)
        if not sitting.unmarked:  # Another request has marked it.
            return slots
        queued = enumerate(sitting.unmarked, start=HandIn.objects.filter(sitting=sitting.pk).count() + 1)
        hand_ins = [HandIn(sitting=sitting, number=number, **fields) for number, fields in queued]
        sent = [each for hand_in in hand_ins for each in _verdicts(slots, hand_in)]
        with transaction.atomic():
            sitting.unmarked = None
            if store_unless_changed(sitting, ["unmarked"]):
                HandIn.objects.bulk_create(hand_ins)
                store(sent)
                _after_marking(sitting, slots, hand_ins)
                return slots


def _after_marking(sitting: Sitting, slots: list[Slot], hand_ins: list[HandIn]) -> None:
    attempts = [slot.attempt for slot in slots]
    Attempt.objects.filter(pk__in=[each.pk for each in attempts]).update(withheld_until=held_until(sitting))
    if attempts[0].is_mock:
        overdraw(attempts[0].owner_id, [text for each in hand_ins[-1].answers.values() for text in each.values()])


def mark_due(sittings: QuerySet[Sitting]) -> None:
    for sitting in due_for_marking(sittings).order_by():
        mark_sitting(sitting)
