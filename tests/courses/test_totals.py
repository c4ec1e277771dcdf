import random

import pytest

from mechdrill.courses.grades.totals import total_of, totals_of
from mechdrill.courses.models import Quiz, Sitting
from mechdrill.courses.sitting import sittings
from mechdrill.courses.sitting.hand_ins import mark_due
from mechdrill.courses.sitting.results import results_of
from mechdrill.practice.models import Attempt
from questions.bank import BANK
from tests.courses.classroom import in_minutes

OWN = BANK.parent / "demo" / "demo-hollow-shaft.yaml"  # It has a written part.


@pytest.mark.parametrize("seed", range(2))
def test_the_databases_totals_are_those_of_each_sittings_own_result(room, wait, seed):
    chance = random.Random(seed)
    room.own_question(OWN.read_text("utf-8"), OWN.stem)
    quiz = room.quiz("power-screw", OWN.stem, tries=3, closes_at=in_minutes(10), late_minutes=60)
    sitters = [room.sit(quiz) for _ in range(12)]
    for criteria in ([[0], [0, 1]], [[0], None]):  # With one hand-in, and only the last override standing.
        (once := room.sit(quiz)).save(2, reason="較輕")
        once.hand_in(T=once.key("T"))
        for each in criteria:
            by_rubric = {} if each is None else {"criteria": each}
            room.teacher.call(
                "post", once.path + "overrides/", {"question": 2, "part": "reason", "comment": "demo", **by_rubric}
            )
    for try_number in (1, 2, 3):
        for sitter in chance.sample(sitters[:9], 6 if try_number < 3 else 2):
            sitter.save(2, reason=chance.choice(["", "", "較輕"]))
            answers = {part: sitter.key(part, chance.choice([1, 2])) + " " * try_number for part in "TP"}
            sitter.hand_in(sitter.view()["tries_used"] + 1, **answers)
        overridden = {"question": 1, "part": "P", "earned": chance.choice([None, 3.3]), "comment": "demo"}
        room.teacher.call("post", chance.choice(sitters).path + "overrides/", overridden)
        wait(7)
    for sitter, entries in zip(sitters[9:], ([1], [1, 2]), strict=False):
        for times in entries:
            answers = {"1": {"T": sitter.key("T", times), "P": "?"}}
            sittings.enter_paper_work(Sitting.objects.get(pk=sitter.id), answers)
    mark_due(Sitting.objects.all())

    [totals] = totals_of(Quiz.objects.all()).values()
    assert totals == {result.member_id: total_of(result) for result in results_of(Sitting.objects.all())}
    assert len({total[1:] for total in totals.values()}) > 5
    Attempt.objects.filter(version__stored__slug=OWN.stem, slot__sitting=once.id).update(
        version=room.own_question(OWN.read_text("utf-8") + "\n", OWN.stem).stored.current
    )
    assert list(totals_of(Quiz.objects.all()).values()) == [totals]  # as in the middle of a regrade
    assert any(total.late for total in totals.values())
