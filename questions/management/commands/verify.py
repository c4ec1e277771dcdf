import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from questions.bank import bank_files
from questions.checking.verification import verify
from questions.compiling.question import Question
from questions.format.source import QuestionError
from questions.json_lines import JsonLinesCommand


class Command(JsonLinesCommand):
    help = "Check the bank, or these question files: dimensions, original answers, figures and many seeds."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="*", type=Path, metavar="FILE")
        parser.add_argument("--seeds", type=int, default=100, help="seeds a question (default: 100)")

    def handle(self, *args: Any, files: list[Path], seeds: int, **options: Any) -> None:
        if seeds < 0:
            raise CommandError("--seeds cannot be negative")
        paths = files or list(bank_files().values())
        faulty = 0
        for path in paths:
            slug = None
            try:
                question = Question.from_file(path)
                slug, faults = question.slug, verify(question, seeds)
            except QuestionError as error:
                faults = list(error.faults)
            faulty += bool(faults)
            for fault in faults:
                print(fault, file=sys.stderr)
            self.emit(
                {
                    "file": str(path),
                    "question": slug,
                    "ok": not faults,
                    "faults": [fault._asdict() for fault in faults],
                }
            )
        print(f"{len(paths) - faulty} of {len(paths)} questions passed on {seeds} seeds", file=sys.stderr)
        if faulty:
            sys.exit(1)
