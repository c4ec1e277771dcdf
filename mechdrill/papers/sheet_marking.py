"""Mark a sheet of answers in bulk, with a report for each row. A faulty row holds up no other."""

import io
from collections import Counter
from typing import Any, NotRequired, TypedDict

from django.db import transaction
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.common.spreadsheets import as_xlsx
from mechdrill.courses.exam_queries import slots_of
from mechdrill.courses.models import Member, Quiz
from mechdrill.courses.roster.membership import students_of
from mechdrill.courses.sitting import sittings
from mechdrill.jobs.kinds import KINDS, Commit, Work, in_chunks, start_job
from mechdrill.jobs.models import Job, State
from mechdrill.papers.answer_sheet import SheetRow, answers_in, read_answer_sheet
from mechdrill.papers.models import PrintedPaper
from questions.marking.marks import PRACTICE, Policy, VerdictJson, mark_parts, score
from questions.models import QuestionVersion
from questions.variants.variant import Variant

_CHUNK = 10
_MOST_NOTES = 100


class Score(TypedDict):
    earned: float
    marks: float
    parts: dict[str, VerdictJson]


class RowReport(TypedDict):
    row: int
    code: str
    student_id: str
    error: NotRequired[str]  # in place of the rest
    earned: NotRequired[float]
    marks: NotRequired[float]
    parts: NotRequired[dict[str, VerdictJson]]


def mark_sheet(raw: bytes, quiz: Quiz | None, owner: User | None) -> Job:
    """With a quiz, the marks go into its gradebook. Without, there is only the report."""
    if quiz and not quiz.is_published:
        raise Refused(_("Publish the quiz first. Give it a closing time in the past if nobody is to sit it online."))
    rows = read_answer_sheet(raw)
    people = _people(rows, quiz)
    times = Counter(person for person, row in zip(people, rows, strict=True) if row["cells"])
    for person, row in zip(people, rows, strict=True):
        row["is_repeated"] = bool(person) and times[person] > 1
    title = _("Marking for %(quiz)s") % {"quiz": quiz.title if quiz else _("printed papers")}
    return start_job("marking", title, owner, {"quiz": quiz.pk if quiz else None}, in_chunks(rows, _CHUNK), [None])


def _people(rows: list[SheetRow], quiz: Quiz | None) -> list[str]:
    if quiz is None:
        return [row["code"] for row in rows]
    owners = dict(quiz.printed_papers.values_list("code", "member__student_id"))
    return [(row["student_id"] or owners.get(row["code"]) or row["code"]).casefold() for row in rows]


def _paper_of(row: SheetRow, quiz: Quiz | None) -> PrintedPaper:
    papers = quiz.printed_papers if quiz else PrintedPaper.objects
    if (paper := papers.filter(code=row["code"]).select_related("member").first()) is None:
        raise Refused(_("No paper has the code “%(code)s”.") % {"code": row["code"][:20]})
    if paper.member and row["student_id"].casefold() not in ("", paper.member.student_id.casefold()):
        raise Refused(_("That paper was printed for another student."))
    return paper


def _student_of(row: SheetRow, quiz: Quiz) -> tuple[Member, PrintedPaper | None]:
    students = students_of(quiz.course_id)
    paper = _paper_of(row, quiz) if row["code"] else None
    found = (
        students.filter(pk=paper.member_id or 0)
        if paper
        else students.filter(student_id__iexact=row["student_id"]).exclude(student_id="")
    )
    if (member := found.first()) is None:
        raise Refused(_("No student of this course has the ID “%(id)s”.") % {"id": row["student_id"][:40]})
    return member, paper or quiz.printed_papers.filter(member=member).order_by("pk").last()


def _report(questions: list[tuple[Variant, float]], answers: dict[str, dict[str, str]], policy: Policy) -> Score:
    parts: dict[str, VerdictJson] = {}
    earned = 0.0
    for number, (variant, marks) in enumerate(questions, start=1):
        marked = mark_parts(variant, answers.get(str(number), {}), policy)
        earned += marks * score(variant, marked)
        parts |= {
            f"Q{number}-{index}": each.to_json(get_language()) for index, each in enumerate(marked.values(), start=1)
        }
    return {"earned": round(earned, 2), "marks": sum(marks for _variant, marks in questions), "parts": parts}


