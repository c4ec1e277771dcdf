"""Delete an account. A course keeps its record of a student: their line on the roster, and their quiz work."""

import secrets

from django.contrib.auth import authenticate
from django.db import transaction
from django.http import HttpRequest
from django.utils.translation import gettext as _

from mechdrill.accounts.lockout import forget_failures
from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Member, Role
from mechdrill.courses.roster.membership import in_real_courses, lock_course
from mechdrill.courses.sitting.sittings import discard_previews
from mechdrill.practice.models import Attempt, Report
from mechdrill.study.models import Note


def _require_successors(user: User, members: list[Member]) -> None:
    administrators = User.objects.select_for_update(no_key=True).filter(is_superuser=True, is_active=True)
    if user.is_superuser and len(administrators.order_by("pk")) == 1:
        raise Refused(_("You are the only administrator. Make someone else one first."))
    for member in members:
        others = member.course.members.filter(role=Role.INSTRUCTOR, is_active=True).exclude(pk=member.pk)
        if member.is_instructor and member.is_active and not others.exists():
            message = _("You are the only instructor of %(course)s. Add another first.")
            raise Refused(message % {"course": member.course.title})


def _leave_with_course(member: Member) -> None:
    """The record passes to an unused account, as a roster would make, so the instructor can give it back."""
    for sitting in member.sittings.filter(is_preview=True):
        discard_previews(sitting.quiz, member)
    if member.is_staff and not member.sittings.exists():
        return
    if member.is_staff:  # They sat its quizzes before they taught it.
        member.role, member.is_active = Role.STUDENT, False
    member.user = User.objects.create_user(f"student-{secrets.token_hex(5)}")
    member.email, member.is_from_roster = "", True
    member.save()
    Attempt.objects.filter(slot__sitting__member=member).update(owner=member.user)


@transaction.atomic
def _delete(user: User) -> None:
    user.lock()
    for member in in_real_courses().filter(user=user).order_by("course_id"):
        lock_course(member.course)
    members = list(in_real_courses().filter(user=user).select_related("course"))
    _require_successors(user, members)
    Note.objects.filter(attempt__owner=user).delete()
    Report.objects.filter(attempt__owner=user).delete()
    for member in members:
        _leave_with_course(member)
    forget_failures(user.username)
    User.objects.filter(pk=user.pk).delete()


def delete_account(request: HttpRequest, user: User, password: str) -> None:
    """A visitor has no password to give. Wrong ones count towards the lock on signing in."""
    if user.has_usable_password() and authenticate(request, username=user.username, password=password) != user:
        raise Refused(_("The password is wrong."), "invalid", 400)
    _delete(user)
