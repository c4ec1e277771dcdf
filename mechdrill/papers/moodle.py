"""Variants as Moodle XML: a category for each question, and in it a cloze question for each variant."""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator
from fractions import Fraction
from html import escape

from calc.numerals import plain_number
from calc.text import Text
from mechdrill.papers import cloze
from questions.compiling.question import Question
from questions.display.prose import maths
from questions.display.solution import WorkedStep, solution_of
from questions.display.statement import statement_of
from questions.kinds.forms import OptionBox
from questions.variants.variant import Variant

_NOTE = Text("{slug} 第 ({number}) 小題：{why}", "{slug}, part ({number}): {why}")
_ABOUT = Text(
    "同一題的不同版本。請在測驗中加入此類別的隨機試題。",
    "Variants of one question. Add a random question from this category to a quiz.",
)
_SHARE = Text("（占本題 {share}%）", " ({share}% of the question)")
_UNMARKED = Text("（本小題不在此作答，也不計分）", " (not answered or marked here)")
_NUMBERS_ONLY = Text(
    "數值欄位只填數字，單位以欄位旁所示為準；1.2×10⁶ 可寫成 1.2e6。",
    "In a box for a value, type only the number, in the unit beside it; 1.2×10⁶ may be typed 1.2e6.",
)
_TICK_INSTEAD = Text("此處的圖無法點選，請在下方勾選。", "The figure cannot be clicked here; tick below.")
_IDEA, _ANSWERS = Text("解題關鍵", "Key idea"), Text("答案", "Answers")

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# To Moodle, { may open a sub-question or its placeholder {#1}, and @@ a file's address. A browser shows the same text.
_INERT = str.maketrans({"{": "&#123;", "}": "&#125;", "@": "&#64;"})
# Moodle has none of our style sheet.
_RESTYLED = {
    '<span class="equation">': '<span style="display:block;margin:.5em 0">',
    '<span class="picked">': '<span style="display:block">',
    "<table>": '<table class="table table-bordered w-auto">',
}
_MOST_TITLE = 150  # With the slug and a number, a name stays within Moodle's 255 characters.


def category_xml(question: Question, language: str) -> str:
    """Questions that follow it in the document go into this category."""
    name = _name(question, language).replace("/", "//")
    path = "top/Mechdrill/" + (" " if name.startswith("/") else "") + name
    return (
        f'<question type="category">\n<category>{_text(path)}</category>\n'
        f'<info format="html">{_text(_ABOUT.pick(language))}</info>\n</question>\n'
    )


def variant_xml(variant: Variant, number: int, language: str) -> str | None:
    """None if no part can be carried."""
    question = variant.question
    if all(_is_left_out(question, name) for name in question.parts):
        return None
    name = f"{_name(question, language)} {number:03}"
    return (
        f'<question type="cloze">\n<name>{_text(name)}</name>\n'
        f"{_question_text(variant, language)}\n{_solution(variant, language)}\n</question>\n"
    )


def not_carried(question: Question, language: str) -> list[str]:
    """A sentence for each part that is left out, or is marked more crudely than its kind is here."""
    return [
        _NOTE.fill(slug=question.slug, number=number, why=loss.why).pick(language)
        for number, name in enumerate(question.parts, 1)
        if (loss := question.kinds[name].export_loss())
    ]


def document(fragments: Iterable[str]) -> bytes:
    return "".join(['<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n', *fragments, "</quiz>\n"]).encode()


def _is_left_out(question: Question, part: str) -> bool:
    loss = question.kinds[part].export_loss()
    return loss is not None and loss.is_left_out


def _name(question: Question, language: str) -> str:
    # Moodle strips from a name whatever looks like a tag, which would take the slug with it.
    title = " ".join(question.spec.title.pick(language).split()).replace("<", "＜").replace(">", "＞")
    return f"{title[:_MOST_TITLE]} ({question.slug})"


def _legal(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)


def _text(text: str) -> str:
    return "<text><![CDATA[" + _legal(text).replace("]]>", "]]]]><![CDATA[>") + "]]></text>"


