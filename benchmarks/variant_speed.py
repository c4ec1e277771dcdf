"""Drawing and solving variants, against SymPy on the same steps: python -m benchmarks.variant_speed"""

import statistics
import sys
import time
from collections.abc import Callable
from typing import Any

import sympy

from calc.algebra import to_sympy
from questions.bank import bank_files, bank_question
from questions.compiling.question import Question
from questions.variants.sampling import sample_variant
from questions.variants.variant import Variant

SEEDS = 10
NEEDED = 30


def sympy_solver(question: Question) -> Callable[[Variant], Any]:
    """The baseline is spared all else: it is handed the givens and the case to take, and checks nothing."""
    expressions = {
        case.tree: to_sympy(case.tree)
        for name, cases in question.cases.items()
        if question.kinds[name].name == "quantity"
        for case in cases
    }
    symbols = {name: sympy.Symbol(name, positive=True) for name in question.scope.units}

    def solve(variant: Variant) -> Any:
        known = {symbols[name]: variant.values[name] for name in question.givens if name in symbols}
        for name in (step for step in question.cases if step in symbols):
            known[symbols[name]] = expressions[question.case(name, variant.values).tree].subs(known).evalf()
        return known

    return solve


def seconds(question: Question) -> tuple[float, float]:
    solve = sympy_solver(question)
    solve(sample_variant(question, SEEDS))  # to warm up
    start = time.process_time()
    variants = [sample_variant(question, seed) for seed in range(SEEDS)]
    middle = time.process_time()
    for variant in variants:
        solve(variant)
    return (middle - start) / SEEDS, (time.process_time() - middle) / SEEDS


def main() -> int:
    questions = [question for question in map(bank_question, bank_files()) if question.has_numbers]
    times = [seconds(question) for question in questions]
    ours, theirs = (statistics.mean(each) for each in zip(*times, strict=True))
    ratios = sorted(baseline / own for own, baseline in times)
    print(f"{len(questions)} questions: {1000 * ours:.2f} ms a variant, SymPy {1000 * theirs:.1f} ms")
    print(f"{theirs / ours:.1f} times as fast (needed: {NEEDED}); by question from {ratios[0]:.1f} to {ratios[-1]:.1f}")
    return 0 if theirs / ours >= NEEDED else 1


if __name__ == "__main__":
    sys.exit(main())
