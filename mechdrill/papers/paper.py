"""What is printed for one student."""

from collections.abc import Sequence
from dataclasses import dataclass

from questions.variants.variant import Variant


@dataclass(frozen=True)
class Paper:
    code: str
    title: str
    questions: Sequence[tuple[Variant, float]]  # each with its marks, to which its parts' marks are scaled
    student_id: str = ""  # Left empty, these are printed as blanks to fill in.
    name: str = ""
    minutes: int | None = None
    language: str = "zh-TW"
