"""Try the settings that would otherwise fail only when someone needs them."""

import re

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management import CommandError


def _check_storage() -> None:
    try:
        default_storage.delete(default_storage.save("probe", ContentFile(b"probe")))
    except Exception as error:  # Each backend raises its own kinds.
        raise CommandError(f"cannot use the storage for files (MECHDRILL_STORAGE): {error}") from None


def check_settings() -> None:
    _check_storage()
    if not re.fullmatch(r"\d+/[smhd]\w*", settings.API_RATE):
        raise CommandError("MECHDRILL_API_RATE must look like 600/min")
    if settings.REDIS_URL and not re.match(r"(rediss?|redis\+socket|sentinel|amqps?)://", settings.REDIS_URL):
        raise CommandError("REDIS_URL must look like redis://host:6379/0")
