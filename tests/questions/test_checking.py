"""What `verify` tells an author, and the short forms."""

import ast
import re

import pytest

from questions.bank import bank_question
from questions.checking.verification import check
from questions.format.faults import QuestionError
from questions.format.source import Source
from questions.marking.marks import mark_parts
from tests.support import ROD, ROOT, causes_in, edited, format_2, sound_variant

CHOICE = "format: 2\nslug: unit\ntopic: stress\nquestion: 何者是應力的單位？\nchoices: [N/m, GPa, psi]\nanswer: B\n"
NUMBER = "format: 2\nslug: torque\ntopic: stress\nquestion: 扭矩是多少？\nanswer: 75 N·m\n"
CHINESE = re.compile("[一-鿿]")


def test_all_that_is_wrong_is_said_at_once_and_without_echoes():
    text = edited(
        ROD,
        *("title: 拉桿\n", "", "minutes: 5", "minutes: soon", "    ask: 應力。\n", "", "unit: mm^2", "unit: mm2"),
        *("{{F=}}", "$x", "idea: 應力是力除以面積。", "idea: '{{G}}'", "400 MPa", "400"),
    )
    causes = causes_in(text)
    places = ["title", "minutes", "idea", "require.0", "statement", "steps.A", "parts.sigma.ask"]
    assert [cause.partition(":")[0] for cause in causes] == places
    assert "did you mean mm^2?" in causes[5]
    assert all(map(CHINESE.search, causes_in(text, "zh-TW")))


def test_every_fault_that_an_author_can_meet_has_both_languages():
    for path in [*(ROOT / "calc").rglob("*.py"), *(ROOT / "questions").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if getattr(getattr(node, "func", None), "id", "") in ("CalcError", "Undefined"):
                assert not isinstance(node.args[0], ast.Constant | ast.JoinedStr), f"{path}:{node.lineno}"


@pytest.mark.parametrize(
    ("old", "new", "line", "name"),
    [
        ("    title: 截面積", "\ttitle: 截面積", 16, "a tab"),
        ("  F: {", "\u00a0\u00a0F: {", 9, "a no-break space"),
        ("unit: MPa", "unit:\u00a0MPa", 22, "a no-break space"),
        ("is: F / A", "is: F\u00a0/ A", 21, "a no-break space"),
        ("unit: MPa", "unit: MPa\u00a0", 19, "a no-break space"),
        ("    is: F / A", "\u3000\u3000is: F / A", 21, "a full-width space"),
        ("title: 拉桿", "title：拉桿", 4, "a full-width colon"),
        ("{unit: kN, from", "{unit：kN, from", 9, "a full-width colon"),
        ("{unit: kN, from", "{unit: kN，from", 9, "a full-width comma"),
        ("is: F / A", "is: F / （A）", 21, "a full-width bracket"),
    ],
)
def test_a_look_alike_character_is_named(old, new, line, name):
    try:
        fault = check(Source("rod.yaml", edited(ROD, old, new)), 1).faults[0]
    except QuestionError as error:
        fault = error.faults[0]
    assert (fault.line, name in fault.cause) == (line, True)


def test_such_characters_are_free_in_text():
    assert causes_in(edited(ROD, "idea: 應力是力除以面積。", "idea: |\n  A：甲\u00a0乙，b：丙")) == []


@pytest.mark.parametrize(("unit", "force"), [("lb", "lbf"), ("kg", "kgf")])
def test_a_mass_where_a_force_is_needed_suggests_the_force(unit, force):
    assert causes_in(edited(ROD, "unit: kN", f"unit: {unit}"))[0].endswith(f"for a force write {force}")


@pytest.mark.parametrize(
    ("known", "agrees"),
    [("127.32", True), ("127", True), ("130", True), ("0.13e3", True), ("120", False), ("127.5", False)],
)
def test_an_original_answer_is_checked_to_the_figures_given(known, agrees):
    assert (causes_in(edited(ROD, "127.32", known)) == []) == agrees


@pytest.mark.parametrize(("known", "agrees"), [("0.096", True), ("0.0962", True), ("0.097", False), ("0.0960", False)])
def test_leading_zeros_are_no_figures(known, agrees):
    assert (causes_in(edited(NUMBER, "75 N·m", f"sqrt(3) / 18\noriginal: {known}")) == []) == agrees


def test_an_option_or_case_that_is_never_drawn_is_a_warning():
    report = check(bank_question("weld-group-bending").source, seeds=1)
    assert report.faults == []
    assert [fault.cause.partition(":")[0] for fault in report.warnings] == [
        "givens.pattern",
        "steps.Lw.cases.0",
        "steps.Iu.cases.0",
    ]
    assert "'sides' is never drawn" in report.warnings[0].cause
    assert check(bank_question("stepped-shaft").source, seeds=1).warnings == []


def test_a_markdown_image_is_a_fault_that_names_the_cure():
    assert "figure: {picture" in causes_in(edited(ROD, "{{F=}}", "{{F=}} ![圖](rod.png)"))[0]


@pytest.mark.parametrize(
    ("text", "right", "wrong"),
    [
        (CHOICE, "b", "a"),
        (edited(CHOICE, "answer: B", "answer: GPa"), "b", "c"),
        (edited(CHOICE, "answer: B", "answer: [B, psi]"), "b; c", "b"),
        (NUMBER, "0.075 kN·m", "76 N·m"),
        (edited(NUMBER, "75 N·m", "-1.5\nunit: kJ/(kg*K)"), "-1500 J/kg·K", "1.5 kJ/kg·K"),
        (edited(NUMBER, "75 N·m", "-5 °C\ntemperature: absolute"), "268.15 K", "-5 K"),
        (edited(NUMBER, "75 N·m", "85%"), "0.85", "0.8"),
        (edited(NUMBER, "75 N·m", "2 * pi"), "6.28", "3.14"),
        (edited(NUMBER, "75 N·m", "3 m * 5 kN\nunit: kN*m"), "15 kN·m", "15 N·m"),
    ],
)
def test_a_short_form_is_a_whole_question(text, right, wrong):
    variant = sound_variant(text)
    assert len(text.splitlines()) < 10
    assert [mark_parts(variant, {"answer": each})["answer"].status for each in (right, wrong)] == [
        "correct",
        "incorrect",
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (edited(CHOICE, "answer: B", "answer: E"), "answer: the answer must name exactly one choice"),
        (edited(CHOICE, "[N/m, GPa, psi]", "[B, A]"), "answer: the answer must name exactly one choice"),
        (edited(CHOICE, "answer: B\n", ""), "answer: this field is required"),
        (edited(NUMBER, "75 N·m", "2 * F"), "answer: unknown name 'F'"),
        (edited(NUMBER, "75 N·m", "30 °C"), "answer: say whether"),
        (edited(NUMBER, "75 N·m", "75 N·m\nunit: MPa"), "answer: dimensions disagree"),
        (NUMBER + "marks: many\n", "marks: write a decimal"),
    ],
)
def test_a_short_forms_fault_is_told_in_its_own_words(text, cause):
    assert causes_in(text)[0].startswith(cause)


