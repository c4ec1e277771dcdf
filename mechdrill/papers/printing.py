"""Print papers in bulk: draw their variants, typeset them in chunks, and gather one zip."""

import io
import math
import re
import tempfile
import zipfile
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from django.core.files.storage import default_storage
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.common.spreadsheets import as_xlsx
from mechdrill.courses.limits import MAX_QUESTIONS
from mechdrill.courses.models import Allotment, Quiz, new_code
from mechdrill.courses.sitting.allotting import Dealer, class_in_chunks, prepare_allotments
from mechdrill.courses.terms import terms_for
from mechdrill.jobs.kinds import KINDS, Commit, Work, in_chunks, start_job
from mechdrill.jobs.models import Job
from mechdrill.papers.models import PrintedPaper, printed_question
from mechdrill.papers.paper import Paper
from mechdrill.papers.typesetting import key_pdf, merge_pdfs, paper_pdf
from questions.models import QuestionVersion

MAX_PAPERS = 2000
_CHUNK = 3
_VOLUME = 200  # papers in one merged PDF; merging takes about 1 MB of memory for each


def _start(title: str, owner: User | None, parameters: dict[str, Any], draws: Sequence[Any], count: int) -> Job:
    if not 1 <= count <= MAX_PAPERS:
        raise Refused(
            _("Papers are printed for 1 to %(limit)s students at a time.") % {"limit": MAX_PAPERS}, "invalid", 400
        )
    heading = _("Papers for %(quiz)s") % {"quiz": title}
    return start_job(
        "papers", heading, owner, {"title": title, **parameters}, draws, in_chunks(range(1, count + 1), _CHUNK), [None]
    )


def print_questions(versions: Sequence[QuestionVersion], count: int, title: str, owner: User | None) -> Job:
    if not 1 <= len(versions) <= MAX_QUESTIONS:
        raise Refused(_("A quiz has at most %(limit)s questions.") % {"limit": MAX_QUESTIONS}, "invalid", 400)
    topics = [version.question.topic for version in versions]
    subjects = dict.fromkeys((topic.subject or topic).title.pick(get_language()) for topic in topics)
    return _start(title or " · ".join(subjects), owner, {"versions": [each.pk for each in versions]}, [count], count)


def print_quiz(quiz: Quiz, owner: User | None) -> Job:
    """Each student gets on paper the variants that they would get online."""
    if not quiz.items.exists():
        raise Refused(_("Add a question first."))
    numbers = iter(range(1, 10**9))
    draws = [[(next(numbers), member) for member in members] for members in class_in_chunks(quiz)]
    return _start(quiz.title, owner, {"quiz": quiz.pk}, draws, sum(map(len, draws)))


def _draw(work: Work) -> Commit:
    if "quiz" in work.job.parameters:
        return _draw_for_class(work)
    found = QuestionVersion.objects.select_related("stored").in_bulk(work.job.parameters["versions"])
    dealer, papers = Dealer(), []
    for number in range(1, work.payload + 1):
        dealt = [(found[pk], dealer.deal(found[pk])) for pk in work.job.parameters["versions"]]
        questions = [
            printed_question(version.pk, each.givens_json(), each.seed, each.question.marks) for version, each in dealt
        ]
        papers.append(PrintedPaper(code=new_code(), batch=work.job.pk, number=number, questions=questions))
    return lambda: len(PrintedPaper.objects.bulk_create(papers))


def _draw_for_class(work: Work) -> Commit:
    quiz, members = Quiz.objects.get(pk=work.job.parameters["quiz"]), [member for _number, member in work.payload]
    allot = prepare_allotments(quiz, members)

    def commit() -> None:
        allot()
        questions: dict[int, list[Any]] = {member: [] for member in members}
        for each in Allotment.objects.filter(quiz=quiz, member__in=members).select_related("item").order_by("number"):
            printed = printed_question(each.version_id, each.givens, each.seed, each.item.marks, quiz.is_exam_form)
            questions[each.member_id].append(printed)
        PrintedPaper.objects.bulk_create(
            PrintedPaper(
                code=new_code(),
                batch=work.job.pk,
                number=number,
                quiz=quiz,
                member_id=member,
                questions=questions[member],
            )
            for number, member in work.payload
        )

    return commit


def _paper(printed: PrintedPaper, job: Job, versions: dict[int, QuestionVersion]) -> Paper:
    member, quiz = printed.member, printed.quiz
    return Paper(
        code=printed.code,
        title=job.parameters["title"],
        questions=printed.variants(versions),
        student_id=member.student_id if member else "",
        name=member.name if member else "",
        minutes=terms_for(quiz, quiz.extensions.filter(member=member).first()).time_limit if quiz else None,
        language="en" if job.language == "en" else "zh-TW",
    )


def _typeset(work: Work) -> Commit:
    batch = PrintedPaper.objects.filter(batch=work.job.pk, number__in=work.payload).select_related("member", "quiz")
    versions: dict[int, QuestionVersion] = {}
    rows = []
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for printed in batch.order_by("number"):
            paper = _paper(printed, work.job, versions)
            name = re.sub(
                r"[^\w-]+", "_", "-".join(filter(None, (f"{printed.number:04}", paper.student_id, paper.code)))
            )
            archive.writestr(f"papers/{name}.pdf", paper_pdf(paper))
            archive.writestr(f"keys/{name}-key.pdf", key_pdf(paper))
            rows.append(
                [
                    paper.code,
                    paper.student_id,
                    paper.name,
                    [len(variant.question.parts) for variant, _marks in paper.questions],
                ]
            )
    stored = work.store("part.zip", content)
    return lambda: {"file": stored, "rows": rows}


def _answer_sheet(rows: list[list[Any]]) -> bytes:
    parts = sorted(
        {
            (question, part)
            for row in rows
            for question, count in enumerate(row[3], start=1)
            for part in range(1, count + 1)
        }
    )
    header = [_("Paper code"), _("Student ID"), _("Name"), *(f"Q{question}-{part}" for question, part in parts)]
    return as_xlsx([header, *([*row[:3], *[""] * len(parts)] for row in rows)])


def _gather(work: Work) -> Commit:
    results = list(work.earlier_results())
    rows = [row for result in results for row in result["rows"]]
    if not rows:
        return lambda: None
    with tempfile.TemporaryFile() as content:
        with zipfile.ZipFile(content, "w") as archive:

            def copied_papers() -> Iterator[bytes]:
                for result in results:
                    with default_storage.open(result["file"]) as stored, zipfile.ZipFile(stored) as part:
                        for name in part.namelist():
                            archive.writestr(name, pdf := part.read(name))
                            if name.startswith("papers/"):
                                yield pdf

            papers, volumes = copied_papers(), math.ceil(len(rows) / _VOLUME)
            for volume in range(1, volumes + 1):
                merged = merge_pdfs(islice(papers, _VOLUME if volume < volumes else None), duplex=True)
                archive.writestr(f"all-papers-{volume}.pdf" if volumes > 1 else "all-papers.pdf", merged)
            archive.writestr("answer-sheet.xlsx", _answer_sheet(rows))
        file = work.store("papers.zip", content)
    return lambda: work.conclude(file, [_("%(count)s papers were made.") % {"count": len(rows)}])


KINDS["papers"] = [_draw, _typeset, _gather]
