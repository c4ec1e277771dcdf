"""Scores by student and quiz."""

from collections.abc import Iterable
from typing import Any, TypedDict, cast
from uuid import UUID

from django.db.models import QuerySet
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.verdict import Status
from mechdrill.courses.grades.totals import Total, total_of, totals_of
from mechdrill.courses.models import Course, Quiz, Sitting
from mechdrill.courses.roster.membership import students_of
from mechdrill.courses.sitting.hand_ins import mark_due
from mechdrill.courses.sitting.results import PartResult, SittingResult, Wording, results_of
from questions.marking.slip_wording import HABITS


class QuizColumn(TypedDict):
    id: int
    title: str
    marks: float


class ScoreCell(TypedDict):
    sitting: UUID
    earned: float | None
    late: bool
    awaits_marking: bool


class StudentRow(TypedDict):
    member: int
    student_id: str
    name: str
    scores: list[ScoreCell | None]
    total: float


class Gradebook(TypedDict):
    quizzes: list[QuizColumn]
    students: list[StudentRow]


def class_results(sittings: QuerySet[Sitting], wording: Wording) -> list[SittingResult]:
    mark_due(sittings)
    return results_of(sittings.filter(is_preview=False, member__is_active=True, member__role="student"), wording)


def gradebook(course: Course) -> Gradebook:
    quizzes = course.quizzes.filter(is_published=True)
    mark_due(Sitting.objects.filter(quiz__in=quizzes))
    return _book(course.pk, totals_of(quizzes))


def quiz_scores(quiz: Quiz, results: Iterable[SittingResult]) -> Gradebook:
    return _book(quiz.course_id, {quiz: {result.member_id: total_of(result) for result in results}})


def _book(course_id: int, quizzes: dict[Quiz, dict[int, Total]]) -> Gradebook:
    rows: list[StudentRow] = []
    for student in students_of(course_id):
        own = [
            cast(ScoreCell, totals[student.pk]._asdict()) if student.pk in totals else None
            for totals in quizzes.values()
        ]
        total = round(sum(cell["earned"] or 0 for cell in own if cell), 2)
        rows.append(
            {
                "member": student.pk,
                "student_id": student.student_id,
                "name": student.name,
                "scores": own,
                "total": total,
            }
        )
    return {
        "quizzes": [{"id": each.pk, "title": each.title, "marks": each.marks} for each in quizzes],
        "students": rows,
    }


def score_rows(course: Course) -> list[list[Any]]:
    book = gradebook(course)
    header = [
        _("Student ID"),
        _("Name"),
        *(f"{quiz['title']} ({quiz['marks']:g})" for quiz in book["quizzes"]),
        _("Total"),
    ]
    return [
        header,
        *(
            [row["student_id"], row["name"], *(cell and cell["earned"] for cell in row["scores"]), row["total"]]
            for row in book["students"]
        ),
    ]


def _last_try(part: PartResult, is_picked: bool) -> list[str]:
    """The answer, its verdict and its slip, in words."""
    if not part.tries:
        return ["", _("Not answered"), ""]
    last, language = part.tries[-1], get_language()
    marked = last.marked
    verdict = {
        Status.CORRECT: _("Correct"),
        Status.FOLLOW_THROUGH: _("Follows through"),
        Status.INCORRECT: _("Incorrect"),
        Status.INVALID: _("Could not be read"),
        Status.BLANK: _("Not answered"),
    }.get(marked.status, _("Written reason"))
    slip = marked.diagnosis and HABITS.get(marked.diagnosis.code, marked.diagnosis.message)
    text = marked.read_as.pick(language) if is_picked and marked.read_as else last.text
    return [text, verdict, slip.pick(language) if slip else ""]


def answer_rows(quiz: Quiz, members: list[int] | None = None) -> list[list[Any]]:
    """A row for each student's part, with their last try."""
    header = [_("Student ID"), _("Name"), _("Question"), _("Part"), _("Answer"), _("Status"), _("Slip")]
    rows: list[list[Any]] = [[*header, _("Score"), _("Marks"), _("Comment")]]
    sittings = quiz.sittings.all() if members is None else quiz.sittings.filter(member__in=members)
    results = {result.member_id: result for result in class_results(sittings, "all")}
    students = [each for each in students_of(quiz.course_id) if each.pk in results]
    for member in sorted(students, key=lambda each: each.student_id):
        result = results[member.pk]
        for (number, name), part in result.parts.items():
            question = result.questions[number]
            place = [question.spec.title.pick(get_language()), f"Q{number}-{list(question.parts).index(name) + 1}"]
            last = _last_try(part, is_picked=question.kinds[name].is_sent_as_key)
            marks = [round(part.earned, 2), round(part.marks, 2)]
            rows.append([member.student_id, member.name, *place, *last, *marks, part.comment])
    return rows
