"""Claim chunks and run them, and take back those whose worker has died."""

import logging
import threading
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import DatabaseError, InterfaceError, OperationalError, connection, transaction
from django.db.models import F, QuerySet
from django.db.models.functions import Now
from django.utils import timezone, translation

from mechdrill.jobs.kinds import KINDS, Commit, Work, advance, lock_job
from mechdrill.jobs.models import Chunk, Job, State

MOST_CLAIMS = 4
KEPT_FOR = timedelta(days=30)
_log = logging.getLogger(__name__)


def claim_next() -> Chunk | None:
    """The lowest-numbered chunk of any job, so that a small job is not stuck behind a large one."""
    while candidates := list(Chunk.objects.filter(state=State.PENDING).values_list("pk", flat=True)[:8]):
        for pk in candidates:
            claim = uuid.uuid4().hex
            # Beats go by the database's clock, which workers on different hosts share.
            if Chunk.objects.filter(pk=pk, state=State.PENDING).update(
                state=State.RUNNING, claim=claim, claims=F("claims") + 1, beat_at=Now()
            ):
                chunk = Chunk.objects.select_related("job").get(pk=pk)
                chunk.claim = claim
                return chunk
    return None


def _held(chunk: Chunk) -> QuerySet[Chunk]:
    return Chunk.objects.filter(pk=chunk.pk, state=State.RUNNING, claim=chunk.claim)


@contextmanager
def _beating(chunk: Chunk) -> Iterator[None]:
    stopping = threading.Event()

    def beat() -> None:
        while not stopping.wait(settings.JOB_STALE_SECONDS / 5):
            with suppress(DatabaseError, InterfaceError):
                _held(chunk).update(beat_at=Now())
        connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        stopping.set()


@transaction.atomic
def _settle(chunk: Chunk, commit: Commit | None = None, **outcome: Any) -> None:
    lock_job(chunk.job)
    if _held(chunk).update(**outcome):
        if commit:
            Chunk.objects.filter(pk=chunk.pk).update(result=commit())
        advance(chunk.job)


def run_chunk(chunk: Chunk) -> None:
    try:
        with _beating(chunk), translation.override(chunk.job.language):
            _settle(chunk, KINDS[chunk.job.kind][chunk.stage](Work(chunk)), state=State.DONE)
    except (OperationalError, InterfaceError):
        raise  # The database's trouble and not the chunk's: it goes stale and is tried again.
    except Exception as error:
        _log.exception("chunk failed", extra={"job": str(chunk.job_id), "chunk": chunk.number})
        _settle(chunk, state=State.FAILED, cause=(str(error) or type(error).__name__).replace("\0", "")[:1000])
    chunk.job.refresh_from_db(fields=["ended_at", "file"])
    if chunk.job.ended_at:
        remove_files(chunk.job, keep=chunk.job.file)


def drain(seconds: float = float("inf")) -> bool:
    """Run chunks for about this long, and say whether more may be waiting."""
    deadline = time.monotonic() + seconds
    while chunk := claim_next():
        run_chunk(chunk)
        if time.monotonic() > deadline:
            return True
    return False


def requeue_stale() -> None:
    silent = Chunk.objects.filter(
        state=State.RUNNING, beat_at__lt=Now() - timedelta(seconds=settings.JOB_STALE_SECONDS)
    )
    for chunk in silent.select_related("job").defer("payload"):
        if chunk.claims < MOST_CLAIMS:
            _settle(chunk, state=State.PENDING, claim="")
        else:
            _settle(chunk, state=State.FAILED, cause=f"its worker died {MOST_CLAIMS} times")


def remove_files(job: Job, keep: str = "") -> None:
    with suppress(FileNotFoundError):
        for name in default_storage.listdir(f"jobs/{job.pk}")[1]:
            if (path := f"jobs/{job.pk}/{name}") != keep:
                default_storage.delete(path)


def forget_old_jobs() -> None:
    for job in Job.objects.filter(ended_at__lt=timezone.now() - KEPT_FOR):
        remove_files(job)
        job.delete()
