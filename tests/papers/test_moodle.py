import json
import re
from base64 import b64decode
from html import unescape
from typing import NamedTuple

import pytest
from defusedxml.ElementTree import fromstring

from mechdrill.papers.moodle import category_xml, document, not_carried, variant_xml
from questions.bank import bank_files, bank_question
from questions.display.solution import solution_of
from questions.display.statement import statement_of
from questions.format.faults import QuestionError
from questions.variants.sampling import original_variant, sample_variant
from tests.support import rod

NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
KINDS = {"NUMERICAL", "SHORTANSWER", "MULTICHOICE_V", "MULTICHOICE_VS", "MULTIRESPONSE"}


class Sub(NamedTuple):
    weight: int
    kind: str
    answers: list  # of (percent, text)

    @property
    def right(self):
        return [text for percent, text in self.answers if percent == 100]

    def accepts(self, typed):
        if self.kind == "SHORTANSWER":
            assert not any(re.search(r"(?<!\\)\*", text) for text in self.right), "a wildcard"
            return typed.lower() in [text.replace(r"\*", "*").lower() for text in self.right]
        ranges = [map(float, text.split(":")) for text in self.right]
        return any(abs(typed - value) <= band for value, band in ranges)


def read_cloze(text):
    """The grammar, stated strictly: any { outside a sub-question must open one, and feedback (#) is never meant."""
    prose, subs = "", []
    while "{" in text:
        before, _, text = text.partition("{")
        weight, kind, text = text.split(":", 2)
        assert re.fullmatch(r"[1-9]\d*", weight)
        assert kind in KINDS
        answers, delimiter = [], "~"
        while delimiter == "~":
            end = next(i for i, c in enumerate(text) if c in "~#}" and not text[:i].endswith(("\\", "&", "&amp;")))
            credit, answer = re.fullmatch(r"(=|%-?\d+%)(.+)", text[:end], re.DOTALL).groups()
            answer = unescape(answer).replace(r"\}", "}").replace(r"\#", "#").strip()
            assert re.fullmatch(f"{NUMBER}:{NUMBER}", answer) if kind == "NUMERICAL" else answer
            answers.append((100 if credit == "=" else int(credit.strip("%")), answer))
            delimiter, text = text[end], text[end + 1 :]
        assert delimiter == "}"
        subs.append(Sub(int(weight), kind, answers))
        assert subs[-1].right
        prose += before + "□"
    return unescape(prose + text), subs


def exported(variant, language="en"):
    quiz = fromstring(document([category_xml(variant.question, language), variant_xml(variant, 7, language)]))
    assert [each.get("type") for each in quiz] == ["category", "cloze"]
    return quiz


def cloze(variant, language="en"):
    return read_cloze(exported(variant, language).findtext("question/questiontext/text"))


def drawn(slug):
    return sample_variant(bank_question(slug), 1)


def with_part(step, *replacements, marks=2):
    """The rod, with a first part that `step` answers."""
    addition = f"  extra: {json.dumps({'title': 'T', **step})}\nparts:\n  extra: {{marks: {marks}, ask: Q}}\n"
    return original_variant(rod("parts:\n", addition, *replacements))


def test_a_quantity_has_its_band_and_its_unit_beside_the_box():
    prose, [box] = cloze(original_variant(rod()))
    assert (box.weight, box.kind) == (10, "NUMERICAL")
    assert [box.accepts(typed) for typed in (126.04, 126.06, 128.59, 128.61)] == [False, True, True, False]
    assert r"\(\sigma =\)</span> □ MPa" in prose
    assert "127" not in prose


def test_three_figures_are_right_outside_a_narrow_band():
    _, [box] = cloze(original_variant(rod("marks: 10", "marks: 10\n    band: 0.1%")))
    assert [box.accepts(typed) for typed in (127.32, 127, 127.1)] == [True, True, False]


@pytest.mark.parametrize(
    ("step", "answer"),
    [
        ({"is": "1234 * d / d", "whole": "true"}, "1234:0"),
        ({"is": "-2e-7 * d / d"}, "-2e-07:2e-09"),
        ({"is": "3e20 * d / d"}, "3e+20:3e+18"),
    ],
)
def test_whole_tiny_and_huge_numbers(step, answer):
    assert cloze(with_part(step))[1][0].answers == [(100, answer)]