@transaction.atomic
def _enter(row: SheetRow, quiz: Quiz) -> tuple[str, Score]:
    member, paper = _student_of(row, quiz)
    sitting = sittings.start(quiz, member, on_paper=True)
    slots = slots_of(sitting)
    printed = [(each["givens"], each.get("is_exam_form", False)) for each in paper.questions] if paper else []
    if paper and printed != [(slot.attempt.givens, quiz.is_exam_form) for slot in slots]:
        raise Refused(_("The quiz's questions changed after this paper was printed."))
    answers = _answers(row, [slot.attempt.variant for slot in slots])
    sittings.enter_paper_work(sitting, answers)
    report = _report([(slot.attempt.variant, slot.item.marks) for slot in slots], answers, Policy(**quiz.policy))
    return member.student_id, report


def _answers(row: SheetRow, variants: list[Variant]) -> dict[str, dict[str, str]]:
    if not (answers := answers_in(row["cells"], variants)):
        raise Refused(_("The row has no answers, so it was left out."))
    return answers


def _marked_row(row: SheetRow, quiz: Quiz | None, versions: dict[int, QuestionVersion]) -> RowReport:
    who = RowReport(row=row["row"], code=row["code"], student_id=row["student_id"])
    try:
        if row["is_ragged"]:
            raise Refused(_("The row has more cells than the header. Is there a comma in an answer?"))
        if row["is_repeated"]:
            raise Refused(_("This student or paper has more than one row."))
        if quiz:
            student_id, entered = _enter(row, quiz)
            return {**who, **entered, "student_id": student_id}
        questions = _paper_of(row, None).variants(versions)
        return {**who, **_report(questions, _answers(row, [variant for variant, _marks in questions]), PRACTICE)}
    except Refused as refused:
        return {**who, "error": str(refused)}


def _mark_rows(work: Work) -> Commit:
    quiz_id = work.job.parameters["quiz"]
    quiz, versions = Quiz.objects.get(pk=quiz_id) if quiz_id else None, dict[int, QuestionVersion]()
    return lambda: [_marked_row(row, quiz, versions) for row in work.payload]


def rows_marked(job: Job) -> list[RowReport]:
    return [
        row
        for rows in job.chunks.filter(stage=0, state=State.DONE).values_list("result", flat=True)
        for row in rows or ()
    ]


def _problems(row: RowReport) -> list[str]:
    unreadable = [
        f"{label}: {part['message']}" for label, part in row.get("parts", {}).items() if part["status"] == "invalid"
    ]
    return [row["error"]] if "error" in row else unreadable


def _write_report(work: Work) -> Commit:
    rows = rows_marked(work.job)
    labels = sorted(
        {label for row in rows for label in row.get("parts", ())},
        key=lambda label: list(map(int, label[1:].split("-"))),
    )
    table: list[list[Any]] = [
        [_("Row"), _("Paper code"), _("Student ID"), _("Score"), _("Marks"), _("Problem"), *labels]
    ]
    for row in rows:
        parts = [row.get("parts", {}).get(label) for label in labels]
        verdicts = [part and (part["diagnosis"] or part)["message"] for part in parts]
        table.append(
            [
                row["row"],
                row["code"],
                row["student_id"],
                row.get("earned"),
                row.get("marks"),
                " ".join(_problems(row)),
                *verdicts,
            ]
        )
    file = work.store("report.xlsx", io.BytesIO(as_xlsx(table)))
    summary = _("%(marked)s of %(rows)s rows were marked.") % {
        "marked": sum("error" not in row for row in rows),
        "rows": len(rows),
    }
    notes = [f"{_('Row %(row)s:') % {'row': row['row']}} {problem}" for row in rows for problem in _problems(row)]
    return lambda: work.conclude(file, [summary, *notes[:_MOST_NOTES]])


KINDS["marking"] = [_mark_rows, _write_report]
