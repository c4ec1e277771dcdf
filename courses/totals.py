"""A class's totals for one quiz. A gradebook rests on a hundred thousand marks, so the database adds them up.

It adds only the plain cases of courses/results.py: each part's best try, and an override of a sitting's only hand-in.
Late work, corrected papers and overrides among several tries are left to that module.
"""

from collections import Counter, defaultdict
from collections.abc import Collection
from typing import Any, NamedTuple

from django.db import connection
from django.db.models import F, Q

from courses.models import HandIn, Override, Quiz, Sitting, Slot
from courses.results import SittingResult, in_marks, part_marks, results_of
from grading.verdict import Status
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


def _plain_sums(quiz: Quiz, versions: Collection[QuestionVersion], other_slots: list[int]) -> list[Any]:
    cases, values, rows = [], list[Any](), []
    for version in versions:
        question = version.question
        cases.append(f"WHEN {version.pk} THEN CASE {{part}} {'WHEN %s THEN %s ' * len(question.parts)} END")
        values += [each for name in question.parts for each in (name, part_marks(question, name, 1))]
    known = ", ".join(str(version.pk) for version in versions)
    for statement, part in ((_BEST_TRIES, "k.part"), (_CHANGES_BY_HAND, "o.part")) if versions else ():
        filled = statement.format(
            quiz=int(quiz.pk),
            weight=f"CASE a.version_id {' '.join(cases).format(part=part)} END",
            is_weighed=f"MIN(CASE WHEN a.version_id IN ({known}) THEN 1 ELSE 0 END)",
            others=", ".join(map(str, other_slots or [0])),
        )
        with connection.cursor() as cursor:
            cursor.execute(filled, values)
            rows += cursor.fetchall()
    return rows


def _other_slots(quiz: Quiz, irregular_members: set[int]) -> list[int]:
    among_tries = Q(slot__sitting__hand_ins__number__gt=1) | Q(slot__sitting__hand_ins__created_at__gt=F("created_at"))
    overridden = (
        Override.objects.filter(among_tries, slot__sitting__quiz=quiz).order_by().values_list("slot", flat=True)
    )
    irregular = Slot.objects.filter(sitting__quiz=quiz, sitting__member__in=irregular_members).order_by()
    return list({*overridden, *irregular.values_list("pk", flat=True)})


def totals_of(quiz: Quiz) -> dict[int, Total]:
    """By member, of the sittings that are not previews."""
    sittings, versions = Sitting.objects.filter(quiz=quiz, is_preview=False), QuestionVersion.objects.defer("source")
    hand_ins = HandIn.objects.filter(sitting__quiz=quiz).annotate(corrects=Q(number__gt=1, sitting__is_on_paper=True))
    handed_in = list(hand_ins.order_by().values_list("sitting__member", "was_late", "corrects"))
    others = _other_slots(quiz, {member for member, is_late, corrects in handed_in if is_late or corrects})
    rows = _plain_sums(quiz, list(versions.filter(pk__in=quiz.items.values("versions"))), others)
    if not all(row[-1] for row in rows):  # During a regrade, some attempts have a version that the quiz has not yet.
        rows = _plain_sums(quiz, list(versions.filter(attempts__slot__sitting__quiz=quiz).distinct()), others)
    late = set()
    for result in results_of(sittings, only=Slot.objects.filter(pk__in=others)) if others else ():
        rows.append((result.member_id, result.sum, result.awaits_marking))
        late |= {result.member_id} if result.is_late else set()
    earned, awaiting, has_handed_in = defaultdict[int, float](float), Counter[int](), {row[0] for row in handed_in}
    for member, marks, count, *_is_weighed in rows:
        earned[member] += marks or 0
        awaiting[member] += count
    totals = {}
    for pk, member in sittings.values_list("pk", "member"):
        total = in_marks(earned[member]) + 0.0
        shown = total if total or member in has_handed_in else None
        totals[member] = Total(pk, shown, member in late, awaiting[member] > 0)
    return totals
