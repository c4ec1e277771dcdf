"""Every route and method, tried by every kind of person. A new route fails here until it is listed."""

import re

import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver
from rest_framework.test import APIClient

from mechdrill.accounts.entry import entry_link
from mechdrill.jobs.running import drain
from mechdrill.practice.models import Report
from tests.courses.classroom import Classroom, Person
from tests.support import ROD

INSTRUCTOR = {"instructor"}
STAFF = {*INSTRUCTOR, "assistant"}
OWNER = {"owner"}  # the student whose attempt or sitting it is
MEMBERS = {*STAFF, *OWNER, "classmate"}
ADMINISTRATOR = {"administrator"}
TEACHERS = {*INSTRUCTOR, *ADMINISTRATOR, "outsider"}  # The outsider teaches another course.
NAMED = MEMBERS | TEACHERS
SIGNED_IN = {*NAMED, "visitor"}
ANYONE = {*SIGNED_IN, "anonymous"}
NOBODY = set()
TEXT_FIELDS = """
    q topic exam slip copy code next page username password email title name student_id question part part-T text
    message note comment reason source leaving hint language start_code subject pictures
"""

PAGES = {
    "": {"GET": ANYONE},
    "formulas/": {"GET": ANYONE},
    **{page: {"GET": ANYONE} for page in ("question-format/", "help/", "help/{name}/", "help/figures/{figure}.svg")},
    **{probe: {"GET": ANYONE, "POST": ANYONE} for probe in ("healthz", "readyz")},
    "jobs/{job}/": {"GET": INSTRUCTOR},  # who started it
    "jobs/{job}/file/": {"GET": INSTRUCTOR},
    "jobs/{job}/cancel/": {"POST": INSTRUCTOR},
    "quizzes/{quiz}/papers/": {"GET": STAFF, "POST": STAFF},
    "quizzes/{quiz}/terms/": {"POST": INSTRUCTOR},
    "language/": {"GET": ANYONE, "POST": ANYONE},
    "questions/{slug}/start/": {"POST": ANYONE},
    "attempts/": {"GET": ANYONE},
    "attempts/{pk}/": {"GET": OWNER},
    **{
        f"attempts/{{pk}}/{action}/": {"POST": OWNER}
        for action in ("answer", "working", "report", "lines", "self-marks")
    },
    **{page: {"GET": ANYONE, "POST": ANYONE} for page in ("study/", "mock-exams/")},
    **{f"study/{page}/": {"GET": ANYONE} for page in ("mistakes", "mastery")},
    "study/next/": {"POST": ANYONE},
    "study/mistakes/{pk}/": {"POST": OWNER},
    "mock-exams/{pk}/": {"GET": OWNER},
    "account/": {"GET": SIGNED_IN, "POST": SIGNED_IN},
    "reports/": {"GET": SIGNED_IN},
    "reports/{pk}/": dict.fromkeys(("GET", "POST"), STAFF | ADMINISTRATOR),
    **{
        f"accounts/{page}/": {"GET": ANYONE, "POST": ANYONE}
        for page in ("sign-up", "sign-in", "forgotten", "enter/{pk}/{token}")
    },
    "accounts/sign-out/": {"POST": ANYONE},
    "accounts/password/": {"GET": SIGNED_IN, "POST": SIGNED_IN},
    "accounts/people/": {"GET": ADMINISTRATOR, "POST": ADMINISTRATOR},
    "accounts/setup/{token}/": {"GET": NOBODY, "POST": NOBODY},
    "admin/": {"GET": ADMINISTRATOR, "POST": ADMINISTRATOR},
    "courses/": {"GET": SIGNED_IN, "POST": SIGNED_IN},
    "courses/new/": {"GET": TEACHERS, "POST": TEACHERS},
    "courses/{course}/": {"GET": MEMBERS},
    **{f"courses/{{course}}/{page}": {"GET": STAFF} for page in ("members/", "gradebook/", "gradebook.{kind}")},
    **{
        f"courses/{{course}}/{page}/": {"GET": INSTRUCTOR, "POST": INSTRUCTOR}
        for page in ("settings", "staff", "questions/new", "quizzes/new")
    },
    **{
        f"courses/{{course}}/{action}/": {"POST": INSTRUCTOR}
        for action in ("links", "roster/preview", "roster/import", "questions/preview")
    },
    "courses/{course}/questions/": {"GET": INSTRUCTOR},
    "members/{member}/": {"POST": INSTRUCTOR},
    "members/{member}/link/": {"POST": INSTRUCTOR},
    "course-questions/{question}/": {"GET": INSTRUCTOR, "POST": INSTRUCTOR},
    "course-questions/{question}/file/": {"GET": INSTRUCTOR},
    "quizzes/{quiz}/": {"GET": MEMBERS},
    "quizzes/{quiz}/start/": {"POST": MEMBERS},
    **{
        f"quizzes/{{quiz}}/{page}/": {"GET": INSTRUCTOR, "POST": INSTRUCTOR}
        for page in ("settings", "items", "extensions", "regrade/{slug}")
    },
    **{f"quizzes/{{quiz}}/{action}/": {"POST": INSTRUCTOR} for action in ("publish", "delete", "items/{item}")},
    **{f"quizzes/{{quiz}}/{page}": {"GET": STAFF} for page in ("results/", "answers.{kind}")},
    "sittings/{sitting}/": {"GET": OWNER},
    **{f"sittings/{{sitting}}/{action}/": {"POST": OWNER} for action in ("report", "save")},
    "sittings/{sitting}/questions/{number}/solution/": {"GET": OWNER},
    "sittings/{sitting}/script/": {"GET": STAFF},
    "sittings/{sitting}/override/": {"POST": STAFF},
}
API = {
    **{path: {"GET": ANYONE} for path in ("", "schema/", "topics/", "questions/", "questions/{slug}/")},
    **{f"{action}/": {"POST": ANYONE} for action in ("visitors", "accounts", "tokens", "forgotten", "grade", "mark")},
    "instructors/": {"POST": ADMINISTRATOR},
    "reset-links/": {"POST": ADMINISTRATOR},
    "me/": {"GET": SIGNED_IN},
    "me/token/": {"DELETE": SIGNED_IN},
    "me/data/": {"GET": SIGNED_IN},
    "me/deletion/": {"POST": SIGNED_IN},
    **{path: {"GET": SIGNED_IN, "POST": SIGNED_IN} for path in ("study/next/", "mock-exams/")},
    **{path: {"GET": SIGNED_IN} for path in ("study/mistakes/", "study/mastery/", "mock-exams/past-papers/")},
    "study/plan/": {"GET": SIGNED_IN, "PATCH": SIGNED_IN},
    "study/mistakes.pdf": {"GET": OWNER},  # The others have nothing to print.
    "study/mistakes/{pk}/": {"GET": OWNER, "PATCH": OWNER},
    "study/mistakes/{pk}/retry/": {"POST": OWNER},
    "mock-exams/{pk}/": {"GET": OWNER},
    "attempts/": {"GET": SIGNED_IN, "POST": SIGNED_IN},
    "attempts/{pk}/": {"GET": OWNER},
    **{f"attempts/{{pk}}/{path}/": {"GET": OWNER, "POST": OWNER} for path in ("submissions", "solution", "working")},
    "attempts/{pk}/lines/": {"GET": OWNER, "PUT": OWNER},
    **{
        f"attempts/{{pk}}/{action}/": {"POST": OWNER}
        for action in ("preview", "reports", "working/steps", "working/hints", "self-marks")
    },
    "reports/": {"GET": SIGNED_IN},
    "reports/{pk}/": dict.fromkeys(("GET", "PATCH"), STAFF | ADMINISTRATOR),
    "courses/": {"GET": SIGNED_IN, "POST": TEACHERS},
    "courses/join/": {"POST": SIGNED_IN},
    "courses/{course}/": {"GET": MEMBERS, "PATCH": INSTRUCTOR},
    "courses/{course}/members/": {"GET": STAFF, "POST": INSTRUCTOR},
    **{
        path: {"POST": INSTRUCTOR}
        for path in ("courses/{course}/links/", "courses/{course}/roster/", "members/{member}/link/")
    },
    "members/{member}/": {"PATCH": INSTRUCTOR},
    **{
        f"courses/{{course}}/{path}/": {"GET": INSTRUCTOR, "POST": INSTRUCTOR}
        for path in ("questions", "questions/draft")
    },
    "course-questions/{question}/": {"GET": INSTRUCTOR, "PUT": INSTRUCTOR},
    **{f"courses/{{course}}/{path}": {"GET": STAFF} for path in ("gradebook/", "gradebook.{kind}")},
    "courses/{course}/quizzes/": {"GET": MEMBERS, "POST": INSTRUCTOR},
    "quizzes/{quiz}/": {"GET": MEMBERS, "PATCH": INSTRUCTOR, "DELETE": INSTRUCTOR},
    **{f"quizzes/{{quiz}}/{path}/": {"GET": STAFF, "POST": INSTRUCTOR} for path in ("items", "extensions", "regrades")},
    "quizzes/{quiz}/items/{item}/": {"PUT": INSTRUCTOR, "DELETE": INSTRUCTOR},
    **{f"quizzes/{{quiz}}/{path}": {"GET": STAFF} for path in ("insight/", "answers.{kind}")},
    "quizzes/{quiz}/terms/": {"GET": STAFF, "POST": INSTRUCTOR},
    "quizzes/{quiz}/start/": {"POST": MEMBERS},
    "sittings/{sitting}/": {"GET": OWNER},
    "sittings/{sitting}/answers/": {"GET": OWNER, "PUT": OWNER},
    **{
        f"sittings/{{sitting}}/{action}/": {"POST": OWNER}
        for action in ("hand-ins", "finish", "questions/{number}/preview", "questions/{number}/reports")
    },
    "sittings/{sitting}/script/": {"GET": STAFF},
    "sittings/{sitting}/overrides/": {"POST": STAFF},
    **{f"quizzes/{{quiz}}/{job}/": {"POST": STAFF} for job in ("papers", "answer-sheets", "moodle", "exports")},
    "jobs/": {"GET": SIGNED_IN},
    "jobs/{pk}/": {"GET": INSTRUCTOR},
    "jobs/{pk}/file/": {"GET": INSTRUCTOR},
    "jobs/{pk}/cancel/": {"POST": INSTRUCTOR},
}
ROUTES = PAGES | {f"api/v1/{path}": methods for path, methods in API.items()}


