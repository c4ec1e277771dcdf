from collections import Counter

import pytest

from calc.library import all_formulas, all_tables
from questions.bank import BANK, bank_files, bank_question
from questions.checking.verification import verify
from questions.display.statement import entry_field
from questions.format.syllabus import syllabus
from questions.search import Search
from questions.variants.sampling import sample_variant


def test_every_file_is_named_for_its_slug_and_filed_under_its_topic():
    found = {(bank_question(slug).topic.key, f"{bank_question(slug).slug}.yaml") for slug in bank_files()}
    assert found == {(path.parent.name, path.name) for path in BANK.rglob("*") if path.is_file()}


@pytest.mark.parametrize("slug", bank_files())
def test_the_question_verifies(slug):
    assert verify(bank_question(slug), seeds=12) == []


@pytest.mark.parametrize(("slug", "step"), [("stepped-shaft", "worst"), ("static-failure", "rank_z")])
def test_variants_cover_every_case_evenly(slug, step):
    counts = Counter(sample_variant(bank_question(slug), seed).values[step] for seed in range(90))
    assert len(counts) == 3
    assert min(counts.values()) >= 20


def test_the_bank_covers_the_syllabus():
    questions = [bank_question(slug) for slug in bank_files()]
    by_topic = Counter(question.topic.key for question in questions if question.parameterised)
    design = [key for key, topic in syllabus().topics.items() if topic.subject.key == "machine-design"]
    assert min(by_topic[topic] for topic in design) >= 4
    assert by_topic.total() >= 90
    assert len(questions) - by_topic.total() >= 40


def test_every_formula_is_used_and_has_its_validity_and_source():
    cases = [case for slug in bank_files() for cases in bank_question(slug).cases.values() for case in cases]
    assert {name for case in cases for name in case.formulas} == all_formulas().keys()
    assert all(entry.source and all(entry.holds) for entry in (*all_formulas().values(), *all_tables().values()))


def test_multiple_choice_is_shuffled_by_the_seed():
    question = bank_question("concept-mean-chain-speed")
    [part] = question.parts

    def order(seed):
        return tuple(option["key"] for option in entry_field(sample_variant(question, seed), part, "en")["options"])

    assert order(5) == order(5)
    assert {order(seed)[0] for seed in range(40)} == set(order(0))


@pytest.mark.parametrize(
    ("search", "found"),
    [
        (Search("齿轮"), "helical-reducer"),
        (Search("螺栓联接"), "bolted-joint"),
        (Search("斜齿轮 减速器"), "helical-reducer"),
        (Search("过盈配合"), "press-fit-hub"),
        (Search("ＧＯＯＤＭＡＮ"), "modified-goodman"),
        (Search(topic="springs", difficulty=2, exam="113 地特三等"), "spring-shear"),
    ],
)
def test_a_search_finds_the_question_and_not_everything(search, found):
    slugs = [question.slug for question in search.among(map(bank_question, bank_files()))]
    assert found in slugs
    assert len(slugs) < len(bank_files()) / 3
