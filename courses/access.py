"""Who may reach what. To someone outside a course, nothing in it exists."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import Q, UUIDField
from django.http import Http404

from accounts.models import User
from courses.models import Course, CourseQuestion, Member, Quiz, Role, Sitting
from plumbing.prepared import Argument, Prepared, by_key

INSTRUCTORS = (Role.INSTRUCTOR,)
STAFF = (Role.INSTRUCTOR, Role.ASSISTANT)
EVERYONE = (*STAFF, Role.STUDENT)
# For a sitting: only the person who sits it.
SITTER = ()
_KINDS: dict[str, Prepared[Any]] = {
    "course": by_key(Course),
    "quiz": by_key(Quiz),
    "sitting": by_key(Sitting),
    "member": by_key(Member),
    "question": by_key(CourseQuestion),
}
_OWN_SITTING = Prepared(
    lambda: Sitting.objects.select_related("member__course", "quiz").filter(
        pk=Argument("pk", UUIDField), member__user=Argument("user"), member__is_active=True
    )
)
_MEMBER = Prepared(
    lambda: Member.objects.select_related("course").filter(
        course=Argument("course"), user=Argument("user"), is_active=True, course__sole_student=None
    )
)


@dataclass(frozen=True)
class Reached:
    me: Member
    thing: Any


def reach(user: Any, roles: Collection[str], kind: str, pk: Any) -> Reached:
    if roles == SITTER:  # in one query, since every save of an exam comes this way
        own = _OWN_SITTING.get_or_404(pk=pk, user=user.pk)
        return Reached(own.member, own)
    thing = _KINDS[kind].get_or_404(pk=pk)
    course_id = thing.pk if kind == "course" else thing.quiz.course_id if kind == "sitting" else thing.course_id
    me = _MEMBER.get_or_404(course=course_id, user=user.pk)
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
