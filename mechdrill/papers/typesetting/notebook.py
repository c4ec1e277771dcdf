"""A student's mistakes notebook, from the entries that its page shows."""

from collections.abc import Sequence

from calc.text import Text
from mechdrill.papers.typesetting.compiler import compile_pdf
from mechdrill.papers.typesetting.content import Node, figure, formula, plain, prose
from mechdrill.papers.typesetting.documents import WORDS
from mechdrill.papers.typesetting.notebook_entries import MissedPart, NotebookEntry

_WORDS = {
    "page": WORDS["page"],
    "yours": Text("我的答案", "My answer"),
    "blank": Text("未作答", "Not answered"),
    "right": Text("正確答案", "Right answer"),
    "note": Text("筆記", "Note"),
}


def _part(part: MissedPart) -> Node:
    key = part["key"]
    return {
        "number": part["number"],
        "ask": prose(part["ask_html"]),
        "options": [prose(option) for option in part["options_html"]],
        "tries": [{"text": prose(each["answer_html"]), "remark": plain(each["remark"])} for each in part["tries"]],
        "key": key and ([formula(key["result_latex"], True)] if key["result_latex"] else prose(key["result_html"])),
    }


def _entry(entry: NotebookEntry) -> Node:
    return {
        "title": plain(entry["question"]["title"]),
        "facts": f"{entry['question']['topic_title']} · {entry['day']}",
        "statement": prose(entry["statement_html"]),
        "figure": figure(entry["figure_svg"]),
        "parts": [_part(part) for part in entry["parts"]],
        "note": [plain(line) for line in entry["note"].splitlines()],
    }


def notebook_pdf(
    title: str,
    facts: Sequence[str],
    habits: Sequence[str],
    entries: Sequence[NotebookEntry],
    first: int,
    language: str,
) -> bytes:
    data = {
        "title": title,
        "first": first,
        "code": None,
        "student_id": "",
        "facts": list(facts),
        "habits": list(habits),
        "language": Text("zh", "en").pick(language),
        "words": {name: text.pick(language) for name, text in _WORDS.items()},
        "entries": [_entry(entry) for entry in entries],
    }
    return compile_pdf("notebook", data)
