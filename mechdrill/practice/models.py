import hashlib
import json
import uuid
from functools import cached_property
from typing import Any, NamedTuple

from django.conf import settings
from django.db import models

from calc.text import Text
from grading.messages import Message
from grading.verdict import Status
from questions.append_only import AppendOnly
from questions.compiling.question import Question
from questions.marking.diagnosis import Diagnosis
from questions.marking.marks import Marked, Policy
from questions.models import QuestionVersion
from questions.variants.variant import Variant

# What holds for a quiz whose stored policy does not name them
_BEFORE_THESE_SETTINGS: dict[str, Any] = {"part_marks": False, "method_share": 0.0}


def fingerprint(version: QuestionVersion, givens: Any) -> str:
    """The same for the same givens of any version of one question, a course's copy of it included."""
    return hashlib.sha256(json.dumps([version.question.slug, givens], sort_keys=True).encode()).hexdigest()[:32]


class Attempt(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="attempts")
    version = models.ForeignKey(QuestionVersion, models.PROTECT, related_name="attempts")
    # The givens are the record. The seed only tells how they were drawn, and is never shown.
    givens = models.JSONField()
    seed = models.BigIntegerField(null=True)
    is_original = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True)
    solution_shown_at = models.DateTimeField(null=True)
    steps_opened = models.PositiveSmallIntegerField(default=0)
    first_step_at = models.DateTimeField(null=True)
    fingerprint = models.CharField(max_length=32, db_index=True)
    # A quiz's attempt is reached only through its sitting, and is marked by the quiz's policy.
    is_quiz = models.BooleanField(default=False)
    is_mock = models.BooleanField(default=False)  # a quiz that the student set for themselves
    policy = models.JSONField(default=dict)
    withheld_until = models.DateTimeField(null=True)
    is_exam_form = models.BooleanField(default=False)
    working = models.TextField(default="")  # In practice, as last typed. A quiz keeps it among the answers.

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["owner", "-created_at"])]

    def __str__(self) -> str:
        return str(self.id)

    @property
    def marking_policy(self) -> Policy:
        return Policy(**(_BEFORE_THESE_SETTINGS if self.is_quiz else {}) | self.policy)

    @property
    def question(self) -> Question:
        """In the form in which it was set."""
        return self.version.question.form(self.is_exam_form)

    @cached_property
    def variant(self) -> Variant:
        return Variant.from_stored(self.question, self.givens, self.seed)


class Submission(AppendOnly):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="submissions")
    answers = models.JSONField()  # part to raw text, as sent
    after_solution = models.BooleanField()
    hand_in = models.PositiveSmallIntegerField(null=True)  # in a quiz, which of the sitting's hand-ins this was

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"submission {self.pk}"


class StoredVerdict(NamedTuple):
    """The columns of a Mark that make its verdict."""

    status: str
    share: float
    code: str
    diagnosis_code: str
    diagnosis_step: str
    wording: dict[str, list[str]]

    @classmethod
    def of(cls, marked: Marked) -> "StoredVerdict":
        diagnosis = marked.diagnosis
        slip = (diagnosis.code, diagnosis.step or "") if diagnosis else ("", "")
        texts = {
            "message": marked.message.text,
            "read_as": marked.read_as,
            "diagnosis": diagnosis.message if diagnosis else None,
            "credit": marked.credit,
        }
        wording = {key: list(text) for key, text in texts.items() if text}
        return cls(marked.status.value, marked.share, marked.message.code, *slip, wording)

    @property
    def marked(self) -> Marked:
        texts = {key: Text(*pair) for key, pair in self.wording.items()}
        diagnosis = (
            Diagnosis(self.diagnosis_code, texts["diagnosis"], self.diagnosis_step or None)
            if self.diagnosis_code
            else None
        )
        message = Message(self.code, texts["message"])
        return Marked(Status(self.status), self.share, message, texts.get("read_as"), diagnosis, texts.get("credit"))


class Mark(models.Model):
    """Derived from the submissions up to its own, and recomputed by `practice.submitting.remark`."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="marks")
    part = models.CharField(max_length=30)
    status = models.CharField(max_length=20, choices=[(status.value, status.value) for status in Status])
    share = models.FloatField()  # of the part's marks, earned
    code = models.CharField(max_length=40)
    diagnosis_code = models.CharField(max_length=40, blank=True)
    diagnosis_step = models.CharField(max_length=30, blank=True)
    wording = models.JSONField()  # message, read_as, diagnosis and credit, each as [zh, en]

    class Meta:
        constraints = [models.UniqueConstraint(fields=["submission", "part"], name="one_mark_a_part")]

    def __str__(self) -> str:
        return f"{self.part}: {self.status}"

    def record(self, marked: Marked, after_solution: bool) -> "Mark":
        verdict = StoredVerdict.of(marked)
        self.status, self.share, self.code, self.diagnosis_code, self.diagnosis_step, self.wording = verdict
        if after_solution:
            self.share = 0.0
        return self

    @property
    def marked(self) -> Marked:
        return StoredVerdict(*(getattr(self, name) for name in StoredVerdict._fields)).marked


class MarkChange(AppendOnly):
    mark = models.ForeignKey(Mark, models.CASCADE, related_name="changes")
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    reason = models.TextField()
    before = models.JSONField()
    after = models.JSONField()

    def __str__(self) -> str:
        return self.reason


class WorkingCheck(AppendOnly):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="working_checks")
    values = models.JSONField()  # step to raw text, as sent

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"working check {self.pk}"


class SelfMark(AppendOnly):
    """A student's own marks for a written part. The latest stands."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="self_marks")
    part = models.CharField(max_length=30)
    criteria = models.JSONField()  # the rubric's lines that they ticked
    share = models.FloatField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.part}: {self.share:.0%}"


class HintUse(AppendOnly):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="hints")
    step = models.CharField(max_length=30)
    level = models.CharField(max_length=20)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["attempt", "step", "level"], name="each_hint_once")]

    def __str__(self) -> str:
        return f"{self.step}: {self.level}"


class Report(models.Model):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="reports")
    message = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)
    resolved_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"report {self.pk}"


def take_over_attempts(visitor: Any, user: Any, **signal: Any) -> None:
    Attempt.objects.filter(owner=visitor).update(owner=user)
