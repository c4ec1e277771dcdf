"""One way in which a step is worked, as the solution shows it."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calc.evaluate import Evaluator, Values, compile_tree, value_of
from calc.text import Text
from calc.tree import Node


class Equation(NamedTuple):
    label: Text | None
    written: Node
    worked: Node  # with its integrals and derivatives done


@dataclass(frozen=True)
class Case:
    when: Node | None
    tree: Node
    because: Text | None
    formulas: tuple[str, ...] = ()  # the library formulas that it calls
    calculus: Node | None = None  # the integral or derivative as written, which `tree` works out
    equations: tuple[Equation, ...] = ()  # those that `tree` solves

    @cached_property
    def _test(self) -> Evaluator | None:
        return compile_tree(self.when) if self.when else None

    def applies(self, values: Values) -> bool:
        return self._test is None or bool(value_of(self._test, values))
