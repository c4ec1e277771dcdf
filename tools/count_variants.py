"""Count distinct variants and show the range of each answer: python -m tools.count_variants FILE..."""

import sys
import time
from collections import Counter
from pathlib import Path

from questions.compiling.question import Question
from questions.variants.sampling import sample_variant

WANTED = 1000
MOST_SEEDS = 3000


def describe(question: Question) -> bool:
    has_numbers = any(given.variable.options is None for given in question.givens.values())
    start, distinct, seeds = time.process_time(), {}, 0
    while seeds < (MOST_SEEDS if has_numbers else 50) and len(distinct) < WANTED:
        variant = sample_variant(question, seeds)
        distinct[str(variant.givens)] = variant
        seeds += 1
    milliseconds = 1000 * (time.process_time() - start) / seeds
    print(f"{question.slug}: {len(distinct)} distinct in {seeds} seeds, {milliseconds:.1f} ms a draw")
    for part in question.parts:
        if question.kinds[part].name == "quantity":
            keys = [variant.answer_json(part) for variant in distinct.values()]
            values = [key["value"] for key in keys]
            print(f"  {part}: {min(values):.4g} to {max(values):.4g} {keys[0]['unit']}")
        elif question.kinds[part].name == "choice":
            print(f"  {part}: {dict(Counter(variant.values[part] for variant in distinct.values()))}")
    return len(distinct) >= WANTED or not has_numbers


if __name__ == "__main__":
    too_few = [name for name in sys.argv[1:] if not describe(Question.from_file(Path(name)))]
    sys.exit(f"fewer than {WANTED} variants: {', '.join(too_few)}" if too_few else 0)
