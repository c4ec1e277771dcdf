"""Words for a sense or a direction, and the sign that each gives a value."""

import re
from dataclasses import dataclass
from enum import Enum
from typing import Literal, NamedTuple

from calc.text import Text
from grading.messages import Unreadable

Sense = Literal[
    "tension", "compression", "elongation", "shortening",
    "up", "down", "right", "left", "anticlockwise", "clockwise", "same", "opposite",
]  # fmt: skip


class _Entry(NamedTuple):
    axis: str
    usual_sign: int
    chinese: str  # the first is its name
    others: str


SENSES: dict[Sense, _Entry] = {
    "tension": _Entry("axial", 1, "拉 張力 张力 張應力 张应力", "tension tensile tens"),
    "compression": _Entry("axial", -1, "壓 压", "compression compressive compressed comp"),
    "elongation": _Entry("axial", 1, "伸長 伸长 拉長 拉长 變長 变长", "elongation extension elongates lengthens"),
    "shortening": _Entry("axial", -1, "縮短 缩短 收縮 收缩 變短 变短", "shortening contraction shortens contracts"),
    "up": _Entry("vertical", 1, "向上 朝上 往上 ↑ ⬆", "upwards upward up"),
    "down": _Entry("vertical", -1, "向下 朝下 往下 ↓ ⬇", "downwards downward down"),
    "right": _Entry("level", 1, "向右 朝右 往右 ➡", "rightwards rightward right"),
    "left": _Entry("level", -1, "向左 朝左 往左 ← ⬅", "leftwards leftward left"),
    "anticlockwise": _Entry(
        "turning", 1, "逆時針 逆时针 逆時鐘 反時針 反時鐘 ↺ ⟲", "counter-?.?clockwise anti-?.?clockwise c\\.?c\\.?w acw"
    ),
    "clockwise": _Entry("turning", -1, "順時針 顺时针 順時鐘 ↻ ⟳", "clockwise c\\.?w"),
    "same": _Entry("relative", 1, "同向 同方向 方向相同 轉向相同", "same.direction same.sense"),
    "opposite": _Entry("relative", -1, "反向 反方向 方向相反 轉向相反 反轉 反转", "opposite reversed reverse"),
}
_FINDER = re.compile(
    "|".join(
        f"(?P<{sense}>{'|'.join(entry.chinese.split())}|(?<![a-z])(?:{'|'.join(entry.others.split())})(?![a-z]))"
        for sense, entry in SENSES.items()
    ),
    re.IGNORECASE,
)
# These hold 壓 and name no sense.
_PRESSURES = re.compile(r"[表錶氣气水油液靜静動动全內内外][壓压]|[對对][壓压]|[壓压][差降強强頭头]|[壓压]力角")


def senses_in(words: str) -> list[Sense]:
    """One for each axis and sign, since 壓縮變短 says one thing twice."""
    words = {"順": "順時針", "逆": "逆時針"}.get(words, words)
    named = {match.lastgroup for match in _FINDER.finditer(_PRESSURES.sub("", words))}
    return list({SENSES[sense][:2]: sense for sense in reversed(SENSES) if sense in named}.values())


def agreement(one: Sense, other: Sense | None) -> int:
    """1 if they point the same way, -1 if they oppose, and 0 if they have nothing to do with each other."""
    if other is None or SENSES[one].axis != SENSES[other].axis:
        return 0
    return SENSES[one].usual_sign * SENSES[other].usual_sign


def name_of(sense: Sense) -> Text:
    return Text(SENSES[sense].chinese.split()[0], sense)


class Signing(Enum):
    """What a word does to the value beside it."""

    POSITIVE = "positive"
    NEGATIVE = "negative"
    EITHER = "either"  # a compression, where nothing says if the key is signed or a magnitude
    UNMARKED = "unmarked"


@dataclass(frozen=True)
class Convention:
    """What a part says about signs. It does not hold the sense of a magnitude, which belongs to the key."""

    positive: Sense | None = None
    is_magnitude: bool = False
    is_assumed: bool = False  # There is no part, so tension is positive by custom.

    def signing(self, sense: Sense, written: str, is_label: bool = False) -> Signing:
        """`written` is the value's own sign: +, - or nothing."""
        axis, usual = SENSES[sense][:2]
        declared = 0 if is_label and self.is_assumed else agreement(sense, self.positive)
        is_by_custom = axis == "axial" and (self.positive is None or self.is_assumed)
        if not (declared or self.is_magnitude or is_by_custom):
            return Signing.UNMARKED
        sign = declared or usual
        if (written, sign) == ("-", 1) or (written, declared) == ("+", -1):
            raise Unreadable("sign_against_word", word=name_of(sense), sign=written)
        if self.is_magnitude or sign > 0:
            return Signing.POSITIVE
        return Signing.NEGATIVE if declared else Signing.EITHER


UNDECLARED = Convention()
