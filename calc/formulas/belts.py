"""Belt and chain drives."""

from calc.formula import Formula
from calc.text import Text

_FLAT = (
    "Flat Belt Drive Design (Shigley Method), https://github.com/Axzyl/mech325-solver/blob/"
    "9791067127684aca94c381182c7a477460207cd3/specifications/belts/mech_flat_belts_spec.md"
)
_V_BELT = "Tribology-ABC: V-belt drives, http://tribology-abc.com/calculators/e3_5a.htm"
_CHAIN = (
    "Scilab Textbook Companion: Chain Drives, Example 14.3, https://github.com/FOSSEE/Scilab-TBC-Uploads/blob/"
    "b1f5c3f8d6671b4331cef1dcebdf63b7a43a3a2b/764/CH14/EX14.3.b/solution14_3.sce"
)
_CHORDAL = "Analysis and Design of Machine Elements: Chordal Action"
_OPEN = Text(
    "開口皮帶。$D$、$d$ 是大、小帶輪的直徑，$C$ 是中心距。",
    "An open belt. $D$ and $d$ are the large and small diameters, and $C$ is the centre distance.",
)

speed = Formula(
    Text("皮帶速度", "Belt speed"),
    "pi * d * n / 60",
    {"d": "m", "n": "rpm"},
    "m/s",
    tied_to_units=True,
    symbol="v",
    holds=Text(
        "不計滑動與皮帶厚度。$d$ 以 m 計，$n$ 以 rpm 計。",
        "Without slip or belt thickness. $d$ is in m and $n$ in rpm.",
    ),
    source=_V_BELT,
)

small_wrap = Formula(
    Text("小帶輪的接觸角", "Wrap angle on the small pulley"),
    "180 deg - 2 * asin((D - d) / (2 * C))",
    {"D": "mm", "d": "mm", "C": "mm"},
    "deg",
    shortcuts={
        "θ ≈ 180° − 57.3° (D − d)/C": "180 deg - 57.3 deg * (D - d) / C",
        "θ ≈ 180° − 60° (D − d)/C": "180 deg - 60 deg * (D - d) / C",
    },
    symbol=r"\theta",
    holds=_OPEN,
    source=_FLAT,
)

open_length = Formula(
    Text("開口皮帶的長度（近似式）", "Approximate length of an open belt"),
    "2 * C + pi * (D + d) / 2 + (D - d)^2 / (4 * C)",
    {"D": "mm", "d": "mm", "C": "mm"},
    "mm",
    symbol="L",
    holds=_OPEN,
    source="Belt Length Calculator, https://vastcalc.com/calculators/physics/belt-length",
)

centre_distance = Formula(
    Text("由皮帶長度求中心距（近似式）", "Approximate centre distance for a belt's length"),
    "(B + sqrt(B^2 - 2 * (D - d)^2)) / 4",
    {"B": "mm", "D": "mm", "d": "mm"},
    "mm",
    symbol="C",
    holds=Text(
        r"開口皮帶。$B = L - \pi(D + d)/2$，$L$ 是節線長度，$D$、$d$ 是大、小帶輪的節圓直徑。",
        r"An open belt. $B = L - \pi(D + d)/2$, for the pitch length $L$ and the pitch diameters $D$ and $d$.",
    ),
    source="V Belt Center Distance Calculator, https://tensioncalculator.com/V-Belt-Center-Distance-Calculator.php",
)

centrifugal_tension = Formula(
    Text("離心張力", "Centrifugal tension"),
    "m * v^2",
    {"m": "kg/m", "v": "m/s"},
    "N",
    symbol="F_c",
    holds=Text(
        "$m$ 是單位長度的質量。離心張力沿整條皮帶都相同。",
        "$m$ is the mass per length. This tension is the same all along the belt.",
    ),
    source=_FLAT,
)

effective_pull = Formula(
    Text("有效拉力", "Effective pull"),
    "P / v",
    {"P": "W", "v": "m/s"},
    "N",
    symbol="F_e",
    holds=Text(
        "等速傳遞功率 $P$ 時，緊邊與鬆邊的張力差。",
        "The difference between the tight and slack tensions when the power $P$ is carried at a steady speed.",
    ),
    source=_V_BELT,
)

tension_ratio = Formula(
    Text("即將打滑時的張力比", "Tension ratio at the point of slip"),
    "exp(mu * theta)",
    {"mu": "", "theta": "rad"},
    "",
    tied_to_units=True,
    symbol="k",
    holds=Text(
        r"$(F_1 - F_c)/(F_2 - F_c)$ 的上限。接觸角 $\theta$ 以弧度計；V 型皮帶的 $\mu$ 要用等效摩擦係數。"
        "帶式制動器的帶不動，$F_c = 0$。",
        r"The limit of $(F_1 - F_c)/(F_2 - F_c)$. The wrap $\theta$ is in radians; "
        r"for a V-belt, $\mu$ is the effective coefficient. A brake's band stands still, so $F_c = 0$.",
    ),
    source=_FLAT,
)

