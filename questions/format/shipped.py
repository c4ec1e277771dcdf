"""Where the data that comes with Mechdrill lies: inside an installed wheel, or in the checkout."""

from pathlib import Path

_IN_WHEEL = Path(__file__).parent.parent / "bundled"
_ROOT = _IN_WHEEL if _IN_WHEEL.is_dir() else Path(__file__).parents[2]

FIXTURES = _ROOT / "fixtures"
DOCS = _ROOT / "docs"
