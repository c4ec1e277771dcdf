"""The code and wording of each kind of slip, likeliest first. Codes are stable; the wording is not."""

from typing import NamedTuple

from calc.text import Text


class Wording(NamedTuple):
    code: str
    text: Text
    # A common slip is named on a slightly looser match than a rare one.
    is_common: bool = True


def _common(code: str, zh: str, en: str) -> Wording:
    return Wording(code, Text(zh, en))


def _rare(code: str, zh: str, en: str) -> Wording:
    return Wording(code, Text(zh, en), is_common=False)


WORDINGS = {
    "authored": _common("authored", "{say}", "{say}"),
    "neighbour": _common("wrong_formula", "{say}", "{say}"),
    "rpm_as_rad": _common("speed_conversion", "把 rpm 直接當成 rad/s", "took rpm for rad/s"),
    "rad_as_rpm": _common("speed_conversion", "把 rad/s 直接當成 rpm", "took rad/s for rpm"),
    "per_minute": _common("speed_conversion", "在分與秒之間少換算了 60", "lost the 60 between minutes and seconds"),
    "two_pi": _common("speed_conversion", "在轉與弳度之間漏了 2π", "lost the 2π between revolutions and radians"),
    "radians_as_degrees": _common("angle_mode", "把弳度的數值當成度", "took a number of radians for degrees"),
    "degrees_as_radians": _common("angle_mode", "把度的數值當成弳度", "took a number of degrees for radians"),
    "radian_mode": _common(
        "angle_mode",
        "用計算機的弳度（RAD）模式算了以度表示的角",
        "had the calculator in radians for an angle in degrees",
    ),
    "degree_mode": _common(
        "angle_mode",
        "用計算機的度（DEG）模式算了以弳度表示的角",
        "had the calculator in degrees for an angle in radians",
    ),
    "not_absolute": _common("temperature_scale", "沒有把溫度換成絕對溫度", "did not convert to absolute temperature"),
    "wrong_scale": _common("temperature_scale", "把 °C 與 K 的數值弄混了", "mixed up the numbers in °C and in K"),
    "not_interpolated": _common(
        "interpolation", "直接取了表中相鄰的一列，沒有內插", "took a row without interpolating"
    ),
    "from_far_end": _common("interpolation", "內插時從另一端算起", "interpolated from the wrong end"),
    "wrong_column": _common("wrong_given", "查表時把 {name} 看成 {other}", "read {other} from the table for {name}"),
    "wrong_label": _common("unit_scale", "數值算對了，單位卻寫錯", "found the right number but gave it the wrong unit"),
    "power_of_ten": _common(
        "unit_scale",
        "在單位換算或小數點上差了 10 的次方倍",
        "slipped by a power of ten, in a unit or the decimal point",
    ),
    "not_converted": _common("unit_scale", "沒有把 {name} 的單位換算一致", "did not convert the unit of {name}"),
    "negated": _common("sign", "把正負號寫反了", "reversed the sign"),
    "intermediate": _common(
        "intermediate", "算到 {name} 就停了，這還不是題目要的量", "stopped at {name}, which is not yet what is asked"
    ),
    "radius_for_diameter": _common(
        "radius_diameter", "把 {name} 多除以 2，將半徑當成直徑", "halved {name}, using the radius for the diameter"
    ),
    "diameter_for_radius": _common(
        "radius_diameter", "把 {name} 多算了一倍，將直徑當成半徑", "doubled {name}, using the diameter for the radius"
    ),
    "missing_root": _common("missing_root", "忘了開根號", "left out the root"),
    "ten_for_e": _common("log_base", "把 e 的次方算成 10 的次方", "raised 10 where e is raised"),
    "minutes_for_hours": _common(
        "unit_scale", "在秒、分與小時之間少換算了 60", "lost a 60 between seconds, minutes and hours"
    ),
    "ln_for_log": _common("log_base", "把常用對數 log 算成自然對數 ln", "used ln for the logarithm to base 10"),
    "log_for_ln": _common("log_base", "把自然對數 ln 算成常用對數 log", "used the logarithm to base 10 for ln"),
    "wrong_extreme": _common(
        "wrong_given", "取錯了較大與較小的那一個", "took the smaller for the larger, or the reverse"
    ),
    "upside_down": _common("inverted_ratio", "把分子與分母顛倒了", "turned the fraction upside down"),
    "swapped": _common("inverted_ratio", "把 {name} 與 {other} 的位置顛倒了", "swapped {name} and {other}"),
    "sign_dropped": _common("sign", "漏了 {name} 的負號", "dropped the minus sign of {name}"),
    "missing_factor": _common("missing_factor", "漏了因數 {name}", "left out the factor {name}"),
    "wrong_constant": _common("missing_factor", "把係數 {name} 誤用成 {other}", "used {other} for the constant {name}"),
    "inverted": _common(
        "inverted_ratio", "把 {name} 的乘與除弄反了", "divided by {name} where it multiplies, or the reverse"
    ),
    "load_left_out": _common("missing_term", "沒有計入 {name}", "took no account of {name}"),
    "vectors_as_numbers": _common(
        "wrong_formula",
        "把兩個量直接相加，而它們應取平方和的根",
        "added two values that combine by the root of their squares",
    ),
    "term_not_set_up": _common("missing_term", "列式時漏了一項", "left a term out in setting it up"),
    "sign_set_up_wrongly": _common("sign", "列式時把一項的正負號寫反了", "gave a term the wrong sign in setting it up"),
    "wrong_case": _rare("wrong_formula", "用了另一種情形的公式或數值", "took the formula or value for another case"),
    "factor_inverted": _rare(
        "inverted_ratio", "把 {name} 的乘與除弄反了", "divided by {name} where it multiplies, or the reverse"
    ),
    "sign_flipped": _rare("sign", "把式中的加與減弄反了", "mixed up a plus and a minus"),
    "wrong_given": _rare("wrong_given", "把 {name} 誤用成 {other}", "used {other} in place of {name}"),
    "wrong_function": _rare("wrong_function", "把 {name} 誤用成 {other}", "used {other} in place of {name}"),
    "wrong_power": _rare("wrong_power", "用錯了次方", "used the wrong power"),
    "missing_term": _rare("missing_term", "漏了式中的一項", "left out a term"),
    "extra_factor": _rare("extra_factor", "多乘了一次 {name}", "applied {name} once too often"),
    "factor_of_two": _rare("missing_factor", "多乘或少乘了一個 2", "gained or lost a factor of 2"),
    "constant_factor": _common(
        "missing_factor", "只差一個常數倍，請檢查係數", "are off only by a constant factor; check the coefficients"
    ),
    "wrong_dimension": _common(
        "dimension", "寫出因次不合的式子，請檢查各項的次方", "wrote a formula of the wrong dimension; check the powers"
    ),
}

