from typing import Any

from django.shortcuts import get_object_or_404
from django.utils.translation import get_language
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from mechdrill.courses.access import EVERYONE, INSTRUCTORS, STAFF
from mechdrill.courses.api import shapes
from mechdrill.courses.api.base import CourseView, changed
from mechdrill.courses.authoring import quizzes
from mechdrill.courses.models import Quiz
from mechdrill.courses.sitting.booklets import standing


class QuizView(CourseView):
    def described(self, quiz: Quiz) -> Any:
        start_code = quiz.start_code if self.me.is_staff else None
        return changed(quiz, {"standing": standing(quiz, self.me), "shown_start_code": start_code})

    def items(self) -> Response:
        return self.page(shapes.ItemSerializer, quizzes.items_of(self.thing, get_language()))


class Quizzes(QuizView):
    roles = {"GET": EVERYONE, "POST": INSTRUCTORS}

    @extend_schema(responses=shapes.QuizSerializer(many=True))
    def get(self, request: Request, **ids: Any) -> Response:
        return self.page(shapes.QuizSerializer, quizzes.quizzes_for(self.me), self.described)

    @extend_schema(request=shapes.QuizSettingsSerializer, responses={201: shapes.QuizSerializer})
    def post(self, request: Request, **ids: Any) -> Response:
        quiz = Quiz(course=self.thing, **self.sent(shapes.QuizSettingsSerializer))
        quizzes.save_quiz(quiz, self.me.user)
        return self.one(shapes.QuizSerializer, self.described(quiz), 201)


class OneQuiz(QuizView):
    roles = {"GET": EVERYONE, "PATCH": INSTRUCTORS, "DELETE": INSTRUCTORS}

    @extend_schema(responses=shapes.QuizSerializer)
    def get(self, request: Request, **ids: Any) -> Response:
        return self.one(shapes.QuizSerializer, self.described(self.thing))

    @extend_schema(request=shapes.QuizSettingsSerializer, responses=shapes.QuizSerializer)
    def patch(self, request: Request, **ids: Any) -> Response:
        """Change settings, or publish with `is_published`. A new marking policy starts a regrade; see `jobs/`."""
        quizzes.save_quiz(changed(self.thing, self.sent(shapes.QuizSettingsSerializer, self.thing)), self.me.user)
        return self.get(request)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, **ids: Any) -> Response:
        """Only until a student has started."""
        quizzes.delete_quiz(self.thing)
        return Response(status=204)


class Items(QuizView):
    roles = {"GET": STAFF, "POST": INSTRUCTORS}

    @extend_schema(responses=shapes.ItemSerializer(many=True))
    def get(self, request: Request, **ids: Any) -> Response:
        return self.items()

    @extend_schema(request=shapes.AddItemsSerializer, responses=shapes.ItemSerializer(many=True))
    def post(self, request: Request, **ids: Any) -> Response:
        """Add questions by slug, each by itself or as a pool."""
        sent = self.sent(shapes.AddItemsSerializer)
        quizzes.add_questions(self.thing, sent.pop("questions"), self.me.user, **sent)
        return self.items()


class OneItem(QuizView):
    roles = {"PUT": INSTRUCTORS, "DELETE": INSTRUCTORS}

    @extend_schema(request=shapes.ItemMarksSerializer, responses=shapes.ItemSerializer(many=True))
    def put(self, request: Request, item: int, **ids: Any) -> Response:
        quizzes.set_item_marks(
            get_object_or_404(self.thing.items, pk=item), self.sent(shapes.ItemMarksSerializer)["marks"], self.me.user
        )
        return self.items()

    @extend_schema(responses={204: None})
    def delete(self, request: Request, item: int, **ids: Any) -> Response:
        quizzes.remove_item(get_object_or_404(self.thing.items, pk=item), self.me.user)
        return Response(status=204)


class Extensions(CourseView):
    roles = {"GET": STAFF, "POST": INSTRUCTORS}

    @extend_schema(responses=shapes.ExtensionSerializer(many=True))
    def get(self, request: Request, **ids: Any) -> Response:
        return self.page(shapes.ExtensionSerializer, self.thing.extensions.all())

    @extend_schema(request=shapes.ExtensionSerializer, responses=shapes.ExtensionSerializer(many=True))
    def post(self, request: Request, **ids: Any) -> Response:
        """Replace a student's extension. One with no terms removes it."""
        quizzes.extend(self.thing, actor=self.me.user, **self.sent(shapes.ExtensionSerializer))
        return self.get(request)
