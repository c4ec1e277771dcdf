"""Write a tree as plain text that reads back the same, or as LaTeX."""

import re
from collections.abc import Mapping

from calc.evaluate import compile_tree, value_of
from calc.interpolation import lookup_in
from calc.notation import latex_name
from calc.numerals import latex_number
from calc.syntax import parse
from calc.tree import Node, holds, names_in
from calc.units import PURE, Unit, parse_unit

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_RANKS = {"sum": _SUM, "neg": _SUM, "product": _PRODUCT, "divide": _PRODUCT, "power": _POWER}


def to_plain(node: Node, needed: int = _SUM) -> str:
    op, args = node.op, node.args
    if not args:
        return node.text or op
    if op == "sum":
        text = to_plain(args[0])
        for term in args[1:]:
            text += " - " + to_plain(term.args[0], _PRODUCT) if term.op == "neg" else " + " + to_plain(term)
    elif op == "neg":
        text = "-" + to_plain(args[0], _PRODUCT)
    elif op == "product":
        text = "*".join([to_plain(arg, _POWER if arg.op == "divide" else _PRODUCT) for arg in args])
    elif op == "divide":
        text = f"{to_plain(args[0], _PRODUCT)}/{to_plain(args[1], _POWER)}"
    elif op == "power":
        text = f"{to_plain(args[0], _ATOM)}^{to_plain(args[1], _ATOM)}"
    else:
        text = f"{op}({', '.join(map(to_plain, args))})"
    return f"({text})" if _RANKS.get(op, _ATOM) < needed else text


