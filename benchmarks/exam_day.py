"""A class sits a five-question quiz through the real server: python -m benchmarks.exam_day [--postgres URL]"""

import argparse
import random
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor

from benchmarks.installation import installation
from benchmarks.student import Student
from mechdrill.server.web import allow_many_connections

AT_ONCE = 16


def over(seconds: float, students: Sequence[Student], act: Callable[[Student], object]) -> float:
    """Each student acts at a random moment within the period, however slow the server. Returns how long all took."""
    chance, start = random.Random(0), time.perf_counter()

    def at(student: Student, moment: float) -> None:
        time.sleep(max(0, start + moment - time.perf_counter()))
        student.connection.close()  # as a browser reopens one that has been idle
        act(student)

    with ThreadPoolExecutor(len(students)) as pool:
        list(pool.map(at, students, [chance.uniform(0, seconds) for _ in students]))
    return time.perf_counter() - start


def flat_out(students: Sequence[Student], act: Callable[[Student], object]) -> float:
    for student in students:
        student.connection.close()
    start = time.perf_counter()
    with ThreadPoolExecutor(AT_ONCE) as pool:
        list(pool.map(act, students))
    return time.perf_counter() - start


def type_answers(student: Student) -> None:
    for number in student.answers:
        student.save(number)
        time.sleep(2)


def run(postgres_url: str, count: int, processes: int) -> bool:
    window = 0.03 * count  # 1,000 in 30 s
    with installation(postgres_url) as site:
        quiz = site.ask("make_class", students=count)
        students = [Student(site.port, **each) for each in site.ask("sign_in_class")]
        site.serve("--processes", str(processes))
        flat_out(students[:50], lambda each: each.send("cover", "GET", f"/quizzes/{quiz}/"))
        opened = over(0.95 * window, students, lambda each: each.open(quiz))
        over(window, students, type_answers)
        bare = submitting = 0.0
        for batch in (students[start::4] for start in range(4)):  # in turns, so that both meet the same conditions
            bare += flat_out(batch, lambda each: each.send("bare", "POST", "/bare/", {}))
            submitting += flat_out(batch, Student.submit)
        read = over(window, students, Student.read_result)
        site.stop()
        stored = site.ask("work_stored")
        lost = sum(
            stored[each.id] != {"saved": each.answers, "hand_ins": [each.answers], "share": 1} for each in students
        )
        errors = site.log.read_text().count(" ERROR ")

    print(f"{'PostgreSQL' if postgres_url else 'SQLite'}, {count} students, {processes} web processes")
    for label in ("start", "page", "autosave", "submit", "bare", "result"):
        cuts = statistics.quantiles(
            [1000 * took for each in students for name, took in each.timings if name == label], n=100
        )
        print(f"  {label:9} p50 {cuts[49]:6.0f} ms   p95 {cuts[94]:6.0f} ms   p99 {cuts[98]:6.0f} ms")
    print(f"  all opened in {opened:.1f} s (needed: {window:.0f}); all read their result in {read:.1f} s")
    print(f"  submit {count / submitting:.0f}/s, bare view {count / bare:.0f}/s: {bare / submitting:.2f} (needed: 0.5)")
    print(f"  {errors} errors; {lost} students with an answer lost or not given full marks")
    return not errors and not lost and opened <= window and bare / submitting >= 0.5


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", default="", metavar="URL", help="a server on which a database may be made")
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--processes", type=int, default=4)
    options = parser.parse_args()
    allow_many_connections()
    return 0 if run(options.postgres, options.students, options.processes) else 1


if __name__ == "__main__":
    sys.exit(main())
