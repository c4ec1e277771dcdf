import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from rest_framework.test import APIClient

from mechdrill.courses.models import HandIn, Sitting
from mechdrill.courses.sitting.hand_ins import mark_due
from mechdrill.jobs.running import drain
from mechdrill.practice.models import Attempt, Mark
from tests.courses.classroom import Person, Sitter, in_minutes
from tests.support import ROD


def test_a_student_sits_a_quiz_and_the_gradebook_has_it(room):
    sitter = room.sit(room.quiz())
    booklet = sitter.hand_in(T=sitter.key("T", 1.5), P=sitter.key("P", 1.5))
    assert [part["verdict"]["status"] for part in booklet["questions"][0]["parts"]] == ["incorrect", "follow_through"]
    assert (booklet["open"], booklet["earned"], room.scores()) == (False, 8, [8])


def test_each_student_has_other_givens_and_a_pool_is_drawn_from(room):
    quiz = room.quiz("spring-shear")
    assert len({str(room.sit(quiz).booklet["questions"][0]["givens"]) for _ in range(3)}) == 3
    pool = room.quiz("power-screw", "stepped-shaft", "static-failure", picks=2)
    drawn = [room.sit(pool).booklet["questions"] for _ in range(12)]
    assert {len({question["parts"][0]["name"] for question in questions}) for questions in drawn} == {2}
    assert len({question["parts"][0]["name"] for questions in drawn for question in questions}) == 3


def test_a_quiz_can_be_started_only_while_it_is_open(room, wait):
    quiz = room.quiz(opens_at=in_minutes(10), closes_at=in_minutes(20))
    assert room.student().refusal("post", quiz + "start/")["code"] == "not_open"
    wait(11)
    sitter = room.sit(quiz)
    assert Sitter(sitter.person, quiz).id == sitter.id
    wait(10)
    assert "closed" in room.student().refusal("post", quiz + "start/")["message"]


@pytest.mark.parametrize(("limit", "closes", "minutes"), [(30, 10, 10), (5, 10, 5)])
def test_the_countdown_is_the_earlier_of_limit_and_close(room, limit, closes, minutes):
    booklet = room.sit(room.quiz(time_limit=limit, closes_at=in_minutes(closes), late_minutes=60)).booklet
    assert round(booklet["seconds_left"] / 60) == minutes


@pytest.mark.parametrize("reader", ["the clock", "the gradebook"])
def test_at_expiry_the_last_save_is_marked_though_the_student_never_returns(room, wait, reader):
    sitter = room.sit(room.quiz(time_limit=5))
    sitter.save(T=sitter.key("T"))
    wait(6)
    mark_due(Sitting.objects.all()) if reader == "the clock" else room.scores()
    assert Mark.objects.get().status == "correct"
    assert sitter.person.refusal("put", sitter.path + "answers/", sitter.changes(P="1 W"))["code"] == "closed"
    assert (room.scores(), HandIn.objects.count()) == ([15], 1)


def test_a_stale_save_is_refused_and_a_repeated_one_is_harmless(room):
    sitter = room.sit(room.quiz())
    stale, first = sitter.changes(T="1 N-m", P="5 W"), sitter.changes(T="2 N-m")
    for _ in range(2):
        sitter.person.call("put", sitter.path + "answers/", first)
    error = sitter.person.refusal("put", sitter.path + "answers/", stale)
    assert error["details"] == {"parts": [{"question": 1, "part": "T"}], "answers": {"1": {"T": "2 N-m", "P": "5 W"}}}


def test_tries_are_counted_and_each_part_keeps_its_best(room):
    sitter = room.sit(room.quiz(tries=2))
    sitter.hand_in(T=sitter.key("T"), P="1 W")
    assert sitter.hand_in(1)["tries_used"] == 1
    assert sitter.person.refusal("post", sitter.path + "hand-ins/", {"try_number": 2})["code"] == "unchanged"
    assert sitter.hand_in(2, T="", P=sitter.key("P"))["earned"] == 25
    assert sitter.person.refusal("post", sitter.path + "hand-ins/", {"try_number": 3})["code"] == "closed"


def test_an_unreadable_answer_uses_no_try_unless_the_student_insists(room):
    sitter = room.sit(room.quiz())
    sitter.save(T="24")
    assert sitter.person.refusal("post", sitter.path + "hand-ins/", {"try_number": 1})["details"]["parts"] == [
        {"question": 1, "part": "T"}
    ]
    assert (
        sitter.person.call("post", sitter.path + "hand-ins/", {"try_number": 1, "despite_unreadable": True})[
            "tries_used"
        ]
        == 1
    )


def test_every_unreadable_answer_is_named_before_handing_in(room):
    sitter = room.sit(room.quiz())
    sitter.save(P="383", T="24")
    lines = sitter.person.refusal("post", sitter.path + "hand-ins/", {"try_number": 1})["message"].splitlines()
    assert [line[:14] for line in lines] == ["Question 1 (1)", "Question 1 (2)"]


