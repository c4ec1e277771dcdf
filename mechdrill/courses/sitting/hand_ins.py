"""Store a hand-in with one UPDATE, and mark it when the result is read or at the clock's next round."""

from collections.abc import Iterable
from copy import deepcopy
from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone

from mechdrill.accounts.allowance import overdraw
from mechdrill.common import sql
from mechdrill.courses.exam_queries import History, slots_of, tally_of
from mechdrill.courses.models import AWAITS_MARKING, GRACE, HandIn, Sitting, Slot
from mechdrill.courses.sitting.ahead import verdicts_of
from mechdrill.practice.models import Attempt, StoredVerdict, Submission
from mechdrill.practice.submitting import Sent, store

# With no deadline, practice keeps off a quiz's variant for this long.
_LONGEST_HOLD = timedelta(days=1)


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
    if sql.update(Sitting, [sitting.pk], {**values, "revision": sitting.revision + 1}, revision=sitting.revision):
        sitting.revision += 1
        return True
    _reread(sitting, Sitting.objects.all())
    return False


def slot_of(sitting: Sitting, number: int) -> Slot:
    if not (slots := slots_of(sitting, number)):
        raise Http404
    return slots[0]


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


def _hand_in(sitting: Sitting, number: int, queued: dict[str, Any]) -> HandIn:
    fields = {**queued, "answered_at": datetime.fromisoformat(queued["answered_at"])}
    return HandIn(sitting_id=sitting.pk, number=number, **fields)


def _sent(slot: Slot, hand_in: HandIn) -> Sent:
    answers = hand_in.answers.get(str(slot.number), {})
    submission = Submission(attempt_id=slot.attempt_id, answers=answers, after_solution=False, hand_in=hand_in.number)
    return Sent(submission, verdicts_of(slot.attempt, answers))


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
        queued = enumerate(sitting.unmarked, start=tally_of(sitting).hand_ins + 1)
        hand_ins = [_hand_in(sitting, number, fields) for number, fields in queued]
        if _store_marking(sitting, slots, hand_ins, [_sent(slot, each) for each in hand_ins for slot in slots]):
            return slots


@transaction.atomic
def _store_marking(sitting: Sitting, slots: list[Slot], hand_ins: list[HandIn], sent: list[Sent]) -> bool:
    sitting.unmarked = None
    if not store_unless_changed(sitting, ["unmarked"]):
        return False
    sql.insert(hand_ins)
    store(sent)
    if any(slot.attempt.withheld_until != held_until(sitting) for slot in slots):
        sql.update(Attempt, [slot.attempt_id for slot in slots], {"withheld_until": held_until(sitting)})
    if (attempt := slots[0].attempt).is_mock:
        overdraw(attempt.owner_id, [text for each in hand_ins[-1].answers.values() for text in each.values()])
    return True


def unstored_history(sitting: Sitting, slots: list[Slot]) -> History | None:
    """What `mark_sitting` will store, if one hand-in is the whole story, as it is for a class at the end of an exam.

    Their result pages need not wait for its thirty rows to be written. The clock writes them once it has time.
    """
    if len(queued := sitting.unmarked or []) != 1 or sitting.has_unsent_work or any(tally_of(sitting)):
        return None
    hand_in = _hand_in(sitting, 1, {**queued[0], "created_at": timezone.now()})
    answers = {slot.pk: hand_in.answers.get(str(slot.number), {}) for slot in slots}
    marks = [
        (slot.pk, part, *StoredVerdict.of(marked))
        for slot in slots
        for part, marked in verdicts_of(slot.attempt, answers[slot.pk]).items()
    ]
    return History([hand_in], [(pk, pk, 1, texts) for pk, texts in answers.items()], marks, has_overrides=False)


def mark_due(sittings: QuerySet[Sitting]) -> None:
    for sitting in due_for_marking(sittings).order_by():
        mark_sitting(sitting)
