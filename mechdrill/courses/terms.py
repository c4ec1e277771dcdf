"""When a quiz ends for each student, and when it releases its results."""

from datetime import datetime, timedelta
from typing import NamedTuple

from django.db.models import Max
from django.utils import timezone

from mechdrill.courses.models import Extension, Quiz, Release, Sitting


class Terms(NamedTuple):
    closes_at: datetime | None
    time_limit: int | None
    tries: int


def _extended_close(quiz: Quiz, extended_to: datetime | None) -> datetime | None:
    return quiz.closes_at and max(quiz.closes_at, extended_to or quiz.closes_at)


def is_before_end(quiz: Quiz, extended_to: datetime | None) -> bool:
    end = quiz.last_moment(_extended_close(quiz, extended_to))
    return end is None or timezone.now() <= end


def terms_for(quiz: Quiz, extension: Extension | None) -> Terms:
    if extension is None:
        return Terms(quiz.closes_at, quiz.time_limit, quiz.tries)
    closes_at = _extended_close(quiz, extension.closes_at)
    return Terms(
        closes_at, quiz.time_limit and quiz.time_limit + extension.extra_minutes, quiz.tries + extension.extra_tries
    )


def set_terms(sitting: Sitting, extension: Extension | None) -> None:
    quiz, terms = sitting.quiz, terms_for(sitting.quiz, extension)
    sitting.closes_at = None if sitting.is_preview else terms.closes_at
    ends = [
        quiz.last_moment(sitting.closes_at),
        sitting.started_at + timedelta(minutes=terms.time_limit) if terms.time_limit else None,
    ]
    sitting.deadline, sitting.tries_allowed = min(filter(None, ends), default=None), terms.tries


def is_released(quiz: Quiz, rule: str) -> bool:
    if rule != Release.AFTER_CLOSE or quiz.closes_at is None:
        return rule == Release.AT_ONCE
    return not is_before_end(quiz, quiz.extensions.aggregate(latest=Max("closes_at"))["latest"])