# By code, as a habit that shows across questions. A mistake that one question lists is no such habit.
HABITS = {
    "speed_conversion": Text("rpm 換算", "Converting rpm"),
    "angle_mode": Text("度與弳度", "Degrees and radians"),
    "temperature_scale": Text("絕對溫度", "Absolute temperature"),
    "interpolation": Text("查表內插", "Interpolating in a table"),
    "unit_scale": Text("單位換算與小數點", "Units and powers of ten"),
    "sign": Text("正負號", "Signs"),
    "intermediate": Text("算到一半就作答", "Stopping a step early"),
    "radius_diameter": Text("半徑與直徑", "Radius and diameter"),
    "missing_root": Text("忘了開根號", "Dropping a root"),
    "log_base": Text("log 與 ln", "log and ln"),
    "inverted_ratio": Text("比值顛倒", "Inverting a ratio"),
    "missing_factor": Text("漏掉或用錯係數", "Losing or mistaking a factor"),
    "extra_factor": Text("多乘一次係數", "Applying a factor twice"),
    "wrong_formula": Text("用錯公式", "The wrong formula"),
    "wrong_given": Text("代錯數值", "Using the wrong value"),
    "wrong_function": Text("用錯三角函數", "The wrong trigonometric function"),
    "wrong_power": Text("用錯次方", "The wrong power"),
    "missing_term": Text("漏掉一項", "Leaving out a term"),
    "dimension": Text("式子的因次", "A formula's dimension"),
    "rounding": Text("有效數字不足", "Too few figures"),
}
