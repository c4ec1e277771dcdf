"""Rewrite the LaTeX that students type as plain text."""

import re

from calc.notation import GREEK
from grading.messages import Unreadable
from grading.reading.limits import MAX_NESTING

_FUNCTIONS = "sin cos tan sec csc cot arcsin arccos arctan sinh cosh tanh ln log lg exp max min"
_IGNORED = "left right big Big bigg Bigg bigl bigr Bigl Bigr displaystyle rm it ( ) [ ] !"
_REPLACED = {
    **GREEK,
    **{f"var{letter}": GREEK[letter] for letter in ("phi", "epsilon", "theta", "rho")},
    **{function: f" {function}" for function in _FUNCTIONS.split()},
    **dict.fromkeys(_IGNORED.split(), ""),
    **dict.fromkeys([",", ";", ":", " ", "quad", "qquad"], " "),
    **dict.fromkeys(["times", "cdot", "ast"], "*"),
    **dict.fromkeys(["approx", "simeq", "doteq", "Rightarrow", "to", "therefore"], "="),
    **dict.fromkeys(["vert", "lvert", "rvert"], "|"),
    **dict.fromkeys(["circ", "degree"], "°"),
    **{"pi": "π", "div": "/", "pm": "±", "sim": "~", "%": "%", "{": "(", "}": ")", "prime": "'", "ell": "l"},
}
_WRAPPERS = {"text", "textrm", "mathrm", "mathit", "mathbf", "operatorname", "boxed", "mbox", "unit", "si"}
_FRACTIONS = {"frac", "dfrac", "tfrac", "cfrac"}
_COMMAND = re.compile(r"\\([A-Za-z]+|.|$)", re.DOTALL)
_RAISED_DEGREE = re.compile(r"(?:\{\})?\^(?:\{ ?\\circ ?\}|\\circ)")
_WHOLE_NUMBER = re.compile(r"[0-9]+")


def from_latex(text: str) -> str:
    if "\\" in text:
        text = re.sub(r"(?<=\S)~(?!\d)", " ", text)
    return _Rewriter(_RAISED_DEGREE.sub("°", text.replace("$", "").replace("{,}", ","))).until("", 0)


class _Rewriter:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0

    def _take(self, character: str) -> bool:
        found = self.text.startswith(character, self.position)
        self.position += found
        return found

    def until(self, closer: str, depth: int) -> str:
        pieces: list[str] = []
        while self.position < len(self.text):
            if closer and self._take(closer):
                return "".join(pieces)
            pieces.append(self._piece(depth))
        if closer:
            raise Unreadable("brackets")
        return "".join(pieces)

    def _argument(self, depth: int) -> str:
        while self._take(" "):
            pass
        if self.position == len(self.text):
            raise Unreadable("unfinished")
        return (self.until("}", depth + 1) if self._take("{") else self._piece(depth + 1)).strip()

    def _piece(self, depth: int) -> str:
        if depth > MAX_NESTING:
            raise Unreadable("too_deep", limit=MAX_NESTING)
        if self._take("{"):
            above, over, below = self.until("}", depth + 1).partition("\0over")
            return f"(({above})/({below}))" if over else f"({above})" if above else ""
        if self.text.startswith(("_{", "_\\"), self.position) and self._take("_"):
            return "_" + self._argument(depth).replace(",", "_").replace(" ", "") + " "
        command = _COMMAND.match(self.text, self.position)
        if not command:
            self.position += 1
            return self.text[self.position - 1]
        self.position = command.end()
        return self._command(command[1], depth)

    def _command(self, name: str, depth: int) -> str:
        if name in _REPLACED:
            return _REPLACED[name]
        if name in _WRAPPERS:
            return self._argument(depth)
        if name == "over":
            return "\0over"
        if name in _FRACTIONS:
            above, below = self._argument(depth), self._argument(depth)
            if _WHOLE_NUMBER.fullmatch(above) and _WHOLE_NUMBER.fullmatch(below):
                return f" {above}⁄{below} "  # May be the tail of a mixed number.
            return f"(({above})/({below}))"
        if name == "sqrt":
            degree = self.until("]", depth + 1) if self._take("[") else ""
            radicand = self._argument(depth)
            return f"(({radicand})^(1/({degree})))" if degree else f"√({radicand})"
        raise Unreadable("unexpected", found=f"\\{name}")
