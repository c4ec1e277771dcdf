"""An instructor opens the gradebook of 600 students and 10 quizzes: python -m benchmarks.gradebook [--postgres URL]"""

import argparse
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psutil

from tests.rig.installation import installation
from tests.rig.student import PASSWORD, Student

STUDENTS, QUIZZES = 600, 10
NEEDED_SECONDS, NEEDED_MEGABYTES = 1, 50
PAGES = ("/courses/1/gradebook/", "/api/v1/courses/1/gradebook/", "/courses/1/gradebook.csv", "/quizzes/1/results/")


def measure(teacher: Student, path: str, web: psutil.Process) -> tuple[float, float]:
    """Seconds, and the megabytes by which the web process grew at its largest."""
    before = largest = web.memory_info().rss
    with ThreadPoolExecutor(1) as pool:
        reply = pool.submit(teacher.send, "page", "GET", path)
        while not reply.done():
            largest = max(largest, web.memory_info().rss)
            time.sleep(0.02)
        reply.result()
    return teacher.timings[-1][1], (largest - before) / 1e6


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", default="", metavar="URL", help="a server on which a database may be made")
    with installation(parser.parse_args().postgres) as site:
        site.ask("make_class", students=STUDENTS)
        site.ask("fill_semester", quizzes=QUIZZES, password=PASSWORD)
        marks, baseline = site.ask("time_reading_marks")
        server = psutil.Process(site.serve("--no-worker").pid)
        (teacher := Student(site.port, "demo-teacher", {}, 0)).sign_in()
        teacher.visit("page", "/courses/1/")
        web = max(server.children(), key=lambda child: child.memory_info().rss)
        print(f"{marks} marks; reading their rows with the bare driver takes {baseline:.2f} s")
        is_met = True
        for path in PAGES:
            seconds, megabytes = measure(teacher, path, web)
            print(f"  {path:30} {seconds:5.2f} s, {seconds / baseline:4.1f} times that; {megabytes:3.0f} MB more")
            is_met &= seconds < NEEDED_SECONDS and megabytes < NEEDED_MEGABYTES
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
