"""What is probably a mistake, in a question that can be used all the same."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from calc.text import Text
from calc.tree import Node
from questions.compiling.question import Question
from questions.format.faults import Fault
from questions.format.source import Place
from questions.variants.variant import Variant

_NEVER_DRAWN = Text("{count} 組題目中從未出現{what}", "{what} is never drawn in {count} variants")
_AS_DIFFERENCE = Text(
    "format: 1 把 {name} 當成溫差，不會加上 273.15；若它是溫度，請改用 format: 2 並寫 temperature: absolute",
    "format: 1 takes {name} for a difference, and adds no 273.15; "
    "if it is a temperature, use format: 2 with temperature: absolute",
)
_LEANS = Text(
    "{total} 組題目中有 {count} 組的答案都是「{key}」，容易猜中；可用 balance 或 require 調整",
    "the key is '{key}' in {count} of {total} variants, so it can be guessed; try balance or require",
)
_NAME_OF_A_RISE = re.compile(r"d[A-Z]|[Dd]elta|rise|drop")


def _outcomes(question: Question) -> Iterator[tuple[Place, Text]]:
    """Everything that the author wrote down as able to happen."""
    for name, given in question.givens.items():
        if given.variable.options is not None and not question.spec.givens[name].follows:
            for key in given.choices:
                yield ("givens", name, str(key)), Text(f"選項「{key}」", f"the option '{key}'")
    for name, step in question.steps.items():
        for index, case in enumerate(step.cases or ()):
            named = f" ({case.choice or case.when})" if case.choice or case.when else ""
            yield ("steps", name, "cases", index), Text(f"這個情形{named}", f"this case{named}")


def _met_in(variant: Variant) -> Iterator[Place]:
    question = variant.question
    yield from (("givens", name, str(shown)) for name, shown in variant.givens.items())
    for name, cases in question.cases.items():
        yield "steps", name, "cases", cases.index(question.case(name, variant.values))


def never_drawn(question: Question, variants: Iterable[Variant]) -> Iterator[Fault]:
    """It takes only as many variants as it needs."""
    waiting, count = dict(_outcomes(question)), 0
    for variant in variants if waiting else ():
        count += 1
        for place in _met_in(variant):
            waiting.pop(place, None)
        if not waiting:
            return
    for place, what in waiting.items() if count else ():
        where = place[:2] if place[0] == "givens" else place
        yield question.source.fault(where, _NEVER_DRAWN.fill(count=count, what=what), is_warning=True)


def leaning_keys(question: Question, variants: Iterable[Variant]) -> Iterator[Fault]:
    """A key that varies, yet is mostly the same, can be guessed."""
    keys = {name: Counter[str]() for name in question.parts if not question.kinds[name].has_symbol}
    for variant in variants if keys else ():
        for name, counts in keys.items():
            if picked := question.kinds[name].right_options(variant):
                counts["; ".join(picked)] += 1
    for name, counts in keys.items():
        has_two_options = len(question.variables[name].options or ()) == 2
        for key, count in counts.most_common(1) if len(counts) > 1 else ():
            if count > (0.75 if has_two_options else 0.6) * counts.total():
                cause = _LEANS.fill(key=key, count=count, total=counts.total())
                yield question.source.fault(("parts", name), cause, is_warning=True)


def _multiplied(node: Node) -> Iterator[str]:
    """The names that stand in a product, a ratio or a function other than within a difference."""
    if node.op == "sum" and all((term.args[0] if term.op == "neg" else term).op == "name" for term in node.args):
        return
    for arg in node.args:
        if arg.op == "name" and node.op in ("product", "divide", "power", "sqrt", "ln"):
            yield arg.text
        yield from _multiplied(arg)


def temperatures_as_differences(question: Question) -> Iterator[Fault]:
    for step in question.graph.steps.values() if question.scope.is_format_1 else ():
        for name in dict.fromkeys(_multiplied(step.tree)):
            variable = question.variables[name]
            is_a_rise = _NAME_OF_A_RISE.match(name) or "Delta" in variable.latex
            if name in question.givens and variable.unit.absolute.zero and not is_a_rise:
                yield question.source.fault(("steps", step.name), _AS_DIFFERENCE.fill(name=name), is_warning=True)
