"""The Chinese fonts that Typst sets text in."""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

# The second has the Simplified characters that the first lacks, such as 张 and 陈.
_PACKAGES = ("pylopdf_fonts_zh_tw", "pylopdf_fonts_zh_cn")


def font_folders() -> list[Path]:
    return [import_module(name).serif_path().parent for name in _PACKAGES if find_spec(name)]
