"""The syllabus as a map, and progress week by week. No score is given where the attempts are too few."""

from collections import defaultdict
from datetime import date, timedelta
from itertools import groupby
from typing import Any, TypedDict

from django.utils import timezone

from mechdrill.study.coach.memory import Memory, remember
from mechdrill.study.coach.records import Outcome
from mechdrill.study.coach.strength import Strength, strengths
from mechdrill.study.history import outcomes_in, works_of
from questions.compiling.question import Question
from questions.format.syllabus import topic_named
from questions.versions import listed_questions

STATES = ("unseen", "missed", "helped", "solved")
_MOST_WEEKS = 26


class Scored(TypedDict):
    score: float | None
    low: float | None
    high: float | None


class QuestionState(TypedDict):
    slug: str
    title: str
    state: str
    due: date | None


class TopicMastery(Scored):
    key: str
    title: str
    subject_title: str
    level: str
    attempts: int
    questions_met: int
    questions: list[QuestionState]


class Week(Scored):
    week: date
    attempts: int
    questions_met: int


class Mastery(TypedDict):
    attempts: int
    questions: int
    questions_met: int
    topics: list[TopicMastery]
    weeks: list[Week]


def _figures(strength: Strength) -> Scored:
    if not strength.is_enough:
        return Scored(score=None, low=None, high=None)
    score, low, high = (round(share, 2) for share in (strength.score, *strength.interval))
    return Scored(score=score, low=low, high=high)


def _question(question: Question, memory: Memory | None, language: str) -> QuestionState:
    state = (
        "unseen" if not memory else "missed" if memory.was_missed else "solved" if memory.last.is_clean else "helped"
    )
    title = question.spec.title.pick(language)
    return {"slug": question.slug, "title": title, "state": state, "due": memory.due if memory else None}


def _monday(day: date) -> date:
    return day - timedelta(days=day.weekday())


def _weeks(outcomes: list[Outcome]) -> list[Week]:
    by_week: dict[date, list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        by_week[_monday(outcome.day)].append(outcome)
    latest = _monday(timezone.localdate())
    count = min(_MOST_WEEKS, (latest - min(by_week)).days // 7 + 1) if by_week else 0
    return [
        {
            "week": week,
            "attempts": len(by_week[week]),
            "questions_met": len({each.item.slug for each in outcomes if _monday(each.day) <= week}),
            **_figures(Strength(by_week[week])),
        }
        for week in (latest - timedelta(weeks=ago) for ago in reversed(range(count)))
    ]


def mastery(user: Any, language: str) -> Mastery:
    outcomes, listed = outcomes_in(works_of(user)), listed_questions()
    memories, by_topic = remember(outcomes), strengths(outcomes)
    topics: list[TopicMastery] = []
    for topic, questions in groupby(listed, lambda question: question.topic.key):
        states = [_question(question, memories.get(question.slug), language) for question in questions]
        topics.append(
            {
                "key": topic,
                "title": topic_named(topic).title.pick(language),
                "subject_title": subject.title.pick(language) if (subject := topic_named(topic).subject) else "",
                "level": by_topic[topic].level,
                "attempts": sum(each.item.topic == topic for each in outcomes),
                "questions_met": sum(each["state"] != "unseen" for each in states),
                **_figures(by_topic[topic]),
                "questions": states,
            }
        )
    return {
        "attempts": len(outcomes),
        "questions": len(listed),
        "questions_met": sum(question.slug in memories for question in listed),
        "topics": topics,
        "weeks": _weeks(outcomes),
    }
