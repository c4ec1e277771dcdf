"""What the mistakes notebook shows of a missed variant, on its page and in print."""

from datetime import date
from typing import TypedDict
from uuid import UUID

from questions.display.summary import Summary
from questions.kinds.forms import Result
from questions.marking.marks import VerdictJson
from questions.variants.variant import GivenJson


class NotebookTry(TypedDict):
    answer: str
    answer_html: str
    verdict: VerdictJson
    remark: str


class MissedPart(TypedDict):
    name: str
    number: int
    ask_html: str
    options_html: list[str]
    tries: list[NotebookTry]
    key: Result | None


class NotebookEntry(TypedDict):
    id: UUID
    sitting: UUID | None
    day: date
    source: str
    question: Summary
    has_numbers: bool
    givens: dict[str, GivenJson]
    statement_html: str
    figure_svg: str | None
    parts: list[MissedPart]
    note: str
    mended: bool
    may_retry: bool
