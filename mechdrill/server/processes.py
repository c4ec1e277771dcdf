"""Child processes that never outlive the command that started them."""

import os
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
from django.conf import settings

import mechdrill

_PARENT = "MECHDRILL_PARENT"
_STOP_SECONDS = 6
# A worker keeps dying if it has died this often within this time.
_DEATHS, _WITHIN_SECONDS = 3, 120


def adopt_children() -> None:
    os.environ[_PARENT] = str(os.getpid())


def die_with_parent() -> None:
    """After kill -9 of `serve`, an orphan would keep its port, and the next start would fail.

    It watches the process by its id, not as the parent: on Windows a launcher stands between the two.
    """
    parent_id = int(os.environ.get(_PARENT, 0))

    def watch() -> None:
        with suppress(psutil.NoSuchProcess):
            parent = psutil.Process(parent_id)
            while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
                time.sleep(0.5)
        os._exit(1)

    if parent_id and parent_id != os.getpid():
        threading.Thread(target=watch, daemon=True).start()


def _distress_flag() -> Path:
    """How `serve` tells its web processes."""
    return Path(settings.DATA_FOLDER, f"worker-keeps-dying.{os.environ.get(_PARENT, 0)}")


def worker_keeps_dying() -> bool:
    return _distress_flag().exists()


class Workers:
    def __init__(self, count: int) -> None:
        self._processes = [self._start() for _ in range(count)]
        self._deaths: deque[float] = deque(maxlen=_DEATHS)

    @staticmethod
    def _start() -> "subprocess.Popen[bytes]":
        adopt_children()
        # Its own group keeps Ctrl-C from reaching it twice, which Celery takes as an order to quit at once.
        return subprocess.Popen(
            [sys.executable, "-m", "mechdrill", "worker"],
            cwd=Path(mechdrill.__file__).parent.parent,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            start_new_session=os.name == "posix",
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def replace_dead(self) -> None:
        for index, process in enumerate(self._processes):
            if process.poll() is not None:
                self._deaths.append(time.monotonic())
                self._processes[index] = self._start()
        self._show_distress(len(self._deaths) == _DEATHS and time.monotonic() - self._deaths[0] < _WITHIN_SECONDS)

    @staticmethod
    def _show_distress(keeps_dying: bool) -> None:
        with suppress(OSError):  # A full disk is reported by itself.
            _distress_flag().touch() if keeps_dying else _distress_flag().unlink(missing_ok=True)

    def stop(self) -> None:
        processes, self._processes = self._processes, []
        self._show_distress(False)
        for process in processes:
            process.terminate()
        for process in processes:
            try:
                process.wait(_STOP_SECONDS)
            except subprocess.TimeoutExpired:  # Its chunk is simply done again later.
                process.kill()
                process.wait()


@contextmanager
def running_workers(count: int) -> Iterator[Workers]:
    workers = Workers(count)
    try:
        yield workers
    finally:
        workers.stop()
