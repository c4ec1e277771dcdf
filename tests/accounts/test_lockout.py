from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.hashers import make_password
from django.db.models import F
from django.test import Client

from mechdrill import settings as real_settings
from mechdrill.accounts.entry import entry_link
from mechdrill.accounts.lockout import FAILURES_OF_ALL_STRANGERS
from mechdrill.accounts.models import User

PASSWORD = "shaft-and-key-42"


@pytest.fixture(autouse=True)
def student(db):
    return User.objects.create_user("demo", password=PASSWORD)


def sign_in(browser, password=PASSWORD):
    browser.get("/accounts/sign-in/")
    return browser.post("/accounts/sign-in/", {"username": "demo", "password": password}).status_code


def test_a_classmates_guesses_lock_only_the_classmates_browser():
    classmate = Client()
    assert [sign_in(classmate, "guess") for _ in range(40)] == [200] * 9 + [429] * 31
    assert (sign_in(Client()), sign_in(classmate)) == (302, 429)
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=11))
    assert sign_in(classmate) == 302


def test_posing_as_new_browsers_locks_those_but_not_the_students_own_or_a_link(student):
    own = Client()
    sign_in(own)
    own.post("/accounts/sign-out/")
    guesses = [sign_in(Client(), "guess") for _ in range(FAILURES_OF_ALL_STRANGERS + 1)]
    assert guesses == [200] * FAILURES_OF_ALL_STRANGERS + [429]
    assert (sign_in(Client()), sign_in(own), sign_in(Client(REMOTE_ADDR="192.0.2.7"))) == (429, 302, 302)
    student.refresh_from_db()
    Client().post(entry_link(student, ""), {"new_password1": PASSWORD, "new_password2": PASSWORD})
    assert sign_in(Client()) == 302


def test_a_browser_that_once_signed_in_cannot_guess_without_end():
    shared = Client()
    sign_in(shared)
    shared.post("/accounts/sign-out/")
    assert [sign_in(shared, "guess") for _ in range(10)][-1] == 429


@pytest.mark.parametrize("address", ["192.0.2.7:{}", "[2001:db8::{}]:443"])
def test_a_new_port_or_a_neighbouring_ipv6_address_escapes_no_lock(settings, address):
    settings.MIDDLEWARE = ["mechdrill.server.addresses.behind_proxy", *settings.MIDDLEWARE]
    for number in range(11):
        sent = {"username": "demo", "password": "guess" if number < 10 else PASSWORD}
        headers = {"x-forwarded-for": address.format(5000 + number)}
        reply = Client().post("/api/v1/tokens/", sent, "application/json", headers=headers)
    assert reply.status_code == 429


def test_an_older_hash_still_signs_in_and_is_replaced(settings, student):
    settings.PASSWORD_HASHERS = real_settings.PASSWORD_HASHERS
    User.objects.update(password=make_password(PASSWORD, hasher="pbkdf2_sha256"))
    assert sign_in(Client()) == 302
    assert User.objects.get().password.startswith("argon2$argon2id$v=19$m=19456,t=2,p=1$")
