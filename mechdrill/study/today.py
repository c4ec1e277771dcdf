"""Today's practice: the next question, why it is next, and how the plan stands."""

from datetime import date
from typing import Any, TypedDict
from uuid import UUID

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from mechdrill.accounts.models import User
from mechdrill.common.refusal import Refused
from mechdrill.practice.attempts import start_attempt
from mechdrill.practice.models import Attempt, fingerprint
from mechdrill.practice.withholding import withheld_among
from mechdrill.study.coach.choosing import Choice, Coach
from mechdrill.study.coach.records import Goal, Item
from mechdrill.study.history import evidence_in, outcomes_in, works_of
from mechdrill.study.models import StudyGoal
from questions.compiling.question import Question
from questions.display.summary import Summary, summary
from questions.format.syllabus import topic_named
from questions.versions import listed_versions

_HOLDING_ON = 0.5  # of the marks


class PlanOverview(TypedDict):
    exam_date: date | None
    minutes_a_day: int
    days_left: int | None
    minutes_left: int | None
    revision_starts: date | None
    minutes_today: int
    questions_today: int
    done_for_today: bool
    reviews_due: int
    unseen: int
    planned: list[str]
    topics_left_out: list[str]
    outlook: str | None


class Offer(TypedDict):
    question: Summary
    reason: str
    why: str
    attempt: UUID | None
    plan: PlanOverview


def goal_of(user: Any) -> Goal:
    stored = StudyGoal.objects.filter(user=user.pk).first() if user.pk else None
    return Goal(stored.minutes_a_day, stored.exam_date, stored.since) if stored else Goal()


def set_goal(user: User, minutes_a_day: int, exam_date: date | None) -> None:
    before = goal_of(user)
    since = (before.since if before.exam_date == exam_date else None) or timezone.localdate()
    fields = {"minutes_a_day": minutes_a_day, "exam_date": exam_date, "since": since}
    StudyGoal.objects.update_or_create(user=user, defaults=fields)


