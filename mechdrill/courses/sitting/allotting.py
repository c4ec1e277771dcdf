"""Each student's questions and givens, drawn when a quiz is published and not in the rush at its start."""

import random
import secrets
from collections import Counter
from collections.abc import Callable, Sequence

from django.db.models import Prefetch
from django.utils.translation import gettext as _

from calc import CalcError
from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Allotment, Quiz, QuizItem
from mechdrill.courses.roster.membership import students_of
from mechdrill.jobs.kinds import KINDS, Commit, Work, in_chunks, start_job
from mechdrill.jobs.models import Job
from mechdrill.practice.models import fingerprint
from questions.display.solution import solution_of
from questions.display.statement import statement_of
from questions.format.faults import QuestionError
from questions.models import QuestionVersion
from questions.standalone import MAX_SEED
from questions.variants.sampling import sample_variant
from questions.variants.variant import Variant

CHUNK = 50
_DRAWS, _DRAWS_ONCE_SCARCE, _MOST_FAILURES = 30, 2, 3


class Dealer:
    """Draws the least used variant that it can find. `uses` counts those dealt elsewhere, by fingerprint."""

    def __init__(self, uses: Callable[[str], int] = lambda mark: 0) -> None:
        self._uses = uses
        self._dealt: Counter[str] = Counter()
        self._scarce: set[int] = set()

    def deal(self, version: QuestionVersion) -> Variant:
        draws = 1 if not version.question.givens else _DRAWS_ONCE_SCARCE if version.pk in self._scarce else _DRAWS
        drawn: list[tuple[int, str, Variant]] = []
        for _draw in range(draws):
            variant = _sound_variant(version)
            mark = fingerprint(version, variant.givens_json())
            drawn.append((self._dealt[mark] + self._uses(mark), mark, variant))
            if not drawn[-1][0]:
                break
        else:
            self._scarce.add(version.pk)  # There are more students than variants, so searching hard is wasted.
        _count, mark, variant = min(drawn, key=lambda each: each[0])
        self._dealt[mark] += 1
        return variant

    def is_scarce(self, version_id: int) -> bool:
        return version_id in self._scarce


def _sound_variant(version: QuestionVersion) -> Variant:
    cause: Exception | None = None
    for _try in range(_MOST_FAILURES):
        try:
            variant = sample_variant(version.question, secrets.randbelow(MAX_SEED))
            if version.stored.is_private:  # It was checked on some seeds only, and must not fail in an exam.
                statement_of(variant, "zh-TW")
                solution_of(variant, "zh-TW", is_original=False)
            return variant
        except (QuestionError, CalcError) as error:
            cause = error
    raise Refused(
        _("A question of this quiz could not be drawn. Tell your instructor.") + f" ({version.question.slug})"
    ) from cause


def _pools(quiz: Quiz) -> list[tuple[QuizItem, list[QuestionVersion]]]:
    versions = QuestionVersion.objects.select_related("stored").defer("source").order_by("pk")
    return [
        (item, list(item.versions.all()))
        for item in QuizItem.objects.filter(quiz=quiz).prefetch_related(Prefetch("versions", versions))
    ]


def allot(allotment: Allotment, variant: Variant) -> Allotment:
    allotment.givens, allotment.seed = variant.givens_json(), variant.seed
    allotment.fingerprint = fingerprint(allotment.version, allotment.givens)
    return allotment


def _give(allotment: Allotment, dealer: Dealer) -> Allotment:
    return allot(allotment, dealer.deal(allotment.version))


def _dealer_for(quiz: Quiz) -> Dealer:
    return Dealer(lambda mark: len(quiz.allotments.filter(fingerprint=mark).order_by().values_list("pk")[:20]))


def draw_for(quiz: Quiz, member_ids: Sequence[int], dealer: Dealer | None = None) -> list[Allotment]:
    pools, dealer, chance = _pools(quiz), dealer or _dealer_for(quiz), random.SystemRandom()
    return [
        _give(Allotment(quiz=quiz, member_id=member_id, number=number, item=item, version=version), dealer)
        for member_id in member_ids
        for number, (item, version) in enumerate(
            ((item, each) for item, pool in pools for each in chance.sample(pool, item.picks)), start=1
        )
    ]


def prepare_allotments(quiz: Quiz, member_ids: Sequence[int]) -> Commit:
    """Draw for those who have nothing yet. What is returned stores it, in a transaction."""

    def lacking() -> list[int]:
        served = set(
            Allotment.objects.filter(quiz=quiz, member__in=member_ids, number=1).values_list("member", flat=True)
        )
        return [each for each in member_ids if each not in served]

    pools, dealer = _pools(quiz), _dealer_for(quiz)
    drawn = draw_for(quiz, lacking(), dealer)

    def commit() -> None:
        quiz.lock()
        wanted = lacking()
        fresh = [each for each in drawn if each.member_id in wanted]
        if _pools(quiz) != pools or {each.member_id for each in fresh} != set(wanted):  # The quiz was edited meanwhile.
            fresh = draw_for(quiz, wanted)
        # Another worker may have dealt the same givens since they were drawn.
        marks = [each.fingerprint for each in fresh if not dealer.is_scarce(each.version_id)]
        taken = set(quiz.allotments.filter(fingerprint__in=marks).order_by().values_list("fingerprint", flat=True))
        Allotment.objects.bulk_create(_give(each, dealer) if each.fingerprint in taken else each for each in fresh)

    return commit


def class_in_chunks(quiz: Quiz) -> list[list[int]]:
    return in_chunks(list(students_of(quiz.course_id).values_list("pk", flat=True)), CHUNK)


def allot_class(quiz: Quiz, owner: User) -> Job:
    return start_job(
        "variants", _("Variants for %(quiz)s") % {"quiz": quiz.title}, owner, {"quiz": quiz.pk}, class_in_chunks(quiz)
    )


def _allot_chunk(work: Work) -> Commit:
    quiz = Quiz.objects.filter(pk=work.job.parameters["quiz"]).first()
    return prepare_allotments(quiz, work.payload) if quiz else lambda: None


KINDS["variants"] = [_allot_chunk]
