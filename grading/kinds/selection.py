"""Answers that pick every option that applies, or every faulty spot in a drawing."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from calc.text import Text
from grading.messages import Message, Unreadable, say
from grading.reading.normalise import normalise
from grading.verdict import PartlyRight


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
class SelectionKey(PartlyRight):
    keys: Collection[str]
    options: int

    def credit(self, reading: Selection) -> float:
        """Each miss and each false pick costs twice its share, so a guess, which gets half right, comes to nothing."""
        picked, right = set(reading.keys), set(self.keys)
        missed, false = (
            len(right - picked) / max(len(right), 1),
            len(picked - right) / max(self.options - len(right), 1),
        )
        return max(0.0, 1 - 2 * missed - 2 * false)

    def fault(self, reading: Selection) -> Message | None:
        extra, missing = set(reading.keys) - set(self.keys), set(self.keys) - set(reading.keys)
        if extra:
            return say("wrong_picks")
        return say("missing_picks") if missing else None
