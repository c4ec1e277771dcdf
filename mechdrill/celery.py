"""The Celery app. A message only says that there is work, so losing or repeating one does no harm."""

import logging
import threading
import time

from celery import Celery
from celery.signals import setup_logging, worker_ready
from django.conf import settings
from django.db import connections

import mechdrill.papers.exports  # These register their kinds of job, and import the rest.
import mechdrill.papers.printing
import mechdrill.papers.sheet_marking  # noqa: F401
from mechdrill.jobs import running
from mechdrill.jobs.models import Chunk, State

_TURN_SECONDS = 3  # A task this short lets a worker stop promptly.
_LOOK_SECONDS, _TIDY_SECONDS = 0.25, 3600
_busy = threading.Lock()
_log = logging.getLogger(__name__)

app = Celery("mechdrill", set_as_current=False, fixups=[])
app.conf.update(
    task_default_queue="mechdrill",
    task_ignore_result=True,
    worker_prefetch_multiplier=1,
    worker_enable_remote_control=False,
    worker_redirect_stdouts=False,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    task_publish_retry=False,
)
if settings.REDIS_URL:
    app.conf.update(
        broker_url=settings.REDIS_URL, broker_transport_options={"socket_timeout": 10, "socket_connect_timeout": 2}
    )
else:
    # Each worker wakes itself, so its messages need not leave the process, and no file can be left damaged.
    app.conf.update(broker_url="memory://localhost", broker_transport_options={"polling_interval": 0.1})


@setup_logging.connect  # type: ignore[untyped-decorator]
def _keep_the_projects_logging(**signal: object) -> None:
    """Celery sets up its own logging unless this signal has a receiver."""


@app.task(name="mechdrill.work")  # type: ignore[untyped-decorator]
def work() -> None:
    connections.close_all()  # One that lay idle since the last job may have broken.
    with _busy:
        if running.drain(_TURN_SECONDS):
            _wake()


def _wake() -> None:
    work.apply_async(expires=10)


def _watch() -> None:
    """Each worker does this, so the web server never needs the broker, and an emptied broker fills again."""
    tidied = float("-inf")
    while True:
        try:
            running.requeue_stale()
            if not _busy.locked() and Chunk.objects.filter(state=State.PENDING).exists():
                _wake()
            if time.monotonic() - tidied > _TIDY_SECONDS:
                tidied = time.monotonic()
                running.forget_old_jobs()
        except Exception as error:  # The database or the broker is away; it may be back for the next round.
            _log.warning("cannot look for work: %s", error)
            connections.close_all()
            time.sleep(1)
        time.sleep(_LOOK_SECONDS)


@worker_ready.connect  # type: ignore[untyped-decorator]
def _start_watching(**signal: object) -> None:
    threading.Thread(target=_watch, daemon=True).start()
