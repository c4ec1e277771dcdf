"""What every kind of answer has in common: a reader that knows no key, and a key that judges a reading."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, Protocol

from calc.text import Text
from grading.messages import Message, Unreadable, say
from grading.reading.normalise import is_blank
from grading.reading.senses import Sense, Signing, name_of


class Status(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow_through"
    INCORRECT = "incorrect"
    INVALID = "invalid"
    BLANK = "blank"
    PENDING = "pending"  # a written answer, until a person marks it


class Reading(Protocol):
    @property
    def shown(self) -> Text: ...

    @property
    def latex(self) -> str | None: ...


class Reader(Protocol):
    def read(self, text: str) -> Reading:
        """Raises Unreadable."""


class Key(Protocol):
    def fault(self, reading: Any) -> Message | None:
        """Why the reading is wrong, or None if it is right."""


@dataclass(frozen=True, kw_only=True)
class WordedReading:
    """A reading that had words around it."""

    taken: tuple[Text, ...] = ()
    sense: Sense | None = None
    signing: Signing | None = None


class Interpreter(ABC):
    """A key for texts that may have two usual readings."""

    @abstractmethod
    def as_meant(self, reading: Any) -> Any:
        """The reading that the student must have meant. Raises Unreadable if they should be asked."""


class PartlyRight(ABC):
    """A key for answers made of several pieces."""

    @abstractmethod
    def credit(self, reading: Any) -> float:
        """The share of the marks that a wrong reading earns."""


@dataclass(frozen=True)
class Verdict:
    status: Status
    message: Message
    reading: Reading | None = None


def judge(text: str, reader: Reader, key: Key) -> Verdict:
    if is_blank(text):
        return Verdict(Status.BLANK, say("blank"))
    try:
        reading = reader.read(text)
        reading = key.as_meant(reading) if isinstance(key, Interpreter) else reading
        fault = key.fault(reading)
    except Unreadable as unreadable:
        return Verdict(Status.INVALID, unreadable.message)
    if fault and fault.code == "pending":
        return Verdict(Status.PENDING, fault)
    if fault:
        return Verdict(Status.INCORRECT, fault, reading)
    sense = reading.sense if isinstance(reading, WordedReading) and reading.signing == Signing.UNMARKED else None
    return Verdict(Status.CORRECT, say("sense_unmarked", word=name_of(sense)) if sense else say("correct"), reading)
