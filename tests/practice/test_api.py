import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from rest_framework.test import APIClient
from rest_framework.throttling import SimpleRateThrottle

from mechdrill.practice.api import routes
from mechdrill.practice.models import Attempt, HintUse, Mark, MarkChange, Submission
from mechdrill.practice.submitting import remark, submit
from questions.append_only import AppendOnlyError
from questions.bank import bank_files
from questions.versions import load_bank


def start(api, slug="power-screw", original=True):
    response = api.post("/api/v1/attempts/", {"question": slug, "original": original})
    assert response.status_code == 201
    return f"/api/v1/attempts/{response.json()['id']}/"


def answer(api, url, **answers):
    response = api.post(url + "submissions/", {"answers": answers})
    assert response.status_code == 201
    return response.json()


def test_a_visitor_practises_from_topic_to_solution(api):
    assert "power-screws" in [topic["key"] for topic in api.get("/api/v1/topics/").json()["results"]]
    assert [q["slug"] for q in api.get("/api/v1/questions/?topic=power-screws").json()["results"]] == ["power-screw"]
    url = start(api)
    assert api.get(url).json()["givens"]["dm"] == {"value": 35, "unit": "mm"}
    assert api.post(url + "preview/", {"name": "T", "text": "２４.４Nm"}).json()["read_as"] == "24.4 N·m"
    assert answer(api, url, T="24.4 N-m")["score"] == 0.6
    assert api.get(url + "solution/").json()["error"]["code"] == "not_released"
    assert answer(api, url, P="383 W")["score"] == 1
    assert api.get(url + "solution/").json()["answers"][0]["key"]["value"] == pytest.approx(24.363, abs=1e-3)


def test_no_key_leaves_before_it_is_due(api):
    url = start(api)
    for step in ("lead", "T", "n", "omega", "P"):
        api.post(url + "working/steps/")
        for _ in range(4):
            api.post(url + "working/hints/", {"step": step})
    seen = [
        answer(api, url, T="1 N-m", P="1 W"),
        *(api.get(url + tail).json() for tail in ("working/", "submissions/", "solution/")),
    ]
    seen[0].pop("figure_svg")
    text = json.dumps(seen)
    assert not any(secret in text for secret in ("24.36", "382.7", "15.708", "seed"))


def test_the_preview_is_the_same_for_right_and_wrong(api):
    url = start(api)
    right, wrong = (api.post(url + "preview/", {"name": "T", "text": text}).json() for text in ("24.4 N-m", "99.9 N-m"))
    assert json.dumps(right).replace("24.4", "99.9") == json.dumps(wrong)
    assert not Submission.objects.exists()


def test_an_answer_after_the_solution_earns_nothing(api):
    url = start(api)
    answer(api, url, T="24.4 N-m")
    assert api.post(url + "solution/").status_code == 200
    attempt = answer(api, url, P="382.7 W")
    assert [(part["verdict"]["status"], part["earned"]) for part in attempt["parts"]] == [
        ("correct", 15),
        ("correct", 0),
    ]
    assert answer(api, start(api), T="24.4 N-m", P="382.7 W")["score"] == 0


def test_new_numbers_are_new(api):
    drawn = [
        api.get(start(api, "spring-shear", original=False)).json()["givens"]["measured"]["choice"] for _ in range(4)
    ]
    assert sorted(drawn[:3]) == ["inside", "mean", "outside"]
    assert drawn[3] != drawn[2]


def test_an_invalid_or_repeated_answer_costs_no_try(api):
    url = start(api)
    for text in ("24.4", "30 N-m", "30 N-m", "24.4 N-m", "oops"):
        part = answer(api, url, T=text)["parts"][0]
    assert (part["tries"], part["earned"], part["verdict"]["status"]) == (2, 15, "invalid")
    assert [s["answers"]["T"] for s in api.get(url + "submissions/").json()["results"]] == [
        "24.4",
        "30 N-m",
        "24.4 N-m",
        "oops",
    ]


