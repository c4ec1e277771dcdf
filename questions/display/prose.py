"""Question text: Markdown with $maths$ and {{placeholders}}, as HTML with no markup of the author's."""

import html
import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from django.utils.safestring import SafeString, mark_safe
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from calc import tree
from calc.printing import latex_quantity, to_latex
from calc.syntax import parse
from calc.text import Text
from questions.variants.variant import Variant

PLACEHOLDER = re.compile(r"\{\{ *([A-Za-z][^{}=]*?) *(=?) *\}\}")
_MATHS_OR_PLACEHOLDER = re.compile(rf"(\$\$.+?\$\$|\$[^$]+\$)|{PLACEHOLDER.pattern}", re.DOTALL)
_HOLE = "\ue000"
_WIDE = "\u2e80-\u9fff\uff00-\uffef"
# Chinese has no spaces between words, so a line break in the file must not become one.
_BREAK_IN_CHINESE = re.compile(rf"(?<=[{_WIDE}])[\n ](?=[{_WIDE}])|(?<=[，。；：、）])[\n ](?=[$\w{{])(?!\d+\. )")
# Browsers would break the line after typeset maths, and start the next with the punctuation.
_MATHS_THEN_PUNCTUATION = re.compile(r'<span class="maths">[^<]*</span>[，。、；：）,.;:)]+')


def maths(latex: str) -> SafeString:
    return mark_safe(rf'<span class="maths">\({html.escape(latex)}\)</span>')


def _markdown() -> MarkdownIt:
    markdown = (
        MarkdownIt("commonmark", {"html": False}).enable("table").disable(["link", "image", "autolink", "reference"])
    )
    markdown.use(dollarmath_plugin, allow_labels=False, double_inline=True)

    def inline(renderer: Any, tokens: Any, index: int, options: Any, env: Any) -> str:
        return maths(tokens[index].content)

    def block(renderer: Any, tokens: Any, index: int, options: Any, env: Any) -> str:
        return '<span class="equation">' + maths(r"\displaystyle " + tokens[index].content) + "</span>"

    markdown.add_render_rule("math_inline", inline)
    markdown.add_render_rule("math_inline_double", block)
    markdown.add_render_rule("math_block", block)
    return markdown


_MARKDOWN = _markdown()


def result_latex(variant: Variant, name: str) -> str:
    """The value of a given, or the result of a step, that is not an option."""
    question = variant.question
    if name in question.scope.symbolic:
        return to_latex(variant.in_symbols(tree.name(name)), question.typeset)
    return latex_quantity(variant.values[name], question.variables[name].unit)


def placeholder_latex(variant: Variant, expression: str) -> str:
    node = parse(expression)
    if node.op == "name":
        return result_latex(variant, node.text)
    return to_latex(variant.in_symbols(node), variant.question.typeset)


class _Placeholder(NamedTuple):
    expression: str
    with_symbol: bool
    in_maths: bool


@lru_cache(maxsize=4000)
def _pieces(text: str) -> tuple[str | _Placeholder, ...]:
    pieces: list[str | _Placeholder] = []
    text, done = _BREAK_IN_CHINESE.sub("", text), 0
    for outer in _MATHS_OR_PLACEHOLDER.finditer(text):
        for match in PLACEHOLDER.finditer(text, *outer.span()):
            pieces += [text[done : match.start()], _Placeholder(match[1], bool(match[2]), bool(outer[1]))]
            done = match.end()
    return (*pieces, text[done:])


def fill(text: str, variant: Variant, language: str, put: Callable[[str], str] = str) -> str:
    """Put the variant's values in. `{{d}}` is the value, `{{d=}}` is the symbol too, `{{k*L}}` is tidied."""

    def value(expression: str, with_symbol: bool, in_maths: bool) -> str:
        if table := variant.question.scope.tables.get(expression):
            return f"\n\n{table.markdown()}\n\n"
        variable = variant.question.variables.get(expression)
        if variable and variable.options is not None:
            return variable.options[variant.values[expression]].pick(language)
        latex = put(result_latex(variant, expression) if variable else placeholder_latex(variant, expression))
        if variable and with_symbol:
            latex = f"{variable.latex} = {latex}"
        return f"{{{latex}}}" if in_maths else f"${latex}$"

    return "".join([piece if isinstance(piece, str) else value(*piece) for piece in _pieces(text)])


@lru_cache(maxsize=4000)
def render_plain(markdown: str, inline: bool = True) -> SafeString:
    rendered = _MARKDOWN.renderInline(markdown) if inline else _MARKDOWN.render(markdown)
    return mark_safe(_MATHS_THEN_PUNCTUATION.sub(r'<span class="unbroken">\g<0></span>', rendered))


def render_unfilled(text: str) -> SafeString:
    """For a text that stands for every variant at once."""
    return render_plain(PLACEHOLDER.sub("…", text))


def render(text: Text, variant: Variant, language: str, inline: bool = False) -> SafeString:
    """Markdown is rendered with holes for the values, which makes it the same for every student."""
    values: list[str] = []

    def hole(latex: str) -> str:
        values.append(html.escape(latex))
        return _HOLE

    around = render_plain(fill(text.pick(language), variant, language, hole), inline).split(_HOLE)
    if len(around) != len(values) + 1:  # The author typed that character, or a table dropped a cell.
        return render_plain(fill(text.pick(language), variant, language), inline)
    return mark_safe("".join([piece + value for piece, value in zip(around, [*values, ""], strict=True)]))


def inline_renderer(variant: Variant, language: str) -> Callable[[Text], SafeString]:
    return lambda text: render(text, variant, language, inline=True)


def names_used(text: str) -> Iterator[str]:
    for match in PLACEHOLDER.finditer(text):
        yield from tree.names_in(parse(match[1]))
