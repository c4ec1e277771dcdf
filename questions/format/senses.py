"""How a part tells which sense or direction is positive."""

from calc.text import Text
from grading.reading.senses import Sense

CONVENTIONS: dict[Sense, Text] = {
    "tension": Text("（拉為正）", " (tension positive)"),
    "compression": Text("（壓為正）", " (compression positive)"),
    "elongation": Text("（伸長為正）", " (elongation positive)"),
    "shortening": Text("（縮短為正）", " (shortening positive)"),
    "up": Text("（向上為正）", " (upward positive)"),
    "down": Text("（向下為正）", " (downward positive)"),
    "left": Text("（向左為正）", " (positive to the left)"),
    "right": Text("（向右為正）", " (positive to the right)"),
    "clockwise": Text("（順時針為正）", " (clockwise positive)"),
    "anticlockwise": Text("（逆時針為正）", " (anticlockwise positive)"),
    "same": Text("（同向為正）", " (the same direction positive)"),
    "opposite": Text("（反向為正）", " (the opposite direction positive)"),
}
