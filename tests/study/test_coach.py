from collections import Counter
from datetime import date, timedelta

import pytest
from fsrs import Rating

from mechdrill.study.coach.choosing import Coach
from mechdrill.study.coach.memory import rating_of, remember
from mechdrill.study.coach.records import Goal, Help, Item, Outcome
from mechdrill.study.coach.strength import Strength
from questions.bank import bank_files, bank_question
from tests.study.simulated_learner import LEARNERS, Learner, scores, study

DAY = date(2030, 1, 1)
ITEM = Item("rod", "stress", 20, 2, True)
TOPICS = {path.parent.name for path in bank_files().values()}


@pytest.fixture(scope="module")
def items():
    return [Item.of(bank_question(slug)) for slug in bank_files()]


def on(day):
    return DAY + timedelta(days=day)


@pytest.mark.parametrize(
    ("how", "rating"),
    [
        ((1, 1), Rating.Good),
        ((0.4, 1, 2), Rating.Hard),
        ((0.8, 0.8), Rating.Hard),
        ((1, 1, 1, Help.NUDGE), Rating.Hard),
        ((0.4, 1, 3), Rating.Again),
        ((0, 1, 1, Help.FORMULA), Rating.Again),
        ((0.6, 0.6), Rating.Again),
    ],
)
def test_verdicts_tries_and_hints_make_the_rating(how, rating):
    assert rating_of(Outcome(ITEM, DAY, *how), is_first=False) == rating


def test_reviews_draw_apart_until_a_miss_brings_them_back():
    outcomes, gaps = [Outcome(ITEM, DAY, 0, 0)], []
    for share in (1, 1, 1, 0, 1):
        due = remember(outcomes)["rod"].due
        gaps.append((due - outcomes[-1].day).days)
        outcomes.append(Outcome(ITEM, due, share, share))
    assert 1 == gaps[0] < gaps[1] < gaps[2] < gaps[3]
    assert gaps[4] < gaps[2]


def test_a_newcomer_meets_every_topic_before_any_twice(items):
    outcomes = []
    for _ in TOPICS:
        choice = Coach(items, outcomes, Goal(720), DAY).choices()[0]
        assert (choice.reason, choice.item.is_worked) == ("unseen_topic", True)
        outcomes.append(Outcome(choice.item, DAY, 1, 1))
    assert len({each.item.topic for each in outcomes}) == len(TOPICS)


def test_a_weak_topic_comes_round_more_often_and_reviews_never_crowd_out_the_new(items):
    outcomes, reasons = [], Counter()
    for index in range(90):
        choice = Coach(items, outcomes, Goal(), on(index // 3)).choices()[0]
        share = float(choice.item.topic != "gears")
        outcomes.append(Outcome(choice.item, on(index // 3), share, share))
        reasons[choice.reason] += 1
    met = Counter(item.topic for item in {each.item for each in outcomes})
    assert met["gears"] > met["fatigue"]
    assert all(reasons[reason] for reason in ("missed", "review", "weak_topic", "unseen_topic", "new"))
    backlog = [Outcome(item, DAY, 0, 0) for item in items[:40]]
    for _ in range(9):
        backlog.append(Outcome(Coach(items, backlog, Goal(720), on(9)).choices()[0].item, on(9), 0, 0))
    assert 0 < sum(each.item not in items[:40] for each in backlog[40:]) < 9


@pytest.mark.parametrize(("days", "minutes"), [(1, 10), (3, 30), (14, 60), (60, 45), (400, 120)])
def test_the_plan_fits_the_time_left(items, days, minutes):
    plan = Coach(items, [], Goal(minutes, on(days), DAY), DAY).plan
    planned = plan.unseen[: plan.fitting]
    assert sum(item.minutes for item in planned) <= plan.minutes_left == days * minutes
    assert len({item.topic for item in planned}) == min(len(TOPICS), len(planned))
    assert (plan.fitting == len(items)) == (days == 400)


def test_following_the_plan_covers_it_and_ends_in_revision(items):
    goal, reasons = Goal(60, on(40), DAY), []

    def choose(outcomes, today):
        choice = Coach(items, outcomes, goal, today).choices()[0]
        reasons.append((today, choice))
        return choice.item

    plan = Coach(items, [], goal, DAY).plan
    study(Learner(items, LEARNERS["forgets; spacing helps"], 1), choose, 40, 60)
    met = {choice.item for _, choice in reasons}
    assert len({item.topic for item in met}) == len(TOPICS)
    assert len(met) >= 0.9 * plan.fitting
    assert min(day for day, choice in reasons if choice.reason == "revision") == plan.revision_starts == on(32)


def test_the_last_minutes_of_a_day_go_to_a_question_that_fits(items):
    done = [Outcome(Item("long", "gears", 58, 3, True), DAY, 1, 1)]
    assert Coach(items, done, Goal(60), DAY).choices()[0].item.minutes <= 12
    assert Coach(items, [], Goal(10), DAY).choices()[0].item.is_worked


def test_a_simulated_learner_who_forgets_does_better_than_at_random(items):
    coached, at_random, _ = scores(items, LEARNERS["forgets fast; spacing helps"], 40, 60, seed=0)
    assert coached > at_random


def test_an_interval_narrows_with_evidence_and_one_question_is_never_enough():
    other = Item("bar", "stress", 20, 2, True)
    few, many = (Strength([Outcome(ITEM, DAY, 1, 1), Outcome(other, DAY, 0, 0)] * count) for count in (2, 5))
    assert few.interval == pytest.approx((0.2302, 0.7698), abs=1e-4)  # Wilson's, for 2 of 4 at 80 %
    assert few.interval[0] < many.interval[0] < 0.5
    assert Strength([Outcome(ITEM, DAY, 1, 1)] * 10).level == "too_little_data"
