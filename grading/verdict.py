"""What every kind of answer has in common: a reader that knows no key, and a key that judges a reading."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any, Protocol

from calc.text import Text
from grading.messages import Message, Unreadable, say
from grading.reading.normalise import is_blank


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
        fault = key.fault(reading)
    except Unreadable as unreadable:
        return Verdict(Status.INVALID, unreadable.message)
    if fault and fault.code == "pending":
        return Verdict(Status.PENDING, fault)
    return Verdict(Status.INCORRECT, fault, reading) if fault else Verdict(Status.CORRECT, say("correct"), reading)
