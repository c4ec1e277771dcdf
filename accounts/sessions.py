"""Sessions and the sign-in backend. Stored sessions name the backend by this path, so it must stay."""

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db

BACKEND = "accounts.sessions.Backend"


class SessionStore(db.SessionStore):
    def __init__(self, session_key: str | None = None) -> None:
        """A cookie can hold anything, and PostgreSQL refuses even to look for some characters."""
        super().__init__(session_key if session_key and session_key.isascii() and session_key.isalnum() else None)


class Backend(ModelBackend):
    pass
