"""The API for a student's own study."""

from typing import Any, cast
from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from django.utils.translation import get_language
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from mechdrill.accounts.models import User
from mechdrill.common.api import ShapedView
from mechdrill.common.downloads import download
from mechdrill.courses.sitting.booklets import student_booklet
from mechdrill.practice import progress
from mechdrill.practice.attempts import attempts_of
from mechdrill.practice.serializers import AttemptSerializer
from mechdrill.study import mock_report, mocks, notebook, today
from mechdrill.study import serializers as shapes
from mechdrill.study.history import Work
from mechdrill.study.mastery import mastery
from mechdrill.study.models import MockExam


class StudyView(ShapedView):
    @property
    def student(self) -> User:
        return cast(User, self.request.user)

    def attempt(self, pk: UUID) -> progress.Detail:
        return progress.detail(attempts_of(self.student).get(pk=pk), get_language())


class Next(StudyView):
    def offer(self, offer: today.Offer, status: int = 200) -> Response:
        attempt = offer["attempt"] and self.attempt(offer["attempt"])
        return self.one(shapes.NextSerializer, {**offer, "attempt": attempt}, status)

    @extend_schema(responses=shapes.NextSerializer)
    def get(self, request: Request) -> Response:
        """What comes next, and why. Nothing is started."""
        return self.offer(today.Today(self.student, get_language()).next())

    @extend_schema(request=shapes.LeavingSerializer, responses={201: shapes.NextSerializer})
    def post(self, request: Request) -> Response:
        """Start it. Until it is finished or left, asking again gives the same attempt."""
        return self.offer(today.start_next(self.student, get_language(), **self.sent(shapes.LeavingSerializer)), 201)


class Plan(StudyView):
    @extend_schema(responses=shapes.PlanSerializer)
    def get(self, request: Request) -> Response:
        return self.one(shapes.PlanSerializer, today.Today(self.student, get_language()).plan())

    @extend_schema(request=shapes.GoalSerializer, responses=shapes.PlanSerializer)
    def patch(self, request: Request) -> Response:
        """Set the exam date and the minutes a day."""
        goal = today.goal_of(self.student)
        before = {"exam_date": goal.exam_date, "minutes_a_day": goal.minutes_a_day}
        today.set_goal(self.student, **before | self.sent(shapes.GoalSerializer))
        return self.get(request)


class NotebookView(StudyView):
    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        self.book = notebook.Notebook(self.student, get_language())

    def entry(self, work: Work) -> Response:
        return self.one(shapes.MistakeSerializer, self.book.entries([work])[0])


class Mistakes(NotebookView):
    @extend_schema(
        operation_id="study_mistakes_list",
        parameters=[shapes.MistakeFilterSerializer],
        responses=shapes.NotebookSerializer,
    )
    def get(self, request: Request) -> Response:
        """Missed variants, newest first and in pages, and the habits that show across all of them."""
        missed: Any = self.book.missed(**self.asked(shapes.MistakeFilterSerializer))
        page = self.get_paginated_response(self.book.entries(self.paginate_queryset(missed) or ())).data
        return self.one(shapes.NotebookSerializer, {**page, "habits": self.book.habits()})


class MistakesFile(NotebookView):
    @extend_schema(parameters=[shapes.PrintSerializer], responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request) -> HttpResponse:
        """Up to 40 entries, to print."""
        asked = self.asked(shapes.PrintSerializer)
        first = asked.pop("first")
        return download(self.book.pdf(self.book.missed(**asked), first), "application/pdf", "mistakes.pdf")


class Mistake(NotebookView):
    @extend_schema(responses=shapes.MistakeSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return self.entry(self.book.find(pk))

    @extend_schema(request=shapes.NoteSerializer, responses=shapes.MistakeSerializer)
    def patch(self, request: Request, pk: UUID) -> Response:
        """Write the note. An empty one removes it."""
        work, sent = self.book.find(pk), self.sent(shapes.NoteSerializer)
        if "note" in sent:
            notebook.write_note(work.attempt, **sent)
        return self.entry(work)


class Retry(NotebookView):
    @extend_schema(request=None, responses={201: AttemptSerializer})
    def post(self, request: Request, pk: UUID) -> Response:
        """Start the question again, with new numbers."""
        return self.one(AttemptSerializer, self.attempt(notebook.retry(self.book.find(pk)).pk), 201)


class Mastery(StudyView):
    @extend_schema(responses=shapes.MasterySerializer)
    def get(self, request: Request) -> Response:
        """Each topic of the syllabus, and the last 26 weeks."""
        return self.one(shapes.MasterySerializer, mastery(self.student, get_language()))


class MockView(StudyView):
    def mock(self, mock: MockExam, status: int = 200) -> Response:
        booklet = student_booklet(mock.sitting, get_language())
        [overview] = mock_report.overviews([mock], self.student.pk)
        report = mock_report.report(mock.sitting, booklet, get_language())
        return self.one(shapes.MockSerializer, {**overview, "sitting": booklet, "report": report}, status)


class Mocks(MockView):
    @extend_schema(operation_id="mock_exams_list", responses=shapes.MockOverviewSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The caller's mock exams, newest first."""
        page = mock_report.overviews(self.paginate_queryset(mocks.mocks_of(self.student)) or (), self.student.pk)
        return self.get_paginated_response(shapes.MockOverviewSerializer(page, many=True).data)

    @extend_schema(request=shapes.StartMockSerializer, responses={201: shapes.MockSerializer})
    def post(self, request: Request) -> Response:
        """Start one, and its clock. It is refused while another is being sat."""
        return self.mock(mocks.start_mock(self.student, **self.sent(shapes.StartMockSerializer)), 201)


class Mock(MockView):
    @extend_schema(responses=shapes.MockSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return self.mock(get_object_or_404(mocks.mocks_of(self.student), pk=pk))


class PastPapers(StudyView):
    @extend_schema(responses=shapes.PastPaperSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The reference exams that can be sat whole."""
        return self.page(shapes.PastPaperSerializer, mocks.past_papers(get_language()))


routes = [
    path("study/next/", Next.as_view()),
    path("study/plan/", Plan.as_view()),
    path("study/mistakes/", Mistakes.as_view()),
    path("study/mistakes.pdf", MistakesFile.as_view(), name="mistakes-file"),
    path("study/mistakes/<uuid:pk>/", Mistake.as_view()),
    path("study/mistakes/<uuid:pk>/retry/", Retry.as_view()),
    path("study/mastery/", Mastery.as_view()),
    path("mock-exams/", Mocks.as_view()),
    path("mock-exams/past-papers/", PastPapers.as_view()),
    path("mock-exams/<uuid:pk>/", Mock.as_view()),
]
