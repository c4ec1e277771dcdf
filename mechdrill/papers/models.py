from collections.abc import Mapping
from typing import NotRequired, TypedDict

from django.db import models

from mechdrill.courses.models import Member, Quiz
from questions.models import QuestionVersion
from questions.variants.variant import GivenJson, Variant


class PrintedQuestion(TypedDict):
    version: int
    givens: Mapping[str, GivenJson]
    seed: int | None
    marks: float
    is_exam_form: NotRequired[bool]


class PrintedPaper(models.Model):
    """What a code on a paper stands for. It outlives the job that printed it."""

    code = models.CharField(max_length=8, unique=True)
    batch = models.UUIDField(db_index=True)  # the job
    number = models.PositiveIntegerField()
    quiz = models.ForeignKey(Quiz, models.CASCADE, null=True, related_name="printed_papers")
    member = models.ForeignKey(Member, models.CASCADE, null=True, related_name="+")
    questions = models.JSONField()  # each a PrintedQuestion

    class Meta:
        constraints = [models.UniqueConstraint(fields=["batch", "number"], name="paper_once")]

    def __str__(self) -> str:
        return self.code

    def variants(self, versions: dict[int, QuestionVersion]) -> list[tuple[Variant, float]]:
        """`versions` is filled as needed, so that papers share it."""
        missing = {each["version"] for each in self.questions} - versions.keys()
        versions |= QuestionVersion.objects.in_bulk(missing)
        return [
            (
                Variant.from_stored(
                    versions[each["version"]].question.form(each.get("is_exam_form", False)),
                    each["givens"],
                    each["seed"],
                ),
                each["marks"],
            )
            for each in self.questions
        ]


def printed_question(
    version_id: int, givens: Mapping[str, GivenJson], seed: int | None, marks: float, is_exam_form: bool = False
) -> PrintedQuestion:
    return {"version": version_id, "givens": givens, "seed": seed, "marks": marks, "is_exam_form": is_exam_form}
