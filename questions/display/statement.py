"""A variant as it is asked. Pages, print and the API share this, and it holds no key."""

from typing import TypedDict

from django.utils.html import format_html

from calc.text import Text
from grading.messages import Unreadable
from grading.reading.normalise import is_blank
from grading.sample_points import uniform
from grading.verdict import WordedReading
from questions.compiling.parts import Part
from questions.compiling.question import Question
from questions.display.figures import figure_svg
from questions.display.mathml import mathml
from questions.display.prose import inline_renderer, render
from questions.format.senses import CONVENTIONS
from questions.kinds.forms import Entry
from questions.variants.variant import Variant


class AskedPart(Entry):
    marks: float
    ask_html: str
    positive: str | None
    in_exam: bool


class Statement(TypedDict):
    statement_html: str
    figure_svg: str | None
    parts: list[AskedPart]


class Preview(TypedDict):
    readable: bool
    read_as: str | None
    latex: str | None
    mathml: str | None
    message: str | None


def entry_field(variant: Variant, step: str, language: str) -> Entry:
    question = variant.question
    entry = question.kinds[step].entry(variant, inline_renderer(variant, language))
    if question.kinds[step].is_shuffled:
        entry["options"].sort(key=lambda option: uniform(question.slug, variant.seed, step, option["key"]))
    return entry


def _asked(variant: Variant, part: Part, language: str) -> AskedPart:
    ask, positive = render(part.spec.ask, variant, language, inline=True), part.spec.positive
    return {
        **entry_field(variant, part.name, language),
        "marks": part.marks,
        "ask_html": format_html("{}{}", ask, CONVENTIONS[positive].pick(language)) if positive else ask,
        "positive": positive,
        "in_exam": part.spec.in_exam,
    }


def statement_of(variant: Variant, language: str) -> Statement:
    return {
        "statement_html": render(variant.question.spec.statement, variant, language),
        "figure_svg": figure_svg(variant, language),
        "parts": [_asked(variant, part, language) for part in variant.question.parts.values()],
    }


def preview(question: Question, step: str, text: str, language: str, assume_unit: bool = False) -> Preview:
    """Say how a text is read. It is given no variant, so it cannot leak a key."""
    nothing = Preview(readable=False, read_as=None, latex=None, mathml=None, message=None)
    if is_blank(text):
        return nothing
    try:
        reading = question.kinds[step].reader(assume_unit).read(text)
    except Unreadable as unreadable:
        return nothing | {"message": unreadable.message.text.pick(language)}
    typeset = reading.latex and mathml(rf"\displaystyle {reading.latex}")
    taken = [words.pick(language) for words in reading.taken] if isinstance(reading, WordedReading) else []
    note = Text("另外讀到：{words}", "Also read: {words}").fill(words="; ".join(dict.fromkeys(taken)))
    return Preview(
        readable=True,
        read_as=reading.shown.pick(language),
        latex=reading.latex,
        mathml=typeset,
        message=note.pick(language) if taken else None,
    )
