"""Sets up and inspects a throwaway installation from a process of its own. See `Installation.ask`."""

import json
import os
import signal
import sys
import zipfile
from typing import Any

import django

django.setup()

# ruff: noqa: E402
from django.conf import settings
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.db import transaction
from django.test import Client

from accounts.models import User
from accounts.sessions import BACKEND
from benchmarks.installation import wait_until
from courses import membership, quizzes
from courses.allotting import allot_class
from courses.hand_ins import mark_due
from courses.models import Allotment, Course, HandIn, Member, Quiz, Sitting
from courses.results import results_of
from jobs.kinds import lock_job
from jobs.models import Job, State
from jobs.progress import progress
from jobs.running import drain
from papers.models import PrintedPaper
from papers.printing import print_quiz
from questions.bank import bank_files
from questions.variant import Variant
from questions.versions import load_bank

QUESTIONS = ["stepped-shaft", "static-failure", "power-screw", "helical-reducer", "cantilever-von-mises"]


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
        quiz = course.quizzes.create(title="Demo", time_limit=120)
        quizzes.add_questions(quiz, QUESTIONS[:questions], teacher)
        Quiz.objects.update(is_published=True)
    return quiz.pk


def start(kind: str) -> str:
    begin = {"variants": allot_class, "papers": print_quiz}[kind]
    return str(begin(Quiz.objects.get(), User.objects.get(is_instructor=True)).pk)


def sign_in_class() -> list[dict[str, Any]]:
    """Each student's session, and the right answers to the questions that a worker drew for them."""
    start("variants")
    drain()
    students = []
    for member in membership.students_of(Course.objects.get().pk).select_related("user"):
        (client := Client()).force_login(member.user, BACKEND)
        answers = {}
        for each in Allotment.objects.filter(member=member).select_related("version"):
            variant = Variant.from_stored(each.version.question, each.givens, each.seed)
            keys = {part: variant.answer_json(part) for part in variant.question.parts}
            answers[str(each.number)] = {
                part: key.get("choice") or key.get("expression") or f"{key['value']:.5g} {key['unit']}"
                for part, key in keys.items()
            }
        session = client.cookies[settings.SESSION_COOKIE_NAME].value
        students.append({"id": member.student_id, "session": session, "answers": answers})
    return students


def work_stored() -> dict[str, Any]:
    """By student ID."""
    mark_due(Sitting.objects.all())
    hand_ins: dict[Any, list[Any]] = {}
    for each in HandIn.objects.all():
        hand_ins.setdefault(each.sitting_id, []).append(each.answers)
    saved = dict(Sitting.objects.values_list("pk", "answers"))
    return {
        result.sitting.member.student_id: {
            "saved": saved[result.sitting.pk],
            "hand_ins": hand_ins.get(result.sitting.pk, []),
            "share": result.earned / result.sitting.quiz.marks,
        }
        for result in results_of(Sitting.objects.all())
    }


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
