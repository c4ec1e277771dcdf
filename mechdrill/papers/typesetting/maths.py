"""LaTeX as Typst maths.

tylax lets Typst code through, accepts broken LaTeX, misplaces commas and at times splits beta into "b eta". So it is
shown only listed commands and signs, in a checked structure. All else waits behind a stand-in and returns as an escape.
"""

import re
from functools import lru_cache
from itertools import pairwise

from calc.notation import GREEK


def _commands(names: str) -> set[str]:
    return {"\\" + name for name in names.split()}


_OPERATORS = {*"+-=<>"} | _commands("times pm mp le leq ge geq ne neq approx equiv to Rightarrow")
_SYMBOLS = _OPERATORS | _commands(
    "ell infty partial nabla cdot div circ sim"
    " simeq cong propto ll gg in perp parallel angle triangle prime rightarrow leftarrow Leftrightarrow therefore"
    " because dots ldots cdots sum prod int iint oint lim max min ln log exp sin cos tan sec csc cot arcsin arccos"
    " arctan sinh cosh tanh quad qquad"
)
_ARGUMENTS = {
    **dict.fromkeys(_commands("frac dfrac tfrac"), 2),
    **dict.fromkeys(_commands("sqrt mathrm mathit mathbf mathcal boldsymbol overline"), 1),
    **dict.fromkeys(_commands("bar hat tilde vec dot ddot"), 1),
}
_FENCES = {
    **{fence: fence for fence in "()[]|"},
    **{r"\{": "{", r"\}": "}", r"\|": "‖", r"\lvert": "|", r"\rvert": "|", r"\langle": "⟨", r"\rangle": "⟩"},
    **{r"\lceil": "⌈", r"\rceil": "⌉", r"\lfloor": "⌊", r"\rfloor": "⌋"},
}
_CHARACTERS = {
    **_FENCES,
    **{"\\" + name: letter for name, letter in GREEK.items()},
    **{r"\pi": "π", r"\Pi": "Π", r"\epsilon": "ϵ", r"\phi": "ϕ", r"\varepsilon": "ε", r"\varphi": "φ"},
    **{r"\vartheta": "ϑ", r"\varrho": "ϱ", r"\lt": "<", r"\gt": ">", "*": "∗"},
    **{"\\" + sign: sign for sign in "%#&_$"},
}
_SPACES = {"\\ ": "space", "~": "space", r"\,": "thin", r"\:": "med", r"\;": "thick"}
_IGNORED = _commands("! displaystyle textstyle limits big Big bigl bigr Bigl Bigr")
_TOKEN = re.compile(r"\\(?:text|textrm|mbox|operatorname) *\{(?:[^{}\\]|\\[%#&_${} ])*\}|\\[A-Za-z]+|\\.|\S", re.DOTALL)
_DEGREE = re.compile(r"(?:\{\})?\^(?:\{\\circ\}|\\circ(?![A-Za-z]))")
_FIRST_STAND_IN, _MOST_STAND_INS = 0xE000, 6400  # the private use area
_STAND_IN = re.compile("[\ue000-\uf8ff]")
_NOT_OURS = re.compile(r'[#"$\\`/]|(?<![A-Za-z.])[A-Za-z](?![A-Za-z])')  # code, or a letter split from a name
_DEEPEST = 40


class _Refused(Exception):
    pass


def _escaped(text: str) -> str:
    return "".join(rf"\u{{{ord(character):x}}}" for character in text)


