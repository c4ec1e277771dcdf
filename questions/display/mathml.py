"""Typeset LaTeX as MathML, which browsers draw with no script."""

import html
import re
from contextlib import suppress
from functools import lru_cache
from itertools import accumulate

from django.utils.safestring import SafeString, mark_safe
from math_core import LatexError, LatexToMathML

from questions.display.line_breaks import breakable

_MARKED = re.compile(r'(<span class="maths[^"<>]*"[^<>]*>)\\\(([^<>]*)\\\)(?=</span>)')
# Plain LaTeX that stored questions may use, and that math-core lacks.
_MACROS = {
    **dict.fromkeys(("mbox", "hbox"), r"\text{#1}"),
    **dict.fromkeys(("smash", "rlap", "llap"), "{#1}"),
    **dict.fromkeys(("dotsb", "dotsm", "dotsi"), r"\cdots"),
    **dict.fromkeys(("dotsc", "dotso"), r"\ldots"),
    "strut": r"\mathstrut",
    "pmb": r"\boldsymbol{#1}",
    "substack": r"\begin{subarray}{c}#1\end{subarray}",
}
_TEXT = re.compile(r"(\\(?:text(?:rm|bf|it)?|mbox|hbox)\s*\{)([^{}]*)\}")
_REWRITINGS = {
    r"\\(begin|end)\{split\}": r"\\\1{aligned}",
    r"\\begin\{eqnarray\*?\}": r"\\begin{array}{rcl}",
    r"\\end\{eqnarray\*?\}": r"\\end{array}",
    r"\\tag\*?\s*\{([^{}]*)\}": r"\\qquad\\text{(\1)}",
    r"\\label\s*\{[^{}]*\}|\\(?:tiny|scriptsize|small|normalsize|large|Large|LARGE|huge|Huge)\b": "",
}
# Chromium pads a stretchy bracket, so those around one plain line are set as plain ones.
_TALL = r"\\(?:left|right|middle|[dtc]?frac|sqrt|begin|over|binom|sum|prod|o?i+nt)"
_FLAT_BRACKETS = re.compile(rf"\\left\(((?:(?!{_TALL}).)*)\\right\)")
_NESTING = re.compile(r"(\{|\\left\b|\\begin\b)|\}|\\right\b|\\end\b")
_LONGEST, _DEEPEST = 5000, 100
_CONVERTER = LatexToMathML(macros=_MACROS, allow_unreliable_rendering=True, fancy_error=False, id_prefix="maths-")


def _plain_text(match: re.Match[str]) -> str:
    """Within text, _ and ^ stand for themselves, and $ goes back to mathematics."""
    stretches = re.split(r"(?<!\\)\$", match[2])
    return "".join(
        f"{{{each}}}" if index % 2 else match[1] + re.sub(r"(?<!\\)([_&#%])", r"\\\1", each).replace("^", "ˆ") + "}"
        for index, each in enumerate(stretches)
    )


def _rewritten(latex: str) -> str:
    for pattern, replacement in _REWRITINGS.items():
        latex = re.sub(pattern, replacement, latex)
    return _TEXT.sub(_plain_text, latex)


def _is_within_limits(latex: str) -> bool:
    """The converter recurses, and running out of stack would end the process."""
    depths = accumulate(1 if opening else -1 for opening in _NESTING.findall(latex))
    return len(latex) < _DEEPEST or (len(latex) <= _LONGEST and max(depths, default=0) <= _DEEPEST)


@lru_cache(maxsize=8000)
def mathml(latex: str) -> SafeString:
    """LaTeX that cannot be converted is shown as it was written."""
    if _is_within_limits(latex):
        flattened = _FLAT_BRACKETS.sub(r"{(\1)}", latex)
        for spelling in (str, _rewritten):
            with suppress(LatexError, RecursionError):
                return mark_safe(
                    breakable(_CONVERTER.convert_with_local_state(spelling(flattened), displaystyle=False))
                )
    return mark_safe(f'<code class="faulty">{html.escape(latex)}</code>')


def typeset(page: str) -> SafeString:
    """Typeset each `span.maths` of safe HTML. People's own text is escaped there, so it can hold no such span."""
    return mark_safe(_MARKED.sub(lambda match: match[1] + mathml(html.unescape(match[2])), page))
