"""A student's own lines."""

import random

import pytest

from grading import BadRequest
from questions.bank import bank_question
from questions.marking.marks import WORKING, Policy, mark_parts
from questions.marking.working.checking import check_working
from questions.standalone import mark, variant_for

SCREW = variant_for(bank_question("power-screw"), None)
RIGHT = [
    "導程 L = 2×4 = 8 mm",
    "T = (W·dm/2)(L+πμdm)/(πdm−μL) = 8000×35/2×(8+π×0.1×35)/(π×35−0.1×8) = 24363 N·mm = 24.36 N·m",
    "轉速 N = 20/8×60 = 150 rpm",
    "ω = 2πN/60 = 15.71 rad/s",
    "P = Tω = 24.36×15.71 = 382.7 W",
]


def statuses(lines, variant=SCREW):
    return [line.status.value for line in check_working(variant, lines).lines]


def shares(lines, policy=None, **answers):
    marked = mark_parts(SCREW, {**answers, WORKING: "\n".join(lines)}, policy or Policy())
    return [round(each.share, 3) for each in marked.values()]


def test_each_line_is_tied_to_its_step_and_prose_is_left_alone():
    lines = check_working(SCREW, [*RIGHT, "所以需要約半匹馬力", ""]).lines
    assert [line.step for line in lines] == ["lead", "T", "n", "omega", "P", None, None]
    assert [line.status for line in lines] == ["correct"] * 5 + ["unchecked"] * 2


def test_another_route_is_confirmed_by_where_it_leads():
    lines = ["α = atan(8/(π*35)) = 4.161°", "φ = atan(0.1) = 5.711°", "T = 8*17.5*tan(4.161°+5.711°) = 24.36 Nm"]
    assert statuses(lines) == ["correct"] * 3
    assert "incorrect" not in statuses(lines[:2])


def test_the_first_wrong_line_is_found_behind_a_wrong_result():
    lines = ["L = 4 mm", "T = 140×(4+π×0.1×35)/(π×35−0.1×4) = 19.16 N·m", "n = 20/4×60 = 300 rpm"]
    checked = check_working(SCREW, lines).lines
    assert (checked[0].status, checked[0].step, checked[0].diagnosis.code) == ("incorrect", "lead", "missing_factor")
    assert checked[1].status == "follow_through"


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("x = 24.36×15.71 = 328.7", "is 382.7, not 328.7"),
        ("T = 24363 N·mm = 243.6 N·m", "units do not convert"),
        ("W = 80 kN", "not the value that the question gives"),
        ("T = 30 N·m", "is not right"),
        ("T = W·dm/2", "not true"),
    ],
)
def test_a_wrong_line_says_why(line, words):
    [checked] = check_working(SCREW, [line]).lines
    assert checked.status == "incorrect" and words in checked.message.en


@pytest.mark.parametrize(
    "line", ["r = 35/2 = 17.5 mm", "Q = 3×7 = 21 kg", "取 T = 30 N·m", "a = b + c", "x = 2πNT", "1/0 = 3"]
)
def test_what_may_be_sound_is_not_accused(line):
    assert statuses([line]) != ["incorrect"]


def test_a_working_in_symbols_is_checked_at_the_question_s_points():
    variant = variant_for(bank_question("cantilever-von-mises"), 0)
    part = next(name for name in variant.question.parts if variant.question.kinds[name].name == "formula")
    right = f"{variant.question.symbols[part]} = {variant.typed_key(part)}"
    assert (statuses([right], variant), statuses([f"{right} * 3"], variant)) == (["correct"], ["incorrect"])


def test_method_marks_go_by_the_steps_reached_and_stop_at_half():
    assert shares(RIGHT) == [0.5, 0.5]
    assert shares(RIGHT[:1], T="1 N·m") == [0.25, 0.125]
    assert shares(RIGHT, T="24.36 N·m") == [1, 0.5]
    assert shares(RIGHT, Policy(method_share=0)) == [0, 0]


@pytest.mark.parametrize("form", ["{} N·m", "T = {} N·m", "x{i} = {} N·m", "x{i} = 1*{0} = {0} N·m"])
def test_a_spray_of_numbers_earns_nothing(form):
    assert shares([form.format(f"{15 * 1.01**i:.4g}", i=i) for i in range(80)]) == [0, 0]


def test_copying_the_givens_earns_nothing():
    assert shares(["W = 8 kN", "p = 4 mm", "dm = 35 mm", "v = 20 mm/s", "8"]) == [0, 0]


def test_the_command_gives_a_verdict_for_each_line_and_takes_at_most_80():
    request = {"question": "power-screw", "original": True, "answers": {}}
    result = mark({**request, "working": RIGHT}, lambda slug, seed: SCREW, "en")
    assert result["score"] == 0.5
    assert result["working"][0] == {
        "status": "correct",
        "step": "lead",
        "message": "It holds: Lead.",
        "diagnosis": None,
    }
    assert "working" not in mark(request, lambda slug, seed: SCREW, "en")
    with pytest.raises(BadRequest, match="working"):
        mark({**request, "working": ["1"] * 81}, lambda slug, seed: SCREW, "en")


def test_any_text_gets_one_verdict_a_line():
    chance = random.Random(13)
    pieces = [
        *"=()+-*/^,.→√π°:;|%0",
        "1e308",
        "1e-308",
        "24.36",
        "8",
        "T",
        "W",
        "σ",
        "sin",
        "N·m",
        "mm",
        " ",
        "取",
        "≥",
        "\\frac",
        "ln",
    ]
    for _ in range(300):
        lines = ["".join(chance.choices(pieces, k=chance.randint(1, 12))) for _ in range(4)]
        assert len(check_working(SCREW, [*RIGHT[:2], *lines, "x" * 1001]).to_json("zh-TW")) == 7
