"""A student's work on the bank, read in a fixed number of queries. A quiz counts once it has shown its solutions."""

from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property
from typing import Any, NamedTuple

from django.db.models import F, Q
from django.utils import timezone

from grading.verdict import Status
from mechdrill.courses.models import Override, Sitting
from mechdrill.courses.sitting.hand_ins import mark_due
from mechdrill.practice.attempts import gives_away
from mechdrill.practice.models import Attempt, HintUse, Mark, SelfMark, Submission, WorkingCheck
from mechdrill.practice.withholding import withheld_among_own
from mechdrill.study.coach.records import Help, Item, Outcome
from questions.compiling.question import Question
from questions.models import StoredQuestion


class Try(NamedTuple):
    mark_id: int
    at: datetime
    text: str
    status: str
    share: float
    slip: str


@dataclass
class Work:
    attempt: Attempt
    is_withheld: bool
    tries: dict[str, list[Try]] = field(default_factory=dict)  # by part: each new text, before the solution
    shares: dict[str, float] = field(default_factory=dict)  # by part, as last marked
    left_to_teacher: set[str] = field(default_factory=set)  # parts that a person marks, or marked otherwise
    helped_at: datetime | None = None
    help: Help = Help.NONE
    knew_solution: bool = False
    is_repeat: bool = False  # of numbers that they had answered, or seen solved

    @property
    def question(self) -> Question:
        return self.attempt.question

    @cached_property
    def parts(self) -> list[str]:
        return [name for name in self.question.parts if name not in self.left_to_teacher]

    @cached_property
    def at(self) -> datetime:
        firsts = [tries[0].at for tries in self.tries.values()]
        return min(firsts, default=self.attempt.solution_shown_at or self.attempt.created_at)

    @cached_property
    def day(self) -> date:
        return timezone.localdate(self.at)

    @property
    def is_finished(self) -> bool:
        attempt = self.attempt
        return attempt.is_quiz or attempt.solution_shown_at is not None or set(self.parts) <= self.tries.keys()

    @property
    def says_something(self) -> bool:
        """A question left blank in an exam may never have been read."""
        gave_up = self.is_finished and not self.attempt.is_quiz and not self.knew_solution
        return bool(self.parts) and (bool(self.tries) or gave_up)

    def before_solution(self, moment: datetime) -> bool:
        return self.attempt.solution_shown_at is None or moment <= self.attempt.solution_shown_at

    def _share(self, shares: dict[str, float]) -> float:
        marks = {name: self.question.parts[name].marks for name in self.parts}
        return round(sum(marks[name] * shares.get(name, 0) for name in marks) / sum(marks.values()), 6)

    @cached_property
    def outcome(self) -> Outcome:
        firsts = {name: tries[0] for name, tries in self.tries.items()}
        unaided = {name: each.share for name, each in firsts.items() if not self.helped_at or each.at < self.helped_at}
        most_tries = max(map(len, self.tries.values()), default=1)
        return Outcome(
            Item.of(self.question), self.day, self._share(unaided), self._share(self.shares), most_tries, self.help
        )


