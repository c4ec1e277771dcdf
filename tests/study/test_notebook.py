import pylopdf
import pytest

from mechdrill.study import notebook
from questions.bank import bank_files, bank_question
from questions.marking.pitfalls import can_slip
from questions.marking.slip_wording import HABITS, WORDINGS
from tests.study.learner import Learner, key_of

DAY = 24 * 60


def text_of(response):
    assert response["Content-Type"] == "application/pdf"
    document = pylopdf.Document(stream=response.content)
    return "".join(document.get_page_text(page) for page in range(len(document)))


def test_a_miss_is_kept_with_its_answer_and_diagnosis_but_no_key_before_the_solution(learner):
    learner.solve(learner.start())
    attempt = learner.slip_on_rpm()
    [entry] = learner.mistakes()["results"]
    [part] = entry["parts"]
    assert (entry["id"], part["name"], part["key"], entry["mended"]) == (attempt, "P", None, False)
    assert [(each["answer"], each["verdict"]["diagnosis"]["code"]) for each in part["tries"]] == [
        (key_of(attempt, "P", 9.5493), "speed_conversion")
    ]
    assert "正確答案" not in learner.client.get("/study/mistakes/").text
    learner.solve(attempt)
    [part] = learner.mistakes()["results"][0]["parts"]
    assert [each["verdict"]["status"] for each in part["tries"]] == ["incorrect", "correct"]
    assert "W" in part["key"]["result_latex"]


def test_a_retry_has_new_numbers_and_solving_it_mends_the_mistake(learner):
    attempt = learner.slip_on_rpm()
    again = learner.call("post", f"study/mistakes/{attempt}/retry/", status=201)
    assert again["givens"] != learner.mistakes()["results"][0]["givens"]
    learner.solve(again["id"])
    assert [learner.mistakes(f"?mended={state}")["count"] for state in ("true", "false")] == [1, 0]
    learner.slip_on_rpm()
    assert [each["mended"] for each in learner.mistakes()["results"]] == [False, True]


def test_a_note_is_kept_as_text_on_the_page_and_in_the_pdf(learner):
    attempt, note = learner.slip_on_rpm(), '<b>先換成 rad/s</b>\n#panic("x") $x$'
    assert learner.call("patch", f"study/mistakes/{attempt}/", {"note": note})["note"] == note
    assert "4000" in learner.refusal("patch", f"study/mistakes/{attempt}/", {"note": "長" * 4001}, 400)["message"]
    assert "&lt;b&gt;先換成" in learner.client.get("/study/mistakes/").text
    printed = text_of(learner.client.get("/api/v1/study/mistakes.pdf"))
    for text in ("Converting rpm: 1 time this month", key_of(attempt, "P", 9.5493), "</b>", '#panic("x") $x$'):
        assert text in printed
    assert "Right answer" not in printed
    retried = learner.client.post(f"/study/mistakes/{attempt}/", {"note": "改過", "retry": ""})
    assert retried.url.startswith("/attempts/")
    assert learner.call("get", f"study/mistakes/{attempt}/")["note"] == "改過"


def test_a_stale_tab_does_not_overwrite_a_note(learner):
    path = f"study/mistakes/{learner.slip_on_rpm()}/"
    for _ in range(2):
        learner.call("patch", path, {"note": "手機上寫的", "replaces": [""]})
    assert learner.refusal("patch", path, {"note": "舊的", "replaces": [""]})["details"] == {"note": "手機上寫的"}
    learner.client.post(f"/{path}", {"note": "", "was": "", "retry": ""})
    assert learner.call("get", path)["note"] == "手機上寫的"


def test_a_long_notebook_prints_in_parts(learner, monkeypatch):
    monkeypatch.setattr(notebook, "PRINTED_AT_ONCE", 2)
    for slug in ("spring-shear", "static-failure", "stepped-shaft"):
        learner.give_up(learner.start(slug))
    assert "first=3" in learner.client.get("/study/mistakes/").text
    assert "Mistakes 3 to 3 of 3" in text_of(learner.client.get("/api/v1/study/mistakes.pdf?first=3"))
    assert "no mistake" in learner.refusal("get", "study/mistakes.pdf?first=4", status=404)["message"]


def test_habits_are_counted_across_topics_by_the_month(whole_bank, wait):
    learner = Learner()
    learner.slip_on_rpm()
    wait(31 * DAY)
    twice = learner.slip_on_rpm()
    learner.submit(twice, P=key_of(twice, "P", 60))
    reducer = learner.start("helical-reducer")
    torque = next(name for name in bank_question("helical-reducer").parts if name.startswith("T"))
    learner.submit(reducer, **{torque: key_of(reducer, torque, 1 / 9.5493)})
    learner.client.defaults["HTTP_ACCEPT_LANGUAGE"] = "zh-TW"
    [habit] = learner.mistakes()["habits"]
    assert (habit["label"], habit["total"], habit["topics"]) == ("rpm 換算：本月 2 次", 3, ["傳力螺旋", "齒輪"])
    assert len({each["topic"] for each in habit["questions"]}) == 3
    for offered in habit["questions"]:
        assert any(each.unit.turns for each in bank_question(offered["slug"]).variables.values())
    assert [learner.mistakes(query)["count"] for query in ("?slip=sign", "?slip=speed_conversion&topic=gears")] == [
        0,
        1,
    ]


def test_every_kind_of_slip_has_a_name_and_a_question_in_which_it_can_happen():
    assert HABITS.keys() == {wording.code for wording in WORDINGS.values()} - {"authored"} | {"rounding"}
    for code in HABITS:
        assert any(can_slip(bank_question(slug), code) for slug in bank_files()), code


@pytest.mark.parametrize(
    ("slug", "code", "expected"),
    [
        ("power-screw", "speed_conversion", True),
        ("power-screw", "log_base", False),
        ("power-screw", "sign", False),
        ("static-failure", "speed_conversion", False),
        ("static-failure", "missing_root", True),
        ("concept-mean-chain-speed", "speed_conversion", False),
    ],
)
def test_a_slip_is_offered_only_where_it_can_happen(slug, code, expected):
    assert can_slip(bank_question(slug), code) == expected


def test_a_variant_that_a_quiz_is_using_leaves_the_notebook_meanwhile(room, wait):
    learner = Learner()
    learner.give_up(learner.start("spring-shear", original=True))
    quiz = room.quiz("spring-shear", time_limit=30)
    for _ in range(3):
        room.sit(quiz)
    assert learner.mistakes()["count"] == 0
    wait(31)
    assert learner.mistakes()["count"] == 1
