"""Fill a course with a semester's marked work, by copying a few sittings that were really sat."""

import uuid
from copy import copy
from typing import Any, TypeVar

from django.db import transaction
from django.db.models import Model

from mechdrill.common import sql
from mechdrill.courses.models import Member, Override, Quiz, Sitting
from mechdrill.courses.roster.membership import students_of
from mechdrill.courses.sitting import sittings
from mechdrill.courses.sitting.hand_ins import mark_sitting
from mechdrill.practice.models import Attempt, Mark, Submission

Record = TypeVar("Record", bound=Model)


def _copies(records: list[Record], **changes: Any) -> list[Record]:
    """Each change is a function of the record."""
    copies = list(map(copy, records))
    for old, new in zip(records, copies, strict=True):
        new.pk = uuid.uuid4() if isinstance(old.pk, uuid.UUID) else None
        vars(new).update({name: change(old) for name, change in changes.items()})
    sql.insert(copies)
    return copies


def _ids(old: list[Record], new: list[Record]) -> dict[Any, Any]:
    return {before.pk: after.pk for before, after in zip(old, new, strict=True)}


class Pattern:
    def __init__(self, quiz: Quiz, member: Member, answers: dict[str, dict[str, str]]) -> None:
        self.sitting = sitting = sittings.start(quiz, member)
        changes = [sittings.Change(int(n), *answer, [""]) for n, own in answers.items() for answer in own.items()]
        sittings.save_answers(sitting, changes)
        sittings.hand_in(sitting, 1)
        self.slots, self.hand_ins = mark_sitting(sitting), list(sitting.hand_ins.all())
        self.attempts = list(Attempt.objects.filter(slot__sitting=sitting))
        self.submissions = list(Submission.objects.filter(attempt__in=self.attempts))
        self.marks = list(Mark.objects.filter(submission__in=self.submissions))

    def copy_to(self, quiz: Quiz, member: Member, is_overridden: bool) -> None:
        [sitting] = _copies([self.sitting], quiz_id=lambda _: quiz.pk, member_id=lambda _: member.pk)
        attempts = _ids(self.attempts, _copies(self.attempts, owner_id=lambda _: member.user_id))
        slots = _copies(self.slots, sitting_id=lambda _: sitting.pk, attempt_id=lambda old: attempts[old.attempt_id])
        _copies(self.hand_ins, sitting_id=lambda _: sitting.pk)
        sent = _ids(self.submissions, _copies(self.submissions, attempt_id=lambda old: attempts[old.attempt_id]))
        _copies(self.marks, submission_id=lambda old: sent[old.submission_id])
        if is_overridden:
            part = next(iter(slots[0].attempt.version.question.parts))
            sql.insert([Override(slot_id=slots[0].pk, part=part, share=0.5, comment="demo")])


@transaction.atomic
def fill(count: int, students: list[dict[str, Any]]) -> None:
    """In every other quiz, a person has marked one part of each sitting."""
    first = Quiz.objects.get()
    members, items = list(students_of(first.course_id)), list(first.items.all())
    patterns = [Pattern(first, member, own["answers"]) for member, own in zip(members[:20], students, strict=False)]
    for number, quiz in enumerate([first, *_copies([first] * (count - 1))]):
        if number:
            for item, new in zip(items, _copies(items, quiz_id=lambda _, pk=quiz.pk: pk), strict=True):
                new.versions.set(item.versions.all())
        sat = set(Sitting.objects.filter(quiz=quiz).values_list("member", flat=True))
        for member in (each for each in members if each.pk not in sat):
            patterns[member.pk % len(patterns)].copy_to(quiz, member, is_overridden=number % 2 == 0)
