"""Every kind of answer. A new one is a module here, its template, and its line in `_CLASSES`."""

from django.utils.module_loading import import_string

from questions.format.schema import StepSpec
from questions.format.scope import Scope
from questions.format.variable import Variable
from questions.kinds.base import AnswerKind

_CLASSES = (
    "quantity.QuantityAnswer",
    "formula.FormulaAnswer",
    "choice.ChoiceAnswer",
    "terms.TermsAnswer",
    "selection.SelectionAnswer",
    "points.PointsAnswer",
    "diagram.DiagramAnswer",
    "written.WrittenAnswer",
)

KINDS: dict[str, type[AnswerKind]] = {
    kind.name: kind for kind in (import_string(f"questions.kinds.{path}") for path in _CLASSES)
}


class UnknownKind(LookupError):
    pass


def kind_named(name: str) -> type[AnswerKind]:
    if name not in KINDS:
        raise UnknownKind(f"{name!r} is no kind of answer; there are {', '.join(KINDS)}")
    return KINDS[name]


def kind_for(variable: Variable, spec: StepSpec, scope: Scope) -> AnswerKind:
    claiming = [kind for kind in KINDS.values() if kind.is_declared_by(variable, spec, scope)]
    if len(claiming) != 1:
        raise UnknownKind(f"{len(claiming)} kinds of answer claim the step {variable.name}")
    return claiming[0](variable, spec, scope)
