from typing import Any

from django.http import HttpResponse
from django.utils.translation import get_language
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from mechdrill.common.spreadsheets import spreadsheet
from mechdrill.courses.access import INSTRUCTORS, STAFF
from mechdrill.courses.api import shapes
from mechdrill.courses.api.base import CourseView
from mechdrill.courses.grades import gradebook, regrading, scripts
from mechdrill.courses.grades.insight import insight
from mechdrill.courses.grades.wrong_terms import accept_term, wrong_terms
from mechdrill.jobs.api import JobSerializer, accepted

_FILE = {(200, "application/octet-stream"): OpenApiTypes.BINARY}


class StaffView(CourseView):
    roles = {"GET": STAFF}


class Gradebook(StaffView):
    @extend_schema(responses=shapes.GradebookSerializer)
    def get(self, request: Request, **ids: Any) -> Response:
        return Response(gradebook.gradebook(self.thing))


class GradebookFile(StaffView):
    @extend_schema(operation_id="courses_gradebook_export", responses=_FILE)
    def get(self, request: Request, kind: str, **ids: Any) -> HttpResponse:
        """`kind` is csv or xlsx."""
        return spreadsheet(gradebook.score_rows(self.thing), self.thing.title, kind)


class AnswersFile(StaffView):
    @extend_schema(operation_id="quizzes_answers_export", responses=_FILE)
    def get(self, request: Request, kind: str, **ids: Any) -> HttpResponse:
        """A row for each student's part. `kind` is csv or xlsx."""
        return spreadsheet(gradebook.answer_rows(self.thing), self.thing.title, kind)


class Insight(StaffView):
    @extend_schema(responses=shapes.InsightSerializer)
    def get(self, request: Request, **ids: Any) -> Response:
        results = gradebook.class_results(self.thing.sittings.all(), "slips")
        return Response(insight(self.thing, results, get_language()))


class WrongTerms(CourseView):
    roles = {"GET": STAFF, "POST": INSTRUCTORS}

    @extend_schema(responses=shapes.WrongTermsSerializer)
    def get(self, request: Request, **ids: Any) -> Response:
        """For each part that asks for terms, the distinct texts that were not taken, and those accepted since."""
        return Response({"parts": wrong_terms(self.thing, get_language())})

    @extend_schema(
        request=shapes.AcceptTermSerializer, responses={200: shapes.WrongTermsSerializer, 202: JobSerializer}
    )
    def post(self, request: Request, **ids: Any) -> Response:
        """Accept a text for the whole class, or stop accepting it. A job marks again what was handed in."""
        if job := accept_term(self.thing, self.me.user, **self.sent(shapes.AcceptTermSerializer)):
            return accepted(job)
        self.thing.refresh_from_db()
        return self.get(request)


class Script(StaffView):
    @extend_schema(responses=shapes.BookletSerializer)
    def get(self, request: Request, **ids: Any) -> Response:
        """A student's variants, raw text, marks and their history."""
        return self.one(shapes.BookletSerializer, scripts.marked_script(self.thing, get_language()))


class Overrides(CourseView):
    roles = {"POST": STAFF}

    @extend_schema(request=shapes.OverrideSerializer, responses={201: shapes.BookletSerializer})
    def post(self, request: Request, **ids: Any) -> Response:
        """Override a part's marks with a comment, or mark a written part by its rubric."""
        scripts.override(self.thing, self.me.user, **self.sent(shapes.OverrideSerializer))
        return self.one(shapes.BookletSerializer, scripts.marked_script(self.thing, get_language()), 201)


class Regrades(CourseView):
    roles = {"GET": STAFF, "POST": INSTRUCTORS}

    @extend_schema(responses=shapes.RegradeSerializer(many=True))
    def get(self, request: Request, **ids: Any) -> Response:
        """The audit trail."""
        return self.page(shapes.RegradeSerializer, self.thing.regrades.select_related("actor"))

    @extend_schema(
        request=shapes.AskRegradeSerializer, responses={200: shapes.RegradeOutcomeSerializer, 202: JobSerializer}
    )
    def post(self, request: Request, **ids: Any) -> Response:
        """Preview the newest version of one of the quiz's questions, or start the job that applies it."""
        sent = self.sent(shapes.AskRegradeSerializer)
        if "version_id" not in sent:
            return Response(regrading.preview_regrade(self.thing, sent["question"]))
        return accepted(regrading.apply_regrade(self.thing, sent.pop("question"), self.me.user, **sent))
