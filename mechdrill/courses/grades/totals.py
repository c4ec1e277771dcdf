"""A class's totals by quiz. A gradebook rests on a hundred thousand marks, so the database adds them up.

It adds only the plain cases of sitting/results.py: each part's best try, and an override of a sitting's only hand-in.
Late work, corrected papers and overrides among several tries are left to that module.
"""

from collections import Counter, defaultdict
from collections.abc import Collection
from typing import Any, NamedTuple

from django.db import connection
from django.db.models import Exists, F, OuterRef, Prefetch, Q, QuerySet

from grading.verdict import Status
from mechdrill.courses.models import HandIn, Override, Quiz, Sitting, Slot
from mechdrill.courses.sitting.results import SittingResult, in_marks, part_marks, results_of
from questions.models import QuestionVersion

_AWAITS_A_PERSON = f"""CASE WHEN k.status = '{Status.PENDING.value}'
    OR (s.is_on_paper AND k.status = '{Status.INVALID.value}') THEN 1 ELSE 0 END"""
_QUESTIONS = """JOIN courses_slot t ON t.sitting_id = s.id AND t.id NOT IN ({others})
    JOIN courses_quizitem i ON i.id = t.item_id JOIN practice_attempt a ON a.id = t.attempt_id"""
# Each gives, by member: marks, the number of answers that await a person, and whether every version had its weights.
_BEST_TRIES = f"""
    SELECT s.member_id, SUM(CASE WHEN h.hand_ins > 1 AND k.share > 0 AND EXISTS (
            SELECT 1 FROM practice_submission other JOIN practice_mark rival ON rival.submission_id = other.id
            WHERE other.attempt_id = a.id AND rival.part = k.part
            AND (rival.share > k.share OR (rival.share = k.share AND rival.id < k.id))
        ) THEN 0 ELSE k.share * i.marks * {{weight}} END), SUM({_AWAITS_A_PERSON}), {{is_weighed}}
    FROM (
        SELECT sitting_id, COUNT(*) AS hand_ins FROM courses_handin
        WHERE sitting_id IN (SELECT id FROM courses_sitting WHERE quiz_id = {{quiz}}) GROUP BY sitting_id
    ) h
    JOIN courses_sitting s ON s.id = h.sitting_id {_QUESTIONS}
    JOIN practice_submission u ON u.attempt_id = a.id JOIN practice_mark k ON k.submission_id = u.id
    WHERE s.quiz_id = {{quiz}} GROUP BY s.member_id"""
_CHANGES_BY_HAND = f"""
    SELECT s.member_id, SUM((o.share - COALESCE(k.share, 0)) * i.marks * {{weight}}), -SUM({_AWAITS_A_PERSON}),
        {{is_weighed}}
    FROM courses_sitting s {_QUESTIONS} JOIN courses_override o ON o.slot_id = t.id
    LEFT JOIN practice_submission u ON u.attempt_id = a.id
    LEFT JOIN practice_mark k ON k.submission_id = u.id AND k.part = o.part
    WHERE s.quiz_id = {{quiz}} AND o.share IS NOT NULL AND NOT EXISTS (
        SELECT 1 FROM courses_override later WHERE later.slot_id = t.id AND later.part = o.part AND later.id > o.id
    ) GROUP BY s.member_id"""


class Total(NamedTuple):
    sitting: Any
    earned: float | None  # None if nothing was handed in or marked by hand
    late: bool
    awaits_marking: bool


def total_of(result: SittingResult) -> Total:
    earned = result.earned if result.hand_ins or result.earned else None
    return Total(result.sitting_id, earned, result.is_late, result.awaits_marking)


