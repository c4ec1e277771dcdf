import pytest

from questions.checking.verification import verify
from questions.compiling.question import Question
from questions.display.statement import statement_of
from questions.format.faults import QuestionError
from questions.variants.sampling import original_variant, sample_variant
from tests.support import ROD, rod


def faults_of(*replacements):
    try:
        return verify(rod(*replacements), seeds=20)
    except QuestionError as error:
        return error.faults


def test_a_sound_question_has_no_fault():
    assert faults_of() == []


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("is: F / A", "is: F / d", 21, "dimensions disagree"),
        ("is: F / A", "is: F / A + d", 21, "dimensions disagree in a sum"),
        ("is: F / A", "is: F / B", 21, "unknown name 'B'"),
        ("is: F / A", "is: F / (A", 21, "bracket"),
        ("is: F / A", "is: stress.round_direct(d, F)", 21, "F of stress.round_direct"),
        ("is: F / A", "is: stress.nothing(F)", 21, "unknown formula"),
        ("is: F / A", "is: F / (A - A)", 19, "division by zero"),
        ("is: pi * d^2 / 4", "is: F / sigma", 17, "unknown name 'sigma'"),
        ("unit: MPa", "unit: MPaa", 19, "unknown unit 'MPaa'"),
        ("127.32 MPa", "127.9 MPa", 27, "the steps give 127.32"),
        ("sigma <= 400 MPa", "sigma <= 1 MPa", 12, "no variant for seed 0"),
        ("sigma <= 400 MPa", "sigma <= 400", 12, "dimensions disagree in a comparison"),
        ("marks: 10", "marks: ten", 25, "decimal"),
        ("marks: 10", "marks: 10\n    points: 3", 26, "unknown field"),
        ("minutes: 5", "minutes: 5\nminutes: 6", 7, "appears twice"),
        ("minutes: 5", "\tminutes: 5", 6, "not valid YAML"),
        ("title: 拉桿", "title: !!python/object/apply:os.getcwd []", 4, "tags are not allowed"),
        ("idea: 應力是力除以面積。", "idea: *slug", 7, "aliases"),
        ("idea: 應力是力除以面積。", "idea: " + "[" * 20 + "]" * 20, 7, "nests"),
        ("topic: stress", "topic: cooking", 3, "unknown topic"),
        ("{{F=}}", "{{F=}} {{sigma}}", 13, "give an answer away"),
        ("{{F=}}", "F", 9, "never shows it"),
        ("step: 0.5", "step: 0", 9, "greater than 0"),
        ("statement:", "figure: {kind: teapot, alt: 圖}\nstatement:", 13, "unknown figure"),
        ("statement:", "figure: {kind: power-screw, alt: 圖}\nstatement:", 13, "the figure needs 'p'"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(old, new, line, cause):
    fault = faults_of(old, new)[0]
    assert (fault.file, fault.line) == ("rod.yaml", line)
    assert cause in fault.cause


def test_revolutions_cannot_slip_into_a_speed():
    faults = faults_of(
        "require:",
        "  n: {unit: rpm, choose: [60]}\nrequire:",
        "steps:",
        "steps:\n  v: {title: 速度, is: n * d, unit: m/s}",
    )
    assert "revolutions are gained or lost" in faults[0].cause


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(tmp_path, encoding):
    path = tmp_path / "rod.yaml"
    path.write_bytes(ROD.replace("\n", "\r\n").encode(encoding))
    assert Question.from_file(path).source.text == ROD


def test_a_legacy_code_page_is_refused_with_the_cure(tmp_path):
    path = tmp_path / "rod.yaml"
    path.write_bytes(ROD.encode("cp950"))
    with pytest.raises(QuestionError, match=r"rod.yaml:4: .*save it again as UTF-8"):
        Question.from_file(path)


def test_an_authors_markup_stays_text():
    hostile = r"<script>alert(1)</script> [x](javascript:alert(1)) ![y](//a/b.png) $\text{<img src=x>}$ {{F}}"
    html = statement_of(original_variant(rod("{{F=}}", hostile)), "zh-TW")["statement_html"]
    assert "&lt;script&gt;" in html
    assert not any(tag in html for tag in ("<script", "<a", "<img"))


def test_givens_can_follow_and_bound_each_other():
    more = """\
  p: {unit: mm, follows: d, table: {10: 1.5, 12: 1.75, 16: [1.5, 2], 20: 2.5}}
  L: {unit: mm, from: 3 * d, to: 5 * d, step: 5}
  D: {unit: mm, is: 1.3 * d, step: 1}
require:"""
    drawn = [sample_variant(rod("require:", more), seed).givens for seed in range(60)]
    assert {(g["d"], g["p"], g["D"]) for g in drawn} == {
        (10, 1.5, 13),
        (12, 1.75, 16),
        (16, 1.5, 21),
        (16, 2, 21),
        (20, 2.5, 26),
    }
    assert all(g["L"] % 5 == 0 and 3 * g["d"] <= g["L"] <= 5 * g["d"] for g in drawn)


def test_a_seed_gives_the_same_givens_everywhere():
    assert [sample_variant(rod(), seed).givens for seed in (0, 1, 2**62)] == [
        {"F": 16, "d": 20},
        {"F": 43, "d": 20},
        {"F": 29, "d": 20},
    ]


@pytest.mark.parametrize("extra", ["", "\\ue000"])
def test_values_land_in_their_own_places_whatever_else_the_text_holds(extra):
    question = rod(
        "statement: 直徑 {{d=}} 的圓桿承受拉力 {{F=}}。", f'statement: "{extra}{{{{d=}}}} 與 $F < {{{{F}}}}$"'
    )
    first, second = statement_of(original_variant(question), "zh-TW")["statement_html"].split("與")
    assert "d = 10" in first and "mm" in first
    assert "F &lt; {10" in second and "kN" in second
