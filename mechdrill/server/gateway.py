"""An ASGI front for the WSGI application. A request takes a thread only once its whole body has arrived.

Django's own ASGI handler makes a thread, and so a database connection, for each request; the usual adapters read the
body inside the thread, where a stalled upload holds it.
"""

import asyncio
import re
import sys
from collections.abc import Awaitable, Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from django.conf import settings

from mechdrill.guards import BODY_TIMED_OUT, MAX_REQUEST_BYTES

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
Wsgi = Callable[[dict[str, Any], Any], Iterable[bytes]]

_SLOWEST_BYTES_A_SECOND = 1000
_IN_MEMORY, _AT_ONCE = 64 * 1024, 256 * 1024
_CONDITIONS = frozenset([b"range", b"if-none-match", b"if-modified-since"])
_MOST_KEPT = 100
# Each lane has its own threads, so that a gradebook or a crowd signing in never stands before a student's save.
# They are few because threads fight over the interpreter, also while one holds a lock that every writer needs.
_LANES = {
    r"/static/|/healthz$": 1,
    r"(/api/v1)?/(sittings/|quizzes/\d+/start/)": 1,
    "": 3,
}


class Gateway:
    def __init__(self, application: Wsgi) -> None:
        self._application = application
        self._lanes = [(re.compile(paths), ThreadPoolExecutor(threads)) for paths, threads in _LANES.items()]
        self._kept: dict[tuple[str, bytes], list[Message]] = {}

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        if scope["method"] == "GET" and scope["path"].startswith(settings.STATIC_URL):
            await self._serve_static_file(scope, receive, send)
        else:
            await self._serve(scope, receive, send)

    async def _serve_static_file(self, scope: Message, receive: Receive, send: Send) -> None:
        """A class asks for the same few files at once, so the reply for one that never changes is kept."""
        headers = dict(scope["headers"])
        if not _CONDITIONS.isdisjoint(headers):
            return await self._serve(scope, receive, send)
        key, messages = (scope["path"], headers.get(b"accept-encoding", b"")), list[Message]()

        async def keep(message: Message) -> None:
            messages.append(message)

        if key not in self._kept:
            await self._serve(scope, receive, keep)
            if _is_lasting(messages) and len(self._kept) < _MOST_KEPT:
                self._kept[key] = messages
        for message in self._kept.get(key, messages):
            await send(message)

    async def _serve(self, scope: Message, receive: Receive, send: Send) -> None:
        with SpooledTemporaryFile(_IN_MEMORY) as body:
            environ = _environ(scope, body)
            try:
                environ["CONTENT_LENGTH"] = str(await _read_body(receive, body, int(environ["CONTENT_LENGTH"])))
            except TimeoutError:
                environ[BODY_TIMED_OUT] = True
            except ConnectionError:
                return
            lane = next(threads for paths, threads in self._lanes if paths.match(scope["path"]))
            await _Reply(self._application, environ).send(lane, send)


def _is_lasting(messages: list[Message]) -> bool:
    is_small_file = len(messages) == 2 and messages[0]["status"] == 200
    return is_small_file and b"immutable" in dict(messages[0]["headers"]).get(b"Cache-Control", b"")


async def _read_body(receive: Receive, body: IO[bytes], declared: int) -> int:
    """The body's length. One that is too long is left unread, for the application to refuse."""
    if declared > MAX_REQUEST_BYTES:
        return declared
    now, patience = asyncio.get_running_loop().time, settings.UPLOAD_PATIENCE_SECONDS
    deadline, length, has_more = now() + patience, 0, True
    while has_more and length <= MAX_REQUEST_BYTES:
        async with asyncio.timeout_at(deadline):
            message = await receive()
        if message["type"] != "http.request":
            raise ConnectionError
        length += (received := body.write(message.get("body", b"")))
        # Bytes buy time, so a slow upload may finish and a trickle may not.
        deadline = min(deadline + received / _SLOWEST_BYTES_A_SECOND, now() + patience)
        has_more = message.get("more_body", False)
    if length < declared:
        raise ConnectionError
    body.seek(0)
    return length


def _environ(scope: Message, body: IO[bytes]) -> dict[str, Any]:
    headers: dict[str, str] = {}
    for name, value in scope["headers"]:
        if b"_" not in name:  # X_Forwarded_For must not pass for X-Forwarded-For.
            key, text = "HTTP_" + name.decode("latin-1").upper().replace("-", "_"), value.decode("latin-1")
            headers[key] = headers[key] + ("; " if key == "HTTP_COOKIE" else ",") + text if key in headers else text
    return {
        "CONTENT_TYPE": headers.pop("HTTP_CONTENT_TYPE", ""),
        "CONTENT_LENGTH": headers.pop("HTTP_CONTENT_LENGTH", "0").partition(",")[0],
        **headers,
        "REQUEST_METHOD": scope["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": scope["path"].encode().decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_NAME": scope["server"][0],
        "SERVER_PORT": str(scope["server"][1]),
        "SERVER_PROTOCOL": f"HTTP/{scope['http_version']}",
        "REMOTE_ADDR": scope["client"][0],
        "wsgi.version": (1, 0),
        "wsgi.url_scheme": scope["scheme"],
        "wsgi.input": body,
        "wsgi.errors": sys.stderr,
        "wsgi.multithread": True,
        "wsgi.multiprocess": True,
        "wsgi.run_once": False,
    }


class _Reply:
    """A thread makes the reply a piece at a time, and never waits for a slow reader to take it."""

    def __init__(self, application: Wsgi, environ: dict[str, Any]) -> None:
        self._start: Message = {}
        self._pieces = self._run(application, environ)

    def _start_response(self, status: str, headers: list[tuple[str, str]], exc_info: object = None) -> None:
        encoded = [(name.encode("latin-1"), value.strip().encode("latin-1")) for name, value in headers]
        self._start = {"type": "http.response.start", "status": int(status[:3]), "headers": encoded}

    def _run(self, application: Wsgi, environ: dict[str, Any]) -> Iterator[tuple[bytes, bool]]:
        """Each piece, and whether more follow. Most replies are one piece, so one turn in the thread."""
        chunks, piece = application(environ, self._start_response), bytearray()
        try:
            for chunk in chunks:
                if len(piece) >= _AT_ONCE:
                    yield bytes(piece), True
                    piece.clear()
                piece += chunk
        finally:
            getattr(chunks, "close", lambda: None)()
        yield bytes(piece), False

    async def send(self, lane: ThreadPoolExecutor, send: Send) -> None:
        has_more, loop = True, asyncio.get_running_loop()
        while has_more:
            piece, has_more = await loop.run_in_executor(lane, self._pieces.__next__)
            if self._start:
                await send(self._start)
                self._start = {}
            await send({"type": "http.response.body", "body": piece, "more_body": has_more})
