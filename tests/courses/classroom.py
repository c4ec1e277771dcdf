from datetime import timedelta

from django.utils import timezone
from rest_framework.test import APIClient

from mechdrill.accounts.models import User
from mechdrill.courses.models import Course, Member, Sitting
from questions.models import StoredQuestion
from questions.versions import add_version


class Person:
    def __init__(self, username, **fields):
        self.user = User.objects.create_user(username, **fields)
        self.client = APIClient(headers={"accept-language": "en"})
        self.client.force_login(self.user)

    def call(self, method, path, body=None, status=None):
        response = getattr(self.client, method)(f"/api/v1/{path}", body, format="json")
        assert response.status_code == status if status else response.status_code < 300, response.content
        return response.json() if response.content else None

    def refusal(self, method, path, body=None, status=409):
        return self.call(method, path, body, status)["error"]


class Sitter:
    def __init__(self, person, quiz):
        self.person = person
        self.booklet = person.call("post", quiz + "start/")
        self.id = self.booklet["id"]
        self.path = f"sittings/{self.id}/"

    def key(self, part, times=1, number=1):
        key = Sitting.objects.get(pk=self.id).slots.get(number=number).attempt.variant.answer_json(part)
        return f"{key['value'] * times:.5g} {key['unit']}"

    def changes(self, number=1, **answers):
        saved = Sitting.objects.get(pk=self.id).answers.get(str(number), {})
        return {
            "changes": [
                {"question": number, "part": part, "text": text, "replaces": [saved.get(part, "")]}
                for part, text in answers.items()
            ]
        }

    def save(self, number=1, **answers):
        return self.person.call("put", self.path + "answers/", self.changes(number, **answers))

    def hand_in(self, try_number=1, **answers):
        self.save(**answers)
        self.person.call("post", self.path + "hand-ins/", {"try_number": try_number})
        return self.view()

    def view(self):
        return self.person.call("get", self.path)


def in_minutes(minutes):
    return (timezone.now() + timedelta(minutes=minutes)).isoformat()


class Classroom:
    def __init__(self):
        self.teacher = Person("demo-teacher", is_instructor=True)
        made = self.teacher.call("post", "courses/", {"title": "機械設計"})
        self.course, self.path = Course.objects.get(pk=made["id"]), f"courses/{made['id']}/"

    def student(self, name=None):
        number = Member.objects.count()
        person = Person(f"demo-{number}")
        person.call(
            "post",
            "courses/join/",
            {"code": self.course.code.lower(), "student_id": f"{number:04}", "name": name or f"示範{number}"},
        )
        person.member = Member.objects.get(user=person.user)
        return person

    def own_question(self, source, slug="rod"):
        """Without the check in a separate process, which the authoring tests cover."""
        stored = StoredQuestion.objects.filter(slug=slug, is_private=True).first() or StoredQuestion.objects.create(
            slug=slug, is_private=True, is_listed=False
        )
        add_version(stored, source)
        return self.course.questions.get_or_create(stored=stored)[0]

    def quiz(self, *slugs, picks=None, **settings):
        path = f"quizzes/{self.teacher.call('post', self.path + 'quizzes/', {'title': '小考', **settings})['id']}/"
        self.teacher.call(
            "post", path + "items/", {"questions": slugs or ["power-screw"], **({"picks": picks} if picks else {})}
        )
        self.teacher.call("patch", path, {"is_published": True})
        return path

    def sit(self, quiz, name=None):
        return Sitter(self.student(name), quiz)

    def scores(self):
        return [row["total"] for row in self.teacher.call("get", self.path + "gradebook/")["students"]]
