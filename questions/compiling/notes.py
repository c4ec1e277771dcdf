"""Gather an author's faults, so that they see them all at once."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress

from questions.format.faults import Fault, QuestionError
from questions.format.scope import Echo
from questions.format.source import Source
from questions.format.typing_slips import with_characters_named


class Notes:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.faults: list[Fault] = []

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        """Note a fault in the block, and go on after it."""
        try:
            with suppress(Echo), self.source.at(*place):
                yield
        except QuestionError as error:
            self.faults.extend(error.faults)


def in_file_order(faults: Iterable[Fault]) -> list[Fault]:
    return sorted(with_characters_named(list(faults)), key=lambda fault: fault.line)
