import ast

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from questions.bank import bank_files
from questions.checking import apart, inspection
from questions.format.source import MAX_BYTES
from tests.support import ROD, ROOT, edited, picture_file

MANY_STEPS = "steps:\n" + "".join(
    f"  s{n}: {{title: 步, is: {' + '.join(['d'] * 100)}, unit: mm}}\n" for n in range(30)
)
POWER_TOWER = "symbols:\n  x: {}\nstatement:"


def test_a_question_is_imported_edited_and_exported(room):
    upload = SimpleUploadedFile("題.yaml", ROD.replace("\n", "\r\n").encode("utf-16"))
    editor = room.teacher.client.post(f"/{room.path}questions/new/", {"file": upload}).url
    assert room.teacher.client.get(editor + "file/").text == ROD
    changed = edited(ROD, "拉桿", "圓桿")
    assert room.teacher.call("put", editor[1:], {"source": changed, "based_on": 1})["version"] == 2
    stale = room.teacher.client.post(editor, {"source": edited(ROD, "拉桿", "舊分頁"), "based_on": 1}).text
    assert "舊分頁" in stale
    assert room.teacher.call("get", editor[1:])["source"] == changed


def test_a_draft_shows_seeds_and_spread_or_its_faults(room):
    starter = room.teacher.call("get", room.path + "questions/draft/")
    found = room.teacher.call("post", room.path + "questions/draft/", starter)
    assert len({variant["statement_html"] for variant in found["variants"]}) == 3
    assert sum(each["count"] for each in found["spread"][0]["bins"]) == found["seeds"]
    error = room.teacher.refusal(
        "post", room.path + "questions/", {"source": edited(ROD, "F / A", "F / d")}, status=400
    )
    assert error["details"]["faults"][0]["line"] == 21


def test_nothing_that_an_author_writes_becomes_markup(room):
    script = "<script>alert(1)</script>"
    source = edited(
        ROD,
        "拉桿",
        script,
        "title: 應力",
        f"title: 應力\n    tex: '{script}'",
        "ask: 應力。",
        f"ask: {script}",
        "idea: ",
        f"idea: {script}",
    )
    page = room.teacher.client.post(f"/{room.path}questions/preview/", {"source": source}).text
    assert page.count("&lt;script&gt;") > 4
    assert "<script" not in page
    assert "&lt;span" not in page


@pytest.mark.parametrize(
    ("replacements", "cause"),
    [
        (("idea: ", "#" * MAX_BYTES + "\nidea: "), "longer than"),
        (("idea: ", "idea: " + "字" * 5001), "5000 characters"),
        (("F / A", "(" * 30 + "F / A" + ")" * 30), "nest at most"),
        (("F / A", "F / A * 9^9^9"), "too large"),
        (("F / A", "__import__('os').system('id')"), "unexpected"),
        (("F / A", "os.system(F)"), "unknown formula"),
        (("拉桿", "!include /etc/passwd"), "tags are not allowed"),
        (("steps:\n", MANY_STEPS), "terms and operators"),
        (
            ("F / A", "failure.von_mises(" * 10 + "F / A" + ", 0, 0)" * 10),
            "too many formulas",
        ),
        (("400 MPa", "0 MPa"), "3000 tries"),
        (
            ("statement:", POWER_TOWER, "parts:", "  y: {title: 次方, is: ((1 + x / 1e9)^99)^99}\nparts:"),
            "too high a power",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_limit_is_a_fault_and_not_a_hang(replacements, cause):
    assert cause in inspection.inspect(edited(ROD, *replacements), "en")["faults"][0]["cause"]


def test_a_check_that_outlasts_its_time_is_stopped(monkeypatch):
    monkeypatch.setattr(apart, "SECONDS", 0.01)
    assert "took over" in inspection.inspect_apart(ROD, "en")["faults"][0]["cause"]


def test_no_given_can_make_a_figure_loop_without_end():
    screw = edited(bank_files()["power-screw"].read_text("utf-8"), "original: 4}", "original: 0.000001}")
    assert any("repeat a shape" in fault["cause"] for fault in inspection.inspect(screw, "en")["faults"])
    for path in (ROOT / "questions/figures").rglob("*.py"):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
            if getattr(getattr(node, "func", 0), "id", "") == "range"
        ]
        counts = {
            name.id for call in calls for limit in call.args for name in ast.walk(limit) if isinstance(name, ast.Name)
        }
        assert all(name.isupper() or name == "limits" for name in counts), f"{path.name} must use counted()"


def test_a_picture_is_added_in_the_editor_and_stays_with_its_version(room):
    client, new = room.teacher.client, f"/{room.path}questions/new/"
    draft = edited(ROD, "format: 1", "format: 2")
    page = client.post(new, {"source": draft, "picture": SimpleUploadedFile("我的 圖.png", picture_file())})
    assert "picture: 我的-圖.png" in page.context["source"]
    assert "base64" not in page.context["source"]
    form = {"source": page.context["source"], "pictures": page.context["held"]}
    assert "<image" in client.post(f"/{room.path}questions/preview/", form).text
    editor = client.post(new, form).url
    assert client.get(editor).context["pictures"] == page.context["pictures"]
    assert page.context["pictures"]["我的-圖.png"] in client.get(editor + "file/").text
    sitter = room.sit(room.quiz("rod"))
    client.post(editor, {"source": draft, "pictures": form["pictures"], "based_on": 1})
    assert "base64" not in client.get(editor + "file/").text
    assert "<image" in sitter.person.client.get("/" + sitter.path).text


def test_a_refused_picture_loses_no_text(room):
    form = {"source": ROD, "picture": SimpleUploadedFile("a.png", b"<html>")}
    page = room.teacher.client.post(f"/{room.path}questions/new/", form)
    assert (page.context["source"], "讀不出這張圖片" in page.text) == (ROD, True)


def test_faults_are_in_the_instructors_language(room):
    assert (
        "因次不合"
        in room.teacher.client.post(f"/{room.path}questions/preview/", {"source": edited(ROD, "F / A", "F / d")}).text
    )


def test_a_course_has_topics_of_its_own(room):
    room.own_question(edited(ROD, "format: 1", "format: 2", "topic: stress", "topic: {own: 第三章 軸}"))
    assert "第三章 軸" in room.teacher.client.get(f"/{room.path}questions/").text
    assert "第三章 軸" in room.teacher.client.get(f"/{room.quiz()}items/").text
    sitter = room.sit(quiz := room.quiz("rod", solutions="at_once"))
    sitter.hand_in(sigma="1 MPa")
    [item] = room.teacher.call("get", f"{quiz}items/")["results"]
    assert [(each["topic_title"], each["subject"]) for each in item["questions"]] == [("第三章 軸", None)]
    for page in ("/study/", "/study/mistakes/", "/study/mastery/"):
        assert sitter.person.client.get(page).status_code == 200
