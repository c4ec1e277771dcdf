"""Real processes are killed, on a database and a Redis of the test's own."""

import os
import shutil
import signal
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from http.client import HTTPException

import pytest

from tests.rig.installation import installation, is_listening, wait_until
from tests.rig.student import PASSWORD, Student

pytestmark = pytest.mark.database
needs_redis = pytest.mark.skipif(not (os.environ.get("CI") or shutil.which("redis-server")), reason="no redis-server")


@pytest.fixture
def site():
    url = os.environ.get("DATABASE_URL", "")
    with installation(url if url.startswith("postgres") else "") as made:
        made.environment["MECHDRILL_STALE_SECONDS"] = "2"
        yield made


def kill(process):
    process.kill()
    process.wait()


@pytest.mark.parametrize("transport", ["embedded", pytest.param("redis", marks=needs_redis)])
def test_a_job_takes_effect_once_though_its_worker_is_killed(site, transport):
    if transport == "redis":
        site.redis()
    site.ask("make_class", students=30, questions=1)
    worker = site.worker()
    job = site.ask("start_and_await_midway", kind="papers", stage=1, halt=worker.pid)
    kill(worker)
    site.worker()
    ended = site.ask("await_end", job=job)
    assert (ended["state"], ended["papers"], ended["allotments"]) == ("done", 30, 30)
    assert ended["most_claims"] > 1
    assert len(ended["files"]) == len(set(ended["files"])) == 2 * 30 + 2


@needs_redis
def test_jobs_finish_after_redis_comes_back_empty(site):
    redis = site.redis()
    site.ask("make_class", students=300, questions=2)
    worker = site.worker()
    under_way = site.ask("start_and_await_midway", kind="variants", stage=0, halt=worker.pid)
    kill(redis)
    queued = site.ask("start", kind="variants")
    site.redis()
    worker.send_signal(signal.SIGCONT)
    for job in (under_way, queued):
        ended = site.ask("await_end", job=job)
        assert (ended["state"], ended["allotments"]) == ("done", 600)
    # Asked for only now, so it can reach the worker only through the new Redis.
    assert site.ask("await_end", job=site.ask("start", kind="variants"))["state"] == "done"


def test_every_acknowledged_submission_outlives_a_killed_server_with_no_worker_or_redis(site):
    site.environment["REDIS_URL"] = f"redis://127.0.0.1:{site.redis_port}/0"  # where nothing listens
    quiz = site.ask("make_class", students=24, questions=1)
    students = [Student(site.port, **each) for each in site.ask("prepare_class", password=PASSWORD)]
    server, saved, submitted, some_are_in = site.serve("--no-worker"), [], [], threading.Event()
    for student in students:
        student.sign_in()

    def sit(student):
        student.connection.close()
        student.open(quiz)
        student.save("1")
        saved.append(student)
        student.hand_in()
        submitted.append(student)
        if len(submitted) >= 5:
            some_are_in.set()

    def sit_until_cut_off(student):
        with suppress(OSError, HTTPException):
            sit(student)

    with ThreadPoolExecutor(4) as pool:
        pool.map(sit_until_cut_off, students)
        assert some_are_in.wait(60)
        for child in subprocess.check_output(["pgrep", "-P", str(server.pid)]).split():
            os.kill(int(child), signal.SIGKILL)
        kill(server)
    assert len(submitted) < len(students)
    stored = site.ask("work_stored")
    assert all(stored[each.name]["saved"] == each.answers for each in saved)
    assert all(stored[each.name]["hand_ins"] == [each.answers] for each in submitted)

    wait_until(lambda: not is_listening(site.port))
    site.serve("--no-worker")
    for student in set(saved) - set(submitted):  # The hand-in may be stored, with only its reply lost.
        student.connection.close()
        student.hand_in()
    for student in set(students) - set(saved):
        sit(student)
    assert site.ask("work_stored") == {each.name: each.expected for each in students}
