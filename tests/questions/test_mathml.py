import json
import re

import pytest
from django.utils.html import escape

from questions.bank import bank_files, bank_question
from questions.display.mathml import mathml, typeset
from questions.display.prose import maths, render_plain
from questions.display.solution import solution_of
from questions.display.statement import statement_of
from questions.variants.sampling import sample_variant


def text_of(markup):
    return re.sub("<[^>]*>", "", markup)


def pieces_in(value, key=""):
    if isinstance(value, dict | list):
        for name, inner in value.items() if isinstance(value, dict) else ((key, each) for each in value):
            yield from pieces_in(inner, name)
    elif value and key.endswith("latex"):
        yield maths(value)
    elif value and key.endswith("html"):
        yield value


@pytest.mark.parametrize("language", ["zh-TW", "en"])
def test_all_of_the_bank_is_typeset(language):
    for slug in bank_files():
        variant = sample_variant(bank_question(slug), 0)
        shown = [statement_of(variant, language), solution_of(variant, language, is_original=True)]
        assert re.findall(r'class="faulty">[^<]*|\\\(.{20}', typeset("".join(pieces_in(shown)))) == [], slug


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"\mbox{max}", "max"),
        (r"\text{a_1 at $x$}", "a_1\xa0at\xa0x"),
        (r"\begin{split}a&=b\end{split}", "a=b"),
        (r"\begin{eqnarray}a&=&b\end{eqnarray}", "a=b"),
        (r"a \tag{1}", "a(1)"),
        (r"{\rm d}x \over {\small y}", "dxy"),
    ],
)
def test_plain_latex_in_a_stored_question_is_typeset(latex, text):
    assert mathml(latex).startswith("<math>")
    assert text_of(mathml(latex)) == text


@pytest.mark.parametrize(
    "latex",
    [r"\href{javascript:x}{<b>}", r"\frac{<b>", "{" * 3000 + "<b>" + "}" * 3000, r"\hat" * 1200 + " x"],
    ids=len,
)
def test_what_cannot_be_typeset_is_shown_as_text(latex):
    assert mathml(latex) == f'<code class="faulty">{escape(latex)}</code>'


def test_neither_an_author_nor_a_student_can_bring_markup_in():
    long = r"\text{<img src=x>} + aaaaaaaaaaaaaaaaaaaaaaaa + \text{&amp;<b>}"
    assert not re.search("<img|<b>", typeset(render_plain(f"${long}$ and $\\text{{<b>}}$")))
    typed = escape(r'<span class="maths">\(x\)</span> \(x\)')
    assert typeset(typed) == typed


def test_a_long_formula_breaks_before_operators_and_loses_nothing():
    assert mathml(r"\sigma = 35\ \mathrm{MPa}").count("<math") == 1
    lines = mathml(r"\displaystyle x = 12345.678 \times -23456.789 + \sqrt{123456^2 + 234567^2 + 345678^2}").split(
        "<wbr>"
    )
    assert list(map(text_of, lines)) == ["x", "=12345.678", "×−23456.789", "+1234562+2345672+3456782"]
    assert all('<math displaystyle="true"' in line for line in lines)
    assert 'class="wraps"' in lines[-1]


def test_the_api_keeps_its_latex(api):
    attempt = api.post("/api/v1/attempts/", {"question": "power-screw"}).json()
    assert '<span class="maths">\\(' in attempt["statement_html"]
    assert "<math" not in json.dumps(attempt)
