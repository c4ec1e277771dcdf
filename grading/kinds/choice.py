"""Answers that pick one option."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc.text import Text
from grading.messages import Message, Unreadable, say
from grading.reading.normalise import normalise


@dataclass(frozen=True)
class Choice:
    key: str
    shown: Text
    latex: None = None


@dataclass(frozen=True)
class ChoiceReader:
    options: Mapping[str, Text]

    def read(self, text: str) -> Choice:
        """An option is named by its key, or by its label in either language."""
        if text in self.options:
            return Choice(text, self.options[text])
        typed = _folded(text)
        for key, label in self.options.items():
            if typed in (key.casefold(), label.zh.casefold(), label.en.casefold()):
                return Choice(key, label)
        raise Unreadable("unknown_option", found=text.strip(), options=", ".join(self.options))


def _folded(text: str) -> str:
    return normalise(text).rstrip(".").casefold()


@dataclass(frozen=True)
class ChoiceKey:
    key: str

    def fault(self, reading: Choice) -> Message | None:
        return None if reading.key == self.key else say("wrong_choice")
