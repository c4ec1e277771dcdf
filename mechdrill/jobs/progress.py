"""How far a job has come. The page, the API and the terminal show the same."""

from collections import Counter
from datetime import datetime
from typing import Any, TypedDict
from uuid import UUID

from django.core.files.storage import default_storage
from django.db.models import Count, QuerySet
from django.http import FileResponse, Http404

from mechdrill.jobs.models import Job, State


class Failure(TypedDict):
    chunk: int
    cause: str


class Progress(TypedDict):
    id: UUID
    kind: str
    title: str
    state: str
    created_at: datetime
    done: int
    total: int
    failures: list[Failure]
    notes: list[str]
    has_file: bool


def jobs_of(user: Any) -> QuerySet[Job]:
    return Job.objects.filter(owner=user.pk or 0)


def progress(job: Job) -> Progress:
    counts = Counter(dict(job.chunks.order_by().values_list("state").annotate(Count("pk"))))
    failed = job.chunks.filter(state=State.FAILED).values_list("number", "cause")[:100] if counts[State.FAILED] else ()
    ended = counts[State.DONE] + counts[State.FAILED]
    return {
        "id": job.pk,
        "kind": job.kind,
        "title": job.title,
        "state": "queued" if job.state == State.RUNNING and not (ended or counts[State.RUNNING]) else job.state,
        "created_at": job.created_at,
        "done": ended,
        "total": counts.total(),
        "failures": [{"chunk": number, "cause": cause} for number, cause in failed],
        "notes": job.notes,
        "has_file": bool(job.file),
    }


def result_file(job: Job) -> FileResponse:
    if not job.file or not default_storage.exists(job.file):
        raise Http404
    return FileResponse(
        default_storage.open(job.file), as_attachment=True, filename=job.file.rpartition("/")[2].partition("-")[2]
    )
