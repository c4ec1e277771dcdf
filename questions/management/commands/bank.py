from typing import Any

from django.core.management import CommandError, CommandParser

from questions.bank import bank_files, bank_question
from questions.display.summary import summary
from questions.format.faults import QuestionError
from questions.json_lines import JsonLinesCommand, add_language


class Command(JsonLinesCommand):
    help = "List the questions of the bank."

    def add_arguments(self, parser: CommandParser) -> None:
        add_language(parser)

    def handle(self, *args: Any, lang: str, **options: Any) -> None:
        try:
            for slug in bank_files():
                self.emit(summary(bank_question(slug), lang))
        except QuestionError as error:
            raise CommandError(error) from None
