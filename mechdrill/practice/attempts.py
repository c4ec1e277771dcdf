"""Start attempts, find a person's own, and release their solutions."""

import secrets
from datetime import datetime
from typing import Any

from django.db.models import Exists, F, Max, OuterRef, QuerySet
from django.utils import timezone

from mechdrill.accounts.allowance import spend
from mechdrill.accounts.models import User
from mechdrill.practice.models import Attempt, fingerprint
from mechdrill.practice.withholding import is_withheld, refuse_withheld
from questions.models import QuestionVersion
from questions.standalone import MAX_SEED, variant_for
from questions.variants.sampling import sample_variant
from questions.variants.variant import Variant

_DRAWS_FOR_UNSEEN = 30


def attempts_of(user: Any) -> QuerySet[Attempt]:
    """The only way that pages and the API reach an attempt."""
    if not isinstance(user, User):
        return Attempt.objects.none()
    return (
        user.attempts.filter(is_quiz=False)
        .select_related("version")
        .defer("version__source")
        .prefetch_related("submissions__marks")
    )


def new_attempt(owner: User, version: QuestionVersion, variant: Variant, **fields: Any) -> Attempt:
    givens = variant.givens_json()
    spend(owner.pk, map(str, givens.values()))
    return Attempt.objects.create(
        owner=owner,
        version=version,
        givens=givens,
        seed=variant.seed,
        fingerprint=fingerprint(version, givens),
        **fields,
    )


def new_numbers(owner: User, version: QuestionVersion) -> Variant:
    """Some questions have few variants. Prefer an unseen one, and failing that the one seen longest ago."""
    seen = list(owner.attempts.filter(version__stored_id=version.stored_id).values_list("fingerprint", flat=True)[:200])
    staleness = {}
    for _ in range(_DRAWS_FOR_UNSEEN if version.question.givens else 1):
        variant = sample_variant(version.question, secrets.randbelow(MAX_SEED))
        mark = fingerprint(version, variant.givens_json())
        staleness[variant] = -1 if is_withheld(version, mark, owner.pk) else [*seen, mark].index(mark)
        if staleness[variant] == len(seen):
            break
    return max(staleness, key=lambda each: staleness[each])


def start_attempt(owner: User, version: QuestionVersion, original: bool = False, exam_form: bool = False) -> Attempt:
    variant = variant_for(version.question, None) if original else new_numbers(owner, version)
    refuse_withheld(version, fingerprint(version, variant.givens_json()), owner.pk)
    return new_attempt(
        owner, version, variant, is_original=original, is_exam_form=exam_form and version.question.is_calculation
    )


def unfinished_attempts(user: Any) -> QuerySet[Attempt]:
    """Those that no later attempt at the question has replaced. Their working may be on the student's paper."""
    if not isinstance(user, User):
        return Attempt.objects.none()
    own = user.attempts.filter(is_quiz=False)
    later = own.filter(version__stored=OuterRef("version__stored"), created_at__gt=OuterRef("created_at"))
    # One at an older version may have the very fault that the newer one corrects.
    return own.filter(~Exists(later), solution_shown_at=None, version__stored__current=F("version"))


def unfinished_attempt(user: User, version: QuestionVersion, only_original: bool = False) -> Attempt | None:
    begun = unfinished_attempts(user).filter(version=version).first()
    if begun is None or (only_original and not begun.is_original):
        return None
    return None if is_withheld(version, begun.fingerprint, user.pk) else begun


def show_solution(attempt: Attempt) -> None:
    Attempt.objects.filter(pk=attempt.pk, solution_shown_at=None).update(solution_shown_at=timezone.now())
    attempt.refresh_from_db(fields=["solution_shown_at"])


def gives_away(shown_at: datetime, attempt: Attempt) -> bool:
    """Starting again does not make a solution unseen, until another day for a question with no numbers to renew."""
    return attempt.version.question.has_numbers or timezone.localdate(shown_at) >= timezone.localdate(
        attempt.created_at
    )


def has_seen_solution(attempt: Attempt) -> bool:
    twins = Attempt.objects.filter(owner_id=attempt.owner_id, fingerprint=attempt.fingerprint)
    last_shown = twins.aggregate(at=Max("solution_shown_at"))["at"]
    return last_shown is not None and gives_away(last_shown, attempt)
