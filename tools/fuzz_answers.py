"""Fuzz answers and working. Needs atheris: python -m tools.fuzz_answers CORPUS_FOLDER -max_total_time=600 -timeout=2"""

import json
import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["grading", "calc", "questions"]):
    from questions.bank import bank_question
    from questions.display.statement import preview
    from questions.marking.marks import mark_parts
    from questions.marking.working.checking import check_working
    from questions.variants.sampling import original_variant

from tests.grading.typed_cases import FORMULAS, QUANTITIES, UNREADABLE

WORKINGS = Path(__file__).parent.parent / "benchmarks/workings/tuned_on.jsonl"
# The first byte picks what the text answers: a part, then a later part that it can be carried into.
TARGETS = [
    (original_variant(bank_question(slug)), parts)
    for slug, parts in (
        ("helical-reducer", ("n2", "n3")),
        ("helical-reducer", ("T2", "T3", "beta_cd", "hand_b")),
        ("static-failure", ("sigma_1", "sigma_3", "N_de")),
        ("power-screw", ("T", "P")),
        ("stepped-shaft", ("life",)),
        ("cantilever-von-mises", ("sigma_vm", "n")),
    )
]


def try_one(data: bytes) -> None:
    variant, parts = TARGETS[sum(data[:1]) % len(TARGETS)]
    text = data[1:].decode("utf-8", "ignore")
    str(preview(variant.question, parts[0], text, "en")).encode()
    for marked in mark_parts(variant, dict.fromkeys(parts, text)).values():
        str(marked.to_json("zh-TW")).encode()
    str(check_working(variant, text.split("\n")).to_json("zh-TW")).encode()


def main() -> None:
    corpus = Path(sys.argv[1])
    corpus.mkdir(parents=True, exist_ok=True)
    texts = [text for row in (*QUANTITIES, *FORMULAS) for text in row[-1]] + [row[1] for row in UNREADABLE]
    workings = map(json.loads, WORKINGS.read_text("utf-8").splitlines()[:40])
    texts += ["\n".join(text for text, _ in each["lines"][:6]) for each in workings]
    for index, text in enumerate(texts * len(TARGETS)):
        (corpus / f"seed-{index}").write_bytes(bytes([index // len(texts)]) + text.encode())
    atheris.Setup(sys.argv, try_one)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
