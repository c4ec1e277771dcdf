"""Sitting a quiz. The server owns the clock, and no change is made to a sitting that has moved on since it was read."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from typing import NamedTuple

from django.db import IntegrityError, transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.messages import Unreadable
from grading.reading.normalise import is_blank
from mechdrill.common import sql
from mechdrill.common.refusal import Refused
from mechdrill.courses.exam_queries import allotments_of, extension_of, quiz_under_shared_lock, sitting_of, slots_of
from mechdrill.courses.models import GRACE, Allotment, Extension, Member, Quiz, Sitting, Slot
from mechdrill.courses.sitting.allotting import draw_for, prepare_allotments
from mechdrill.courses.sitting.hand_ins import (
    hand_in_saved_work,
    held_until,
    hold_variants,
    lock_sitting,
    mark_sitting,
    queue_saved_work,
    store_unless_changed,
)
from mechdrill.courses.supervision import require_start_code
from mechdrill.courses.terms import set_terms, terms_for
from mechdrill.practice.models import Attempt
from questions.marking.marks import WORKING, names_to_answer, refuse_unknown


class Change(NamedTuple):
    question: int
    part: str
    text: str
    replaces: Sequence[str]  # what the sender believes is saved, or has sent without hearing back


def why_not_startable(quiz: Quiz, member: Member, extension: Extension | None) -> str | None:
    if member.is_staff:
        return None if quiz.items.exists() else _("Add a question first.")
    if not quiz.is_published or (quiz.opens_at and timezone.now() < quiz.opens_at):
        return _("This quiz has not opened yet.")
    end = quiz.last_moment(terms_for(quiz, extension).closes_at)
    return _("This quiz has closed.") if end and timezone.now() >= end else None


def start(quiz: Quiz, member: Member, on_paper: bool = False, start_code: str = "") -> Sitting:
    """A student's one sitting. For staff, a fresh preview. Work on paper may be entered at any time."""
    if not (member.is_staff or on_paper):
        with suppress(IntegrityError):  # A second press got there first.
            if sitting := _start_beside_others(quiz, member, start_code):
                return sitting
    return _start_alone(quiz, member, on_paper, start_code)


@transaction.atomic
def _start_beside_others(quiz: Quiz, member: Member, start_code: str) -> Sitting | None:
    """The usual case, in which a class need not take turns at the quiz's lock."""
    if (current := quiz_under_shared_lock(quiz.pk)) is None:
        return None
    quiz = current
    extension, allotments = extension_of(quiz, member), allotments_of(quiz, member)
    if not allotments or why_not_startable(quiz, member, extension):
        return None
    if sitting := sitting_of(quiz, member):
        return None if sitting.is_preview else sitting
    require_start_code(quiz, member, start_code)
    return _begin(quiz, member, extension, allotments)


@transaction.atomic
def _start_alone(quiz: Quiz, member: Member, on_paper: bool, start_code: str) -> Sitting:
    quiz = quiz.lock()
    sitting = quiz.sittings.filter(member=member).first()
    if sitting and sitting.is_preview:
        discard_previews(quiz, member)
    elif sitting and member.is_staff:
        raise Refused(_("You sat this quiz as a student, so you cannot preview it."))
    elif sitting:
        return sitting
    extension = extension_of(quiz, member)
    if not on_paper:
        if reason := why_not_startable(quiz, member, extension):
            raise Refused(reason, "not_open")
        require_start_code(quiz, member, start_code)
    allotments = draw_for(quiz, [member.pk]) if member.is_staff else allotments_of(quiz, member)
    if not allotments:  # They joined after it was published, or no worker has got this far.
        prepare_allotments(quiz, [member.pk])()
        allotments = allotments_of(quiz, member)
    return _begin(quiz, member, extension, allotments)


def _begin(quiz: Quiz, member: Member, extension: Extension | None, allotments: list[Allotment]) -> Sitting:
    sitting = Sitting(quiz=quiz, member=member, is_preview=member.is_staff, started_at=timezone.now())
    set_terms(sitting, extension)
    sql.insert([sitting])
    attempts = [
        Attempt(
            owner_id=member.user_id,
            version_id=each.version_id,
            givens=each.givens,
            seed=each.seed,
            fingerprint=each.fingerprint,
            is_quiz=True,
            is_mock=member.course.sole_student_id is not None,
            policy=quiz.policy,
            is_exam_form=quiz.is_exam_form,
            withheld_until=held_until(sitting),
        )
        for each in allotments
    ]
    sql.insert(attempts)
    sql.insert(
        [
            Slot(sitting_id=sitting.pk, number=each.number, item_id=each.item_id, attempt_id=attempt.pk)
            for each, attempt in zip(allotments, attempts, strict=True)
        ]
    )
    return sitting


def _require_open(sitting: Sitting) -> None:
    if not sitting.is_open:
        raise Refused(_("This quiz is over for you. Your last saved answers count."), "closed")


def _why_unreadable(attempt: Attempt, part: str, text: str) -> str | None:
    if part == WORKING:  # What cannot be read of it is only left unchecked.
        return None
    kind = attempt.question.kinds[part]
    try:
        if not is_blank(text):
            reading = kind.reader(attempt.marking_policy.missing_unit_deduction is not None).read(text)
            if kind.needs_key_to_read:
                attempt.variant.key(part).fault(reading)
    except Unreadable as unreadable:
        return unreadable.message.text.pick(get_language())
    return None


