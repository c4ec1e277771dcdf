import re
from typing import NamedTuple

import pylopdf
import pytest
from django.template.loader import render_to_string

from calc.text import Text
from grading.messages import say
from mechdrill.papers import moodle
from mechdrill.papers.paper import Paper
from mechdrill.papers.typesetting import key_pdf, paper_pdf
from questions.kinds.base import AnswerKind, html_result
from questions.kinds.registry import KINDS, UnknownKind, kind_named
from questions.models import StoredQuestion
from questions.versions import add_version
from tests.support import ROOT, causes_in, format_2, sound_variant


class Order(NamedTuple):
    letters: str
    latex = None

    @property
    def shown(self):
        return Text.same(self.letters)

    def fault(self, reading):
        return None if reading == self else say("wrong_choice")


class OrderReader:
    def read(self, text):
        return Order("".join(filter(str.isalpha, text)).upper())


class OrderAnswer(AnswerKind):
    """A ninth kind, as CONTRIBUTING.md describes: put lettered items in order."""

    name = field = "order"
    field_type = str

    def reader(self, assume_unit=False):
        return OrderReader()

    def key_for(self, values, solved):
        return Order(self.declared)

    def key_json(self, solved):
        return {"text": self.declared}

    def result(self, solved, render):
        return html_result(render(Text.same(" → ".join(self.declared))))


ORDERED = format_2("steps: {sequence: {title: 順序, order: CAB}}\nparts: {sequence: {marks: 5, ask: 請排序}}\n")


@pytest.fixture
def ninth_kind(monkeypatch, settings, tmp_path):
    (tmp_path / "kinds").mkdir()
    (tmp_path / "kinds/order.html").write_text('{% include "kinds/shared/typed.html" with placeholder="A, B, C" %}')
    settings.TEMPLATES = [{**settings.TEMPLATES[0], "DIRS": [tmp_path, *settings.TEMPLATES[0]["DIRS"]]}]
    monkeypatch.setitem(KINDS, "order", OrderAnswer)


def test_a_new_kind_needs_only_its_own_files_and_its_line_in_the_registry(ninth_kind, client, db):
    variant = sound_variant(ORDERED)
    add_version(StoredQuestion.objects.create(slug="made"), ORDERED)
    page = client.post("/questions/made/start/").url
    assert 'placeholder="A, B, C"' in client.get(page).text
    assert "C → A → B" not in client.post(page + "answer/", {"part-sequence": "a, b, c"}, follow=True).text
    assert "C → A → B" in client.post(page + "answer/", {"part-sequence": "c, a, b"}, follow=True).text
    paper = Paper("DEMO", "考", [(variant, 5)])
    assert "請排序" in pylopdf.Document(stream=paper_pdf(paper))[0].get_text()
    assert "C→A→B" in pylopdf.Document(stream=key_pdf(paper))[0].get_text().replace(" ", "")
    assert "left out" in moodle.not_carried(variant.question, "en")[0]


def test_an_unknown_kind_raises():
    assert "order: unknown field" in " ".join(causes_in(ORDERED))
    with pytest.raises(UnknownKind):
        kind_named("order")
    with pytest.raises(UnknownKind):
        render_to_string("practice/entry.html", {"entry": {"kind": "order"}})


def test_no_module_outside_the_kinds_asks_for_one_by_name():
    asking = re.compile(rf"(?:kind|\.name)\W* (?:==|!=|in) \(?['\"](?:{'|'.join(KINDS)})['\"]")
    files = [path for package in ("mechdrill", "questions") for path in (ROOT / package).rglob("*")]
    assert [
        path for path in files if path.suffix in (".py", ".html", ".typ") and asking.search(path.read_text("utf-8"))
    ] == []
    assert all((ROOT / f"questions/kinds/{name}.html").exists() for name in KINDS)