_LATEX_FUNCTIONS = {
    "log10": r"\log_{10}",
    **{f"a{f}": rf"\{f}^{{-1}}" for f in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
}
_FENCES = {
    "sqrt": (r"\sqrt{", "}"),
    "cbrt": (r"\sqrt[3]{", "}"),
    "abs": (r"\left|", r"\right|"),
    "ceil": (r"\left\lceil ", r"\right\rceil "),
    "floor": (r"\left\lfloor ", r"\right\rfloor "),
}
_STARTS_WITH_DIGIT = re.compile(r"\{*[\d.]")
_INCREMENT = parse("(x - x0) / (x1 - x0) * (y1 - y0)")

Numbers = Mapping[str, tuple[float, Unit]]


def to_latex(node: Node, symbols: Mapping[str, str] | None = None, numbers: Numbers | None = None) -> str:
    """`symbols` overrides how names are set; names in `numbers` (SI value, unit to show) are substituted."""
    return _Latex(symbols or {}, numbers or {}).write(node)


def latex_quantity(si_value: float, unit: Unit, figures: int = 5) -> str:
    digits = latex_number(unit.from_si(si_value), figures)
    return (f"{{{digits}}}" if "^" in digits and unit.latex.startswith("^") else digits) + unit.latex


class _Latex:
    def __init__(self, symbols: Mapping[str, str], numbers: Numbers) -> None:
        self.symbols = symbols
        self.numbers = numbers

    def write(self, node: Node, needed: int = _SUM) -> str:
        text, rank = self._ranked(node)
        return rf"\left({text}\right)" if rank < needed else text

    def _ranked(self, node: Node) -> tuple[str, int]:
        op, args = node.op, node.args
        if op == "name" and node.text in self.numbers:
            return self._quantity(*self.numbers[node.text])
        if op in ("name", "unknown"):
            return self.symbols.get(node.text) or latex_name(node.text), _ATOM
        if op == "number":
            text = latex_number(float(node.text), 12) if "e" in node.text.lower() else node.text
            return text, _PRODUCT if "^" in text else _ATOM
        if not args:
            return r"\pi" if op == "pi" else "e", _ATOM
        if op == "sum":
            text = self.write(args[0])
            for term in args[1:]:
                subtracted = term.op == "neg"
                text += (" - " if subtracted else " + ") + self.write(term.args[0] if subtracted else term, _PRODUCT)
            return text, _SUM
        if op == "=":
            return " = ".join(map(self.write, args)), _SUM
        if op in ("integral", "derivative"):
            return self._calculus(node)
        if op == "lookup":
            return self._lookup(node)
        if op == "neg":
            return "-" + self.write(args[0], _PRODUCT), _SUM
        if op == "product":
            return self._product(args), _PRODUCT
        if op == "divide":
            return rf"\dfrac{{{self.write(args[0])}}}{{{self.write(args[1])}}}", _PRODUCT
        if op == "power":
            return f"{{{self.write(args[0], _ATOM)}}}^{{{self._exponent(args[1])}}}", _POWER
        if op == "exp":
            return f"e^{{{self._exponent(args[0])}}}", _POWER
        if op in ("with_unit", "in_unit"):
            return self._converted(node)
        if op in _FENCES:
            before, after = _FENCES[op]
            return before + self.write(args[0]) + after, _ATOM if op == "abs" else _POWER
        function = _LATEX_FUNCTIONS.get(op, f"\\{op}")
        return rf"{function}\left(" + r",\ ".join(map(self.write, args)) + r"\right)", _POWER

    def _calculus(self, node: Node) -> tuple[str, int]:
        inner, *limits = node.args
        variable = self.write(Node("unknown", text=node.text))
        if node.op == "integral":
            low, high = map(self._exponent, limits)
            return rf"\int_{{{low}}}^{{{high}}} {self.write(inner, _PRODUCT)}\,d{variable}", _PRODUCT
        sign = r"\partial" if node.text in self.symbols else "d"  # A declared name is one of several variables.
        if inner.op == "name":
            text = rf"\dfrac{{{sign} {self.write(inner)}}}{{{sign} {variable}}}"
        else:
            text = rf"\dfrac{{{sign}}}{{{sign} {variable}}}\left({self.write(inner)}\right)"
        if limits[0].op in ("name", "unknown") and limits[0].text == node.text:
            return text, _PRODUCT
        return rf"{{\left[{text}\right]}}_{{{variable} = {self._exponent(limits[0])}}}", _PRODUCT

    def _lookup(self, node: Node) -> tuple[str, int]:
        """With numbers, the interpolation is written out between its two rows."""
        lookup, argument = lookup_in(node), node.args[0]
        if not self.numbers or holds(argument, "unknown") or not self.numbers.keys() >= set(names_in(argument)):
            return rf"{lookup.wanted.latex}\left({self.write(argument)}\right)", _POWER
        x = value_of(compile_tree(argument), {name: si for name, (si, _) in self.numbers.items()})
        rows, unit = lookup.rows_around(x), lookup.wanted.unit
        if rows[0] == rows[1]:
            return self._quantity(lookup.wanted.values[rows[0]], unit)
        numbers = {"x": lookup.by.unit.from_si(x)}
        for end, row in enumerate(rows):
            numbers[f"x{end}"] = lookup.by.unit.from_si(lookup.by.values[row])
            numbers[f"y{end}"] = unit.from_si(lookup.wanted.values[row])
        bare = _Latex({}, {name: (value, PURE) for name, value in numbers.items()})
        return f"{self._quantity(lookup.wanted.values[rows[0]], unit)[0]} + {bare.write(_INCREMENT)}{unit.latex}", _SUM

    def _exponent(self, node: Node) -> str:
        if node.op == "divide":
            return f"{self.write(node.args[0], _PRODUCT)}/{self.write(node.args[1], _POWER)}"
        return self.write(node).replace(r"\dfrac", r"\frac")

    @staticmethod
    def _quantity(si_value: float, unit: Unit) -> tuple[str, int]:
        text = latex_quantity(si_value, unit)
        return text, _SUM if si_value < 0 else _PRODUCT if unit.powers or "^" in text else _ATOM

    def _converted(self, node: Node) -> tuple[str, int]:
        """A formula tied to units is written in bare numbers, as handbooks do."""
        inner, unit = node.args[0], parse_unit(node.text)
        if node.op == "with_unit" and inner.op == "number" and node.text == "gn":  # "1 g" would read as a gram.
            return self._quantity(float(inner.text) * unit.factor, parse_unit("m/s^2"))
        if node.op == "with_unit" and inner.op == "number":
            return self._quantity(float(inner.text) * unit.factor, unit)
        if node.op == "in_unit":
            bare = {name: (si / unit.factor, PURE) for name, (si, own) in self.numbers.items() if own.kind == unit.kind}
            return _Latex(self.symbols, {**self.numbers, **bare})._ranked(inner)
        if node.op == "with_unit" and self.numbers:
            return self.write(inner, _PRODUCT) + unit.latex, _PRODUCT
        return self._ranked(inner)

    def _product(self, factors: tuple[Node, ...]) -> str:
        text = ""
        after_number = False
        for factor in factors:
            piece = self.write(factor, _PRODUCT)
            # Side by side, 2 and 1/3 would read as a mixed number, and a unit would run into a symbol.
            crowded = _STARTS_WITH_DIGIT.match(piece) or (
                piece.startswith(r"\dfrac") and (after_number or self.numbers)
            )
            if text:
                text += (
                    r" \times "
                    if crowded or (self.numbers and after_number and not (factor.op == "pi" and text[-1].isdigit()))
                    else r"\,"
                )
            text += piece
            after_number = bool(_STARTS_WITH_DIGIT.match(piece))
        return text
