"""Making a course, joining one, and who is in it."""

import unicodedata
from typing import Any, TypedDict

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from mechdrill.accounts.links import Link, link_for
from mechdrill.accounts.mailing import Mailing, mail_links
from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses import limits
from mechdrill.courses.models import Course, Member, Role
from mechdrill.courses.supervision import refuse_joining_during_exam


class Named(TypedDict):
    student_id: str
    name: str


class StudentLink(Named, Link):
    pass


class Unmailed(Named):
    email: str
    cause: str


class EntryLinks(TypedDict):
    links: list[StudentLink]
    mailed: int
    mailed_before: int
    not_mailed: list[Unmailed]


@transaction.atomic
def found_course(course: Course, founder: User) -> Member:
    course.save()
    return Member.objects.create(course=course, user=founder, role=Role.INSTRUCTOR, name=founder.username)


def in_real_courses() -> QuerySet[Member]:
    return Member.objects.filter(course__sole_student=None)


def memberships_of(user: Any) -> QuerySet[Member]:
    return in_real_courses().filter(user=user.pk, is_active=True).select_related("course").order_by("-course_id")


def students_of(course_id: int) -> QuerySet[Member]:
    return Member.objects.filter(course_id=course_id, role=Role.STUDENT, is_active=True)


def lock_course(course: Course) -> None:
    Course.objects.select_for_update().get(pk=course.pk)


def _plain(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())


@transaction.atomic
def join(user: User, code: str, student_id: str, name: str) -> Member:
    if user.is_visitor:
        raise Refused(_("Sign up first, so that your work in the course cannot be lost."), "permission_denied", 403)
    course = Course.objects.select_for_update().filter(code=_plain(code).upper(), is_joinable=True).first()
    if course is None:
        raise Refused(_("No course is open to joining with this code."), "invalid", 400)
    if member := course.members.filter(user=user).first():
        if not member.is_active:
            raise Refused(_("You were removed from this course. Ask its instructor."))
        return member
    refuse_joining_during_exam(course)
    student_id = _plain(student_id)[: limits.STUDENT_ID]
    if course.members.filter(student_id__iexact=student_id).exists():
        raise Refused(_("This student ID is already in the course. Ask your instructor for your personal link."))
    return course.members.create(user=user, student_id=student_id, name=name, email=user.email)


@transaction.atomic
def add_staff(course: Course, username: str, role: str) -> Member:
    user = User.objects.filter(username__iexact=username, is_visitor=False).first()
    if user is None:
        raise Refused(_("There is no account with that name. Ask them to sign up first."), "invalid", 400)
    lock_course(course)
    member = course.members.get_or_create(user=user, defaults={"name": user.username})[0]
    return change_member(member, role, is_active=True)


@transaction.atomic
def change_member(member: Member, role: str, is_active: bool) -> Member:
    lock_course(member.course)
    member.role, member.is_active = role, is_active
    member.save(update_fields=["role", "is_active"])
    if not member.course.members.filter(role=Role.INSTRUCTOR, is_active=True).exists():
        raise Refused(_("A course must keep at least one instructor."))
    return member


def _accounts_in_care(me: Member) -> QuerySet[Member]:
    """A link opens the whole account, so an instructor gets one only for an account that holds nothing else."""
    taught = Member.objects.filter(user=me.user_id, role=Role.INSTRUCTOR, is_active=True).values("course")
    elsewhere = in_real_courses().exclude(course__in=taught, role=Role.STUDENT).values("user")
    own = students_of(me.course_id).filter(is_from_roster=True, user__is_staff=False, user__is_instructor=False)
    return own.exclude(user__in=elsewhere).select_related("user")


def entry_links(
    me: Member, site: str, member: Member | None = None, by_mail: bool = False, again: bool = False
) -> EntryLinks:
    """One student's link, or those of all who have never signed in. A class is mailed only once, unless `again`."""
    members = list(_accounts_in_care(me).filter(**({"pk": member.pk} if member else {"user__last_login": None})))
    if member and not members:
        raise Refused(
            _("This account is used beyond your courses, so only its owner or the administrator can reset it.")
        )
    links: list[StudentLink] = [
        {"student_id": each.student_id, "name": each.name, **link_for(each.user, site)} for each in members
    ]
    mailing = mail_links([each.user for each in members], again or bool(member)) if by_mail else Mailing()
    return {
        "links": links,
        "mailed": len(mailing.sent),
        "mailed_before": len(mailing.sent_before),
        "not_mailed": [
            {"student_id": each.student_id, "name": each.name, "email": each.user.email, "cause": cause}
            for each in members
            if (cause := mailing.causes.get(each.user))
        ],
    }


def move_membership(placeholder: User, user: User, **signal: Any) -> None:
    """A student with an account of their own takes their place on the roster with it."""
    for member in placeholder.memberships.all():
        if member.course.members.filter(user=user).exists():
            raise Refused(_("Your account is already in this course."))
        member.user, member.is_from_roster = user, False
        member.save(update_fields=["user", "is_from_roster"])
    placeholder.attempts.update(owner=user)  # such as their work on paper