class _Formula:
    def __init__(self, latex: str) -> None:
        self._tokens = _TOKEN.findall(_DEGREE.sub("°", latex))[::-1]
        self._held: dict[str, str] = {}

    def pieces(self, breakable: bool) -> tuple[str, ...]:
        atoms = self._row(None, 0)
        cuts, depth = [0], 0
        opening, closing = ({self._character(sign) for sign in signs} for signs in ("([", ")]"))
        for index, atom in enumerate(atoms):
            depth += (atom in opening) - (atom in closing)
            if breakable and index and not depth and atom in _OPERATORS and atoms[index - 1] not in _OPERATORS:
                cuts.append(index)
        # Something unseen before a leading sign keeps it spaced as an operator.
        unseen = self._hold('class("normal", "")')
        rows = ([unseen] * bool(start) + atoms[start:end] for start, end in pairwise([*cuts, len(atoms)]))
        return tuple(self._convert(" ".join(row)) for row in rows)

    def _convert(self, latex: str) -> str:
        import tylax

        options = tylax.L2TOptions(frac_to_slash=False, prefer_shorthands=False, expand_macros=False)
        code = tylax.latex_to_typst(f"${latex}$", options=options).strip()[1:-1] if latex else ""
        if _NOT_OURS.search(code) or sorted(_STAND_IN.findall(code)) != sorted(_STAND_IN.findall(latex)):
            raise _Refused
        return code.translate({ord(stand_in): held for held, stand_in in self._held.items()})

    def _hold(self, code: str) -> str:
        if len(self._held) == _MOST_STAND_INS:
            raise _Refused
        return self._held.setdefault(code, chr(_FIRST_STAND_IN + len(self._held)))

    def _character(self, character: str) -> str:
        code = _escaped(character)
        return self._hold(f'class("normal", {code})' if character in "|/°%" else code)

    def _next(self) -> str:
        if not self._tokens:
            raise _Refused
        return str(self._tokens.pop())

    def _take(self, token: str) -> bool:
        return self._tokens[-1:] == [token] and bool(self._tokens.pop())

    def _row(self, end: str | None, depth: int) -> list[str]:
        atoms: list[str] = []
        while not self._take(end) if end else self._tokens:
            if (token := self._next()) in _IGNORED:
                continue
            if token in ("^", "_", "'"):
                self._tokens.append(token)
                atoms.append((atoms.pop() if atoms else "{}") + self._scripts(depth))
            else:
                atoms.append(self._atom(token, depth))
        return atoms

    def _scripts(self, depth: int) -> str:
        below = above = None
        primes = ""
        while True:
            if self._take("'"):
                primes += r"\prime "
            elif below is None and self._take("_"):
                below = self._argument(depth)
            elif above is None and self._take("^"):
                above = self._argument(depth)
            elif self._tokens[-1:] in (["_"], ["^"]):
                raise _Refused
            else:
                above = primes + (above or "")
                return (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")

    def _argument(self, depth: int) -> str:
        return " ".join(self._row("}", depth + 1)) if self._take("{") else self._atom(self._next(), depth + 1)

    def _fence(self) -> str:
        if (token := self._next()) != "." and token not in _FENCES:
            raise _Refused
        return _escaped(_FENCES.get(token, ""))

    def _atom(self, token: str, depth: int) -> str:
        if depth > _DEEPEST:
            raise _Refused
        if token == "{":
            inside = " ".join(self._row("}", depth + 1))
            # tylax drops braces, but they matter in N{\cdot}m and in {x^2}^3.
            if inside == r"\cdot" or ("^" in inside and self._tokens[-1:] == ["^"]):
                return " ".join((self._hold('class("normal",'), inside, self._hold(")")))
            return "{" + inside + "}"
        if token == r"\left":
            opening, inside = self._fence(), " ".join(self._row(r"\right", depth + 1))
            return f"{self._hold(f'lr({opening}')} {inside} {self._hold(f'{self._fence()})')}"
        if token in _ARGUMENTS:
            index = "[" + " ".join(self._row("]", depth + 1)) + "]" if token == r"\sqrt" and self._take("[") else ""
            return token + index + "".join(f"{{{self._argument(depth)}}}" for _ in range(_ARGUMENTS[token]))
        if token in _SYMBOLS:
            return token
        if token in _SPACES:
            return self._hold(_SPACES[token])
        if token in _CHARACTERS:
            return self._character(_CHARACTERS[token])
        if words := re.fullmatch(r"\\[a-z]+ *\{(.*)\}", token, re.DOTALL):
            text = _escaped(re.sub(r"\\(.)", r"\1", words[1]).replace("\n", " "))
            return self._hold(f'upright("{text}")')
        if len(token) > 1 or token in "}^_#$&\\":
            raise _Refused
        return self._character(token)


@lru_cache(maxsize=8192)
def to_typst(latex: str, breakable: bool = False) -> tuple[str, ...] | None:
    """The formula in pieces, between which a line may break, or None if it is refused."""
    try:
        return _Formula(latex).pieces(breakable)
    except _Refused:
        return None
