from typing import Any

from django.core.management import CommandError, CommandParser

from grading import BadRequest
from questions.bank import bank_question
from questions.format.faults import QuestionError
from questions.json_lines import JsonLinesCommand
from questions.standalone import MAX_SEED, variant_for


class Command(JsonLinesCommand):
    help = "Print the givens and answers of a bank question's variants."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("slug")
        which = parser.add_mutually_exclusive_group(required=True)
        which.add_argument("--original", action="store_true", help="the original exam's numbers")
        which.add_argument("--seed", type=int, help="the first seed")
        parser.add_argument("--count", type=int, default=1, help="how many seeds in a row")

    def handle(self, *args: Any, slug: str, seed: int | None, count: int, **options: Any) -> None:
        if count < 1 or (seed is None and count != 1):
            raise CommandError("--count must be at least 1, and goes with --seed")
        if seed is not None and not 0 <= seed <= MAX_SEED - count + 1:
            raise CommandError(f"seeds run from 0 to {MAX_SEED}")
        try:
            question = bank_question(slug)
            for each in [None] if seed is None else range(seed, seed + count):
                variant = variant_for(question, each)
                answers = {name: variant.answer_json(name) for name in question.parts}
                self.emit(
                    {
                        "question": slug,
                        "seed": each,
                        "original": each is None,
                        "givens": variant.givens_json(),
                        "answers": answers,
                    }
                )
        except (BadRequest, QuestionError) as error:
            raise CommandError(error) from None
