import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from mechdrill.job_command import JobCommand, bank_versions
from mechdrill.jobs.models import Job
from mechdrill.papers.exports import export_to_moodle


class Command(JobCommand):
    help = "Export variants of bank questions as Moodle XML, in a zip that also lists what was left out."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--question", action="append", metavar="SLUG", required=True)
        parser.add_argument("--count", type=int, required=True, help="variants of each question")
        parser.add_argument("--out", type=Path, required=True, metavar="FILE.zip")
        super().add_arguments(parser)

    def start(self, **options: Any) -> Job:
        return export_to_moodle(bank_versions(options["question"]), options["count"], None)

    def report(self, job: Job, out: Path | None) -> None:
        print(*job.notes, sep="\n", file=sys.stderr)
        super().report(job, out)
