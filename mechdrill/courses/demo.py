"""A demo course with marked work, for `mechdrill serve --demo`. Its accounts have no password."""

import random
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from mechdrill.accounts.entry import entry_link
from mechdrill.accounts.models import User
from mechdrill.courses.authoring.quizzes import add_questions, save_quiz
from mechdrill.courses.exam_queries import slots_of
from mechdrill.courses.grades.scripts import override
from mechdrill.courses.models import Course, Member, Quiz, Sitting
from mechdrill.courses.roster.enrolment import import_roster
from mechdrill.courses.roster.membership import found_course, students_of
from mechdrill.courses.roster.roster_file import Student
from mechdrill.courses.sitting import sittings
from mechdrill.courses.sitting.hand_ins import mark_sitting
from questions.bank import BANK
from questions.format.source import read_text
from questions.models import StoredQuestion
from questions.variants.variant import Variant
from questions.versions import add_version

# No generated code has a 0 or a 1, so this one can only be the demo's.
_CODE = "DEMO0001"
_STUDENTS = 24
_OWN_QUESTION = BANK.parent / "demo" / "demo-hollow-shaft.yaml"
_REASONS = ("靠近軸心的材料剪應力很小，挖掉後強度少得不多，重量卻減少很多。", "因為比較輕。", "")


def demo_links(site: str) -> list[str]:
    course = Course.objects.filter(code=_CODE).first() or _build()
    members = (course.members.filter(role="instructor").order_by("pk").first(), students_of(course.pk).first())
    return [
        f"Demo {each.role} (works once): {entry_link(each.user, site)}"
        for each in members
        if each and each.user.username.startswith("demo-")
    ]


@transaction.atomic
def _build() -> Course:
    name = "demo-instructor"
    instructor = User.objects.create_user(name + "-2" * User.objects.filter(username=name).exists(), is_instructor=True)
    course = found_course(Course(title="示範課程：機械設計", code=_CODE, is_joinable=False), instructor).course
    import_roster(course, [Student(f"demo-{n:02}", f"示範學生 {n:02}", "") for n in range(1, _STUDENTS + 1)])
    stored = StoredQuestion.objects.create(slug=_OWN_QUESTION.stem, is_private=True, is_listed=False)
    add_version(stored, read_text(_OWN_QUESTION))
    course.questions.create(stored=stored)

    marked = _publish(
        Quiz(course=course, title="示範小考：軸與螺旋", solutions="at_once"),
        instructor,
        ["stepped-shaft", "power-screw", stored.slug],
    )
    week = timezone.now() + timedelta(days=7)
    _publish(
        Quiz(course=course, title="示範考試：限時 30 分鐘", closes_at=week, time_limit=30, tries=2),
        instructor,
        ["helical-reducer", "spring-shear"],
    )
    chance = random.Random(1)
    for student in students_of(course.pk)[: _STUDENTS - 2]:
        sitting = _sit(marked, student, chance)
        if sitting.answers["3"].get("reason") == _REASONS[0]:  # The others are left for the instructor to mark.
            override(sitting, instructor, 3, "reason", "再說明極慣性矩就完整了。", criteria=[0])
    return course


def _publish(quiz: Quiz, instructor: User, slugs: list[str]) -> Quiz:
    save_quiz(quiz, instructor)
    add_questions(quiz, slugs, instructor)
    quiz.is_published = True
    save_quiz(quiz, instructor)
    return quiz


def _answer(variant: Variant, part: str, skill: float, chance: random.Random) -> str:
    if variant.question.kinds[part].rubric:
        return _REASONS[int((1 - skill) * len(_REASONS))]
    if "value" not in (key := variant.answer_json(part)):
        return variant.typed_key(part)
    slips = {"MPa": (8, 8, 0.5), "W": (9.549, 9.549, 1000), "h": (60, 1e-3)}.get(key["unit"], (2, 1000, 1.37))
    return f"{key['value'] * (1 if chance.random() < skill else chance.choice(slips)):.4g} {key['unit']}".strip()


def _sit(quiz: Quiz, student: Member, chance: random.Random) -> Sitting:
    sitting, skill = sittings.start(quiz, student), chance.uniform(0.25, 1)
    changes = [
        sittings.Change(slot.number, part, _answer(slot.attempt.variant, part, skill, chance), [""])
        for slot in slots_of(sitting)
        for part in slot.attempt.variant.question.parts
    ]
    sittings.save_answers(sitting, changes)
    sittings.hand_in(sitting, 1)
    mark_sitting(sitting)
    return sitting
