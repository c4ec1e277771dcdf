"""Set a mock exam. It is an ordinary quiz, in a course that holds only its student."""

import random
from collections import defaultdict
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from mechdrill.accounts.allowance import spend
from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Allotment, Course, Release, Sitting
from mechdrill.courses.sitting import sittings
from mechdrill.courses.sitting.allotting import allot
from mechdrill.practice.attempts import new_numbers
from mechdrill.practice.models import Attempt
from mechdrill.study.models import MockExam
from questions.display.presentation import summary
from questions.models import QuestionVersion
from questions.search import exam_of
from questions.variants.sampling import original_variant
from questions.versions import listed_versions

MINUTES, MARKS, SIZES = 120, 100, (4, 5)
_SHORTEST_QUESTION = 12
_LONGEST_PAPER = 110  # minutes of work, which leaves some for checking
_DRAWS, _RECENT = 200, 30
_NUMERALS = "一二三四五六七八九十"


def mocks_of(user: Any) -> QuerySet[MockExam]:
    own = MockExam.objects.filter(sitting__member__user=user.pk) if user.pk else MockExam.objects.none()
    return own.select_related("sitting__quiz").order_by("-sitting__started_at")


def open_mock(user: Any) -> MockExam | None:
    unsent = mocks_of(user).filter(sitting__tries_used=0, sitting__finished_at=None)
    return next((mock for mock in unsent[:5] if mock.sitting.is_open), None)


def _needs_no_teacher(version: QuestionVersion) -> bool:
    return all(version.question.kind_of(part) != "written" for part in version.question.parts)


def _past_papers() -> dict[str, list[QuestionVersion]]:
    """The past papers that the bank holds whole, newest first, each in its own order."""
    exams: dict[str, list[QuestionVersion]] = defaultdict(list)
    for version in listed_versions():
        if (exam := exam_of(version.question)) and version.question.has_original:
            exams[exam].append(version)
    for versions in exams.values():
        versions.sort(key=lambda each: _NUMERALS.find((each.question.spec.modelled_on or "").removesuffix("題")[-1]))
    return {
        exam: versions
        for exam, versions in sorted(exams.items(), reverse=True)
        if sum(version.question.marks for version in versions) == MARKS
    }


def title_of(exam: str) -> str:
    return _("%(exam)s, Machine Design") % {"exam": exam} if exam else _("Mock exam across topics")


def past_papers(language: str) -> list[dict[str, Any]]:
    return [
        {"exam": exam, "title": title_of(exam), "questions": [summary(each.question, language) for each in versions]}
        for exam, versions in _past_papers().items()
    ]


def _across_topics(user: User, size: int) -> list[QuestionVersion]:
    """Topics are equally likely. Of several draws, take one that fits the time and repeats least of recent work."""
    by_topic: dict[str, list[QuestionVersion]] = defaultdict(list)
    for version in listed_versions():
        question = version.question
        if question.parameterised and question.spec.minutes >= _SHORTEST_QUESTION and _needs_no_teacher(version):
            by_topic[question.spec.topic].append(version)
    if len(by_topic) < size:
        raise Refused(_("The bank has too few topics for such an exam."))
    recent, chance = set(user.attempts.values_list("version__stored", flat=True)[:_RECENT]), random.SystemRandom()

    def flaws(paper: list[QuestionVersion]) -> tuple[int, int]:
        overrun = max(0, sum(each.question.spec.minutes for each in paper) - _LONGEST_PAPER)
        return overrun, sum(each.stored_id in recent for each in paper)

    papers = ([chance.choice(pool) for pool in chance.sample(list(by_topic.values()), size)] for _draw in range(_DRAWS))
    return sorted(min(papers, key=flaws), key=lambda each: each.question.spec.difficulty)


def _paper(user: User, exam: str, original: bool, size: int) -> list[tuple[QuestionVersion, float]]:
    if not exam:
        if original:
            raise Refused(_("Only a past paper has original numbers."), "invalid", 400)
        return [(version, MARKS / size) for version in _across_topics(user, size)]
    if exam not in (exams := _past_papers()):
        raise Refused(_("Choose one of these past papers: %(names)s.") % {"names": ", ".join(exams)}, "invalid", 400)
    return [(version, version.question.marks) for version in exams[exam]]


def _sit(user: User, paper: list[tuple[QuestionVersion, float]], original: bool) -> Sitting:
    course = Course.objects.create(title="Mock exam", sole_student=user, is_joinable=False)
    member = course.members.create(user=user)
    quiz = course.quizzes.create(title=course.title, is_published=True, time_limit=MINUTES, solutions=Release.AT_ONCE)
    for number, (version, marks) in enumerate(paper, start=1):
        item = quiz.items.create(marks=marks)
        item.versions.add(version)
        variant = original_variant(version.question) if original else new_numbers(user, version)
        allot(Allotment(quiz=quiz, member=member, number=number, item=item, version=version), variant).save()
    sitting = sittings.start(quiz, member)
    Attempt.objects.filter(slot__sitting=sitting).update(is_original=original)
    return sitting


@transaction.atomic
def start_mock(user: User, exam: str = "", original: bool = False, questions: int = SIZES[0]) -> MockExam:
    user.lock()
    if running := open_mock(user):
        raise Refused(_("Hand in the mock exam that you are sitting first."), "sitting", details={"id": running.pk})
    paper = _paper(user, exam, original, questions)
    spend(user.pk, [part for version, _marks in paper for part in version.question.parts])
    sitting = _sit(user, paper, original)
    return MockExam.objects.create(sitting=sitting, exam=exam, is_original=original)
