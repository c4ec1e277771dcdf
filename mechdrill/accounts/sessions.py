"""Sessions and the sign-in backend."""

from typing import Any

from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.db import connection
from django.utils import timezone

from mechdrill.accounts.models import User
from mechdrill.common.sql import Columns, select

BACKEND = "mechdrill.accounts.sessions.Backend"
# Sessions of the first release name the backend by this path, and a visitor's work hangs on the session alone.
_RELEASED_BACKEND = "accounts.sessions.Backend"
_USER = Columns(User, "u")


class SessionStore(db.SessionStore):
    def __init__(self, session_key: str | None = None) -> None:
        """A cookie can hold anything, and PostgreSQL refuses even to look for some characters."""
        super().__init__(session_key if session_key and session_key.isascii() and session_key.isalnum() else None)

    def decode(self, session_data: bytes | str) -> dict[str, Any]:
        session = super().decode(session_data)
        if session.get(BACKEND_SESSION_KEY) == _RELEASED_BACKEND:
            session[BACKEND_SESSION_KEY] = BACKEND
        return session

    def load(self) -> dict[str, Any]:
        now = connection.ops.adapt_datetimefield_value(timezone.now())
        statement = "SELECT session_data FROM django_session WHERE session_key = %s AND expire_date > %s"
        rows = select(statement, self.session_key, now)
        return self.decode(rows[0][0]) if rows else super().load()


class Backend(ModelBackend):
    def get_user(self, user_id: Any) -> User | None:
        rows = select(f"SELECT {_USER} FROM accounts_user u WHERE id = %s AND is_active", user_id)
        return next(map(_USER.take, rows), None)
