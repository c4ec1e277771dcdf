import re

import pytest

from grading import grade
from questions.checking.verification import check
from questions.display.solution import solution_of
from questions.display.statement import statement_of
from questions.format.source import Source
from questions.marking.marks import mark_parts
from questions.variants.sampling import sample_variant
from tests.support import causes_in, edited, format_2, sound_variant

GAS = format_2("""
    givens:
      T_c: {unit: degC, temperature: absolute, choose: [27]}
      T_h: {unit: degC, temperature: absolute, choose: [527]}
      rise: {unit: degC, temperature: difference, choose: [40]}
    require: [T_c > -10 degC]
    steps:
      eta: {title: 效率, is: 1 - T_c / T_h}
      gap: {title: 溫差, is: T_h - T_c, unit: degC}
      T_w: {title: 水溫, is: T_c + rise, unit: degC}
      T2: {title: 終溫, is: T_c * 2.5^0.4, unit: K, temperature: absolute}
      T3: {title: 再熱, is: T2 + rise, unit: degF}
    parts:
      eta: {marks: 1, ask: 求}
      gap: {marks: 1, ask: 求}
      T_w: {marks: 1, ask: 求}
      T2: {marks: 1, ask: 求}
      T3: {marks: 1, ask: 求}
""")
STEAM = format_2("""
    tables:
      steam:
        columns: {T: {unit: degC, temperature: absolute}, u: kJ/kg, h: kJ/kg, rho: kg/m^3}
        rows: [[200, 2600, 2800, 5.0], [300, 2790, 3050, 4.0], [400, 2950, 3260, 3.2]]
    givens: {T1: {unit: degC, temperature: absolute, choose: [230]}, rho2: {unit: kg/m^3, choose: [3.6]}}
    steps:
      h1: {title: 焓, is: steam.h(T1), unit: kJ/kg}
      T2: {title: 溫度, is: steam.T(rho = rho2), unit: degC}
      h2: {title: 焓, is: steam.h(T2), unit: kJ/kg}
    parts: {h1: {marks: 1, ask: 甲}, T2: {marks: 1, ask: 乙}, h2: {marks: 1, ask: 丙}}
""")


def test_temperatures_enter_in_kelvins_and_come_out_on_their_own_scale():
    variant, compressed = sound_variant(GAS), 300.15 * 2.5**0.4
    keys = [variant.answer_json(part)["value"] for part in variant.question.parts]
    assert keys == pytest.approx([1 - 300.15 / 800.15, 500, 67, compressed, (compressed + 40) * 1.8 - 459.67])
    eta, gap, water, *_ = (step["equation_latex"][2] for step in solution_of(variant, "en", False)["steps"])
    assert "300.15" in eta and "527" in gap and water.startswith("27")


@pytest.mark.parametrize(
    ("part", "text", "status", "slip"),
    [
        *(
            ("T_w", text, "correct", None)
            for text in ("67 °C", "67℃", "340.15 K", "340 K", "152.6 °F", "612 °R", "67度")
        ),
        *(("gap", text, "correct", None) for text in ("500 K", "500 °C", "900 °F")),
        *(("T2", text, "correct", None) for text in ("433 K", "160 °C")),
        ("gap", "773.15 K", "incorrect", None),
        ("T_w", "69 °C", "incorrect", None),
        ("T_w", "67 K", "incorrect", "temperature_scale"),
        ("T2", "433 °C", "incorrect", "temperature_scale"),
        ("eta", "0.9488", "incorrect", "temperature_scale"),
    ],
)
def test_an_answer_is_read_as_the_part_means_it(part, text, status, slip):
    marked = mark_parts(sound_variant(GAS), {part: text})[part]
    assert marked.status == status
    assert slip is None or marked.diagnosis.code == slip


def test_a_wrong_temperature_follows_through_across_scales():
    assert mark_parts(sound_variant(GAS), {"T2": "200 °C", "T3": "513 K"})["T3"].status == "follow_through"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("degC, temperature: absolute, choose: [27]", "degC, choose: [27]", "say whether"),
        ("unit: K, temperature: absolute", "unit: K", "say whether"),
        ("T_h - T_c, unit: degC", "T_h - T_c, unit: degC, temperature: absolute", "gives a difference"),
        ("T_c + rise, unit: degC", "T_c + 10 degC, unit: degC, temperature: absolute", "a sum of temperatures"),
        ("1 - T_c / T_h", "20 degC / T_h", "elsewhere write K"),
        ("T_c > -10 degC", "rise > 10 degC", "elsewhere write K"),
        ("choose: [27]", "choose: [-300]", "no variant"),
    ],
)
def test_a_temperature_that_could_mean_either_is_a_fault(old, new, cause):
    assert cause in causes_in(edited(GAS, old, new))[0]


