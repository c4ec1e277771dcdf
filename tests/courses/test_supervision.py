import pytest
from rest_framework.test import APIClient

from mechdrill.courses.models import Sitting
from mechdrill.jobs.running import drain
from tests.courses.classroom import Person, in_minutes
from tests.support import ROD

ASKED, OTHER = "spring-shear", "cantilever-von-mises"  # Neither has numbers.


def practice_statuses(client, slug):
    marked = client.post("/api/v1/mark/", {"question": slug, "seed": 1, "answers": {}}, format="json")
    return marked.status_code, marked.json().get("error"), client.post(f"/questions/{slug}/start/").status_code


def access(client):
    """Whether the questions without numbers are open. The one in the quiz must look like any other."""
    asked, other = (practice_statuses(client, slug) for slug in (ASKED, OTHER))
    assert asked == other
    assert practice_statuses(client, "static-failure") == (200, None, 302)
    return {(200, 302): "open", (409, 409): "closed"}[asked[0], asked[2]]


def hand_in(person, quiz, **body):
    sitting = f"sittings/{person.call('post', quiz + 'start/', body)['id']}/"
    person.call("post", sitting + "hand-ins/", {"try_number": 1})
    person.call("get", sitting)


def test_a_quiz_tells_nobody_which_fixed_question_it_asks_and_keeps_it_from_those_yet_to_sit(room, wait):
    first, classmate, late = room.student(), room.student(), room.student()
    earlier = [classmate.call("post", "attempts/", {"question": slug})["id"] for slug in (ASKED, OTHER)]
    quiz = room.quiz(ASKED, opens_at=in_minutes(5), closes_at=in_minutes(60))
    room.teacher.call("post", quiz + "extensions/", {"member": late.member.pk, "closes_at": in_minutes(120)})
    assert access(classmate.client) == "open"
    wait(6)
    first.call("post", quiz + "start/")
    assert access(first.client) == access(classmate.client) == "closed"
    hand_in(first, quiz)
    assert access(classmate.client) == "closed"
    # Signed out, `mark` tells nothing and the solution stays shut, but the other questions can be practised.
    asked, other = (practice_statuses(APIClient(), slug) for slug in (ASKED, OTHER))
    assert (asked[:2], asked[2], other[2]) == (other[:2], 409, 302)
    for attempt in earlier:
        assert "小考" in classmate.refusal("post", f"attempts/{attempt}/solution/")["message"]
    assert practice_statuses(first.client, OTHER)[2] == 302
    wait(60)
    assert (practice_statuses(classmate.client, OTHER)[2], access(late.client)) == (302, "closed")
    wait(60)
    assert access(late.client) == access(APIClient()) == "open"


def test_a_quiz_of_numbers_and_own_questions_closes_nothing(room):
    room.own_question(ROD)
    assert access(room.sit(room.quiz("power-screw", "rod")).person.client) == "open"


def test_a_supervised_exam_closes_them_to_everyone_from_its_first_start_to_its_end(room, wait):
    student = room.student()
    quiz = room.quiz(ASKED, start_code="k7", closes_at=in_minutes(60))
    assert access(APIClient()) == "open"
    hand_in(student, quiz, start_code="k7")
    assert access(APIClient()) == access(student.client) == "closed"
    wait(61)
    assert access(APIClient()) == "open"


@pytest.mark.parametrize("is_allotted", [False, True])
def test_a_start_code_is_needed_once_and_never_shown_to_a_student(room, is_allotted):
    student = room.student()
    quiz = room.quiz(start_code="Gear42")
    if is_allotted:
        drain()
    assert room.teacher.call("get", quiz)["start_code"] == "Gear42"
    assert student.call("get", quiz)["standing"]["needs_start_code"]
    for body in ({}, {"start_code": "gear41"}):
        assert student.refusal("post", quiz + "start/", body, 400)["code"] == "start_code"
    assert "開考碼不正確" in student.client.post(f"/{quiz}start/", {"start_code": "x"}, follow=True).text
    assert not Sitting.objects.exists()

    sitting = student.client.post(f"/{quiz}start/", {"start_code": " ＧＥＡＲ 42"}).url
    assert student.call("post", quiz + "start/")["id"] in sitting
    for path in (sitting, f"/{quiz}", f"/{room.path}", f"/api/v1/{quiz}", f"/api/v1/{room.path}quizzes/"):
        assert "Gear42" not in student.client.get(path).text
    assert "Gear42" not in student.client.get("/api/v1/me/data/").text
    assert room.teacher.call("post", quiz + "start/")["preview"]


def test_a_start_code_cannot_be_guessed_at_length(room):
    guesser, other = room.student(), room.student()
    quiz = room.quiz(start_code="0011")
    for guess in range(1, 12):
        guesser.refusal("post", quiz + "start/", {"start_code": f"{guess:04}"}, 400 if guess <= 10 else 429)
    assert other.call("post", quiz + "start/", {"start_code": "0011"})["open"]


def test_nobody_joins_while_a_supervised_exam_runs(room, wait):
    member = room.student()
    room.quiz()
    quiz = room.quiz(start_code="k7", opens_at=in_minutes(10), closes_at=in_minutes(20))
    room.teacher.call("post", quiz + "extensions/", {"member": member.member.pk, "closes_at": in_minutes(40)})
    room.student()
    joining, newcomer = {"code": room.course.code, "student_id": "9", "name": "示範"}, Person("demo-newcomer")
    for minutes in (11, 20):
        wait(minutes)
        assert newcomer.refusal("post", "courses/join/", joining)["code"] == "exam_running"
    assert member.call("post", "courses/join/", joining)["role"] == "student"
    wait(10)
    assert newcomer.call("post", "courses/join/", joining)["role"] == "student"


def test_an_instructor_is_told_that_the_banks_keys_are_public(room):
    quiz = room.quiz()
    for path in (quiz, quiz + "items/"):
        assert "題庫是公開的" in room.teacher.client.get("/" + path).text


def test_a_solution_is_loaded_only_when_asked_for_and_released(room):
    sitter = room.sit(room.quiz(tries=2, solutions="at_once"))
    client, address = sitter.person.client, f"/{sitter.path}questions/1/solution/"
    sitter.hand_in(T="1 N-m")
    assert client.get(address).status_code == 409
    sitter.hand_in(2, T="2 N-m")
    page, key = client.get("/" + sitter.path).text, f"<mn>{sitter.key('T').split()[0]}"
    assert (address in page, key in page, key in client.get(address).text) == (True, False, True)
