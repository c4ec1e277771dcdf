from typing import Any

from django.core.management import CommandParser

from mechdrill.installation import prepare_database
from mechdrill.practice.models import Attempt
from mechdrill.practice.submitting import remark
from questions.json_lines import JsonLinesCommand


class Command(JsonLinesCommand):
    help = "Mark every stored submission again from its raw text, and record each change."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--reason", required=True, help="kept with each change")

    def handle(self, *args: Any, reason: str, **options: Any) -> None:
        prepare_database()
        for attempt_id in Attempt.objects.filter(submissions__isnull=False).distinct().values_list("pk", flat=True):
            for change in remark(Attempt.objects.get(pk=attempt_id), reason):
                self.emit(
                    {
                        "attempt": str(attempt_id),
                        "part": change.mark.part,
                        "before": change.before,
                        "after": change.after,
                    }
                )