def test_parts_sent_one_at_a_time_follow_through(api):
    url = start(api)
    answer(api, url, T="30 N-m")
    assert answer(api, url, P="471.2 W")["parts"][1]["earned"] == 8


def test_the_working_shows_the_first_step_astray(api):
    url = start(api)
    assert api.post(url + "working/", {"values": {"lead": "4 mm"}}).status_code == 400
    for _ in range(3):
        api.post(url + "working/steps/")
    working = api.post(url + "working/", {"values": {"lead": "4 mm", "n": "300 rpm"}}).json()
    assert working["first_slip"] == "lead"
    assert [step["verdict"]["status"] for step in working["steps"]] == [
        "incorrect",
        "blank",
        "follow_through",
    ]
    assert api.get(url).json()["answered"] == 0


def test_hints_come_in_order_are_recorded_and_use_only_what_is_solved(api):
    url = start(api)
    api.post(url + "working/steps/")
    api.post(url + "working/steps/")
    for _ in range(5):
        hints = api.post(url + "working/hints/", {"step": "T"}).json()["steps"][1]["hints"]
    assert (
        [hint["level"] for hint in hints]
        == [use.level for use in HintUse.objects.all()]
        == ["principle", "formula", "substitution"]
    )
    assert r"35\ \mathrm{mm}" in hints[2]["latex"]
    assert r"8\ \mathrm{mm}" not in hints[2]["latex"]
    assert (
        r"8\ \mathrm{mm}"
        in api.post(url + "working/", {"values": {"lead": "8 mm"}}).json()["steps"][1]["hints"][2]["latex"]
    )


def test_nobody_reaches_another_persons_attempt(api, new_visitor, admin_user):
    url = start(api)
    api.post(url + "solution/")
    administrator = APIClient()
    administrator.force_authenticate(admin_user)
    body = {"answers": {"T": "1 N-m"}, "name": "T", "text": "1", "values": {}, "step": "T", "message": "?"}
    tried = 0
    for route in routes:
        _, is_detail, tail = str(route.pattern).partition("[^/.]+)/")
        for method in route.callback.actions.keys() - {"head"} if is_detail else ():
            for stranger, status in ((new_visitor(), 404), (administrator, 404), (APIClient(), 401)):
                assert (
                    getattr(stranger, method)(
                        url + tail.rstrip("$"), body if method == "post" else None, format="json"
                    ).status_code
                    == status
                )
            tried += 1
    assert tried >= 10
    assert new_visitor().get("/api/v1/attempts/").json()["count"] == 0
    assert not Submission.objects.exists()


def test_a_session_works_and_needs_its_csrf_token(bank, admin_user):
    client = APIClient(enforce_csrf_checks=True)
    client.force_login(admin_user)
    body = {"question": "power-screw"}
    assert client.post("/api/v1/attempts/", body, format="json").status_code == 403
    token = client.get("/").cookies["csrftoken"].value
    assert client.post("/api/v1/attempts/", body, format="json", HTTP_X_CSRFTOKEN=token).status_code == 201


def test_attempts_are_paged_at_a_fixed_query_cost(api, django_assert_max_num_queries):
    for _ in range(7):
        answer(api, start(api), T="1 N-m")
    with django_assert_max_num_queries(5):
        page = api.get("/api/v1/attempts/?page_size=6").json()
    assert (page["count"], len(page["results"]), bool(page["next"])) == (7, 6, True)


def test_grade_and_mark_need_no_account_and_store_nothing(bank, client):
    def post(path, body, **headers):
        return client.post(f"/api/v1/{path}/", body, content_type="application/json", headers=headers).json()

    request = {"kind": "quantity", "reference": "40 MPa", "answer": "40Mpa"}
    assert post("grade", request)["message"] == "答對了。"
    assert post("grade", request, accept_language="en-GB")["message"] == "Correct."
    marked = post("mark", {"question": "power-screw", "original": True, "answers": {"T": "24.4 N-m"}})
    assert (marked["score"], marked["parts"]["P"]["status"]) == (0.6, "blank")
    assert not Attempt.objects.exists()


