"""Write out a short question, which has `question` and `answer` in place of a statement, steps and parts."""

import re
from contextlib import suppress
from string import ascii_lowercase
from typing import Any

from calc.errors import CalcError
from calc.text import Text
from grading.kinds.quantity import QuantityReader
from grading.messages import Unreadable
from questions.format.faults import QuestionError
from questions.format.fields import read_prose
from questions.format.source import Source

_PART = "answer"
_ANSWER = Text("答案", "Answer")
_OF_THE_STEP = ("unit", "tex", "temperature", "whole", "shuffle")
_OF_THE_PART = ("marks", "band", "positive", "original", "mistakes")
_MARKUP = re.compile(r"\{\{.*?\}\}|\$[^$]*\$")
_FIXED_NUMBER = re.compile(r"[-+−]?[\d.,]+(?:[eE][-+]?\d+)?(?:\s*[^\d\s*/+^.,(-].*)?")


def is_short(data: dict[str, Any]) -> bool:
    return not data.keys().isdisjoint({"question", "choices", "answer"}) and "steps" not in data


def _title(question: Any) -> Text:
    with suppress(CalcError):
        plain = [" ".join(_MARKUP.sub("…", text).split()) for text in read_prose(question)]
        longest = [24 if not text.isascii() else 60 for text in plain]
        return Text(*(text[:most] + "…" * (len(text) > most) for text, most in zip(plain, longest, strict=True)))
    return _ANSWER


def _option_meant(answer: Any, options: dict[str, Any]) -> str:
    written = {key: read_prose(label) for key, label in options.items()}
    meant = {key for key, label in written.items() if answer in label or str(answer).strip("()").lower() == key}
    if len(meant) != 1:
        last = max(options).upper()
        raise CalcError(
            Text(
                f"答案必須恰好指向一個選項：請寫 A 至 {last} 的代號，或該選項的全文",
                f"the answer must name exactly one choice: write a letter from A to {last}, or the choice's text",
            )
        )
    return meant.pop()


def _choice_step(answer: Any, options: dict[str, Any]) -> dict[str, Any]:
    if not isinstance(answer, list):
        return {"options": "choices", "choice": _option_meant(answer, options)}
    right = {_option_meant(each, options) for each in answer}
    picks = {key: {"label": label, "when": "always" if key in right else "never"} for key, label in options.items()}
    return {"select": picks, "shuffle": "false"}  # A choice may refer to the letters of others.


def _numeric_step(answer: Any, data: dict[str, Any]) -> dict[str, Any]:
    """A fixed answer is read as a student's would be, so `75 N·m` will do."""
    step = {"is": answer, "tex": r"\mathrm{Ans}"}
    if isinstance(answer, str) and _FIXED_NUMBER.fullmatch(answer):
        with suppress(Unreadable):
            typed = f"{answer} {data.get('unit', '')}" if answer[-1].isdigit() and " " not in answer else answer
            fixed = QuantityReader(None).read(typed)
            unit = "*".join(f"{symbol}^{power}" for symbol, power in fixed.unit.powers)
            step |= {"is": f"{fixed.value:.12g} {unit}".strip(), "unit": str(fixed.unit)}
    return step


def written_out(source: Source) -> dict[str, Any]:
    data = dict(source.data)
    question, answer, choices = (data.pop(field, None) for field in ("question", "answer", "choices"))
    missing = [field for field, value in {"question": question, "answer": answer}.items() if not value]
    if missing:
        raise QuestionError(
            *(source.fault([field], Text("缺少這個欄位", "this field is required")) for field in missing)
        )
    for section, fields in (("steps", _OF_THE_STEP), ("parts", _OF_THE_PART)):
        source.alias((section, _PART), ("answer",))
        for field in fields:
            source.alias((section, _PART, field), (field,))
    source.alias(("statement",), ("question",))
    source.alias(("options",), ("choices",))
    source.alias(("idea",), ("why",))
    if choices is None:
        step = _numeric_step(answer, data)
    else:
        with source.at("choices"):
            if not isinstance(choices, list) or not 2 <= len(choices) <= 20:
                raise CalcError(Text("請列出 2 至 20 個選項", "list from 2 to 20 choices"))
            options = dict(zip(ascii_lowercase, map(read_prose, choices), strict=False))
        with source.at("answer"):
            step = _choice_step(answer, options)
        if isinstance(others := data.get("options", {}), dict):
            data["options"] = {**others, "choices": options}
    step |= {field: data.pop(field) for field in _OF_THE_STEP if field in data}
    part = {"marks": "1", "ask": _ANSWER} | {field: data.pop(field) for field in _OF_THE_PART if field in data}
    defaults = {"title": _title(question), "difficulty": "1", "minutes": "2", "idea": data.pop("why", Text("", ""))}
    return (
        defaults | data | {"statement": question, "steps": {_PART: {"title": _ANSWER, **step}}, "parts": {_PART: part}}
    )
