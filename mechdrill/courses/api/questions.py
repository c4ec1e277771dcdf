from typing import Any

from django.utils.translation import get_language
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from mechdrill.courses.access import INSTRUCTORS
from mechdrill.courses.api import shapes
from mechdrill.courses.api.base import CourseView
from mechdrill.courses.authoring import own_questions


class OwnQuestions(CourseView):
    roles = {"GET": INSTRUCTORS, "POST": INSTRUCTORS}

    @extend_schema(responses=shapes.OwnQuestionSerializer(many=True))
    def get(self, request: Request, **ids: Any) -> Response:
        return self.page(shapes.OwnQuestionSerializer, self.thing.questions.select_related("stored__current"))

    @extend_schema(request=shapes.SourceSerializer, responses={201: shapes.OwnQuestionSerializer})
    def post(self, request: Request, **ids: Any) -> Response:
        """Add a private question. An error's details give each fault's line and cause."""
        return self.one(
            shapes.OwnQuestionSerializer,
            own_questions.save_question(self.thing, **self.sent(shapes.SourceSerializer)),
            201,
        )


class Draft(CourseView):
    roles = {"GET": INSTRUCTORS, "POST": INSTRUCTORS}

    @extend_schema(
        parameters=[OpenApiParameter("copy", description="A bank question's slug.")], responses=shapes.SourceSerializer
    )
    def get(self, request: Request, **ids: Any) -> Response:
        """Text to start from: a copy of a bank question, or a small example."""
        return Response({"source": own_questions.starting_source(request.query_params.get("copy"))})

    @extend_schema(request=shapes.SourceSerializer, responses=shapes.InspectionSerializer)
    def post(self, request: Request, **ids: Any) -> Response:
        """Check and preview a draft without saving it."""
        return Response(own_questions.inspect_source(self.sent(shapes.SourceSerializer)["source"], get_language()))


class OwnQuestion(CourseView):
    roles = {"GET": INSTRUCTORS, "PUT": INSTRUCTORS}

    @extend_schema(responses=shapes.OwnQuestionSerializer)
    def get(self, request: Request, **ids: Any) -> Response:
        return self.one(shapes.OwnQuestionSerializer, self.thing)

    @extend_schema(request=shapes.EditSerializer, responses=shapes.OwnQuestionSerializer)
    def put(self, request: Request, **ids: Any) -> Response:
        """Save a new version."""
        saved = own_questions.save_question(self.me.course, existing=self.thing, **self.sent(shapes.EditSerializer))
        return self.one(shapes.OwnQuestionSerializer, saved)
