"""Keep practice away from what quizzes are asking.

A question with numbers has many variants, and only those in use are withheld. One without has so few that it is
withheld whole, and a refusal would name it. So where that matters, all such questions are closed together.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from mechdrill.common.refusal import Refused
from mechdrill.practice.models import Attempt
from questions.compiling.question import Question
from questions.models import QuestionVersion


class Closure(NamedTuple):
    """What running quizzes close, of the questions without numbers."""

    asked: frozenset[str] = frozenset()  # slugs
    why_all: str | None = None  # set if the others are closed to this person too

    def covers(self, question: Question) -> bool:
        return not question.has_numbers and (bool(self.why_all) or question.slug in self.asked)


# Each takes a user's id. Courses add their rule here.
CLOSURES: list[Callable[[int | None], Closure]] = []


def _closure(questions: Iterable[Question], user_id: Any) -> Closure:
    if all(question.has_numbers for question in questions):
        return Closure()
    return next(filter(any, (rule(user_id) for rule in CLOSURES)), Closure())


def _held(fingerprints: Any, user_id: Any) -> set[str]:
    """Those that an attempt in a quiz keeps from this person.

    A quiz keeps one from everyone while someone is sitting it, and from that student until it shows them the solution.
    A mock exam keeps one only from its own student, while it lasts.
    """
    own, in_use = Q(owner_id=user_id) if user_id else Q(pk=None), Q(withheld_until__gt=timezone.now())
    by_quiz = Q(is_mock=False) & (in_use | (own & Q(solution_shown_at=None)))
    holders = Attempt.objects.filter(by_quiz | (own & in_use), is_quiz=True, fingerprint__in=fingerprints)
    return set(holders.order_by().values_list("fingerprint", flat=True).distinct())


def _closed(variants: Mapping[str, QuestionVersion], user_id: Any) -> set[str]:
    closure = _closure((version.question for version in variants.values()), user_id)
    return {mark for mark, version in variants.items() if closure.covers(version.question)}


def withheld_among(variants: Mapping[str, QuestionVersion], user_id: Any) -> set[str]:
    """Of these fingerprints, each with its question, those that are kept from this person just now."""
    return _held(list(variants), user_id) | _closed(variants, user_id)


def withheld_among_own(user_id: Any, attempts: Iterable[Attempt] | None = None) -> set[str]:
    """The same, of a person's own attempts. Pass them if they have been read already."""
    own = Attempt.objects.filter(owner_id=user_id)
    if attempts is None:
        attempts = own.select_related("version").only("fingerprint", "version__digest")
    variants = {each.fingerprint: each.version for each in attempts}
    return _held(own.values("fingerprint"), user_id) | _closed(variants, user_id)


def is_withheld(version: QuestionVersion, fingerprint: str, user_id: Any) -> bool:
    return bool(withheld_among({fingerprint: version}, user_id))


def refuse_withheld(version: QuestionVersion, fingerprint: str, user_id: Any, all_alike: bool = False) -> None:
    """With `all_alike`, one question without numbers is refused whenever any is."""
    closure = _closure([version.question], user_id)
    if closure.why_all or (all_alike and closure.asked):
        message = _("A quiz on this site is asking a question without numbers, so none can be marked here just now.")
        raise Refused(closure.why_all or message, "withheld")
    if closure.covers(version.question) or _held([fingerprint], user_id):
        raise Refused(
            _("A quiz or your mock exam is using this very variant, so it cannot be practised until later."), "withheld"
        )
