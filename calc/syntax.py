"""The strict expression language of library formulas and question files."""

import math
import re
import string
from collections.abc import Callable
from itertools import accumulate, pairwise

from calc import tree
from calc.errors import CalcError
from calc.evaluate import FUNCTIONS
from calc.text import Text
from calc.tree import COMPARISONS, Node
from calc.units import parse_unit

MAX_LENGTH = 1000
MAX_DEPTH = 20
RESERVED = frozenset({"pi", "and", "or", "not", *FUNCTIONS})

_TOKEN = re.compile(
    r"""\s*(?:
      (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)
          (?:[ ]+(?!(?:and|or)\b)(?P<unit>[A-Za-z%]+(?:\^-?\d)?(?:[*/][A-Za-z]+(?:\^-?\d)?)*))?
    | (?P<word>[A-Za-z]\w*(?:\.[A-Za-z]\w*)?)
    | '(?P<option>[\w.-]+)'
    | (?P<sign><=|>=|==|!=|[-+*/^(),<>=])
    )""",
    re.VERBOSE | re.ASCII,
)


_SPELT = {"°": "deg", "×": "*", "·": "*", "÷": "/", "−": "-", "π": "pi", "²": "^2", "³": "^3", "√": "sqrt()"}
_BY_COLUMN = re.compile(r"\s*([A-Za-z]\w*)\s*=(?!=)", re.ASCII)


def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise CalcError(
            Text(f"一個算式最多 {MAX_LENGTH} 個字元", f"an expression may have at most {MAX_LENGTH} characters")
        )
    parser = _Parser(text.strip())
    node = parser.condition()
    if parser.token:
        raise CalcError(
            Text(
                f"這裡不該有「{parser.token[0].strip()}」：前面是否少了運算符號？",
                f"unexpected '{parser.token[0].strip()}': is an operator missing before it?",
            )
        )
    return node


def _sides(text: str) -> list[str]:
    """An = inside brackets names a column, as in table.h(s = 6.5)."""
    depths = accumulate((character == "(") - (character == ")") for character in text)
    cuts = [index for index, depth in enumerate(depths) if text[index] == "=" and depth == 0]
    return [text[start + 1 : end] for start, end in pairwise([-1, *cuts, len(text)])]


def _calculus(word: str, arguments: list[Node]) -> Node:
    if len(arguments) not in ((4,) if word == "integral" else (2, 3)) or arguments[1].op != "name":
        forms = "integral(f, x, a, b)" if word == "integral" else "derivative(f, x), derivative(f, x, a)"
        raise CalcError(Text(f"寫法是 {forms}", f"write {forms}"))
    inner, variable, *limits = arguments
    return Node(word, (tree.bind(inner, [variable.text]), *(limits or [variable])), variable.text)


def parse_equation(text: str) -> Node:
    sides = _sides(text)
    if len(sides) != 2:
        raise CalcError(Text("一條方程式要有一個等號", "an equation has one equals sign"))
    return Node("=", tuple(map(parse, sides)))


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.depth = 0
        self.token: re.Match[str] | None = None
        self._read_from(0)

    def _read_from(self, position: int) -> None:
        self.token = _TOKEN.match(self.text, position)
        if not self.token and position < len(self.text):
            stray = self.text[position:].lstrip(string.whitespace)[0]
            meant = _SPELT.get(stray)
            raise CalcError(
                Text(
                    f"算式中不該有「{stray}」" + (f"：請寫 {meant}" if meant else ""),
                    f"unexpected '{stray}' in an expression" + (f": write {meant}" if meant else ""),
                )
            )

    def _take(self, *wanted: str) -> str | None:
        if self.token and (found := self.token["sign"] or self.token["word"]) in wanted:
            self._read_from(self.token.end())
            return found
        return None

    def _nested(self, rule: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise CalcError(Text(f"算式最多 {MAX_DEPTH} 層", f"an expression may nest at most {MAX_DEPTH} levels"))
        node = rule()
        self.depth -= 1
        return node

    def _joined(self, word: str, rule: Callable[[], Node]) -> Node:
        members = [rule()]
        while self._take(word):
            members.append(rule())
        return members[0] if len(members) == 1 else Node(word, tuple(members))

    def condition(self) -> Node:
        return self._joined("or", lambda: self._joined("and", self._comparison))

    def _comparison(self) -> Node:
        if self._take("not"):
            return Node("not", (self._nested(self._comparison),))
        left = self._sum()
        links = []
        while order := self._take(*COMPARISONS):
            right = self._sum()
            links.append(Node(order, (left, right)))
            left = right
        if not links:
            return left
        return links[0] if len(links) == 1 else Node("and", tuple(links))

    def _sum(self) -> Node:
        terms = [tree.neg(self._product()) if self._take("-") else self._product()]
        while sign := self._take("+", "-"):
            terms.append(self._product() if sign == "+" else tree.neg(self._product()))
        return tree.total(terms)

    def _product(self) -> Node:
        links = [("*", self._power())]
        while sign := self._take("*", "/"):
            links.append((sign, self._power()))
        return tree.chain(links)

    def _power(self) -> Node:
        if self._take("-"):
            return tree.neg(self._nested(self._power))
        base = self._atom()
        return Node("power", (base, self._nested(self._power))) if self._take("^") else base

    def _atom(self) -> Node:
        if self._take("("):
            return self._closed(self._nested(self.condition))
        token = self.token
        if not token:
            raise CalcError(Text("算式還沒寫完", "the expression ends too early"))
        if token["sign"]:
            raise CalcError(Text(f"算式中不該有「{token['sign']}」", f"unexpected '{token['sign']}' in an expression"))
        self._read_from(token.end())
        if token["option"]:
            return Node("option", text=token["option"])
        if token["word"]:
            return self._word(token["word"])
        if not math.isfinite(float(token["number"])):
            raise CalcError(Text(f"數字 {token['number']} 太大", f"the number {token['number']} is too large"))
        digits = tree.number(token["number"])
        return Node("with_unit", (digits,), str(parse_unit(token["unit"]))) if token["unit"] else digits

    def _word(self, word: str) -> Node:
        if not self._take("("):
            if word != "pi" and (word in RESERVED or "." in word):
                raise CalcError(Text(f"「{word}」不能放在這裡", f"'{word}' cannot stand here"))
            return tree.PI if word == "pi" else tree.name(word)
        if "." in word and self.token and (column := _BY_COLUMN.match(self.text, self.token.start())):
            word = f"{word}/{column[1]}"
            self._read_from(column.end())
        arguments = [self._nested(self.condition)]
        while self._take(","):
            arguments.append(self._nested(self.condition))
        if "." in word:
            return self._closed(Node("formula", tuple(arguments), word))
        if word in ("integral", "derivative"):
            return self._closed(_calculus(word, arguments))
        if word not in FUNCTIONS:
            zh, en = ("：請寫 ln 或 log10", ": write ln or log10") if word == "log" else ("", "")
            raise CalcError(Text(f"不認得函數「{word}」{zh}", f"unknown function '{word}'{en}"))
        if (len(arguments) > 1) != (word in ("max", "min")):
            raise CalcError(Text(f"{word} 的引數個數不對", f"wrong number of arguments for {word}"))
        return self._closed(Node(word, tuple(arguments)))

    def _closed(self, node: Node) -> Node:
        if not self._take(")"):
            raise CalcError(Text("括號沒有成對", "a bracket is not closed"))
        return node
