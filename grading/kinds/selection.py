"""Answers that pick every option that applies, or every faulty spot in a drawing."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from calc.text import Text
from grading.messages import Message, Unreadable, say
from grading.reading.normalise import normalise


@dataclass(frozen=True)
class Selection:
    keys: tuple[str, ...]
    latex: None = None

    @property
    def shown(self) -> Text:
        return Text("、".join(self.keys), ", ".join(self.keys))


@dataclass(frozen=True)
class SelectionReader:
    keys: Sequence[str]

    def read(self, text: str) -> Selection:
        picked = re.findall(r"[^\s,;()\[\]\"']+", normalise(text))
        for key in picked or [text]:
            if key not in self.keys:
                raise Unreadable("unknown_option", found=key, options=", ".join(self.keys))
        return Selection(tuple(key for key in self.keys if key in picked))


@dataclass(frozen=True)
class SelectionKey:
    keys: Collection[str]

    def fault(self, reading: Selection) -> Message | None:
        extra, missing = set(reading.keys) - set(self.keys), set(self.keys) - set(reading.keys)
        if extra:
            return say("wrong_picks")
        return say("missing_picks") if missing else None