def test_a_problem_is_reported_from_the_page_by_the_questions_number(room):
    sitter = room.sit(room.quiz("spring-shear", "power-screw"))
    assert sitter.person.client.post(f"/{sitter.path}report/", {"question": 3, "message": "?"}).status_code == 400
    sitter.person.client.post(f"/{sitter.path}report/", {"question": 2, "message": "圖有誤"})
    assert [each["question"]["slug"] for each in room.teacher.call("get", "reports/")["results"]] == ["power-screw"]


def test_the_quiz_sets_the_shares_and_changing_them_regrades(room):
    quiz = room.quiz(follow_through_share=50, missing_unit_deduction=10)
    sitter = room.sit(quiz)
    assert sitter.hand_in(T=sitter.key("T", 1.5), P=sitter.key("P", 1.5))["earned"] == 5
    other = room.sit(quiz)
    assert other.hand_in(T=other.key("T").split()[0])["earned"] == 13.5
    room.teacher.call("patch", quiz, {"follow_through_share": 100})
    assert room.scores() == [5, 13.5]  # until a worker has marked them again
    drain()
    assert room.scores() == [10, 13.5]
    assert [each["after"] for each in room.teacher.call("get", quiz + "regrades/")["results"][0]["changes"]] == [10]


def test_only_what_is_done_late_loses_marks_and_an_extension_forgives_it(room, wait):
    quiz = room.quiz(closes_at=in_minutes(10), late_minutes=30, late_deduction=50)
    sitter = room.sit(quiz)
    sitter.save(T=sitter.key("T"))
    wait(15)
    assert sitter.save(P=sitter.key("P"))["late"]
    assert sitter.view()["earned"] is None  # The clock's own hand-in shows nothing.
    assert sitter.hand_in()["earned"] == 15 + 5
    room.teacher.call("post", quiz + "extensions/", {"member": sitter.person.member.pk, "closes_at": in_minutes(60)})
    assert room.scores() == [25]


def test_moving_the_close_earlier_makes_no_work_late(room, wait):
    quiz = room.quiz(closes_at=in_minutes(60), late_minutes=30)
    handed_in, saved = room.sit(quiz), room.sit(quiz)
    wait(10)
    handed_in.hand_in(T=handed_in.key("T"))
    saved.save(T=saved.key("T"))
    room.teacher.call("patch", quiz, {"closes_at": in_minutes(-5)})
    saved.hand_in(P=saved.key("P"))
    assert room.scores() == [15, 15 + 8]


@pytest.mark.parametrize(
    ("terms", "cause"),
    [
        ({"closes_at": "2030-01-01T00:00"}, "later than the quiz"),
        ({"closes_at": "0001-01-01T00:00"}, "year"),
        ({"closes_at": "9999-12-31T23:59-12:00"}, "year"),
        ({"extra_minutes": 5}, "no time limit"),
    ],
)
def test_an_extension_that_could_do_nothing_is_refused(room, terms, cause):
    quiz, student = room.quiz(closes_at="2099-01-01T00:00"), room.student()
    assert (
        cause
        in room.teacher.refusal("post", quiz + "extensions/", {"member": student.member.pk, **terms}, 400)["message"]
    )


def test_a_change_of_role_never_mixes_up_previews_and_graded_work(room):
    sat, previewed = room.quiz(), room.quiz()
    sitter = room.sit(sat)
    student = sitter.person
    room.teacher.call("patch", f"members/{student.member.pk}/", {"role": "assistant"})
    assert "as a student" in student.refusal("post", sat + "start/")["message"]
    assert Sitter(student, previewed).booklet["preview"]
    room.teacher.client.post(f"/members/{student.member.pk}/", {"demote": ""})
    assert (Sitter(student, sat).id, Sitter(student, previewed).booklet["preview"]) == (sitter.id, False)


def test_a_new_course_is_offered_in_taipei_time(room):
    assert '"Asia/Taipei" selected' in room.teacher.client.get("/courses/new/").text


def test_an_extension_reopens_one_student_and_delays_the_solutions(room, wait):
    quiz = room.quiz(closes_at=in_minutes(10), time_limit=5, verdicts="after_close")
    slow, other = room.sit(quiz), room.sit(quiz)
    booklet = other.hand_in(T=other.key("T"))
    assert (booklet["earned"], booklet["questions"][0]["parts"][0]["verdict"]) == (None, None)
    assert other.person.call("get", quiz)["standing"]["earned"] is None
    wait(6)
    room.teacher.call(
        "post",
        quiz + "extensions/",
        {"member": slow.person.member.pk, "closes_at": in_minutes(20), "extra_minutes": 30},
    )
    wait(10)
    assert slow.view()["open"]
    assert other.view()["questions"][0]["solution"] is None
    wait(11)
    assert other.view()["earned"] == 15
    assert other.view()["questions"][0]["solution"]["steps"]
    room.teacher.call(
        "post",
        quiz + "extensions/",
        {"member": other.person.member.pk, "closes_at": in_minutes(99), "extra_minutes": 99, "extra_tries": 1},
    )
    assert not other.view()["open"]


