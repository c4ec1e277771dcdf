"""Logs as one JSON object a line."""

import json
import logging
import time
from collections.abc import Callable
from datetime import UTC, datetime

from django.http import HttpRequest, HttpResponse

_EXTRA = ("method", "route", "status", "ms", "job", "chunk")
_requests = logging.getLogger("mechdrill.requests")


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": record.getMessage(),
            **{name: getattr(record, name) for name in _EXTRA if hasattr(record, name)},
        }
        return json.dumps(line | ({"exception": self.formatException(record.exc_info)} if record.exc_info else {}))


def log_requests(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    def middleware(request: HttpRequest) -> HttpResponse:
        start = time.perf_counter()
        response = get_response(request)
        # The route and not the path, which may hold a one-time link's token.
        route = request.resolver_match.route if request.resolver_match else None
        took = round(1000 * (time.perf_counter() - start), 1)
        _requests.info(
            "request", extra={"method": request.method, "route": route, "status": response.status_code, "ms": took}
        )
        return response

    return middleware
