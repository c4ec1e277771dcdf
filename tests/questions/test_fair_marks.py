"""Shortcuts, one slip charged once, part marks, errors of concept and the exam form."""

import pickle
from itertools import combinations

import pytest

from calc.library import all_formulas
from calc.neighbours import NEIGHBOURS
from grading.kinds.plotted import Plotted, PlottedKey
from grading.kinds.selection import Selection, SelectionKey
from questions.bank import bank_files, bank_question
from questions.checking.verification import check
from questions.display.statement import statement_of
from questions.format.source import Source
from questions.marking.marks import Policy, mark_parts, score
from questions.variants.sampling import sample_variant
from tests.support import ROD, causes_in, edited, format_2, mark_original, sound_variant

SHAFT = """
givens: {M: {unit: N*m, choose: [600]}, d: {unit: mm, role: diameter, choose: [45]}, Sy: {unit: MPa, choose: [300]}}
steps:
  sigma: {title: 應力, is: "stress.round_bending(M, d)", unit: MPa}
  N: {title: 安全係數, is: Sy / sigma}
parts:
  sigma: {marks: 4, ask: 應力, in_exam: false}
  N: {marks: 6, ask: "安全係數[[，用 $S_y/\\\\sigma$]]。"}
"""


def variant_of(slug, seed=0):
    return sample_variant(bank_question(slug), seed)


@pytest.mark.parametrize(
    ("text", "code"), [("67.07 MPa", "correct"), ("65.8 MPa", "shortcut"), ("66.2 MPa", "wrong_value")]
)
def test_a_shortcut_is_right_and_the_gap_beside_it_is_not(text, code):
    assert mark_parts(sound_variant(format_2(SHAFT)), {"sigma": text})["sigma"].message.code == code


def test_a_part_may_forbid_shortcuts():
    variant = sound_variant(format_2(edited(SHAFT, "ask: 應力,", "ask: 應力, shortcuts: false,")))
    assert mark_parts(variant, {"sigma": "65.8 MPa"})["sigma"].status == "incorrect"


def test_every_shortcut_in_the_bank_is_marked_right():
    tried = 0
    for variant in map(variant_of, bank_files()):
        question = variant.question
        for shortcut in question.shortcuts if not question.spec.symbols else ():
            values = type(question.graph)([shortcut.steps.get(n, s) for n, s in question.graph.steps.items()]).solve(
                variant.values
            )
            parts = {
                name: question.variables[name].unit
                for name in question.parts
                if question.kinds[name].name == "quantity"
            }
            answers = {name: f"{unit.from_si(values[name]):.4g} {unit}" for name, unit in parts.items()}
            marked = mark_parts(variant, answers)
            assert {marked[name].status for name in answers} <= {"correct"}, (question.slug, shortcut.names)
            tried += len(answers)
    assert tried > 200


def test_one_slip_is_charged_once():
    marked = mark_original("power-screw", T="19.16 N-m", P="602 W")
    assert [(each.status, each.share) for each in marked.values()] == [("incorrect", 0), ("follow_through", 0.8)]
    assert pickle.loads(pickle.dumps(marked)) == marked  # A quiz shelves its verdicts.
    assert "n_s" in marked["T"].diagnosis.message.zh and "starts" not in marked["T"].diagnosis.message.zh
    assert mark_original("power-screw", T="19.16 N-m", P="640 W")["P"].status == "incorrect"


def test_a_slip_without_a_name_is_charged_once_too():
    variant = variant_of("two-disc-critical-speed")
    answers = {name: f"{variant.answer_json(name)['value'] / 1.1737:.4g} mm" for name in ("y1", "y2")}
    assert [mark_parts(variant, answers)[name].status for name in answers] == ["incorrect", "follow_through"]


