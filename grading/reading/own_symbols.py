"""Split a line of working into tokens, whatever symbols its writer made up."""

import re
from collections.abc import Iterable

from calc.notation import GREEK
from grading.messages import Unreadable
from grading.reading.lexer import FUNCTION_SPELLINGS, Token

LETTER = "[A-Za-zΑ-Ωα-ορ-ωϕϵ]"
# A whole symbol, as it stands before an equals sign: σ_max, Fa1, ΔT, σ'a, T輸出
SYMBOL = re.compile(rf"{LETTER}(?:{LETTER}|[0-9_'\u3400-\u9fff]|,(?=[A-Za-z]))*")
_SPELT_OUT = re.compile(rf"(?<![A-Za-z])({'|'.join(sorted(GREEK, key=len, reverse=True))})")
_FUNCTIONS = {spelling: name for spelling, name in FUNCTION_SPELLINGS.items() if spelling != "sec"}
_FIXED = re.compile(
    rf"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    | (?P<function>{"|".join(sorted(_FUNCTIONS.keys() - {"max", "min"}, key=len, reverse=True))}|m(?:ax|in)(?=\())
    | (?P<pi>π|pi|PI) | (?P<e>e(?=\^)) | (?P<times>·|(?<=[0-9)])[ ]?[xX][ ]?(?=[0-9(π√]))
    | (?P<sign>[-+*/^,|°()\[\]])""",
    re.VERBOSE,
)
_UNKNOWN = re.compile(rf"[ΔΣ]?{LETTER}'*(?:_[^\W_]+|[0-9]+|max|min|all)?'*")


def with_greek_letters(text: str) -> str:
    return _SPELT_OUT.sub(lambda match: match[0] if match[0] == "psi" else GREEK[match[0]], text)


def symbol_key(symbol: str) -> str:
    """One spelling for σ_a, σa and sigma_a, and for σ'a and σa'."""
    plain = re.sub(r"[_,\s(){}']", "", with_greek_letters(symbol)).replace("ϕ", "φ").replace("ϵ", "ε")
    return plain + "'" * symbol.count("'")


class OwnSymbols:
    """Known symbols are tried longest first. Any other letter is a symbol of its own."""

    def __init__(self, keys: Iterable[str]) -> None:
        self.keys = frozenset(keys)
        self._longest = max(map(len, self.keys), default=0) + 3

    def tokens(self, text: str) -> list[Token]:
        found, position = [], 0
        while position < len(text):
            fixed = _FIXED.match(text, position)
            end = 0 if fixed and fixed.lastgroup not in ("function", "pi") else self._end_of_symbol(text, position)
            if fixed and fixed.end() >= end:
                kind, word = fixed.lastgroup or "", _FUNCTIONS.get(fixed[0], fixed[0])
                found.append(Token({"times": "*", "sign": word}.get(kind, kind), word, position, end := fixed.end()))
            elif end:
                found.append(Token("name", symbol_key(text[position:end]), position, end))
            elif text[position] == " ":
                end = position + 1
            else:
                raise Unreadable("unexpected", found=text[position])
            position = end
        return found

    def _end_of_symbol(self, text: str, start: int) -> int:
        if not (whole := SYMBOL.match(text, start, start + self._longest + 3)):
            return 0
        unknown = _UNKNOWN.match(text, start)
        least = unknown.end() if unknown else start + 1
        for end in range(whole.end(), start, -1):
            is_cut_short = end < least and not text[end : end + 1].isalpha()
            if symbol_key(text[start:end]) in self.keys and not is_cut_short and text[end - 1] not in "_,":
                return max(end, least) if text[end : end + 3] in ("max", "min", "all") else end
        return least
