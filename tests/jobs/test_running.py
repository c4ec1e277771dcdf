import io
from datetime import timedelta

import pytest
from django.core.files.storage import default_storage
from django.utils import timezone

from mechdrill.accounts.models import User
from mechdrill.jobs import running
from mechdrill.jobs.kinds import KINDS, cancel, start_job
from mechdrill.jobs.models import Chunk, Job
from mechdrill.jobs.progress import progress

pytestmark = pytest.mark.django_db


def make_account(work):
    def commit():
        User.objects.create(username=f"demo-{work.payload}-{User.objects.count()}")
        return 12 // work.payload

    return commit


def add_up(work):
    work.store("scrap.txt", io.BytesIO())
    file = work.store("sum.txt", io.BytesIO(b"%d" % sum(work.earlier_results())))
    return lambda: work.conclude(file)


@pytest.fixture
def start(monkeypatch):
    monkeypatch.setitem(KINDS, "demo", [make_account, add_up])
    return lambda *payloads: start_job("demo", "Demo", None, {}, payloads, [None])


def shown(job):
    job.refresh_from_db()
    found = progress(job)
    return found["state"], found["done"], found["total"]


def given_up_for_dead():
    chunk = running.claim_next()
    Chunk.objects.update(beat_at=timezone.now() - timedelta(hours=1))
    running.requeue_stale()
    return chunk


def test_stages_run_in_order_and_only_the_result_is_kept(start):
    job = start(1, 2, 3)
    assert shown(job) == ("queued", 0, 4)
    running.run_chunk(running.claim_next())
    assert shown(job) == ("running", 1, 4)
    running.drain()
    assert shown(job) == ("done", 4, 4)
    with default_storage.open(job.file) as file:
        assert file.read() == b"22"
    assert len(default_storage.listdir(f"jobs/{job.pk}")[1]) == 1


def test_a_failing_chunk_is_reported_leaves_nothing_and_holds_up_no_other(start):
    job = start(1, 0, 3)
    running.drain()
    assert shown(job) == ("failed", 4, 4)
    [failure] = progress(job)["failures"]
    assert (failure["chunk"], "by zero" in failure["cause"], User.objects.count()) == (2, True, 2)
    assert job.file


def test_a_worker_given_up_for_dead_has_no_effect_when_it_returns(start):
    job = start(1)
    late = given_up_for_dead()
    rival = running.claim_next()
    for chunk in (late, rival, rival):
        running.run_chunk(chunk)
    running.drain()
    assert (shown(job)[0], User.objects.count()) == ("done", 1)


def test_a_chunk_that_keeps_killing_its_worker_is_given_up(start):
    job = start(1)
    for _ in range(running.MOST_CLAIMS):
        given_up_for_dead()
    assert "worker died" in progress(job)["failures"][0]["cause"]


def test_cancelling_keeps_what_is_done_and_stops_what_is_under_way(start):
    job = start(1, 2, 3)
    running.run_chunk(running.claim_next())
    under_way = running.claim_next()
    cancel(job)
    running.run_chunk(under_way)
    running.drain()
    assert (shown(job), User.objects.count()) == (("cancelled", 1, 4), 1)


def test_old_jobs_go_with_their_files(start):
    job = start(1)
    running.drain()
    job.refresh_from_db()
    Job.objects.update(ended_at=timezone.now() - running.KEPT_FOR)
    running.forget_old_jobs()
    assert not Job.objects.exists()
    assert not default_storage.exists(job.file)
