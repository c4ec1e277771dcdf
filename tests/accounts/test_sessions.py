from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone

from tests.courses.classroom import Person


@pytest.mark.parametrize("fault", ["expired", "inactive", "new password"])
def test_a_session_ends_as_django_would_end_it(db, fault):
    person = Person("demo-student")
    assert person.call("get", "me/")["username"] == "demo-student"
    if fault == "expired":
        Session.objects.update(expire_date=timezone.now() - timedelta(seconds=1))
    elif fault == "inactive":
        person.user.is_active = False
    else:
        person.user.set_password("another")
    person.user.save()
    person.call("get", "me/", status=401)


def test_a_session_that_names_the_first_releases_backend_still_signs_in(client, bank):
    attempt = client.post("/questions/power-screw/start/").url
    session = client.session
    session["_auth_user_backend"] = "accounts.sessions.Backend"
    session.save()
    assert client.get(attempt).status_code == 200
