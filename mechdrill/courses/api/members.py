from typing import Any, cast

from django.core.exceptions import PermissionDenied
from drf_spectacular.utils import extend_schema
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from mechdrill.accounts.links import site_address
from mechdrill.accounts.models import User
from mechdrill.common.api import ShapedView
from mechdrill.common.table_file import MAX_BYTES
from mechdrill.courses.access import EVERYONE, INSTRUCTORS, STAFF, may_teach
from mechdrill.courses.api import shapes
from mechdrill.courses.api.base import CourseView, changed
from mechdrill.courses.models import Course
from mechdrill.courses.roster import enrolment, membership


class Courses(ShapedView):
    @extend_schema(operation_id="courses_list", responses=shapes.MyCourseSerializer(many=True))
    def get(self, request: Request) -> Response:
        return self.page(shapes.MyCourseSerializer, membership.memberships_of(request.user))

    @extend_schema(request=shapes.CourseSerializer, responses={201: shapes.MyCourseSerializer})
    def post(self, request: Request) -> Response:
        """Make a course. Only for instructors and the administrator."""
        if not may_teach(request.user):
            raise PermissionDenied
        me = membership.found_course(Course(**self.sent(shapes.CourseSerializer)), cast(User, request.user))
        return self.one(shapes.MyCourseSerializer, me, 201)


class Join(ShapedView):
    throttle_scope = "accounts"

    @extend_schema(request=shapes.JoinSerializer, responses={201: shapes.MyCourseSerializer})
    def post(self, request: Request) -> Response:
        """Join a course by its code."""
        return self.one(
            shapes.MyCourseSerializer,
            membership.join(cast(User, request.user), **self.sent(shapes.JoinSerializer)),
            201,
        )


class OneCourse(CourseView):
    roles = {"GET": EVERYONE, "PATCH": INSTRUCTORS}

    @extend_schema(responses=shapes.MyCourseSerializer)
    def get(self, request: Request, **ids: Any) -> Response:
        return self.one(shapes.MyCourseSerializer, self.me)

    @extend_schema(request=shapes.CourseSerializer, responses=shapes.MyCourseSerializer)
    def patch(self, request: Request, **ids: Any) -> Response:
        changed(self.me.course, self.sent(shapes.CourseSerializer)).save()
        return self.one(shapes.MyCourseSerializer, self.me)


class Members(CourseView):
    roles = {"GET": STAFF, "POST": INSTRUCTORS}

    @extend_schema(responses=shapes.MemberSerializer(many=True))
    def get(self, request: Request, **ids: Any) -> Response:
        return self.page(shapes.MemberSerializer, self.thing.members.select_related("user"))

    @extend_schema(request=shapes.StaffSerializer, responses={201: shapes.MemberSerializer})
    def post(self, request: Request, **ids: Any) -> Response:
        """Add an assistant or instructor."""
        return self.one(
            shapes.MemberSerializer, membership.add_staff(self.thing, **self.sent(shapes.StaffSerializer)), 201
        )


class OneMember(CourseView):
    roles = {"PATCH": INSTRUCTORS}

    @extend_schema(request=shapes.MemberSerializer, responses=shapes.MemberSerializer)
    def patch(self, request: Request, **ids: Any) -> Response:
        """Change a role, or remove a member with `is_active`. Their work is kept."""
        wanted = {"role": self.thing.role, "is_active": self.thing.is_active, **self.sent(shapes.MemberSerializer)}
        return self.one(shapes.MemberSerializer, membership.change_member(self.thing, **wanted))


class Links(CourseView):
    roles = {"POST": INSTRUCTORS}

    @extend_schema(request=shapes.AskLinksSerializer, responses=shapes.LinksSerializer)
    def post(self, request: Request, **ids: Any) -> Response:
        """One-time links: a member's, or those of all in a course who have never signed in."""
        member = self.thing if "member" in ids else None
        return Response(
            membership.entry_links(self.me, site_address(request), member, **self.sent(shapes.AskLinksSerializer))
        )


class Roster(CourseView):
    roles = {"POST": INSTRUCTORS}
    parser_classes = [MultiPartParser]

    @extend_schema(request=shapes.RosterUploadSerializer, responses=shapes.RosterSerializer)
    def post(self, request: Request, **ids: Any) -> Response:
        """Import a CSV, TSV or xlsx roster, all or nothing. An error's details give each fault's row and cause."""
        sent = self.sent(shapes.RosterUploadSerializer)
        handle = enrolment.preview_roster if sent["preview"] else enrolment.import_roster
        return Response(
            {
                "imported": not sent["preview"],
                "students": handle(self.thing, enrolment.students_in(sent["file"].read(MAX_BYTES + 1))),
            }
        )