@pytest.mark.parametrize("page", ["question-format.md", "zh-TW/question-format.md"])
def test_the_whole_questions_in_the_guide_are_sound(page):
    examples = re.findall(r"```yaml\n(format.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)
    assert [causes_in(example) for example in examples] == [[], [], []]


SHORT = "format: 2\nslug: made\ntopic: stress\n"
HOT = "givens: {T1: {unit: degC, temperature: absolute, choose: [27]}}\nquestion: 溫度 {{T1}}\n"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (HOT + "answer: (T1 + 273 K) / (300 K)", "do not add or take away 273"),
        (HOT + "answer: (T1 + 273.15) / (300 K)", "do not add or take away 273"),
        ("question: 力\nanswer: 40 N * sin(30)\nunit: N", "the angle 30 in sin has no unit"),
        ("givens: {b: {choose: [30]}}\nquestion: 角 {{b}}\nanswer: cos(b)", "the angle b in cos has no unit"),
        ("question: 力\nanswer: 40 N * sin(30°)\nunit: N", "write deg"),
        ("question: 力\nchoices: [1,000 N, 2,000 N]\nanswer: B", "the comma cuts 1,000"),
        ("question: Find bar #2\nanswer: 3 N", "counts as a comment"),
        ("givens: {m: {unit: kg, choose: [2]}}\nquestion: 力 {{m}}\nanswer: m * gn\nunit: N", "as in 1 gn"),
    ],
)
def test_a_slip_of_the_author_that_would_give_a_wrong_key_is_a_fault(body, cause):
    assert any(cause in each for each in causes_in(f"{SHORT}{body}\n"))


def test_a_dummy_load_may_not_stay_in_an_answer():
    body = """
    symbols: {P: {unit: N}, Q: {unit: N}, k: {unit: N/m}}
    steps:
      U: {title: U, is: (P + Q)^2 / (2 * k), unit: J}
      a: {title: a, is: "derivative(U, Q, 0 N)", unit: m}
      b: {title: b, is: "derivative(U, P)", unit: m}
    parts: {a: {marks: 1, ask: a}, b: {marks: 1, ask: b}}
    """
    assert [cause[:48] for cause in causes_in(format_2(body))] == ["steps.b: the answer still holds the dummy load Q"]


def test_coupled_equations_with_two_solutions_take_the_one_between():
    body = """
    givens: {p: {unit: m^2/s^2, choose: [30]}}
    steps:
      both:
        title: 流速
        equations: [V2 = 4 * V1, p = (V2^2 - V1^2) / 2]
        unknowns: {V1: {unit: m/s, between: [0, 100]}, V2: m/s}
    parts: {V2: {marks: 1, ask: 流速}}
    """
    assert sound_variant(format_2(body)).values["V2"] == pytest.approx(8)
