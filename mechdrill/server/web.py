"""The web server."""

import copy
import logging
import multiprocessing
import socket
import threading
import time
from collections.abc import Callable
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException
from typing import Any

from django.conf import settings
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels
from granian.server import MPServer

# Also the limit on open connections, of which each browser keeps several.
_BACKLOG = 16_384
_log = logging.getLogger(__name__)
LOOPBACK_FOR = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def claim(host: str, port: int) -> tuple[str, int]:
    """The address to bind. Granian would silently share a port with a server already on it, so try it first."""
    family, _, _, _, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM), key=lambda entry: entry[0])
    with socket.create_server(address[:2], family=family) as probe:
        return str(probe.getsockname()[0]), int(probe.getsockname()[1])


def allow_many_connections() -> None:
    """The usual limit of 1,024 open files is less than one large class."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = 2 * _BACKLOG if hard == resource.RLIM_INFINITY else min(hard, 2 * _BACKLOG)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))


class _WebServer(MPServer):
    def __init__(self, address: str, port: int, processes: int, on_ready: Callable[[], None]) -> None:
        super().__init__(
            "mechdrill.server.application:gateway",
            address=address,
            port=port,
            workers=processes,
            interface=Interfaces.ASGINL,
            http=HTTPModes.http1,  # Waiting to tell the version has no time limit, as waiting for headers has.
            backlog=_BACKLOG,
            websockets=False,
            respawn_failed_workers=True,
            workers_kill_timeout=5,
            log_level=LogLevels.error,
            log_dictconfig=copy.deepcopy(settings.LOGGING),
        )
        self._on_ready = on_ready

    def startup(self, spawn_target: Any, target_loader: Any) -> None:
        super().startup(spawn_target, target_loader)  # type: ignore[no-untyped-call]
        # From here on this process has threads and database connections, which a forked replacement would inherit.
        multiprocessing.set_start_method("spawn", force=True)
        threading.Thread(target=self._await_first_reply, daemon=True).start()

    def _await_first_reply(self) -> None:
        while not self.interrupt_signal:
            probe = HTTPConnection(LOOPBACK_FOR.get(self.bind_addr, self.bind_addr), self.bind_port, timeout=5)
            with suppress(OSError, HTTPException), closing(probe):
                probe.request("GET", "/healthz", headers={"Host": "localhost"})
                probe.getresponse()
                return self._on_ready()
            time.sleep(0.05)


def serve_web(address: str, port: int, processes: int, on_ready: Callable[[], None]) -> None:
    """Until a signal stops it. Granian replaces a dead process, but gives up if the replacement dies young."""
    allow_many_connections()
    has_been_ready = threading.Event()

    def announce_once() -> None:
        if not has_been_ready.is_set():
            has_been_ready.set()
            on_ready()

    while True:
        server = _WebServer(address, port, processes, announce_once)
        try:
            server.serve()
            return
        except SystemExit:
            if not (has_been_ready.is_set() or server.interrupt_signal):
                raise
        time.sleep(1)
        if server.interrupt_signal:
            return
        _log.error("a web process keeps dying; starting them all again")
