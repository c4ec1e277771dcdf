"""The real server, with no proxy, under stalled uploads, killed processes and faulty settings."""

import json
import socket
import subprocess
import sys
from contextlib import ExitStack, suppress
from http.client import HTTPException

import psutil
import pytest

from mechdrill.server.web import allow_many_connections
from tests.rig.installation import is_listening, wait_until
from tests.support import COMMAND, Browser, clean_environment, running_server

GRADE = json.dumps({"kind": "quantity", "reference": "40 MPa", "answer": "40 MPa"}).encode()
POST = b"POST /api/v1/grade/ HTTP/1.1\r\nHost: localhost\r\nAccept-Language: en\r\nContent-Type: application/json\r\n"
# As Windows and macOS start a web process, and as a launcher on Windows starts a worker: not as its own child.
AS_ELSEWHERE = """
import multiprocessing, sys
from mechdrill.cli import main
from mechdrill.server import processes
multiprocessing.set_start_method("spawn")
popen = processes.subprocess.Popen
def launched(command, **options):
    return popen(["sh", "-c", '"$@"; exit', "sh", *command], **options)
processes.subprocess.Popen = launched
main()
"""


def connect(server, sent):
    connection = socket.create_connection(("127.0.0.1", int(server.url.rpartition(":")[2])), timeout=30)
    connection.sendall(sent)
    return connection


def reply_on(connection):
    with connection:
        return b"".join(iter(lambda: connection.recv(65536), b""))


def status_of(server, path):
    with suppress(OSError, HTTPException):
        return Browser(server.url).send("GET", path).status


def children(server, is_worker):
    found = []
    for child in psutil.Process(server.process.pid).children():
        with suppress(psutil.Error):
            command = child.cmdline()
            if command and "resource_tracker" not in command[-1] and (command[-1] == "worker") == is_worker:
                found.append(child)
    return found


def test_stalled_uploads_hold_up_nobody_and_are_timed_out(data):
    allow_many_connections()
    with running_server(data, "--no-worker", MECHDRILL_UPLOAD_SECONDS="5") as server, ExitStack() as stack:
        beginnings = [POST + b"Content-Length: 900000\r\n\r\n{", POST + b"Transfer-Encoding: chunked\r\n\r\n1\r\n{\r\n"]
        stalled = [stack.enter_context(connect(server, beginnings[number % 2])) for number in range(500)]
        assert (status_of(server, "/healthz"), status_of(server, "/")) == (200, 200)
        replies = {reply_on(connection).partition(b"\r\n")[0] for connection in stalled}
        assert replies == {b"HTTP/1.1 408 Request Timeout"}

        # A body that comes in pieces is whole, one that is cut off is dropped, and one too long is refused.
        closing = POST + b"Connection: close\r\n"
        chunked = closing + b"Transfer-Encoding: chunked\r\n\r\n"
        in_pieces = b"".join(b"1\r\n%c\r\n" % byte for byte in GRADE) + b"0\r\n\r\n"
        assert b'"status":"correct"' in reply_on(connect(server, chunked + in_pieces))
        connect(server, beginnings[0]).close()
        assert b"larger than 2 MB" in reply_on(connect(server, closing + b"Content-Length: 9000000\r\n\r\n"))
        endless = connect(server, chunked + b"300000\r\n" + b" " * 2_100_001)
        assert endless.recv(100).startswith(b"HTTP/1.1 413")
        endless.close()
        server.process.terminate()
        assert server.later_output() == ""


def test_killed_processes_are_replaced_and_a_worker_that_keeps_dying_shows(data):
    (data / "broker/control").mkdir(parents=True)
    (data / "broker/control/mechdrill.exchange").touch()  # It stopped every worker of release efe88df.
    with running_server(data, "--demo") as server:
        browser = Browser(server.url)
        wait_until(lambda: json.loads(browser.send("GET", "/readyz").content)["chunks_waiting"] == 0)
        assert status_of(server, "/readyz") == 200

        killed = []
        for is_worker in (False, False, True, True, True):  # The second web process dies young.
            wait_until(lambda kind=is_worker: set(children(server, kind)) - set(killed))
            [process] = set(children(server, is_worker)) - set(killed)
            process.kill()
            killed.append(process)
        wait_until(lambda: status_of(server, "/readyz") == 503)
        assert json.loads(browser.send("GET", "/readyz").content)["status"] == "worker keeps dying"
        assert status_of(server, "/") == 200


def test_it_runs_as_on_windows_and_macos_and_leaves_no_orphan(data):
    elsewhere = [sys.executable, "-c", AS_ELSEWHERE]
    with running_server(data, "--demo", "--processes", "2", "--host", "localhost", command=elsewhere) as server:
        browser = Browser(server.url)
        wait_until(lambda: json.loads(browser.send("GET", "/readyz").content)["chunks_waiting"] == 0)
        browser.token = browser.api("POST", "visitors/")["token"]
        assert browser.api("POST", "attempts/", {"question": "power-screw"})["parts"]
        assert all("spawn_main" in " ".join(each.cmdline()) for each in children(server, is_worker=False))

        family = psutil.Process(server.process.pid).children(recursive=True)
        server.process.kill()
        wait_until(lambda: all(map(has_ended, family)), 30)
        assert not is_listening(int(server.url.rpartition(":")[2]))


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


def refusal_to_serve(data, **environment):
    command = [COMMAND, "serve", "--port", "0"]
    done = subprocess.run(
        command, env=clean_environment(data) | environment, capture_output=True, text=True, timeout=60
    )
    assert done.returncode == 1
    assert "Traceback" not in done.stderr
    return done.stderr


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("MECHDRILL_STORAGE", '{"BACKEND": "storages.backends.s3.S3Storage"}'),
        ("MECHDRILL_STORAGE", "{BACKEND"),
        ("MECHDRILL_API_RATE", "fast"),
        ("REDIS_URL", "localhost:6379"),
    ],
)
def test_a_faulty_setting_is_named_before_serving(tmp_path, name, value):
    assert name in refusal_to_serve(tmp_path, **{name: value})


def test_a_database_that_never_answers_is_given_up(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"postgres://demo@127.0.0.1:{silent.getsockname()[1]}/demo"
        assert "cannot use the database: connection timeout" in refusal_to_serve(tmp_path, DATABASE_URL=url)
