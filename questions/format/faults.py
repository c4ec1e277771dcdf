"""An author's faults, each with its file and line."""

from typing import NamedTuple, TypedDict

from calc.text import Text

_WARNING = Text("提醒：{cause}", "warning: {cause}")


class FaultJson(TypedDict):
    file: str
    line: int
    cause: str


class Fault(NamedTuple):
    file: str
    line: int
    text: Text
    is_warning: bool = False  # worth a look, but the question can be used

    @property
    def cause(self) -> str:
        return self.text.en

    @property
    def shown(self) -> Text:
        return _WARNING.fill(cause=self.text) if self.is_warning else self.text

    def to_json(self, language: str) -> FaultJson:
        return {"file": self.file, "line": self.line, "cause": self.text.pick(language)}

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.shown.en}"


class QuestionError(Exception):
    """An author's fault, as opposed to a student's."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = faults
        super().__init__("\n".join(map(str, faults)))
