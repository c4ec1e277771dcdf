import math

import pytest

from questions.bank import bank_question
from questions.display.solution import solution_of
from questions.format.faults import QuestionError
from questions.marking.marks import Policy, mark_parts, score
from questions.variants.sampling import original_variant, sample_variant
from tests.support import mark_original, rod


def statuses(marked):
    return {name: part.status for name, part in marked.items() if part.status != "blank"}


def status_in(question, text, part="sigma"):
    return mark_parts(original_variant(question), {part: text})[part].status


def test_an_early_error_loses_only_its_own_marks():
    marked = mark_original("helical-reducer", n2="1569.2 rpm", T2="59.6 N-m", n3="720.98 rpm", T3="127.2 N-m")
    assert statuses(marked) == {
        "n2": "incorrect",
        "T2": "follow_through",
        "n3": "follow_through",
        "T3": "follow_through",
    }
    assert score(original_variant(bank_question("helical-reducer")), marked) == pytest.approx(0.8 * 11 / 25)


def test_a_right_answer_after_a_wrong_one_is_still_right():
    marked = mark_original("helical-reducer", n2="1569.2 rpm", T2="197 N-m", n3="721 rpm", T3="127.2 N-m")
    assert statuses(marked) == {
        "n2": "incorrect",
        "T2": "correct",
        "n3": "follow_through",
        "T3": "follow_through",
    }


@pytest.mark.parametrize(
    ("n2", "n3"),
    [("0 rpm", "0 rpm"), ("1569.2 N", "720.98 rpm"), ("1569.2", "720.98 rpm"), ("", "720.98 rpm")],
)
def test_nothing_follows_from_a_degenerate_unreadable_or_missing_answer(n2, n3):
    assert mark_original("helical-reducer", n2=n2, n3=n3)["n3"].status == "incorrect"


def test_a_formula_follows_through_only_from_one_of_the_right_dimension():
    wrong = "2*sqrt(12*F^2*L^2+3*T^2)/(pi*R^3)"
    assert mark_original("cantilever-von-mises", sigma_vm=wrong, n=f"S/({wrong})")["n"].status == "follow_through"
    assert mark_original("cantilever-von-mises", sigma_vm="F", n="S/F")["n"].status == "incorrect"


def test_a_choice_follows_through():
    marked = mark_original("helical-reducer", hand_b="左旋", hand_c="left", hand_d="left")
    assert statuses(marked) == {"hand_b": "incorrect", "hand_c": "follow_through", "hand_d": "correct"}


def test_a_quiz_sets_the_shares():
    variant = original_variant(bank_question("power-screw"))
    marked = mark_parts(variant, {"T": "24.4", "P": "383 W"}, Policy(missing_unit_deduction=0.25))
    assert (marked["T"].share, marked["P"].share) == (0.75, 1)
    assert mark_parts(variant, {"T": "30 N-m", "P": "471.2 W"}, Policy(follow_through_share=0.5))["P"].share == 0.5


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("2.546F(D-d)/d^3+1.273F/d^2", "correct"),
        ("2.55F(D-0.5d)/d^3", "correct"),
        ("2.52F(D-d)/d^3+1.273F/d^2", "incorrect"),
        ("(1001/1000)*4F(2D-d)/(πd³)", "incorrect"),
    ],
)
def test_only_a_decimal_coefficient_may_be_half_a_percent_off(text, status):
    assert mark_original("spring-shear", tau=text)["tau"].status == status


def test_symbols_tied_by_a_relation_are_interchangeable():
    question = rod(
        "statement:", "symbols:\n  a: {unit: mm}\n  b: {unit: mm}\n  L: {unit: mm, is: a + b}\nstatement:",
        "parts:", "  x: {title: 位置, is: a * b / L, unit: mm}\nparts:\n  x: {marks: 1, ask: 位置。}",
    )  # fmt: skip
    assert [status_in(question, text, "x") for text in ("ab/(a+b)", "a(L-a)/L", "ab/(L-a)")] == [
        "correct",
        "correct",
        "incorrect",
    ]


def test_the_band_is_one_percent_unless_rounding_needs_more():
    assert [status_in(rod(), text) for text in ("128.59 MPa", "128.61 MPa")] == ["correct", "incorrect"]
    # A is 78.54, written 78.5: the difference from 77 is then 2.6 % short.
    sensitive = original_variant(rod("is: F / A", "is: F / (A - 77 mm^2)"))
    assert mark_parts(sensitive, {"sigma": f"{10000 / 1.5:.3g} MPa"})["sigma"].status == "correct"
    assert "widened" in solution_of(sensitive, "en", True)["answers"][0]["band"]


def test_a_variant_that_needs_over_five_percent_is_redrawn():
    question = rod("is: F / A", "is: F / (A - 78.3 mm^2)", "400 MPa", "400 GPa")
    assert {sample_variant(question, seed).givens["d"] for seed in range(40)} == {12, 16, 20}


def test_a_variant_where_a_listed_mistake_passes_is_redrawn():
    question = rod("    ask:", "    mistakes: [{step: A, is: pi * d * 12 mm / 4, say: 錯}]\n    ask:")
    assert {sample_variant(question, seed).givens["d"] for seed in range(40)} == {10, 16, 20}


def test_an_authors_band_never_rejects_three_figures():
    narrow = rod("marks: 10", "marks: 10\n    band: 0.05%")
    assert [status_in(narrow, t) for t in ("127 MPa", "18.5 ksi", "127.1 MPa")] == [
        "correct",
        "correct",
        "incorrect",
    ]


