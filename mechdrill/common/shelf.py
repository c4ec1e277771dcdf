"""Work done ahead, kept in files that all processes of a host share. Any of it may go at any time.

A key holds all that its value depends on, so nothing is ever out of date while one release runs, and `serve` clears
the shelf when it starts. Django's file cache would list the whole folder at every write.
"""

import hashlib
import os
import pickle
import threading
import time
from contextlib import suppress
from io import FileIO
from pathlib import Path
from typing import Any

from django.conf import settings

KEPT_SECONDS = 6 * 3600


def _place(key: object) -> str:
    """As text: making Path objects would take as long as reading the file."""
    return f"{settings.SHELF_FOLDER}/{hashlib.sha256(ascii(key).encode()).hexdigest()}"


def get(key: object) -> Any:
    """None if it is not there. Only `put` writes in this folder, which is as private as the secret key."""
    try:
        with FileIO(_place(key)) as file:
            return pickle.loads(file.read())
    except (OSError, EOFError, pickle.UnpicklingError):
        return None


def has(key: object) -> bool:
    return os.access(_place(key), os.F_OK)


def put(key: object, value: object) -> None:
    """It does nothing until `clear` has made the folder, or on a full disk."""
    place = _place(key)
    draft = Path(f"{place}.{os.getpid()}-{threading.get_ident()}")
    with suppress(OSError):
        draft.write_bytes(pickle.dumps(value))
        draft.replace(place)


def clear(older_than_seconds: float = float("-inf")) -> None:
    folder, oldest_kept = Path(settings.SHELF_FOLDER), time.time() - older_than_seconds
    with suppress(OSError):
        folder.mkdir(mode=0o700, exist_ok=True)
        for place in folder.iterdir():
            with suppress(OSError):
                if place.stat().st_mtime < oldest_kept:
                    place.unlink()
