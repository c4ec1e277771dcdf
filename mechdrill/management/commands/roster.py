import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser
from django.utils import translation

from mechdrill.common.table_file import MAX_BYTES
from mechdrill.courses.models import Course
from mechdrill.courses.roster.enrolment import import_roster
from mechdrill.courses.roster.roster_file import Student, read_roster
from mechdrill.installation import prepare_database
from questions.json_lines import JsonLinesCommand, add_language


class Command(JsonLinesCommand):
    help = "Read a CSV, TSV or xlsx roster, and with --course import it, all or nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--course", metavar="CODE", help="the course's joining code")
        add_language(parser)

    def handle(self, *args: Any, file: Path, course: str | None, lang: str, **options: Any) -> None:
        try:
            with file.open("rb") as opened, translation.override("en" if lang == "en" else "zh-hant"):
                entries = read_roster(opened.read(MAX_BYTES + 1))
        except OSError as error:
            raise CommandError(f"cannot read {file}: {error.strerror}") from None
        students = [entry for entry in entries if isinstance(entry, Student)]
        for entry in entries:
            if isinstance(entry, Student):
                self.emit(entry._asdict())
            else:
                cause = f"row {entry.row}: {entry.cause}" if entry.row else entry.cause
                print(f"{file}: {cause}", file=sys.stderr)
                self.emit({"error": cause, "row": entry.row})
        if len(students) < len(entries):
            sys.exit(1)
        if course:
            prepare_database()
            if (found := Course.objects.filter(code=course.upper()).first()) is None:
                raise CommandError(f"no course has the code {course}")
            new = sum(each["effect"] == "new" for each in import_roster(found, students))
            print(f"{len(students)} students imported, {new} of them new", file=sys.stderr)
