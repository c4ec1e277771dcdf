"""A throwaway installation made of real processes on loopback, for benchmarks and fault tests."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import psycopg

ROOT = Path(__file__).parents[2]
Process = subprocess.Popen[bytes]


def wait_until(holds: Callable[[], object], seconds: float = 120, every: float = 0.05) -> None:
    deadline = time.monotonic() + seconds
    while not holds():
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {seconds} s")
        time.sleep(every)


def _free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def own_postgres_database(url: str) -> Iterator[str]:
    """The URL of a new database on the same server as `url`."""
    name = f"test_own_{uuid.uuid4().hex}"
    with psycopg.connect(url, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        try:
            yield f"{url.rpartition('/')[0]}/{name}"
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


class Installation:
    def __init__(self, folder: Path) -> None:
        self.folder, self.port, self.redis_port = folder, _free_port(), _free_port()
        self.log = folder / "log"
        self.environment = {key: value for key, value in os.environ.items() if key not in ("DATABASE_URL", "REDIS_URL")}
        self.environment |= {"MECHDRILL_DATA": str(folder / "data"), "DJANGO_SETTINGS_MODULE": "tests.rig.settings"}
        self._processes: list[Process] = []
        self._inside: Process | None = None

    def _spawn(self, *command: str) -> Process:
        with self.log.open("ab") as log:
            self._processes.append(subprocess.Popen(command, env=self.environment, cwd=ROOT, stdout=log, stderr=log))
        return self._processes[-1]

    def worker(self) -> Process:
        return self._spawn(sys.executable, "-m", "mechdrill", "worker")

    def serve(self, *options: str) -> Process:
        server = self._spawn(sys.executable, "-m", "django", "serve", "--port", str(self.port), *options)
        wait_until(lambda: is_listening(self.port))
        return server

    def redis(self) -> Process:
        """It keeps nothing on disk, so it always starts empty."""
        self.environment["REDIS_URL"] = f"redis://127.0.0.1:{self.redis_port}/0"
        place = ("--bind", "127.0.0.1", "--port", str(self.redis_port), "--dir", str(self.folder))
        server = self._spawn("redis-server", *place, "--save", "")
        wait_until(lambda: is_listening(self.redis_port))
        return server

    def ask(self, function: str, **arguments: Any) -> Any:
        """Run a function of tests/rig/inside.py on this installation's database."""
        if self._inside is None:
            command, pipe = [sys.executable, "-m", "tests.rig.inside"], subprocess.PIPE
            self._inside = subprocess.Popen(command, env=self.environment, cwd=ROOT, stdin=pipe, stdout=pipe)
        assert self._inside.stdin and self._inside.stdout
        self._inside.stdin.write(json.dumps([function, arguments]).encode() + b"\n")
        self._inside.stdin.flush()
        return json.loads(self._inside.stdout.readline())

    def close(self) -> None:
        self.stop()
        if self._inside:
            self._inside.kill()
            self._inside.communicate()

    def stop(self, *processes: Process) -> None:
        for process in reversed(processes or self._processes):
            process.terminate()
            try:
                process.wait(15)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()


@contextmanager
def installation(postgres_url: str = "") -> Iterator[Installation]:
    with ExitStack() as stack:
        made = Installation(Path(stack.enter_context(tempfile.TemporaryDirectory())))
        if postgres_url:
            made.environment["DATABASE_URL"] = stack.enter_context(own_postgres_database(postgres_url))
        stack.callback(made.close)
        yield made
