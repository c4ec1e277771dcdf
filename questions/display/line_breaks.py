"""Give long MathML places to break, since browsers never break it by themselves.

A long formula becomes several <math> elements, which wrap like words. A long row inside a fraction, a root or brackets
is marked `wraps`, for site.css to fold. Widths are rough counts of characters; the browser decides where lines end.
"""

import html
import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element, fromstring, tostring

Piece = list[Element]  # what no line break may divide

_SHORT = 18  # So long a formula fits any phone, and reads better whole.
_LARGE_FACTOR = 8
_PRODUCTS = frozenset("×÷")
_OPERATORS = frozenset("=≈≠≡<>≤≥→⇒⟹⇔+−±∓") | _PRODUCTS
_OPENING, _CLOSING = frozenset("([{|⌈⌊"), frozenset(")]}|⌉⌋")
_TAG_OR_ENTITY = re.compile(r"<[^>]*>|&\w+;")
_NOT_IN_XML = re.compile(r"&(?!lt;|gt;|amp;|quot;)\w+;")
# The ems that each takes from the width that is left for a row inside it.
_INSETS = {"mfrac": 0.3, "msqrt": 1.4, "mroot": 1.6, "msup": 0.8}
_LEADING_OPERATOR, _BRACKETS = 1.5, 1.8


def _width(node: Element) -> float:
    if not len(node):
        return 2 if node.text in _OPERATORS else len(node.text or "")
    widths = [_width(child) for child in node]
    if node.tag in ("msub", "msup", "msubsup"):
        return widths[0] + 0.7 * max(widths[1:])
    return max(widths) if node.tag == "mfrac" else sum(widths)


def _is_operator(node: Element) -> bool:
    return node.tag == "mo" and node.text in _OPERATORS


def _is_bracketed(row: Element) -> bool:
    return len(row) > 2 and row[0].tag == row[-1].tag == "mo" and row[0].text in _OPENING and row[-1].text in _CLOSING


def _may_break_before(node: Element, piece: Piece) -> bool:
    before = [each for each in piece if _width(each)]
    if not before or _is_operator(before[-1]) or before[-1].text in _OPENING:
        return False  # A sign stays with its number.
    is_large = node.tag in ("mfrac", "msqrt", "mroot", "msup", "mrow") and node.find(".//mo") is not None
    follows_comma = before[-1].text in (",", ";") and piece[-1] is not before[-1]
    return _is_operator(node) or follows_comma or (is_large and _width(node) > _LARGE_FACTOR)


def _row(children: Iterable[Element]) -> Element:
    (row := Element("mrow")).extend(children)
    return row


def _folding(rows: list[Element], inset: float) -> Element:
    if len(rows) == 1:
        return rows[0]
    row = _row(rows)
    row.attrib |= {"class": "wraps", "style": f"--inset:{inset:g}em"}
    return row


def _terms(row: Iterable[Element], inset: float) -> list[list[Piece]]:
    """The row's terms, each in pieces. A line ends between terms if it can, so that a product is read as one."""
    terms: list[list[Piece]] = [[[]]]
    for node in row:
        if _may_break_before(node, terms[-1][-1]):
            if _is_operator(node):
                node.set("form", "infix")  # At the start of a row it would be spaced as a sign.
            terms.append([[]]) if _is_operator(node) and node.text not in _PRODUCTS else terms[-1].append([])
        piece = terms[-1][-1]
        _fold_within(node, inset + _LEADING_OPERATOR * bool(piece))
        piece.append(node)
    return terms


def _fold_within(node: Element, inset: float, is_base: bool = False) -> None:
    if _width(node) <= _SHORT:
        return
    if node.tag in _INSETS:
        for child in node:
            _fold_within(child, inset + _INSETS[node.tag], is_base=node.tag == "msup")
    elif node.tag == "mrow":
        # Brackets go with the first and the last line, unless a power follows, which must be seen to take it all.
        ends = int(is_base and _is_bracketed(node))
        inside, inset = slice(ends, len(node) - ends), inset + _BRACKETS * ends
        for bracket in (node[0], node[-1]) if ends else ():
            bracket.attrib |= {"stretchy": "true", "symmetric": "false"}
        terms = _terms(node[inside], inset)
        node[inside] = [_folding([_folding(list(map(_row, term)), inset) for term in terms], inset)]


def _line(piece: Piece, style: dict[str, str]) -> str:
    (line := Element("math", style)).extend(piece)
    return tostring(line, "unicode", short_empty_elements=False)


def breakable(mathml: str) -> str:
    if len(_TAG_OR_ENTITY.sub("", mathml)) <= _SHORT - 4:
        return mathml
    row = fromstring(_NOT_IN_XML.sub(lambda entity: html.unescape(entity[0]), mathml))
    if _width(row) <= _SHORT:
        return mathml
    style: dict[str, str] = {}
    while len(row) == 1 and row[0].tag == "mrow" and not _is_bracketed(row[0]):
        row = row[0]
        style |= row.attrib
    terms = [[_line(piece, style) for piece in term] for term in _terms(row, 0)]
    return "<wbr>".join(f'<span class="term">{"<wbr>".join(term)}</span>' if term[1:] else term[0] for term in terms)
