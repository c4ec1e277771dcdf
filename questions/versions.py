"""Store question files as immutable versions, and find the current ones."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from django.db import transaction
from django.db.models import F, QuerySet

from questions.bank import bank_files, filing_faults
from questions.checking.texts import text_faults
from questions.compiling.question import Question
from questions.files import read_source
from questions.format.faults import QuestionError
from questions.models import QuestionVersion, StoredQuestion


@transaction.atomic
def load_bank(paths: Iterable[Path] | None = None) -> list[QuestionVersion]:
    """Make a version of each file that changed, and return those. One faulty file stops them all."""
    bank = StoredQuestion.objects.filter(is_private=False)
    current = dict(bank.values_list("current__digest", "slug"))
    slugs, created = [], []
    for path in bank_files().values() if paths is None else paths:
        source = read_source(path)
        digest = _digest(source.text)
        if digest not in current:
            created.append(_new_version(Question(source)))
        slugs.append(current.get(digest) or created[-1].stored.slug)
    bank.filter(is_listed=True).exclude(slug__in=slugs).update(is_listed=False)
    bank.filter(is_listed=False, slug__in=slugs).update(is_listed=True)
    return created


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _new_version(question: Question) -> QuestionVersion:
    if faults := [*text_faults(question), *filing_faults(question)]:
        raise QuestionError(*faults)
    stored, _ = StoredQuestion.objects.select_for_update().get_or_create(slug=question.slug, is_private=False)
    version = add_version(stored, question.source.text)
    version.keep_compiled(question)
    return version


def add_version(stored: StoredQuestion, source: str) -> QuestionVersion:
    version = QuestionVersion(stored=stored, number=stored.versions.count() + 1, source=source, digest=_digest(source))
    version.save()
    stored.current = version
    stored.save()
    return version


def listed_versions() -> QuerySet[QuestionVersion]:
    return QuestionVersion.objects.filter(stored__is_listed=True, stored__current=F("pk")).defer("source")


def find_version(slug: str) -> QuestionVersion | None:
    # PostgreSQL refuses to look for some characters, and no slug has them.
    return listed_versions().filter(stored__slug=slug).first() if slug.isascii() and slug.isprintable() else None


def listed_questions() -> list[Question]:
    """In syllabus order, easiest first."""
    questions = [version.question for version in listed_versions()]
    return sorted(questions, key=lambda q: (q.topic.position, q.spec.difficulty, q.slug))
