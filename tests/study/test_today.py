import pytest

from mechdrill.courses.models import Quiz
from mechdrill.courses.sitting import sittings
from mechdrill.jobs.running import drain
from mechdrill.practice.models import Attempt
from mechdrill.study.history import outcomes_in, works_of
from questions.bank import bank_question
from tests.courses.classroom import Sitter
from tests.study.learner import Learner, key_of

CONCEPT, DAY = "concept-mean-chain-speed", 24 * 60


def next_of(learner, method="get", **body):
    return learner.call(method, "study/next/", body or None)


def outcomes(learner):
    return [(each.unaided, each.final, each.tries, each.help) for each in outcomes_in(works_of(learner.user))]


def test_one_press_starts_what_was_offered_and_a_second_starts_nothing(learner):
    offered = next_of(learner)
    assert (offered["reason"], offered["attempt"], Attempt.objects.count()) == ("unseen_topic", None, 0)
    assert offered["question"]["topic_title"] in offered["why"]
    first, again = next_of(learner, "post"), next_of(learner, "post")
    assert first["question"] == offered["question"]
    assert (again["reason"], again["attempt"]["id"]) == ("unfinished", first["attempt"]["id"])
    assert next_of(learner, "post", leaving=first["attempt"]["id"])["question"] != first["question"]


def test_a_missed_question_returns_the_next_day_with_new_numbers(learner, wait):
    missed = learner.slip_on_rpm()
    assert next_of(learner)["question"]["slug"] != "power-screw"
    wait(DAY)
    review = next_of(learner, "post")
    assert (review["reason"], review["question"]["slug"], review["plan"]["reviews_due"]) == ("missed", "power-screw", 1)
    assert review["why"].endswith("on 2030-04-01. Try it again. The numbers are new.")
    assert review["attempt"]["givens"] != learner.call("get", f"attempts/{missed}/")["givens"]
    learner.solve(review["attempt"]["id"])
    plan = learner.call("get", "study/plan/")
    assert (plan["reviews_due"], plan["minutes_today"]) == (0, 20)


def test_what_counts_of_an_attempt(learner, wait):
    learner.solve(solved := learner.start())
    learner.call("post", f"attempts/{solved}/working/steps/")  # too late to be of help
    second_try = learner.start()
    learner.submit(second_try, T="24", P="1 W")  # The unreadable answer is no try.
    learner.solve(second_try)
    hinted = learner.start()
    learner.submit(hinted, T=key_of(hinted, "T"))
    learner.call("post", f"attempts/{hinted}/working/steps/")
    for _ in range(2):
        learner.call("post", f"attempts/{hinted}/working/hints/", {"step": "lead"})
    learner.solve(hinted)
    learner.give_up(copied := learner.start())
    learner.solve(copied)
    learner.start()
    learner.submit(half_done := learner.start(), T=key_of(half_done, "T"))
    expected = [(1, 1, 1, 0), (0.6, 1, 2, 0), (0.6, 1, 1, 2), (0, 0, 1, 0)]
    assert outcomes(learner) == expected
    wait(DAY)
    assert outcomes(learner) == [*expected, (0.6, 0.6, 1, 0)]


def test_the_same_numbers_again_prove_nothing(learner):
    learner.give_up(learner.start(original=True))
    learner.solve(learner.start(original=True))
    assert outcomes(learner) == [(0, 0, 1, 0)]


def test_reading_a_solution_again_is_no_miss(whole_bank):
    learner = Learner()
    learner.solve(learner.start(CONCEPT))
    learner.give_up(learner.start(CONCEPT))
    assert (outcomes(learner), learner.mistakes()["count"]) == ([(1, 1, 1, 0)], 0)


def test_correcting_the_entry_of_a_paper_is_no_second_try(room):
    room.quiz(solutions="at_once")
    student = room.student()
    sitting = sittings.start(Quiz.objects.get(), student.member, on_paper=True)
    keys = {part: key_of(sitting.slots.get().attempt_id, part) for part in ("T", "P")}
    for answers in ({**keys, "T": "1 N-m"}, keys):
        sittings.enter_paper_work(sitting, {"1": answers})
    student.call("get", f"sittings/{sitting.pk}/")
    assert outcomes(student) == [(1, 1, 1, 0)]


def test_a_courses_corrected_copy_is_still_the_same_question(whole_bank, room, wait):
    learner, quiz = Learner(), room.quiz(CONCEPT, solutions="at_once")
    learner.give_up(learner.start(CONCEPT))
    wait(DAY)
    sitter = room.sit(quiz)
    room.own_question(bank_question(CONCEPT).source.text + "# corrected\n", CONCEPT)
    asked = {"question": CONCEPT, "reason": "更正"}
    room.teacher.call(
        "post",
        quiz + "regrades/",
        asked | {"version_id": room.teacher.call("post", quiz + "regrades/", asked)["version_id"]},
    )
    drain()
    attempt = Attempt.objects.get(is_quiz=True)
    assert attempt.version.stored.is_private
    assert sitter.person.refusal("post", "attempts/", {"question": CONCEPT})["code"] == "withheld"
    assert next_of(learner)["plan"]["reviews_due"] == 0
    sitter.hand_in(**{part: key_of(attempt.pk, part) for part in attempt.version.question.parts})
    assert outcomes(sitter.person) == [(1, 1, 1, 0)]
    assert next_of(learner)["question"]["slug"] == CONCEPT


