import csv
import io

import openpyxl
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from mechdrill.courses.demo import demo_links
from mechdrill.courses.models import Regrade
from mechdrill.jobs.running import drain
from mechdrill.practice.models import MarkChange
from tests.courses.classroom import in_minutes
from tests.support import ROD, ROOT, edited

WRONG_KEY = edited(ROD, "is: F / A", "is: 2 * F / A", "400 MPa", "800 MPa")


def override(room, sitter, **fields):
    return room.teacher.call("post", sitter.path + "overrides/", {"question": 1, **fields})


def test_a_comment_reaches_the_student_and_the_form_keeps_the_standing_mark(room):
    sitter = room.sit(room.quiz())
    sitter.hand_in(T="1 N-m")
    override(room, sitter, part="P", comment="要作答")
    override(room, sitter, part="T", earned=5.5, comment="方法正確")
    assert [(part["earned"], part["comment"]) for part in sitter.view()["questions"][0]["parts"]] == [
        (5.5, "方法正確"),
        (0, "要作答"),
    ]
    page = room.teacher.client.get(f"/{sitter.path}script/").text
    assert 'name="earned" value="5.50"' in " ".join(page.split()) and 'value="方法正確"' in page
    assert (
        '"方螺紋螺桿的舉升扭矩與功率","Q1-1","1 N-m","錯誤"'
        in room.teacher.client.get(f"/quizzes/{sitter.booklet['quiz']}/answers.csv").text
    )


def test_an_answer_changed_after_an_override_is_flagged(room):
    sitter = room.sit(room.quiz(tries=3))
    sitter.hand_in(T="1 N-m")
    override(room, sitter, part="T", earned=5, comment="方法正確")
    assert not sitter.hand_in(2, P="1 W")["questions"][0]["parts"][0]["awaits_marking"]
    assert sitter.hand_in(3, T=sitter.key("T"))["questions"][0]["parts"][0]["awaits_marking"]


def test_an_override_needs_a_comment_and_can_be_withdrawn(room):
    sitter = room.sit(room.quiz())
    sitter.hand_in(T=" 1 N-m")
    for faulty in ({"earned": 5}, {"earned": 16, "comment": "?"}, {"criteria": [0]}):
        room.teacher.call("post", sitter.path + "overrides/", {"question": 1, "part": "T", **faulty}, status=400)
    override(room, sitter, part="T", earned=5, comment="方法正確")
    assert (room.scores(), sitter.view()["questions"][0]["parts"][0]["comment"]) == ([5], "方法正確")
    trail = override(room, sitter, part="T", earned=None, comment="看錯了")["questions"][0]["parts"][0]["trail"]
    assert room.scores() == [0]
    assert ([each["earned"] for each in trail["overrides"]], trail["tries"][0]["text"]) == ([5, None], " 1 N-m")


def test_a_written_reason_waits_for_the_rubric(room):
    room.own_question((ROOT / "fixtures/demo/demo-hollow-shaft.yaml").read_text("utf-8"), "demo-hollow-shaft")
    sitter = room.sit(room.quiz("demo-hollow-shaft"))
    assert sitter.hand_in(reason="軸心的應力小，\n或許可以挖空。")["questions"][0]["parts"][1]["awaits_marking"]
    override(room, sitter, part="reason", criteria=[0])
    assert room.scores() == [3]
    assert not sitter.view()["questions"][0]["parts"][1]["awaits_marking"]


def test_a_rewritten_reason_is_marked_again_and_a_late_one_loses_its_share(room, wait):
    room.own_question((ROOT / "fixtures/demo/demo-hollow-shaft.yaml").read_text("utf-8"), "demo-hollow-shaft")
    sitter = room.sit(
        room.quiz("demo-hollow-shaft", tries=2, closes_at=in_minutes(5), late_minutes=60, late_deduction=50)
    )
    sitter.hand_in(reason="比較輕。")
    override(room, sitter, part="reason", criteria=[1])
    wait(10)
    assert sitter.hand_in(2, reason="軸心的應力小。")["questions"][0]["parts"][1]["awaits_marking"]
    assert room.scores() == [2]
    override(room, sitter, part="reason", criteria=[0, 1])
    assert room.scores() == [2.5]


def test_insight_counts_slips_and_rates_each_part(room):
    quiz = room.quiz("stepped-shaft")
    for is_strong in (True, True, True, False, False):
        sitter = room.sit(quiz)
        sitter.hand_in(
            sigma_max=sitter.key("sigma_max", 1 if is_strong else 8),
            x_max=sitter.key("x_max"),
            life=sitter.key("life") if is_strong else "",
        )
    stress, place, *_ = room.teacher.call("get", quiz + "insight/")["parts"]
    assert (stress["difficulty"], stress["discrimination"], place["discrimination"]) == (0.6, 1, None)
    assert [each["count"] for each in stress["histogram"]] == [2, 0, 0, 0, 3]
    assert [(slip["code"], slip["students"]) for slip in stress["slips"]] == [("radius_diameter", 2)]
    assert "2 人：混淆半徑與直徑" in room.teacher.client.get(f"/{quiz}results/").text