power_at_slip = Formula(
    Text("即將打滑時傳遞的功率", "Power at the point of slip"),
    "(F1 - Fc) * (1 - 1 / k) * v",
    {"F1": "N", "Fc": "N", "k": "", "v": "m/s"},
    "W",
    symbol="P",
    holds=Text(
        r"$F_1$ 是包含離心張力 $F_c$ 的緊邊張力，$k = e^{\mu\theta}$。",
        r"$F_1$ is the tight tension with the centrifugal tension $F_c$ included, and $k = e^{\mu\theta}$.",
    ),
    source=f"Derived from: {_FLAT}",
)

initial_tension = Formula(
    Text("初張力", "Initial tension"),
    "(F1 + F2) / 2 - Fc",
    {"F1": "N", "F2": "N", "Fc": "N"},
    "N",
    symbol="F_i",
    holds=Text(
        "$F_1$、$F_2$ 都包含離心張力 $F_c$。有些書不減去 $F_c$。",
        "$F_1$ and $F_2$ include the centrifugal tension $F_c$. Some books do not subtract $F_c$.",
    ),
    source=_FLAT,
)

best_speed = Formula(
    Text("傳遞功率最大時的皮帶速度", "Belt speed for the greatest power"),
    "sqrt(F1 / (3 * m))",
    {"F1": "N", "m": "kg/m"},
    "m/s",
    symbol=r"v_{\mathrm{opt}}",
    holds=Text(
        "緊邊張力 $F_1$（含離心張力）與接觸角都固定，且皮帶即將打滑。",
        "The tight tension $F_1$, centrifugal tension included, and the wrap are fixed, and the belt is about to slip.",
    ),
    source=f"Derived from: {_FLAT}",
)

wedge_friction = Formula(
    Text("V 型皮帶的等效摩擦係數", "Effective friction of a V-belt"),
    "mu / sin(beta / 2)",
    {"mu": "", "beta": "deg"},
    "",
    symbol=r"\mu'",
    holds=Text(
        r"$\beta$ 是輪槽的全角；不計徑向的摩擦力。",
        r"$\beta$ is the whole groove angle; radial friction is ignored.",
    ),
    source=_V_BELT,
)

chain_speed = Formula(
    Text("鏈條的平均速度", "Mean chain speed"),
    "z * p * n / 60000",
    {"z": "", "p": "mm", "n": "rpm"},
    "m/s",
    tied_to_units=True,
    symbol="v",
    holds=Text(
        "$z$ 與 $n$（rpm）屬於同一個鏈輪，節距 $p$ 以 mm 計。",
        "$z$ and $n$, in rpm, belong to one sprocket, and the pitch $p$ is in mm.",
    ),
    source=f"Derived from: {_CHORDAL}",
)

chain_links = Formula(
    Text("鏈節數", "Length of a chain in links"),
    "2 * C / p + (z1 + z2) / 2 + ((z2 - z1) / (2 * pi))^2 * (p / C)",
    {"C": "mm", "p": "mm", "z1": "", "z2": ""},
    "",
    symbol="L_p",
    holds=Text(
        "兩個鏈輪，近似式。$p$ 是節距，$z$ 是齒數，$C$ 是中心距。",
        "An approximation for two sprockets. $p$ is the pitch, $z$ a tooth count and $C$ the centre distance.",
    ),
    source=_CHAIN,
)

chain_centre_distance = Formula(
    Text("由鏈節數求中心距", "Centre distance for a number of links"),
    "p / 4 * (A + sqrt(A^2 - 8 * ((z2 - z1) / (2 * pi))^2))",
    {"A": "", "p": "mm", "z1": "", "z2": ""},
    "mm",
    symbol="C",
    holds=Text(
        "兩個鏈輪，近似式。$A = L_p - (z_1 + z_2)/2$，$L_p$ 是鏈節數，$p$ 是節距。",
        "An approximation for two sprockets. $A = L_p - (z_1 + z_2)/2$, for $L_p$ links of pitch $p$.",
    ),
    source=_CHAIN,
)

chordal_variation = Formula(
    Text("弦線作用造成的鏈速變動率", "Chordal variation of chain speed"),
    "1 - cos(180 deg / z)",
    {"z": ""},
    "",
    symbol=r"\dfrac{\Delta v}{v_{\max}}",
    holds=Text(
        r"$z$ 齒的主動鏈輪等速轉動時的 $(v_{\max} - v_{\min})/v_{\max}$。有些書改除以平均速度。",
        r"$(v_{\max} - v_{\min})/v_{\max}$ for a steadily turning driver of $z$ teeth. "
        "Some books divide by the mean speed.",
    ),
    source=f"Derived from: {_CHORDAL}",
)
