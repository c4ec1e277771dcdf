from collections.abc import Iterator
from uuid import UUID

from django import template
from django.urls import reverse
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from mechdrill.courses.grades.gradebook import Gradebook, StudentRow

register = template.Library()


def _number(marks: float) -> str:
    return f"{marks:.2f}".removesuffix(".00")


@register.simple_tag
def score_rows(book: Gradebook) -> SafeString:
    """The gradebook's rows. A template would take a second over its thousands of cells."""
    before, after = reverse("courses:script", args=[UUID(int=0)]).split(str(UUID(int=0)))
    started = escape(_("Started"))
    late, unmarked = (f' <small class="aside">{escape(text)}</small>' for text in (_("late"), _("to be marked")))

    def cells(row: StudentRow) -> Iterator[str]:
        yield from (escape(row["student_id"]), escape(row["name"]))
        for cell in row["scores"]:
            if cell is None:
                yield "—"
                continue
            shown = started if cell["earned"] is None else _number(cell["earned"])
            notes = late * cell["late"] + unmarked * cell["awaits_marking"]
            yield f'<a href="{before}{cell["sitting"]}{after}">{shown}</a>{notes}'
        if len(book["quizzes"]) > 1:
            yield _number(row["total"])

    return mark_safe("\n".join(f"<tr><td>{'</td><td>'.join(cells(row))}</td></tr>" for row in book["students"]))