def test_the_query_count_does_not_grow_with_the_class(room):
    quiz = room.quiz()
    paths = [
        f"/{room.path}gradebook/",
        f"/{room.path}gradebook.csv",
        f"/{room.path}members/",
        f"/{quiz}results/",
        f"/{quiz}answers.xlsx",
        f"/api/v1/{quiz}insight/",
    ]
    counts = []
    for more in (1, 6):
        for _ in range(more):
            sitter = room.sit(quiz)
            sitter.hand_in(T="1 N-m")
            override(room, sitter, part="T", earned=1, comment="部分給分")
        with CaptureQueriesContext(connection) as queries:
            assert {room.teacher.client.get(path).status_code for path in paths} == {200}
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_no_exported_cell_can_become_a_formula(room):
    quiz = room.quiz()
    room.sit(quiz, name='=HYPERLINK("x")').hand_in(T="-5 N-m", P="=1+1 W")
    raw = room.teacher.client.get(f"/{quiz}answers.csv").content
    assert raw.startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader(io.StringIO(raw.decode("utf-8-sig"))))
    assert [row[:2] + row[4:5] for row in rows[1:]] == [
        ["'0001", '\'=HYPERLINK("x")', text] for text in ("'-5 N-m", "'=1+1 W")
    ]
    booklet = openpyxl.load_workbook(io.BytesIO(room.teacher.client.get(f"/{room.path}gradebook.xlsx").content)).active
    assert [(cell.value, cell.data_type) for cell in booklet[2]] == [
        ("0001", "s"),
        ('=HYPERLINK("x")', "s"),
        (0, "n"),
        (0, "n"),
    ]


@pytest.fixture
def miskeyed(room):
    room.own_question(WRONG_KEY)
    quiz = room.quiz("rod")
    right, lucky, overridden = (room.sit(quiz) for _ in range(3))
    right.hand_in(sigma=right.key("sigma", 0.5))
    lucky.hand_in(sigma=lucky.key("sigma"))
    overridden.hand_in(sigma=overridden.key("sigma", 0.5))
    override(room, overridden, part="sigma", earned=7, comment="抄襲")
    return quiz


def test_a_regrade_is_previewed_then_applied_with_a_trail(room, miskeyed):
    room.own_question(edited(ROD, "choose: [10, 12, 16, 20]", "choose: [30, 40]"))
    request = {"question": "rod", "reason": "公式多了 2"}
    preview = room.teacher.call("post", miskeyed + "regrades/", request)
    assert sorted((each["before"], each["after"]) for each in preview["changes"]) == [(0, 10), (10, 0)]
    assert (room.scores(), MarkChange.objects.count(), Regrade.objects.count()) == ([0, 10, 7], 0, 0)

    assert room.teacher.refusal("post", miskeyed + "regrades/", {**request, "version_id": preview["version_id"] - 1})
    room.teacher.call("post", miskeyed + "regrades/", {**request, "version_id": preview["version_id"]}, 202)
    drain()
    assert (Regrade.objects.get().changes, room.scores()) == (preview["changes"], [10, 0, 7])
    assert set(MarkChange.objects.values_list("actor__username", "reason")) == {("demo-teacher", "公式多了 2")}
    assert room.sit(miskeyed).booklet["questions"][0]["givens"]["d"]["value"] in (30, 40)


def test_a_bank_question_is_regraded_from_the_courses_copy(room):
    quiz = room.quiz()
    sitter = room.sit(quiz)
    sitter.hand_in(T=sitter.key("T", 1.03))
    source = room.teacher.call("get", room.path + "questions/draft/?copy=power-screw")["source"]
    room.own_question(edited(source, "    marks: 15\n", "    marks: 15\n    band: 4%\n"), "power-screw")
    assert (
        room.teacher.call("post", quiz + "regrades/", {"question": "power-screw", "reason": "放寬"})["changes"][0][
            "after"
        ]
        == 15
    )


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("require:", "  L: {unit: mm, choose: [1]}\nrequire:", "L is new"),
        ("F: {unit: kN", "F: {unit: N", "F changed its unit"),
        ("parts:", "parts:\n  A: {marks: 1, ask: 面積。}", "A was added or removed"),
        ("is: F / A", "is: F / A * sqrt(d / 25 mm - 1)", "cannot be worked with these givens"),
    ],
)
def test_an_edit_that_does_not_fit_is_explained(room, miskeyed, old, new, cause):
    room.own_question(edited(ROD, old, new))
    error = room.teacher.refusal("post", miskeyed + "regrades/", {"question": "rod", "reason": "?"})
    assert cause in error["details"]["causes"][0]
    assert room.scores() == [0, 10, 7]


def test_the_demo_has_marked_work_and_loads_once(bank, client):
    links = demo_links("")
    assert len(demo_links("")) == len(links) == 2
    client.post(links[0].split()[-1], {"new_password1": "shaft-and-key-42", "new_password2": "shaft-and-key-42"})
    [course] = client.get("/api/v1/courses/").json()["results"]
    assert (
        sum(row["total"] > 0 for row in client.get(f"/api/v1/courses/{course['id']}/gradebook/").json()["students"])
        >= 18
    )
