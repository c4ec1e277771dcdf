"""The API for a person's own attempts. Another person's attempt is simply not found."""

from typing import cast

from django.db.models import QuerySet
from django.urls import path
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied, ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter
from rest_framework.viewsets import GenericViewSet

from grading import BadRequest
from mechdrill.accounts.models import User
from mechdrill.common.api import ShapedView
from mechdrill.practice import own_working, progress, working
from mechdrill.practice import serializers as shapes
from mechdrill.practice.attempts import attempts_of, show_solution, start_attempt
from mechdrill.practice.bank_api import OpenView
from mechdrill.practice.models import Attempt, fingerprint
from mechdrill.practice.question_shapes import MarkedSerializer, MarkSerializer, PreviewSerializer, SolutionSerializer
from mechdrill.practice.reports import file_report, report_overview
from mechdrill.practice.self_marking import mark_own
from mechdrill.practice.submitting import submit
from mechdrill.practice.withholding import refuse_withheld
from questions.display.statement import preview
from questions.marking.marks import WORKING, refuse_unknown
from questions.standalone import mark, variant_for
from questions.variants.variant import Variant
from questions.versions import find_version


class Attempts(ShapedView, GenericViewSet[Attempt]):
    def get_queryset(self) -> QuerySet[Attempt]:
        return attempts_of(self.request.user)

    def get_object(self) -> Attempt:
        attempt: Attempt = super().get_object()
        refuse_withheld(attempt.version, attempt.fingerprint, attempt.owner_id)
        return attempt

    def _attempt(self, attempt: Attempt, status: int = 200) -> Response:
        return Response(shapes.AttemptSerializer(progress.detail(attempt, get_language())).data, status)

    def _working(self) -> Response:
        return Response(working.working(self.get_object(), get_language()))

    @extend_schema(responses=shapes.AttemptOverviewSerializer(many=True))
    def list(self, request: Request) -> Response:
        """The caller's attempts, newest first."""
        page = [
            progress.overview(attempt, get_language()) for attempt in self.paginate_queryset(self.get_queryset()) or ()
        ]
        return self.get_paginated_response(shapes.AttemptOverviewSerializer(page, many=True).data)

    @extend_schema(request=shapes.StartSerializer, responses={201: shapes.AttemptSerializer})
    def create(self, request: Request) -> Response:
        """Start a question with new numbers, or with the original exam's."""
        sent = self.sent(shapes.StartSerializer)
        if (version := find_version(sent["question"])) is None:
            raise ValidationError({"question": [_("There is no such question.")]})
        return self._attempt(start_attempt(cast(User, request.user), version, sent["original"], sent["exam_form"]), 201)

    @extend_schema(responses=shapes.AttemptSerializer)
    def retrieve(self, request: Request, pk: str) -> Response:
        return self._attempt(self.get_object())

    @extend_schema(request=shapes.TypedSerializer, responses=PreviewSerializer)
    @action(["post"], detail=True)
    def preview(self, request: Request, pk: str) -> Response:
        """How a text would be read. It is not marked or stored."""
        attempt, sent = self.get_object(), self.sent(shapes.TypedSerializer)
        question = attempt.question
        refuse_unknown([sent["name"]], dict.fromkeys([*question.parts, *working.open_steps(attempt)]))
        return Response(preview(question, sent["name"], sent["text"], get_language()))

    @extend_schema(responses=shapes.SubmissionSerializer(many=True), operation_id="attempts_submissions_list")
    @action(["get"], detail=True)
    def submissions(self, request: Request, pk: str) -> Response:
        """Everything submitted, oldest first, with the raw text."""
        page = [
            {
                **vars(each),
                "parts": {mark.part: mark.marked.to_json(get_language()) for mark in each.marks.all()},
            }
            for each in self.paginate_queryset(self.get_object().submissions.all()) or ()
        ]
        return self.get_paginated_response(shapes.SubmissionSerializer(page, many=True).data)

    @extend_schema(request=shapes.AnswersSerializer, responses={201: shapes.AttemptSerializer})
    @submissions.mapping.post
    def submit(self, request: Request, pk: str) -> Response:
        """Submit answers and get a verdict for each part. Sending the same again changes nothing."""
        attempt, answers = self.get_object(), self.sent(shapes.AnswersSerializer)["answers"]
        submit(attempt, {WORKING: attempt.working, **answers} if attempt.working else answers)
        return self._attempt(self.get_object(), 201)

    @extend_schema(responses=shapes.OwnWorkingSerializer)
    @action(["get"], detail=True)
    def lines(self, request: Request, pk: str) -> Response:
        """The caller's own working, with a verdict for each line."""
        attempt = self.get_object()
        return Response(own_working.checked(attempt.variant, attempt.working, get_language()))

    @extend_schema(request=shapes.LinesSerializer, responses=shapes.OwnWorkingSerializer)
    @lines.mapping.put
    def write_lines(self, request: Request, pk: str) -> Response:
        """Replace the working. It uses no try, and earns method marks with the next submission."""
        return Response(
            own_working.write_lines(self.get_object(), self.sent(shapes.LinesSerializer)["text"], get_language())
        )

    @extend_schema(request=shapes.SelfMarkSerializer, responses={201: shapes.AttemptSerializer})
    @action(["post"], detail=True, url_path="self-marks")
    def self_marks(self, request: Request, pk: str) -> Response:
        """Mark one's own written answer by its rubric, once the model answer is shown."""
        mark_own(self.get_object(), **self.sent(shapes.SelfMarkSerializer))
        return self._attempt(self.get_object(), 201)

    @extend_schema(responses=SolutionSerializer)
    @action(["get"], detail=True)
    def solution(self, request: Request, pk: str) -> Response:
        """The worked solution, once it was asked for or every part is right."""
        if (released := progress.released_solution(self.get_object(), get_language())) is None:
            raise PermissionDenied(
                _("The solution has not been released. POST to this address to see it."), "not_released"
            )
        return Response(released)

    @extend_schema(request=None, responses=SolutionSerializer)
    @solution.mapping.post
    def release_solution(self, request: Request, pk: str) -> Response:
        """Show the solution. Answers sent afterwards get verdicts but earn nothing."""
        attempt = self.get_object()
        show_solution(attempt)
        return Response(progress.released_solution(attempt, get_language()))

    @extend_schema(responses=shapes.WorkingSerializer)
    @action(["get"], detail=True, url_path="working", url_name="working")
    def read_working(self, request: Request, pk: str) -> Response:
        """The open steps, with the caller's values, their verdicts and the hints taken."""
        return self._working()

    @extend_schema(request=shapes.ValuesSerializer, responses=shapes.WorkingSerializer)
    @read_working.mapping.post
    def check_working(self, request: Request, pk: str) -> Response:
        """Check one's own intermediate values. It uses no try."""
        working.check_values(self.get_object(), self.sent(shapes.ValuesSerializer)["values"])
        return self._working()

    @extend_schema(request=None, responses=shapes.WorkingSerializer)
    @action(["post"], detail=True, url_path="working/steps")
    def steps(self, request: Request, pk: str) -> Response:
        """Open the next step."""
        working.open_next_step(self.get_object())
        return self._working()

    @extend_schema(request=shapes.StepNameSerializer, responses=shapes.WorkingSerializer)
    @action(["post"], detail=True, url_path="working/hints")
    def hints(self, request: Request, pk: str) -> Response:
        """Take a step's next hint: principle, then formula, then substitution. Its use is recorded."""
        working.take_hint(self.get_object(), self.sent(shapes.StepNameSerializer)["step"])
        return self._working()

    @extend_schema(request=shapes.ReportMessageSerializer, responses={201: shapes.ReportSerializer})
    @action(["post"], detail=True)
    def reports(self, request: Request, pk: str) -> Response:
        """Report a problem with this variant. The administrator sees it with the attempt."""
        report = file_report(self.get_object(), self.sent(shapes.ReportMessageSerializer)["message"])
        return Response(shapes.ReportSerializer(report_overview(report, get_language())).data, 201)


class Mark(OpenView):
    @extend_schema(request=MarkSerializer, responses=MarkedSerializer)
    def post(self, request: Request) -> Response:
        """Mark answers to the variant of a seed, as `mechdrill mark` does. No key is returned."""
        return Response(mark(request.data, self._variant, get_language()))

    def _variant(self, slug: str, seed: int | None) -> Variant:
        if (version := find_version(slug)) is None:
            raise BadRequest(f"unknown question {slug[:80]!r}")
        variant = variant_for(version.question, seed)
        refuse_withheld(version, fingerprint(version, variant.givens_json()), self.request.user.pk, all_alike=True)
        return variant


_router = SimpleRouter()
_router.register("attempts", Attempts, basename="attempt")
routes = [*_router.urls, path("mark/", Mark.as_view(), name="mark")]
