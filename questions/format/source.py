"""Read a question file into plain data, remembering the line of every value."""

import codecs
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from calc.errors import CalcError

MAX_BYTES = 200_000
MAX_DEPTH = 12
Place = tuple[str | int, ...]
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Fault(NamedTuple):
    file: str
    line: int
    cause: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.cause}"


class QuestionError(Exception):
    """An author's fault, as opposed to a student's."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = faults
        super().__init__("\n".join(map(str, faults)))


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return decode(file.read(MAX_BYTES + 1), str(path))
    except OSError as error:
        raise QuestionError(Fault(str(path), 1, f"cannot read the file: {error.strerror}")) from None


def decode(raw: bytes, file: str) -> str:
    """A file's text with plain newlines. A legacy code page cannot be told for sure, so it is refused."""
    if len(raw) > MAX_BYTES:
        raise QuestionError(Fault(file, 1, f"the file is larger than {MAX_BYTES} bytes"))
    marks = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
    try:
        text = raw.decode(next((name for mark, name in marks.items() if raw.startswith(mark)), "utf-8-sig"))
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise QuestionError(Fault(file, line, "the file is not in UTF-8: save it again as UTF-8")) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


@dataclass
class Source:
    """Every scalar stays text, so that YAML never guesses that `no` is false or `010` is eight."""

    file: str
    text: str
    data: Any = field(init=False, default=None)
    lines: dict[Place, int] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        if len(self.text) > MAX_BYTES:
            raise self._error(1, f"the question is longer than {MAX_BYTES} characters")
        if unprintable := yaml.reader.Reader.NON_PRINTABLE.search(self.text):
            line = self.text.count("\n", 0, unprintable.start()) + 1
            raise self._error(line, f"control character U+{ord(unprintable[0]):04X}: remove it, and save as UTF-8")
        try:
            events = iter(yaml.parse(self.text, _LOADER))
            for event in events:
                if isinstance(event, yaml.NodeEvent):
                    if self.lines:
                        raise self._error(_line(event), "a file holds one question")
                    self.data = self._build(event, events, ())
        except yaml.MarkedYAMLError as error:
            mark = error.problem_mark or error.context_mark
            context = (
                f" ({error.context} from line {error.context_mark.line + 1})"
                if error.context and error.context_mark
                else ""
            )
            raise self._error(mark.line + 1 if mark else 1, f"not valid YAML: {error.problem}{context}") from None
        if not isinstance(self.data, dict):
            raise self._error(1, "a question file is a mapping with slug, steps, parts and so on")

    def _error(self, line: int, cause: str) -> QuestionError:
        return QuestionError(Fault(self.file, line, cause))

    def _build(self, event: Any, events: Iterator[Any], place: Place) -> Any:
        self.lines.setdefault(place, _line(event))
        if isinstance(event, yaml.AliasEvent) or event.tag not in (None, "!"):
            raise self._error(_line(event), "YAML aliases and tags are not allowed; quote text that starts with * or !")
        if isinstance(event, yaml.ScalarEvent):
            return event.value
        if len(place) >= MAX_DEPTH:
            raise self._error(_line(event), f"the file nests more than {MAX_DEPTH} levels")
        if isinstance(event, yaml.SequenceStartEvent):
            items: list[Any] = []
            while not isinstance(item := next(events), yaml.SequenceEndEvent):
                items.append(self._build(item, events, (*place, len(items))))
            return items
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(_line(key), "a key must be plain text; quote text that starts with { or [")
            if key.value in mapping:
                raise self._error(_line(key), f"'{key.value}' appears twice")
            self.lines[*place, key.value] = _line(key)
            mapping[key.value] = self._build(next(events), events, (*place, key.value))
        return mapping

    def fault(self, place: Sequence[str | int], cause: str) -> Fault:
        """A fault at the line of `place`, or of the nearest thing around it that the file has."""
        known = tuple(place)
        while known not in self.lines:
            known = known[:-1]
        return Fault(self.file, self.lines[known], f"{'.'.join(map(str, place))}: {cause}" if place else cause)

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        try:
            yield
        except CalcError as error:
            raise QuestionError(self.fault(place, str(error))) from None


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
