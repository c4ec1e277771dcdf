"""Each of these starts a job; follow it under `jobs/`."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from mechdrill.common.table_file import MAX_BYTES
from mechdrill.courses.access import STAFF
from mechdrill.courses.api.base import CourseView
from mechdrill.jobs.api import JobSerializer, accepted
from mechdrill.papers.exports import export_answers, export_to_moodle
from mechdrill.papers.printing import print_quiz
from mechdrill.papers.sheet_marking import mark_sheet

_JOB = {202: JobSerializer}


class AnswerSheetSerializer(s.Serializer[Any]):
    file = s.FileField()


class MoodleSerializer(s.Serializer[Any]):
    count = s.IntegerField(help_text="Variants of each question.")


class JobView(CourseView):
    roles = {"POST": STAFF}


class Papers(JobView):
    @extend_schema(request=None, responses=_JOB)
    def post(self, request: Request, **ids: Any) -> Response:
        """Print a paper for each student, with keys and an answer sheet."""
        return accepted(print_quiz(self.thing, self.me.user))


class AnswerSheets(JobView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=AnswerSheetSerializer, responses=_JOB)
    def post(self, request: Request, **ids: Any) -> Response:
        """Mark a CSV or xlsx sheet of answers into the gradebook."""
        return accepted(
            mark_sheet(self.sent(AnswerSheetSerializer)["file"].read(MAX_BYTES + 1), self.thing, self.me.user)
        )


class Moodle(JobView):
    @extend_schema(request=MoodleSerializer, responses=_JOB)
    def post(self, request: Request, **ids: Any) -> Response:
        """Export variants of the quiz's questions as Moodle XML."""
        return accepted(
            export_to_moodle(self.thing.versions(), self.sent(MoodleSerializer)["count"], self.me.user, self.thing)
        )


class AnswersExport(JobView):
    @extend_schema(request=None, responses=_JOB)
    def post(self, request: Request, **ids: Any) -> Response:
        """Export every answer as xlsx, for a class too large to wait for."""
        return accepted(export_answers(self.thing, self.me.user))


routes = [
    path("quizzes/<int:quiz>/papers/", Papers.as_view()),
    path("quizzes/<int:quiz>/answer-sheets/", AnswerSheets.as_view()),
    path("quizzes/<int:quiz>/moodle/", Moodle.as_view()),
    path("quizzes/<int:quiz>/exports/", AnswersExport.as_view()),
]
