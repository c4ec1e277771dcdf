"""Health checks. Neither asks Redis or a worker elsewhere, since quizzes run without them."""

import shutil
import tempfile

from django.conf import settings
from django.db import DatabaseError
from django.http import HttpRequest, JsonResponse

from mechdrill.jobs.models import Chunk, State
from mechdrill.server.processes import worker_keeps_dying
from questions.versions import listed_versions

LEAST_FREE_BYTES = 50_000_000


def alive(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"status": "ok"})


def _disk_has_room() -> bool:
    """A quota or a read-only disk shows only on writing."""
    try:
        with tempfile.TemporaryFile(dir=settings.DATA_FOLDER, buffering=0) as probe:
            probe.write(b"probe")
        return shutil.disk_usage(settings.DATA_FOLDER).free >= LEAST_FREE_BYTES
    except OSError:
        return False


def ready(request: HttpRequest) -> JsonResponse:
    if not _disk_has_room():
        return JsonResponse({"status": "disk full"}, status=503)
    try:
        has_bank, waiting = listed_versions().exists(), Chunk.objects.filter(state=State.PENDING).count()
    except DatabaseError:
        return JsonResponse({"status": "database unavailable"}, status=503)
    status = "no questions" if not has_bank else "worker keeps dying" if worker_keeps_dying() else "ok"
    return JsonResponse({"status": status, "chunks_waiting": waiting}, status=200 if status == "ok" else 503)
