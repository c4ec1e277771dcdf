"""What `serve` does by itself: mark what is due even if nobody looks, keep its worker running, and tidy up."""

import logging
import os
import threading
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain

import psutil
from django.db import connections

from mechdrill.common import shelf
from mechdrill.courses.models import Sitting
from mechdrill.courses.sitting.ahead import EarlyMarker, EarlyStatements
from mechdrill.courses.sitting.hand_ins import due_for_marking, mark_sitting
from mechdrill.privacy.visitors import forget_abandoned
from mechdrill.server.processes import Workers

_PAUSE_SECONDS, _TIDY_SECONDS = 0.7, 600
# Nobody is waiting for the clock's work, so its turns are short while the machine is busy with students who are.
_LONG_TURN, _SHORT_TURN, _SPARE_CORES = 1.5, 0.03, 0.6
_log = logging.getLogger(__name__)


def _mark_due() -> Iterator[None]:
    # In any order, so that no bad one blocks the rest.
    for sitting in due_for_marking(Sitting.objects.all()).order_by("?")[:100]:
        mark_sitting(sitting)
        yield


def _turn_seconds() -> float:
    """By the load since the last call to `cpu_percent`."""
    spare = (os.cpu_count() or 1) * (1 - psutil.cpu_percent() / 100)
    return _LONG_TURN if spare > _SPARE_CORES else _SHORT_TURN


def _take_turn(steps: Iterator[None], seconds: float) -> None:
    deadline = time.monotonic() + seconds
    for _step in steps:
        if time.monotonic() > deadline:
            return


def _attempt(task: Callable[[], object]) -> None:
    try:
        task()
    except Exception:  # The database may be away for a moment; the next round tries again.
        _log.exception("could not finish the clock's round")
        connections.close_all()


def run_clock(stopping: threading.Event, workers: Workers) -> None:
    tidied, marker, papers = float("-inf"), EarlyMarker(), EarlyStatements()
    while not stopping.wait(_PAUSE_SECONDS):
        seconds = _turn_seconds()
        _attempt(workers.replace_dead)
        if time.monotonic() - tidied > _TIDY_SECONDS:
            tidied = time.monotonic()
            _attempt(forget_abandoned)
            shelf.clear(older_than_seconds=shelf.KEPT_SECONDS)
        _attempt(partial(_take_turn, _mark_due(), seconds))
        _attempt(partial(_take_turn, chain(marker.steps(), papers.steps()), seconds))
        psutil.cpu_percent()  # so that the next reading leaves the clock's own work out
