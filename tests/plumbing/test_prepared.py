import uuid
from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.db import connection
from django.db.models import UUIDField
from django.http import Http404
from django.utils import timezone

from courses.models import Course, Sitting
from plumbing.prepared import Argument, Prepared, by_key
from tests.courses.classroom import Person


def fields_of(row):
    return {field.attname: getattr(row, field.attname) for field in row._meta.concrete_fields}


def test_it_gives_what_the_queryset_gives_however_often_it_runs(room, django_assert_num_queries):
    quiz = room.quiz(time_limit=5)
    for text in ("1 N-m", "2 %s"):
        room.sit(quiz).save(T=text)
    sittings = Sitting.objects.select_related("member__course")
    prepared = Prepared(lambda: sittings.filter(pk=Argument("pk", UUIDField), is_preview=False))
    for expected in [*sittings.all()] * 4:  # PostgreSQL keeps the plan after a few runs.
        with django_assert_num_queries(1):
            [found] = prepared.all(pk=expected.pk)
            assert fields_of(found) == fields_of(expected)
            assert fields_of(found.member.course) == fields_of(expected.member.course)
    assert prepared.first(pk=uuid.uuid4()) is None


def test_a_key_too_large_for_the_database_is_not_found(db):
    with pytest.raises(Http404):
        by_key(Course).get_or_404(pk=10**30)


def test_other_queries_keep_their_usual_cursor(db):
    usual = type(connection.cursor().cursor)
    by_key(Course).first(pk=1)
    assert type(connection.cursor().cursor) is usual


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
