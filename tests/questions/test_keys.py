import os
from types import SimpleNamespace

import pytest

from questions.bank import bank_files, bank_question
from questions.checking.texts import stated_givens
from questions.marking.marks import mark_parts
from questions.variants.sampling import original_variant, sample_variant
from tests import second_solver

SEEDS = int(os.environ.get("SECOND_SOLVER_SEEDS", 40))
second_solver.load()


def keyed_parts(question):
    """A written part has a rubric, and no key to reach."""
    return {name for name in question.parts if not question.kinds[name].rubric}


def assert_marked_right(variant, answers):
    for name, marked in mark_parts(variant, answers).items():
        assert name not in answers or marked.status == "correct", f"{name} with {variant.givens}"


def assert_agrees(variant, solver):
    question = variant.question
    shown = {name: variant.givens[name] for name in stated_givens(question)}
    for point in variant.points[:3]:
        found = solver(SimpleNamespace(**shown, **{name: point[name] for name in question.spec.symbols}))
        assert found.keys() == keyed_parts(question)
        for name, answer in found.items():
            kind = question.kinds[name].name
            if kind in ("quantity", "formula"):
                key = point[name] if kind == "formula" else variant.answer_json(name)["value"]
                assert answer == pytest.approx(key, rel=1e-6, abs=1e-9), f"{name} with {shown}"
            else:
                assert_marked_right(variant, {name: answer})


@pytest.mark.parametrize("slug", [slug for slug in bank_files() if keyed_parts(bank_question(slug))])
def test_a_second_solver_reaches_the_same_key(slug):
    question = bank_question(slug)
    if pictured := second_solver.READ_FROM_PICTURES.get(slug):
        for seed, answers in pictured.items():
            assert_marked_right(sample_variant(question, seed), answers)
        return
    originals = [original_variant(question)] if question.has_original else []
    for variant in originals + [sample_variant(question, seed) for seed in range(SEEDS if question.givens else 0)]:
        assert_agrees(variant, second_solver.SOLVERS[slug])
