"""Count events, to limit their rate. Each web process counts for itself."""

import hashlib

from django.core.cache import cache


def count_within(event: str, seconds: int) -> int:
    """Record the event, and say how often it has happened in the period that its first occurrence began."""
    key = hashlib.sha256(event.encode()).hexdigest()
    try:
        return 1 if cache.add(key, 1, seconds) else cache.incr(key)
    except ValueError:  # The period ended between the two calls.
        return 1
