"""Where each week stands in the charts of `study/weeks.html`, whose plot is 300 wide and 100 high."""

import math
from typing import TypedDict

from mechdrill.study.mastery import Week

_WIDTH, _HEIGHT = 300, 100
_FEWEST_COLUMNS, _MOST_LABELS = 6, 6


class Column(Week):
    x: str
    bar: str
    dot: dict[str, str] | None
    has_label: bool


class Chart(TypedDict):
    columns: list[Column]
    bar_width: str
    most: int
    half: int
    has_scores: bool


def _level(share: float) -> str:
    return f"{_HEIGHT * (1 - share):.1f}"


def _dot(week: Week) -> dict[str, str] | None:
    shares = {"score": week["score"], "low": week["low"], "high": week["high"]}
    return {name: _level(share) for name, share in shares.items() if share is not None} or None


def week_columns(weeks: list[Week]) -> Chart:
    step = _WIDTH / max(len(weeks), _FEWEST_COLUMNS)
    most = 2 * math.ceil(max([1, *(week["attempts"] for week in weeks)]) / 2)
    every = math.ceil(len(weeks) / _MOST_LABELS)
    columns: list[Column] = [
        {
            **week,
            "x": f"{step * (index + 0.5):.1f}",
            "bar": _level(week["attempts"] / most),
            "dot": _dot(week),
            "has_label": (len(weeks) - 1 - index) % every == 0,
        }
        for index, week in enumerate(weeks)
    ]
    return {
        "columns": columns,
        "bar_width": f"{min(24, 0.7 * step):.1f}",
        "most": most,
        "half": most // 2,
        "has_scores": any(column["dot"] for column in columns),
    }
