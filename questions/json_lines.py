"""Commands that speak one JSON object a line, in UTF-8 whatever the locale."""

import codecs
import io
import json
import sys
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from django.core.management import BaseCommand, CommandParser

from grading import BadRequest
from questions.format.faults import QuestionError


def add_language(parser: CommandParser) -> None:
    parser.add_argument("--lang", choices=["zh-TW", "en"], default="zh-TW", help="language of messages and titles")


def _input_lines() -> Iterator[bytes]:
    """Windows shells pipe UTF-16, and Windows editors start a file with a byte-order mark."""
    first = sys.stdin.buffer.readline()
    if first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        yield from io.BytesIO((first + sys.stdin.buffer.read()).decode("utf-16", "replace").encode())
    else:
        yield first
        yield from sys.stdin.buffer


def _request(line: bytes) -> dict[str, Any]:
    try:
        request = json.loads(line.decode("utf-8-sig"))
    except UnicodeDecodeError:
        raise BadRequest("the line is not in UTF-8") from None
    except (ValueError, RecursionError) as error:
        raise BadRequest(f"the line is not JSON: {error}") from None
    if not isinstance(request, dict):
        raise BadRequest("the line must be a JSON object")
    return request


class JsonLinesCommand(BaseCommand):
    requires_system_checks = []

    def emit(self, record: Mapping[str, object]) -> None:
        sys.stdout.buffer.write(json.dumps(record, ensure_ascii=False).encode("utf-8", "backslashreplace") + b"\n")
        sys.stdout.buffer.flush()

    def answer_each_line(self, answer: Callable[[dict[str, Any]], Mapping[str, object]]) -> None:
        failed = False
        for number, line in enumerate(_input_lines(), start=1):
            try:
                if line.removeprefix(codecs.BOM_UTF8).strip():
                    self.emit(answer(_request(line)))
            except (BadRequest, QuestionError) as error:
                failed = True
                self.emit({"error": str(error), "line": number})
        if failed:
            sys.exit(1)
