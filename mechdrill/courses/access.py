"""Who may reach what. To someone outside a course, nothing in it exists."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, TypeVar

from django.core.exceptions import PermissionDenied
from django.db.models import Model, Q
from django.http import Http404
from django.shortcuts import get_object_or_404

from mechdrill.accounts.models import User
from mechdrill.courses import exam_queries
from mechdrill.courses.models import Course, CourseQuestion, Member, Role, Sitting

Record = TypeVar("Record")
INSTRUCTORS = (Role.INSTRUCTOR,)
STAFF = (Role.INSTRUCTOR, Role.ASSISTANT)
EVERYONE = (*STAFF, Role.STUDENT)
# For a sitting: only the person who sits it.
SITTER = ()
_KINDS: dict[str, type[Model]] = {
    "course": Course,
    "sitting": Sitting,
    "member": Member,
    "question": CourseQuestion,
}


@dataclass(frozen=True)
class Reached:
    me: Member
    thing: Any


def _found(record: Record | None) -> Record:
    if record is None:
        raise Http404
    return record


def reach(user: Any, roles: Collection[str], kind: str, pk: Any) -> Reached:
    if roles == SITTER:
        own = _found(exam_queries.own_sitting(pk, user.pk))
        return Reached(own.member, own)
    thing: Any
    if kind == "quiz":
        thing, me = _found(exam_queries.quiz_and_member(pk, user.pk))
    else:
        thing = get_object_or_404(_KINDS[kind], pk=pk)
        course_id = thing.pk if kind == "course" else thing.quiz.course_id if kind == "sitting" else thing.course_id
        members = Member.objects.select_related("course").filter(is_active=True, course__sole_student=None)
        me = get_object_or_404(members, course=course_id, user=user.pk)
    is_own_sitting = kind == "sitting" and thing.member_id == me.pk
    if not me.is_staff and ((kind == "quiz" and not thing.is_published) or (kind == "sitting" and not is_own_sitting)):
        raise Http404
    if me.role not in roles:
        raise PermissionDenied
    return Reached(me, thing)


def may_teach(user: Any) -> bool:
    return isinstance(user, User) and (user.is_instructor or user.is_superuser)


def reports_from_own_courses(user: User) -> Q:
    courses = user.memberships.filter(is_active=True, role__in=STAFF).values("course")
    return Q(attempt__slot__sitting__quiz__course__in=courses)
