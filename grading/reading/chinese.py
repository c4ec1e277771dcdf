"""Compare words across Traditional and Simplified Chinese, letter case, width and spacing."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any

CHINESE = "\u3400-\u9fff"  # for a character class
_NOT_A_LETTER = re.compile(r"[\W_]+")


@cache
def _to_simplified() -> Any:
    import opencc  # Slow to load, and most answers are numbers.

    # Characters only: the phrase tables turn 參數 and 函數 into programming terms.
    return opencc.OpenCC("t2s")


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    letters = _NOT_A_LETTER.sub("", unicodedata.normalize("NFKC", text)).casefold()
    return letters if letters.isascii() else str(_to_simplified().convert(letters)).replace("銲", "焊")
