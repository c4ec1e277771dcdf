"""For a library formula, the neighbouring formulas that candidates use in its place.

Each is written in the formula's own arguments. Any other name stands for the question's value of that name, and the
neighbour is passed over where there is none.
"""

from typing import NamedTuple

from calc.text import Text


class Neighbour(NamedTuple):
    expression: str
    slip: Text  # It follows "it looks as if you".


def _used(expression: str, zh: str, en: str) -> Neighbour:
    return Neighbour(expression, Text(f"用了{zh}", f"used {en}"))


def _lost(expression: str, zh: str, en: str) -> Neighbour:
    return Neighbour(expression, Text(f"漏了{zh}", f"left out {en}"))


def _criterion(name: str, expression: str) -> Neighbour:
    return _used(expression, f" {name} 準則", f"the {name} criterion")


_GERBER = "2 / (sigma_a / Se + sqrt((sigma_a / Se)^2 + (2 * sigma_m / Su)^2))"
_ELLIPSE = "1 / sqrt((sigma_a / Se)^2 + (sigma_m / Sy)^2)"
_NO_MEAN = _lost("Se / sigma_a", "平均應力", "the mean stress")
_GOODMAN = [_criterion("Goodman", f"1 / (sigma_a / Se + sigma_m / {name})") for name in ("Su", "Sut")]
_SODERBERG = _criterion("Soderberg", "1 / (sigma_a / Se + sigma_m / Sy)")
_THIN_WALL = [
    _used(f"p * {radius} / (ro - ri)", "薄壁的公式", "the thin-wall formula")
    for radius in ("ri", "(ri + ro) / 2", "ro")
]
_BALL, _ROLLER = (
    ("滾珠軸承的指數 3", "a ball bearing's exponent 3"),
    ("滾子軸承的指數 10/3", "a roller bearing's exponent 10/3"),
)
_WEAR, _PRESSURE = (
    ("均勻磨耗的公式", "the formula for uniform wear"),
    ("均勻壓力的公式", "the formula for uniform pressure"),
)
_TWISTING, _BENDING = ("扭轉的公式", "the formula for torsion"), ("彎曲的公式", "the formula for bending")
_SOLID = ("實心軸的公式", "the formula for a solid shaft")
_POLAR, _PLANAR = ("極慣性矩 J", "the polar moment J"), ("慣性矩 I，而不是極慣性矩", "I for the polar moment")
_MOHR = ("Coulomb–Mohr 準則", "the Coulomb–Mohr criterion")