def _sums(statement: str, part: str, quiz: Quiz, versions: Collection[QuestionVersion], others: list[int]) -> list[Any]:
    cases, values = [], list[Any]()
    for version in versions:
        question = version.question.form(quiz.is_exam_form)
        cases.append(f"WHEN {version.pk} THEN CASE {part} {'WHEN %s THEN %s ' * len(question.parts)} END")
        values += [each for name in question.parts for each in (name, part_marks(question, name, 1))]
    known = ", ".join(str(version.pk) for version in versions)
    filled = statement.format(
        quiz=quiz.pk,
        weight=f"CASE a.version_id {' '.join(cases)} END",
        is_weighed=f"MIN(CASE WHEN a.version_id IN ({known}) THEN 1 ELSE 0 END)",
        others=", ".join(map(str, others or [0])),
    )
    with connection.cursor() as cursor:
        cursor.execute(filled, values)
        return list(cursor.fetchall())


def _plain_sums(quiz: Quiz, is_overridden: bool, others: list[int]) -> list[Any]:
    statements = [(_BEST_TRIES, "k.part"), (_CHANGES_BY_HAND, "o.part")][: 1 + is_overridden]

    def with_weights_of(versions: Collection[QuestionVersion]) -> list[Any]:
        return [row for each in statements if versions for row in _sums(*each, quiz, versions, others)]

    rows = with_weights_of([version for item in quiz.items.all() for version in item.versions.all()])
    if all(row[-1] for row in rows):
        return rows
    # During a regrade, some attempts have a version that the quiz has not yet.
    return with_weights_of(list(QuestionVersion.objects.filter(attempts__slot__sitting__quiz=quiz).distinct()))


def _other_slots(quiz_ids: list[int]) -> dict[int, list[int]]:
    """By quiz."""
    hand_ins = HandIn.objects.filter(sitting__quiz__in=quiz_ids).order_by()
    irregular = hand_ins.filter(Q(was_late=True) | Q(number__gt=1, sitting__is_on_paper=True)).values("sitting")
    among_tries = Q(slot__sitting__hand_ins__number__gt=1) | Q(slot__sitting__hand_ins__created_at__gt=F("created_at"))
    overrides = Override.objects.filter(among_tries, slot__sitting__quiz__in=quiz_ids).order_by()
    found = defaultdict(list)
    for quiz_id, slot_id in {
        *Slot.objects.filter(sitting__in=irregular).order_by().values_list("sitting__quiz", "pk"),
        *overrides.values_list("slot__sitting__quiz", "slot"),
    }:
        found[quiz_id].append(slot_id)
    return found


def totals_of(quizzes: QuerySet[Quiz]) -> dict[Quiz, dict[int, Total]]:
    """By quiz and member, of the sittings that are not previews."""
    listed = list(quizzes.prefetch_related(Prefetch("items__versions", QuestionVersion.objects.defer("source"))))
    quiz_ids = [quiz.pk for quiz in listed]
    sittings = Sitting.objects.filter(quiz__in=quiz_ids, is_preview=False)
    overridden = set(sittings.filter(slots__overrides__isnull=False).values_list("quiz", flat=True).distinct())
    others, late = _other_slots(quiz_ids), set()
    earned, awaiting = defaultdict[tuple[int, int], float](float), Counter[tuple[int, int]]()
    for quiz in listed:
        rows = _plain_sums(quiz, quiz.pk in overridden, others[quiz.pk])
        for result in results_of(sittings, only=Slot.objects.filter(pk__in=others[quiz.pk])) if others[quiz.pk] else ():
            rows.append((result.member_id, result.sum, result.awaits_marking))
            late |= {result.sitting_id} if result.is_late else set()
        for member, marks, count, *_is_weighed in rows:
            earned[quiz.pk, member] += marks or 0
            awaiting[quiz.pk, member] += count
    totals: dict[int, dict[int, Total]] = defaultdict(dict)
    is_handed_in = Exists(HandIn.objects.filter(sitting=OuterRef("pk")))
    for pk, quiz_id, member, has_hand_in in sittings.values_list("pk", "quiz", "member", is_handed_in):
        total = in_marks(earned[quiz_id, member]) + 0.0
        shown = total if total or has_hand_in else None
        totals[quiz_id][member] = Total(pk, shown, pk in late, awaiting[quiz_id, member] > 0)
    return {quiz: totals[quiz.pk] for quiz in listed}
