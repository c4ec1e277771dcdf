import pytest

from grading.kinds.plotted import PlottedKey, PlottedReader
from grading.kinds.selection import SelectionKey, SelectionReader
from grading.kinds.terms import TermsKey, TermsReader
from grading.verdict import judge

CRUSHING_AND_SHEAR = TermsKey([["壓潰", "擠壓", "crushing"], ["剪斷", "shear"]])


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("壓潰、剪斷", "correct"),
        ("剪断和挤压。", "correct"),
        ("Shear or Crushing", "correct"),
        ("答：壓潰　剪斷", "correct"),
        ("壓潰（crushing），剪斷", "correct"),
        ("壓潰（點蝕），剪斷", "incorrect"),
        ("壓潰、擠壓", "incorrect"),
        ("壓潰、點蝕", "incorrect"),
        ("壓潰", "invalid"),
        ("壓潰、剪斷、點蝕", "invalid"),
    ],
)
def test_terms_match_in_any_order_and_script(text, status):
    assert judge(text, TermsReader(2), CRUSHING_AND_SHEAR).status == status


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("3；1", "correct"),
        ("[1, 3]", "correct"),
        ("1", "missing_picks"),
        ("1;2;3", "wrong_picks"),
        ("13", "unknown_option"),
        (";", "unknown_option"),
    ],
)
def test_a_selection_must_be_complete_and_exact(text, code):
    assert judge(text, SelectionReader(["1", "2", "3"]), SelectionKey(["1", "3"], 3)).message.code == code


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("(400, 0); (0, 300/2)", "correct"),
        ("10;160;390;0", "correct"),
        ("(0,161);(400,0)", "wrong_plot"),
        ("(0,150);(0,150)", "wrong_plot"),
        ("0;150;;", "point_count"),
    ],
)
def test_points_match_in_any_order_within_half_a_step(text, code):
    assert judge(text, PlottedReader(2, 2), PlottedKey([(0, 150), (400, 0)], (10, 10), True)).message.code == code


@pytest.mark.parametrize(
    ("text", "code"),
    [("−1; -1; +1", "correct"), ("1;-1;-1", "wrong_plot"), ("1;1;-1", "mirrored"), ("-1;-1", "level_count")],
)
def test_a_diagrams_levels_match_in_order(text, code):
    assert judge(text, PlottedReader(3, 1), PlottedKey([(-1,), (-1,), (1,)], (0.5,), False)).message.code == code
