"""Check a question's texts: their markup, their placeholders, and that they state all that the answers need."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress

from calc import tree
from calc.errors import CalcError
from calc.syntax import parse
from calc.text import Text
from questions.compiling.question import Question
from questions.display.prose import PLACEHOLDER, names_used
from questions.format.faults import Fault
from questions.format.source import Place
from questions.kinds.base import AuthorText

_ARITHMETIC = ("name", "number", "product", "divide", "sum", "neg", "power")
_IMAGE = re.compile(r"!\[[^\]]*\][(\[]|<img\b", re.IGNORECASE)
_MATHS = re.compile(r"\$[^$]*\$")
_NO_IMAGES = Text(
    "文字裡不能放圖片：請用 format: 2 的 figure: {picture: 檔名, alt: 說明}",
    "a text cannot hold an image: in format: 2, write figure: {picture: FILE, alt: TEXT}",
)


def _texts(question: Question) -> Iterator[AuthorText]:
    spec = question.spec
    yield AuthorText(("statement",), spec.statement, True)
    yield AuthorText(("idea",), spec.idea, False)
    yield AuthorText(("circulating", "why"), spec.circulating.why if spec.circulating else None, False)
    for name, labels in spec.options.items():
        yield from (AuthorText(("options", name, key), label, True) for key, label in labels.items())
    for name, part in spec.parts.items():
        yield AuthorText(("parts", name, "ask"), part.ask, True)
    for name, step in spec.steps.items():
        own = [
            AuthorText(("why",), step.why, True),
            AuthorText(("because",), step.because, False),
            *(AuthorText(("cases", i, "because"), case.because, False) for i, case in enumerate(step.cases or ())),
            *(AuthorText(("equations", i), each.label, False) for i, each in enumerate(step.equations or ())),
            *(question.kinds[name].texts() if name in question.kinds else ()),
        ]
        yield from (each._replace(place=("steps", name, *each.place)) for each in own)


def _placeholder_faults(match: re.Match[str], allowed: Collection[str], question: Question) -> Iterator[Text]:
    written, scope = match[0], question.scope
    try:
        node = parse(match[1])
    except CalcError as error:
        yield error.text
        return
    for name in (name for name in tree.names_in(node) if name not in scope.faulty):
        if name not in allowed:
            yield Text(
                f"{written} 用到「{name}」，它不存在，或在這裡會洩漏答案",
                f"{written} uses '{name}', which is unknown or would give an answer away here",
            )
        elif node.op != "name" and name not in scope.units:
            yield Text(
                f"{written} 拿不是數值的「{name}」來計算", f"{written} calculates with '{name}', which is no number"
            )
    if any(inner.op not in _ARITHMETIC for inner in tree.walk(node)):
        yield Text(f"{written} 只能是名稱或四則運算", f"{written} may hold only a name or plain arithmetic")


def _prose_faults(text: str, allowed: Collection[str], question: Question) -> Iterator[Text]:
    if text.replace(r"\$", "").count("$") % 2:
        yield Text("$ 沒有成對", "a $ is not closed")
    if text.count("{") != text.count("}"):
        yield Text("大括號沒有成對", "its braces do not pair up")
    if _IMAGE.search(_MATHS.sub("", text)):
        yield _NO_IMAGES
    for match in PLACEHOLDER.finditer(text):
        yield from _placeholder_faults(match, allowed, question)


def text_faults(question: Question) -> Iterator[Fault]:
    scope = question.scope
    anything = question.variables.keys() - {name for name, step in question.steps.items() if not step.is_computed}
    for place, text, is_early in _texts(question):
        allowed = (
            scope.public.union(scope.tables) if place == ("statement",) else scope.public if is_early else anything
        )
        causes = (cause for version in text or () for cause in _prose_faults(version, allowed, question))
        yield from (question.source.fault(place, cause) for cause in dict.fromkeys(causes))
    with suppress(CalcError):  # A placeholder that cannot be read is reported above.
        yield from _unstated(question)
        if not question.faults:
            yield from _exam_form_faults(question)


def _exam_form_faults(question: Question) -> Iterator[Fault]:
    form, guided = question.form(is_exam=True), set(_unstated(question))
    context = Text("在考試形式中，{cause}", "in the exam form, {cause}")
    yield from (fault._replace(text=context.fill(cause=fault.text)) for fault in _unstated(form) if fault not in guided)
    texts: dict[Place, Text] = {("parts", name, "ask"): part.spec.ask for name, part in form.parts.items()}
    texts["statement",] = form.spec.statement
    for place, text in texts.items() if not question.scope.is_format_1 else ():
        if any("[[" in _MATHS.sub("", each) or each.replace(r"\$", "").count("$") % 2 for each in text):
            yield question.source.fault(
                place, Text("[[ ]] 沒有成對，或切斷了數學式", "a [[ ]] is not closed, or cuts maths")
            )


def _stated_names(question: Question) -> set[str]:
    spec = question.spec
    asks = [part for part in spec.parts.values() if part.in_exam or not question.is_exam_form]
    labels = [label for labels in spec.options.values() for label in labels.values()]
    texts = [spec.statement, *(part.ask for part in asks), *labels]
    chinese, english = ({name for text in texts for name in names_used(text[language])} for language in (0, 1))
    return chinese & english


def stated_givens(question: Question) -> list[str]:
    """The givens that the text shows in both languages."""
    stated = _stated_names(question)
    return [name for name in question.spec.givens if name in stated]


def _unstated(question: Question) -> Iterator[Fault]:
    """A figure does not count: the text alone must be enough for a student who cannot see it."""
    spec, stated = question.spec, _stated_names(question)
    needed = {name for part in question.parts for name in question.graph.sources[part]} if spec.statement.zh else set()
    for name, given in spec.givens.items():
        if name in needed - stated and not (given.hidden or given.follows or given.formula):
            cause = Text(
                "答案要用到它，題目文字卻沒有寫出", "the answers depend on it, but the statement never shows it"
            )
            yield question.source.fault(("givens", name), cause)
    for name in (name for name in spec.tables if name not in stated and spec.statement.zh):
        cause = Text(
            "題目沒有印出這張表：請在 statement 寫 {put}", "the statement never prints this table: write {put} in it"
        )
        yield question.source.fault(("tables", name), cause.fill(put=f"{{{{{name}}}}}"))