class Today:
    def __init__(self, user: Any, language: str, leaving: Any = None) -> None:
        """`leaving` is the id of an attempt that the student does not want to carry on with."""
        works, day = works_of(user), timezone.localdate()
        self.user, self.language = user, language
        by_syllabus = sorted(listed_versions(), key=lambda version: version.question.topic.position)
        self.versions = {version.question.slug: version for version in by_syllabus}
        only_variants = {fingerprint(each, {}): each for each in by_syllabus if not each.question.givens}
        withheld = {only_variants[mark] for mark in withheld_among(only_variants, user.pk)}
        items = [Item.of(version.question) for version in by_syllabus if version not in withheld]
        self.coach = Coach(items, outcomes_in(works), goal_of(user), day)
        # Whoever has solved the guided form goes on to the exam form, and back again if they then fail it.
        newest = {work.question.slug: work for work in evidence_in(works)}
        self._solved = {
            slug
            for slug, work in newest.items()
            if work.outcome.final >= (_HOLDING_ON if work.attempt.is_exam_form else 1)
        }
        begun = [work for work in works if timezone.localdate(work.attempt.created_at) == day]
        begun.sort(key=lambda work: work.attempt.created_at)
        left = [work for work in works if str(work.attempt.pk) == str(leaving)]
        self.choices = self.coach.choices([work.question.slug for work in (*begun, *left)])
        self._latest, self._leaving = {work.question.slug: work for work in works}, str(leaving)
        self.unfinished: Attempt | None = None
        for last in begun[-1:]:
            if not (last.is_finished or last.is_withheld or last.knew_solution or str(last.attempt.pk) == str(leaving)):
                self.unfinished = last.attempt

    def _why(self, choice: Choice, question: Question) -> str:
        topic, memory = (
            topic_named(choice.item.topic).title.pick(self.language),
            self.coach.memories.get(choice.item.slug),
        )
        if choice.reason == "unfinished":
            return _("You began this one and have not finished it.")
        if memory is None:
            return {
                "unseen_topic": _("You have not tried this topic yet: %(topic)s."),
                "weak_topic": _("You have been losing marks in this topic: %(topic)s."),
                "new": _("A question that you have not met, to widen this topic: %(topic)s."),
            }[choice.reason] % {"topic": topic}
        why = {
            "missed": _("You missed this one, or needed much help, on %(day)s. Try it again."),
            "review": _("You last did this one on %(day)s, and it is time to review it."),
            "revision": _(
                "The exam is near, and this is among the likeliest to be forgotten. You last did it on %(day)s."
            ),
            "early_review": _("Nothing is due, so here is an early review. You last did it on %(day)s."),
        }[choice.reason] % {"day": memory.last.day.isoformat()}
        return _("%(why)s The numbers are new.") % {"why": why} if question.has_numbers else why

    def _offer(self, choice: Choice, attempt: Attempt | None) -> Offer:
        question = (attempt.version if attempt else self.versions[choice.item.slug]).question
        return {
            "question": summary(question, self.language),
            "reason": choice.reason,
            "why": self._why(choice, question),
            "attempt": attempt.pk if attempt else None,
            "plan": self.plan(),
        }

    def _begun(self, choice: Choice) -> Attempt | None:
        """An attempt from an earlier day with nothing sent yet: its working is still on paper."""
        last = self._latest.get(choice.item.slug)
        is_on_paper = last and not (last.tries or last.is_finished or last.is_withheld or last.knew_solution)
        is_current = last and last.attempt.version == self.versions[choice.item.slug]
        return last.attempt if last and is_on_paper and is_current and str(last.attempt.pk) != self._leaving else None

    def next(self) -> Offer:
        if not (self.unfinished or self.choices):
            raise Refused(_("There is no question to offer just now."))
        if unfinished := self.unfinished or self._begun(self.choices[0]):
            return self._offer(Choice(Item.of(unfinished.version.question), "unfinished"), unfinished)
        return self._offer(self.choices[0], None)

    def start(self) -> Offer:
        for choice in () if self.unfinished else self.choices:
            if begun := self._begun(choice):
                return self._offer(Choice(choice.item, "unfinished"), begun)
            slug = choice.item.slug
            try:
                return self._offer(
                    choice, start_attempt(self.user, self.versions[slug], exam_form=slug in self._solved)
                )
            except Refused as refused:
                if refused.code != "withheld":  # With that one, a quiz is using each of its few variants.
                    raise
        self.choices = []
        return self.next()

    def _outlook(self) -> str | None:
        coach, plan = self.coach, self.coach.plan
        if plan.revision_starts is None:
            return None
        if coach.is_revising:
            return _("These last days go to what you are likeliest to forget by the exam.")
        if plan.fitting == len(plan.unseen):
            return _("There is time for every question that you have not met, and for reviews.")
        if not plan.fitting:
            return _("There is no time left for new questions.")
        return ngettext(
            "With reviews, there is time for about %(fitting)s of the %(unseen)s question that you have not met. "
            "Unseen and weak topics come first.",
            "With reviews, there is time for about %(fitting)s of the %(unseen)s questions that you have not met. "
            "Unseen and weak topics come first.",
            len(plan.unseen),
        ) % {"fitting": plan.fitting, "unseen": len(plan.unseen)}

    def plan(self) -> PlanOverview:
        coach, plan, goal = self.coach, self.coach.plan, self.coach.goal
        covered = {item.topic for item in plan.unseen[: plan.fitting]} | {each.item.topic for each in coach.outcomes}
        return {
            "exam_date": goal.exam_date,
            "minutes_a_day": goal.minutes_a_day,
            "days_left": (goal.exam_date - coach.today).days if goal.exam_date and plan.revision_starts else None,
            "minutes_left": plan.minutes_left,
            "revision_starts": plan.revision_starts if plan.revision_starts != goal.exam_date else None,
            "minutes_today": coach.minutes_done,
            "questions_today": len(coach.done_today),
            "done_for_today": coach.minutes_done >= goal.minutes_a_day,
            "reviews_due": len(coach.due),
            "unseen": len(plan.unseen),
            "planned": [item.slug for item in plan.unseen[: plan.fitting]],
            "topics_left_out": [
                topic_named(topic).title.pick(self.language)
                for topic in dict.fromkeys(item.topic for item in coach.items)
                if topic not in covered
            ],
            "outlook": self._outlook(),
        }


@transaction.atomic
def start_next(user: User, language: str, leaving: Any = None) -> Offer:
    """A second press finds the attempt that the first one began."""
    user.lock()
    return Today(user, language, leaving).start()
