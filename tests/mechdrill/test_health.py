import json
import logging
from types import SimpleNamespace

from django.db import OperationalError

from mechdrill.server.logs import JsonFormatter


def test_ready_counts_the_work_that_waits(room, client):
    room.student()
    room.quiz()
    assert client.get("/readyz").json() == {"status": "ok", "chunks_waiting": 1}


def test_without_a_database_it_is_alive_but_not_ready(client, monkeypatch):
    def away():
        raise OperationalError

    monkeypatch.setattr("mechdrill.server.health.listed_versions", away)
    assert (client.get("/healthz").status_code, client.get("/readyz").status_code) == (200, 503)


def test_a_request_is_logged_by_its_route_and_never_its_token(db, client, settings, caplog):
    settings.MIDDLEWARE = ["mechdrill.server.logs.log_requests", *settings.MIDDLEWARE]
    with caplog.at_level(logging.INFO, "mechdrill.requests"):
        client.get("/accounts/setup/secret-token/")
    line = JsonFormatter().format(caplog.records[-1])
    assert json.loads(line).items() >= {"method": "GET", "status": 404, "logger": "mechdrill.requests"}.items()
    assert "accounts/setup" in line
    assert "secret-token" not in line


def test_a_full_or_read_only_disk_is_not_ready(bank, client, monkeypatch, settings):
    assert client.get("/readyz").status_code == 200
    with monkeypatch.context() as patch:
        patch.setattr("shutil.disk_usage", lambda folder: SimpleNamespace(free=4096))
        reply = client.get("/readyz")
    assert (reply.status_code, reply.json()) == (503, {"status": "disk full"})
    settings.DATA_FOLDER /= "missing"
    assert client.get("/readyz").status_code == 503
