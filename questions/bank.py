"""The question files that come with Mechdrill. Reading them needs no database."""

from functools import cache
from pathlib import Path

from grading.standalone import BadRequest
from questions.compiling.question import Question
from questions.topics import TOPICS

_IN_WHEEL = Path(__file__).parent / "bundled"
BANK = (_IN_WHEEL if _IN_WHEEL.is_dir() else Path(__file__).parent.parent / "fixtures") / "bank"


@cache
def bank_files() -> dict[str, Path]:
    """Each file by its slug, in syllabus order."""
    return {path.stem: path for topic in TOPICS for path in sorted((BANK / topic).glob("*.yaml"))}


@cache
def bank_question(slug: str) -> Question:
    if slug not in bank_files():
        raise BadRequest(f"unknown question {slug[:80]!r}")
    return Question.from_file(bank_files()[slug])


def format_guide() -> str:
    return ((_IN_WHEEL if _IN_WHEEL.is_dir() else BANK.parent.parent / "docs") / "question-format.md").read_text(
        "utf-8"
    )