@pytest.mark.parametrize(("marks", "weights"), [("3", [3, 10]), ("2.5", [5, 20]), ("0.0000001", [1, 10000])])
def test_weights_are_whole_and_in_proportion(marks, weights):
    assert [box.weight for box in cloze(with_part({"is": "2 * d / d"}, marks=marks))[1]] == weights


def test_a_wrong_pick_forfeits_a_selection_and_none_right_is_refused():
    picks = {key: {"label": key, "when": when} for key, when in (("a", "always"), ("b", "never"), ("c", "d > 1 mm"))}
    assert cloze(with_part({"select": picks}))[1][0] == (2, "MULTIRESPONSE", [(100, "a"), (-100, "b"), (100, "c")])
    with pytest.raises(QuestionError, match="nothing applies"):
        cloze(with_part({"select": {"b": picks["b"], "c": picks["b"]}}))


def test_a_term_is_right_in_either_script_and_shown_in_the_readers_language():
    variant = with_part({"terms": [{"zh": "填角銲", "en": "fillet-weld", "also": ["角焊缝"]}]})
    box = cloze(variant)[1][0]
    assert all(map(box.accepts, ["填角銲", "填角焊", "角焊缝", "角銲縫", "Fillet weld"]))
    assert not box.accepts("對接銲")
    assert (box.right[0], cloze(variant, "zh-TW")[1][0].right[0]) == ("fillet-weld", "填角銲")


def test_plots_become_a_box_for_each_number_within_half_a_grid_step():
    variant = drawn("limit-stress-diagram")
    prose, subs = cloze(variant)
    at = list(variant.question.parts).index("corners")
    points = variant.answer_json("corners")["points"]
    wanted = [[value, band] for point in points for value, band in zip(point, (10, 5), strict=True)]
    assert [list(map(float, box.right[0].split(":"))) for box in subs[at : at + 6]] == wanted
    assert sum(box.weight for box in subs[at : at + 6]) / sum(box.weight for box in subs) == 9 / variant.question.marks
    assert "A: fully reversed limit" in prose
    variant = drawn("stepped-torsion")
    prose, subs = cloze(variant)
    assert [box.right for box in subs] == [[f"{x:g}:0.5"] for x in variant.answer_json("torque_diagram")["levels"]]
    assert prose.count("not answered or marked here") == 2


@pytest.mark.parametrize(
    ("step", "why"),
    [
        ({"rubric": [{"marks": 1, "text": "R"}]}, "needs a person"),
        ({"terms": [{"zh": "甲", "en": "one"}, {"zh": "乙", "en": "two"}]}, "any order"),
        (
            {
                "points": {
                    **{axis: {"tex": axis, "to": 4, "step": 1} for axis in "xy"},
                    "at": [{"label": "P", "x": n, "y": n} for n in (1, 2)],
                }
            },
            "share a label",
        ),
    ],
)
def test_a_part_that_boxes_cannot_mark_is_left_out_and_named(step, why):
    variant = with_part(step)
    [note] = not_carried(variant.question, "en")
    assert note.startswith("rod, part (1): left out")
    assert why in note
    assert [box.weight for box in cloze(variant)[1]] == [10]


def test_only_losses_are_noted_and_formulas_alone_give_no_question():
    assert not_carried(rod(), "en") == []
    assert "each level is typed" in not_carried(bank_question("stepped-torsion"), "en")[0]
    variant = drawn("cantilever-von-mises")
    assert variant_xml(variant, 1, "en") is None
    assert ["未匯出" in note for note in not_carried(variant.question, "zh-TW")] == [True, True]


def test_figures_are_files_of_the_field_that_shows_them():
    variant = drawn("two-load-shear-diagram")
    question, asked = exported(variant)[1], statement_of(variant, "en")
    figures = {
        "questiontext": [asked["figure_svg"], *(part["plot"]["svg"] for part in asked["parts"] if part["plot"])],
        "generalfeedback": [s["figure_svg"] for s in solution_of(variant, "en", False)["steps"] if s["figure_svg"]],
    }
    for tag, wanted in figures.items():
        files = {file.get("name"): b64decode(file.text).decode() for file in question.findall(f"{tag}/file")}
        shown = re.findall(r'src="@@PLUGINFILE@@/([^"]+)" alt="[^"]', question.findtext(f"{tag}/text"))
        assert [files[name] for name in shown] == wanted != []


