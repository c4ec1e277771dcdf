"""A question as an examiner would set it: fewer parts, and nothing quoted that a candidate must recall."""

import re
from collections.abc import Mapping
from dataclasses import replace

from calc.graph import StepGraph
from calc.text import Text
from questions.compiling.parts import Part
from questions.format.schema import QuestionSpec

RECALLED = re.compile(r"\[\[(.*?)\]\]", re.DOTALL)


def in_form(spec: QuestionSpec, is_exam: bool) -> QuestionSpec:
    """What stands in `[[ ]]` is kept for the guided form, and cut for the exam form."""
    if spec.format == "1":
        return spec

    def text(marked: Text) -> Text:
        return Text(*(RECALLED.sub("" if is_exam else r"\1", each) for each in marked))

    parts = {name: part.model_copy(update={"ask": text(part.ask)}) for name, part in spec.parts.items()}
    return spec.model_copy(update={"statement": text(spec.statement), "parts": parts})


def exam_parts(parts: Mapping[str, Part], spec: QuestionSpec, graph: StepGraph) -> dict[str, Part]:
    """The marks of a part that only guides go to the first part that it leads to, so the total stays."""
    marks = {name: part.spec.marks for name, part in parts.items() if part.spec.in_exam}
    for name, part in parts.items():
        if not part.spec.in_exam:
            marks[next((kept for kept in marks if name in graph.sources[kept]), list(marks)[-1])] += part.spec.marks
    return {
        name: replace(parts[name], spec=spec.parts[name].model_copy(update={"marks": own}))
        for name, own in marks.items()
    }