def test_format_1_keeps_its_differences_and_warns_of_a_ratio():
    text = re.sub(r", temperature: \w+", "", edited(GAS, "format: 2", "format: 1", "T_c > -10 degC", "T_c > 0"))
    report = check(Source("old.yaml", text), seeds=2)
    assert report.faults == []
    assert sample_variant(report.question, 0).values["eta"] == pytest.approx(1 - 27 / 527)
    assert "takes T_c for a difference" in report.warnings[0].cause


@pytest.mark.parametrize(
    ("reference", "answer", "temperature", "status"),
    [
        ("573.15 K", "300 °C", None, "correct"),
        ("50 K", "50 °C", None, "correct"),
        ("300 °C", "572 °F", None, "correct"),
        ("573.15 K", "310 °C", None, "incorrect"),
        ("573.15 K", "573.15 °C", "absolute", "incorrect"),
        ("573.15 K", "300 °C", "difference", "incorrect"),
    ],
)
def test_grade_takes_a_temperature_either_way_unless_told(reference, answer, temperature, status):
    request = {"kind": "quantity", "reference": reference, "answer": answer, "temperature": temperature}
    assert grade(request)["status"] == status


@pytest.mark.parametrize(
    ("reference", "answers"),
    [
        (
            "98066.5 Pa",
            ["10 mH2O", "10 mH₂O", "10 公尺水柱", "735.56 mmHg", "735.56 mm Hg", "73.556 公分汞柱", "980.665 百帕"],
        ),
        ("0.002 m^3/s", ["2 L/s", "120 lpm", "120 公升/分", "31.70 gpm", "7.2 CMH", "0.002 立方公尺每秒"]),
        ("0.1 Pa*s", ["1 poise", "1 泊", "100 cP", "0.1 N·s/m²", "0.1 kg/(m·s)"]),
        ("1e-4 m^2/s", ["1 St", "100 cSt"]),
        ("8314 J/(kmol*K)", ["8.314 kJ/kmol·K", "8.314 J/mol-K", "8.314 焦耳/莫耳·K", "1.986 Btu/lbmol·°R"]),
        ("4186.8 J/(kg*K)", ["4.1868 kJ/kg°C", "1 kcal/kg·℃", "1 Btu/lbm·°F", "4.1868 千焦/公斤·K"]),
        ("3516.85 W", ["1 RT", "1 冷凍噸", "12000 Btu/h", "3024 大卡/小時"]),
        ("19.6133 m/s^2", ["2 g", "19.61 公尺/秒²", "64.35 ft/s^2"]),
        ("10 m/s", ["36 km/hr", "19.44 節", "19.44 knots"]),
        ("3.6 MJ", ["1 kWh", "1 度電", "1 千瓦小時"]),
        ("5 kg*m^2", ["5 公斤·平方公尺", "3.688 slug·ft²", "5 N·m·s²"]),
        ("14 N*s", ["14 kg·m/s", "14 牛頓·秒"]),
    ],
)
def test_the_units_of_dynamics_fluids_and_heat(reference, answers):
    for answer in answers:
        assert (
            grade({"kind": "quantity", "reference": reference, "answer": answer, "rtol": 0.002})["status"] == "correct"
        ), answer


def test_a_table_is_printed_and_interpolated_by_any_column():
    variant = sound_variant(STEAM)
    assert [variant.answer_json(part)["value"] for part in ("h1", "T2", "h2")] == pytest.approx([2875, 350, 3155])
    assert '<td style="text-align:right">5.0</td>' in statement_of(variant, "en")["statement_html"]
    assert r"\dfrac{230 - 200}{300 - 200}" in solution_of(variant, "en", False)["steps"][0]["equation_latex"][2]


@pytest.mark.parametrize(
    ("text", "slip"), [("2800", "interpolation"), ("2975", "interpolation"), ("2657", "wrong_given")]
)
def test_a_slip_in_reading_a_table_is_named(text, slip):
    assert mark_parts(sound_variant(STEAM), {"h1": f"{text} kJ/kg"})["h1"].diagnosis.code == slip


def test_a_wrong_value_follows_through_the_table():
    marked = mark_parts(sound_variant(STEAM), {"T2": "250 °C", "h2": "2925 kJ/kg"})
    assert marked["h2"].status == "follow_through"
    assert mark_parts(sound_variant(STEAM), {"T2": "900 °C", "h2": "2925 kJ/kg"})["h2"].status == "incorrect"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("choose: [230]", "choose: [450]", "T lies outside the table"),
        ("{{steam}}", "", "never prints this table"),
        ("steam.h(T1)", "steam.v(T1)", "no column 'v'"),
        ("steam.h(T1)", "steam.h(rho2)", "dimensions disagree"),
        ("3260, 3.2]", "3260, 4.5]", "only rise or only fall"),
        ("3260, 3.2]", "3260]", "row 3 needs 4 values"),
    ],
)
def test_a_faulty_table_is_named_once(old, new, cause):
    [found] = causes_in(edited(STEAM, old, new))
    assert cause in found
