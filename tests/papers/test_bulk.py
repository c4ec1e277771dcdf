import io
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import translation

from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Allotment
from mechdrill.jobs.running import drain
from mechdrill.papers.answer_sheet import read_answer_sheet
from questions.display.statement import entry_field
from questions.variants.variant import Variant
from tests.courses.classroom import Sitter, in_minutes


def finished(room, job):
    drain()
    found = room.teacher.call("get", f"jobs/{job['id']}/")
    assert (found["state"], found["failures"]) == ("done", [])
    return found["notes"], io.BytesIO(room.teacher.client.get(f"/api/v1/jobs/{job['id']}/file/").getvalue())


def upload(room, quiz, *lines, encoding="utf-8"):
    file = SimpleUploadedFile("answers.csv", "\r\n".join(lines).encode(encoding))
    response = room.teacher.client.post(f"/api/v1/{quiz}answer-sheets/", {"file": file})
    assert response.status_code == 202, response.content
    return finished(room, response.json())[0]


def variant_of(student):
    allotment = Allotment.objects.get(member=student.member)
    return Variant.from_stored(allotment.version.question, allotment.givens, allotment.seed)


def key(student, part):
    return "{value:.5g} {unit}".format(**variant_of(student).answer_json(part))


def test_publishing_draws_for_the_class_and_starting_uses_the_draw(room, monkeypatch):
    students = [room.student() for _ in range(3)]
    quiz = room.quiz()
    drain()
    assert len({each.fingerprint for each in Allotment.objects.all()}) == 3
    monkeypatch.delattr("mechdrill.courses.sitting.allotting.sample_variant")
    assert Sitter(students[0], quiz).key("T") == key(students[0], "T")


def test_papers_go_out_and_their_answers_come_back_into_the_gradebook(room):
    first, second, absent = (room.student() for _ in range(3))
    quiz = room.quiz(closes_at=in_minutes(-60))
    archive = zipfile.ZipFile(finished(room, room.teacher.call("post", quiz + "papers/"))[1])
    assert sorted(name.partition("/")[0] for name in archive.namelist()) == [
        "all-papers.pdf",
        "answer-sheet.xlsx",
        *["keys"] * 3,
        *["papers"] * 3,
    ]
    header, *rows = openpyxl.load_workbook(archive.open("answer-sheet.xlsx")).active.values
    assert header == ("Paper code", "Student ID", "Name", "Q1-1", "Q1-2")

    lines = [
        "試卷代碼,學號,Q1-1,第1題(2)",
        f"{rows[0][0].lower()},,{key(first, 'T')},{key(first, 'P')}",
        f",{second.member.student_id},{key(second, 'T')},12",
    ]
    notes = upload(room, quiz, *lines, "NOSUCH,,1 N-m,", f",{absent.member.student_id},,", encoding="cp950")
    assert room.scores() == [25, 15, 0]
    assert notes[0] == "2 of 4 rows were marked."
    assert [note[:12] for note in notes[1:]] == ["Row 3: Q1-2:", "Row 4: No pa", "Row 5: The r"]
    cells = [row["scores"][0] for row in room.teacher.call("get", room.path + "gradebook/")["students"]]
    assert [cell["awaits_marking"] for cell in cells[:2]] == [False, True]

    upload(room, quiz, lines[0], f"{rows[0][0]},,{key(first, 'T')},1 W")  # The first entry was a typing slip.
    assert room.scores() == [15, 15, 0]


def test_a_sheet_never_replaces_online_work_or_guesses_at_a_doubtful_row(room):
    quiz = room.quiz()
    online, twice, ragged = room.sit(quiz), room.student(), room.student()
    online.hand_in(T=online.key("T"))
    ids = [each.member.student_id for each in (online.person, twice, twice, ragged)]
    notes = upload(room, quiz, "學號,Q1-1", *(f"{each},1 N-m" for each in ids[:3]), f"{ids[3]},1,200 N-m")
    for note, cause in zip(notes, ["0 of 4", "online", "more than one", "more than one", "comma"], strict=True):
        assert cause in note
    assert room.scores() == [15, 0, 0]


def test_a_choice_is_entered_by_its_printed_letter(room):
    student = room.student()
    quiz = room.quiz("helical-reducer")
    drain()
    variant = variant_of(student)
    part = list(variant.question.parts)[5]
    keys = [option["key"] for option in entry_field(variant, part, "en")["options"]]
    upload(room, quiz, "學號,Q1-6", f"{student.member.student_id},({'abcd'[keys.index(variant.values[part])]})")
    assert "“Z” is not one of the options" in upload(room, quiz, "學號,Q1-6", f"{student.member.student_id},Z")[1]
    assert room.scores() == [variant.question.parts[part].marks]


@pytest.mark.parametrize(
    ("text", "cause"), [("", "empty|No answers"), ("學號,姓名\n1,示範", "Q1-1"), ("學號,Q1-1,1.1\n1,2,3", "Row 1")]
)
def test_an_unusable_sheet_is_refused_with_its_cause(text, cause):
    with translation.override("en"), pytest.raises(Refused, match=cause):
        read_answer_sheet(text.encode())


def test_the_moodle_export_says_what_it_left_out(room):
    quiz = room.quiz("power-screw", "spring-shear")
    notes, file = finished(room, room.teacher.call("post", quiz + "moodle/", {"count": 3}))
    document = ElementTree.parse(io.BytesIO(zipfile.ZipFile(file).read("questions.xml")))
    assert [each.get("type") for each in document.findall("question")] == ["category", "cloze", "cloze", "cloze"]
    assert notes[:2] == ["power-screw: 3 variants exported.", "spring-shear: 0 variants exported."]
    assert notes[2].count("spring-shear") == 1


def test_the_answers_export_holds_what_was_typed(room):
    quiz = room.quiz()
    room.sit(quiz).hand_in(T="123 N-m")
    rows = openpyxl.load_workbook(finished(room, room.teacher.call("post", quiz + "exports/"))[1]).active.values
    assert any("123 N-m" in row for row in rows)


def test_a_large_class_is_merged_in_volumes(room, monkeypatch):
    monkeypatch.setattr("mechdrill.papers.printing._VOLUME", 2)
    for _ in range(4):
        room.student()
    names = zipfile.ZipFile(finished(room, room.teacher.call("post", room.quiz() + "papers/"))[1]).namelist()
    assert [name for name in names if name.startswith("all")] == ["all-papers-1.pdf", "all-papers-2.pdf"]
    assert len(names) == 2 * 4 + 3
