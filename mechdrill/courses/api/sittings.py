from collections.abc import Collection, Mapping
from typing import Any
from uuid import UUID

from django.http import Http404
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from mechdrill.common.api import ShapedView
from mechdrill.common.refusal import Refused
from mechdrill.courses.access import EVERYONE, SITTER
from mechdrill.courses.api import shapes
from mechdrill.courses.api.base import CourseView
from mechdrill.courses.exam_queries import own_attempt
from mechdrill.courses.models import Sitting
from mechdrill.courses.sitting import booklets, sittings
from mechdrill.courses.sitting.hand_ins import slot_of
from mechdrill.practice.models import Attempt
from mechdrill.practice.question_shapes import PreviewSerializer
from mechdrill.practice.reports import file_report, report_overview
from mechdrill.practice.serializers import ReportMessageSerializer, ReportSerializer, TypedSerializer
from questions.display.statement import preview
from questions.marking.marks import refuse_unknown


class SitterView(CourseView):
    roles: Mapping[str, Collection[str]] = dict.fromkeys(("GET", "POST", "PUT"), SITTER)

    def booklet(self, sitting: Sitting) -> Response:
        return self.one(shapes.BookletSerializer, booklets.student_booklet(sitting, get_language()))

    def attempt(self, number: int) -> Attempt:
        return slot_of(self.thing, number).attempt


class Start(SitterView):
    roles = {"POST": EVERYONE}

    @extend_schema(request=shapes.StartSittingSerializer, responses=shapes.BookletSerializer)
    def post(self, request: Request, **ids: Any) -> Response:
        """Start the caller's one sitting, or return it. For staff it is a fresh preview."""
        sent = self.sent(shapes.StartSittingSerializer) if self.thing.start_code else {}  # Any other body is ignored.
        return self.booklet(sittings.start(self.thing, self.me, **sent))


class OneSitting(SitterView):
    @extend_schema(responses=shapes.BookletSerializer)
    def get(self, request: Request, **ids: Any) -> Response:
        """The questions and saved answers, with verdicts and solutions once the quiz releases them."""
        return self.booklet(self.thing)


class Answers(SitterView):
    @extend_schema(responses=shapes.ClockSerializer)
    def get(self, request: Request, **ids: Any) -> Response:
        """The saved answers and the time left."""
        return self.one(shapes.ClockSerializer, booklets.clock(self.thing))

    @extend_schema(request=shapes.SaveSerializer, responses=shapes.ClockSerializer)
    def put(self, request: Request, **ids: Any) -> Response:
        """Save answers. A change that would overwrite unseen text is refused as `stale`; the rest are saved."""
        changes = [sittings.Change(**change) for change in self.sent(shapes.SaveSerializer)["changes"]]
        if stale := sittings.save_answers(self.thing, changes):
            details = {
                "parts": [{"question": c.question, "part": c.part} for c in stale],
                "answers": self.thing.answers,
            }
            raise Refused(_("Newer work was saved from another tab or device."), "stale", details=details)
        return self.get(request)


class HandIns(SitterView):
    @extend_schema(request=shapes.HandInSerializer, responses=shapes.HandedInSerializer)
    def post(self, request: Request, **ids: Any) -> Response:
        """Hand in the saved answers. Read the sitting for their verdicts."""
        sittings.hand_in(self.thing, **self.sent(shapes.HandInSerializer))
        return Response({"tries_used": self.thing.tries_used, "open": self.thing.is_open})


class Finish(SitterView):
    @extend_schema(request=None, responses=shapes.BookletSerializer)
    def post(self, request: Request, **ids: Any) -> Response:
        """Give up any tries that are left. Saved work is marked."""
        sittings.finish(self.thing)
        return self.booklet(self.thing)


class Preview(ShapedView):
    @extend_schema(request=TypedSerializer, responses=PreviewSerializer)
    def post(self, request: Request, sitting: UUID, number: int) -> Response:
        """How a text would be read."""
        if (attempt := own_attempt(sitting, number, request.user.pk or 0)) is None:
            raise Http404
        sent = self.sent(TypedSerializer)
        question, assumes_unit = attempt.version.question, attempt.marking_policy.missing_unit_deduction is not None
        refuse_unknown([sent["name"]], question.parts)
        return Response(preview(question, sent["name"], sent["text"], get_language(), assumes_unit))


class Reports(SitterView):
    @extend_schema(request=ReportMessageSerializer, responses={201: ReportSerializer})
    def post(self, request: Request, number: int, **ids: Any) -> Response:
        """Report a problem with a question to the course's staff."""
        report = file_report(self.attempt(number), self.sent(ReportMessageSerializer)["message"])
        return self.one(ReportSerializer, report_overview(report, get_language()), 201)
