"""Steps that state equations, integrals, derivatives and roots."""

import math

import pytest

from questions.bank import bank_question
from questions.compiling import steps
from questions.compiling.question import Question
from questions.display.hints import hint, hint_levels
from questions.display.solution import solution_of
from questions.display.statement import statement_of
from questions.format.source import Source
from questions.marking.marks import mark_parts
from questions.variants.sampling import sample_variant
from tests.support import causes_in, edited, format_2, sound_variant

LEVER = format_2("""
    givens: {P: {unit: kN, choose: [12]}, a: {unit: m, choose: [1.5]}, L: {unit: m, choose: [5]}}
    steps:
      reactions:
        title: 反力
        equations:
          - ΣF_y: R_A + R_B - P = 0
          - ΣM_A: R_B * L - P * a = 0
        unknowns: {R_A: kN, R_B: kN}
    parts:
      R_A: {marks: 5, ask: 左, positive: up}
      R_B: {marks: 5, ask: 右, in_exam: false}
""")
RODS = format_2("""
    givens: {P: {unit: kN, choose: [90]}, k1: {unit: kN/mm, choose: [20]}, k2: {unit: kN/mm, choose: [70]}}
    steps:
      forces:
        title: 力
        equations: [F1 + F2 = P, F1 / k1 = F2 / k2]
        unknowns: {F1: kN, F2: kN}
    parts: {F1: {marks: 5, ask: 甲}, F2: {marks: 5, ask: 乙}}
""")


def one_step(givens, step, before=""):
    return format_2(
        f"givens: {{{givens}}}\nsteps:\n{before}  y: {{title: 步, {step}}}\nparts: {{y: {{marks: 5, ask: 求}}}}\n"
    )


def value(variant, part="y"):
    return variant.answer_json(part)["value"]


def test_unknowns_are_solved_one_at_a_time_and_shown_with_their_equations():
    variant = sound_variant(LEVER)
    assert (value(variant, "R_A"), value(variant, "R_B")) == pytest.approx((8.4, 3.6))
    first, second = solution_of(variant, "zh-TW", False)["steps"]
    assert [each["latex"] for each in first["stated"]] == [r"R_{B}\,L - P\,a = 0"]
    assert r"\Sigma M_{A} = 0" in first["stated"][0]["label_html"]
    assert first["equation_latex"][1] == r"\dfrac{P\,a}{L}"
    assert second["equation_latex"][1] == "P - R_{B}"


def test_a_part_states_its_sense_and_whether_an_exam_asks_it():
    first, second = statement_of(sound_variant(LEVER), "zh-TW")["parts"]
    assert (first["ask_html"], first["positive"], first["in_exam"]) == ("左（向上為正）", "up", True)
    assert (second["ask_html"], second["positive"], second["in_exam"]) == ("右", None, False)


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        (LEVER, {"R_B": "4.8 kN", "R_A": "7.2 kN"}),
        (RODS, {"F1": "30 kN", "F2": "60 kN"}),
        (RODS, {"F1": "30 kN", "F2": "105 kN"}),
    ],
)
def test_a_wrong_unknown_follows_through_by_any_of_the_equations(text, answers):
    marked = mark_parts(sound_variant(text), answers)
    assert [marked[name].status for name in answers] == ["incorrect", "follow_through"]


def test_a_slip_in_setting_up_coupled_equations_is_named():
    # F1 - F2 = P, solved with the other equation, gives -36 kN.
    assert mark_parts(sound_variant(RODS), {"F1": "-36 kN"})["F1"].diagnosis.code == "sign"


def test_a_slip_inside_an_integral_is_named():
    variant = sample_variant(bank_question("propped-cantilever-energy"), 0)
    without_the_force = 3 * variant.givens["w"] * variant.givens["L"] / 8
    assert mark_parts(variant, {"R_B": f"{without_the_force:.4g} kN"})["R_B"].diagnosis.code == "missing_term"


def test_a_root_has_a_band_follow_through_and_diagnosis():
    variant = sample_variant(bank_question("pump-between-reservoirs"), 0)
    roughness, reynolds = variant.givens["epsilon"] / variant.givens["D"], variant.values["Re"]

    def colebrook(reynolds, log=math.log10):
        f = 0.02
        for _ in range(50):
            f = (2 * log(roughness / 3.7 + 2.51 / (reynolds * math.sqrt(f)))) ** -2
        return f

    assert value(variant, "f") == pytest.approx(colebrook(reynolds), rel=1e-9)
    assert variant.answer_json("f")["band"] == pytest.approx(0.01 * colebrook(reynolds))
    marked = mark_parts(variant, {"Re": f"{reynolds / 10:.4g}", "f": f"{colebrook(reynolds / 10):.4g}"})
    assert marked["f"].status == "follow_through"
    assert mark_parts(variant, {"f": f"{colebrook(reynolds, math.log):.4g}"})["f"].diagnosis.code == "log_base"


