"""A class sits a five-question exam through the real server: python -m benchmarks.exam_day [--postgres URL]"""

import argparse
import random
import statistics
import sys
import time
from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException

import psutil

from mechdrill.server.web import allow_many_connections
from tests.rig.installation import installation
from tests.rig.student import PASSWORD, Student

SIGNING_IN, OPENING, BETWEEN_SAVES, HANDING_IN = 120, 30, 20, 30  # seconds
READING = 60  # within which each opens a solution, after the last hand-in
NEEDED_P95 = 1.0
_BARE_AT_ONCE = 16


class Timetable:
    """Each student keeps to their own moments, however slow the server is for the others."""

    def __init__(self, quiz: int, questions: int) -> None:
        self.quiz, self.began = quiz, time.perf_counter() + 2
        self.ending = SIGNING_IN + OPENING + BETWEEN_SAVES * questions

    def _wait_for(self, moment: float) -> None:
        time.sleep(max(0, self.began + moment - time.perf_counter()))

    def follow(self, student: Student) -> str | None:
        """What went wrong, if anything did."""
        try:
            self._sit(student, random.Random(student.name))
        except (OSError, HTTPException) as error:
            return repr(error)
        return None

    def _sit(self, student: Student, chance: random.Random) -> None:
        self._wait_for(chance.uniform(0, SIGNING_IN))
        student.sign_in()
        student.visit("cover page", f"/quizzes/{self.quiz}/")
        student.connection.close()  # It may be idle for longer than the server keeps it.

        opened, handed_in = SIGNING_IN + chance.uniform(0, OPENING), self.ending + chance.uniform(0, HANDING_IN)
        self._wait_for(opened)
        student.open(self.quiz)
        numbers, turns = list(student.answers), int((handed_in - opened) // BETWEEN_SAVES)
        for turn in range(1, turns + 1):
            self._wait_for(opened + turn * BETWEEN_SAVES)
            student.preview(number := numbers[turn % len(numbers)])
            student.save(number, is_final=turns - turn < len(numbers))

        self._wait_for(handed_in)
        student.hand_in()
        student.read_marks()
        self._wait_for(self.ending + HANDING_IN + chance.uniform(0, READING))
        student.connection.close()
        student.open_solution(chance.choice(numbers))


def bare_rate(students: Sequence[Student]) -> float:
    """Requests a second of a signed-in view with one read and one insert."""
    for student in students:
        student.connection.close()
    start = time.perf_counter()
    with ThreadPoolExecutor(_BARE_AT_ONCE) as pool:
        list(pool.map(lambda each: each.send("bare view", "POST", "/bare/", {}), students))
    return len(students) / (time.perf_counter() - start)


def report(students: Sequence[Student], rate: float) -> float:
    """Prints each kind of request, and returns the worst p95."""
    timings, worst = defaultdict(list), 0.0
    for label, took in (timing for student in students for timing in student.timings):
        timings[label].append(took)
    del timings["bare view"]
    print(f"  the bare view, flat out: {rate:.0f} a second")
    for label, times in timings.items():
        p50, p95, p99 = (statistics.quantiles(times, n=100)[cut - 1] for cut in (50, 95, 99))
        figures = f"p50 {1000 * p50:5.0f}  p95 {1000 * p95:5.0f}  p99 {1000 * p99:5.0f} ms"
        print(f"  {label:12} {len(times):6}  {figures}   p95 = {p95 * rate:4.0f} bare requests")
        worst = max(worst, p95)
    return worst


def run(postgres_url: str, count: int, processes: int) -> bool:
    with installation(postgres_url) as site:
        quiz = site.ask("make_class", students=count)
        students = [Student(site.port, **each) for each in site.ask("prepare_class", password=PASSWORD)]
        site.serve("--processes", str(processes))
        timetable, loads = Timetable(quiz, len(students[0].answers)), []
        with ThreadPoolExecutor(count) as pool:
            sittings = [pool.submit(timetable.follow, student) for student in students]
            while not all(sitting.done() for sitting in sittings):
                loads.append(psutil.cpu_percent(10))
        errors = [error for sitting in sittings if (error := sitting.result())]
        rate = bare_rate(students)
        site.stop()
        stored = site.ask("work_stored")
        lost = sum(stored.get(each.name) != each.expected for each in students)
        errors += [line for line in site.log.read_text().splitlines() if " ERROR " in line]

    print(f"{'PostgreSQL' if postgres_url else 'SQLite'}, {count} students, {processes} web processes")
    worst = report(students, rate)
    print(f"  the machine's load, every ten seconds, in %: {' '.join(f'{load:.0f}' for load in loads)}")
    print(f"  worst p95 {worst:.2f} s (needed: under {NEEDED_P95:g})")
    print(f"  {len(errors)} errors; {lost} students with an answer lost or wrongly scored", *errors[:3], sep="\n  ")
    return not errors and not lost and worst < NEEDED_P95


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", default="", metavar="URL", help="a server on which a database may be made")
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--processes", type=int, default=2)
    options = parser.parse_args()
    allow_many_connections()
    return 0 if run(options.postgres, options.students, options.processes) else 1


if __name__ == "__main__":
    sys.exit(main())
