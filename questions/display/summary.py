"""What a list shows of a question."""

from typing import TypedDict

from questions.compiling.question import Question
from questions.format.syllabus import exam_in


class Summary(TypedDict):
    slug: str
    subject: str | None  # None for a course's own topic
    topic: str
    topic_title: str
    title: str
    modelled_on: str | None
    exam: str | None
    difficulty: int
    minutes: int
    marks: float
    parameterised: bool
    has_original: bool
    parts: list[str]


def exam_of(question: Question) -> str | None:
    return exam_in(question.spec.modelled_on) if question.spec.modelled_on else None


def summary(question: Question, language: str) -> Summary:
    spec, topic = question.spec, question.topic
    return {
        "slug": spec.slug,
        "subject": topic.subject.key if topic.subject else None,
        "topic": topic.key,
        "topic_title": topic.title.pick(language),
        "title": spec.title.pick(language),
        "modelled_on": spec.modelled_on,
        "exam": exam_of(question),
        "difficulty": spec.difficulty,
        "minutes": spec.minutes,
        "marks": question.marks,
        "parameterised": question.parameterised,
        "has_original": question.has_original,
        "parts": list(question.parts),
    }
