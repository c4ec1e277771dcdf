from django.db import models

from questions.append_only import AppendOnly
from questions.compiling.question import Question
from questions.format.source import Source

_COMPILED: dict[str, Question] = {}


class StoredQuestion(models.Model):
    slug = models.SlugField(max_length=80)
    is_private = models.BooleanField(default=False)  # a course's own, and never listed
    current = models.OneToOneField("QuestionVersion", models.PROTECT, null=True, related_name="+")
    # False once its file has left the bank; attempts at it still open.
    is_listed = models.BooleanField(default=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["slug"], condition=models.Q(is_private=False), name="bank_slug_once")
        ]

    def __str__(self) -> str:
        return self.slug


class QuestionVersion(AppendOnly):
    stored = models.ForeignKey(StoredQuestion, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    digest = models.CharField(max_length=64)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["stored", "number"], name="one_version_a_number")]

    def __str__(self) -> str:
        return f"{self.stored} v{self.number}"

    @property
    def question(self) -> Question:
        """A version never changes, so it is compiled once and its source can stay unfetched after that."""
        if self.digest not in _COMPILED:
            _COMPILED[self.digest] = Question(Source(f"version {self.pk}", self.source), is_stored=True)
        return _COMPILED[self.digest]

    def keep_compiled(self, question: Question) -> None:
        _COMPILED[self.digest] = question
