import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from calc.text import Text
from questions.bank import bank_files, filing_faults
from questions.checking.verification import Report, check
from questions.files import read_source
from questions.format.faults import QuestionError
from questions.format.syllabus import syllabus
from questions.json_lines import JsonLinesCommand

_TOTAL = Text(
    "{count} 題中有 {passed} 題通過 {seeds} 個種子的檢查", "{passed} of {count} questions passed on {seeds} seeds"
)


def _say(text: Text, language: str | None, place: str = "") -> None:
    """With no language asked for, the English comes first, as programs that read these lines expect."""
    line = place + (text.pick(language) if language else f"{text.en}｜{text.zh}")
    try:
        line.encode(sys.stderr.encoding)
    except UnicodeEncodeError:
        sys.stderr.buffer.write(line.encode("utf-8", "backslashreplace") + b"\n")
    else:
        print(line, file=sys.stderr)
    sys.stderr.flush()


def _report(path: Path, seeds: int) -> Report:
    try:
        report = check(read_source(path), seeds)
    except QuestionError as error:
        return Report(None, list(error.faults), [])
    return report._replace(faults=[*report.faults, *filing_faults(report.question)]) if report.question else report


class Command(JsonLinesCommand):
    help = "Check the bank, or these question files: dimensions, original answers, figures and many seeds."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="*", type=Path, metavar="FILE")
        parser.add_argument("--seeds", type=int, default=100, help="seeds a question (default: 100)")
        parser.add_argument("--lang", choices=["zh-TW", "en"], help="language of the faults (default: both)")

    def handle(self, *args: Any, files: list[Path], seeds: int, lang: str | None, **options: Any) -> None:
        if seeds < 0:
            raise CommandError("--seeds cannot be negative")
        try:
            syllabus()
            paths = files or list(bank_files().values())
        except QuestionError as error:
            for fault in error.faults:
                self._print(fault.file, Report(None, [fault], []), lang)
            sys.exit(1)
        passed = sum(self._print(str(path), _report(path, seeds), lang) for path in paths)
        _say(_TOTAL.fill(count=len(paths), passed=passed, seeds=seeds), lang)
        if passed < len(paths):
            sys.exit(1)

    def _print(self, file: str, report: Report, language: str | None) -> bool:
        """Return whether the file passed."""
        for fault in (*report.faults, *report.warnings):
            _say(fault.shown, language, f"{fault.file}:{fault.line}: ")
        self.emit(
            {
                "file": file,
                "question": report.question.slug if report.question and not report.question.faults else None,
                "ok": not report.faults,
                "faults": [fault.to_json(language or "en") for fault in report.faults],
                "warnings": [fault.to_json(language or "en") for fault in report.warnings],
            }
        )
        return not report.faults
