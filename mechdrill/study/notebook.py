"""The mistakes notebook: each missed variant, what was answered, and the student's own note."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.http import Http404
from django.utils import timezone
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from grading.verdict import Status
from mechdrill.accounts.allowance import spend
from mechdrill.common.forms import storable
from mechdrill.common.refusal import Refused
from mechdrill.papers.typesetting import notebook_pdf
from mechdrill.papers.typesetting.notebook_entries import NotebookEntry, NotebookTry
from mechdrill.practice.attempts import start_attempt
from mechdrill.practice.models import Attempt, Mark
from mechdrill.practice.progress import public_givens
from mechdrill.practice.submitting import lock
from mechdrill.study.habits import Habit, habits, slips_in
from mechdrill.study.history import Try, Work, evidence_in, works_of
from mechdrill.study.models import Note
from questions.display.solution import result_of
from questions.display.statement import AskedPart, statement_of
from questions.display.summary import summary
from questions.marking.marks import Marked
from questions.versions import find_version, listed_versions

MAX_NOTE = 4000
# Printing runs in the request, so one file holds no more than this.
PRINTED_AT_ONCE = 40


def _missed_parts(work: Work) -> list[str]:
    def is_missed(tries: list[Try]) -> bool:
        return any(each.status != Status.CORRECT for each in tries) if tries else work.is_finished

    return [name for name in work.parts if is_missed(work.tries.get(name, []))] if work.says_something else []


def _answer_html(part: AskedPart, text: str, marked: Marked, language: str) -> SafeString:
    """As typed, except where the text stands for options or points."""
    labels = {option["key"]: option["label_html"] for option in part["options"]}
    if all(key in labels for key in text.split(";")):
        return mark_safe("; ".join(labels[key] for key in text.split(";")))
    return escape(marked.read_as.pick(language) if part["plot"] and marked.read_as else text)


class Notebook:
    def __init__(self, user: Any, language: str) -> None:
        self.user, self.language, self.works = user, language, works_of(user)
        self._solved_at = {work.question.slug: work.at for work in evidence_in(self.works) if work.outcome.is_clean}

    def _is_mended(self, work: Work) -> bool:
        return self._solved_at.get(work.question.slug, work.at) > work.at

    def missed(self, topic: str = "", slip: str = "", mended: bool | None = None) -> list[Work]:
        """Newest first. A variant that a quiz is using stays out of sight meanwhile."""
        noted = set(Note.objects.filter(attempt__owner=self.user.pk).values_list("attempt", flat=True))
        return [
            work
            for work in reversed(self.works)
            # A corrected mark must not take the student's note away.
            if (_missed_parts(work) or work.attempt.pk in noted)
            and not work.is_withheld
            and topic in ("", work.question.topic.key)
            and slip in ("", *slips_in(work))
            and mended in (None, self._is_mended(work))
        ]

    def find(self, attempt_id: Any) -> Work:
        for work in self.missed():
            if work.attempt.pk == attempt_id:
                return work
        raise Http404

    def habits(self) -> list[Habit]:
        return habits(self.works, self.language)

    def _try(self, part: AskedPart, each: Try, marked: Marked) -> NotebookTry:
        return {
            "answer": each.text,
            "answer_html": _answer_html(part, each.text, marked, self.language),
            "verdict": marked.to_json(self.language),
            "remark": (marked.diagnosis.message if marked.diagnosis else marked.message.text).pick(self.language),
        }

    def _entry(self, work: Work, marks: dict[int, Mark], note: str, may_retry: bool) -> NotebookEntry:
        attempt, language, missed = work.attempt, self.language, _missed_parts(work)
        paper, has_key = statement_of(attempt.variant, language), attempt.solution_shown_at or attempt.is_mock
        return {
            "statement_html": paper["statement_html"],
            "figure_svg": paper["figure_svg"],
            "id": attempt.pk,
            "sitting": attempt.slot.sitting_id if attempt.is_quiz else None,
            "day": work.day,
            "source": "mock_exam" if attempt.is_mock else "quiz" if attempt.is_quiz else "practice",
            "question": summary(work.question, language),
            "has_numbers": work.question.has_numbers,
            "givens": public_givens(attempt),
            "parts": [
                {
                    "name": part["name"],
                    "number": number,
                    "ask_html": part["ask_html"],
                    "options_html": [option["label_html"] for option in part["options"]],
                    "tries": [self._try(part, t, marks[t.mark_id].marked) for t in work.tries.get(part["name"], ())],
                    "key": result_of(attempt.variant, part["name"], language) if has_key else None,
                }
                for number, part in enumerate(paper["parts"], start=1)
                if part["name"] in missed
            ],
            "note": note,
            "mended": self._is_mended(work),
            "may_retry": may_retry,
        }

    def entries(self, works: Sequence[Work]) -> list[NotebookEntry]:
        ids = [work.attempt.pk for work in works]
        marks = {mark.pk: mark for mark in Mark.objects.filter(submission__attempt__in=ids)}
        notes = dict(Note.objects.filter(attempt__in=ids).values_list("attempt", "text"))
        listed = set(listed_versions().values_list("stored__slug", flat=True))
        return [
            self._entry(work, marks, notes.get(work.attempt.pk, ""), work.question.slug in listed) for work in works
        ]

    def pdf(self, works: Sequence[Work], first: int = 1) -> bytes:
        chosen = works[first - 1 :][:PRINTED_AT_ONCE]
        if not chosen:
            raise Refused(_("There is no mistake to print."), "not_found", 404)
        span = {"first": first, "last": first + len(chosen) - 1, "count": len(works)}
        facts = [timezone.localdate().isoformat(), _("Mistakes %(first)s to %(last)s of %(count)s") % span]
        labels = [habit["label"] for habit in self.habits() if habit["this_month"]]
        return notebook_pdf(_("Mistakes notebook"), facts, labels, self.entries(chosen), first, self.language)


@transaction.atomic
def write_note(attempt: Attempt, note: str, replaces: Sequence[str] | None = None) -> None:
    """`replaces` is what the sender believes is saved, or has sent without hearing back."""
    lock(attempt)
    text, saved = storable(note), "".join(Note.objects.filter(attempt=attempt).values_list("text", flat=True))
    if replaces is not None and saved not in (text, *map(storable, replaces)):
        raise Refused(_("Newer work was saved from another tab or device."), "stale", details={"note": saved})
    if len(text) > MAX_NOTE:
        raise Refused(_("A note has at most %(limit)s characters.") % {"limit": MAX_NOTE}, "invalid", 400)
    if text:
        spend(attempt.owner_id, [text[len(saved) :]])
        Note.objects.update_or_create(attempt=attempt, defaults={"text": text})
    else:
        Note.objects.filter(attempt=attempt).delete()


def retry(work: Work) -> Attempt:
    if (version := find_version(work.question.slug)) is None:
        raise Refused(_("This question is no longer in the bank."))
    return start_attempt(work.attempt.owner, version)
