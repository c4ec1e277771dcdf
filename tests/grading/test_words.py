"""The words around a value never change whether it is right."""

import random

import pytest

from calc.units import parse_unit
from grading import grade
from grading.kinds.quantity import QuantityKey, QuantityReader
from grading.kinds.terms import TermsKey, TermsReader
from grading.reading.senses import Convention
from grading.verdict import judge

DECORATIONS = [
    "{}", "x ≥ {}", "x ≤ {}", "至少 {}", "{} 以上", "最小為 {}", "取 {}", "{}（安全）",
    "{}，不安全", "**{}**", "x = **{}**",
    "{} (safe)", "{} ✓", "{} OK", "{}（發生在 x = 110 mm 處）", "{} ↑", "{} CW", "{}（逆時針）",
    "{} 向下", "答：{}（向右）。",
    "x = {} > 1，安全", "約 {}（由式三）", "{}（向上）（安全）",
]  # fmt: skip
UNITS = ["MPa", "kN", "mm", "N·m", "rpm", "kW", "", "°", "mm^4", "kgf/cm^2", "°C"]


def status(reference, answer):
    return grade({"kind": "quantity", "reference": reference, "answer": answer})["status"]


@pytest.mark.parametrize("decoration", DECORATIONS)
def test_no_decoration_turns_a_right_value_wrong_or_a_wrong_one_right(decoration):
    chance = random.Random(decoration)
    for unit in UNITS:
        value = float(f"{chance.choice((1, -1)) * 10 ** chance.uniform(-2, 4):.4g}")
        reference = f"{value} {unit}"
        assert status(reference, decoration.format(f"{value} {unit}".strip())) == "correct", reference
        for factor in (-1, 2, 0.5, 1.03, 10, 0.001):
            assert status(reference, decoration.format(f"{value * factor:.4g} {unit}".strip())) != "correct", reference


@pytest.mark.parametrize("word", ["(C)", "C", "(壓)", "壓應力", "，受壓", "(compressive)", "縮短"])
@pytest.mark.parametrize(
    ("sign", "key", "is_right"), [("", -1, True), ("-", -1, True), ("", 1, False), ("-", 1, False)]
)
def test_a_word_for_compression_is_a_minus_sign(word, sign, key, is_right):
    assert (status(f"{key * 25} MPa", f"{sign}25 MPa {word}") == "correct") == is_right


def in_a_part(text, key, sense=None, takes_chosen=False, **convention):
    unit = parse_unit("kN")
    reader = QuantityReader(
        unit, convention=Convention(is_magnitude=bool(sense), **convention), takes_chosen=takes_chosen
    )
    verdict = judge(text, reader, QuantityKey(key * 1000, unit, 10, sense=sense))
    return verdict.status.value, verdict.message.code


@pytest.mark.parametrize(
    ("text", "key", "part", "expected"),
    [
        ("5 kN ↓", -5, {"positive": "up"}, ("correct", "correct")),
        ("-5 kN 向下", -5, {"positive": "up"}, ("correct", "correct")),
        ("5 kN ↓", 5, {"positive": "up"}, ("incorrect", "wrong_value")),
        ("-5 kN ↑", -5, {"positive": "up"}, ("invalid", "sign_against_word")),
        ("5 kN 反向", -5, {"positive": "same"}, ("correct", "correct")),
        ("5 kN (C)", 5, {"positive": "compression"}, ("correct", "correct")),
        ("5 kN →", 5, {"positive": "up"}, ("correct", "sense_unmarked")),
        ("5 kN (壓)", 5, {"sense": "compression"}, ("correct", "correct")),
        ("-5 kN (壓)", 5, {"sense": "compression"}, ("correct", "correct")),
        ("-5 kN", 5, {"sense": "compression"}, ("correct", "correct")),
        ("-5 kN", 5, {"sense": "tension"}, ("incorrect", "wrong_value")),
        ("5 kN (拉)", 5, {"sense": "compression"}, ("incorrect", "wrong_sense")),
        ("5 kN CW", 5, {"sense": "compression"}, ("correct", "sense_unmarked")),
        ("5 kN (壓)", 5, {}, ("correct", "sense_unmarked")),
        ("5 kN (壓)", -5, {}, ("correct", "correct")),
        ("5 kN (拉)(壓)", 5, {}, ("invalid", "hedged")),
        ("4.4 kN，取 5 kN", 5, {"takes_chosen": True}, ("correct", "correct")),
        ("4.4 kN，取 5 kN", 4.4, {"takes_chosen": True}, ("incorrect", "wrong_value")),
        ("4.4 kN，取 5 kN", 5, {}, ("incorrect", "wrong_value")),
        ("F1 = 4.4 kN → F2 = 5 kN", 5, {}, ("correct", "correct")),
    ],
)
def test_the_part_decides_what_a_word_means(text, key, part, expected):
    assert in_a_part(text, key, **part) == expected