def routes_in(resolver, prefix=""):
    for entry in resolver.url_patterns:
        path = prefix + re.sub(
            r"\(\?P<(\w+)>[^)]*\)|<\w+:(\w+)>", lambda m: f"{{{m[1] or m[2]}}}", str(entry.pattern).strip("^$")
        )
        # Django's own admin guards all of its pages alike.
        yield from routes_in(entry, path) if isinstance(entry, URLResolver) and path != "admin/" else [path]


def test_no_route_is_left_out():
    assert set(routes_in(get_resolver())) == set(ROUTES)


@pytest.fixture
def world(bank, monkeypatch):
    monkeypatch.setattr(
        "mechdrill.courses.authoring.own_questions.inspect_apart", lambda *_: {"faults": [{"line": 1}], "variants": []}
    )
    room = Classroom()
    quiz = room.quiz()
    sitter = room.sit(quiz)
    owner = sitter.person
    people = {
        "instructor": room.teacher,
        "assistant": Person("demo-assistant"),
        "owner": owner,
        "classmate": room.student(),
        "outsider": Person("demo-outsider", is_instructor=True),
        "visitor": Person("demo-visitor", is_visitor=True),
        "administrator": Person("demo-administrator", is_staff=True, is_superuser=True),
    }
    room.teacher.call("post", room.path + "members/", {"username": "demo-assistant", "role": "assistant"})
    people["outsider"].call("post", "courses/", {"title": "別的課"})
    attempt = owner.call("post", "attempts/", {"question": "power-screw"})["id"]
    owner.call("post", f"attempts/{attempt}/solution/")
    owner.call("post", sitter.path + "questions/1/reports/", {"message": "?"})
    *_, user, token, _ = entry_link(Person("demo-linked").user, "").split("/")
    job = room.teacher.call("post", quiz + "exports/")["id"]
    drain()
    ids = {
        "course": room.course.pk, "quiz": quiz.split("/")[1], "sitting": sitter.id, "member": owner.member.pk,
        "question": room.own_question(ROD).pk, "item": room.teacher.call("get", quiz + "items/")["results"][0]["id"],
        "slug": "power-screw", "kind": "csv", "number": 1, "token": token, "job": job,
        "name": "studying", "figure": "example-beam",
    }  # fmt: skip
    primary_keys = {"attempts": attempt, "reports": Report.objects.get().pk, "accounts": user, "jobs": job}
    primary_keys |= {"study": attempt, "mock-exams": owner.call("post", "mock-exams/", {"exam": "112 高考三級"})["id"]}

    def address(route):
        return "/" + route.format(**ids, pk=primary_keys.get(route.removeprefix("api/v1/").partition("/")[0]))

    return {**{role: person.client for role, person in people.items()}, "anonymous": APIClient()}, address


