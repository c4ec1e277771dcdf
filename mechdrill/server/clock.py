"""What `serve` does by itself: mark what is due even if nobody looks, keep its worker running, and tidy up."""

import logging
import threading
import time

from django.db import connections

from courses.hand_ins import due_for_marking, mark_sitting
from courses.models import Sitting
from mechdrill.server.processes import Workers
from privacy.visitors import forget_abandoned

_EVERY_SECONDS, _TIDY_SECONDS = 3, 600
# Nobody is waiting for this marking, so it takes only a small share of the time from students who are.
_REST = 4
_log = logging.getLogger(__name__)


def run_clock(stopping: threading.Event, workers: Workers) -> None:
    tidied = float("-inf")
    while not stopping.wait(_EVERY_SECONDS):
        try:
            workers.replace_dead()
            if time.monotonic() - tidied > _TIDY_SECONDS:
                tidied = time.monotonic()
                forget_abandoned()
            # In any order, so that no bad one blocks the rest.
            for sitting in due_for_marking(Sitting.objects.all()).order_by("?")[:100]:
                start = time.monotonic()
                mark_sitting(sitting)
                if stopping.wait(_REST * (time.monotonic() - start)):
                    return
        except Exception:  # The database may be away for a moment; the next round tries again.
            _log.exception("could not finish the clock's round")
            connections.close_all()
