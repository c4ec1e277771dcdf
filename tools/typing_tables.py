"""Write the tested answer cases into the students' pages: python -m tools.typing_tables"""

from pathlib import Path

from calc.text import Text
from grading import grade
from tests.grading.typed_cases import FORMULAS, QUANTITIES, UNREADABLE, UNREADABLE_FORMULAS

DOCS = Path(__file__).parent.parent / "docs"
PAGES = {"en": DOCS / "typing-answers.md", "zh-TW": DOCS / "zh-TW/typing-answers.md"}
_MARKER = "<!-- The rest is written by tools/typing_tables.py from the test cases. -->"


def _code(*texts: str) -> str:
    return " · ".join("`" + text.replace("|", r"\|") + "`" for text in texts if text.isprintable())


def _table(heading: str, columns: str, rows: list[tuple[str, ...]]) -> str:
    lines = [f"## {heading}", "", f"| {columns} |", "|" + " --- |" * len(rows[0])]
    return "\n".join([*lines, *(f"| {' | '.join(row)} |" for row in rows)])


def updated_page(language: str) -> str:
    unreadable = [{"kind": "quantity", "reference": reference, "answer": text} for reference, text, _ in UNREADABLE]
    unreadable += [
        {"kind": "expression", "reference": reference, "variables": symbols.split(), "answer": text}
        for reference, symbols, text, _ in UNREADABLE_FORMULAS
    ]

    def words(zh: str, en: str) -> str:
        return Text(zh, en).pick(language)

    columns = words("類別 | 正確答案 | 這些寫法都對", "Kind | For the answer | All of these are right")
    quantities = [(words(zh, en), _code(key), _code(*texts)) for zh, en, key, texts in QUANTITIES]
    formulas = [(words(zh, en), _code(key), _code(*texts)) for zh, en, key, _, texts in FORMULAS]
    refused = [(_code(case["answer"]), grade(case, language)["message"].replace("*", r"\*")) for case in unreadable]
    tables = [
        _table(words("數值", "Quantities"), columns, quantities),
        _table(words("公式", "Formulas"), columns, formulas),
        _table(words("無法判讀的寫法", "What cannot be read"), words("輸入 | 訊息", "Typed | You are told"), refused),
    ]
    return "\n\n".join([PAGES[language].read_text("utf-8").partition(_MARKER)[0] + _MARKER, *tables]) + "\n"


if __name__ == "__main__":
    for each, page in PAGES.items():
        page.write_text(updated_page(each), "utf-8")
