"""Commands that start a bulk job and see it through."""

import os
import shutil
import sys
import time
from abc import abstractmethod
from pathlib import Path
from typing import Any

from django.core.files.storage import default_storage
from django.core.management import CommandError, CommandParser
from django.utils import translation

from mechdrill.common.refusal import Refused
from mechdrill.courses.models import Quiz
from mechdrill.installation import prepare_database
from mechdrill.jobs.kinds import cancel
from mechdrill.jobs.models import Job, State
from mechdrill.jobs.progress import progress
from mechdrill.server.processes import running_workers
from questions.json_lines import JsonLinesCommand, add_language
from questions.models import QuestionVersion
from questions.versions import find_version


def quiz_numbered(pk: int) -> Quiz:
    if (quiz := Quiz.objects.filter(pk=pk).first()) is None:
        raise CommandError(f"there is no quiz {pk}; its number is in its page's address")
    return quiz


def bank_versions(slugs: list[str]) -> list[QuestionVersion]:
    versions = []
    for slug in slugs:
        if (version := find_version(slug)) is None:
            raise CommandError(f"unknown question {slug!r}")
        versions.append(version)
    return versions


class JobCommand(JsonLinesCommand):
    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--workers",
            type=int,
            choices=range(33),
            metavar="N",
            default=min(2, os.cpu_count() or 1),
            help="workers to start for it; 0 leaves it to those that are running",
        )
        add_language(parser)

    @abstractmethod
    def start(self, **options: Any) -> Job: ...

    def report(self, job: Job, out: Path | None) -> None:
        self.emit({**progress(job), "id": str(job.pk), "created_at": job.created_at.isoformat(), "file": str(out)})

    def handle(self, *args: Any, workers: int, lang: str, out: Path | None, **options: Any) -> None:
        if out and (out.is_dir() or not os.access(out.parent, os.W_OK)):
            raise CommandError(f"cannot write {out}")
        prepare_database()
        try:
            with translation.override("en" if lang == "en" else "zh-hant"):
                job = self.start(**options)
        except Refused as refused:
            raise CommandError(refused) from None
        _follow(job, workers)
        if job.file and out:
            with default_storage.open(job.file) as stored, out.open("wb") as copy:
                shutil.copyfileobj(stored, copy)
        for failure in progress(job)["failures"]:
            print(f"chunk {failure['chunk']} failed: {failure['cause']}", file=sys.stderr)
        self.report(job, out if job.file else None)
        if job.state != State.DONE:
            sys.exit(1)


def _follow(job: Job, workers: int) -> None:
    shown = ""
    try:
        with running_workers(workers) as running:
            while job.state == State.RUNNING:
                time.sleep(0.2)
                running.replace_dead()
                job.refresh_from_db()
                if (line := "{state}: {done} of {total} chunks".format(**progress(job))) != shown:
                    print(
                        shown := line,
                        end="\033[K\r" if sys.stderr.isatty() and job.state == State.RUNNING else "\n",
                        file=sys.stderr,
                        flush=True,
                    )
    except KeyboardInterrupt:
        cancel(job)
        raise
