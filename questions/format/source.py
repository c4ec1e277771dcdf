"""Read a question file into plain data, remembering the line of every value."""

import codecs
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from calc.errors import CalcError
from calc.text import Text
from questions.format.faults import Fault, QuestionError
from questions.format.typing_slips import misplaced_characters

MAX_BYTES = 450_000  # with its pictures; a request's body must hold it
MAX_WRITTEN = 200_000  # characters, without them
MAX_DEPTH = 12
Place = tuple[str | int, ...]
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

_PICTURE_DATA = re.compile(r"base64,[A-Za-z0-9+/=]+")
_TOO_LARGE = Text(
    f"題目太大：文字最多 {MAX_WRITTEN} 字，連同圖片最多 {MAX_BYTES // 1000} kB",
    f"the question is longer than {MAX_WRITTEN} characters, or {MAX_BYTES // 1000} kB with its pictures",
)
_NOT_YAML = Text(
    "不是正確的 YAML：請檢查縮排、冒號後的空格、括號與引號（{problem}）",
    "not valid YAML: {problem}",
)


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return decode(file.read(MAX_BYTES + 1), str(path))
    except OSError as error:
        raise QuestionError(
            Fault(str(path), 1, Text(f"無法讀取檔案：{error.strerror}", f"cannot read the file: {error.strerror}"))
        ) from None


def decode(raw: bytes, file: str) -> str:
    """A file's text with plain newlines. A legacy code page cannot be told for sure, so it is refused."""
    if len(raw) > MAX_BYTES:
        raise QuestionError(Fault(file, 1, _TOO_LARGE))
    marks = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
    try:
        text = raw.decode(next((name for mark, name in marks.items() if raw.startswith(mark)), "utf-8-sig"))
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise QuestionError(
            Fault(
                file,
                line,
                Text("檔案不是 UTF-8 編碼：請另存為 UTF-8", "the file is not in UTF-8: save it again as UTF-8"),
            )
        ) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


@dataclass
class Source:
    """Every scalar stays text, so that YAML never guesses that `no` is false or `010` is eight."""

    file: str
    text: str
    data: Any = field(init=False, default=None)
    lines: dict[Place, int] = field(init=False, default_factory=dict)
    written_as: dict[Place, Place] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        if len(self.text) > MAX_BYTES or len(_PICTURE_DATA.sub("", self.text)) > MAX_WRITTEN:
            raise self._error(1, _TOO_LARGE)
        if unprintable := yaml.reader.Reader.NON_PRINTABLE.search(self.text):
            line = self.text.count("\n", 0, unprintable.start()) + 1
            cause = Text(
                "有控制字元 {code}：請刪除，並存成 UTF-8", "control character {code}: remove it, and save as UTF-8"
            )
            raise self._error(line, cause.fill(code=f"U+{ord(unprintable[0]):04X}"))
        try:
            events = iter(yaml.parse(self.text, _LOADER))
            for event in events:
                if isinstance(event, yaml.NodeEvent):
                    if self.lines:
                        raise self._error(_line(event), Text("一個檔案只能有一題", "a file holds one question"))
                    self.data = self._build(event, events, ())
        except yaml.MarkedYAMLError as error:
            mark = error.problem_mark or error.context_mark
            context = (
                f" ({error.context} from line {error.context_mark.line + 1})"
                if error.context and error.context_mark
                else ""
            )
            raise self._error(
                mark.line + 1 if mark else 1, _NOT_YAML.fill(problem=f"{error.problem}{context}")
            ) from None
        if not isinstance(self.data, dict):
            raise self._error(
                1,
                Text(
                    "題目檔由 slug、steps、parts 等欄位組成",
                    "a question file is a mapping with slug, steps, parts and so on",
                ),
            )

    def _error(self, line: int, cause: Text) -> QuestionError:
        return QuestionError(*misplaced_characters(self.file, self.text) or [Fault(self.file, line, cause)])

    def _build(self, event: Any, events: Iterator[Any], place: Place) -> Any:
        self.lines.setdefault(place, _line(event))
        if isinstance(event, yaml.AliasEvent) or event.tag not in (None, "!"):
            raise self._error(
                _line(event),
                Text(
                    "不能使用 YAML 的別名與標籤；以 * 或 ! 開頭的文字請加引號",
                    "YAML aliases and tags are not allowed; quote text that starts with * or !",
                ),
            )
        if isinstance(event, yaml.ScalarEvent):
            return event.value
        if len(place) >= MAX_DEPTH:
            raise self._error(
                _line(event), Text(f"檔案超過 {MAX_DEPTH} 層", f"the file nests more than {MAX_DEPTH} levels")
            )
        if isinstance(event, yaml.SequenceStartEvent):
            items: list[Any] = []
            while not isinstance(item := next(events), yaml.SequenceEndEvent):
                items.append(self._build(item, events, (*place, len(items))))
            return items
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(
                    _line(key),
                    Text(
                        "欄位名稱必須是純文字；以 { 或 [ 開頭的文字請加引號",
                        "a key must be plain text; quote text that starts with { or [",
                    ),
                )
            if key.value in mapping:
                raise self._error(_line(key), Text(f"「{key.value}」出現了兩次", f"'{key.value}' appears twice"))
            self.lines[*place, key.value] = _line(key)
            mapping[key.value] = self._build(next(events), events, (*place, key.value))
        return mapping

    def fault(self, place: Sequence[str | int], cause: Text, is_warning: bool = False) -> Fault:
        """A fault at the line of `place`, or of the nearest thing around it that the file has."""
        known = tuple(place)
        while known not in self.lines:
            known = known[:-1]
        path = ".".join(map(str, self.written_as.get(known, place)))
        text = Text(f"{path}：{cause.zh}", f"{path}: {cause.en}") if path else cause
        return Fault(self.file, self.lines[known], text, is_warning)

    def alias(self, place: Place, written: Place) -> None:
        """Report faults at `place`, which the file only implies, where the author wrote what implies it."""
        if written in self.lines:
            self.lines[place], self.written_as[place] = self.lines[written], written

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        try:
            yield
        except CalcError as error:
            raise QuestionError(self.fault(place, error.text)) from None


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
