"""What a kind of job is, and how one is started or cancelled."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO, Any, TypeVar

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils import timezone
from django.utils.translation import get_language

from mechdrill.accounts.models import User
from mechdrill.jobs.models import Chunk, Job, State

Item = TypeVar("Item")
# A stage does its slow work without writing to the database, and returns what writes the outcome. That runs in the
# transaction that ends the chunk, so work may be repeated after a crash but takes effect once. It returns JSON.
Commit = Callable[[], Any]
Stage = Callable[["Work"], Commit]
KINDS: dict[str, Sequence[Stage]] = {}


@dataclass(frozen=True)
class Work:
    chunk: Chunk

    @property
    def job(self) -> Job:
        return self.chunk.job

    @property
    def payload(self) -> Any:
        return self.chunk.payload

    def earlier_results(self) -> Iterator[Any]:
        """Those of the previous stage's chunks that succeeded, in order."""
        done = self.job.chunks.filter(stage=self.chunk.stage - 1, state=State.DONE)
        yield from done.values_list("result", flat=True)

    def store(self, name: str, content: IO[bytes]) -> str:
        """A name for this claim alone, so a worker that was given up for dead overwrites nothing."""
        return default_storage.save(f"jobs/{self.job.pk}/{self.chunk.claim}-{name}", File(content))

    def conclude(self, file: str = "", notes: Sequence[str] = ()) -> None:
        Job.objects.filter(pk=self.job.pk).update(file=file, notes=list(notes))


def in_chunks(items: Sequence[Item], size: int) -> list[list[Item]]:
    return [list(items[start : start + size]) for start in range(0, len(items), size)]


@transaction.atomic
def start_job(kind: str, title: str, owner: User | None, parameters: dict[str, Any], *stages: Sequence[Any]) -> Job:
    """`stages` are the payloads of each stage's chunks. Nothing but the database is touched."""
    job = Job.objects.create(kind=kind, title=title[:200], owner=owner, parameters=parameters, language=get_language())
    payloads = ((stage, payload) for stage, each in enumerate(stages) for payload in each)
    Chunk.objects.bulk_create(
        Chunk(job=job, number=number, stage=stage, payload=payload, state=State.WAITING)
        for number, (stage, payload) in enumerate(payloads, start=1)
    )
    advance(job)
    return job


def lock_job(job: Job) -> None:
    job.refresh_from_db(from_queryset=Job.objects.select_for_update(no_key=True))


def advance(job: Job) -> None:
    """Begin the next stage, or end the job, once no chunk is under way. The caller holds the job's lock."""
    if job.state != State.RUNNING or job.chunks.filter(state__in=[State.PENDING, State.RUNNING]).exists():
        return
    if following := job.chunks.filter(state=State.WAITING).defer("payload").first():
        job.chunks.filter(state=State.WAITING, stage=following.stage).update(state=State.PENDING)
    else:
        _end(job, State.FAILED if job.chunks.filter(state=State.FAILED).exists() else State.DONE)


def _end(job: Job, state: State) -> None:
    job.state, job.ended_at = state, timezone.now()
    job.save(update_fields=["state", "ended_at"])


@transaction.atomic
def cancel(job: Job) -> None:
    """Chunks that are done stay done. One under way loses its claim, so it has no effect."""
    lock_job(job)
    if job.state == State.RUNNING:
        job.chunks.exclude(state__in=[State.DONE, State.FAILED]).update(state=State.CANCELLED, claim="")
        _end(job, State.CANCELLED)