def save_answers(sitting: Sitting, changes: Sequence[Change]) -> list[Change]:
    """Apply each change whose sender knew what it replaces, and return the others. Repeating a save is harmless."""
    numbers = {change.question for change in changes}
    slots = (len(numbers) == 1 and slots_of(sitting, *numbers)) or slots_of(sitting)
    attempts = {str(slot.number): slot.attempt for slot in slots}
    for change in changes:
        refuse_unknown([str(change.question)], attempts, "question")
        refuse_unknown([change.part], names_to_answer(attempts[str(change.question)].question))
    while (stale := _apply(sitting, changes, attempts)) is None:
        pass
    return stale


def _is_late(sitting: Sitting, moment: datetime | None) -> bool:
    return bool(moment and sitting.closes_at and moment > sitting.closes_at + GRACE)


def _apply(sitting: Sitting, changes: Sequence[Change], attempts: Mapping[str, Attempt]) -> list[Change] | None:
    """Returns the stale changes, or None if another request changed the sitting first."""
    _require_open(sitting)
    now, stale, last_texts = timezone.now(), [], {}
    is_late, since, worked_on = _is_late(sitting, now), sitting.saved_at or sitting.started_at, set()
    fields = {"answers", "unreadable", "seconds", "saved_at", "was_saved_late", "has_unsent_work"}
    for change in changes:
        saved = sitting.answers.get(str(change.question), {}).get(change.part, "")
        if saved == change.text:
            continue
        if saved not in change.replaces:
            stale.append(change)
            continue
        # What was done in time must not turn late with one more keystroke.
        if sitting.has_unsent_work and is_late and not (sitting.was_saved_late and _is_late(sitting, sitting.saved_at)):
            fields.update(queue_saved_work(sitting, is_automatic=True))
        sitting.answers.setdefault(str(change.question), {})[change.part] = change.text
        last_texts[change.question, change.part] = change.text
        sitting.saved_at, sitting.was_saved_late, sitting.has_unsent_work = now, is_late, True
        worked_on.add(str(change.question))
    for (question, part), text in last_texts.items():  # Reading is slow, so once for a part however often it changed.
        place, cause = {"question": question, "part": part}, _why_unreadable(attempts[str(question)], part, text)
        sitting.unreadable = [each for each in sitting.unreadable if each != place] + [place] * (cause is not None)
    for number in worked_on:
        sitting.seconds[number] = sitting.seconds.get(number, 0) + (now - since).total_seconds() / len(worked_on)
    return stale if not worked_on or store_unless_changed(sitting, fields) else None


def hand_in(sitting: Sitting, try_number: int, despite_unreadable: bool = False) -> None:
    """Hand in the saved answers as this try. A second request for the same try does nothing."""
    while try_number > sitting.tries_used:
        _require_ready(sitting, try_number, despite_unreadable)
        hand_in_saved_work(sitting, is_automatic=False)


def _require_ready(sitting: Sitting, try_number: int, despite_unreadable: bool) -> None:
    _require_open(sitting)
    if sitting.tries_used and not sitting.has_unsent_work:
        raise Refused(_("Nothing has changed since your last try."), "unchanged")
    if try_number != sitting.tries_used + 1:
        raise Refused(_("The next try is number %(number)s.") % {"number": sitting.tries_used + 1}, "invalid", 400)
    if sitting.unreadable and not despite_unreadable:
        raise Refused("\n".join(_unreadable_lines(sitting)), "unreadable", details={"parts": sitting.unreadable})


def _unreadable_lines(sitting: Sitting) -> Iterator[str]:
    for slot in slots_of(sitting):
        for index, part in enumerate(slot.attempt.question.parts, start=1):
            if {"question": slot.number, "part": part} in sitting.unreadable:
                cause = _why_unreadable(slot.attempt, part, sitting.answers[str(slot.number)][part]) or ""
                place = {"number": slot.number, "part": index, "cause": cause}
                yield _("Question %(number)s (%(part)s) cannot be read. %(cause)s") % place


@transaction.atomic
def finish(sitting: Sitting) -> None:
    """Give up the tries that are left. No extension reopens a finished sitting."""
    lock_sitting(sitting)
    if sitting.has_unsent_work:
        hand_in_saved_work(sitting, is_automatic=True)
    sitting.finished_at = sitting.finished_at or timezone.now()
    sitting.save(update_fields=["finished_at"])
    hold_variants(sitting)


@transaction.atomic
def enter_paper_work(sitting: Sitting, answers: Mapping[str, Mapping[str, str]]) -> None:
    """Entering it again corrects the earlier entry. It is never late, and never replaces work done online."""
    lock_sitting(sitting)
    if sitting.saved_at and not sitting.is_on_paper:
        raise Refused(_("This student has answered online, so the row was not entered."))
    if answers != sitting.answers:
        sitting.answers, sitting.is_on_paper = answers, True
        sitting.saved_at = sitting.finished_at = timezone.now()
        sitting.save()
        hand_in_saved_work(sitting, is_automatic=False)
        mark_sitting(sitting)


def discard_previews(quiz: Quiz, member: Member | None = None) -> None:
    previews = quiz.sittings.filter(Q(member=member) if member else Q(), is_preview=True)
    Attempt.objects.filter(slot__sitting__in=previews).delete()
    previews.delete()
