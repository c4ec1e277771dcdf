"""The question files that come with Mechdrill. Reading them needs no database."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from calc.library import all_formulas
from calc.text import Text
from grading.standalone import BadRequest
from questions.compiling.question import Question
from questions.format import syllabus as syllabus_file
from questions.format.faults import Fault, QuestionError
from questions.format.shipped import FIXTURES
from questions.format.syllabus import syllabus

BANK = FIXTURES / "bank"
_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".svg")
_STRAY = Text(
    "題庫不會讀到它：題目要放在 科目/主題/名稱.yaml，科目與主題須列在 syllabus.yaml",
    "the bank would not read this: a question lies in SUBJECT/TOPIC/SLUG.yaml, under a topic of syllabus.yaml",
)


def _folders() -> list[Path]:
    return [BANK / topic.subject.key / topic.key for topic in syllabus().topics.values() if topic.subject]


def _listed() -> list[Path]:
    return [path for folder in _folders() for path in sorted(folder.glob("[!.]*.yaml"))]


def _strays(folder: Path, topics: list[Path]) -> Iterator[Path]:
    for path in sorted(folder.glob("[!.]*")):
        if path.is_dir() and any(topic.is_relative_to(path) for topic in topics):
            yield from _strays(path, topics)
        elif path.is_dir() or folder not in topics or not (path.suffix == ".yaml" or path.suffix.lower() in _PICTURES):
            yield path


def layout_faults() -> Iterator[Fault]:
    """What would otherwise be left out in silence."""
    yield from (Fault(str(path), 1, _STRAY) for path in _strays(BANK, _folders()))
    first: dict[str, Path] = {}
    for path in _listed():
        if (other := first.setdefault(path.stem, path)) != path:
            yield Fault(str(path), 1, Text(f"與 {other} 同名", f"{other} has the same name"))
    placed = {module for topic in syllabus().topics.values() for module in topic.formulas}
    for module in sorted(placed ^ {name.partition(".")[0] for name in all_formulas()}):
        cause = Text(
            "公式模組 {module} 必須同時在公式庫與 formulas 之中",
            "the module {module} must be both in the library and under formulas",
        )
        yield Fault(str(syllabus_file.FILE), 1, cause.fill(module=module))


def filing_faults(question: Question) -> Iterator[Fault]:
    path = Path(question.source.file)
    if path.is_relative_to(BANK) and (path.parent.name, path.stem) != (question.topic.key, question.slug):
        cause = Text(
            "檔名必須是它的 slug，資料夾必須是它的 topic", "the file must be named for its slug, in its topic's folder"
        )
        yield question.source.fault(["slug"], cause)


@cache
def bank_files() -> dict[str, Path]:
    """Each file by its slug, in syllabus order."""
    if faults := list(layout_faults()):
        raise QuestionError(*faults)
    return {path.stem: path for path in _listed()}


@cache
def bank_question(slug: str) -> Question:
    if slug not in bank_files():
        raise BadRequest(f"unknown question {slug[:80]!r}")
    return Question.from_file(bank_files()[slug])