def test_the_feedback_is_the_worked_solution():
    feedback = unescape(exported(original_variant(rod())).findtext("question/generalfeedback/text"))
    for piece in ("應力是力除以面積。", "1. 截面積", "frac{F}{A}", "127.32", "Accepted within ±1%"):
        assert piece in feedback


@pytest.mark.parametrize("slug", list(bank_files())[::4])
def test_bank_questions_keep_their_keys(slug):
    variant = drawn(slug)
    if variant_xml(variant, 1, "zh-TW") is None:
        assert len(not_carried(variant.question, "en")) == len(variant.question.parts)
        return
    subs = cloze(variant, "zh-TW")[1]
    for part in statement_of(variant, "zh-TW")["parts"]:
        key = variant.answer_json(part["name"])
        if part["kind"] == "quantity":
            assert list(map(float, subs.pop(0).right[0].split(":"))) == [key["value"], key["band"]]
        elif part["options"]:
            right = key.get("selection") or [key["choice"]]
            assert subs.pop(0).right == [each["label_html"] for each in part["options"] if each["key"] in right]
        elif part["term_count"] == 1:
            assert all(map(subs.pop(0).accepts, key["terms"][0]))
        elif part["plot"]:
            del subs[: len(part["plot"]["items"]) * (2 if part["kind"] == "points" else 1)]
    assert subs == []


HOSTILE = [
    "{1:NUMERICAL:=5}",
    "{:SA:=*} {#1}",
    r"$\frac{1:MC:=a~b}{2} \left\{ x \right\} \#$",
    "a} ~=b #c {",
    "=right",
    "%100%right",
    "ends with &",
    "ends with \\",
    "&#125; &amp;#126; it's",
    "]]></text><script>alert(1)</script>",
    "@@PLUGINFILE@@/x",
]


@pytest.mark.parametrize("text", HOSTILE)
def test_an_authors_text_stays_text(text):
    quoted = json.dumps(text)
    variant = with_part(
        {"title": text, "options": "o", "choice": "b", "shuffle": "true"},
        *("givens:", f"options: {{o: {{a: {quoted}, b: fine, c: {quoted}}}}}\ngivens:"),
        *("title: 拉桿", f"title: {quoted}"),
        *("ask: 應力。", f"ask: {quoted}"),
        *("unit: MPa", f"unit: MPa\n    tex: {quoted}"),
    )
    prose, [choice, quantity] = cloze(variant)
    parts = statement_of(variant, "en")["parts"]
    options = [(100 * (o["key"] == "b"), o["label_html"].replace("@", "&#64;")) for o in parts[0]["options"]]
    assert choice.answers == options
    assert (choice.kind, quantity.kind) == ("MULTICHOICE_VS", "NUMERICAL")
    assert unescape(parts[1]["ask_html"]) in prose
    for field in ("questiontext", "generalfeedback"):
        html = exported(variant).findtext(f"question/{field}/text")
        assert "<script" not in html
        assert "@@" not in html


@pytest.mark.parametrize("text", HOSTILE)
def test_a_term_is_matched_as_written(text):
    box, _ = cloze(with_part({"terms": [{"zh": text, "en": "plain"}]}))[1]
    assert box.accepts(text)
    assert not box.accepts("anything")


def test_characters_that_xml_forbids_are_replaced_in_text_and_figures():
    diagram = {"y": {"tex": "y", "to": 4, "step": 1}, "segments": [{"label": "A\x02", "is": 1}]}
    step = {"title": "a\x01\uffffb", "diagram": diagram}
    question = exported(with_part(step))[1]
    assert "a\ufffd\ufffdb" in question.findtext("generalfeedback/text")
    assert [fromstring(b64decode(file.text)).tag[-3:] for file in question.iter("file")] == ["svg", "svg"]


def test_a_title_names_one_category_and_fits():
    quiz = exported(original_variant(rod("title: 拉桿", f"title: /a/b <c {'長' * 300}")))
    top, ours, name = re.split("(?<!/)/(?!/)", quiz.findtext("question/category/text"))
    name = name.replace("//", "/").strip()
    assert (top, ours) == ("top", "Mechdrill")
    assert re.fullmatch(r"/a/b ＜c 長+ \(rod\)", name)
    assert quiz.findtext("question/name/text") == f"{name} 007"
    assert len(name) < 250
