"""Limits that models, forms, serializers and templates share."""

from typing import Any

TYPED_CODE = 20  # a course's code, with room for spaces
STUDENT_ID = 40
NAME = 100
COMMENT = 2000
REGRADE_REASON = 500
MAX_QUESTIONS = 50  # of a quiz

MARKS: dict[str, Any] = {"min_value": 0.1, "max_value": 1000}
PICKS: dict[str, Any] = {"min_value": 1, "max_value": MAX_QUESTIONS}
QUESTION_NUMBER: dict[str, Any] = {"min_value": 1, "max_value": 1000}
