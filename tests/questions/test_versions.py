import pytest

from mechdrill.accounts.visitors import create_visitor
from mechdrill.practice.attempts import attempts_of, start_attempt
from mechdrill.practice.progress import detail
from mechdrill.practice.submitting import submit
from questions.append_only import AppendOnlyError
from questions.format.faults import QuestionError
from questions.models import QuestionVersion
from questions.versions import find_version, load_bank
from tests.support import ROD, edited


@pytest.fixture
def path(tmp_path, db):
    path = tmp_path / "rod.yaml"
    path.write_text(ROD, "utf-8")
    assert len(load_bank([path])) == 1
    return path


def test_loading_twice_changes_nothing(path):
    before = list(QuestionVersion.objects.values())
    assert load_bank([path]) == []
    assert list(QuestionVersion.objects.values()) == before


def test_a_changed_file_makes_a_version_and_leaves_old_attempts(path):
    visitor = create_visitor()
    attempt = start_attempt(visitor, find_version("rod"), original=True)
    before = detail(attempt, "en")
    path.write_text(edited(ROD, "is: F / A", "is: 2 * F / A", "original: 10}", "original: 12}"), "utf-8")
    load_bank([path])

    assert find_version("rod").number == 2
    assert detail(attempts_of(visitor).get(), "en") == before
    submit(attempts_of(visitor).get(), {"sigma": "127.3 MPa"})
    assert detail(attempts_of(visitor).get(), "en")["score"] == 1


def test_a_removed_file_is_unlisted_but_its_attempts_open(path):
    attempt = start_attempt(create_visitor(), find_version("rod"))
    load_bank([])
    assert find_version("rod") is None
    assert detail(attempt, "en")["question"]["slug"] == "rod"
    assert load_bank([path]) == []
    assert find_version("rod").number == 1


def test_one_faulty_file_loads_nothing(path, tmp_path):
    path.write_text(edited(ROD, "拉桿", "圓桿"), "utf-8")
    (tmp_path / "bad.yaml").write_text("slug: bad", "utf-8")
    with pytest.raises(QuestionError):
        load_bank([path, tmp_path / "bad.yaml"])
    assert QuestionVersion.objects.count() == 1


def test_a_version_cannot_be_changed(path):
    version = find_version("rod")
    for change in (version.save, version.delete, lambda: QuestionVersion.objects.update(source="")):
        with pytest.raises(AppendOnlyError):
            change()
