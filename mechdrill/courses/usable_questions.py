"""The questions that a course can put into a quiz: the bank's, and its own."""

from django.db.models import F, QuerySet

from mechdrill.courses.models import Course
from questions.models import QuestionVersion
from questions.versions import listed_versions


def own_versions(course: Course) -> QuerySet[QuestionVersion]:
    versions = QuestionVersion.objects.filter(stored__in_course__course=course, stored__current=F("pk"))
    return versions.select_related("stored__in_course").defer("source").order_by("-pk")


def usable_versions(course: Course) -> dict[str, QuestionVersion]:
    """By slug. A course's copy stands in for the bank's question of the same slug."""
    return {version.question.slug: version for version in (*listed_versions(), *own_versions(course))}
