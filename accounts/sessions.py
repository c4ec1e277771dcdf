"""Django's own sessions and sign-in, with the two queries that every request makes compiled once."""

from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import CharField
from django.utils import timezone

from accounts.models import User
from plumbing.prepared import Argument, Prepared

BACKEND = "accounts.sessions.Backend"
_SESSION = Prepared(lambda: Session.objects.filter(pk=Argument("key", CharField)))
_USER = Prepared(lambda: User.objects.filter(pk=Argument("pk"), is_active=True))


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        session = _SESSION.first(key=self.session_key)
        if session and session.expire_date > timezone.now():
            return session
        self._session_key = None
        return None


class Backend(ModelBackend):
    def get_user(self, user_id: Any) -> User | None:
        return _USER.first(pk=user_id)