@pytest.mark.parametrize("slug", ["pump-between-reservoirs", "warren-truss-section", "steam-turbine-tables"])
def test_no_hint_shows_a_value_that_is_still_to_find(slug):
    variant = sample_variant(bank_question(slug), 0)
    steps = solution_of(variant, "en", False)["steps"]
    hints = "".join(
        hint(variant, step["name"], level, (), "en")["latex"] or ""
        for step in steps
        for level in hint_levels(variant, step["name"])
    )
    assert not [step["name"] for step in steps if step["is_part"] and step["result_latex"] in hints]


LOAD = "P: {unit: kN, choose: [2]}, L: {unit: m, choose: [3]}, EI: {unit: kN*m^2, choose: [900]}"
ENERGY = "  U: {title: 能, unit: J, is: 'integral((P * x)^2 / (2 * EI), x, 0, L)'}\n"
GAS = "p: {unit: kPa, choose: [100]}, V1: {unit: L, choose: [2]}, V2: {unit: L, choose: [6]}, n: {choose: [1.3]}"


@pytest.mark.parametrize(
    ("givens", "step", "before", "expected"),
    [
        (LOAD, "unit: mm, is: 'derivative(U, P)'", ENERGY, 20),
        (LOAD, "unit: rad, is: 'derivative(integral((P * x + M0)^2 / (2 * EI), x, 0, L), M0, 0 N*m)'", "", 0.01),
        (GAS, "unit: J, is: 'integral(p * V1 / V, V, V1, V2)'", "", 200 * math.log(3)),
        (GAS, "unit: J, is: 'integral(p * (V1 / V)^n, V, V1, V2)'", "", 200 * (1 - 3**-0.3) / 0.3),
        ("a: {choose: [1]}", "is: 'integral(exp(-x^2), x, 0, a)'", "", math.sqrt(math.pi) / 2 * math.erf(1)),
        ("a: {choose: [-3]}", "is: 'derivative(sqrt(x^2 + 16), x, a)'", "", -0.6),
        ("a: {choose: [6]}", "equations: [y^2 + y = a], between: [-9, 0]", "", -3),
        ("a: {choose: [6]}", "equations: [exp(y) = a]", "", math.log(6)),
        ("r: {choose: [0.5]}", "unit: deg, equations: [sin(y) = r], between: [90, 180]", "", 150),
    ],
)
def test_calculus_and_roots_give_the_textbook_value(givens, step, before, expected):
    assert value(sound_variant(one_step(givens, step, before))) == pytest.approx(expected, rel=1e-8)


def test_equations_and_integrals_work_in_symbols():
    variant = sound_variant(
        format_2("""
        symbols: {w: {unit: N/m}, L: {unit: m}}
        steps:
          R: {title: 反力, unit: N, equations: ['integral((R * x - w * x^2 / 2) * x, x, 0, L) = 0']}
        parts: {R: {marks: 5, ask: 反力}}
    """)
    )
    assert [mark_parts(variant, {"R": text})["R"].status for text in ("3wL/8", "wL/2")] == ["correct", "incorrect"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (edited(LEVER, "P * a = 0", "P = 0"), "dimensions disagree"),
        (edited(LEVER, "R_B * L - P * a = 0", "2 * R_A + 2 * R_B = 2 * P"), "independent"),
        (edited(LEVER, "R_B * L - P * a = 0", "R_B * L"), "one equals sign"),
        (edited(LEVER, "R_B: kN}", "R_B: kN, H: kN}"), "2 equations for 3 unknowns"),
        (edited(LEVER, "format: 2", "format: 1"), "needs format: 2"),
        (one_step("a: {choose: [6]}", "equations: [y^2 + y = a]"), "several solutions"),
        (one_step("a: {choose: [6]}", "equations: [y^2 + y = a], between: [3, 9]"), "does not change sign"),
        (one_step("a: {choose: [0.1]}", "equations: [sin(y) = a], between: [0, 8]"), "several roots"),
        (one_step("a: {choose: [2]}", "equations: [y^99 = a]"), "too high a power"),
        (one_step("a: {choose: [-1]}", "is: 'integral(1 / x^2, x, a, 2)'"), "numerical check disagrees"),
        (one_step(LOAD, "unit: J, is: 'integral(P * x, x, 0, L)'"), "dimensions disagree"),
        (one_step("w: {unit: rad/s, choose: [9]}", "unit: Hz, is: w / (2 * pi)"), "convert by themselves"),
    ],
    ids=lambda each: each if len(each) < 40 else "",
)
def test_what_cannot_be_solved_soundly_is_a_fault(text, cause):
    assert cause in causes_in(text)[0]


def test_solving_is_bounded_in_time_but_a_stored_version_always_opens(monkeypatch):
    monkeypatch.setattr(steps, "SOLVING_SECONDS", 0)
    assert "takes too long" in causes_in(RODS)[0]
    assert list(Question(Source("stored", RODS), is_stored=True).parts) == ["F1", "F2"]
