import os
import shutil
from datetime import timedelta

import pytest
from django.core.cache import cache
from django.utils import timezone
from rest_framework.test import APIClient

from questions.bank import bank_files, bank_question
from questions.models import StoredQuestion
from questions.versions import add_version
from tests.courses.classroom import Classroom
from tests.support import running_server

CORE = (
    "stepped-shaft",
    "static-failure",
    "power-screw",
    "helical-reducer",
    "cantilever-von-mises",
    "spring-shear",
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("django_db") or {"db", "transactional_db"} & set(item.fixturenames):
            item.add_marker("database")


def pytest_xdist_auto_num_workers():
    """One more than there are cores, since some tests mostly wait for a server."""
    return min((os.cpu_count() or 1) + 1, 8)


@pytest.fixture(autouse=True)
def _forget_throttling():
    cache.clear()


@pytest.fixture(autouse=True)
def _own_storage(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "files"


def store_questions(slugs):
    """Without `load_bank`'s checks, which have tests of their own."""
    for slug in slugs:
        question = bank_question(slug)
        add_version(StoredQuestion.objects.create(slug=slug), question.source.text).keep_compiled(question)


@pytest.fixture
def wait(monkeypatch):
    """Move the server's clock on by some minutes."""
    real, passed = timezone.now, [timedelta()]
    monkeypatch.setattr(timezone, "now", lambda: real() + passed[0])

    def wait(minutes):
        passed[0] += timedelta(minutes=minutes)

    return wait


@pytest.fixture
def room(bank):
    return Classroom()


@pytest.fixture
def bank(db):
    store_questions(CORE)


@pytest.fixture
def whole_bank(bank):
    store_questions(slug for slug in bank_files() if slug not in CORE)


@pytest.fixture
def new_visitor(bank):
    def make():
        client = APIClient()
        client.credentials(HTTP_AUTHORIZATION="Token " + client.post("/api/v1/visitors/").json()["token"])
        client.default_format = "json"
        return client

    return make


@pytest.fixture
def api(new_visitor):
    return new_visitor()


@pytest.fixture(scope="session")
def prepared_data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prepared") / "data"
    with running_server(folder, "--demo", "--no-worker"):
        return folder


@pytest.fixture
def data(prepared_data, tmp_path):
    """A data folder with the bank and the demo course. Copying one is quicker than a first start."""
    return shutil.copytree(prepared_data, tmp_path / "data")
