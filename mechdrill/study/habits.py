"""The slips that a student repeats across questions, and where to practise avoiding them."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import islice
from typing import TypedDict

from django.utils import timezone
from django.utils.translation import ngettext

from grading.verdict import Status
from mechdrill.study.history import Work
from questions.compiling.question import Question
from questions.display.summary import Summary, summary
from questions.marking.pitfalls import can_slip
from questions.marking.slip_wording import HABITS
from questions.versions import listed_questions

_OFFERED = 3


class Habit(TypedDict):
    code: str
    name: str
    label: str
    this_month: int
    total: int
    topics: list[str]
    questions: list[Summary]


def slips_in(work: Work) -> set[str]:
    """A slip counts once in an attempt, however many parts and tries it spoilt."""
    tries = (each for own in work.tries.values() for each in own)
    return {each.slip for each in tries if each.status == Status.INCORRECT and each.slip in HABITS}


def _across_topics(questions: Iterable[Question], code: str) -> Iterable[Question]:
    topics = set()
    for question in questions:
        if question.topic.key not in topics and can_slip(question, code):
            topics.add(question.topic.key)
            yield question


def habits(works: list[Work], language: str) -> list[Habit]:
    """The commonest this month first."""
    by_code: dict[str, list[Work]] = defaultdict(list)
    for work in works:
        for code in () if work.is_withheld else sorted(slips_in(work)):
            by_code[code].append(work)
    last_met = {work.question.slug: index for index, work in enumerate(works)}
    questions = sorted(listed_questions(), key=lambda each: (last_met.get(each.slug, -1), each.spec.difficulty))
    month, found = timezone.localdate().replace(day=1), list[Habit]()
    this_month = {code: sum(work.day >= month for work in own) for code, own in by_code.items()}
    for code in sorted(by_code, key=lambda code: (-this_month[code], -len(by_code[code]))):
        name, count, own = HABITS[code].pick(language), this_month[code], by_code[code]
        offered = list(islice(_across_topics(questions, code), _OFFERED))
        questions.sort(key=offered.__contains__)  # The next habit gets others.
        label = ngettext("%(name)s: %(count)s time this month", "%(name)s: %(count)s times this month", count)
        found.append(
            {
                "code": code,
                "name": name,
                "label": label % {"name": name, "count": count},
                "this_month": count,
                "total": len(own),
                "topics": list(dict.fromkeys(work.question.topic.title.pick(language) for work in own)),
                "questions": [summary(each, language) for each in offered],
            }
        )
    return found
