"""The API that needs no account: the bank, and marking that stores nothing."""

from collections import Counter
from typing import Any

from django.http import Http404
from django.urls import path
from django.utils.translation import get_language
from drf_spectacular.utils import extend_schema
from rest_framework.generics import GenericAPIView
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from grading import grade
from mechdrill.practice import question_shapes
from questions.display.summary import summary
from questions.search import Search
from questions.versions import find_version, listed_questions


class OpenView(GenericAPIView[Any]):
    permission_classes = [AllowAny]

    def page_of(self, records: Any) -> Response:
        return self.get_paginated_response(self.paginate_queryset(records))


class Topics(OpenView):
    @extend_schema(operation_id="topics_list", responses=question_shapes.TopicSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The topics that have questions, in syllabus order."""
        counts = Counter(question.topic for question in listed_questions())
        return self.page_of(
            [
                {
                    "key": topic.key,
                    "subject": topic.subject and topic.subject.key,
                    "title": topic.title.pick(get_language()),
                    "questions": count,
                }
                for topic, count in counts.items()
            ]
        )


class Questions(OpenView):
    @extend_schema(
        operation_id="questions_list",
        parameters=[question_shapes.SearchSerializer],
        responses=question_shapes.QuestionSerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        """The questions that can be practised."""
        asked = question_shapes.SearchSerializer(data=request.query_params)
        asked.is_valid(raise_exception=True)
        found = Search(**asked.validated_data).among(listed_questions())
        return self.page_of([summary(question, get_language()) for question in found])


class OneQuestion(OpenView):
    @extend_schema(responses=question_shapes.QuestionSerializer)
    def get(self, request: Request, slug: str) -> Response:
        if (version := find_version(slug)) is None:
            raise Http404
        return Response(summary(version.question, get_language()))


class Grade(OpenView):
    @extend_schema(request=question_shapes.GradeSerializer, responses=question_shapes.GradedSerializer)
    def post(self, request: Request) -> Response:
        """Judge one answer against one reference, as `mechdrill grade` does."""
        return Response(grade(request.data, get_language()))


routes = [
    path("topics/", Topics.as_view(), name="topics"),
    path("questions/", Questions.as_view(), name="questions"),
    path("questions/<slug:slug>/", OneQuestion.as_view(), name="question"),
    path("grade/", Grade.as_view(), name="grade"),
]
