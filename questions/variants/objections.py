"""Why careful work on a variant could be marked wrong, or a known mistake marked right."""

import math
from collections.abc import Iterator

from calc import tree
from calc.errors import Undefined
from calc.evaluate import Values, as_function, compile_tree, value_of
from calc.graph import Step, run
from calc.numerics import count_sign_changes
from calc.text import Text
from questions.compiling.parts import Mistake
from questions.format.source import Place
from questions.variants.variant import Variant

Objection = tuple[Place, Text]

_UNNOTICED = Text("這個錯誤算法的答案落在容許誤差內", "this mistake gives an answer inside the band")
_BELOW_ZERO = Text("溫度低於絕對零度", "the temperature is below absolute zero")
_SEVERAL_ROOTS = Text("between 的範圍內不只一個根", "there are several roots within between")
_NOT_CONFIRMED = Text(
    "數值驗算與公式解不符；範圍內可能有奇異點",
    "a numerical check disagrees with the closed form; look for a singularity",
)


def _has_one_root(root: tree.Node, values: Values) -> bool:
    residual, low, high = map(compile_tree, root.args)
    function = as_function(residual, root.text, values)
    return bool(value_of(lambda _: count_sign_changes(function, low(values), high(values)), values) <= 1)


def _doubt(step: Step, values: Values) -> Text | None:
    """SymPy's result is for general values, so it is tried on these."""
    if step.unit and step.unit.is_absolute and values[step.name] <= 0:
        return _BELOW_ZERO
    try:
        if step.tree.op == "root" and not _has_one_root(step.tree, values):
            return _SEVERAL_ROOTS
        if step.as_stated:
            found = value_of(compile_tree(step.as_stated), values)
            size = 1e-9 * step.unit.factor if step.unit else 0
            return None if math.isclose(found, values[step.name], rel_tol=1e-6, abs_tol=size) else _NOT_CONFIRMED
    except Undefined:
        return _NOT_CONFIRMED
    return None


def _goes_unnoticed(variant: Variant, part: str, mistake: Mistake) -> bool:
    steps = (mistake.step, *variant.question.graph.after(mistake.step.name))
    try:
        wrong = [run(steps, point)[part] for point in variant.points]
    except Undefined:
        return False
    return variant.question.kinds[part].would_pass(wrong, variant)


def objections_to(variant: Variant) -> Iterator[Objection]:
    question = variant.question
    for name, step in question.graph.steps.items():
        if doubt := _doubt(step, variant.values):
            yield ("steps", name), doubt
    for name, part in question.parts.items():
        with question.source.at("steps", name):
            objection = question.kinds[name].objection(variant)
        if objection:
            yield ("parts" if question.steps[name].is_computed else "steps", name), objection
        for index, mistake in enumerate(part.mistakes):
            if mistake.case.applies(variant.values) and _goes_unnoticed(variant, name, mistake):
                yield ("parts", name, "mistakes", index), _UNNOTICED
