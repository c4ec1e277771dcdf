"""A student's own working and their own marks, in practice."""

import pytest

from mechdrill.practice.models import Attempt
from mechdrill.study.history import outcomes_in, works_of
from mechdrill.study.today import Today
from tests.conftest import store_questions
from tests.courses.classroom import Person

pytestmark = pytest.mark.django_db


@pytest.fixture
def student(bank):
    store_questions(["explain-yield-criteria", "pump-between-reservoirs"])
    return Person("student")


def begin(student, slug, **options):
    return f"attempts/{student.call('post', 'attempts/', {'question': slug, **options})['id']}/"


def test_lines_are_kept_checked_and_earn_method_marks_with_a_submission(student):
    path = begin(student, "power-screw", original=True)
    text = "L = 2×4 = 8 mm\n\nT = 140×0.174 = 42.36 N·m"
    assert student.call("put", path + "lines/", {"text": text})["first_wrong"] == 3
    assert student.call("get", path + "lines/")["text"] == text
    torque, power = student.call("post", path + "submissions/", {"answers": {"T": "42.36 N·m"}})["parts"]
    assert [(each["verdict"]["status"], each["tries"]) for each in (torque, power)] == [("incorrect", 1), ("blank", 0)]
    assert (torque["earned"], power["earned"]) == (3.75, 1.25)
    assert "從這一行開始出錯" in student.client.get("/" + path).text


def test_the_line_being_typed_is_saved_and_not_judged(student):
    path = begin(student, "power-screw", original=True)
    page = student.client.post(f"/{path}lines/", {"text": "L = 8 mm\r\nT = 2", "unfinished": "2"}).text
    assert page.count("<li") == 1
    attempt = Attempt.objects.get()
    assert (attempt.working, attempt.first_step_at) == ("L = 8 mm\nT = 2", None)


def test_a_stale_tab_never_drops_the_working_in_silence(student):
    path = begin(student, "power-screw", original=True)
    student.call("put", path + "lines/", {"text": "L = 8 mm"})
    student.client.post(f"/{path}answer/", {"part-T": "1 N·m", "part-_working": "", "working-shown": ""})
    assert student.call("get", path + "lines/")["text"] == "L = 8 mm"
    assert student.call("get", path)["earned"] > 0
    assert "L = 8 mm" in student.client.post(f"/{path}lines/", {"text": "n = 150 rpm", "working-shown": ""}).text


def test_a_written_answer_comes_first_then_the_model_answer_and_the_ticks(student):
    path, ticks = begin(student, "explain-yield-criteria"), {"criteria": [0, 1]}
    first, second = Attempt.objects.get().question.parts
    student.refusal("post", path + "self-marks/", {"part": first, **ticks})
    assert (
        student.call("post", path + "submissions/", {"answers": {first: "六邊形"}})["parts"][0]["self_marking"] is None
    )
    shown = student.call("post", path + "submissions/", {"answers": {second: "0.577"}})["parts"][0]["self_marking"]
    assert shown["model_html"] and "<svg" in shown["figure_svg"]
    attempt = student.call("post", path + "self-marks/", {"part": first, **ticks})
    assert attempt["self_marked"]
    assert attempt["earned"] == sum(line["marks"] for line in shown["rubric"][:2])
    student.client.post(f"/{path}self-marks/", {"part": second})
    [outcome] = outcomes_in(works_of(student.user))
    assert outcome.final == pytest.approx(attempt["score"])
    assert all("自評" in student.client.get(page).text for page in ("/" + path, "/attempts/"))
    assert student.client.get("/study/mistakes/").status_code == 200


def test_what_is_written_after_the_model_answer_cannot_be_marked(student):
    path = begin(student, "explain-yield-criteria")
    first = next(iter(Attempt.objects.get().question.parts))
    student.call("post", path + "solution/")
    student.call("post", path + "submissions/", {"answers": {first: "抄的"}})
    student.refusal("post", path + "self-marks/", {"part": first, "criteria": [0]})


def test_study_moves_on_to_the_exam_form_once_the_guided_one_is_solved(student):
    slug = "pump-between-reservoirs"
    path, variant = begin(student, slug), Attempt.objects.get().variant
    student.call("post", path + "submissions/", {"answers": {n: variant.typed_key(n) for n in variant.question.parts}})
    today = Today(student.user, "en")
    today.choices = [type(today.choices[0])(next(item for item in today.coach.items if item.slug == slug), "review")]
    attempt = student.call("get", f"attempts/{today.start()['attempt']}/")
    assert (attempt["exam_form"], [part["name"] for part in attempt["parts"]]) == (True, ["f", "P"])


@pytest.mark.parametrize("guided", [False, True])
def test_a_mock_exam_is_in_exam_form_unless_asked_otherwise(student, guided):
    student.call("post", "mock-exams/", {"guided": True} if guided else {})
    assert set(Attempt.objects.values_list("is_exam_form", flat=True)) == {not guided}
