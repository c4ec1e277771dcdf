"""What reads as sound to its author, yet gives a wrong key or loses text. In format 1 these are only warnings."""

import re
from collections.abc import Iterator

from calc import tree
from calc.evaluate import TRIGONOMETRIC
from calc.text import Text
from calc.tree import Node
from questions.compiling.question import Question
from questions.format.faults import Fault
from questions.format.source import Place
from questions.format.typing_slips import lines_of_structure

_NO_ANGLE_UNIT = Text(
    "{function} 的角度 {angle} 沒有單位，會被當成弳度；請寫明 deg 或 rad",
    "the angle {angle} in {function} has no unit, so it counts as radians; say deg or rad",
)
_DUMMY_LOAD = Text(
    "答案裡還留著虛擬負荷 {name}；這一小題請由不含它的步驟算起",
    "the answer still holds the dummy load {name}; work this part from a step without it",
)
_GROUPED = Text(
    "{number} 的逗號會把它切成兩項；請去掉逗號，或加上引號",
    "the comma cuts {number} into two items; leave it out, or add quotes",
)
_CUT_OFF = Text(
    "「 #」之後的文字會被當成註解；請替這段文字加上引號", "text after ' #' counts as a comment; put it in quotes"
)
_LIST = re.compile(r"\[[^\[\]\"']*\]")
_GROUPED_NUMBER = re.compile(r"(?<![\d.])\d{1,3}(?:,\d{3})+(?![\d.]*,\d)")
_COMMENT_IN_TEXT = re.compile(r"^[^\"'#]*: [^\"'#]*\w #\w")


def _bare_angles(node: Node, question: Question) -> Iterator[Text]:
    for call in (each for each in tree.walk(node) if each.op in TRIGONOMETRIC):
        angle = call.args[0]
        is_bare_given = angle.op == "name" and angle.text in question.givens
        if angle.op == "number" or (is_bare_given and not question.variables[angle.text].unit.powers):
            yield _NO_ANGLE_UNIT.fill(function=call.op, angle=angle.text)


def _in_steps(question: Question) -> Iterator[tuple[Place, Text]]:
    for name, step in question.graph.steps.items():
        yield from ((("steps", name), cause) for cause in _bare_angles(step.tree, question))
    stated = (case.calculus for cases in question.cases.values() for case in cases if case.calculus)
    dummies = {
        each.text
        for node in stated
        for each in tree.walk(node)
        if each.op == "derivative" and each.text in question.spec.symbols and not tree.names_in(each.args[1])
    }
    for part in question.parts:
        for name in sorted(dummies & question.graph.sources[part]):
            yield ("steps", part), _DUMMY_LOAD.fill(name=name)


def _in_lines(text: str) -> Iterator[tuple[int, Text]]:
    for number, line in lines_of_structure(text):
        for listed in _LIST.findall(line):
            if ", " in listed and (grouped := _GROUPED_NUMBER.search(listed)):
                yield number, _GROUPED.fill(number=grouped[0])
        if _COMMENT_IN_TEXT.match(line):
            yield number, _CUT_OFF


def traps_in(question: Question) -> Iterator[Fault]:
    source, is_warning = question.source, question.scope.is_format_1
    yield from (source.fault(place, cause, is_warning) for place, cause in dict.fromkeys(_in_steps(question)))
    yield from (Fault(source.file, line, cause, is_warning) for line, cause in _in_lines(source.text))
