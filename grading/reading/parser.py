"""Read tokens as a student means them: implied products, bare function arguments, any brackets."""

import re
from typing import Literal, Protocol

from calc import tree
from calc.tree import Node
from grading.messages import Unreadable, either
from grading.reading.lexer import Token
from grading.reading.limits import MAX_NESTING

_CLOSERS = {"(": ")", "[": "]"}
_SIMPLE = ("number", "name", "pi", "e")
_MINUS_ONE = tree.neg(tree.number(1))
DEGREE = tree.divide(tree.PI, tree.number(180))
_SET_FRACTION = re.compile(r"(?:(?<![\w.^/])([0-9]+)[ -]+)?([0-9]+)⁄([0-9]+)")


class Tokeniser(Protocol):
    def tokens(self, text: str) -> list[Token]: ...


# Other ways in which people mean a text:
#   short   a denominator ends after a bracket or before a function: a/(b)√c
#   spaced  a denominator ends at the first space: 1/2π √(k/m)
#   long    all that follows a slash is below it: 16/π d³
#   power   an exponent ends where the rules do not end it: x^ab, e^ab
Habit = Literal["short", "spaced", "long", "power"]


def parse_formula(text: str, vocabulary: Tokeniser, habit: Habit | None = None) -> Node:
    """`text` is already normalised."""
    if "⁄" in text:
        text = _SET_FRACTION.sub(lambda m: f"({m[1]}+{m[2]}/{m[3]})" if m[1] else f"({m[2]}/{m[3]})", text)
        text = text.replace("⁄", "/")
    parser = _Parser(text, vocabulary.tokens(text), habit)
    node = parser.sum()
    if parser.kind:
        raise parser.complaint()
    return node


