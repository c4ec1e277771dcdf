"""The process's one Typst compiler. It runs only our templates, and everything else reaches it as JSON."""

import json
import os
import threading
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from questions.figures.fonts import font_folders

if TYPE_CHECKING:
    import typst

TEMPLATES = Path(__file__).parent / "templates"
_LOCK = threading.Lock()  # A compiler refuses a second caller while it works.


@cache
def _compiler() -> "typst.Compiler":
    os.environ.setdefault("RAYON_NUM_THREADS", "1")  # Workers are processes, so more threads only compete.
    import typst  # Slow to load.

    return typst.Compiler(root=TEMPLATES, font_paths=typst.Fonts(include_system_fonts=False, font_paths=font_folders()))


def _run(template: str, data: object) -> bytes:
    text = json.dumps(data, ensure_ascii=False).encode(errors="replace").decode()
    with _LOCK:
        pdf = _compiler().compile(TEMPLATES / f"{template}.typ", sys_inputs={"data": text}, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def _formulas(data: Any) -> Iterator[dict[str, Any]]:
    if isinstance(data, dict) and data.get("tag") == "maths":
        yield data
    elif isinstance(data, dict | list):
        for inner in data.values() if isinstance(data, dict) else data:
            yield from _formulas(inner)


def compile_pdf(template: str, data: dict[str, Any]) -> bytes:
    from typst import TypstError

    try:
        return _run(template, data)
    except TypstError:
        # One formula that converts but cannot be set must not cost the whole paper.
        for formula in _formulas(data):
            try:
                _run("formula", formula)
            except TypstError:
                formula["pieces"] = None
        return _run(template, data)
