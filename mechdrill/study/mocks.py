"""Set a mock exam. It is an ordinary quiz, in a course that holds only its student."""

import random
from collections import defaultdict
from typing import Any, NamedTuple, TypedDict

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import get_language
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
from questions.display.summary import Summary, exam_of, summary
from questions.format.syllabus import syllabus
from questions.models import QuestionVersion
from questions.variants.sampling import original_variant
from questions.versions import listed_versions

MINUTES, MARKS, SIZES = 120, 100, (4, 5)
_SHORTEST_QUESTION = 12
_LONGEST_PAPER = 110  # minutes of work, which leaves some for checking
_TRIES, _RECENT = 200, 30
_NUMERALS = "一二三四五六七八九十"


def mocks_of(user: Any) -> QuerySet[MockExam]:
    own = MockExam.objects.filter(sitting__member__user=user.pk) if user.pk else MockExam.objects.none()
    return own.select_related("sitting__quiz").order_by("-sitting__started_at")


def open_mock(user: Any) -> MockExam | None:
    unsent = mocks_of(user).filter(sitting__tries_used=0, sitting__finished_at=None)
    return next((mock for mock in unsent[:5] if mock.sitting.is_open), None)


class PastPaper(TypedDict):
    subject: str
    exam: str
    title: str
    questions: list[Summary]


class AcrossTopics(NamedTuple):
    subject: str
    title: str
    sizes: list[int]


def _by_paper() -> dict[str, list[QuestionVersion]]:
    """The bank by exam paper, in syllabus order. A paper goes by the key of the first subject that it asks."""
    papers: dict[str, list[QuestionVersion]] = {_paper_key(key): [] for key in syllabus().subjects}
    for version in listed_versions():
        if subject := version.question.topic.subject:
            papers[_paper_key(subject.key)].append(version)
    return papers


def _paper_key(subject: str) -> str:
    subjects = syllabus().subjects
    if subject not in subjects:
        raise Refused(_("Choose one of these subjects: %(names)s.") % {"names": ", ".join(subjects)}, "invalid", 400)
    return next(key for key, other in subjects.items() if other.paper == subjects[subject].paper)


def _past_papers() -> dict[tuple[str, str], list[QuestionVersion]]:
    """The past papers that the bank holds whole, by subject and exam: newest first, and each in its own order."""
    exams: dict[tuple[str, str], list[QuestionVersion]] = defaultdict(list)
    for subject, versions in _by_paper().items():
        for version in sorted(versions, key=lambda each: exam_of(each.question) or "", reverse=True):
            if (exam := exam_of(version.question)) and version.question.has_original:
                exams[subject, exam].append(version)
    for versions in exams.values():
        versions.sort(key=lambda each: _NUMERALS.find((each.question.spec.modelled_on or "").removesuffix("題")[-1]))
    return {key: own for key, own in exams.items() if sum(version.question.marks for version in own) == MARKS}


def title_of(subject: str, exam: str) -> str:
    known = syllabus().subjects.get(subject)
    names = {"exam": exam, "paper": known.paper.pick(get_language()) if known else subject}
    return (_("%(exam)s, %(paper)s") if exam else _("%(paper)s, across topics")) % names


def past_papers(language: str) -> list[PastPaper]:
    return [
        PastPaper(
            subject=subject,
            exam=exam,
            title=title_of(subject, exam),
            questions=[summary(each.question, language) for each in versions],
        )
        for (subject, exam), versions in _past_papers().items()
    ]


def _pools() -> dict[str, dict[str, list[QuestionVersion]]]:
    """By paper and topic, the questions that are long enough for an exam and need no teacher to mark them."""
    pools: dict[str, dict[str, list[QuestionVersion]]] = {}
    for subject, versions in _by_paper().items():
        by_topic = pools[subject] = defaultdict(list)
        for version in versions:
            question = version.question
            needs_teacher = any(question.kinds[part].rubric for part in question.parts)
            if question.parameterised and question.spec.minutes >= _SHORTEST_QUESTION and not needs_teacher:
                by_topic[question.topic.key].append(version)
    return pools


def across_topics() -> list[AcrossTopics]:
    return [
        AcrossTopics(subject, title_of(subject, ""), sizes)
        for subject, by_topic in _pools().items()
        if (sizes := [size for size in SIZES if size <= len(by_topic)])
    ]


def _sampled(user: User, by_topic: dict[str, list[QuestionVersion]], size: int) -> list[QuestionVersion]:
    """Topics are equally likely. Of several tries, take one that fits the time and repeats least of recent work."""
    recent, chance = set(user.attempts.values_list("version__stored", flat=True)[:_RECENT]), random.SystemRandom()

    def flaws(paper: list[QuestionVersion]) -> tuple[int, int]:
        overrun = max(0, sum(each.question.spec.minutes for each in paper) - _LONGEST_PAPER)
        return overrun, sum(each.stored_id in recent for each in paper)

    papers = ([chance.choice(pool) for pool in chance.sample(list(by_topic.values()), size)] for _try in range(_TRIES))
    return sorted(min(papers, key=flaws), key=lambda each: each.question.spec.difficulty)


def _paper(user: User, subject: str, exam: str, size: int) -> tuple[str, list[tuple[QuestionVersion, float]]]:
    """The paper's subject, and its questions with their marks."""
    wanted = _paper_key(subject) if subject else None
    if not exam:
        for key, by_topic in _pools().items():
            if wanted in (None, key) and len(by_topic) >= size:
                return key, [(version, MARKS / size) for version in _sampled(user, by_topic, size)]
        raise Refused(_("The bank has too few topics for such an exam."))
    exams = {key: versions for key, versions in _past_papers().items() if wanted in (None, key[0])}
    for (key, name), versions in exams.items():
        if name == exam:
            return key, [(version, version.question.marks) for version in versions]
    names = ", ".join(dict.fromkeys(name for _key, name in exams))
    raise Refused(_("Choose one of these past papers: %(names)s.") % {"names": names}, "invalid", 400)


def _sit(user: User, paper: list[tuple[QuestionVersion, float]], original: bool, exam_form: bool) -> Sitting:
    course = Course.objects.create(title="Mock exam", sole_student=user, is_joinable=False)
    member = course.members.create(user=user)
    quiz = course.quizzes.create(
        title=course.title, is_published=True, time_limit=MINUTES, solutions=Release.AT_ONCE, is_exam_form=exam_form
    )
    for number, (version, marks) in enumerate(paper, start=1):
        item = quiz.items.create(marks=marks)
        item.versions.add(version)
        variant = original_variant(version.question) if original else new_numbers(user, version)
        allot(Allotment(quiz=quiz, member=member, number=number, item=item, version=version), variant).save()
    sitting = sittings.start(quiz, member)
    Attempt.objects.filter(slot__sitting=sitting).update(is_original=original)
    return sitting


@transaction.atomic
def start_mock(
    user: User,
    exam: str = "",
    original: bool = False,
    questions: int = SIZES[0],
    subject: str = "",
    guided: bool = False,
) -> MockExam:
    user.lock()
    if running := open_mock(user):
        raise Refused(_("Hand in the mock exam that you are sitting first."), "sitting", details={"id": running.pk})
    if original and not exam:
        raise Refused(_("Only a past paper has original numbers."), "invalid", 400)
    subject, paper = _paper(user, subject, exam, questions)
    spend(user.pk, [part for version, _marks in paper for part in version.question.parts])
    sitting = _sit(user, paper, original, exam_form=not guided)
    return MockExam.objects.create(sitting=sitting, subject=subject, exam=exam, is_original=original)
