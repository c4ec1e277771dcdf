import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from mechdrill.common.table_file import MAX_BYTES
from mechdrill.job_command import JobCommand, quiz_numbered
from mechdrill.jobs.models import Job
from mechdrill.papers.sheet_marking import mark_sheet, rows_marked


class Command(JobCommand):
    help = "Mark a CSV or xlsx sheet of answers to printed papers, and print a report for each row."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--quiz", type=int, metavar="ID", help="put the marks in this quiz's gradebook")
        parser.add_argument("--out", type=Path, metavar="REPORT.xlsx")
        super().add_arguments(parser)

    def start(self, **options: Any) -> Job:
        try:
            with options["file"].open("rb") as file:
                raw = file.read(MAX_BYTES + 1)
        except OSError as error:
            raise CommandError(f"cannot read {options['file']}: {error.strerror}") from None
        return mark_sheet(raw, None if options["quiz"] is None else quiz_numbered(options["quiz"]), None)

    def report(self, job: Job, out: Path | None) -> None:
        rows = rows_marked(job)
        for row in rows:
            self.emit(row)
        if any("error" in row for row in rows):
            sys.exit(1)
