from dataclasses import dataclass
from datetime import date
from enum import IntEnum

from questions.compiling.question import Question

DEFAULT_MINUTES = 60


@dataclass(frozen=True)
class Item:
    slug: str
    topic: str
    minutes: int
    difficulty: int
    is_worked: bool  # as opposed to a concept question, which can be guessed

    @classmethod
    def of(cls, question: Question) -> "Item":
        spec = question.spec
        return cls(spec.slug, spec.topic.key, spec.minutes, spec.difficulty, question.parameterised)


class Help(IntEnum):
    NONE = 0
    NUDGE = 1  # an opened step, or its principle
    FORMULA = 2


@dataclass(frozen=True)
class Outcome:
    """How one attempt went. Shares are of the question's marks."""

    item: Item
    day: date
    unaided: float  # earned at the first try, before any help
    final: float
    tries: int = 1  # the most on any part
    help: Help = Help.NONE

    @property
    def is_clean(self) -> bool:
        return self.unaided == 1 and not self.help


@dataclass(frozen=True)
class Goal:
    minutes_a_day: int = DEFAULT_MINUTES
    exam_date: date | None = None
    since: date | None = None  # when that date was set
