"""Courses and the people in them."""

from typing import cast

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core import signing
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from mechdrill.accounts.links import site_address
from mechdrill.accounts.models import User
from mechdrill.common.forms import FORM, READ, WRITE, posted, succeeds
from mechdrill.common.refusal import Refused
from mechdrill.common.spreadsheets import spreadsheet
from mechdrill.common.table_file import MAX_BYTES, MAX_ROWS
from mechdrill.courses.access import EVERYONE, INSTRUCTORS, STAFF, may_teach
from mechdrill.courses.authoring.quizzes import quizzes_for
from mechdrill.courses.forms import CourseForm, JoinForm, StaffForm
from mechdrill.courses.models import Course, Member, Role
from mechdrill.courses.roster import enrolment, membership
from mechdrill.courses.roster.roster_file import Student
from mechdrill.courses.sitting.booklets import standing
from mechdrill.courses.views.base import course_page, show


@login_required
@require_http_methods(FORM)
def courses(request: HttpRequest) -> HttpResponse:
    form, user = JoinForm(posted(request), initial={"code": request.GET.get("code", "")}), cast(User, request.user)
    joined: list[Member] = []
    if succeeds(form, lambda: joined.append(membership.join(user, **form.cleaned_data))):
        return redirect("courses:course", joined[0].course_id)
    context = {"form": form, "memberships": membership.memberships_of(user), "may_teach": may_teach(user)}
    return render(request, "courses/courses.html", context)


@login_required
@require_http_methods(FORM)
def new_course(request: HttpRequest) -> HttpResponse:
    if not may_teach(request.user):
        raise PermissionDenied
    form = CourseForm(posted(request))
    if form.is_valid():
        return redirect("courses:course", membership.found_course(form.instance, cast(User, request.user)).course_id)
    return render(request, "form.html", {"form": form, "heading": _("New course")})


@course_page(EVERYONE, READ)
def course(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    listed = [(quiz, standing(quiz, me)) for quiz in quizzes_for(me)]
    return show(
        request,
        me,
        "course",
        quizzes=listed,
        site=site_address(request),
        students=membership.students_of(course.pk).count(),
    )


@course_page(INSTRUCTORS, FORM)
def course_settings(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    form = CourseForm(posted(request), instance=course)
    if succeeds(form, form.save):
        return redirect("courses:course", course.pk)
    return show(request, me, "form", form=form, heading=_("Settings"))


@course_page(STAFF, READ)
def members(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    listed = course.members.select_related("user").order_by("role", "student_id")
    return show(request, me, "members", members=listed, megabytes=MAX_BYTES // 10**6, rows=MAX_ROWS)


@course_page(INSTRUCTORS, FORM)
def add_staff(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    form = StaffForm(posted(request))
    if succeeds(form, lambda: membership.add_staff(course, **form.cleaned_data)):
        return redirect("courses:members", course.pk)
    return show(request, me, "form", form=form, heading=_("Add an assistant or instructor"))


@course_page(INSTRUCTORS, WRITE)
def toggle_member(request: HttpRequest, me: Member, member: Member) -> HttpResponse:
    is_demoted = "demote" in request.POST
    try:
        membership.change_member(
            member, Role.STUDENT if is_demoted else member.role, is_demoted or "restore" in request.POST
        )
    except Refused as refused:
        messages.error(request, str(refused))
        return redirect("courses:members", me.course_id)
    return redirect("courses:courses") if member == me else redirect("courses:members", me.course_id)


@course_page(INSTRUCTORS, WRITE)
def member_link(request: HttpRequest, me: Member, member: Member) -> HttpResponse:
    return show(request, me, "links", **membership.entry_links(me, site_address(request), member))


@course_page(INSTRUCTORS, WRITE)
def links(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    found = membership.entry_links(
        me, site_address(request), by_mail="mail" in request.POST, again=request.POST.get("mail") == "again"
    )
    if "download" in request.POST:
        rows = [
            [_("Student ID"), _("Name"), _("Username"), _("Link")],
            *([each["student_id"], each["name"], each["username"], each["link"] or ""] for each in found["links"]),
        ]
        return spreadsheet(rows, "links", "xlsx")
    return show(request, me, "links", is_class=True, **found)


@course_page(INSTRUCTORS, WRITE)
def roster_preview(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    upload = request.FILES.get("file")
    try:
        students = enrolment.students_in(upload.read(MAX_BYTES + 1) if upload else b"")
    except Refused as refused:
        return show(request, me, "roster", refusal=str(refused), **refused.details or {})
    # Signed, so that what is imported is exactly what was checked and shown.
    checked = signing.dumps(students, salt=f"roster-{course.pk}", compress=True)
    return show(request, me, "roster", students=enrolment.preview_roster(course, students), checked=checked)


@course_page(INSTRUCTORS, WRITE)
def roster_import(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    try:
        rows = signing.loads(request.POST.get("checked", ""), salt=f"roster-{course.pk}")
    except signing.BadSignature:
        raise Refused(_("Choose the roster file again."), "invalid", 400) from None
    enrolment.import_roster(course, [Student(*row) for row in rows])
    messages.info(request, _("The roster is imported. Now give the students their links."))
    return redirect("courses:members", course.pk)