def test_five_of_six_faults_earn_part_marks_unless_the_policy_says_not():
    variant = variant_of("shaft-assembly-faults")
    part = next(name for name in variant.question.parts if variant.question.kinds[name].name == "selection")
    right = variant.answer_json(part)["selection"]
    answers = {part: ";".join(right[1:])}
    assert mark_parts(variant, answers)[part].share == pytest.approx(1 - 2 / len(right), abs=1e-6)
    assert score(variant, mark_parts(variant, answers, Policy(part_marks=False))) == 0


def test_guessing_a_selection_earns_next_to_nothing():
    key, options = SelectionKey("abc", 7), "abcdefg"
    guesses = [Selection(picks) for size in range(1, 8) for picks in combinations(options, size)]
    assert key.credit(Selection(tuple(options))) == key.credit(Selection(("a",))) == 0
    assert sum(map(key.credit, guesses)) / len(guesses) < 0.05


def test_a_diagram_earns_for_its_right_levels():
    key = PlottedKey([(1,), (2,), (3,), (4,), (5,)], (0.25,), in_any_order=False)
    assert [key.credit(Plotted(tuple((x,) for x in levels))) for levels in ([1, 2, 3, 4, 0], [1] * 5)] == [0.75, 0]


def test_a_fixed_selection_is_shown_in_another_order_each_time():
    shown = (statement_of(variant_of("raising-critical-speed", seed), "en")["parts"][0]["options"] for seed in range(6))
    assert len({tuple(option["key"] for option in options) for options in shown}) > 3


def test_verify_warns_of_a_key_that_leans():
    warnings = check(bank_question("fatigue-criteria-compared").source, seeds=1).warnings
    assert any("can be guessed" in each.text.en for each in warnings)


def test_every_neighbour_belongs_to_a_formula_and_differs_from_it():
    for name, neighbours in NEIGHBOURS.items():
        formula = all_formulas()[name]
        assert formula.written_out(formula.expression) not in [
            formula.written_out(each.expression) for each in neighbours
        ]


FATIGUE = """
givens:
  Sa: {unit: MPa, choose: [100]}
  Sm: {unit: MPa, choose: [150]}
  Kf: {choose: [1.37]}
  Se: {unit: MPa, choose: [230]}
  Sy: {unit: MPa, choose: [410]}
  Su: {unit: MPa, choose: [620]}
steps:
  a: {title: 振幅, is: Kf * Sa, unit: MPa}
  n: {title: 安全係數, is: "fatigue.goodman_factor(a, Sm, Se, Su)"}
parts: {n: {marks: 5, ask: 安全係數}}
"""


@pytest.mark.parametrize(
    ("value", "words"),
    [
        (1 / (137 / 230 + 150 / 410), ["Soderberg"]),
        (230 / 137, ["mean stress"]),
        (1 / (100 / 230 + 150 / 410), ["two slips", "factor Kf", "Soderberg"]),
    ],
)
def test_errors_of_concept_are_named(value, words):
    said = mark_parts(sound_variant(format_2(FATIGUE)), {"n": f"{value:.4g}"})["n"].diagnosis.message.en
    assert all(word in said for word in words), said


def test_the_exam_form_asks_less_for_the_same_marks():
    guided = sound_variant(format_2(SHAFT))
    [first, second], [only] = (statement_of(each, "zh-TW")["parts"] for each in (guided, guided.in_form(True)))
    assert (first["marks"], second["marks"], only["marks"]) == (4, 6, 10)
    assert "S_y" in second["ask_html"] and "[[" not in second["ask_html"]
    assert only["ask_html"] == "安全係數。"


def test_the_exam_form_must_keep_a_part_and_every_given():
    assert "at least one part" in causes_in(format_2(edited(SHAFT, "marks: 6,", "marks: 6, in_exam: false,")))[0]
    assert "in the exam form" in causes_in(edited(format_2(SHAFT), "{{Sy}}", "[[{{Sy}}]]"))[0]


def test_format_1_keeps_its_double_brackets():
    assert "[[1]]" in check(Source("rod.yaml", edited(ROD, "的圓桿", "的圓桿[[1]]")), 0).question.spec.statement.zh
