"""Notice a database connection that broke while it lay idle."""

import threading
import time
from collections.abc import Callable

from django.db import connection
from django.http import HttpRequest, HttpResponse

_IDLE_SECONDS = 1


def check_idle_connection(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """Django's CONN_HEALTH_CHECKS would ask before every request, and a busy server has no round trips to spare."""
    thread = threading.local()

    def middleware(request: HttpRequest) -> HttpResponse:
        was_idle = time.monotonic() - getattr(thread, "used_at", float("-inf")) > _IDLE_SECONDS
        if was_idle and connection.connection is not None and not connection.is_usable():
            connection.close()
        thread.used_at = time.monotonic()
        return get_response(request)

    return middleware