@pytest.mark.parametrize(
    ("reference", "answer"),
    [
        ("45 MPa", "45 MPa (不是)"),
        ("45 MPa", "45 MPa (負值)"),
        ("45 MPa", "45 MPa (非壓)"),
        ("45 MPa", "45 MPa (可能)"),
        ("45 MPa", "至少 45 MPa 以下"),
        ("450 MPa", "30 MPa 15"),
        ("14.4", "4 (3.6)"),
        ("410 N*m", "410 MN"),
        ("3", "3 (千)"),
        ("3", "不會是 3"),
        ("3", "根號 3"),
        ("3", "負的 3"),
    ],
)
def test_words_that_change_a_value_are_no_remark(reference, answer):
    assert status(reference, answer) != "correct"


@pytest.mark.parametrize(
    ("reference", "answer", "expected"),
    [
        ("pi*d^2/4", "π/4 d²", "correct"),
        ("pi*d^2/4", "π/4d²", "invalid"),
        ("F*exp(k*m)", "F e^km", "correct"),
        ("F*exp(k)*m", "F e^km", "invalid"),
        ("sqrt(k/m)/(2*pi)", "1/2π √(k/m)", "invalid"),
        ("16/(pi*d^3)", "16/π d^3", "invalid"),
        ("-F/k", "F/k (縮短)", "correct"),
        ("F/k", "F/k ↓", "correct"),
        ("F/k", "d ≥ F/k", "correct"),
    ],
)
def test_a_formula_with_two_usual_readings_is_never_incorrect(reference, answer, expected):
    request = {"kind": "expression", "reference": reference, "answer": answer, "variables": ["F", "d", "k", "m"]}
    assert grade(request)["status"] == expected


@pytest.mark.parametrize(
    ("text", "is_right"),
    [
        ("受拉側的齒根圓角", True),
        ("齒根（受拉側）", True),
        ("the fillet at the tooth root", True),
        ("齒根而非齒頂", True),
        ("齒根，因為彎矩最大", True),
        ("齒頂而非齒根", False),
        ("遠離齒根處", False),
        ("不是齒根", False),
        ("可能是齒根", False),
        ("not the root", False),
        ("齒根齒頂", False),
        ("齒根 (齒頂)", False),
        ("uprooted", False),
        ("根本", False),
    ],
)
def test_a_more_precise_term_is_right(text, is_right):
    key = TermsKey([["齒根", "root", "根"]], [["齒頂"]])
    assert (judge(text, TermsReader(1), key).status == "correct") == is_right


def test_each_typed_term_fills_one_place():
    key = TermsKey([["拉應力"], ["離心應力", "離心拉應力"]])
    assert judge("①拉應力 ②離心拉應力", TermsReader(2), key).status == "correct"
    assert judge("離心拉應力、彎曲應力", TermsReader(2), key).status == "incorrect"
