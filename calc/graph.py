"""The step graph: named steps, each computed from the givens and earlier steps."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from calc.errors import Undefined
from calc.evaluate import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, Evaluator, Values, compile_tree, value_of
from calc.numerals import WORKING_FIGURES, round_figures
from calc.text import Text
from calc.tree import BINDERS, Node, names_in
from calc.units import Unit

_LOOKED_UP = ("sqrt", "cbrt", "exp", "ln", "log10", *TRIGONOMETRIC)


@dataclass(frozen=True, eq=False)
class Step:
    name: str
    tree: Node  # library calls written out; cases as nested `if`
    unit: Unit | None  # None where the result is not one number
    whole: bool = False
    # The same value as the author put it, where `tree` was derived: an equation unsolved, an integral not worked out.
    as_stated: Node | None = None
    rearranged: tuple[Node, ...] = ()  # the same value from the step's other equations

    @cached_property
    def evaluator(self) -> Evaluator:
        return compile_tree(self.tree)

    @cached_property
    def reads(self) -> tuple[str, ...]:
        forms = (self.tree, self.as_stated or self.tree, *self.rearranged)
        return tuple(dict.fromkeys(name for form in forms for name in names_in(form)))

    @cached_property
    def piecemeal(self) -> "Step":
        """The step as worked by someone who writes down its pieces too."""
        return self if self.unit is None else replace(self, tree=_jotting(self.tree))

    def rounded(self, value: Any) -> Any:
        """The value as a careful student would write it down."""
        if self.unit is None or self.whole:
            return value
        written = self.unit.to_si(round_figures(self.unit.from_si(value), WORKING_FIGURES))
        if self.unit.is_absolute:  # They may be working in kelvins, whatever is asked.
            return max(written, round_figures(value, WORKING_FIGURES), key=lambda each: abs(each - value))
        return written


def _jotting(node: Node) -> Node:
    """Round each ratio that enters a power or a function, and each root or function value that is worked on."""
    if node.op in BINDERS:
        return node
    args = []
    for index, arg in enumerate(node.args):
        inner = arg if (node.op, index) == ("if", 0) else _jotting(arg)
        is_operand = node.op in ("power", "exp", "ln", "log10", *INVERSE_TRIGONOMETRIC) and arg.op in (
            "divide",
            "product",
        )
        is_result = node.op in ("sum", "neg", "product", "divide") and arg.op in _LOOKED_UP
        args.append(Node("jotted", (inner,)) if (is_operand or is_result) and names_in(arg) else inner)
    return node._replace(args=tuple(args))


class StepFailed(Undefined):
    def __init__(self, step: str, cause: Undefined) -> None:
        super().__init__(Text("步驟 {step}：{cause}", "step {step}: {cause}").fill(step=step, cause=cause.text))
        self.step = step


def run(steps: Iterable[Step], known: Values, rounding: bool = False) -> dict[str, Any]:
    """`known` with each of `steps` worked out anew, in order."""
    values = dict(known)
    for step in steps:
        try:
            value = value_of(step.evaluator, values)
        except Undefined as cause:
            raise StepFailed(step.name, cause) from None
        values[step.name] = step.rounded(value) if rounding else value
    return values


class StepGraph:
    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps: Mapping[str, Step] = {step.name: step for step in steps}
        # Every given and step that each step rests on, at any distance.
        self.sources: dict[str, frozenset[str]] = {}
        for step in steps:
            self.sources[step.name] = frozenset(step.reads).union(*(self.sources.get(n, ()) for n in step.reads))
        self._after: dict[str, tuple[Step, ...]] = {}

    def solve(self, givens: Values, rounding: bool = False) -> dict[str, Any]:
        return run(self.steps.values(), givens, rounding)

    def after(self, name: str) -> tuple[Step, ...]:
        """The steps that change when `name` does."""
        if name not in self._after:
            self._after[name] = tuple(s for s in self.steps.values() if name in self.sources[s.name])
        return self._after[name]

    def route(self, target: str, fixed: Collection[str] = ()) -> list[Step]:
        """The steps needed to reach `target` when the values of `fixed` are taken as they are."""
        needed = {target}
        found = []
        for step in reversed(list(self.steps.values())):
            if step.name in needed and step.name not in fixed:
                found.append(step)
                needed.update(step.reads)
        return found[::-1]
