"""Answers that are a formula in declared symbols. Equivalence is decided at sample points."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import get_args

from calc.errors import Undefined
from calc.evaluate import OPERATIONS, Evaluator, Values, compile_tree, value_of
from calc.printing import to_latex, to_plain
from calc.text import Text
from calc.tree import Node, neg
from grading.messages import Message, Unreadable, say
from grading.reading.lexer import Vocabulary
from grading.reading.normalise import final_member
from grading.reading.parser import Habit, parse_formula
from grading.reading.senses import UNDECLARED, Convention, Sense, Signing, agreement, name_of
from grading.reading.words import ARROW, take_words
from grading.verdict import Interpreter, WordedReading

EXACT = 1e-9
_FLOAT_NOISE = 1e-13
# Past this share of the value, noise has drowned a point and it proves nothing.
_DROWNED = 1e-6
_RADIANS = re.compile(r"(?<=\S)(?: rad| ?\(rad\))$")  # after a formula for an angle


@dataclass(frozen=True)
class Expression(WordedReading):
    tree: Node
    typeset: Mapping[str, str] = field(default_factory=dict)
    # Gives a reading that the rules do not take, though the student may have meant it.
    by_habit: Callable[[Habit], Node] | None = None

    def negated(self) -> "Expression":
        return replace(self, tree=_negative(self.tree))

    @property
    def shown(self) -> Text:
        text = to_plain(self.tree)
        return Text(text, text)

    @property
    def latex(self) -> str:
        return to_latex(self.tree, self.typeset)

    @cached_property
    def _evaluator(self) -> Evaluator:
        return compile_tree(self.tree)

    def at(self, point: Values) -> float | None:
        try:
            return float(value_of(self._evaluator, point))
        except Undefined:
            return None


@dataclass(frozen=True)
class FormulaReader:
    vocabulary: Vocabulary
    typeset: Mapping[str, str] = field(default_factory=dict)
    convention: Convention = UNDECLARED

    def read(self, text: str) -> Expression:
        worded = take_words(text, letters_are_senses=False)
        if worded.chosen:
            raise Unreadable("hedged", found=worded.chosen)
        answer = _RADIANS.sub("", final_member(worded.value.replace(ARROW, "=")))
        written = "-" if answer.startswith("-") else ""
        signing = worded.sense and self.convention.signing(worded.sense, written, worded.is_sense_a_label)
        turns_over = signing not in (None, Signing.UNMARKED) and (signing == Signing.POSITIVE) == bool(written)

        def parsed(habit: Habit | None) -> Node:
            node = parse_formula(answer, self.vocabulary, habit)
            return _negative(node) if turns_over else node

        taken = tuple(worded.taken)
        return Expression(parsed(None), self.typeset, parsed, taken=taken, sense=worded.sense, signing=signing)


def _negative(node: Node) -> Node:
    return node.args[0] if node.op == "neg" else neg(node)


@dataclass(frozen=True)
class FormulaKey(Interpreter):
    points: Sequence[Values]
    values: Sequence[float]
    tolerance: float = EXACT
    decimal_allowance: float = 0.0  # how far off a coefficient typed as a decimal may be
    sense: Sense | None = None  # of a magnitude

    def as_meant(self, reading: Expression) -> Expression:
        if reading.signing == Signing.EITHER and self.values[0] > 0:
            reading = replace(reading.negated(), signing=Signing.UNMARKED)
        if reading.sense and self.sense and not agreement(reading.sense, self.sense):
            reading = replace(reading, signing=Signing.UNMARKED)
        if reading.sense and reading.signing == Signing.UNMARKED and self.matches(reading.negated()):
            raise Unreadable("sign_needed", word=name_of(reading.sense))
        return reading

    def fault(self, reading: Expression) -> Message | None:
        if self.matches(reading):
            return say("wrong_sense") if reading.sense and agreement(reading.sense, self.sense) < 0 else None
        for habit in get_args(Habit):
            other = reading.by_habit(habit) if reading.by_habit else reading.tree
            if other != reading.tree and self.matches(Expression(other)):
                raise Unreadable("unclear_exponent" if habit == "power" else "unclear_denominator")
        if all(reading.at(point) is None for point in self.points):
            raise Unreadable("undefined")
        return say("wrong_formula")

    def matches(self, reading: Expression) -> bool:
        agreed = 0
        for point, wanted in zip(self.points, self.values, strict=True):
            found = reading.at(point)
            if found is None:
                return False
            excess = abs(found - wanted) - (self.tolerance + _FLOAT_NOISE) * abs(wanted)
            if excess > 0 and self.decimal_allowance:
                excess -= self._decimal_slack(reading, point, found)
            if excess > 0:
                noise = _rounding_noise(reading.tree, point)
                if excess > noise:
                    return False
                if noise > _DROWNED * (abs(wanted) or 1):
                    continue
            agreed += 1
        return 2 * agreed > len(self.points)

    def _decimal_slack(self, reading: Expression, point: Values, found: float) -> float:
        """How far the value moves when its decimals do. One like 0.5 is probably exact, so those do not add up."""
        largest = added = 0.0
        for digits, nudged in _nudged_decimals(reading.tree, 1 / (1 - self.decimal_allowance)):
            moved = Expression(nudged).at(point)
            effect = 0.0 if moved is None else abs(moved - found)
            largest = max(largest, effect)
            added += effect if float(digits) * 8 % 1 else 0
        return max(largest, added)


def _nudged_decimals(node: Node, factor: float, most: int = 8) -> Iterator[tuple[str, Node]]:
    """The tree with each of its first few decimal coefficients scaled in turn."""

    def each(current: Node, in_exponent: bool) -> Iterator[tuple[str, Node]]:
        digits = current.text
        # An exponent is no coefficient, but 0.333 plainly stands for a third.
        if current.op == "number" and "." in digits and (not in_exponent or len(set(digits[-3:-1])) == 1):
            yield digits, current._replace(text=repr(float(digits) * factor))
        for index, arg in enumerate(current.args):
            for found, changed in each(arg, in_exponent or (current.op == "power" and index == 1)):
                yield (
                    found,
                    current._replace(args=(*current.args[:index], changed, *current.args[index + 1 :])),
                )

    for _, entry in zip(range(most), each(node, False), strict=False):
        yield entry


def _rounding_noise(node: Node, point: Values) -> float:
    """A generous bound on float error, so that sin(x)^2 + cos(x)^2 - 1 equals 0."""

    def bounded(current: Node) -> tuple[float, float]:
        if not current.args:
            value = compile_tree(current)(point)
            return value, abs(value) * _FLOAT_NOISE
        values, errors = zip(*map(bounded, current.args), strict=True)
        value = OPERATIONS[current.op](*values)
        if current.op == "sum":
            return value, math.fsum(errors)
        if current.op == "product" and all(values):
            return value, abs(value) * math.fsum(e / abs(v) for v, e in zip(values, errors, strict=True))
        error = abs(value) * _FLOAT_NOISE
        # Moving an exponent off a whole number would leave the domain of a negative base.
        for index in range(1 if current.op == "power" else min(len(values), 8)):
            moved = (
                *values[:index],
                values[index] - math.copysign(errors[index], values[index]),
                *values[index + 1 :],
            )
            error += abs(OPERATIONS[current.op](*moved) - value)
        return value, error

    try:
        noise = bounded(node)[1]
    except (ArithmeticError, ValueError):
        return 0.0
    return noise if math.isfinite(noise) else 0.0
