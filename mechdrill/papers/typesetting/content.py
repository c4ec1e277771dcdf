"""The HTML and SVG of `questions.display` as plain data, which `templates/common.typ` sets."""

import re
from html.parser import HTMLParser
from typing import Any

from mechdrill.papers.typesetting.maths import to_typst

Node = dict[str, Any]
Content = list[Node | str]

_SHORT_FORMULA = 40  # characters of LaTeX that surely fit on a line
_DEEPEST = 16  # Markdown can nest emphasis deeper than Typst recurses.
_CONTAINERS = {"ul", "ol", "table", "thead", "tbody", "tr"}
_BLOCKS = {*_CONTAINERS, "p", "li", "pre", "blockquote", "hr", "br", *(f"h{level}" for level in range(1, 7))}
_FIGURE_FONTS = "'Libertinus Serif','Noto Serif TC','New Computer Modern Math'"
_CONTROLS = re.compile("[\x00-\x1f\x7f\ufffe\uffff]")


def plain(text: str) -> str:
    return _CONTROLS.sub(" ", text)


def formula(latex: str, display: bool = False) -> Node:
    """Without `pieces`, the LaTeX is printed as text."""
    may_overflow = len(latex) > _SHORT_FORMULA
    return {
        "tag": "maths",
        "latex": plain(latex.removeprefix(r"\displaystyle ")),
        "pieces": to_typst(latex, may_overflow),
        "display": display or latex.startswith(r"\displaystyle"),
        "may_overflow": may_overflow,
    }


def figure(svg: str | None) -> Node | None:
    if not svg:
        return None
    *_, width, height = map(float, svg.partition('viewBox="')[2].partition('"')[0].split())
    svg = re.sub('<g font-family="[^"]*"', f'<g font-family="{_FIGURE_FONTS}"', plain(svg))
    # The italic J of Libertinus has a flourish that runs into its subscript.
    svg = svg.replace('font-style="italic">J<', 'font-style="italic" font-family="New Computer Modern">J<')
    return {"svg": svg, "width": width, "height": height}


class _Tree(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open: list[Node] = [{"tag": "root", "body": []}]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        node: Node = {"tag": attributes.get("class") if tag == "span" else tag, "body": []}
        if tag == "ol":
            node["start"] = int(attributes.get("start") or 1)
        if style := attributes.get("style"):
            node["align"] = style.removeprefix("text-align:")
        self.open.append(node)

    def handle_endtag(self, tag: str) -> None:
        node = self.open.pop()
        siblings = self.open[-1]["body"]
        if node["tag"] == "maths":
            siblings.append(formula("".join(node["body"])[2:-2]))
        elif node["tag"] == "unbroken" or (len(self.open) > _DEEPEST and tag not in _CONTAINERS | {"li", "td", "th"}):
            siblings.extend(node["body"])
        else:
            siblings.append(node)

    def handle_data(self, data: str) -> None:
        parent = self.open[-1]
        last = parent["body"][-1] if parent["body"] else None
        if isinstance(last, dict) and last["tag"] in _BLOCKS:
            data = data.lstrip()
        if data and parent["tag"] not in _CONTAINERS:
            keeps_lines = any(node["tag"] == "pre" for node in self.open)
            parent["body"].append(data if keeps_lines else plain(data))


def prose(html: str | None) -> Content:
    tree = _Tree()
    tree.feed(html or "")
    tree.close()
    return list(tree.open[0]["body"])