NEIGHBOURS: dict[str, list[Neighbour]] = {
    "beams.simple_reaction": [_used("F * a / (a + b)", "另一個支承的反力", "the other support's reaction")],
    "beams.cantilever_tip_deflection": [
        _used("P * L^3 / (48 * E * I)", "簡支梁的撓度公式", "the deflection of a simply supported beam"),
        _used("P * L^3 / (8 * E * I)", "均布負荷的係數", "the coefficient for a uniform load"),
    ],
    "beams.cantilever_uniform_deflection": [
        _used("w * L^4 / (3 * E * I)", "端點集中負荷的係數", "the coefficient for a load at the tip"),
        _used("5 * w * L^4 / (384 * E * I)", "簡支梁的撓度公式", "the deflection of a simply supported beam"),
    ],
    "bearings.ball_life": [_used("(C / P)^(10 / 3) * 1e6 rev", *_ROLLER)],
    "bearings.roller_life": [_used("(C / P)^3 * 1e6 rev", *_BALL)],
    "bearings.ball_rating": [_used("P * (L10 / (1e6 rev))^(3 / 10)", *_ROLLER)],
    "bearings.roller_rating": [_used("P * cbrt(L10 / (1e6 rev))", *_BALL)],
    "bearings.equivalent_load": [
        _lost("Fr", "軸向負荷", "the axial load"),
        _used("sqrt(Fr^2 + Fa^2)", "兩個負荷的向量和", "the resultant of the two loads"),
        _lost("Fr + Fa", "係數 X 與 Y", "the factors X and Y"),
    ],
    "bearings.ball_mean_load": [
        _used("u1 * F1 + u2 * F2 + u3 * F3", "算術平均，而不是三次方平均", "the plain mean for the cubic mean"),
        _used("cbrt((F1^3 + F2^3 + F3^3) / 3)", "沒有加權的平均", "a mean with no weights"),
    ],
    "bearings.weibull_life_ratio": [
        _used("ln(1 / R)^(1 / b) * theta", "兩參數的 Weibull 分布", "the two-parameter Weibull law")
    ],
    "bearings.unit_load": [
        _used("W / (pi * l * d)", "圓周面積，而不是投影面積", "the curved area for the projected one")
    ],
    "belts.small_wrap": [_used("180 deg + 2 * asin((D - d) / (2 * C))", "大輪的包角", "the wrap on the large pulley")],
    "belts.open_length": [
        _used("2 * C + pi * (D + d) / 2 + (D + d)^2 / (4 * C)", "交叉皮帶的長度", "a crossed belt's length")
    ],
    "belts.wedge_friction": [
        _used("mu", "平皮帶的摩擦係數，沒有計入楔形作用", "a flat belt's friction, with no wedging"),
        _used("mu / sin(beta)", "整個槽角，而不是它的一半", "the whole groove angle for its half"),
    ],
    "belts.power_at_slip": [_lost("F1 * (1 - 1 / k) * v", "離心張力", "the centrifugal tension")],
    "bolts.joint_constant": [_used("km / (kb + km)", "被夾件分擔的比例", "the members' share of the load")],
    "bolts.bolt_load": [
        _used("Fi + P", "全部的外力，而螺栓只分擔一部分", "the whole load, of which the bolt takes only a share"),
        _used("Fi + (1 - C) * P", "被夾件分擔的比例", "the members' share of the load"),
    ],
    "bolts.separation_load": [_used("Fi / C", "螺栓分擔的比例 C，而不是 1 − C", "C in place of 1 − C")],
    "bolts.goodman_factor": [
        _used(
            "1 / (sigma_a / Se + sigma_m / Sut)",
            "通過原點的負荷線，沒有由預力出發",
            "a load line from the origin, not from the preload",
        )
    ],
    "bolts.bearing_stress": [
        _used("F / (pi * d * t)", "圓周面積，而不是投影面積", "the curved area for the projected one")
    ],
    "brakes.uniform_wear_force": [_used("pi * p_max * (D^2 - d^2) / 4", *_PRESSURE)],
    "brakes.uniform_wear_pressure": [_used("4 * F / (pi * (D^2 - d^2))", *_PRESSURE)],
    "brakes.uniform_wear_torque": [_used("mu * F * (D^3 - d^3) / (3 * (D^2 - d^2))", *_PRESSURE)],
    "brakes.uniform_pressure_torque": [_used("mu * F * (D + d) / 4", *_WEAR)],
    "brakes.cone_axial_force": [_used("4 * T / (mu * (D + d))", "圓盤離合器的公式", "the formula for a disc clutch")],
    "brakes.reflected_inertia": [_lost("I", "換算到同一根軸", "referring the inertia to one shaft")],
    "columns.johnson_stress": [
        _used("pi^2 * E / lambda^2", " Euler 公式，但這是中長柱", "Euler's formula for an intermediate column")
    ],
    "columns.euler_stress": [
        _used("Sy - (Sy * lambda / (2 * pi))^2 / E", " Johnson 公式，但這是長柱", "Johnson's formula for a long column")
    ],
    "failure.von_mises": [
        _used(
            "max(sigma_1, sigma_2, sigma_3) - min(sigma_1, sigma_2, sigma_3)",
            "最大剪應力理論",
            "the maximum shear stress theory",
        ),
        _used("sqrt(sigma_1^2 - sigma_1 * sigma_2 + sigma_2^2)", "平面應力的公式", "the formula for plane stress"),
        _used("sqrt(sigma_1^2 - sigma_1 * sigma_3 + sigma_3^2)", "平面應力的公式", "the formula for plane stress"),
    ],
    "failure.von_mises_shaft": [
        _used("sqrt(sigma^2 + 4 * tau^2)", "最大剪應力理論", "the maximum shear stress theory")
    ],
    "failure.max_shear_factor": [
        _used("Sy / sigma_1", "最大正向應力理論，沒有計入最小的主應力", "the largest principal stress alone"),
        _used(
            "2 * Sy / (sigma_1 - sigma_3)",
            " Sy 作為剪力降伏強度，而不是 Sy/2",
            "Sy as the yield strength in shear, for Sy/2",
        ),
        _used(
            "Sy / (sigma_1 - sigma_2)", "面內的主應力差，而不是最大的", "the in-plane difference of principal stresses"
        ),
    ],
    "failure.coulomb_mohr_factor": [
        _used(
            "1 / ((Suc - Sut) * sigma_A / (Suc * Sut) - sigma_B / Suc)", "修正 Mohr 準則", "the modified Mohr criterion"
        )
    ],
    "failure.modified_mohr_factor": [_used("1 / (sigma_A / Sut - sigma_B / Suc)", f" {_MOHR[0]}", _MOHR[1])],
    "fatigue.stress_amplitude": [
        _used("(sigma_max + sigma_min) / 2", "平均應力的公式", "the formula for the mean stress")
    ],
    "fatigue.mean_stress": [_used("(sigma_max - sigma_min) / 2", "應力振幅的公式", "the formula for the amplitude")],
    "fatigue.notch_factor": [
        _used("Kt", " Kt，沒有計入缺口敏感度", "Kt, with no notch sensitivity"),
        _used("q * Kt", " q Kt", "q Kt"),
    ],
    "fatigue.soderberg_factor": [*_GOODMAN, _criterion("ASME", _ELLIPSE), _NO_MEAN],
    "fatigue.goodman_factor": [_SODERBERG, _criterion("Gerber", _GERBER), _criterion("ASME", _ELLIPSE), _NO_MEAN],
    "fatigue.gerber_factor": [_GOODMAN[0], _SODERBERG],
    "fatigue.equivalent_reversed_stress": [
        _used("sigma_a + sigma_m", "振幅與平均應力的和", "the amplitude plus the mean"),
        _criterion("Soderberg", "sigma_a / (1 - sigma_m / Sy)"),
        _criterion("Gerber", "sigma_a / (1 - (sigma_m / Su)^2)"),
    ],
    "fits.worst_case_tolerance": [_used("sqrt(t1^2 + t2^2 + t3^2 + t4^2)", "統計法", "the statistical sum")],
    "fits.statistical_tolerance": [_used("t1 + t2 + t3 + t4", "極值法", "the worst-case sum")],
    "fits.hub_hoop_stress": [_used("p * d / (D - d)", "薄壁的公式", "the thin-wall formula")],
    "gears.base_pitch": [_used("pi * m", "周節，而不是基圓節距", "the circular pitch for the base pitch")],
    "gears.helical_pitch_diameter": [
        _used("m_n * N", "正齒輪的公式", "the formula for a spur gear"),
        _used("m_n * N * cos(beta)", "乘以 cos β，而不是除以", "cos β as a factor, where it divides"),
    ],
    "gears.bevel_radial_force": [_used("F_t * tan(phi)", "正齒輪的公式", "the formula for a spur gear")],
    "gears.bevel_mean_diameter": [
        _used("d", "大端的節圓直徑，而不是平均直徑", "the outer pitch diameter for the mean one")
    ],
    "gears.worm_normal_force": [_lost("F_a / (cos(phi_n) * cos(lambda))", "齒面的摩擦", "friction on the teeth")],
    "gears.worm_efficiency": [
        _used("(1 - mu * tan(lambda)) / (1 + mu / tan(lambda))", "方螺紋的效率", "a square thread's efficiency")
    ],
    "screws.raising_torque": [
        _used(
            "W * dm / 2 * (pi * mu * dm - l) / (pi * dm + mu * l)",
            "降下負荷的公式",
            "the formula for lowering the load",
        ),
        _lost("W * l / (2 * pi)", "螺紋的摩擦", "the thread's friction"),
    ],
    "screws.lowering_torque": [
        _used(
            "W * dm / 2 * (l + pi * mu * dm) / (pi * dm - mu * l)", "舉升負荷的公式", "the formula for raising the load"
        )
    ],
    "screws.effective_friction": [
        _used("mu", "方螺紋的公式，沒有計入牙側角", "a square thread's formula, with no flank angle"),
        _used("mu / cos(2 * alpha)", "整個螺紋角，而不是它的一半", "the whole thread angle for its half"),
    ],
    "screws.mean_diameter": [
        _used("d", "外徑，而不是平均直徑", "the major diameter for the mean one"),
        _used("d - p", "根徑，而不是平均直徑", "the minor diameter for the mean one"),
    ],
    "sections.round_inertia": [_used("pi * d^4 / 32", *_POLAR)],
    "sections.round_polar_inertia": [_used("pi * d^4 / 64", *_PLANAR)],
    "sections.tube_inertia": [_used("pi * (do^4 - di^4) / 32", *_POLAR), _used("pi * do^4 / 64", *_SOLID)],
    "sections.tube_polar_inertia": [_used("pi * (do^4 - di^4) / 64", *_PLANAR), _used("pi * do^4 / 32", *_SOLID)],
    "sections.rectangle_inertia": [
        _used("h * b^3 / 12", "另一個軸的慣性矩", "the second moment about the other axis"),
        _used("b * h^3 / 3", "對底邊的慣性矩", "the second moment about the base"),
    ],
    "sections.parallel_axis": [_lost("Ic", "平行軸定理的 Ad² 項", "the term Ad² of the parallel-axis theorem")],
    "shafts.solid_diameter": [_used("cbrt(32 * T / (pi * tau))", *_BENDING)],
    "shafts.hollow_diameter": [_used("cbrt(16 * T / (pi * tau))", *_SOLID)],
    "shafts.equivalent_torque": [
        _used("sqrt(M^2 + 0.75 * T^2)", "畸變能理論", "the distortion energy theory"),
        _used("(M + sqrt(M^2 + T^2)) / 2", "相當彎矩", "the equivalent bending moment"),
    ],
    "shafts.key_crushing_length": [
        _used("F / (h * sigma)", "鍵的全高，而受壓的只有一半", "the key's whole height, of which half bears")
    ],
    "springs.wahl_factor": [
        _used("1 + 0.5 / C", "直接剪力因數 Ks，而不是 Wahl 因數", "the direct shear factor for Wahl's")
    ],
    "springs.series_rate": [_used("k1 + k2", "並聯的公式", "the formula for springs in parallel")],
    "springs.drop_deflection": [
        _lost("sqrt(2 * h * delta_st)", "壓縮期間重力作的功", "the weight's work during the compression"),
        _used("2 * delta_st", "突加負荷的結果，沒有計入落下的高度", "the result for a sudden load, with no drop"),
    ],
    "springs.torsion_inner_factor": [
        _used("(4 * C - 1) / (4 * C - 4) + 0.615 / C", "壓縮彈簧的 Wahl 因數", "Wahl's factor")
    ],
    "strain.normal": [_lost("sigma_x / E", "蒲松效應", "Poisson's effect")],
    "strain.plane_stress": [_used("E * epsilon_x", "單軸的虎克定律", "Hooke's law for one axis")],
    "stress.round_bending": [_used("16 * M / (pi * d^3)", *_TWISTING)],
    "stress.round_torsion": [_used("32 * T / (pi * d^3)", *_BENDING)],
    "trains.ring_teeth": [
        _used("N_s + N_p", "一個行星齒輪的直徑，而環齒輪跨過兩個", "one planet's diameter, where the ring spans two")
    ],
    "trains.last_speed": [
        _used("e * n_F", "定軸輪系的公式，沒有計入行星架的轉動", "a fixed-axis ratio, though the carrier turns")
    ],
    "trains.carrier_speed": [
        _used("n_F / (1 - e)", "另一個齒輪固定時的速比", "the ratio for the other gear held"),
        _used("(n_L - n_F / e) / (1 - 1 / e)", "另一個齒輪固定時的速比", "the ratio for the other gear held"),
        _used("(n_L + e * n_F) / (1 + e)", "符號相反的輪系值", "the train value with the wrong sign"),
    ],
    "vessels.thin_hoop": [_used("p * d / (4 * t)", "軸向應力的公式", "the formula for the axial stress")],
    "vessels.thin_axial": [_used("p * d / (2 * t)", "環向應力的公式", "the formula for the hoop stress")],
    "vessels.thick_hoop": _THIN_WALL,
    "vessels.thick_axial": [_used("p * ri / (2 * (ro - ri))", "薄壁的公式", "the thin-wall formula")],
    "welds.throat": [_used("h", "腳長，而不是喉深", "the leg for the throat")],
    "welds.least_leg": [_used("f / tau", "腳長，而不是喉深", "the leg for the throat")],
}
