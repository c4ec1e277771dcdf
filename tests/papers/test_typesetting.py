import json
import unicodedata
from dataclasses import replace

import pylopdf
import pytest

from mechdrill.papers.paper import Paper
from mechdrill.papers.typesetting import compiler, content, key_pdf, maths, merge_pdfs, paper_pdf
from questions.bank import bank_question
from questions.display.statement import entry_field
from questions.variants.sampling import original_variant, sample_variant
from tests.support import rod

STATEMENT = "statement: 直徑 {{d=}} 的圓桿承受拉力 {{F=}}。"
HOSTILE = ['#read("paper.typ")', '"); #panic("x', "]#panic()[", "@ref <label> // /* a", '#import "other.typ"']


def paper_of(*variants, **fields):
    return replace(Paper("DEMO-7", "期中考", [(variant, 20) for variant in variants]), **fields)


def drawn(slug, seed=1):
    return sample_variant(bank_question(slug), seed)


def stating(markdown):
    return original_variant(rod(STATEMENT, "statement: " + json.dumps("{{d=}} {{F=}}\n\n" + markdown)))


def with_step(step, *edits):
    changed = rod(
        "parts:", f"  extra: {{title: 另一步, {step}}}\nparts:\n  extra: {{marks: 10, ask: 請作答。}}", *edits
    )
    return sample_variant(changed, 1)


def squeezed(text):
    """Without spaces, and with the italic letters of maths as plain ones."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def pages(pdf):
    return [squeezed(page.get_text()) for page in pylopdf.Document(stream=pdf)]


def text_of(pdf):
    return "".join(pages(pdf))


def assert_shows(pdf, *texts):
    shown = text_of(pdf)
    assert [text for text in texts if squeezed(text) not in shown] == []


def assert_has_every_glyph():
    """PDF/A refuses a missing glyph, and the compiler still holds the last paper's data."""
    assert compiler._compiler().compile(compiler.TEMPLATES / "paper.typ", pdf_standards=["a-2b"], timestamp=1)


def test_a_paper_states_its_facts_and_question():
    pdf = paper_pdf(paper_of(original_variant(rod()), student_id="DEMO001", name="示範生", minutes=50))
    assert_shows(pdf, "期中考", "考試時間：50 分鐘", "總分：20 分", "DEMO001", "示範生", "第 1 題", "1-1")
    assert_shows(pdf, "直徑 d = 10 mm 的圓桿承受拉力 F = 10 kN。", "應力。（20 分）", "計算過程")
    page = pylopdf.Document(stream=pdf)[0]
    assert (round(page.rect.width), round(page.rect.height)) == (595, 842)


def test_every_page_has_the_code_and_its_number():
    shown = pages(paper_pdf(paper_of(*[drawn("power-screw")] * 3, language="en")))
    assert len(shown) > 1
    for number, page in enumerate(shown, 1):
        assert "DEMO-7" in page and f"Page{number}/{len(shown)}" in page
    assert "StudentID" in shown[0] and "Time:" not in shown[0]


def test_only_the_key_has_answers_and_solutions():
    paper = paper_of(original_variant(rod()))
    secrets = ["127.32", "±1%", "126.05", "應力是力除以面積", "截面積", "78.54"]
    assert_shows(key_pdf(paper), *secrets)
    asked = text_of(paper_pdf(paper))
    assert not [secret for secret in secrets if secret in asked]


def test_parts_share_the_marks_of_their_question():
    paper = paper_of(questions=[(drawn("power-screw"), 12.5)])
    assert_shows(paper_pdf(paper), "總分：12.5 分", "（7.5 分）", "（5 分）")


