"""The subjects and topics of fixtures/syllabus.yaml, in teaching order."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from pydantic import TypeAdapter, ValidationError

from calc.text import Text
from questions.format.faults import QuestionError
from questions.format.fields import Name, Prose, Slug, Spec, faults_of
from questions.format.shipped import FIXTURES
from questions.format.source import Source, read_text

FILE = FIXTURES / "syllabus.yaml"


class _TopicSpec(Spec):
    title: Prose
    formulas: dict[Name, Literal[""] | Prose] = {}


class _SubjectSpec(Spec):
    title: Prose
    paper: Prose
    topics: dict[Slug, _TopicSpec]


@dataclass(frozen=True)
class Subject:
    key: str
    title: Text
    paper: Text  # Two subjects may share one.


@dataclass(frozen=True)
class Topic:
    key: str
    title: Text
    subject: Subject | None = None  # None for a course's own topic
    position: float = float("inf")
    formulas: Mapping[str, Text] = field(default_factory=dict, compare=False)  # module to heading

    @property
    def is_own(self) -> bool:
        return self.key == f"own:{self.title.zh}"


@dataclass(frozen=True)
class Syllabus:
    subjects: Mapping[str, Subject]
    topics: Mapping[str, Topic]


@cache
def syllabus() -> Syllabus:
    source = Source(str(FILE), read_text(FILE))
    try:
        specs = TypeAdapter(dict[Slug, _SubjectSpec]).validate_python(source.data)
    except ValidationError as error:
        raise QuestionError(*faults_of(error, source)) from None
    subjects = {key: Subject(key, spec.title, spec.paper) for key, spec in specs.items()}
    topics: dict[str, Topic] = {}
    for subject, spec in specs.items():
        for key, topic in spec.topics.items():
            if key in topics:
                cause = Text("另一科已有同名的主題", "another subject has a topic with this key")
                raise QuestionError(source.fault((subject, "topics", key), cause))
            headings = {module: title or topic.title for module, title in topic.formulas.items()}
            topics[key] = Topic(key, topic.title, subjects[subject], len(topics), headings)
    return Syllabus(subjects, topics)


def topic_named(key: str) -> Topic:
    """A stored question opens even if its topic has left the syllabus."""
    return syllabus().topics.get(key) or Topic(key, Text.same(key))


def own_topic(title: Text) -> Topic:
    return Topic(f"own:{title.zh}", title)


def exam_in(modelled_on: str) -> str:
    """The year and name of the exam: what stands before the paper's name."""
    papers = (re.escape(name) for each in syllabus().subjects.values() for name in (each.paper.zh, each.title.zh))
    return re.split(f" (?:{'|'.join(papers)})", modelled_on, maxsplit=1)[0]
