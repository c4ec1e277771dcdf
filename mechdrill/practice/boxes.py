"""Between an answer's text and the boxes of a page. A plot or a selection has several boxes with one name."""

import re
from collections.abc import Iterable, Mapping
from itertools import chain, repeat
from typing import Any

from django.http import HttpRequest


def as_typed(sent: str) -> str:
    """PostgreSQL cannot store U+0000; the stand-in makes the answer invalid, as it should be."""
    return sent.replace("\r\n", "\n").replace("\0", "\ufffd")


def typed(request: HttpRequest, prefix: str, names: Iterable[str]) -> dict[str, str]:
    texts = {}
    for name in names:
        boxes = request.POST.getlist(f"{prefix}-{name}")
        texts[name] = as_typed(";".join(boxes)) if any(boxes) else ""
    return texts


def _with_boxes(entry: Mapping[str, Any]) -> Mapping[str, Any]:
    pieces = [piece.strip(" ()[]") for piece in re.split("[;,]", entry["answer"])]
    filled = {**entry, "options": [{**option, "is_picked": option["key"] in pieces} for option in entry["options"]]}
    if plot := entry["plot"]:
        cells = chain(pieces, repeat(""))
        items = [
            {**item, "boxes": [{"axis": axis, **plot[axis], "text": next(cells)} for axis in "xy" if plot[axis]]}
            for item in plot["items"]
        ]
        filled["plot"] = {**plot, "items": items}
    return filled


def with_boxes(entries: Iterable[Mapping[str, Any]]) -> list[Mapping[str, Any]]:
    """Spread each entry's `answer` over its boxes, for its template."""
    return list(map(_with_boxes, entries))
