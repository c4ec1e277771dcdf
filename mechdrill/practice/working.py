"""Check my working: open the steps one by one, try one's own values, and ask for hints."""

from collections.abc import Mapping
from typing import TypedDict

from django.db import transaction
from django.utils import timezone

from grading import BadRequest
from grading.verdict import Status
from mechdrill.accounts.allowance import spend
from mechdrill.practice.models import Attempt, HintUse, WorkingCheck
from mechdrill.practice.progress import progress_by_part
from mechdrill.practice.submitting import changed_since, lock, merged, refuse_overlong
from questions.display.hints import Hint, hint, hint_levels
from questions.display.statement import entry_field
from questions.kinds.forms import Entry
from questions.marking.marks import VerdictJson, mark_steps, refuse_unknown


class OpenStep(Entry):
    number: int
    title: str
    answer: str
    verdict: VerdictJson
    hints: list[Hint]
    hints_left: int


class Working(TypedDict):
    steps: list[OpenStep]
    steps_left: int
    first_slip: str | None


def open_steps(attempt: Attempt) -> list[str]:
    return list(attempt.variant.question.graph.steps)[: attempt.steps_opened]


def _require_open(attempt: Attempt, steps: list[str]) -> None:
    refuse_unknown(steps, attempt.variant.question.graph.steps, "step")
    if closed := [step for step in steps if step not in open_steps(attempt)]:
        raise BadRequest(f"step {closed[0]!r} is not open yet")


def _values(attempt: Attempt) -> dict[str, str]:
    return merged(attempt.working_checks.values_list("values", flat=True))


@transaction.atomic
def open_next_step(attempt: Attempt) -> None:
    lock(attempt)
    attempt.steps_opened = min(attempt.steps_opened + 1, len(attempt.variant.question.graph.steps))
    attempt.first_step_at = attempt.first_step_at or timezone.now()
    attempt.save(update_fields=["steps_opened", "first_step_at"])


@transaction.atomic
def check_values(attempt: Attempt, values: Mapping[str, str], seen: int | None = None) -> None:
    """`seen` is how many checks the sender's page was showing."""
    refuse_overlong(values)
    lock(attempt)
    _require_open(attempt, list(values))
    sent_so_far = list(attempt.working_checks.values_list("values", flat=True))
    values = values if seen is None else changed_since(values, sent_so_far, seen)
    if merged([*sent_so_far, values]) != merged(sent_so_far):
        spend(attempt.owner_id, values.values())
        WorkingCheck(attempt=attempt, values=dict(values)).save()


@transaction.atomic
def take_hint(attempt: Attempt, step: str) -> None:
    """Record the step's next hint, if it has one left."""
    lock(attempt)
    _require_open(attempt, [step])
    for level in hint_levels(attempt.variant, step)[attempt.hints.filter(step=step).count() :][:1]:
        HintUse(attempt=attempt, step=step, level=level).save()


def working(attempt: Attempt, language: str) -> Working:
    variant, values = attempt.variant, _values(attempt)
    question, opened = variant.question, open_steps(attempt)
    marked = mark_steps(variant, {step: values.get(step, "") for step in opened})
    verdicts = [*marked.items(), *((name, part.verdict) for name, part in progress_by_part(attempt).items())]
    solved = {name for name, verdict in verdicts if verdict.status == Status.CORRECT}
    used = list(attempt.hints.all())
    steps: list[OpenStep] = []
    for step in opened:
        hints = [hint(variant, step, use.level, solved, language) for use in used if use.step == step]
        steps.append(
            {
                **entry_field(variant, step, language),
                "number": question.number_of(step),
                "title": question.steps[step].title.pick(language),
                "answer": values.get(step, ""),
                "verdict": marked[step].to_json(language),
                "hints": hints,
                "hints_left": len(hint_levels(variant, step)) - len(hints),
            }
        )
    astray = [step for step in opened if marked[step].status in (Status.INCORRECT, Status.FOLLOW_THROUGH)]
    return {
        "steps": steps,
        "steps_left": len(question.graph.steps) - len(opened),
        "first_slip": astray[0] if astray else None,
    }