class _Field:
    """HTML with its own files. Only `box` can put anything in it that Moodle acts on."""

    def __init__(self) -> None:
        self._html: list[str] = []
        self._files: list[str] = []

    def add(self, html: str) -> None:
        for ours, theirs in _RESTYLED.items():
            html = html.replace(ours, theirs)
        self._html.append(html.translate(_INERT))

    def box(self, box: cloze.Box, weight: int) -> None:
        self.add(f'<div style="margin:.3em 0">{box.before_html} ')
        self._html.append(box.written(weight))
        self.add(f" {box.after_html}</div>")

    def figure(self, svg: str | None) -> None:
        if not svg:
            return
        name = f"figure-{len(self._files) + 1}.svg"
        content = b64encode(_legal(svg).encode()).decode()
        self._files.append(f'<file name="{name}" path="/" encoding="base64">{content}</file>')
        alt = re.search(r'aria-label="([^"]*)"', svg)
        self._html.append(f'<p><img src="@@PLUGINFILE@@/{name}"')
        self.add(f' alt="{alt[1] if alt else ""}" style="max-width:100%;background:#fff"></p>')

    def xml(self, tag: str) -> str:
        return f'<{tag} format="html">{_text("".join(self._html))}{"".join(self._files)}</{tag}>'


def _question_text(variant: Variant, language: str) -> str:
    question, paper = variant.question, statement_of(variant, language)
    asked, boxes = {}, {}
    for part in (each for each in paper["parts"] if not _is_left_out(question, each["name"])):
        with question.source.at("steps", name := part["name"]):
            asked[name] = question.kinds[name].export_boxes(variant, part, language)
        boxes[name] = list(map(cloze.cloze_box, asked[name]))
    marks = {name: Fraction(question.parts[name].spec.marks) for name in boxes}
    weights = iter(cloze.whole_weights([marks[name] / len(own) for name, own in boxes.items() for _ in own]))
    field = _Field()
    field.add(paper["statement_html"])
    field.figure(paper["figure_svg"])
    for number, part in enumerate(paper["parts"], 1):
        name = part["name"]
        # A part that is left out is still printed, since later parts and the solution refer to it.
        if name not in boxes:
            field.add(f"<p>({number}) {part['ask_html']}{_UNMARKED.pick(language)}</p>")
            continue
        # A share, not marks: the quiz in Moodle sets what the question is worth.
        share = plain_number(float(100 * marks[name] / sum(marks.values())), 3)
        field.add(f"<p>({number}) {part['ask_html']}{_SHARE.fill(share=share).pick(language)}</p>")
        field.figure(part["plot"]["svg"] if part["plot"] else None)
        if (loss := question.kinds[name].export_loss()) and loss.instead:
            field.add(f"<p>{loss.instead.pick(language)}</p>")
        if "data-spot=" in (paper["figure_svg"] or "") and any(
            isinstance(b, OptionBox) and b.takes_several for b in asked[name]
        ):
            field.add(f"<p>{_TICK_INSTEAD.pick(language)}</p>")
        for box in boxes[name]:
            field.box(box, next(weights))
    if any(box.kind == "NUMERICAL" for own in boxes.values() for box in own):
        field.add(f"<p><small>{_NUMBERS_ONLY.pick(language)}</small></p>")
    return field.xml("questiontext")


def _solution(variant: Variant, language: str) -> str:
    solution = solution_of(variant, language, is_original=False)
    field = _Field()
    if solution["idea_html"]:
        field.add(f"<p><strong>{_IDEA.pick(language)}</strong> {solution['idea_html']}</p>")
    for step in solution["steps"]:
        field.add(f"<p><strong>{step['number']}. {escape(step['title'])}</strong></p>")
        if reasons := " ".join(filter(None, (step["why_html"], step["because_html"]))):
            field.add(f"<p>{reasons}</p>")
        for equation in step["stated"]:
            label = f"{equation['label_html']}:&emsp;" if equation["label_html"] else ""
            field.add("<p>" + label + maths(rf"\displaystyle {equation['latex']}") + "</p>")
        field.add(f"<p>{' '.join(_members(step)) or step['result_html']}</p>")
        field.figure(step["figure_svg"])
    field.add(f"<p><strong>{_ANSWERS.pick(language)}</strong></p>")
    for number, answer in enumerate(solution["answers"], 1):
        result = answer["result_html"] or ""
        if answer["result_latex"]:
            result = maths(rf"\displaystyle {answer['latex']} = {answer['result_latex']}")
        if answer["band"] and not _is_left_out(variant.question, answer["name"]):
            result += f"&emsp;<small>{escape(answer['band'])}</small>"
        field.add(f"<p>({number}) {result}</p>")
    return field.xml("generalfeedback")


def _members(step: WorkedStep) -> Iterator[str]:
    """Each is typeset alone, so that a long equation can break between them."""
    for index, member in enumerate(step["equation_latex"]):
        yield maths(r"\displaystyle " + ("{}= " if index else "") + member)