def test_a_whole_part_is_exact():
    question = rod(
        "parts:", "  z: {title: 齒數, is: ceil(F / 41 N), whole: true}\nparts:\n  z: {marks: 1, ask: 齒數。}"
    )
    assert [status_in(question, text, "z") for text in ("244", "245", "243.9")] == [
        "correct",
        "incorrect",
        "incorrect",
    ]


def test_a_reference_of_zero_needs_an_absolute_band():
    with pytest.raises(QuestionError, match="absolute band"):
        sample_variant(rod("is: F / A", "is: 0 * F / A"), 0)
    banded = rod("is: F / A", "is: 0 * F / A", "marks: 10", "marks: 10\n    band: 0.5 MPa")
    assert [status_in(banded, text) for text in ("500 kPa", "0.6 MPa")] == ["correct", "incorrect"]


@pytest.mark.parametrize(
    ("slug", "part", "text", "code"),
    [
        ("helical-reducer", "T2", f"{9800 / 474.42:.4g} N-m", "speed_conversion"),
        ("helical-reducer", "n2", f"{1200 * 43 / 17:.4g} rpm", "inverted_ratio"),
        ("helical-reducer", "n3", "474.4 rpm", "intermediate"),
        ("helical-reducer", "n2", f"{1200 * 17 / 37:.4g} rpm", "wrong_given"),
        ("helical-reducer", "T2", "201.3 N-m", "missing_factor"),
        ("helical-reducer", "beta_cd", "0.121°", "angle_mode"),
        (
            "helical-reducer",
            "beta_cd",
            f"{math.degrees(math.asin(math.sin(11) * 68 / 107.5)):.4g}°",
            "angle_mode",
        ),
        ("power-screw", "T", "24363 N-m", "unit_scale"),
        ("power-screw", "T", "24 N-m", "rounding"),
        ("power-screw", "P", "160 W", "authored"),
        ("stepped-shaft", "sigma_max", "323.4 MPa", "radius_diameter"),
        ("static-failure", "sigma_3", "85.6 MPa", "sign"),
        ("static-failure", "sigma_1", "10140 MPa", "missing_root"),
        ("cantilever-von-mises", "sigma_vm", "2/(pi*R^3)*(16*F^2*L^2+3*T^2)", "missing_root"),
        ("cantilever-von-mises", "sigma_vm", "(8FL/(πR³))^2+3(2T/(πR³))^2", "missing_root"),
        ("cantilever-von-mises", "sigma_vm", "7sqrt(16F^2L^2+3T^2)/(πR^3)", "missing_factor"),
        ("cantilever-von-mises", "sigma_vm", "FL+T", "dimension"),
        ("spring-shear", "tau", "8FD/(πd³)+4F/(πd²)", "authored"),
    ],
)
def test_a_slip_is_named(slug, part, text, code):
    marked = mark_original(slug, **{part: text})[part]
    assert (marked.status, marked.diagnosis and marked.diagnosis.code) == ("incorrect", code)


def test_a_wrong_logarithm_is_named():
    variant = original_variant(rod("is: F / A", "is: F / A * log10(F / 1 N)"))
    assert mark_parts(variant, {"sigma": "1173 MPa"})["sigma"].diagnosis.code == "log_base"


def test_a_diagnosis_names_the_step_in_the_students_language():
    message = mark_original("helical-reducer", n2="474.4 rpm", T2="20.66 N-m")["T2"].diagnosis.message
    assert message.zh.startswith("步驟 2：似乎把 rpm 直接當成 rad/s")
    assert message.en.startswith("Step 2: it looks as if you took rpm for rad/s")


def test_a_slip_is_found_on_top_of_an_earlier_error():
    assert mark_original("helical-reducer", n2="1569.2 rpm", T2="6.245 N-m")["T2"].diagnosis.code == "speed_conversion"


def test_an_arbitrary_number_gets_no_diagnosis():
    assert mark_original("power-screw", T="31.77 N-m")["T"].diagnosis is None


def test_the_band_covers_a_ratio_rounded_inside_a_step():
    steep = original_variant(rod("is: F / A", "is: 1 MPa * (F / (9.06 kN))^8"))
    assert mark_parts(steep, {"sigma": f"{1.10**8:.3g} MPa"})["sigma"].status == "correct"


def test_twists_follow_from_a_wrongly_drawn_diagram():
    marked = mark_original("stepped-torsion", torque_diagram="-2; -1; 1", phi_D="-2TL/(G J1)")
    assert statuses(marked) == {"torque_diagram": "incorrect", "phi_D": "follow_through"}


def test_a_count_may_carry_its_word_and_rough_working_passes():
    assert statuses(mark_original("reverted-train", N3="96 齒", N4="30T")) == {"N3": "correct", "N4": "correct"}
    assert mark_original("shaft-fatigue-life", N="6.71萬次")["N"].status == "correct"


def test_a_second_explanation_that_only_repeats_the_first_is_left_out():
    variants = [sample_variant(bank_question("stepped-shaft"), seed) for seed in range(6)]
    part = next(iter(variants[0].question.parts))
    for variant in variants:
        marked = mark_parts(variant, {part: f"{8 * variant.answer_json(part)['value']:.4g} MPa"})[part]
        assert marked.diagnosis.message.en.count("halved") == 1
