import io
import zipfile

import openpyxl
import pytest
from django.core import mail
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import translation

from mechdrill.accounts.models import User
from mechdrill.courses.roster.roster_file import RowFault, Student, read_roster
from tests.courses.classroom import Person

TAIWAN = (
    '示範大學 點名單,,,\n\n序號,學號,姓 名,E-mail\n1,0412,許示範,demo1@example.org\n\n2,="0413",陳碁範,\n共 2 人,,,\n'
)
STUDENTS = [Student("0412", "許示範", "demo1@example.org"), Student("0413", "陳碁範", "")]
PASSWORD = {"new_password1": "shaft-and-key-42", "new_password2": "shaft-and-key-42"}


def workbook(*rows, number_format=None):
    book = openpyxl.Workbook()
    book.active.append(["說明"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    if number_format:
        sheet["A2"].number_format = number_format
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp950", "gb18030"])
@pytest.mark.parametrize("separator", [",", "\t", ";"])
def test_a_roster_reads_the_same_however_it_is_saved(encoding, separator):
    assert read_roster(TAIWAN.replace(",", separator).replace("\n", "\r\n").encode(encoding)) == STUDENTS


@pytest.mark.parametrize(
    ("name", "encoding"), [("王示範", "cp950"), ("张示范", "gb18030"), ("李示范", "gb18030"), ("Demo Student", "ascii")]
)
@pytest.mark.parametrize("header", ["Student ID,Name", "student_no,Full Name"])
def test_english_headers_do_not_hide_the_code_page(name, encoding, header):
    assert read_roster(f"{header}\n07,{name}\n".encode(encoding)) == [Student("07", name, "")]


def test_other_headers_and_split_names():
    assert read_roster("学号（必填）,姓名 Name,电子邮箱\n'01,张示范,\n".encode("gb18030")) == [
        Student("01", "张示范", "")
    ]
    assert [each.name for each in read_roster("First name,Last name,ID number\nDemo,One,1\n示範,王,2".encode())] == [
        "Demo One",
        "王示範",
    ]


def test_a_workbook_keeps_leading_zeros():
    raw = workbook(
        ["學號", "姓名", "Email"], [412, "許示範", "demo1@example.org"], [], ['="0413"', "陳碁範"], number_format="0000"
    )
    assert read_roster(raw) == STUDENTS


def zip_bomb():
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 21_000_000)
    return file.getvalue()


@pytest.mark.parametrize(
    ("raw", "row", "cause"),
    [
        (b"ID,Name\n1,A\n\n1,B", 4, "also in row 2"),
        (b"ID,Name\n,A", 2, "ID is empty"),
        (b"ID,Name\n1,", 2, "name is empty"),
        (b"ID,Name\n4.11E+11,A", 2, "rounded"),
        (b"ID,Name,Email\n1,A,nobody", 2, "not an email"),
        (b"ID,Name\n1,Demo, One", 2, "more cells"),
        (b'ID,Name\n1,"A\n2,B', 2, "quotation mark"),
        ("學號,姓名\n1,王示範\n2,林示".encode() + b"\xff\n", 3, "not text"),
        (b"1,A\n2,B", None, "No header"),
        (b"", None, "No header"),
        (b"ID,Name\n", None, "no students"),
        (b"\xd0\xcf\x11\xe0", None, ".xls"),
        (b"PK\x03\x04broken", None, "damaged"),
        (zip_bomb(), None, "too large"),
        (b"x" * 2_000_001, None, "2 MB"),
        (b"ID,Name\n" + b"1,A\n" * 5001, None, "5000 rows"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_fault_names_its_row_and_cause(raw, row, cause):
    with translation.override("en"):
        [fault] = [entry for entry in read_roster(raw) if isinstance(entry, RowFault)]
    assert fault.row == row
    assert cause in fault.cause


def upload(room, text, **fields):
    return room.teacher.client.post(
        f"/api/v1/{room.path}roster/", {"file": SimpleUploadedFile("名單.csv", text.encode()), **fields}
    )


def test_an_import_is_previewed_all_or_nothing_and_repeatable(room):
    assert upload(room, TAIWAN + "3,0412,重複,\n").json()["error"]["details"]["faults"][0]["row"] == 8
    assert not upload(room, TAIWAN, preview=True).json()["imported"]
    assert room.course.members.count() == 1
    for text, effects in ((TAIWAN, ["new", "new"]), (TAIWAN.replace("許示範", "許改名"), ["updated", "unchanged"])):
        assert [each["effect"] for each in upload(room, text).json()["students"]] == effects
    assert upload(room, "x" * 3_000_000).status_code == 413


def test_a_roster_never_takes_over_an_account(room):
    squatter = User.objects.create_user("0412", "demo1@example.org")
    upload(room, TAIWAN)
    assert not squatter.memberships.exists()
    error = Person("demo-x").refusal(
        "post", "courses/join/", {"code": room.course.code, "student_id": "０４１３", "name": "冒名"}
    )
    assert "personal link" in error["message"]


def test_a_link_works_once_or_joins_an_existing_account(room):
    upload(room, TAIWAN)
    first, second = (each["link"] for each in room.teacher.call("post", room.path + "links/", {})["links"])
    client = Client()
    assert client.get(first).status_code == client.get(first).status_code == 200
    client.post(first, PASSWORD)
    assert client.get(f"/{room.path}").status_code == 200
    assert Client().post(first, PASSWORD).status_code == 404

    own = Person("demo-own")
    own.client.post(second, {"claim": ""})
    assert room.course.members.get(student_id="0413").user == own.user


def test_an_instructor_resets_only_accounts_that_hold_nothing_else(room):
    upload(room, TAIWAN)
    member = room.course.members.get(student_id="0412")
    assert room.teacher.call("post", f"members/{member.pk}/link/", {})["links"]
    assert room.teacher.refusal("post", f"members/{room.student().member.pk}/link/", {})
    other = Person("demo-other", is_instructor=True)
    course = other.call("post", "courses/", {"title": "別的課"})["id"]
    other.call("post", f"courses/{course}/members/", {"username": "0412", "role": "assistant"})
    assert room.teacher.refusal("post", f"members/{member.pk}/link/", {})


def test_a_password_is_reset_by_mail_or_by_the_administrator(room, admin_client, settings):
    upload(room, TAIWAN)
    Client().post("/accounts/forgotten/", {"email": "demo1@example.org"})
    assert mail.outbox == []
    assert "/accounts/enter/" in admin_client.post("/accounts/people/", {"username": "0412", "reset": ""}).text

    settings.CAN_SEND_MAIL, settings.SITE_URL = True, "https://demo.example.org"
    for _ in range(3):
        Client().post("/accounts/forgotten/", {"email": "DEMO1@example.org"})
    [letter] = mail.outbox
    assert Client().post(letter.body.split("https://demo.example.org")[1], PASSWORD).status_code == 302


def test_a_removed_member_loses_access_and_the_last_instructor_stays(room):
    student = room.student()
    room.teacher.call("patch", f"members/{student.member.pk}/", {"is_active": False})
    student.call("get", room.path, status=404)
    assert room.teacher.refusal(
        "patch", f"members/{room.course.members.get(role='instructor').pk}/", {"role": "assistant"}
    )
    assert room.teacher.call("get", room.path)["role"] == "instructor"
