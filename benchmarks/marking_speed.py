"""Marking speed against SymPy and pint, on distinct answers: python -m benchmarks.marking_speed"""

import random
import statistics
import sys
import time
from collections.abc import Callable, Iterable
from typing import Any

import pint
import sympy
from sympy.core.cache import clear_cache

from grading import grade
from questions.bank import bank_question
from questions.marking.marks import WORKING, mark_parts
from questions.variants.sampling import sample_variant

# Reference, and an answer that is right where k is 1. Only this file's own text reaches SymPy and pint.
FORMULAS = [
    ("2*sqrt(16*F**2*L**2+3*T**2)/(pi*R**3)", "sqrt((8*F*L/(pi*R**3))**2+3*({k}*2*T/(pi*R**3))**2)"),
    ("8*F*(D-d)/(pi*d**3)+4*F/(pi*d**2)", "{k}*4*F*(2*D-d)/(pi*d**3)"),
    ("Gi*Ji*T/(Gi*Ji+Go*Jo)", "T/(1+{k}*Go*Jo/(Gi*Ji))"),
    ("q0*L**2/(2*G*J)+q0*L*W/(G*J)", "q0*L*(L+{k}*2*W)/(2*G*J)"),
    ("T*L/(G*J)", "{k}*L*T/G/J"),
]
SYMBOLS = ["F", "L", "T", "R", "D", "d", "Gi", "Go", "Ji", "Jo", "q0", "G", "J", "W"]
QUANTITIES = [("40.42 MPa", "N/mm^2"), ("197.3 N*m", "kN*mm"), ("382.7 W", "kW"), ("21.14 mm", "cm"), ("129 kN", "N")]
ROUNDS = 5


def seconds_each(action: Callable[..., Any], cases: Iterable[tuple[Any, ...]]) -> float:
    times = []
    for case in cases:
        start = time.perf_counter()
        action(*case)
        times.append(time.perf_counter() - start)
    return statistics.mean(times)


def formula_cases(round_: int) -> list[tuple[str, str]]:
    """Half right and half wrong; no text repeats."""
    numbers = range(2 + 4 * round_, 6 + 4 * round_)
    return [(key, text.format(k=f"({n}/{n + n % 2})")) for key, text in FORMULAS for n in numbers]


def with_sympy(reference: str, answer: str) -> bool:
    clear_cache()
    names = {name: sympy.Symbol(name, positive=True) for name in SYMBOLS}
    return bool(sympy.simplify(sympy.parse_expr(answer, names) - sympy.parse_expr(reference, names)) == 0)


def with_mechdrill(reference: str, answer: str) -> bool:
    request = {"kind": "expression", "reference": reference, "variables": SYMBOLS, "answer": answer}
    return bool(grade(request)["status"] == "correct")


def faulty_submissions(round_: int, chance: random.Random) -> list[tuple[Any, dict[str, str]]]:
    """Five parts, each on a new variant: one follows through, one is a slip, and three defeat the whole search."""
    submissions = []
    for seed in range(40 * round_, 40 * round_ + 40):
        variant = sample_variant(bank_question("helical-reducer"), seed)
        key = {name: variant.answer_json(name).get("value") for name in variant.question.parts}
        off = [chance.uniform(1.1, 1.9) for _ in range(3)]
        answers = {
            "n2": f"{key['n2'] * off[0]:.5g} rpm",
            "T2": f"{key['T2'] / off[0]:.5g} N-m",
            "n3": f"{key['n3'] / off[1]:.5g} rpm",
            "T3": f"{key['T3'] * off[2] * 3:.5g} N-m",
            "beta_cd": f"{key['beta_cd'] / 57.296:.4g} 度",
        }
        submissions.append((variant, answers))
    return submissions


def long_workings(round_: int) -> list[tuple[Any, dict[str, str]]]:
    """Twenty lines for the same question, with a slip in the first half that spoils the rest, and no answers."""
    workings = []
    for seed in range(40 * round_, 40 * round_ + 40):
        variant = sample_variant(bank_question("helical-reducer"), seed)
        units, lines = variant.question.scope.units, []
        for index, name in enumerate([name for name in variant.question.graph.steps if name in units] * 3):
            value = units[name].from_si(variant.values[name]) * (1.23 if index > 2 else 1)
            label = variant.question.symbols[name] if index < 7 else f"x{index}"
            lines.append(f"{label} = {value / 1.7:.4g}×3.4/2 = {value:.4g} {units[name].shown}")
        workings.append((variant, {WORKING: "\n".join(lines[:20])}))
    return workings


def measure(round_: int, registry: Any, chance: random.Random) -> dict[str, float]:
    formulas = formula_cases(round_)
    targets = {key: registry.Quantity(key).units for key, _ in QUANTITIES}
    amounts = [(key, f"{chance.uniform(1, 500):.5g} {unit}") for key, unit in QUANTITIES for _ in range(200)]
    return {
        "sympy": seconds_each(with_sympy, formulas),
        "formula": seconds_each(with_mechdrill, formulas),
        "pint": seconds_each(lambda key, text: registry.Quantity(text).to(targets[key]), amounts),
        "quantity": seconds_each(
            lambda key, text: grade({"kind": "quantity", "reference": key, "answer": text}), amounts
        ),
        "submission": seconds_each(mark_parts, faulty_submissions(round_, chance)),
        "working": seconds_each(mark_parts, long_workings(round_)),
    }


def main() -> int:
    registry, chance = pint.UnitRegistry(), random.Random(1)
    if any(with_sympy(*case) != with_mechdrill(*case) for case in formula_cases(ROUNDS + 1)):
        sys.exit("SymPy and Mechdrill disagree on a verdict")
    rounds = [measure(round_, registry, chance) for round_ in range(ROUNDS + 1)][1:]  # The first only warms up.
    holds = True
    needs = [
        ("formula", "sympy", 50),
        ("quantity", "pint", 1),
        ("submission", "sympy", 1),
        ("working", "submission", 0.1),
    ]
    for ours, baseline, needed in needs:
        ratio = statistics.median(each[baseline] / each[ours] for each in rounds)
        times = ", ".join(
            f"{name} {1000 * statistics.median(each[name] for each in rounds):.3f} ms" for name in (ours, baseline)
        )
        print(f"{times}: {ratio:.2f} times as fast (needed: {needed})")
        holds &= ratio >= needed
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main())
