"""How well students' own working is marked: python -m benchmarks.working_accuracy [--show] [SET...]

The workings (model-labelled) were written from the statements alone. `tuned_on` shaped the code; `blind` did not.
"""

import json
import sys
from collections import Counter
from pathlib import Path

from questions.bank import bank_question
from questions.marking.working.checking import LineStatus, check_working
from questions.variants.sampling import sample_variant

FOLDER = Path(__file__).parent / "workings"


def outcomes_of(name: str, show: bool = False) -> Counter[str]:
    outcomes: Counter[str] = Counter()
    for working in map(json.loads, (FOLDER / f"{name}.jsonl").read_text("utf-8").splitlines()):
        texts, labels = zip(*working["lines"], strict=True)
        lines = check_working(sample_variant(bank_question(working["question"]), working["seed"]), texts).lines
        accused = [index for index, line in enumerate(lines) if line.status == LineStatus.INCORRECT]
        if "wrong" in labels:
            outcomes["with a slip"] += 1
            outcomes["found"] += accused[:1] == [labels.index("wrong")]
        for text, label, line in zip(texts, labels, lines, strict=True):
            outcomes[label] += 1
            outcomes[f"{label} {line.status}"] += 1
            wanted = {"sound": "correct", "prose": "unchecked", "wrong": "incorrect", "follows": "follow_through"}
            if show and line.status != wanted[label]:
                print(f"{working['question']}: {label}, marked {line.status}: {text}  [{line.message.en}]")
    return outcomes


def main(arguments: list[str]) -> int:
    holds = True
    for name in [each for each in arguments if each != "--show"] or ["tuned_on", "blind"]:
        counts = outcomes_of(name, "--show" in arguments)
        found, sound = counts["found"] / counts["with a slip"], counts["sound"]
        confirmed, accused = counts["sound correct"] / sound, counts["sound incorrect"] / sound
        print(
            f"{name}: first wrong line found in {counts['found']} of {counts['with a slip']} ({found:.1%}); "
            f"of {sound} sound lines, {confirmed:.1%} confirmed and {accused:.1%} accused; "
            f"of {counts['follows']} that follow, {counts['follows incorrect']} accused"
        )
        holds &= found >= 0.9 and confirmed >= 0.85 and accused <= 0.01
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
