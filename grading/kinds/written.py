"""Answers in the student's own words, which a person marks."""

from dataclasses import dataclass

from calc.text import Text
from grading.messages import Message, Unreadable, say

MAX_WRITTEN = 5000
# A little too much is stored, and told that it is too long. More than this is refused.
MAX_STORED = 2 * MAX_WRITTEN


@dataclass(frozen=True)
class Written:
    shown: Text
    latex: None = None


class WrittenReader:
    def read(self, text: str) -> Written:
        if len(text) > MAX_WRITTEN:
            raise Unreadable("too_long", limit=MAX_WRITTEN)
        return Written(Text("{count} 字", "{count} characters").fill(count=len(text)))


class WrittenKey:
    def fault(self, reading: Written) -> Message:
        return say("pending")
