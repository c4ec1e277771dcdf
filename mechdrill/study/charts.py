"""Where each week stands in the charts of `study/weeks.html`, whose plot is 300 wide and 100 high."""

import math
from typing import Any

_WIDTH, _HEIGHT = 300, 100
_FEWEST_COLUMNS, _MOST_LABELS = 6, 6


def _level(share: float) -> str:
    return f"{_HEIGHT * (1 - share):.1f}"


def week_columns(weeks: list[dict[str, Any]]) -> dict[str, Any]:
    step = _WIDTH / max(len(weeks), _FEWEST_COLUMNS)
    most = 2 * math.ceil(max([1, *(week["attempts"] for week in weeks)]) / 2)
    every = math.ceil(len(weeks) / _MOST_LABELS)
    columns = [
        {
            **week,
            "x": f"{step * (index + 0.5):.1f}",
            "bar": _level(week["attempts"] / most),
            "dot": None if week["score"] is None else {name: _level(week[name]) for name in ("score", "low", "high")},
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
