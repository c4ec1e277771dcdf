"""The questions of a sitting's page. A class opens it at once, so all that they share is rendered once."""

from collections.abc import Mapping
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from mechdrill.common.skeletons import hole, render_with_holes
from mechdrill.courses.sitting.booklets import BookletQuestion
from mechdrill.practice.boxes import with_boxes
from mechdrill.practice.own_working import OwnWorking


def _part(part: Mapping[str, Any], number: int) -> SafeString:
    entry, verdict = {**part, "answer": hole("answer")}, part["verdict"]
    read_as = verdict and verdict["read_as"]
    if read_as:
        entry["verdict"] = {**verdict, "read_as": hole("read_as")}
    context = {"entry": entry, "prefix": f"q{number}"}
    return render_with_holes("courses/booklet_part.html", context, answer=part["answer"], read_as=read_as)


def _working(working: OwnWorking, number: int) -> SafeString:
    context = {"prefix": f"q{number}", "text": hole("text"), "verdicts": hole("verdicts")}
    verdicts = render_to_string("practice/lines.html", {"lines": working}) if working["lines"] else ""
    return render_with_holes("courses/booklet_working.html", context, text=working["text"], verdicts=verdicts)


def question_html(question: BookletQuestion, page: str, api: str, is_open: bool) -> SafeString:
    """`page` and `api` are the sitting's addresses."""
    items = [_part(part, question["number"]) for part in with_boxes(question["parts"])]
    items += [_working(question["working"], question["number"])] if question["working"] else []
    shared = {
        "number": question["number"],
        "marks": question["marks"],
        "withheld": question["withheld"],
        "has_solution": question["has_solution"],
        "statement_html": hole("statement"),
        "figure_svg": question["figure_svg"] and hole("figure"),
    }
    return render_with_holes(
        "courses/booklet_question.html",
        {"question": shared, "is_open": is_open, **{name: hole(name) for name in ("page", "api", "parts")}},
        statement=question["statement_html"],
        figure=question["figure_svg"] or "",
        parts=mark_safe("".join(items)),
        page=page,
        api=api,
    )
