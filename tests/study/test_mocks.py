import json

import pytest

from mechdrill.courses.models import Course, Sitting
from tests.courses.classroom import Person, Sitter
from tests.study.learner import Learner

PAPER = "112 高考三級"


class MockSitter(Sitter):
    def __init__(self, person, **asked):
        self.person, self.mock = person, person.call("post", "mock-exams/", asked, 201)
        self.id, self.booklet = self.mock["id"], self.mock["sitting"]
        self.path = f"sittings/{self.id}/"

    def read(self):
        return self.person.call("get", f"mock-exams/{self.id}/")


@pytest.mark.parametrize("size", [4, 5])
def test_a_paper_has_two_hours_a_hundred_marks_and_a_topic_for_each_question(whole_bank, size):
    learner, papers = Learner(), []
    for _ in range(3):
        sitter = MockSitter(learner, questions=size)
        assert (sitter.booklet["marks"], round(sitter.booklet["seconds_left"] / 60)) == (100, 120)
        sitter.hand_in()
        questions = [each["question"] for each in sitter.read()["report"]["questions"]]
        assert len({each["topic"] for each in questions}) == len(questions) == size
        assert sum(each["minutes"] for each in questions) <= 120
        papers += [each["slug"] for each in questions]
    assert len(set(papers)) == len(papers)


def test_the_three_past_papers_come_in_order_with_original_or_new_numbers(whole_bank):
    learner = Learner()
    papers = learner.call("get", "mock-exams/past-papers/")["results"]
    assert {paper["exam"]: [each["slug"] for each in paper["questions"]] for paper in papers} == {
        "113 地特三等": ["cantilever-von-mises", "modified-goodman", "spring-shear", "flat-belt"],
        "112 高考三級": ["stepped-shaft", "static-failure", "power-screw", "helical-reducer"],
        "112 地特三等": ["rod-material", "shaft-fatigue-life", "reverted-train", "bolted-joint"],
    }
    original = MockSitter(learner, exam=PAPER, original=True)
    assert original.key("T", number=3) == "24.363 N*m"
    original.hand_in()
    assert (
        MockSitter(learner, exam=PAPER).booklet["questions"][2]["givens"] != original.booklet["questions"][2]["givens"]
    )


def test_nothing_is_told_before_handing_in_and_the_report_tells_all(learner, wait):
    sitter = MockSitter(learner, exam=PAPER, original=True, guided=True)
    wait(40)
    sitter.save(3, T=sitter.key("T", 1000, 3), P=sitter.key("P", 1000, 3))
    wait(10)
    first = sitter.booklet["questions"][1]["parts"][0]
    sitter.save(2, **{first["name"]: sitter.key(first["name"], number=2)})
    during = sitter.read()
    assert (during["open"], during["earned"], during["report"]) == (True, None, None)
    assert '"status"' not in json.dumps([during, learner.call("get", "me/data/")])
    assert (learner.mistakes()["count"], learner.topic()["attempts"]) == (0, 0)
    assert learner.refusal("post", "attempts/", {"question": "power-screw", "original": True})["code"] == "withheld"
    assert Learner("demo-other").start(original=True)

    sitter.hand_in()
    after = sitter.read()
    report = after["report"]
    assert after["earned"] == 8 + first["marks"] == learner.call("get", "mock-exams/")["results"][0]["earned"]
    assert [each["seconds"] // 60 for each in report["questions"]] == [0, 10, 40, 0]
    assert [(each["status"], each["earned"]) for each in report["questions"][2]["parts"]] == [
        ("incorrect", 0),
        ("follow_through", 8),
    ]
    assert report["follow_through"] == {"parts": 1, "earned": 8}
    assert report["lost"] == {"blank": 75 - first["marks"], "incorrect": 15, "follow_through": 2}
    assert [(slip["question"], slip["part"], slip["code"]) for slip in report["slips"]] == [(3, 1, "unit_scale")]
    assert [each["number"] for each in report["review"]] == [1, 4, 2, 3]
    assert report["review"][3]["advice"] == ["It took longer than its marks deserve.", "Where you likely slipped:"]
    assert after["sitting"]["questions"][2]["solution"]["steps"]
    assert [each["source"] for each in learner.mistakes()["results"]] == ["mock_exam"] * 2
    assert "該複習的題目" in learner.client.get(f"/{sitter.path}", follow=True).text
    assert learner.start(original=True)


def test_when_time_is_up_the_last_save_counts_though_the_report_is_never_opened(learner, wait):
    sitter = MockSitter(learner, exam=PAPER, original=True)
    sitter.save(3, T=sitter.key("T", number=3))
    assert learner.refusal("post", "mock-exams/", {})["details"] == {"id": sitter.id}
    assert learner.client.post("/mock-exams/", {"questions": 4}).url == f"/mock-exams/{sitter.id}/"
    wait(121)
    assert learner.topic()["attempts"] == 1
    assert learner.call("get", "mock-exams/")["results"][0]["earned"] == 15
    assert learner.start(original=True)


def test_answers_copied_from_its_solutions_prove_nothing(learner):
    assert MockSitter(learner, exam=PAPER, original=True).hand_in()["questions"][3]["solution"]["circulating"]
    again = MockSitter(learner, exam=PAPER, original=True)
    again.save(3, T=again.key("T", number=3), P=again.key("P", number=3))
    again.hand_in()
    assert again.read()["report"]["questions"][2]["solution_seen_before"]
    assert learner.topic()["attempts"] == 0


@pytest.mark.parametrize(
    ("asked", "cause"),
    [({"exam": "999"}, PAPER), ({"original": True}, "past paper"), ({"questions": 3}, "questions")],
)
def test_a_paper_that_cannot_be_set_is_refused_with_its_cause(learner, asked, cause):
    assert cause in learner.refusal("post", "mock-exams/", asked, 400)["message"]
    assert not Course.objects.exists()


def test_its_course_is_no_course_to_anyone(learner):
    sitting = Sitting.objects.get(pk=MockSitter(learner, exam=PAPER).id)
    course = sitting.quiz.course
    assert learner.call("get", "courses/")["count"] == 0
    for path in (f"courses/{course.pk}/", f"quizzes/{sitting.quiz_id}/", f"sittings/{sitting.pk}/script/"):
        learner.call("get", path, status=404)
    Person("demo-other").call("post", "courses/join/", {"code": course.code, "student_id": "1", "name": "示範"}, 400)


def test_it_is_no_way_to_see_what_a_quiz_is_asking(whole_bank, room, wait):
    quiz = room.quiz("spring-shear", time_limit=30)
    for _ in range(3):
        room.sit(quiz)
    learner = Learner()
    sitter = MockSitter(learner, exam="113 地特三等", original=True)
    sitter.save(3, **{sitter.booklet["questions"][2]["parts"][0]["name"]: "F/d^2"})
    hidden = sitter.hand_in()["questions"][2]
    assert (hidden["withheld"], hidden["solution"], hidden["parts"][0]["verdict"]) == (True, None, None)
    shown = sitter.read()
    assert (shown["earned"], [each["number"] for each in shown["report"]["questions"]]) == (None, [1, 2, 4])
    assert '"status"' not in json.dumps(learner.call("get", "me/data/"))
    assert learner.mistakes()["count"] == 0
    assert learner.user.attempts.filter(solution_shown_at=None).count() == 1
    wait(31)
    assert sitter.read()["sitting"]["questions"][2]["parts"][0]["verdict"]["status"] == "incorrect"
