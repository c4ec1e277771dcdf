"""How often a realistic slip is named rightly: python -m benchmarks.concept_slips [--show] [SET...]

The slips (model-labelled) were written from the statements alone. `tuned_on` shaped the code; `blind` did not.
"""

import json
import sys
from collections import Counter
from pathlib import Path

from questions.bank import bank_question
from questions.marking.marks import mark_parts
from questions.variants.sampling import sample_variant

FOLDER = Path(__file__).parent / "slips"


def outcomes_of(name: str, show: bool = False) -> Counter[tuple[int, str]]:
    """By the number of slips in the answer. Each is marked alone, so every earlier step is a suspect."""
    outcomes: Counter[tuple[int, str]] = Counter()
    for slip in map(json.loads, (FOLDER / f"{name}.jsonl").read_text("utf-8").splitlines()):
        variant = sample_variant(bank_question(slip["question"]), slip["seed"])
        marked = mark_parts(variant, {slip["part"]: slip["answer"]})[slip["part"]]
        if marked.status != "incorrect":
            continue
        code = marked.diagnosis.code if marked.diagnosis else None
        # The labels cannot know which slips a question lists, so those matches are counted apart.
        other = {None: "unnamed", "authored": "listed by the question"}.get(code, "named otherwise")
        outcome = "right" if code in slip["codes"] else other
        outcomes[slip["slips"], outcome] += 1
        if show:
            said = marked.diagnosis.message.en if marked.diagnosis else ""
            print(f"{outcome} | {slip['question']}.{slip['part']} | {slip['slip']} | {said}")
    return outcomes


def main(arguments: list[str]) -> None:
    for name in [each for each in arguments if each != "--show"] or ["tuned_on", "blind"]:
        outcomes = outcomes_of(name, "--show" in arguments)
        for size in (1, 2):
            counts = Counter({outcome: count for (slips, outcome), count in outcomes.items() if slips == size})
            print(f"{name}, {counts.total()} answers with {size} slips: {dict(counts.most_common())}")


if __name__ == "__main__":
    main(sys.argv[1:])
