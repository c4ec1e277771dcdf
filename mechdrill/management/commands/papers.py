from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from mechdrill.job_command import JobCommand, bank_versions, quiz_numbered
from mechdrill.jobs.models import Job
from mechdrill.papers.printing import print_questions, print_quiz


class Command(JobCommand):
    help = "Make a zip of printed papers, with their keys and a sheet for the answers."

    def add_arguments(self, parser: CommandParser) -> None:
        source = parser.add_mutually_exclusive_group(required=True)
        source.add_argument("--question", action="append", metavar="SLUG")
        source.add_argument("--quiz", type=int, metavar="ID", help="a paper for each student of its course")
        parser.add_argument("--count", type=int, help="how many papers, with --question")
        parser.add_argument("--title", default="")
        parser.add_argument("--out", type=Path, required=True, metavar="FILE.zip")
        super().add_arguments(parser)

    def start(self, **options: Any) -> Job:
        if (options["quiz"] is None) == (options["count"] is None):
            raise CommandError("--count goes with --question, and not with --quiz")
        if options["quiz"] is not None:
            return print_quiz(quiz_numbered(options["quiz"]), None)
        return print_questions(bank_versions(options["question"]), options["count"], options["title"], None)