@pytest.mark.parametrize("role", sorted(ANYONE))
def test_each_route_admits_exactly_those_listed(world, role):
    clients, address = world
    client, wrong = APIClient(), []
    for route, methods in ROUTES.items():
        for method in ("GET", "POST", "PUT", "PATCH", "DELETE") if route.startswith("api/") else ("GET", "POST"):
            client.cookies.clear()
            client.cookies.load({name: cookie.value for name, cookie in clients[role].cookies.items()})
            with transaction.atomic():
                response = client.generic(method, address(route), "{}", "application/json")
                transaction.set_rollback(True)
            is_turned_away = response.status_code in (401, 403, 404, 405) or bool(
                re.search(r"(sign-in|login)/\?next", response.get("Location", ""))
            )
            if is_turned_away == (role in methods.get(method, NOBODY)):
                wrong.append((method, route, response.status_code))
    assert wrong == []


def test_pages_carry_a_policy_that_forbids_inline_and_outside_script(client, bank):
    for path in ("/", "/nowhere/", "/api/v1/"):
        assert client.get(path)["Content-Security-Policy"].startswith("default-src 'self';")


@pytest.mark.parametrize("role", ["instructor", "owner", "anonymous"])
def test_a_null_character_is_never_a_fault_of_the_server(world, role):
    """In each cookie, and in every field that any route reads."""
    clients, address = world
    client, fields = clients[role], dict.fromkeys(TEXT_FIELDS.split(), "demo\0demo")
    if role == "anonymous":
        client.cookies.load(dict.fromkeys(("mechdrill_session", "mechdrill_browser", "messages"), "a" * 16 + "\0"))
    cookies = {name: cookie.value for name, cookie in client.cookies.items()}
    for route, methods in ROUTES.items():
        for method in (method for method, roles in methods.items() if role in roles):
            client.cookies.load(cookies)
            encoding = {"format": "json"} if route.startswith("api/") and method != "GET" else {}
            with transaction.atomic():
                response = getattr(client, method.lower())(address(route), fields, **encoding)
                transaction.set_rollback(True)
            assert response.status_code < 500, (method, route)
