import re

from django.core.management import call_command

from tests.support import ROOT
from tools import catalogue, typing_tables


def test_every_message_is_translated():
    known = {message.id: message.string for message in catalogue.read_catalogue()}
    missing = [text for text in catalogue.source_messages() if not known.get(text) or known[text] == ("",)]
    assert missing == []


def test_the_migrations_match_the_models(db, capsys):
    call_command("makemigrations", check=True, dry_run=True)
    assert "No changes detected" in capsys.readouterr().out


def test_the_schema_is_valid_and_its_page_is_local(client, tmp_path, db):
    call_command("spectacular", validate=True, fail_on_warn=True, file=tmp_path / "schema.yaml")
    assert "/api/v1/attempts/{id}/submissions/" in client.get("/api/v1/schema/?format=json").json()["paths"]
    links = re.findall(r'(?:src|href)="([^"]+)', client.get("/api/v1/").text)
    assert links
    assert all(re.match("/[^/]", link) for link in links)


def test_the_lock_files_hold_only_pins():
    for lock in ("requirements.lock", "requirements-dev.lock"):
        assert all(re.fullmatch(r"[\w.-]+==[\w.]+( ; [^/]+)?", line) for line in (ROOT / lock).read_text().splitlines())


def test_the_students_page_shows_the_tested_cases():
    for language, page in typing_tables.PAGES.items():
        assert page.read_text("utf-8") == typing_tables.updated_page(language)


def test_no_test_reaches_into_the_benchmarks():
    reaching = re.compile(r"^\s*(?:from|import) benchmarks", re.MULTILINE)
    assert [path for path in (ROOT / "tests").rglob("*.py") if reaching.search(path.read_text("utf-8"))] == []
