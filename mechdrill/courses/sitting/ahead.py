"""Work done before a quiz opens and while students think, so that a class has little to wait for."""

from collections.abc import Iterator, Mapping
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.db.models import Exists, OuterRef
from django.utils import timezone

from mechdrill.common import shelf
from mechdrill.courses.exam_queries import slots_of
from mechdrill.courses.models import Allotment, Quiz, Sitting
from mechdrill.practice.models import Attempt
from mechdrill.practice.submitting import merged
from questions.display.statement import Statement, statement_of
from questions.marking.marks import Marked, mark_parts, worth_storing
from questions.variants.variant import Variant

_SETTLED = timedelta(seconds=2)  # since the last save: before that, the student is still typing
_RECENT, _SOON = timedelta(minutes=10), timedelta(hours=2)


def _variant_key(attempt: Attempt | Allotment, is_exam_form: bool) -> list[Any]:
    return [attempt.version.digest, attempt.givens, attempt.seed, is_exam_form]


def shelved_statement(attempt: Attempt | Allotment, language: str, is_exam_form: bool) -> Statement:
    """Return the statement from the shelf, or render and shelve it. Figures are slow to draw."""
    statement: Statement | None = shelf.get(key := ["statement", language, *_variant_key(attempt, is_exam_form)])
    if statement is None:
        variant = Variant.from_stored(attempt.version.question.form(is_exam_form), attempt.givens, attempt.seed)
        shelf.put(key, statement := statement_of(variant, language))
    return statement


class EarlyStatements:
    """Renders the statements of timed quizzes that are about to open, or have just been published."""

    def __init__(self) -> None:
        self._done_until: dict[int, int] = {}  # by quiz, an allotment's id

    def steps(self) -> Iterator[None]:
        now = timezone.now()
        timed = Quiz.objects.filter(is_published=True, course__sole_student=None).exclude(
            time_limit=None, start_code=""
        )
        unbegun = ~Exists(Sitting.objects.filter(quiz=OuterRef("pk"), is_preview=False, started_at__lt=now - _RECENT))
        for quiz_id, is_exam_form in (
            timed.filter(unbegun)
            .exclude(opens_at__gt=now + _SOON)
            .exclude(closes_at__lt=now)
            .values_list("pk", "is_exam_form")
        ):
            allotments = Allotment.objects.filter(quiz=quiz_id, pk__gt=self._done_until.get(quiz_id, 0))
            for allotment in allotments.select_related("version").defer("version__source").order_by("pk")[:200]:
                self._done_until[quiz_id] = allotment.pk
                shelved_statement(allotment, settings.LANGUAGE_CODE, is_exam_form)
                yield


def _verdicts_key(attempt: Attempt, answers: Mapping[str, str]) -> list[Any]:
    return ["verdicts", *_variant_key(attempt, attempt.is_exam_form), attempt.policy, sorted(answers.items())]


def verdicts_of(attempt: Attempt, answers: Mapping[str, str]) -> dict[str, Marked]:
    """Of the parts that are not blank, or that a working may earn marks for."""
    if not (given := merged([answers])):
        return {}
    if (verdicts := shelf.get(key := _verdicts_key(attempt, given))) is None:
        marked = mark_parts(attempt.variant, given, attempt.marking_policy)
        shelf.put(key, verdicts := worth_storing(attempt.variant, given, marked))
    return dict(verdicts)


class EarlyMarker:
    """Marks saved answers onto the shelf. Nothing is stored or shown before the hand-in."""

    def __init__(self) -> None:
        self._done_until: datetime = timezone.now() - _RECENT

    def steps(self) -> Iterator[None]:
        """Yields after each sitting, and goes on from there at the next call."""
        now = timezone.now()
        saved = Sitting.objects.filter(
            has_unsent_work=True, saved_at__gt=max(self._done_until, now - _RECENT), saved_at__lt=now - _SETTLED
        )
        for sitting in saved.only("answers", "saved_at").order_by("saved_at")[:100]:
            self._done_until = sitting.saved_at or now
            for slot in slots_of(sitting):
                attempt, answers = slot.attempt, merged([sitting.answers.get(str(slot.number), {})])
                if answers and not shelf.has(_verdicts_key(attempt, answers)):
                    verdicts_of(attempt, answers)
            yield
