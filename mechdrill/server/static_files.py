"""Static files under hashed names, compressed once, and cached by browsers for good. There is no step to run."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.management import call_command
from django.http import HttpRequest, HttpResponse
from django.middleware.gzip import GZipMiddleware
from whitenoise.compress import Compressor
from whitenoise.middleware import WhiteNoiseMiddleware
from whitenoise.storage import CompressedManifestStaticFilesStorage

_ONE_PACKET = 1000  # bytes
_UNUSED = ["redoc", "rest_framework", "*.map"]


class Storage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    patterns = (("*.css", CompressedManifestStaticFilesStorage.patterns[0][1][:2]),)  # Source maps are not served.

    def create_compressor(self, **options: Any) -> Compressor:
        return Compressor(use_brotli=False, **options)  # It would add many seconds to a first start, and save little.


def _digest_of_sources() -> str:
    files = (Path(storage.path(name)) for finder in get_finders() for name, storage in finder.list(_UNUSED))
    stamps = sorted(f"{path} {path.stat().st_size} {path.stat().st_mtime_ns}" for path in files)
    return hashlib.sha256("\n".join(stamps).encode(errors="replace")).hexdigest()


def collect_static_files() -> None:
    """Only if a source has changed. Earlier files stay, for the pages that are still open."""
    stamp, digest = Path(settings.STATIC_ROOT, ".sources"), _digest_of_sources()
    if not stamp.exists() or stamp.read_text("ascii") != digest:
        # It goes by dates, and an installer may leave a new file with an old one.
        for name in {name for finder in get_finders() for name, _storage in finder.list(_UNUSED)}:
            (stamp.parent / name).unlink(missing_ok=True)
        call_command("collectstatic", interactive=False, verbosity=0, ignore_patterns=_UNUSED)
        stamp.write_text(digest, "ascii")


class StaticFiles(WhiteNoiseMiddleware):  # type: ignore[misc]
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        collect_static_files()
        super().__init__(get_response)


class CompressText(GZipMiddleware):
    """Downloads are compressed already, and keep the length that a progress bar needs."""

    def process_response(self, request: HttpRequest, response: Any) -> Any:
        is_text = response.get("Content-Type", "").startswith(("text/", "application/json", "application/vnd.oai"))
        is_worth_it = is_text and not response.streaming and len(response.content) > _ONE_PACKET
        return super().process_response(request, response) if is_worth_it else response
