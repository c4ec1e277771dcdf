"""Everything stored about a person, as one JSON file. Marks that a quiz holds back stay out of it."""

import json
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Model, QuerySet
from django.http import HttpResponse
from django.utils import timezone

from mechdrill.accounts.models import User
from mechdrill.common.downloads import download
from mechdrill.courses.models import Member, Sitting, Slot
from mechdrill.courses.roster.membership import in_real_courses
from mechdrill.courses.sitting.booklets import visible
from mechdrill.courses.sitting.hand_ins import mark_due
from mechdrill.practice.models import Attempt, Mark
from mechdrill.practice.progress import public_givens
from mechdrill.practice.withholding import withheld_among_own
from mechdrill.study.models import StudyGoal
from questions.display.prose import fill

_ACCOUNT_FIELDS = """
    username first_name last_name email is_visitor date_joined last_login
    link_mailed_at link_mailed_to stored_bytes stored_on
"""


def _fields(row: Model | None, *names: str) -> dict[str, Any]:
    return {name: getattr(row, name) for name in names} if row else {}


class _Export:
    def __init__(self, user: User, language: str) -> None:
        self.user, self.language = user, language
        mark_due(Sitting.objects.filter(member__user=user))
        self.withheld = withheld_among_own(user.pk)

    def _attempts(self) -> QuerySet[Attempt]:
        related = ("submissions__marks__changes", "hints", "working_checks", "self_marks", "reports")
        attempts = self.user.attempts.select_related("version", "note").defer("version__source")
        return attempts.prefetch_related(*related).order_by("created_at")

    def _mark(self, mark: Mark) -> dict[str, Any]:
        changes = [_fields(each, "created_at", "before", "after") for each in mark.changes.all()]
        return {**mark.marked.to_json(self.language), "share": mark.share, "changes": changes}

    def _attempt(self, attempt: Attempt, with_marks: bool) -> dict[str, Any]:
        question = attempt.question
        return {
            **_fields(attempt, "id", "created_at", "is_original", "solution_shown_at", "steps_opened", "is_exam_form"),
            "own_working": attempt.working,
            "self_marks": [
                _fields(each, "created_at", "part", "criteria", "share") for each in attempt.self_marks.all()
            ],
            "question": question.slug,
            "version": attempt.version.number,
            "title": question.spec.title.pick(self.language),
            "statement": fill(question.spec.statement.pick(self.language), attempt.variant, self.language),
            "givens": public_givens(attempt),
            "submissions": [
                {
                    **_fields(each, "created_at", "answers", "after_solution"),
                    "marks": {mark.part: self._mark(mark) for mark in each.marks.all()} if with_marks else None,
                }
                for each in attempt.submissions.all()
            ],
            "working": [_fields(each, "created_at", "values") for each in attempt.working_checks.all()],
            "hints": [_fields(each, "created_at", "step", "level") for each in attempt.hints.all()],
            "reports": [_fields(each, "created_at", "message", "resolved_at") for each in attempt.reports.all()],
            "note": attempt.note.text if hasattr(attempt, "note") else None,
        }

    def _slot(self, slot: Slot, attempt: Attempt, is_released: bool) -> dict[str, Any]:
        with_marks = is_released and not (attempt.is_mock and attempt.fingerprint in self.withheld)
        latest = {each.part: each for each in slot.overrides.all()}.values()
        overrides = [_fields(each, "created_at", "part", "share", "comment") for each in latest]
        return {
            "number": slot.number,
            "marks": slot.item.marks,
            **self._attempt(attempt, with_marks),
            "overrides": overrides if with_marks else None,
        }

    def _sitting(self, sitting: Sitting) -> dict[str, Any]:
        is_released = not sitting.is_open and visible(sitting, is_open=False)[0]
        attempts = self._attempts().filter(slot__sitting=sitting).in_bulk()
        slots = sitting.slots.select_related("item").prefetch_related("overrides")
        return {
            **_fields(sitting, "id", "started_at", "saved_at", "deadline", "tries_used", "answers", "seconds"),
            "hand_ins": [_fields(each, "answered_at", "was_late", "answers") for each in sitting.hand_ins.all()],
            "questions": [self._slot(slot, attempts[slot.attempt_id], is_released) for slot in slots],
        }

    def _course(self, member: Member) -> dict[str, Any]:
        extensions = member.course.quizzes.filter(extensions__member=member).values(
            "title", *(f"extensions__{name}" for name in ("closes_at", "extra_minutes", "extra_tries"))
        )
        return {
            "course": member.course.title,
            **_fields(member, "role", "student_id", "name", "email", "is_active"),
            "extensions": [
                {key.removeprefix("extensions__"): value for key, value in each.items()} for each in extensions
            ],
            "quizzes": [
                {"quiz": sitting.quiz.title, **self._sitting(sitting)}
                for sitting in member.sittings.select_related("quiz").order_by("started_at")
            ],
        }

    def whole(self) -> dict[str, Any]:
        user = self.user
        mocks = Sitting.objects.filter(member__course__sole_student=user).select_related("quiz", "mock_exam")
        return {
            "format": 1,
            "exported_at": timezone.now(),
            "account": _fields(user, *_ACCOUNT_FIELDS.split()),
            "goal": _fields(StudyGoal.objects.filter(user=user).first(), "exam_date", "minutes_a_day", "since") or None,
            "practice": [
                self._attempt(attempt, attempt.fingerprint not in self.withheld)
                for attempt in self._attempts().filter(is_quiz=False).iterator(200)
            ],
            "mock_exams": [
                {**_fields(sitting.mock_exam, "subject", "exam", "is_original"), **self._sitting(sitting)}
                for sitting in mocks.order_by("started_at")
            ],
            "courses": [self._course(each) for each in in_real_courses().filter(user=user).select_related("course")],
            "jobs": [_fields(job, "title", "created_at", "state") for job in user.jobs.all()],
        }


def data_file(user: User, language: str) -> HttpResponse:
    text = json.dumps(_Export(user, language).whole(), cls=DjangoJSONEncoder, ensure_ascii=False, indent=1)
    return download(text.encode(), "application/json", f"mechdrill-{timezone.localdate()}.json")