def test_a_question_with_no_numbers_earns_marks_again_on_another_day(whole_bank, wait):
    learner = Learner()
    learner.give_up(learner.start(CONCEPT))
    assert learner.solve(learner.start(CONCEPT))["score"] == 0
    wait(DAY)
    review = next_of(learner, "post")
    assert (review["reason"], "numbers" in review["why"]) == ("missed", False)
    assert learner.solve(review["attempt"]["id"])["score"] == 1
    assert [each[0] for each in outcomes(learner)] == [0, 1]


def test_a_quiz_counts_only_once_its_solutions_are_shown_and_a_teachers_mark_is_left_alone(room):
    quiz, student = room.quiz(verdicts="withheld", solutions="withheld"), room.student()
    sitter = Sitter(student, quiz)
    sitter.hand_in(T="1 N-m", P="1 W")
    assert (outcomes(student), student.call("get", "study/mistakes/")["count"]) == ([], 0)
    room.teacher.call("patch", quiz, {"solutions": "at_once"})
    room.teacher.call("post", sitter.path + "overrides/", {"question": 1, "part": "T", "earned": 15, "comment": "對"})
    sitter.view()
    [entry] = student.call("get", "study/mistakes/")["results"]
    assert (entry["source"], [part["name"] for part in entry["parts"]]) == ("quiz", ["P"])


def test_the_plan_follows_the_goal_and_outlives_the_exam(learner, wait):
    plan = learner.call("patch", "study/plan/", {"exam_date": "2030-04-03", "minutes_a_day": 20})
    assert (plan["days_left"], plan["minutes_left"], len(plan["planned"]), len(plan["topics_left_out"])) == (
        2,
        40,
        1,
        4,
    )
    assert learner.call("patch", "study/plan/", {"minutes_a_day": 600})["topics_left_out"] == []
    wait(3 * DAY)
    assert next_of(learner)["plan"]["days_left"] is None
    assert learner.client.get("/study/").status_code == 200


@pytest.mark.parametrize(
    "goal", [{"exam_date": "2030-04-01"}, {"exam_date": "9999-01-01"}, {"exam_date": "明天"}, {"minutes_a_day": 0}]
)
def test_a_goal_that_cannot_be_met_is_refused_by_name(learner, goal):
    assert learner.refusal("patch", "study/plan/", goal, 400)["details"].keys() == goal.keys()
    page = learner.client.post("/study/", {"minutes_a_day": 30, **goal})
    assert page.context["form"].errors.keys() == goal.keys()


def test_looking_makes_no_account_and_a_visitors_study_follows_them(client, bank, django_user_model):
    for path in ("/study/", "/study/mistakes/", "/study/mastery/", "/mock-exams/"):
        assert client.get(path).status_code == 200
    assert not django_user_model.objects.exists()
    client.post("/study/", {"exam_date": "2030-07-01", "minutes_a_day": 45})
    assert "這個主題" in client.post("/study/next/", follow=True).text
    mock = client.post("/mock-exams/", {"exam": "112 高考三級"}).url
    django_user_model.objects.create_user("demo-own", password="shaft-and-key-42")
    client.post("/accounts/sign-in/", {"username": "demo-own", "password": "shaft-and-key-42"})
    assert client.get("/api/v1/study/plan/").json()["minutes_a_day"] == 45
    assert client.get(mock).context["booklet"]["open"]


def test_an_earlier_days_attempt_that_is_still_on_paper_is_offered_again(learner, wait):
    first = learner.call("post", "study/next/")["attempt"]
    wait(24 * 60)
    assert next_of(learner)["reason"] == "unfinished"
    assert learner.call("post", "study/next/")["attempt"]["id"] == first["id"]
    skipped = learner.client.post("/study/next/", {"leaving": first["id"]}).url
    assert learner.call("get", skipped[1:])["question"]["slug"] != first["question"]["slug"]


def test_the_query_count_does_not_grow_with_the_history(learner, django_assert_max_num_queries):
    for _ in range(12):
        learner.slip_on_rpm()
    for path in ("next", "mistakes", "mastery"):
        with django_assert_max_num_queries(15):
            learner.call("get", f"study/{path}/")


def test_mastery_gives_no_score_until_there_is_enough_and_shows_the_weeks(whole_bank, wait):
    learner = Learner()
    assert (learner.topic("shafts")["level"], learner.call("get", "study/mastery/")["weeks"]) == ("unseen", [])
    for _ in range(3):
        learner.solve(learner.start())
    topic = learner.topic()
    assert (topic["level"], topic["score"], topic["attempts"], topic["questions_met"]) == (
        "too_little_data",
        None,
        3,
        1,
    )
    other = next(each["slug"] for each in topic["questions"][::-1] if each["slug"] != "power-screw")
    learner.give_up(learner.start(other))
    wait(14 * DAY)
    topic = learner.topic()
    assert (topic["level"], topic["score"]) == ("developing", 0.75)
    assert topic["low"] < 0.5 < 0.9 < topic["high"]
    assert {each["slug"]: each["state"] for each in topic["questions"] if each["due"]} == {
        "power-screw": "solved",
        other: "missed",
    }
    weeks = learner.call("get", "study/mastery/")["weeks"]
    assert [(each["week"], each["attempts"], each["score"]) for each in weeks] == [
        ("2030-04-01", 4, 0.75),
        ("2030-04-08", 0, None),
        ("2030-04-15", 0, None),
    ]
    assert 'cy="25.0"' in learner.client.get("/study/mastery/").text
