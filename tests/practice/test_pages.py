import re

import pytest
from django.test import Client

from mechdrill.practice.models import Attempt, Submission
from tests.conftest import CORE

pytestmark = pytest.mark.usefixtures("bank")


def start(client, slug="power-screw", **fields):
    return client.post(f"/questions/{slug}/start/", fields).url


def page(client, url):
    return re.sub(r'name="csrfmiddlewaretoken" value="\w+"', "", client.get(url).text)


@pytest.mark.parametrize("slug", CORE)
def test_a_reload_shows_the_same_variant_with_its_figure(client, slug):
    url = start(client, slug)
    assert page(client, url) == page(client, url)
    assert "<svg" in page(client, url)


def test_looking_creates_no_account(client, django_user_model):
    assert "方螺紋" in client.get("/").text
    assert client.get("/attempts/").status_code == 200
    assert not django_user_model.objects.exists()


def test_the_solution_is_absent_until_asked_for(client):
    url = start(client, original="")
    client.post(url + "answer/", {"part-T": "1 N-m"})
    assert "24.36" not in page(client, url)
    client.post(url + "answer/", {"solution": ""})
    assert "24.363" in page(client, url)
    assert "容許誤差 ±1%" in page(client, url)


def test_asking_for_the_solution_first_marks_what_is_typed(client):
    url = start(client, original="")
    client.post(url + "answer/", {"part-T": "24.4 N-m", "solution": ""})
    assert "得分 15 / 25" in page(client, url)


def test_only_the_original_explains_the_error_in_circulation(client):
    for fields, is_told in (({"original": ""}, True), ({}, False)):
        url = start(client, "helical-reducer", **fields)
        client.post(url + "answer/", {"solution": ""})
        assert ("13 齒" in page(client, url)) == is_told


def test_typed_text_stays_text(client):
    url = start(client)
    client.post(url + "answer/", {"part-T": '1 "><script>x</script>\0', "part-P": "1 <b"})
    assert "<script>x" not in page(client, url)
    assert "&lt;script&gt;x" in page(client, url)


def test_chinese_is_the_default_and_english_is_a_switch(client):
    url = start(client)
    assert "送出答案" in client.get(url, headers={"accept-language": "en-US"}).text
    client.post("/language/", {"language": "en"})
    assert "Submit answers" in page(client, url)
    assert "square-thread power screw" in page(client, url)


def test_nobody_reaches_another_persons_pages(client):
    url = start(client)
    other = Client()
    start(other)
    for stranger in (other, Client()):
        assert stranger.get(url).status_code == 404
        assert stranger.post(url + "answer/", {"part-T": "1 N-m", "solution": ""}).status_code == 404
        assert stranger.post(url + "working/", {"next": ""}).status_code == 404
    assert not Submission.objects.exists()
    assert not Attempt.objects.exclude(solution_shown_at=None).exists()


def test_a_page_opened_before_the_first_start_still_works():
    client = Client(enforce_csrf_checks=True)
    token = re.search(r'csrfmiddlewaretoken" value="(\w+)', client.get("/").text)[1]
    for slug in ("power-screw", "spring-shear"):
        assert client.post(f"/questions/{slug}/start/", {"csrfmiddlewaretoken": token}).status_code == 302


def test_a_solution_links_to_the_formula_sheet(client):
    url = start(client)
    client.post(url + "answer/", {"solution": ""})
    anchors = re.findall(r'href="/formulas/#([\w.]+)"', page(client, url))
    assert "screws.raising_torque" in anchors
    assert set(anchors) <= set(re.findall(r'id="([\w.]+)"', page(client, "/formulas/")))


def test_the_bank_is_searched_and_filtered(client):
    assert set(re.findall(r"/questions/([\w-]+)/start", page(client, "/?q=弹簧&exam=113 地特三等"))) == {"spring-shear"}
    assert client.get("/api/v1/questions/?q=弹簧&difficulty=5").json()["count"] == 0


def test_starting_again_offers_the_unfinished_attempt(client):
    url = start(client)
    client.post(url + "answer/", {"part-T": "1 N-m"})
    assert len(re.findall(r">\s*繼續作答\s*</button>", page(client, "/"))) == 1
    assert (resumed := start(client)).startswith(url)
    assert "沿用同一組數字" in page(client, resumed)
    assert "沿用同一組數字" not in page(client, url)

    original = start(client, original="")
    assert start(client, original="").startswith(original)
    new = start(client, new="")
    client.post(new + "answer/", {"solution": ""})
    assert len({url, original, new, start(client)}) == 4


@pytest.mark.parametrize("route", ["sign-up", "sign-in"])
def test_a_tab_opened_before_signing_in_is_still_heard_but_another_site_is_not(route, django_user_model):
    client, password = Client(enforce_csrf_checks=True), "shaft-and-key-42"
    token = {"csrfmiddlewaretoken": re.search(r'csrfmiddlewaretoken" value="(\w+)', client.get("/").text)[1]}
    url = start(client, **token)
    if route == "sign-in":
        django_user_model.objects.create_user("demo", password=password)
    fields = {"username": "demo", **dict.fromkeys(("password", "password1", "password2"), password)}
    assert client.post(f"/accounts/{route}/", fields | token).status_code == 302
    answer = {"part-T": "1 N-m", **token}
    assert client.post(url + "answer/", answer, headers={"origin": "http://demo.example.org"}).status_code == 403
    assert client.post(url + "answer/", answer).status_code == 302


def test_an_old_tab_changes_only_what_was_typed_in_it(client):
    url = start(client, original="")
    client.post(url + "working/", {"next": ""})
    for text, seen in (("4 mm", 0), ("8 mm", 1), ("4 mm", 1)):
        client.post(url + "working/", {"step-lead": text, "seen": seen})
    assert 'value="8 mm"' in page(client, url)

    for torque, seen in (("1 N-m", 0), ("2 N-m", 0), ("24.4 N-m", 2), ("2 N-m", 2), ("3 N-m", 2), ("4 N-m", 3)):
        client.post(url + "answer/", {"part-T": torque, "seen": seen})
    assert [each.answers["T"] for each in Submission.objects.all()] == ["1 N-m", "2 N-m", "24.4 N-m", "4 N-m"]