def test_solutions_never_come_while_a_try_is_left(room):
    sitter = room.sit(room.quiz(tries=2, solutions="at_once"))
    booklet = sitter.hand_in(T="1 N-m")
    assert sitter.key("T").split()[0] not in json.dumps({**booklet["questions"][0], "figure_svg": ""})
    assert sitter.person.call("post", sitter.path + "finish/")["questions"][0]["solution"]


def test_practice_reveals_no_quiz_variant_or_private_question(room, wait):
    room.own_question(ROD)
    earlier = room.student()
    practised = earlier.call("post", "attempts/", {"question": "spring-shear", "original": True})["id"]
    quiz = room.quiz("spring-shear", "rod", time_limit=30, solutions="withheld")
    sitters = [room.sit(quiz) for _ in range(3)]
    student, outsider = sitters[0].person, Person("demo-outsider")
    for attempt in Attempt.objects.filter(owner=student.user):
        student.call("post", f"attempts/{attempt.pk}/solution/", status=404)
    assert earlier.refusal("post", f"attempts/{practised}/solution/")["code"] == "withheld"
    assert earlier.client.get(f"/attempts/{practised}/").status_code == 409
    assert outsider.refusal("post", "attempts/", {"question": "spring-shear"})["code"] == "withheld"
    assert (
        outsider.refusal("post", "mark/", {"question": "spring-shear", "seed": 1, "answers": {}})["code"] == "withheld"
    )
    student.call("post", "attempts/", {"question": "rod"}, status=400)
    student.call("post", "mark/", {"question": "rod", "seed": 1, "answers": {}}, status=400)
    assert student.call("get", "questions/?q=拉桿")["count"] == 0

    wait(31)
    assert outsider.call("post", "attempts/", {"question": "spring-shear"})["id"]
    drawn = [student.call("post", "attempts/", {"question": "spring-shear"})["givens"] for _ in range(5)]
    assert sitters[0].booklet["questions"][0]["givens"] not in drawn


def test_a_preview_is_ungraded_and_leaves_the_quiz_editable(room):
    quiz = room.quiz(opens_at=in_minutes(60))
    first = Sitter(room.teacher, quiz)
    assert first.hand_in(T=first.key("T"))["questions"][0]["solution"]
    assert Sitter(room.teacher, quiz).id != first.id
    assert room.teacher.call("get", quiz + "insight/")["students"] == 0
    room.teacher.call("post", quiz + "items/", {"questions": ["spring-shear"]})
    assert not Attempt.objects.exists()


def test_a_started_quiz_keeps_its_questions(room):
    quiz = room.quiz()
    room.sit(quiz)
    for request in (
        ("post", quiz + "items/", {"questions": ["spring-shear"]}),
        ("delete", quiz),
        ("patch", quiz, {"is_published": False}),
    ):
        assert "has started" in room.teacher.refusal(*request)["message"]


def test_times_are_read_and_shown_in_the_courses_zone(room):
    room.teacher.call("patch", room.path, {"time_zone": "Europe/Berlin"})
    quiz = room.quiz(closes_at="2099-01-15T12:00")
    assert room.teacher.call("get", quiz)["closes_at"] == "2099-01-15T12:00:00+01:00"
    sitter = room.sit(quiz)
    for path in (room.path, quiz, sitter.path):
        assert "2099-01-15 12:00" in sitter.person.client.get("/" + path).text
    assert 'value="2099-01-15T12:00"' in room.teacher.client.get(f"/{quiz}settings/").text


def at_once(person, requests):
    def send(request):
        client = APIClient()
        client.force_authenticate(person.user)
        try:
            return getattr(client, request[0])(f"/api/v1/{request[1]}", request[2], format="json").status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(len(requests)) as pool:
        return sorted(pool.map(send, requests))


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize("is_allotted", [False, True])
def test_simultaneous_requests_start_once_save_once_and_use_one_try(room, is_allotted):
    student, quiz = room.student(), room.quiz(tries=3)
    if is_allotted:
        drain()
    assert at_once(student, [("post", quiz + "start/", {})] * 4) == [200] * 4
    assert Sitting.objects.count() == Attempt.objects.count() == 1
    sitter = Sitter(student, quiz)
    rivals = [("put", sitter.path + "answers/", sitter.changes(T=f"{n} N-m")) for n in range(4)]
    assert at_once(student, rivals) == [200, 409, 409, 409]
    assert at_once(student, [("post", sitter.path + "hand-ins/", {"try_number": 1})] * 4) == [200] * 4
    assert (sitter.view()["tries_used"], HandIn.objects.count()) == (1, 1)
