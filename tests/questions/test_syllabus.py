import re
import shutil

import pytest

from questions import bank
from questions.compiling.question import Question
from questions.format import syllabus as syllabus_file
from questions.format.faults import QuestionError
from questions.format.source import Source
from questions.format.syllabus import syllabus
from questions.versions import load_bank
from tests.support import ROD, ROOT, edited

COOKING = """
cooking:
  title: {zh: 烹飪, en: Cooking}
  paper: {zh: 烹飪學, en: Cookery}
  topics:
""" + "".join(f"    dish{n}: {{title: 第{n}道菜}}\n" for n in range(4))


@pytest.fixture
def own_bank(tmp_path, monkeypatch):
    """The syllabus with one more subject, and a bank of that subject alone."""
    (tmp_path / "syllabus.yaml").write_text(syllabus_file.FILE.read_text("utf-8") + COOKING, "utf-8")
    for n in range(4):
        (folder := tmp_path / "bank/cooking" / f"dish{n}").mkdir(parents=True)
        exam = f"minutes: 20\nmodelled_on: 112 高考三級 烹飪學 第{'一二三四'[n]}題"
        text = edited(
            ROD,
            "slug: rod",
            f"slug: rod{n}",
            "topic: stress",
            f"topic: dish{n}",
            "minutes: 5",
            exam,
            "marks: 10",
            "marks: 25",
        )
        (folder / f"rod{n}.yaml").write_text(text, "utf-8")
    monkeypatch.setattr(syllabus_file, "FILE", tmp_path / "syllabus.yaml")
    monkeypatch.setattr(bank, "BANK", tmp_path / "bank")
    for cached in (syllabus, bank.bank_files):
        cached.cache_clear()
    yield tmp_path / "bank"
    for cached in (syllabus, bank.bank_files):
        cached.cache_clear()


def test_search_study_and_mock_exams_follow_the_syllabus(own_bank, db, client):
    load_bank()
    assert client.get("/?subject=cooking").text.count("/start/") == 4
    assert client.get("/?subject=machine-design").text.count("/start/") == 0
    assert "第3道菜" in client.get("/study/mastery/").text
    offered = client.get("/mock-exams/").text
    assert "烹飪學：跨主題模擬考" in offered and "112 高考三級 烹飪學" in offered and "機械設計" not in offered
    assert "112 高考三級 烹飪學" in client.post("/mock-exams/", {"exam": "112 高考三級"}, follow=True).text


def test_a_mock_exam_keeps_to_one_paper(whole_bank, api):
    refused = api.post("/api/v1/mock-exams/", {"subject": "fluid-mechanics", "questions": 5})
    assert (refused.status_code, api.post("/api/v1/mock-exams/").json()["title"]) == (409, "機械設計：跨主題模擬考")
    found = api.get("/api/v1/questions/?subject=thermodynamics").json()["results"]
    assert found and {each["subject"] for each in found} == {"thermodynamics"}


@pytest.mark.parametrize(
    "stray",
    [
        "sewing/hems/a.yaml",
        "cooking/soup/a.yaml",
        "cooking/a.yaml",
        "cooking/dish0/a.yml",
        "cooking/dish0/old/a.yaml",
        "cooking/dish1/rod0.yaml",
    ],
)
def test_a_stray_folder_or_file_is_a_fault(own_bank, stray):
    (own_bank / stray).parent.mkdir(parents=True, exist_ok=True)
    (own_bank / stray).write_text(ROD, "utf-8")
    with pytest.raises(QuestionError) as raised:
        bank.bank_files()
    assert (own_bank / stray).is_relative_to(raised.value.faults[0].file)


def test_a_misfiled_question_is_a_fault(own_bank, db):
    shutil.move(own_bank / "cooking/dish0/rod0.yaml", own_bank / "cooking/dish1")
    with pytest.raises(QuestionError, match="in its topic's folder"):
        load_bank()


def test_a_stored_question_opens_after_its_topic_has_gone():
    assert (
        Question(Source("stored", edited(ROD, "topic: stress", "topic: gone")), is_stored=True).topic.title.zh == "gone"
    )


def test_no_code_or_page_names_a_subject():
    named = re.compile("machine.design|機械設計", re.IGNORECASE)
    files = [path for package in ("mechdrill", "questions", "grading", "calc") for path in (ROOT / package).rglob("*")]
    sources = [
        path for path in files if path.suffix in (".py", ".html", ".po", ".typ") and "formulas" not in path.parts
    ]
    assert sorted(path.name for path in sources if named.search(path.read_text("utf-8"))) == [
        "0002_mock_exam_subject.py",
        "demo.py",
    ]