def _read_marks(works: dict[Any, Work], user_id: int) -> None:
    # Entering a paper again corrects the entry; it is no second try.
    corrected = Submission.objects.filter(
        attempt__owner=user_id,
        attempt__slot__sitting__is_on_paper=True,
        hand_in__lt=F("attempt__slot__sitting__tries_used"),
    )
    marks = Mark.objects.filter(submission__attempt__owner=user_id, submission__after_solution=False)
    marks = marks.exclude(submission__in=corrected).order_by("submission_id")
    ticked = SelfMark.objects.filter(attempt__owner=user_id).values_list("attempt", "part", "share")
    own_marks = {(attempt_id, part): share for attempt_id, part, share in ticked}
    submission = (f"submission__{name}" for name in ("attempt", "created_at", "answers"))
    for attempt_id, at, answers, pk, part, *verdict in marks.values_list(
        *submission, "pk", "part", "status", "share", "diagnosis_code"
    ):
        if (work := works.get(attempt_id)) is None or part in work.left_to_teacher:
            continue
        each = Try(pk, at, answers.get(part, ""), *verdict)
        if each.status == Status.PENDING and (share := own_marks.get((attempt_id, part))) is not None:
            status = Status.CORRECT if share == 1 else Status.INCORRECT
            work.shares[part], work.tries[part] = share, [each._replace(status=status.value, share=share)]
        elif each.status == Status.PENDING:
            work.left_to_teacher.add(part)
        elif each.status != Status.INVALID or work.attempt.is_quiz:  # Only an exam counts what cannot be read.
            work.shares[part] = each.share
            earlier = work.tries.get(part, [])
            if each.text.strip() and not (earlier and earlier[-1].text == each.text):
                work.tries[part] = [*earlier, each]


def _read_help(works: dict[Any, Work], user_id: int) -> None:
    hints = HintUse.objects.filter(attempt__owner=user_id).values_list("attempt", "created_at", "level")
    checks = WorkingCheck.objects.filter(attempt__owner=user_id).values_list("attempt", "created_at")
    steps = [(pk, at) for pk, work in works.items() if (at := work.attempt.first_step_at)]
    for attempt_id, at, level in [*hints, *[(attempt_id, at, "principle") for attempt_id, at in [*checks, *steps]]]:
        if (work := works.get(attempt_id)) and work.before_solution(at):
            work.helped_at = min(at, work.helped_at or at)
            work.help = max(work.help, Help.NUDGE if level == "principle" else Help.FORMULA)


def _find_repeats(works: list[Work]) -> None:
    earlier: dict[str, list[Work]] = {}
    for work in works:
        twins = earlier.setdefault(work.attempt.fingerprint, [])
        shown = [at for twin in twins if (at := twin.attempt.solution_shown_at) and at <= work.at]
        work.knew_solution = bool(shown) and gives_away(max(shown), work.attempt)
        work.is_repeat = work.knew_solution or (work.question.has_numbers and any(twin.tries for twin in twins))
        twins.append(work)


def works_of(user: Any) -> list[Work]:
    """Oldest first."""
    if user.pk is None:
        return []
    mark_due(Sitting.objects.filter(member__user=user.pk))
    # A course's corrected copy of a question keeps its slug.
    bank = StoredQuestion.objects.filter(is_private=False).values("slug")
    own = Attempt.objects.filter(owner=user.pk, version__stored__slug__in=bank)
    shown = Q(is_quiz=False) | Q(is_mock=True) | Q(solution_shown_at__isnull=False)
    attempts = list(own.filter(shown).select_related("version").defer("version__source"))
    withheld = withheld_among_own(user.pk, attempts)
    works = {
        attempt.pk: Work(attempt, attempt.fingerprint in withheld)
        for attempt in attempts
        if not (attempt.is_mock and attempt.fingerprint in withheld)
    }
    overridden = Override.objects.filter(slot__attempt__owner=user.pk).values_list("slot__attempt", "part", "share")
    for (attempt_id, part), share in {(attempt_id, part): share for attempt_id, part, share in overridden}.items():
        if share is not None and attempt_id in works:
            works[attempt_id].left_to_teacher.add(part)
    _read_marks(works, user.pk)
    _read_help(works, user.pk)

    ordered = sorted(works.values(), key=lambda work: work.at)
    _find_repeats(ordered)
    return ordered


def evidence_in(works: list[Work]) -> list[Work]:
    """The work that tells what they can do. One still in progress counts from the next day."""
    today = timezone.localdate()
    return [
        work for work in works if work.says_something and not work.is_repeat and (work.is_finished or work.day < today)
    ]


def outcomes_in(works: list[Work]) -> list[Outcome]:
    return [work.outcome for work in evidence_in(works)]
