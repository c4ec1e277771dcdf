"""The plain SQL of an exam gives what the ORM gives, on both databases."""

import pytest
from django.db import connection

from mechdrill.courses import exam_queries
from mechdrill.courses.models import Allotment, Extension, Sitting
from tests.courses.classroom import in_minutes


def fields_of(instance):
    return {field.attname: getattr(instance, field.attname) for field in instance._meta.concrete_fields}


def assert_as_stored(*instances):
    for instance in instances:
        read, stored = fields_of(instance), fields_of(type(instance).objects.get(pk=instance.pk))
        assert (read, list(map(type, read.values()))) == (stored, list(map(type, stored.values())))


def test_every_field_is_read_as_the_orm_reads_it(room):
    quiz = room.quiz("power-screw", "spring-shear", closes_at=in_minutes(60), tries=2)
    sitter = room.sit(quiz)
    member = sitter.person.member
    room.teacher.call("post", quiz + "extensions/", {"member": member.pk, "closes_at": in_minutes(90)})
    sitter.hand_in(T="1 N-m")
    sitting = exam_queries.own_sitting(Sitting.objects.get().pk, member.user_id)
    assert_as_stored(sitting, sitting.quiz, sitting.member, sitting.member.course)
    assert_as_stored(*exam_queries.quiz_and_member(sitting.quiz_id, member.user_id))
    assert_as_stored(exam_queries.quiz_under_shared_lock(sitting.quiz_id), *exam_queries.history_of(sitting).hand_ins)
    assert exam_queries.extension_of(sitting.quiz, member) == Extension.objects.get()
    assert exam_queries.allotments_of(sitting.quiz, member) == list(Allotment.objects.order_by("number"))
    slots = exam_queries.slots_of(sitting)
    assert [slot.number for slot in slots] == [1, 2]
    assert_as_stored(*(each for slot in slots for each in (slot, slot.item, slot.attempt, slot.attempt.version)))


@pytest.mark.parametrize("number", [0, 3, 70_000, 2**40, 10**30])
def test_a_number_out_of_range_is_not_found(room, number):
    sitter = room.sit(room.quiz())
    sitter.person.call("post", f"{sitter.path}questions/{number}/preview/", {"name": "T", "text": "1"}, 404)
    sitter.person.call("get", f"quizzes/{number * 1000}/", status=404)
    change = {"question": number, "part": "T", "text": "1", "replaces": [""]}
    sitter.person.call("put", sitter.path + "answers/", {"changes": [change]}, 400)


@pytest.mark.django_db(transaction=True)
def test_a_connection_that_broke_while_idle_is_replaced(room, monkeypatch):
    monkeypatch.setattr("mechdrill.server.connections._IDLE_SECONDS", -1)
    old = connection.connection
    monkeypatch.setattr(connection, "is_usable", lambda: False)
    assert room.teacher.call("get", "me/")["username"] == "demo-teacher"
    assert connection.connection is not old


def test_a_part_is_read_once_however_often_one_save_changes_it(room, monkeypatch):
    sitter, read = room.sit(room.quiz()), []
    monkeypatch.setattr(
        "mechdrill.courses.sitting.sittings._why_unreadable", lambda attempt, part, text: read.append(text)
    )
    changes = [{"question": 1, "part": "T", "text": str(n + 1), "replaces": [str(n or "")]} for n in range(50)]
    assert sitter.person.call("put", sitter.path + "answers/", {"changes": changes})["answers"] == {"1": {"T": "50"}}
    assert read == ["50"]


def test_a_shared_serializer_answers_in_each_callers_language(room):
    def refusal(language):
        sent = {"code": "x" * 99, "student_id": "1", "name": "示範"}
        reply = room.teacher.client.post("/api/v1/courses/join/", sent, "json", HTTP_ACCEPT_LANGUAGE=language)
        return reply.json()["error"]["message"]

    assert (refusal("en").isascii(), refusal("zh-TW").isascii()) == (True, False)
