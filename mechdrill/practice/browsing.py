"""The pages that need no attempt: the bank and the formula sheet."""

from itertools import groupby
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language
from django.views.decorators.http import require_safe

from mechdrill.practice import progress
from mechdrill.practice.attempts import attempts_of, unfinished_attempts
from questions.compiling.question import Question
from questions.display.formula_sheet import formula_sections, standard_tables
from questions.display.summary import Summary, exam_of, summary
from questions.search import Search
from questions.versions import listed_questions

_DIFFICULTIES = {str(level): level for level in range(1, 6)}


class ListedSubject(NamedTuple):
    key: str
    title: str
    topics: list[list[Summary]]


def _by_subject(questions: list[Question], language: str) -> list[ListedSubject]:
    return [
        ListedSubject(
            subject.key,
            subject.title.pick(language),
            [[summary(each, language) for each in own] for _topic, own in groupby(group, lambda each: each.topic)],
        )
        for subject, group in groupby(questions, lambda each: each.topic.subject)
        if subject
    ]


@require_safe
def topics(request: HttpRequest) -> HttpResponse:
    asked, language, questions = request.GET, get_language(), listed_questions()
    search = Search(
        asked.get("q", ""),
        asked.get("topic", ""),
        _DIFFICULTIES.get(asked.get("difficulty", "")),
        asked.get("exam", ""),
        asked.get("subject", ""),
    )
    found = search.among(questions)
    latest = attempts_of(request.user).first()
    context = {
        "search": search,
        "is_narrowed": search != Search(),
        "count": len(found),
        "subjects": _by_subject(found, language),
        "all_subjects": _by_subject(questions, language),
        "difficulties": sorted({question.spec.difficulty for question in questions}),
        "exams": sorted(set(filter(None, map(exam_of, questions))), reverse=True),
        "begun": set(unfinished_attempts(request.user).values_list("version__stored__slug", flat=True)),
        "unfinished": progress.overview(latest, language) if latest and not latest.solution_shown_at else None,
    }
    return render(request, "practice/topics.html", context)


@require_safe
def formulas(request: HttpRequest) -> HttpResponse:
    context = {"sections": formula_sections(get_language()), "tables": standard_tables(get_language())}
    return render(request, "practice/formulas.html", context)
