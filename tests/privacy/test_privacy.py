import json

import pytest
from django.apps import apps
from django.contrib.sessions.models import Session

from mechdrill.accounts.entry import entry_link
from mechdrill.accounts.models import User
from mechdrill.courses.models import Member
from mechdrill.privacy.visitors import forget_abandoned
from tests.courses.classroom import Person, Sitter
from tests.study.learner import Learner

PASSWORD, DAY = "shaft-and-key-42", 24 * 60


def busy(learner):
    attempt = learner.slip_on_rpm()
    path = f"attempts/{attempt}/"
    learner.call("post", path + "working/steps/")
    learner.call("post", path + "working/hints/", {"step": "lead"})
    learner.call("post", path + "working/", {"values": {"lead": "7.77 mm"}})
    learner.call("post", path + "reports/", {"message": "圖看不懂"})
    learner.call("patch", f"study/mistakes/{attempt}/", {"note": "要換算"})
    learner.call("patch", "study/plan/", {"minutes_a_day": 123})
    mock = f"sittings/{learner.call('post', 'mock-exams/', {'exam': '112 高考三級'})['id']}/"
    learner.call(
        "put", mock + "answers/", {"changes": [{"question": 3, "part": "T", "text": "8.88 N-m", "replaces": [""]}]}
    )
    learner.call("post", mock + "finish/")
    return learner


def rows_of_people():
    shared = ("auth", "contenttypes", "questions", "sessions")
    counts = {model._meta.label: model._base_manager.count() for model in apps.get_models()}
    return {label: count for label, count in counts.items() if count and not label.startswith(shared)}


def enrolled(room):
    learner = Learner(password=PASSWORD, email="demo@example.org")
    learner.call("post", "courses/join/", {"code": room.course.code, "student_id": "B001", "name": "示範"})
    return learner


def test_the_download_holds_all_their_work_and_no_mark_that_is_held_back(room):
    learner, quiz = busy(enrolled(room)), room.quiz(verdicts="withheld", solutions="withheld")
    Sitter(learner, quiz).hand_in(T="9.99 N-m")
    room.sit(quiz).hand_in(T="5.55 N-m")
    response = learner.client.get("/api/v1/me/data/")
    assert response["Content-Disposition"].startswith("attachment")
    for text in (
        "demo@example.org",
        "7.77 mm",
        "principle",
        "圖看不懂",
        "要換算",
        "123",
        "8.88 N-m",
        "9.99 N-m",
        "B001",
    ):
        assert text in response.text
    for text in ("5.55 N-m", "password", "seed"):
        assert text not in response.text
    data = response.json()
    assert data["practice"][0]["submissions"][0]["marks"]["P"]["diagnosis"]["code"] == "speed_conversion"
    assert data["mock_exams"][0]["questions"][2]["submissions"][0]["marks"]["T"]["status"] == "incorrect"
    assert "incorrect" not in json.dumps(data["courses"])
    room.teacher.call("patch", quiz, {"verdicts": "at_once"})
    assert "incorrect" in json.dumps(learner.call("get", "me/data/")["courses"])


def test_a_new_kind_of_row_that_belongs_to_a_person_fails_here_until_the_download_has_it():
    owned = {"practice.Attempt", "courses.Member", "courses.Course", "study.StudyGoal", "jobs.Job"}
    not_theirs_to_take = {"admin.LogEntry", "authtoken.Token", "authtoken.TokenProxy"}
    assert {each.related_model._meta.label for each in User._meta.related_objects} - not_theirs_to_take == owned


def test_deleting_takes_the_password_and_leaves_no_row(bank):
    learner = busy(Learner(password=PASSWORD))
    assert "password" in learner.refusal("post", "me/deletion/", {"password": "wrong"}, 400)["message"]
    assert "is_sure" in learner.client.post("/account/", {"password": PASSWORD}).context["form"].errors
    learner.call("post", "me/deletion/", {"password": PASSWORD}, 204)
    assert rows_of_people() == {}
    learner.call("get", "me/", status=401)


def test_a_visitor_deletes_with_no_password(client, bank):
    client.post("/study/next/")
    assert "已刪除" in client.post("/account/", {"is_sure": "on"}, follow=True).text
    assert rows_of_people() == {}


def test_a_course_keeps_its_record_and_can_give_it_back(room):
    learner, quiz = busy(enrolled(room)), room.quiz()
    sitter = Sitter(learner, quiz)
    sitter.hand_in(T=sitter.key("T"))
    before = room.teacher.call("get", room.path + "gradebook/")
    learner.call("post", "me/deletion/", {"password": PASSWORD}, 204)
    assert room.teacher.call("get", room.path + "gradebook/") == before
    member = Member.objects.get(student_id="B001")
    assert (member.email, member.user.email, member.user.has_usable_password()) == ("", "", False)
    assert [attempt.is_quiz and not attempt.is_mock for attempt in member.user.attempts.all()] == [True]
    assert not rows_of_people().keys() & {"study.Note", "study.MockExam", "practice.Report", "practice.HintUse"}

    returned = Person("demo-learner")
    joining = {"code": room.course.code, "student_id": "B001", "name": "示範"}
    assert "personal link" in returned.refusal("post", "courses/join/", joining)["message"]
    assert room.teacher.call("post", f"members/{member.pk}/link/")["links"][0]["username"] == member.user.username
    returned.client.post(entry_link(member.user, ""), {"claim": ""})
    assert returned.call("get", sitter.path)["earned"] == 15


def test_the_last_instructor_or_administrator_must_hand_over_first(room):
    quiz = room.quiz()
    sitter = room.sit(quiz)
    sitter.hand_in(T="1 N-m")
    Sitter(room.teacher, quiz)
    room.teacher.call(
        "post", sitter.path + "overrides/", {"question": 1, "part": "T", "earned": 3, "comment": "式子對"}
    )
    assert "機械設計" in room.teacher.refusal("post", "me/deletion/")["message"]
    successor = Person("demo-successor", is_superuser=True)
    room.teacher.call("post", room.path + "members/", {"username": "demo-successor", "role": "instructor"})
    room.teacher.call("post", "me/deletion/", status=204)
    assert successor.call("get", sitter.path + "script/")["earned"] == 3
    assert "only administrator" in successor.refusal("post", "me/deletion/")["message"]


@pytest.mark.parametrize(
    ("days", "left"),
    [
        (29, {"idle", "gone", "back", "named"}),
        (31, {"gone", "back", "named"}),
        (181, {"back", "named"}),
        (400, {"named"}),
    ],
)
def test_only_visitors_who_have_gone_are_forgotten(bank, wait, days, left):
    Learner("named")
    _idle, gone, back = (Learner(name, is_visitor=True) for name in ("idle", "gone", "back"))
    busy(gone)
    attempt = back.start()
    wait(20 * DAY)
    back.submit(attempt, T="1 N-m")
    wait((days - 20) * DAY)
    forget_abandoned()
    assert set(User.objects.values_list("username", flat=True)) == left
    assert ("study.MockExam" in rows_of_people()) == ("gone" in left)
    assert Session.objects.exists() == (days < 365)


def test_a_visitors_cookie_lasts_while_they_practise(client, bank, wait):
    for _ in range(3):
        client.post("/questions/power-screw/start/", {"new": ""})
        wait(170 * DAY)
    assert client.get("/api/v1/attempts/").json()["count"] == 3
