"""How often a slip is named rightly, and an arbitrary number at all: python -m benchmarks.diagnosis_accuracy"""

import random
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from importlib import import_module
from pkgutil import iter_modules
from types import SimpleNamespace

from benchmarks import blind_slips as blind
from benchmarks.common_slips import SLIPS
from questions.bank import bank_files, bank_question
from questions.marking.marks import Marked, mark_parts
from questions.variants.sampling import sample_variant
from questions.variants.variant import Variant

SEEDS = 20
Slips = Mapping[str, Callable[[SimpleNamespace], Iterable[tuple[str, float, str]]]]
FIGURES = (3, 4)


def mark_alone(variant: Variant, part: str, value: float, figures: int) -> Marked:
    """With no other part answered, every earlier step is a suspect: the hardest case."""
    return mark_parts(variant, {part: f"{value:.{figures - 1}e} {variant.answer_json(part)['unit']}"})[part]


def blind_slips() -> Slips:
    modules = (import_module(f"{blind.__name__}.{module.name}") for module in iter_modules(blind.__path__))
    return {slug: slips for module in modules for slug, slips in module.SLIPS.items()}


def slip_outcomes(by_question: Slips, seeds: int) -> Counter[str]:
    outcomes: Counter[str] = Counter()
    for slug, slips in by_question.items():
        for seed in range(seeds):
            variant = sample_variant(bank_question(slug), seed)
            for part, value, codes in slips(SimpleNamespace(**variant.givens)):
                marked = mark_alone(variant, part, value, FIGURES[seed % 2])
                if marked.status == "incorrect":
                    code = marked.diagnosis.code if marked.diagnosis else None
                    # These labels have no word for a listed slip or a neighbouring formula, so those are counted apart.
                    apart = dict.fromkeys(("authored", "wrong_formula"), "named in its own words")
                    other = {None: "unnamed", **apart}.get(code, "misnamed")
                    outcomes["right" if code in codes.split() else other] += 1
    return outcomes


def false_alarms(slugs: list[str], seeds: int, reach: float) -> Counter[bool]:
    """Wrong numbers spread evenly in the logarithm, within `reach` times the key either way."""
    chance = random.Random(1)
    outcomes: Counter[bool] = Counter()
    for question in map(bank_question, slugs):
        for seed in range(seeds):
            variant = sample_variant(question, seed)
            for part in (name for name in question.parts if question.kinds[name].name == "quantity"):
                value = variant.answer_json(part)["value"] * reach ** chance.uniform(-1, 1)
                marked = mark_alone(variant, part, value, FIGURES[seed % 2])
                if marked.status == "incorrect":
                    outcomes[marked.diagnosis is not None] += 1
    return outcomes


def main() -> int:
    holds = True
    for label, by_question in (("tuned on", SLIPS), ("tuned on later", blind_slips())):
        slips = slip_outcomes(by_question, SEEDS)
        shares = ", ".join(f"{name} {count / slips.total():.1%}" for name, count in slips.most_common())
        print(f"slips {label}, {len(by_question)} questions, {slips.total()} cases: {shares}")
        holds &= slips["right"] + slips["named in its own words"] >= 0.85 * slips.total()
    for reach in (10, 2):
        alarms = false_alarms(list(bank_files()), SEEDS, reach)
        share = alarms[True] / alarms.total()
        print(f"{alarms.total()} arbitrary numbers within {reach} times the key: {share:.1%} diagnosed")
        holds &= share <= 0.05
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main())
