"""A simulation of today's practice against random choice: python -m benchmarks.simulated_learners

No real student is in it. The learners follow made-up rules, on purpose not those of fsrs.
"""

import argparse
import statistics

from mechdrill.study.coach.records import Item
from questions.bank import bank_files, bank_question
from tests.study.simulated_learner import LEARNERS, SCHEDULES, scores


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--learners", type=int, default=8, help="of each kind")
    parser.add_argument("--first-seed", type=int, default=1000)
    options = parser.parse_args()
    items = [Item.of(bank_question(slug)) for slug in bank_files()]
    seeds = range(options.first_seed, options.first_seed + options.learners)
    print("A simulation. Expected marks out of 100: coach, random, random among worked questions; coach less random")
    for name, rules in LEARNERS.items():
        for days, minutes in SCHEDULES:
            rows = [scores(items, rules, days, minutes, seed) for seed in seeds]
            means = "  ".join(f"{statistics.fmean(column):5.1f}" for column in zip(*rows, strict=True))
            gains = [row[0] - row[1] for row in rows]
            error = 2 * statistics.stdev(gains) / len(gains) ** 0.5
            print(f"  {name:28} {days:3} days of {minutes} min  {means}   {statistics.fmean(gains):+.1f} ± {error:.1f}")


if __name__ == "__main__":
    main()
