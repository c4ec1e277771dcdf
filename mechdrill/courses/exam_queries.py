"""The rows that a student's requests read during an exam, in plain SQL. See mechdrill/common/sql.py."""

import json
from typing import Any, NamedTuple
from uuid import UUID

from django.db import connection

from mechdrill.common.sql import Columns, select
from mechdrill.courses.models import Allotment, Course, Extension, HandIn, Member, Quiz, QuizItem, Sitting, Slot
from mechdrill.practice.models import Attempt, StoredVerdict
from questions.models import QuestionVersion

_COURSE, _MEMBER, _QUIZ = Columns(Course, "c"), Columns(Member, "m"), Columns(Quiz, "q")
_SITTING, _SLOT, _ITEM = Columns(Sitting, "s"), Columns(Slot, "t"), Columns(QuizItem, "i")
_ATTEMPT, _VERSION = Columns(Attempt, "a"), Columns(QuestionVersion, "v", only=["stored", "number", "digest"])
_ATTEMPT_POLICY = Columns(Attempt, "a", only=["version", "policy"])
_ALLOTMENT, _EXTENSION, _HAND_IN = Columns(Allotment, "l"), Columns(Extension, "e"), Columns(HandIn, "h")


def _member(row: list[Any]) -> Member:
    member = _MEMBER.take(row)
    member.course = _COURSE.take(row)
    return member


def quiz_and_member(quiz_id: int, user_id: int) -> tuple[Quiz, Member] | None:
    statement = f"""
        SELECT {_QUIZ}, {_MEMBER}, {_COURSE} FROM courses_quiz q
        JOIN courses_course c ON c.id = q.course_id JOIN courses_member m ON m.course_id = c.id
        WHERE q.id = %s AND m.user_id = %s AND m.is_active AND c.sole_student_id IS NULL"""
    return next(((_QUIZ.take(row), _member(row)) for row in select(statement, quiz_id, user_id)), None)


def quiz_under_shared_lock(quiz_id: int) -> Quiz | None:
    """It holds off `Quiz.lock`, but not others who share it. A transaction of SQLite's is alone anyway."""
    lock = "FOR SHARE" if connection.features.has_select_for_update else ""
    return next(map(_QUIZ.take, select(f"SELECT {_QUIZ} FROM courses_quiz q WHERE q.id = %s {lock}", quiz_id)), None)


def extension_of(quiz: Quiz, member: Member) -> Extension | None:
    statement = f"SELECT {_EXTENSION} FROM courses_extension e WHERE quiz_id = %s AND member_id = %s"
    return next(map(_EXTENSION.take, select(statement, quiz.pk, member.pk)), None)


def allotments_of(quiz: Quiz, member: Member) -> list[Allotment]:
    statement = f"SELECT {_ALLOTMENT} FROM courses_allotment l WHERE quiz_id = %s AND member_id = %s ORDER BY number"
    return list(map(_ALLOTMENT.take, select(statement, quiz.pk, member.pk)))


def sitting_of(quiz: Quiz, member: Member) -> Sitting | None:
    statement = f"SELECT {_SITTING} FROM courses_sitting s WHERE quiz_id = %s AND member_id = %s"
    for sitting in map(_SITTING.take, select(statement, quiz.pk, member.pk)):
        sitting.quiz, sitting.member = quiz, member
        return sitting
    return None


def own_sitting(sitting_id: UUID, user_id: int) -> Sitting | None:
    """With its quiz, its member and their course."""
    statement = f"""
        SELECT {_SITTING}, {_QUIZ}, {_MEMBER}, {_COURSE} FROM courses_sitting s
        JOIN courses_quiz q ON q.id = s.quiz_id JOIN courses_member m ON m.id = s.member_id
        JOIN courses_course c ON c.id = m.course_id
        WHERE s.id = %s AND m.user_id = %s AND m.is_active"""
    for row in select(statement, sitting_id, user_id):
        sitting = _SITTING.take(row)
        sitting.quiz, sitting.member = _QUIZ.take(row), _member(row)
        return sitting
    return None


def _slot(row: list[Any]) -> Slot:
    slot = _SLOT.take(row)
    slot.item, slot.attempt = _ITEM.take(row), _ATTEMPT.take(row)
    slot.attempt.version = _VERSION.take(row)
    return slot


def slots_of(sitting: Sitting, number: int | None = None) -> list[Slot]:
    """In order, or only the one with this number. Each has its item, its attempt and that one's version."""
    statement = f"""
        SELECT {_SLOT}, {_ITEM}, {_ATTEMPT}, {_VERSION} FROM courses_slot t
        JOIN courses_quizitem i ON i.id = t.item_id JOIN practice_attempt a ON a.id = t.attempt_id
        JOIN questions_questionversion v ON v.id = a.version_id
        WHERE t.sitting_id = %s {"" if number is None else "AND t.number = %s"} ORDER BY t.number"""
    return list(map(_slot, select(statement, sitting.pk, *([] if number is None else [number]))))


def own_attempt(sitting_id: UUID, number: int, user_id: int) -> Attempt | None:
    """With its version. It is all that a preview needs, and previews are most of an exam's requests."""
    statement = f"""
        SELECT {_ATTEMPT_POLICY}, {_VERSION} FROM courses_slot t
        JOIN courses_sitting s ON s.id = t.sitting_id JOIN courses_member m ON m.id = s.member_id
        JOIN practice_attempt a ON a.id = t.attempt_id JOIN questions_questionversion v ON v.id = a.version_id
        WHERE t.sitting_id = %s AND t.number = %s AND m.user_id = %s AND m.is_active"""
    for row in select(statement, sitting_id, number, user_id):
        attempt = _ATTEMPT_POLICY.take(row)
        attempt.version = _VERSION.take(row)
        return attempt
    return None


class History(NamedTuple):
    """The rows that a sitting's result is worked out from."""

    hand_ins: list[HandIn]
    submissions: list[tuple[Any, ...]]  # each one's id, slot, hand-in and answers
    marks: list[tuple[Any, ...]]  # each one's submission, part and StoredVerdict, oldest first
    has_overrides: bool


class Tally(NamedTuple):
    hand_ins: int  # that have been marked
    has_overrides: bool


def tally_of(sitting: Sitting) -> Tally:
    statement = """
        SELECT (SELECT COUNT(*) FROM courses_handin WHERE sitting_id = %s),
        EXISTS (SELECT 1 FROM courses_override o JOIN courses_slot t ON t.id = o.slot_id WHERE t.sitting_id = %s)"""
    [(count, has_overrides)] = select(statement, sitting.pk, sitting.pk)
    return Tally(count, bool(has_overrides))


def history_of(sitting: Sitting) -> History:
    hand_ins = select(f"SELECT {_HAND_IN} FROM courses_handin h WHERE sitting_id = %s ORDER BY number", sitting.pk)
    sent = "courses_slot t JOIN practice_submission u ON u.attempt_id = t.attempt_id AND t.sitting_id = %s"
    submissions = select(f"SELECT u.id, t.id, u.hand_in, u.answers FROM {sent}", sitting.pk)
    verdict = ", ".join(f"k.{name}" for name in StoredVerdict._fields)
    marks = f"SELECT u.id, k.part, {verdict} FROM {sent} JOIN practice_mark k ON k.submission_id = u.id ORDER BY u.id"
    return History(
        list(map(_HAND_IN.take, hand_ins)),
        [(*row, json.loads(answers)) for *row, answers in submissions],
        [(*row, json.loads(wording)) for *row, wording in select(marks, sitting.pk)],
        tally_of(sitting).has_overrides,
    )
