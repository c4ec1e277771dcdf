"""Working, the exam form and accepted terms, in a quiz."""

import pytest

from mechdrill.courses.models import Quiz
from mechdrill.jobs.running import drain
from mechdrill.practice.models import Attempt
from tests.conftest import store_questions
from tests.support import ROD

pytestmark = pytest.mark.django_db


def area_line(sitter):
    d = sitter.view()["questions"][0]["givens"]["d"]["value"]
    return f"A = π×{d}²/4 = {3.14159 * d * d / 4:.4g} mm²\n<b>不會了</b>"


def test_working_is_saved_like_an_answer_earns_method_marks_and_is_shown_to_the_marker(room):
    room.own_question(ROD)
    sitter = room.sit(quiz := room.quiz("rod"))
    sitter.save(_working=(text := area_line(sitter)))
    assert sitter.view()["questions"][0]["working"] == {"text": text, "lines": [], "first_wrong": None}
    sitter.hand_in()
    assert sitter.view()["earned"] == 2.5
    assert sitter.view()["questions"][0]["working"]["lines"] == []  # They would tell more than the quiz has released.
    [question] = room.teacher.call("get", sitter.path + "script/")["questions"]
    assert [line["status"] for line in question["working"]["lines"]] == ["correct", "unchecked"]
    page = room.teacher.client.get(f"/{sitter.path}script/").text
    assert "&lt;b&gt;不會了" in page and "過程分" in page
    assert room.scores() == [2.5]
    for share, earned in ((0, 0), (40, 2)):
        room.teacher.call("patch", quiz, {"method_share": share})
        drain()
        assert sitter.view()["earned"] == earned


def test_a_quiz_from_before_these_settings_keeps_its_policy(room):
    room.own_question(ROD)
    room.sit(room.quiz("rod"))
    Attempt.objects.update(policy={"follow_through_share": 0.8, "missing_unit_deduction": None})
    policy = Attempt.objects.get().marking_policy
    assert (policy.part_marks, policy.method_share) == (False, 0)


def test_a_quiz_in_exam_form_asks_less_for_the_same_marks(room):
    store_questions(["pump-between-reservoirs"])
    sitter = room.sit(quiz := room.quiz("pump-between-reservoirs", is_exam_form=True))
    assert [(part["name"], part["marks"]) for part in sitter.view()["questions"][0]["parts"]] == [("f", 12), ("P", 13)]
    sitter.hand_in(P=sitter.key("P"))
    assert (sitter.view()["earned"], room.scores()) == (13, [13])
    room.teacher.refusal("patch", quiz, {"is_exam_form": False})
    assert Quiz.objects.get().is_exam_form


def test_an_instructor_accepts_a_term_for_the_whole_class(room):
    store_questions(["concept-gear-tooth-failure-sites"])
    quiz = room.quiz("concept-gear-tooth-failure-sites")
    sitters = [room.sit(quiz) for _ in range(3)]
    for sitter, text in zip(sitters, ["輪齒的基部", "轮齿的基部。", "齒頂"], strict=True):
        sitter.hand_in(fracture=text)
    [part] = room.teacher.call("get", quiz + "terms/")["parts"]
    assert [(each["text"], each["students"]) for each in part["texts"]] == [("輪齒的基部", 2), ("齒頂", 1)]
    assert "全班改為給分" in room.teacher.client.get(f"/{quiz}results/").text
    sent = {"question": part["question"], "part": "fracture", "text": "輪齒的基部"}
    room.teacher.client.post(f"/{quiz}terms/", {**sent, "accepted": "1"})
    drain()
    assert [sitter.view()["earned"] > 0 for sitter in sitters] == [True, True, False]
    room.teacher.call("post", quiz + "terms/", {**sent, "accepted": False})
    drain()
    assert [sitter.view()["earned"] for sitter in sitters] == [0, 0, 0]
