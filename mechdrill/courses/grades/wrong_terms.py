"""The texts that a class gave for a term and that were not taken, and accepting one for everybody."""

from collections import Counter
from collections.abc import Iterator
from typing import TypedDict

from django.db import transaction
from django.utils.translation import gettext as _

from grading.reading.chinese import fold
from grading.verdict import Status
from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.courses.grades.regrading import apply_policy
from mechdrill.courses.models import Quiz
from mechdrill.jobs.models import Job
from mechdrill.practice.models import Mark
from questions.compiling.question import Question
from questions.display.prose import render_unfilled
from questions.marking.marks import LONGEST_ACCEPTED_TERM


class TermText(TypedDict):
    text: str
    students: int
    accepted: bool


class TermPart(TypedDict):
    question: str
    part: str
    ask_html: str
    texts: list[TermText]


def _term_parts(quiz: Quiz) -> Iterator[tuple[Question, str]]:
    for question in (version.question.form(quiz.is_exam_form) for version in quiz.versions()):
        yield from ((question, name) for name in question.parts if question.kinds[name].takes_other_wordings)


def _refused_texts(quiz: Quiz, slug: str, part: str) -> list[TermText]:
    """Texts that differ only in script, case or punctuation are one."""
    marks = Mark.objects.filter(
        part=part,
        status__in=[Status.INCORRECT.value, Status.INVALID.value],
        submission__attempt__slot__sitting__quiz=quiz,
        submission__attempt__slot__sitting__is_preview=False,
        submission__attempt__version__stored__slug=slug,
    )
    rows = marks.order_by("pk").values_list("submission__attempt", "submission__answers")
    given = [
        (attempt, answers[part].strip()) for attempt, answers in rows if len(answers[part]) <= LONGEST_ACCEPTED_TERM
    ]
    spelt = {fold(text): text for _attempt, text in reversed(given)}
    counts = Counter(
        folded for _attempt, folded in dict.fromkeys((attempt, fold(text)) for attempt, text in given) if folded
    )
    return [{"text": spelt[folded], "students": count, "accepted": False} for folded, count in counts.most_common()]


def wrong_terms(quiz: Quiz, language: str) -> list[TermPart]:
    found: list[TermPart] = []
    for question, part in _term_parts(quiz):
        accepted = quiz.accepted_terms.get(f"{question.slug}.{part}", [])
        texts = [TermText(text=text, students=0, accepted=True) for text in accepted]
        texts += [
            each for each in _refused_texts(quiz, question.slug, part) if fold(each["text"]) not in map(fold, accepted)
        ]
        ask = render_unfilled(question.parts[part].spec.ask.pick(language))
        found += [TermPart(question=question.slug, part=part, ask_html=ask, texts=texts)] if texts else []
    return found


@transaction.atomic
def accept_term(quiz: Quiz, actor: User, question: str, part: str, text: str, accepted: bool = True) -> Job | None:
    """Or take an acceptance back. The job marks again what was handed in."""
    quiz = quiz.lock()
    if (question, part) not in [(each.slug, name) for each, name in _term_parts(quiz)] or not fold(text):
        raise Refused(_("This quiz asks for no such term."), "invalid", 400)
    place = f"{question}.{part}"
    others = [each for each in quiz.accepted_terms.get(place, []) if fold(each) != fold(text)]
    quiz.accepted_terms[place] = others + [text] * accepted
    quiz.save(update_fields=["accepted_terms"])
    reason = _("“%(text)s” is accepted.") if accepted else _("“%(text)s” is no longer accepted.")
    return apply_policy(quiz, actor, reason % {"text": text})
