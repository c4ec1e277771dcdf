"""The shapes that the API describes for questions, verdicts and solutions."""

from typing import Any

from rest_framework import serializers as s

from grading.verdict import Status
from mechdrill.common.api import Shape, nullable_text
from questions.display.hints import HINT_LEVELS
from questions.format.syllabus import syllabus
from questions.kinds.registry import KINDS
from questions.marking.working.checking import MAX_LINES, LineStatus

STATUSES = [status.value for status in Status]
LINE_STATUSES = [status.value for status in LineStatus]
KIND_NAMES = list(KINDS)


class TopicField(s.ChoiceField):
    """A topic of the syllabus, or a course's own."""

    def __init__(self, **options: Any) -> None:
        super().__init__(list(syllabus().topics), required=False, **options)

    def to_internal_value(self, data: Any) -> Any:
        return data if isinstance(data, str) and data.startswith("own:") else super().to_internal_value(data)


def subject_field(**options: Any) -> s.ChoiceField:
    return s.ChoiceField(list(syllabus().subjects), required=False, **options)


def typed_text() -> s.CharField:
    return s.CharField(allow_blank=True, trim_whitespace=False)


class TopicSerializer(Shape):
    key = s.CharField()
    subject = nullable_text()
    title = s.CharField()
    questions = s.IntegerField()


class SearchSerializer(Shape):
    q = s.CharField(required=False, help_text="Words in either Chinese script or in English.")
    subject = subject_field()
    topic = TopicField()
    difficulty = s.IntegerField(required=False, min_value=1, max_value=5)
    exam = s.CharField(required=False)


class QuestionSerializer(Shape):
    slug = s.CharField()
    subject = nullable_text("Null for a course's own topic.")
    topic = s.CharField()
    topic_title = s.CharField()
    title = s.CharField()
    modelled_on = nullable_text()
    exam = nullable_text()
    difficulty = s.IntegerField()
    minutes = s.IntegerField()
    marks = s.FloatField()
    parameterised = s.BooleanField()
    has_original = s.BooleanField()
    parts = s.ListField(child=s.CharField())


class DiagnosisSerializer(Shape):
    code = s.CharField()
    message = s.CharField()
    step = nullable_text()


class VerdictSerializer(Shape):
    status = s.ChoiceField(STATUSES)
    read_as = nullable_text()
    code = s.CharField()
    message = s.CharField()
    diagnosis = DiagnosisSerializer(allow_null=True)
    credit = nullable_text("Why a wrong or blank part earns something: it is partly right, or its working is.")


class LineSerializer(Shape):
    status = s.ChoiceField(LINE_STATUSES)
    step = nullable_text()
    message = s.CharField()
    diagnosis = DiagnosisSerializer(allow_null=True)


class GradeSerializer(Shape):
    kind = s.ChoiceField(["quantity", "expression"])
    reference = s.CharField()
    answer = typed_text()
    rtol = s.FloatField(required=False)
    atol = s.FloatField(required=False, help_text="In the reference's unit.")
    variables = s.ListField(child=s.CharField(), required=False)
    domain = s.ChoiceField(["positive", "real"], required=False)
    temperature = s.ChoiceField(["absolute", "difference"], required=False, help_text="Without it, either is right.")


class GradedSerializer(Shape):
    status = s.ChoiceField(STATUSES)
    read_as = nullable_text()
    code = s.CharField()
    message = s.CharField()


class MarkSerializer(Shape):
    question = s.CharField()
    seed = s.IntegerField(required=False, min_value=0)
    original = s.BooleanField(required=False)
    answers = s.DictField(child=typed_text())
    working = s.ListField(child=typed_text(), required=False, max_length=MAX_LINES)
    exam_form = s.BooleanField(required=False)


class MarkedSerializer(Shape):
    score = s.FloatField()
    parts = s.DictField(child=VerdictSerializer())
    working = LineSerializer(many=True, required=False)


class OptionSerializer(Shape):
    key = s.CharField()
    label_html = s.CharField()


class EntrySerializer(Shape):
    name = s.CharField()
    kind = s.ChoiceField(KIND_NAMES)
    latex = nullable_text("The symbol asked for.")
    needs_unit = s.BooleanField()
    symbols = s.ListField(child=s.CharField())
    options = OptionSerializer(many=True)
    term_count = s.IntegerField(allow_null=True)
    plot = s.DictField(
        allow_null=True, help_text="`svg`, the `box` of its axes, the axes `x` and `y`, and the `items` to place."
    )


class AskedPartSerializer(EntrySerializer):
    marks = s.FloatField()
    ask_html = s.CharField()
    positive = nullable_text("The sense or direction that counts as positive, such as `tension` or `up`.")
    in_exam = s.BooleanField(help_text="False for a part that only guides, which a real exam would not ask.")


class PreviewSerializer(Shape):
    readable = s.BooleanField()
    read_as = nullable_text()
    latex = nullable_text()
    mathml = nullable_text("`latex`, typeset as HTML.")
    message = nullable_text("Why the text cannot be read, or the words that were taken from around its value.")


class HintSerializer(Shape):
    level = s.ChoiceField(HINT_LEVELS)
    html = nullable_text()
    latex = nullable_text()


class ResultSerializer(Shape):
    name = s.CharField()
    result_latex = nullable_text()
    result_html = nullable_text("Where the result is not mathematics.")


class WorkedStepSerializer(ResultSerializer):
    number = s.IntegerField()
    title = s.CharField()
    why_html = nullable_text()
    because_html = nullable_text()
    stated = s.ListField(child=s.DictField(), help_text="The `label_html` and `latex` of each equation that it solves.")
    equation_latex = s.ListField(child=s.CharField(), help_text="Members of a chain of equals signs.")
    figure_svg = nullable_text()
    formulas = s.ListField(child=s.DictField(), help_text="The `name` and `title` of each library formula used.")
    is_part = s.BooleanField()


class AnswerSerializer(ResultSerializer):
    latex = nullable_text()
    key = s.DictField(help_text="As `mechdrill variant` prints it.")
    band = nullable_text()


class CirculatingSerializer(Shape):
    why_html = s.CharField()
    typed = s.DictField(child=s.CharField())


class SolutionSerializer(Shape):
    idea_html = s.CharField()
    steps = WorkedStepSerializer(many=True)
    answers = AnswerSerializer(many=True)
    circulating = CirculatingSerializer(allow_null=True)
