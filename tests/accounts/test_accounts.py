import pytest
from django.test import Client

from mechdrill.accounts.models import User
from mechdrill.accounts.setup import issue_setup_token

pytestmark = pytest.mark.usefixtures("bank")
PASSWORD = "shaft-and-key-42"
SIGN_UP = {"username": "demo", "password1": PASSWORD, "password2": PASSWORD}
SIGN_IN = {"username": "demo", "password": PASSWORD}


def test_signing_up_keeps_the_work(client):
    url = client.post("/questions/power-screw/start/").url
    assert client.post(f"/accounts/sign-up/?next={url}", SIGN_UP).url == url
    assert client.get(url).status_code == 200
    elsewhere = Client()
    elsewhere.post("/accounts/sign-in/", SIGN_IN)
    assert elsewhere.get(url).status_code == 200


def test_signing_in_brings_the_work_along(client):
    User.objects.create_user(**SIGN_IN)
    url = client.post("/questions/power-screw/start/").url
    client.post(url + "answer/", {"part-T": "1 N-m"})
    client.post("/accounts/sign-in/", SIGN_IN)
    assert 'value="1 N-m"' in client.get(url).text
    assert User.objects.count() == 1
    client.post("/accounts/sign-out/")
    assert client.get(url).status_code == 404


def test_a_refused_sign_up_loses_nothing(client):
    User.objects.create_user("Demo")
    url = client.post("/questions/power-screw/start/").url
    assert "errorlist" in client.post("/accounts/sign-up/", SIGN_UP).text
    assert client.get(url).status_code == 200


@pytest.mark.parametrize("has_account", [False, True])
def test_the_api_keeps_a_visitors_work_too(api, has_account):
    if has_account:
        User.objects.create_user(**SIGN_IN)
    api.post("/api/v1/attempts/", {"question": "power-screw"})
    token = api.post("/api/v1/tokens/" if has_account else "/api/v1/accounts/", SIGN_IN).json()["token"]
    api.credentials(HTTP_AUTHORIZATION=f"Token {token}")
    assert api.get("/api/v1/me/").json() == {"username": "demo", "is_visitor": False}
    assert api.get("/api/v1/attempts/").json()["count"] == 1
    api.delete("/api/v1/me/token/")
    assert api.get("/api/v1/me/").status_code == 401


def test_the_api_names_a_weak_password(api):
    assert "password" in api.post("/api/v1/accounts/", {**SIGN_IN, "password": "123"}).json()["error"]["details"]


@pytest.mark.parametrize("path", ["/accounts/sign-in/", "/api/v1/tokens/"])
def test_guessing_locks_out_one_name_and_not_the_classroom(path):
    User.objects.create_user(**SIGN_IN)
    User.objects.create_user("demo2", password=PASSWORD)
    options = {"content_type": "application/json"} if "api" in path else {}
    for _ in range(10):
        Client().post(path, {**SIGN_IN, "password": "guess"}, **options)
    assert Client().post(path, SIGN_IN, **options).status_code == 429
    assert Client().post(path, {**SIGN_IN, "username": "demo2"}, **options).status_code in (201, 302)


def test_the_setup_link_works_once(client):
    stale, token = issue_setup_token(), issue_setup_token()
    assert client.get(f"/accounts/setup/{stale}/").status_code == 404
    assert client.post(f"/accounts/setup/{token}/", {**SIGN_UP, "password2": "typo"}).status_code == 200
    assert client.post(f"/accounts/setup/{token}/", SIGN_UP).status_code == 302
    assert client.get("/admin/accounts/user/").status_code == 200
    assert Client().post(f"/accounts/setup/{token}/", {**SIGN_UP, "username": "demo2"}).status_code == 404
    assert issue_setup_token() is None


def test_a_visitors_internal_name_is_not_offered_at_sign_up(client, bank):
    client.post("/questions/power-screw/start/")
    assert "visitor-" not in client.get("/accounts/sign-up/").text
