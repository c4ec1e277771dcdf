"""Exports as bulk jobs: variants for Moodle, and every answer to a quiz."""

import io
import zipfile
from collections.abc import Sequence

from django.core.files.storage import default_storage
from django.utils.translation import gettext as _

from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.common.spreadsheets import as_xlsx
from mechdrill.courses.grades.gradebook import answer_rows
from mechdrill.courses.models import Quiz
from mechdrill.courses.sitting.allotting import Dealer, class_in_chunks
from mechdrill.jobs.kinds import KINDS, Commit, Work, start_job
from mechdrill.jobs.models import Job
from mechdrill.papers import moodle
from questions.models import QuestionVersion

MAX_VARIANTS = 500


def export_to_moodle(
    versions: Sequence[QuestionVersion], count: int, owner: User | None, quiz: Quiz | None = None
) -> Job:
    if not versions or not 1 <= count <= MAX_VARIANTS:
        raise Refused(
            _("Export at least one question, with 1 to %(limit)s variants each.") % {"limit": MAX_VARIANTS},
            "invalid",
            400,
        )
    chunks = list(dict.fromkeys(version.pk for version in versions))
    return start_job(
        "moodle", _("Export to Moodle"), owner, {"count": count, "quiz": quiz.pk if quiz else None}, chunks, [None]
    )


def _moodle_question(work: Work) -> Commit:
    version, dealer, language = QuestionVersion.objects.get(pk=work.payload), Dealer(), work.job.language
    drawn = [dealer.deal(version) for _each in range(work.job.parameters["count"])]
    distinct = {str(variant.givens): variant for variant in drawn}.values()
    fragments = list(
        filter(None, (moodle.variant_xml(each, number, language) for number, each in enumerate(distinct, start=1)))
    )
    xml = moodle.category_xml(version.question, language) + "".join(fragments) if fragments else ""
    file, slug = work.store("part.xml", io.BytesIO(xml.encode())), version.question.slug
    notes = [
        f"{slug}: " + _("%(count)s variants exported.") % {"count": len(fragments)},
        *moodle.not_carried(version.question, language),
    ]
    return lambda: {"file": file, "notes": notes}


def _read(name: str) -> str:
    with default_storage.open(name) as stored:
        return str(stored.read().decode())


def _moodle_zip(work: Work) -> Commit:
    results = list(work.earlier_results())
    notes = [note for result in results for note in result["notes"]]
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("questions.xml", moodle.document(_read(result["file"]) for result in results))
        archive.writestr("not-carried.txt", "".join(f"{note}\n" for note in notes))
    file = work.store("moodle.zip", content)
    return lambda: work.conclude(file, notes)


def export_answers(quiz: Quiz, owner: User) -> Job:
    return start_job(
        "answers",
        _("Every answer to %(quiz)s") % {"quiz": quiz.title},
        owner,
        {"quiz": quiz.pk},
        class_in_chunks(quiz),
        [None],
    )


def _answer_rows(work: Work) -> Commit:
    rows = answer_rows(Quiz.objects.get(pk=work.job.parameters["quiz"]), work.payload)[1:]
    return lambda: rows


def _answers_workbook(work: Work) -> Commit:
    header = answer_rows(Quiz.objects.get(pk=work.job.parameters["quiz"]), [])
    file = work.store(
        "answers.xlsx", io.BytesIO(as_xlsx([*header, *(row for rows in work.earlier_results() for row in rows)]))
    )
    return lambda: work.conclude(file)


KINDS["moodle"] = [_moodle_question, _moodle_zip]
KINDS["answers"] = [_answer_rows, _answers_workbook]
