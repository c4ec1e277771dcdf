"""Store question files as immutable versions, and find the current ones."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from django.db import transaction
from django.db.models import F, QuerySet

from questions.bank import bank_files
from questions.checking.verification import check_texts
from questions.compiling.question import Question
from questions.format.source import QuestionError, Source, read_text
from questions.models import QuestionVersion, StoredQuestion
from questions.topics import TOPICS


@transaction.atomic
def load_bank(paths: Iterable[Path] | None = None) -> list[QuestionVersion]:
    """Make a version of each file that changed, and return those. One faulty file stops them all."""
    bank = StoredQuestion.objects.filter(is_private=False)
    current = dict(bank.values_list("current__digest", "slug"))
    slugs, created = [], []
    for path in bank_files().values() if paths is None else paths:
        text = read_text(path)
        digest = _digest(text)
        if digest not in current:
            created.append(_new_version(Question(Source(str(path), text))))
        slugs.append(current.get(digest) or created[-1].stored.slug)
    bank.filter(is_listed=True).exclude(slug__in=slugs).update(is_listed=False)
    bank.filter(is_listed=False, slug__in=slugs).update(is_listed=True)
    return created


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _new_version(question: Question) -> QuestionVersion:
    if faults := list(check_texts(question)):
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
    topics = list(TOPICS)
    questions = [version.question for version in listed_versions()]
    return sorted(questions, key=lambda q: (topics.index(q.spec.topic), q.spec.difficulty, q.slug))
