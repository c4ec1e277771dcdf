"""Work done ahead, and marks shown before they are stored, must be exactly what would have been worked out later."""

import re

import pytest

from mechdrill.common import shelf
from mechdrill.courses.models import Sitting
from mechdrill.courses.sitting.ahead import EarlyMarker, EarlyStatements
from mechdrill.courses.sitting.hand_ins import mark_due
from mechdrill.jobs.running import drain
from mechdrill.practice.models import Mark
from tests.courses.classroom import Sitter
from tests.support import ROD, edited


@pytest.fixture(autouse=True)
def _own_shelf(settings, tmp_path):
    settings.SHELF_FOLDER = tmp_path / "shelf"
    shelf.clear()


def page_of(sitter):
    return re.sub(r'name="csrfmiddlewaretoken" value="\w+"', "", sitter.person.client.get("/" + sitter.path).text)


def hand_in(sitter):
    sitter.person.call("post", sitter.path + "hand-ins/", {"try_number": 1, "despite_unreadable": True})


def test_the_page_is_the_same_from_the_shelf_and_from_stored_marks(room, wait, monkeypatch):
    student, quiz = room.student(), room.quiz("power-screw", "helical-reducer", time_limit=60, solutions="at_once")
    drain()
    assert len(list(EarlyStatements().steps())) == 2
    sitter, marker = Sitter(student, quiz), EarlyMarker()
    sitter.save(T=sitter.key("T", 2), P='<b>"1')
    wait(1)
    assert (len(list(marker.steps())), len(list(marker.steps()))) == (1, 0)
    assert "verdict" not in page_of(sitter)

    hand_in(sitter)
    with monkeypatch.context() as patch:
        patch.setattr("mechdrill.courses.sitting.ahead.Variant", None)
        patch.setattr("mechdrill.courses.sitting.ahead.mark_parts", None)
        early = page_of(sitter)
    assert ("✗ 錯誤" in early, 'value="&lt;b&gt;&quot;1"' in early, Mark.objects.count()) == (True, True, 0)
    shelf.clear()
    mark_due(Sitting.objects.all())
    assert (page_of(sitter), Mark.objects.count()) == (early, 2)


@pytest.mark.parametrize("change", ["answer", "policy", "question"])
def test_an_early_verdict_is_not_used_once_its_grounds_have_changed(room, wait, change):
    room.own_question(ROD)
    quiz = room.quiz("rod", missing_unit_deduction=50)
    sitter = room.sit(quiz)
    sitter.save(sigma=sitter.key("sigma").split()[0])
    wait(1)
    list(EarlyMarker().steps())
    if change == "answer":
        sitter.save(sigma=sitter.key("sigma"))
    elif change == "policy":
        room.teacher.call("patch", quiz, {"missing_unit_deduction": 20})
    else:
        room.own_question(edited(ROD, "F / A", "2 * F / A", "127.32", "254.65"))
        preview = room.teacher.call("post", quiz + "regrades/", {"question": "rod", "reason": "demo"})
        room.teacher.call("post", quiz + "regrades/", {"question": "rod", "reason": "demo", **preview})
    drain()
    hand_in(sitter)
    earned = {"answer": 10, "policy": 8, "question": 0}[change]
    assert f"得分 {earned} / 10" in page_of(sitter)
    assert room.scores() == [earned]


def test_classmates_never_see_each_others_text_in_a_shared_skeleton(room):
    quiz = room.quiz()
    sitters = {text: room.sit(quiz) for text in ("111 N-m", "222 N-m")}
    for text, sitter in sitters.items():
        sitter.hand_in(T=text)
    for text, sitter in sitters.items():
        assert set(re.findall(r"(\d+) N[-·]m", page_of(sitter))) == {text.split()[0]}


def test_the_shelf_forgets_what_is_old_or_damaged(settings):
    shelf.put("key", {"a": 1})
    shelf.clear(older_than_seconds=60)
    assert shelf.get("key") == {"a": 1}
    [file] = settings.SHELF_FOLDER.iterdir()
    file.write_bytes(file.read_bytes()[:5])
    assert shelf.get("key") is None
    shelf.clear()
    assert not shelf.has("key")