def test_choices_are_lettered_in_the_shuffled_order_on_paper_and_key():
    labels = {"a": "甲案", "b": "乙案", "c": "丙案"}
    options = f"options: {{plans: {json.dumps(labels)}}}\ngivens:"
    question = with_step("choice: b, shuffle: true, options: plans", "givens:", options).question
    letters = set()
    for seed in range(5):
        variant = sample_variant(question, seed)
        order = [option["key"] for option in entry_field(variant, "extra", "zh-TW")["options"]]
        lettered = {key: f"({letter}){labels[key]}" for key, letter in zip(order, "ABC", strict=True)}
        assert_shows(paper_pdf(paper_of(variant)), "".join(lettered.values()))
        assert text_of(key_pdf(paper_of(variant))).count(lettered["b"]) == 2
        letters.add(lettered["b"])
    assert len(letters) > 1


@pytest.mark.parametrize(("keys", "shown"), [(("2", "5"), ("(2)", "(5)")), (("p", "q"), ("(A)", "(B)"))])
def test_a_selection_keeps_only_keys_that_are_digits(keys, shown):
    picks = {keys[0]: {"label": "甲案", "when": "never"}, keys[1]: {"label": "乙案", "when": "always"}}
    paper = paper_of(with_step(f"select: {json.dumps(picks)}"))
    assert_shows(paper_pdf(paper), f"{shown[0]}甲案{shown[1]}乙案")
    key = text_of(key_pdf(paper))
    assert f"{shown[1]}乙案" in key and "甲案" not in key


@pytest.mark.parametrize(
    ("step", "rules"),
    [("terms: [{zh: 壓潰, en: crushing}, {zh: 剪斷, en: shearing}]", 2), ("rubric: [{marks: 1, text: 壓潰}]", 5)],
)
def test_terms_and_reasons_get_lines_to_write_on(step, rules):
    def lines(pdf):
        return len(pylopdf.Document(stream=pdf)[0].get_drawings())

    paper = paper_of(with_step(step))
    pdf, with_one_line = paper_pdf(paper), paper_pdf(paper_of(with_step("is: 2 * F, unit: kN")))
    assert lines(pdf) - lines(with_one_line) == rules - 1
    assert "壓潰" not in text_of(pdf)
    assert_shows(key_pdf(paper), "壓潰")


@pytest.mark.parametrize(
    ("slug", "texts"),
    [
        ("limit-stress-diagram", ["寫出座標", "(MPa)", "靜載降伏點"]),
        ("stepped-torsion", ["畫在下圖中", "ABBCCD", "可用符號"]),
        ("ball-bearing-selection", ["系列", "0.028", "0.22", "1.99"]),
        ("power-screw", ["固定螺帽"]),
    ],
)
def test_plots_formulas_tables_and_figures_are_printed(slug, texts):
    paper = paper_of(drawn(slug))
    pdf = paper_pdf(paper)
    assert_has_every_glyph()
    labels = [f"1-{number}" for number in range(1, len(bank_question(slug).parts) + 1)]
    assert_shows(pdf, *texts, *labels)
    key = text_of(key_pdf(paper))
    assert all(label in key for label in labels) and "\\" not in key + text_of(pdf)


def test_markdown_is_set():
    markdown = (
        "# 標題\n\n- *甲*\n- **乙**\n\n3. `丙`\n\n> 丁\n\n---\n\n    戊\n\n$$x+1$$\n\n" + "**" * 90 + "己" + "**" * 90
    )
    assert_shows(paper_pdf(paper_of(stating(markdown))), "標題", "甲", "乙", "3.", "丙", "丁", "戊", "x+1", "己")


def test_symbols_have_glyphs():
    assert_shows(paper_pdf(paper_of(stating("µ ² × − ° ≤ σ Δ $µ² 力$"), name="示範堃喆")), "示範堃喆", "× − ° ≤ σ Δ")
    assert_has_every_glyph()


def test_simplified_names_have_glyphs():
    assert_shows(paper_pdf(paper_of(original_variant(rod()), name="示范张陈刘")), "示范张陈刘")
    assert_has_every_glyph()


