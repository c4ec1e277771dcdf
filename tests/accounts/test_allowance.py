import pytest
from django.test import Client

from mechdrill.practice.models import Submission


@pytest.fixture
def attempt(api, monkeypatch):
    monkeypatch.setattr("mechdrill.accounts.allowance.MOST_BYTES", 30_000)
    here = f"/api/v1/attempts/{api.post('/api/v1/attempts/', {'question': 'power-screw'}).json()['id']}/"
    api.post(here + "working/steps/")
    return here


def submit(api, attempt, text):
    return api.post(attempt + "submissions/", {"answers": {"T": text}})


def test_an_overlong_text_is_refused_with_the_limit_and_not_stored(api, attempt):
    long = "1" * 400_000
    for refusal in (
        submit(api, attempt, long),
        api.post(attempt + "submissions/", {"answers": {"T": "1 N-m", "P": " " * 400_000}}),
        api.post(attempt + "working/", {"values": {"lead": long}}),
    ):
        assert (refusal.status_code, refusal.json()["error"]["message"]) == (400, "一個答案最多 5000 字。")
    assert not Submission.objects.exists()


def test_a_visitor_can_store_only_so_much_and_an_account_so_much_a_day(api, attempt, wait):
    def fill(digits):
        return [submit(api, attempt, digit * 9900).status_code for digit in digits]

    assert fill("1234") == [201, 201, 201, 429]
    wait(24 * 60)
    for path, body in (
        ("/api/v1/attempts/", {"question": "power-screw"}),
        ("/api/v1/mock-exams/", {"exam": "112 高考三級"}),
        ("/api/v1/study/next/", {}),
        (attempt + "working/", {"values": {"lead": "1 mm"}}),
        (attempt + "reports/", {"message": "?"}),
    ):
        assert "註冊" in api.post(path, body).json()["error"]["message"], path
    assert api.get(attempt).status_code == 200

    api.post("/api/v1/accounts/", {"username": "demo", "password": "shaft-and-key-42"})
    assert fill("5678") == [201, 201, 201, 429]
    wait(24 * 60)
    assert fill("9") == [201]


def test_one_address_makes_only_so_many_visitors(bank, monkeypatch):
    monkeypatch.setattr("mechdrill.accounts.visitors._NEW_VISITORS_A_MINUTE", 2)
    assert [Client().post("/questions/power-screw/start/").status_code for _ in range(3)] == [302, 302, 429]
