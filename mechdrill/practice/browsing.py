"""The pages that need no attempt: the bank, the formula sheet and the guide for authors."""

import re
from itertools import groupby

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from django.views.decorators.http import require_safe
from markdown_it import MarkdownIt

from mechdrill.practice import progress
from mechdrill.practice.attempts import attempts_of, unfinished_attempts
from questions.bank import format_guide
from questions.display.formula_sheet import sheet
from questions.display.presentation import summary
from questions.search import Search, exam_of
from questions.topics import TOPICS
from questions.versions import listed_questions

_LINK_TO_DOCS = re.compile(r"\[([^]]+)\]\([\w-]+\.md\)")
_DIFFICULTIES = {str(level): level for level in range(1, 6)}


@require_safe
def topics(request: HttpRequest) -> HttpResponse:
    asked, language, questions = request.GET, get_language(), listed_questions()
    search = Search(
        asked.get("q", ""),
        asked.get("topic", ""),
        _DIFFICULTIES.get(asked.get("difficulty", "")),
        asked.get("exam", ""),
    )
    found = [summary(question, language) for question in search.among(questions)]
    latest = attempts_of(request.user).first()
    context = {
        "search": search,
        "is_narrowed": search != Search(),
        "count": len(found),
        "topics": [list(group) for _, group in groupby(found, key=lambda entry: entry["topic"])],
        "all_topics": {each.spec.topic: TOPICS[each.spec.topic].pick(language) for each in questions},
        "difficulties": sorted({question.spec.difficulty for question in questions}),
        "exams": sorted(set(filter(None, map(exam_of, questions))), reverse=True),
        "begun": set(unfinished_attempts(request.user).values_list("version__stored__slug", flat=True)),
        "unfinished": progress.overview(latest, language) if latest and not latest.solution_shown_at else None,
    }
    return render(request, "practice/topics.html", context)


@require_safe
def formulas(request: HttpRequest) -> HttpResponse:
    return render(request, "practice/formulas.html", sheet(get_language()))


@require_safe
def question_format(request: HttpRequest) -> HttpResponse:
    html = MarkdownIt("commonmark", {"html": False}).enable("table").render(_LINK_TO_DOCS.sub(r"\1", format_guide()))
    return render(request, "practice/question_format.html", {"guide": mark_safe(html)})