@pytest.mark.parametrize("text", HOSTILE)
def test_hostile_text_stays_text(text):
    variant = stating(f"甲{text}\n\n乙$\\text{{{text}}}$")
    paper = paper_of(variant, title=f"丙{text}", name=f"丁{text}", student_id="\x00\ud800")
    assert_shows(paper_pdf(paper), *(mark + text for mark in "甲乙丙丁"))
    assert_shows(key_pdf(paper), f"丙{text}")


def test_typst_written_as_maths_stays_letters():
    assert_shows(paper_pdf(paper_of(stating('$std.panic("x")$'))), 'std.panic("x")')


@pytest.mark.parametrize(
    "latex", [r"\input{paper.typ}", "#panic()", r"\frac{a}", "x^", "x_a_b", r"\left(a", r"\def\a{\a}\a"]
)
def test_refused_maths_is_printed_as_written(latex):
    assert maths.to_typst(latex) is None
    assert_shows(paper_pdf(paper_of(stating(f"${latex}$"))), latex)


def test_maths_that_typst_cannot_set_costs_only_itself(monkeypatch):
    monkeypatch.setattr(content, "to_typst", lambda latex, _: ("frac(",) if "q" in latex else maths.to_typst(latex))
    assert_shows(paper_pdf(paper_of(stating(r"$\bar q$ $\alpha$"))), r"\bar q α")


@pytest.mark.filterwarnings("ignore:text extraction skipped glyphs")  # the pieces of tall signs
def test_every_listed_command_can_be_set():
    formulas = [*maths._SYMBOLS, *maths._CHARACTERS, *(name + "{a,b}{(c}" for name in maths._ARGUMENTS)]
    nodes = [content.formula(f"x {latex} y") for latex in formulas]
    assert [node["latex"] for node in nodes if not node["pieces"]] == []
    together = {**nodes[0], "pieces": [code for node in nodes for code in node["pieces"]]}
    assert_shows(compiler.compile_pdf("formula", together), "x ≈ y", "x ϑ y")


def test_greek_letters_survive_beside_fractions():
    assert_shows(paper_pdf(paper_of(stating(r"$\dfrac{1}{2}\,\sin\left(2\,\beta\,\theta\right)$"))), "βθ")


@pytest.mark.parametrize("shape", ["SUM", "(SUM) / 2"])
def test_long_equations_stay_on_the_page(shape):
    long = shape.replace("SUM", " + ".join(f"{number} * F" for number in range(11, 31)))
    pdf = key_pdf(paper_of(with_step(f"is: {long}, unit: kN")))
    assert max(word[2] for page in pylopdf.Document(stream=pdf) for word in page.get_text("words")) < 545
    assert_shows(pdf, "11×", "30×")


def test_a_paper_needs_a_question():
    with pytest.raises(ValueError, match=r"DEMO-7.*no questions"):
        paper_pdf(paper_of())


def test_merging_keeps_order_and_duplex_starts_each_paper_on_an_odd_page():
    variant = original_variant(rod())
    one, two = paper_pdf(paper_of(variant, code="ONE")), paper_pdf(paper_of(*[variant] * 4, code="TWO"))
    assert (len(pages(one)), len(pages(two))) == (1, 2)
    assert pages(merge_pdfs(iter([one, two, one]))) == [*pages(one), *pages(two), *pages(one)]
    assert pages(merge_pdfs([one, two, one], duplex=True)) == [*pages(one), "", *pages(two), *pages(one), ""]


def test_merging_many_keeps_their_order():
    pdfs = [paper_pdf(paper_of(original_variant(rod()), code=code)) for code in ("A", "B", "C")]
    assert pages(merge_pdfs(pdfs * 8)) == [text_of(pdf) for pdf in pdfs] * 8


def test_merging_names_what_is_wrong():
    with pytest.raises(ValueError, match="no PDFs"):
        merge_pdfs([])
    with pytest.raises(ValueError, match="file 2 "):
        merge_pdfs([paper_pdf(paper_of(original_variant(rod()))), b"not a PDF"])
