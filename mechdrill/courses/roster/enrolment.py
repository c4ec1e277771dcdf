"""Bring a roster's students into a course, all or nothing."""

from collections.abc import Sequence
from typing import TypedDict

from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Course, Member, new_code
from mechdrill.courses.roster.membership import lock_course
from mechdrill.courses.roster.roster_file import RowFault, Student, read_roster


class RosterRow(TypedDict):
    student_id: str
    name: str
    email: str
    effect: str  # new, updated or unchanged


def students_in(raw: bytes) -> list[Student]:
    entries = read_roster(raw)
    if faults := [entry._asdict() for entry in entries if isinstance(entry, RowFault)]:
        raise Refused(_("The roster has faults, so nothing was imported."), "invalid", 400, {"faults": faults[:200]})
    return [entry for entry in entries if isinstance(entry, Student)]


def _by_id(course: Course) -> dict[str, Member]:
    return {member.student_id.casefold(): member for member in course.members.all()}


def _effect(student: Student, member: Member | None) -> str:
    if member is None:
        return "new"
    is_same = member.is_active and member.name == student.name and student.email in ("", member.email)
    return "unchanged" if is_same else "updated"


def preview_roster(course: Course, students: Sequence[Student]) -> list[RosterRow]:
    members = _by_id(course)
    return [
        RosterRow(
            student_id=each.student_id,
            name=each.name,
            email=each.email,
            effect=_effect(each, members.get(each.student_id.casefold())),
        )
        for each in students
    ]


@transaction.atomic
def import_roster(course: Course, students: Sequence[Student]) -> list[RosterRow]:
    """Students who are not in the file stay. A row never takes over an account that someone made themselves."""
    lock_course(course)
    effects, members = preview_roster(course, students), _by_id(course)
    new, updated = [], []
    for student, effect in zip(students, effects, strict=True):
        if effect["effect"] == "new":
            new.append(student)
        elif effect["effect"] == "updated":
            member = members[student.student_id.casefold()]
            member.name, member.email, member.is_active = student.name, student.email or member.email, True
            updated.append(member)
    Member.objects.bulk_update(updated, ["name", "email", "is_active"], batch_size=200)
    for member in updated:  # Until its first use, the account's address is the roster's.
        User.objects.filter(pk=member.user_id, last_login=None, memberships__is_from_roster=True).update(
            email=member.email
        )

    wanted = [student.student_id.lower() for student in new]
    taken = set(User.objects.annotate(lower=Lower("username")).filter(lower__in=wanted).values_list("lower", flat=True))
    suffix = "." + new_code()[:5].lower()
    users = User.objects.bulk_create(
        User(
            username=each.student_id + (suffix if each.student_id.lower() in taken else ""),
            email=each.email,
            password=make_password(None),
        )
        for each in new
    )
    Member.objects.bulk_create(
        Member(course=course, user=user, is_from_roster=True, **student._asdict())
        for student, user in zip(new, users, strict=True)
    )
    return effects