@pytest.mark.parametrize(
    ("method", "path", "body", "status"),
    [
        ("get", "nowhere/", "", 404),
        ("get", "attempts/not-an-id/", "", 404),
        ("get", "questions/?page=9", "", 404),
        ("get", "questions/?topic=cooking", "", 400),
        ("delete", "{attempt}", "", 405),
        ("post", "attempts/", '{"question": "nothing"}', 400),
        ("post", "{attempt}submissions/", '{"answers": {"X": "1"}}', 400),
        ("post", "{attempt}submissions/", '{"answers": {"T": " "}}', 400),
        ("post", "{attempt}submissions/", r'{"answers": {"T": "1\u0000"}}', 400),
        ("post", "{attempt}submissions/", r'{"answers": {"\ud800": ["x"]}}', 400),
        ("post", "grade/", "{", 400),
        ("post", "grade/", "[1]", 400),
        ("post", "grade/", "[" * 100_000, 400),
        ("post", "grade/", " " * 600_000, 400),
        ("post", "mark/", r'{"question": "\u0000", "seed": 1, "answers": {}}', 400),
    ],
    ids=lambda value: str(value)[:30],
)
def test_every_error_has_one_shape(api, method, path, body, status):
    path = path.format(attempt=start(api).removeprefix("/api/v1/"))
    response = api.generic(method.upper(), f"/api/v1/{path}", body, content_type="application/json")
    assert response.status_code == status
    assert response.json().keys() == {"error"}
    assert response.json()["error"].keys() == {"code", "message", "details"}


def test_a_flood_is_throttled(api, monkeypatch):
    monkeypatch.setitem(SimpleRateThrottle.THROTTLE_RATES, "user", "3/min")
    responses = [api.get("/api/v1/me/") for _ in range(4)]
    assert [response.status_code for response in responses] == [200, 200, 200, 429]
    assert responses[-1].json()["error"]["code"] == "throttled"
    assert "Retry-After" in responses[-1].headers


def test_submissions_are_append_only(api):
    answer(api, start(api), T=" 30　N-m ")
    submission = Submission.objects.get()
    assert submission.answers == {"T": " 30　N-m "}
    for change in (submission.save, submission.delete, Submission.objects.all().delete):
        with pytest.raises(AppendOnlyError):
            change()


def test_a_mark_is_recomputed_with_an_audit_row_or_not_at_all(api, monkeypatch):
    url = start(api)
    answer(api, url, T="24.4 N-m")
    assert remark(Attempt.objects.get(), "nothing changed") == []
    Mark.objects.update(status="incorrect", share=0)
    with monkeypatch.context() as broken, pytest.raises(ZeroDivisionError):
        broken.setattr(MarkChange, "save", lambda self: 1 / 0)
        remark(Attempt.objects.get(), "fails")
    assert api.get(url).json()["score"] == 0

    remark(Attempt.objects.get(), "the reader was corrected")
    change = MarkChange.objects.get()
    assert (change.before["status"], change.after["status"], change.reason) == (
        "incorrect",
        "correct",
        "the reader was corrected",
    )
    assert api.get(url).json()["score"] == 0.6


@pytest.mark.django_db(transaction=True)
def test_simultaneous_copies_of_a_submission_count_once(api):
    start(api)

    def send(_):
        try:
            submit(Attempt.objects.get(), {"T": "30 N-m"})
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(send, range(8)))
    assert Submission.objects.count() == 1


@pytest.mark.parametrize(
    "slug",
    [
        "shaft-assembly-faults",
        "limit-stress-diagram",
        "stepped-torsion",
        "concept-belt-stresses",
        "concept-mean-chain-speed",
    ],
)
def test_every_kind_of_answer_is_marked_through_the_api(api, slug):
    load_bank([bank_files()[slug]])
    url = start(api, slug, original=False)
    variant = Attempt.objects.get().variant
    assert "spot1" not in api.get(url).json()["givens"]
    assert answer(api, url, **{part: variant.typed_key(part) for part in variant.question.parts})["score"] == 1
