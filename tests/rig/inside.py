"""Sets up and inspects a throwaway installation from a process of its own. See `Installation.ask`."""

import json
import os
import random
import signal
import sys
import time
import zipfile
from typing import Any

import django

django.setup()

# ruff: noqa: E402
from django.contrib.auth.hashers import make_password
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.db import connection, transaction

from mechdrill.accounts.models import User
from mechdrill.courses.authoring import quizzes
from mechdrill.courses.models import Allotment, Course, HandIn, Member, Quiz, Sitting
from mechdrill.courses.roster import membership
from mechdrill.courses.sitting.allotting import allot_class
from mechdrill.courses.sitting.hand_ins import mark_due
from mechdrill.courses.sitting.results import results_of
from mechdrill.jobs.kinds import lock_job
from mechdrill.jobs.models import Job, State
from mechdrill.jobs.progress import progress
from mechdrill.jobs.running import drain
from mechdrill.papers.models import PrintedPaper
from mechdrill.papers.printing import print_quiz
from questions.bank import bank_files
from questions.marking.marks import mark_parts, score
from questions.variants.variant import Variant
from questions.versions import load_bank
from tests.rig import semester
from tests.rig.installation import wait_until

QUESTIONS = ["stepped-shaft", "static-failure", "power-screw", "helical-reducer", "cantilever-von-mises"]
_SLIPS = (1, 1, 1, 1, 2, 1.37)  # The last has no cause, so diagnosis tries every one.


def make_class(students: int, questions: int = 5) -> int:
    call_command("migrate", verbosity=0)
    load_bank(bank_files()[slug] for slug in QUESTIONS[:questions])
    with transaction.atomic():
        teacher = User.objects.create_user("demo-teacher", is_instructor=True)
        course = membership.found_course(Course(title="Demo"), teacher).course
        users = User.objects.bulk_create(User(username=f"demo-{number}") for number in range(students))
        Member.objects.bulk_create(
            Member(course=course, user=user, student_id=f"{number:05}", name="示範")
            for number, user in enumerate(users)
        )
        quiz = course.quizzes.create(title="Demo", time_limit=120, solutions="at_once")
        quizzes.add_questions(quiz, QUESTIONS[:questions], teacher)
        Quiz.objects.update(is_published=True)
    return quiz.pk


def start(kind: str) -> str:
    begin = {"variants": allot_class, "papers": print_quiz}[kind]
    return str(begin(Quiz.objects.get(), User.objects.get(is_instructor=True)).pk)


def _typed(variant: Variant, part: str, times: float) -> str:
    key = variant.answer_json(part)
    return str(key.get("choice") or key.get("expression") or f"{key['value'] * times:.5g} {key['unit']}")


def prepare_class(password: str) -> list[dict[str, Any]]:
    """Each student's answers to the questions that a worker drew for them, a third of them wrong, and their score."""
    start("variants")
    drain()
    User.objects.update(password=make_password(password))
    students, chance = [], random.Random(0)
    for member in membership.students_of(Course.objects.get().pk).select_related("user"):
        answers, earned = {}, 0.0
        for each in Allotment.objects.filter(member=member).select_related("version", "item"):
            variant = Variant.from_stored(each.version.question, each.givens, each.seed)
            typed = {part: _typed(variant, part, chance.choice(_SLIPS)) for part in variant.question.parts}
            answers[str(each.number)] = typed
            earned += each.item.marks * score(variant, mark_parts(variant, typed))
        students.append({"name": member.user.username, "answers": answers, "earned": round(earned, 2)})
    return students


def work_stored() -> dict[str, Any]:
    """By username."""
    mark_due(Sitting.objects.all())
    hand_ins: dict[Any, list[Any]] = {}
    for each in HandIn.objects.all():
        hand_ins.setdefault(each.sitting_id, []).append(each.answers)
    earned = {result.sitting_id: result.earned for result in results_of(Sitting.objects.all())}
    return {
        name: {"saved": saved, "hand_ins": hand_ins.get(pk, []), "earned": earned[pk]}
        for pk, name, saved in Sitting.objects.values_list("pk", "member__user__username", "answers")
    }


def fill_semester(quizzes: int, password: str) -> None:
    semester.fill(quizzes, prepare_class(password))
    with connection.cursor() as cursor:  # as PostgreSQL would have done by itself during a semester
        cursor.execute("ANALYZE" if connection.vendor == "postgresql" else "SELECT 1")


def time_reading_marks() -> tuple[int, float]:
    start = time.perf_counter()
    with connection.cursor() as cursor:
        cursor.execute("SELECT submission_id, part, status, share FROM practice_mark")
        return len(cursor.fetchall()), time.perf_counter() - start


def start_and_await_midway(kind: str, stage: int, halt: int) -> str:
    """Leaves the worker with that process id halted, with one chunk of the stage done and another under way."""
    chunks = Job.objects.get(pk=(job := start(kind))).chunks.filter(stage=stage)

    def is_midway() -> bool:
        return {State.DONE, State.RUNNING} <= set(chunks.values_list("state", flat=True))

    while True:
        wait_until(is_midway)
        with transaction.atomic():
            lock_job(Job.objects.get(pk=job))  # so that it is not halted while it holds the database
            os.kill(halt, signal.SIGSTOP)
            if is_midway():
                return job
        os.kill(halt, signal.SIGCONT)


def await_end(job: str, seconds: float = 120) -> dict[str, Any]:
    wait_until(Job.objects.filter(pk=job).exclude(ended_at=None).exists, seconds, every=0.5)
    found = Job.objects.get(pk=job)
    assert found.ended_at
    names = []
    if found.file:
        with default_storage.open(found.file) as stored, zipfile.ZipFile(stored) as archive:
            names = archive.namelist()
    return {
        "state": progress(found)["state"],
        "seconds": (found.ended_at - found.created_at).total_seconds(),
        "most_claims": max(found.chunks.values_list("claims", flat=True)),
        "allotments": Allotment.objects.count(),
        "papers": PrintedPaper.objects.filter(batch=job).count(),
        "files": names,
    }


if __name__ == "__main__":
    for function, arguments in map(json.loads, sys.stdin):
        print(json.dumps(globals()[function](**arguments)), flush=True)