class _Parser:
    def __init__(self, text: str, tokens: list[Token], habit: Habit | None) -> None:
        self.habit = habit
        self.text = text
        self.tokens = [*tokens, Token("", "", len(text), len(text))]
        self.index = 0
        self.kind = self.tokens[0].kind
        self.depth = 0
        self.inside_bars = False

    def _next(self) -> Token:
        token = self.tokens[self.index]
        self.index += 1
        self.kind = self.tokens[self.index].kind
        return token

    def complaint(self) -> Unreadable:
        token = self.tokens[self.index]
        if self.kind in (")", "]") and not self.depth:
            return Unreadable("brackets")
        if self.kind == ",":
            return Unreadable("comma", found=self.text[max(0, token.start - 6) : token.end + 6])
        return (
            Unreadable("unexpected", found=self.text[token.start : token.end])
            if self.kind
            else Unreadable("unfinished")
        )

    def _descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise Unreadable("too_deep", limit=MAX_NESTING)

    def _is_negated(self) -> bool:
        """Consume one sign, if there is one."""
        return self.kind in ("+", "-") and self._next().kind == "-"

    def sum(self) -> Node:
        terms: list[Node] = []
        while not terms or self.kind in ("+", "-"):
            negated = self._is_negated()
            if terms and self.kind == "-":  # a - -b
                negated ^= self._is_negated()
            term = self._product()
            terms.append(tree.neg(term) if negated else term)
        return tree.total(terms)

    def _starts_factor(self) -> bool:
        return (
            self.kind in _SIMPLE or self.kind in ("function", "(", "[") or (self.kind == "|" and not self.inside_bars)
        )

    def _is_after_space(self) -> bool:
        return self.tokens[self.index].start > self.tokens[self.index - 1].end

    def _implied_factor(self) -> Node:
        before = self.tokens[self.index - 1].kind
        is_coefficient = before in (")", "]") and self.kind == "number" and self.tokens[self.index + 1].kind == "name"
        if self.kind == "number" and before in ("number", ")", "]", "°") and not is_coefficient:
            raise Unreadable("two_numbers", found=self.tokens[self.index].text)
        return self._power()

    def _product(self) -> Node:
        links = [("*", self._power())]
        side = "*"
        while True:
            if self.kind in ("*", "/"):
                after_plain_number = links[-1][1].op == "number"
                operator = self._next().kind
                negated = self._is_negated()
                factor = self._power()
                links.append((operator, tree.neg(factor) if negated else factor))
                # TL/GJ divides by both G and J, but 1/2 qL is half of qL.
                is_coefficient = (after_plain_number and factor.op == "number") or (
                    (self._is_after_space() or self.habit == "short")
                    and not any(tree.names_in(each) for _, each in links)
                )
                side = "*" if is_coefficient and self.habit not in ("long", "spaced") else operator
            elif self._starts_factor():
                is_after_bracket = self.tokens[self.index - 1].kind in (")", "]") and links[-1][1].op != "power"
                if self.habit == "short" and (is_after_bracket or self.kind == "function"):
                    side = "*"
                if self.habit == "spaced" and self._is_after_space():
                    side = "*"
                links.append((side, self._implied_factor()))
            else:
                return tree.chain(links)

    def _power(self) -> Node:
        base = self._atom()
        if self.kind == "°":
            self._next()
            base = tree.product([base, DEGREE])
        return Node("power", (base, self._exponent(base))) if self.kind == "^" else base

    def _exponent(self, base: Node) -> Node:
        self._next()
        self._descend()
        negated = self._is_negated()
        factors = [self._power()]
        # e^μθ has both symbols above, and d^3L only the 3.
        runs_on = (base.op == "e" and factors[0].op in _SIMPLE) != (self.habit == "power")
        while runs_on and self.kind in ("name", "pi") and not self._is_after_space():
            factors.append(self._power())
        exponent = tree.product(factors)
        self.depth -= 1
        return tree.neg(exponent) if negated else exponent

    def _atom(self) -> Node:
        if self.kind in _SIMPLE:
            token = self._next()
            return Node(token.kind, (), token.text if token.kind in ("number", "name") else "")
        if self.kind == "function":
            return self._function()
        if self.kind == "|":
            return Node("abs", self._enclosed("|"))
        if self.kind in _CLOSERS:
            return self._enclosed(_CLOSERS[self.kind])[0]
        raise self.complaint()

    def _enclosed(self, closer: str, several: bool = False) -> tuple[Node, ...]:
        self._next()
        self._descend()
        outer, self.inside_bars = self.inside_bars, closer == "|"
        members = [self.sum()]
        while several and self.kind == ",":
            self._next()
            members.append(self.sum())
        if self.kind != closer:
            raise Unreadable("brackets") if self.kind in ("", ")", "]") else self.complaint()
        self._next()
        self.depth -= 1
        self.inside_bars = outer
        return tuple(members)

    def _function(self) -> Node:
        token = self._next()
        function = token.text
        exponent = self._function_exponent() if self.kind == "^" else None
        if exponent == _MINUS_ONE and function in ("sin", "cos", "tan", "sinh", "cosh", "tanh"):
            function, exponent = f"a{function}", None
        several = function in ("max", "min")
        if self.kind in _CLOSERS:
            arguments = self._enclosed(_CLOSERS[self.kind], several)
        else:
            arguments = (self._bare_argument(token),)
        if several and len(arguments) < 2:
            raise Unreadable("unexpected", found=function)
        call = Node(function, arguments)
        return call if exponent is None else Node("power", (call, exponent))

    def _function_exponent(self) -> Node:
        self._next()
        self._descend()
        negated = self._is_negated()
        exponent = self._atom()
        self.depth -= 1
        return tree.neg(exponent) if negated else exponent

    def _bare_argument(self, function: Token) -> Node:
        """Without brackets, an argument ends at the next operator or function."""
        self._descend()
        negated = self._is_negated()
        factors = [self._power()]
        if self.text[function.start] in "√∛根":
            self._check_radical(function, factors[0])
        else:
            while self.kind in _SIMPLE or self.kind in _CLOSERS:
                factors.append(self._implied_factor())
        self.depth -= 1
        return tree.neg(tree.product(factors)) if negated else tree.product(factors)

    def _check_radical(self, radical: Token, radicand: Node) -> None:
        """Typed text does not show how far the bar of √ reaches. √3T is (√3)T; √2gh and √km could be either."""
        end = self.index
        while self.tokens[end].kind in _SIMPLE and self.tokens[end].start == self.tokens[end - 1].end:
            end += 1
        if end - self.index > (radicand.op == "number"):
            sign = self.text[radical.start : radical.end]
            inner = self.text[radical.end : self.tokens[self.index].start]
            rest = self.text[self.tokens[self.index].start : self.tokens[end - 1].end]
            options = either(f"{sign}({inner}{rest})", f"{sign}({inner})*{rest}")
            raise Unreadable("ambiguous", found=sign + inner + rest, options=options)
