"""What the fields of question files and of the syllabus are made of, and how their faults are worded."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, ValidationError

from calc.errors import CalcError
from calc.text import Text
from questions.format.faults import Fault
from questions.format.source import Source

MAX_TEXT = 5000
NEEDS_FORMAT_2 = Text("這需要 format: 2", "this needs format: 2")


def read_prose(value: Any) -> Text:
    if isinstance(value, Text):  # from a short form, not from the file
        return value
    both = {"zh": value} if isinstance(value, str) else value
    if (
        not isinstance(both, dict)
        or not both.keys() <= {"zh", "en"}
        or not all(isinstance(v, str) for v in both.values())
    ):
        raise CalcError(
            Text(
                "請寫文字，或分別寫 zh 與 en（含逗號或以大括號開頭的文字請加引號）",
                "write text, or a mapping with zh and en (quote text that has a comma or starts with a brace)",
            )
        )
    if any(len(text) > MAX_TEXT for text in both.values()):
        raise CalcError(Text(f"一段文字最多 {MAX_TEXT} 字", f"a text may have at most {MAX_TEXT} characters"))
    if not both.get("zh", "").strip():
        raise CalcError(Text("中文是空的", "the Chinese text is empty"))
    return Text(both["zh"].strip(), (both.get("en") or both["zh"]).strip())


_NAME = r"^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$"
_OPTION_KEY = r"^[A-Za-z0-9][A-Za-z0-9_.-]*$"
_SLUG = r"^[a-z0-9]+(-[a-z0-9]+)*$"

Prose = Annotated[Text, PlainValidator(read_prose)]
Name = Annotated[str, Field(pattern=_NAME, max_length=30)]
OptionKey = Annotated[str, Field(pattern=_OPTION_KEY, max_length=30)]
Slug = Annotated[str, Field(pattern=_SLUG, max_length=80)]
Amount = Annotated[Decimal, Field(max_digits=24)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


_PATTERNS = {
    _NAME: Text(
        "名稱以英文字母開頭，只含字母、數字與底線", "a name starts with a letter, and has only letters, digits and _"
    ),
    _OPTION_KEY: Text("選項代號只能含英文字母、數字與 _ . -", "an option's key has only letters, digits and _ . -"),
    _SLUG: Text("請用小寫英文字母、數字與連字號，例如 tie-rod", "use small letters, digits and hyphens, as in tie-rod"),
}
# By the start of pydantic's type of error.
_WORDING = {
    "extra_forbidden": Text(
        "不認得這個欄位（在 {{ }} 之中，含逗號的文字請加引號）",
        "unknown field (inside {{ }}, quote text that has a comma)",
    ),
    "missing": Text("缺少這個欄位", "this field is required"),
    "decimal": Text("請寫一個數字，不帶單位", "write a decimal number, without a unit"),
    "float": Text("請寫一個數字，不帶單位", "write a decimal number, without a unit"),
    "finite": Text("請寫一個有限的數字", "write a finite number"),
    "int": Text("請寫一個整數", "write a whole number"),
    "bool": Text("請寫 true 或 false", "write true or false"),
    "greater_than_equal": Text("至少要是 {ge}", "it must be at least {ge}"),
    "greater_than": Text("必須大於 {gt}", "it must be greater than {gt}"),
    "less_than_equal": Text("最多是 {le}", "it must be at most {le}"),
    "literal": Text("必須是 {expected}", "it must be {expected}"),
    "string_too_long": Text("最多 {max_length} 個字元", "it may have at most {max_length} characters"),
    "string": Text("請寫文字；以 {{ 或 [ 開頭的文字請加引號", "write text; quote text that starts with {{ or ["),
    "too_short": Text("至少要有 {min_length} 項", "it needs at least {min_length} items"),
    "too_long": Text("最多 {max_length} 項", "it may have at most {max_length} items"),
    **dict.fromkeys(["list", "tuple"], Text("請寫成清單，例如 [a, b]", "write a list, such as [a, b]")),
    **dict.fromkeys(["dict", "model"], Text("請寫成「名稱: 值」的欄位", "write fields, each as name: value")),
}


def _cause(error: Mapping[str, Any]) -> Text:
    details = error.get("ctx", {})
    if isinstance(own := details.get("error"), CalcError):
        return own.text
    if details.get("pattern") in _PATTERNS:
        return _PATTERNS[details["pattern"]]
    wording = next((text for start, text in _WORDING.items() if error["type"].startswith(start)), None)
    if expected := details.get("expected"):
        details = {"expected": Text(expected.replace(" or ", " 或 "), expected)}
    return wording.fill(**details) if wording else Text(f"內容不正確（{error['msg']}）", error["msg"])


def faults_of(error: ValidationError, source: Source) -> list[Fault]:
    return [source.fault([step for step in each["loc"] if step != "[key]"], _cause(each)) for each in error.errors()]
