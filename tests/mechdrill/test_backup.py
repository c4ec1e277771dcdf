"""Back up and restore with real processes, and compare the databases through their own drivers."""

import json
import re
import shutil
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from http.cookiejar import CookieJar
from types import SimpleNamespace
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener
from uuid import UUID

import pytest
from django.core.management import CommandError

from mechdrill.backup.restoring import restore
from mechdrill.backup.saving import back_up
from tests.rig.installation import wait_until
from tests.support import COMMAND, ROOT, clean_environment, own_database, running_server

# Every backup here is of SQLite to begin with, and one is restored to it, whichever database the tests are on.
pytestmark = pytest.mark.database
# The command, with a place for a test's own set-up.
LAUNCHER = """
import sys, zipfile
from mechdrill import cli, settings
{}
cli.main()
"""
# Names each member that it is about to write, and waits for the test.
STEPWISE = """
def pausing(archive, name, mode="r", *, proceed=zipfile.ZipFile.open, **options):
    if isinstance(name, str):
        print(name, flush=True)
        sys.stdin.readline()
    return proceed(archive, name, mode, **options)
zipfile.ZipFile.open = pausing
"""
FIRST_MIGRATION = """
from datetime import date, timedelta
from django.db import migrations, models as m

def seed(apps, editor):
    notes = apps.get_model("notes", "Note").objects
    notes.create(text="第一\\u2028行\\n%s", blob=b"\\0\\xff", span=timedelta(-1, 0, 7), day=date(2030, 1, 2))
    notes.create(text="null", extra=m.Value(None, m.JSONField()), parent=notes.get())

class Migration(migrations.Migration):
    operations = [
        migrations.CreateModel("Note", [
            ("id", m.AutoField(primary_key=True)), ("text", m.TextField()), ("blob", m.BinaryField(null=True)),
            ("span", m.DurationField(null=True)), ("day", m.DateField(null=True)), ("extra", m.JSONField(null=True)),
            ("parent", m.ForeignKey("self", m.CASCADE, null=True)),
        ]),
        migrations.RunPython(seed),
    ]
"""
LATER_MIGRATION = """
from django.db import migrations, models as m

class Migration(migrations.Migration):
    dependencies = [("notes", "{}")]
    operations = [migrations.{}]
"""


@contextmanager
def installation(data, *, on_sqlite=False):
    if on_sqlite:
        yield SimpleNamespace(data=data, variables={}, connect=lambda: sqlite3.connect(data / "mechdrill.sqlite3"))
    else:
        with own_database(data) as (variables, connect):
            yield SimpleNamespace(data=data, variables=variables, connect=connect)


@pytest.fixture
def target(tmp_path):
    with installation(tmp_path / "target") as made:
        yield made


def start(site, *arguments, setup=""):
    command = [COMMAND] if setup is None else [sys.executable, "-c", LAUNCHER.format(setup)]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    environment = clean_environment(site.data) | site.variables
    if setup is not None:
        environment["PYTHONPATH"] = str(ROOT)
    return subprocess.Popen([*command, *arguments], env=environment, cwd=site.data.parent, encoding="utf-8", **pipes)


def run(site, *arguments, setup="", status=0):
    process = start(site, *arguments, setup=setup)
    output, messages = process.communicate(timeout=120)
    assert process.returncode == status, messages
    assert "Traceback" not in messages
    return output, messages


def sql(site, statement):
    with closing(site.connect()) as connection:
        cursor = connection.execute(statement)
        rows = cursor.fetchall() if cursor.description else None
        connection.commit()
        return rows


def plain(value):
    """The same from either driver."""
    if isinstance(value, str) and value.startswith(("{", "[")):
        value = json.loads(value)
    if isinstance(value, str) and re.fullmatch(r"\d{4}-\d\d-\d\d [\d:]{8}\.\d+", value):
        value = datetime.fromisoformat(value + "Z")  # SQLite's own clock writes fewer decimals than Django.
    match value:
        case dict() | list():
            return json.dumps(value, sort_keys=True)
        case datetime():
            return str(value.astimezone(UTC).replace(tzinfo=None))
        case UUID():
            return value.hex
    return str(int(value) if isinstance(value, bool) else value)


def tables(site):
    listing = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'"
    found = {}
    with closing(site.connect()) as connection:
        if site.variables:
            listing = "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"
        for (name,) in connection.execute(listing).fetchall():
            cursor = connection.execute(f"SELECT {'app, name' if name == 'django_migrations' else '*'} FROM {name}")
            columns = [column[0] for column in cursor.description]
            found[name] = sorted(sorted(zip(columns, map(plain, row), strict=True)) for row in cursor)
    return found


def stored_files(site):
    folder = site.data / "files"
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def contents(site):
    return {**tables(site), "key": (site.data / "secret_key").read_text(), "files": stored_files(site)}


def fetch(url, body=None, token=None, cookies=None):
    headers = {"Content-Type": "application/json"} | ({"Authorization": f"Token {token}"} if token else {})
    request = Request(url, None if body is None else json.dumps(body).encode(), headers)
    with build_opener(ProxyHandler({}), HTTPCookieProcessor(cookies)).open(request, timeout=60) as response:
        return json.load(response) if "/api/" in url else response.read().decode()


def practise(url, token=None):
    token = token or fetch(f"{url}/api/v1/visitors/", {})["token"]
    attempt = fetch(f"{url}/api/v1/attempts/", {"question": "power-screw", "original": True}, token)["id"]
    marked = fetch(f"{url}/api/v1/attempts/{attempt}/submissions/", {"answers": {"T": "24.4 N·m"}}, token)
    assert marked["score"] == 0.6
    return token


def browse_as_visitor(url):
    cookies = CookieJar()
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(cookies))
    page = fetch(url + "/", cookies=cookies)
    action = re.search(r'action="([^"]*power-screw[^"]*)"', page)[1]
    form = "csrfmiddlewaretoken=" + re.search(r'csrfmiddlewaretoken" value="(\w+)', page)[1]
    with browser.open(url + action, form.encode(), timeout=60) as response:
        return cookies, response.url.removeprefix(url)


def back_up_live(site, url, file):
    """A student works between the tables, and a file goes after its listing. Returns what the backup must hold."""
    doomed = site.data / "files" / "papers" / "z.pdf"
    expected, writes = contents(site), 0
    doomed.write_bytes(b"soon gone")
    with start(site, "backup", file, setup=STEPWISE) as process:
        for line in process.stdout:
            assert file.exists() == line.startswith("{")
            if line.startswith("{"):
                break
            if line.startswith(("tables/accounts_user.", "tables/practice_")):
                practise(url)
                writes += 1
            if line.startswith("files/papers/"):
                doomed.unlink()
            print(file=process.stdin, flush=True)
        messages = process.stderr.read()
    assert process.returncode == 0, messages
    assert "papers/z.pdf was deleted" in messages
    assert json.loads(line)["files"] == len(expected["files"])
    assert len(tables(site)["practice_submission"]) == len(expected["practice_submission"]) + writes > writes > 0
    return expected


@pytest.fixture(scope="module")
def demo(tmp_path_factory, prepared_data):
    folder = tmp_path_factory.mktemp("demo")
    shutil.copytree(prepared_data, folder / "data")
    with installation(folder / "data", on_sqlite=True) as site, running_server(site.data, "--demo") as server:
        (site.data / "files" / "papers").mkdir(parents=True)
        (site.data / "files" / "papers" / "a 試卷.pdf").write_bytes(bytes(range(256)) * 1000)
        (site.data / "files" / "empty").touch()
        site.token, site.visitor = practise(server.url), browse_as_visitor(server.url)
        site.link = re.search(r"/accounts/enter/\S+", server.banner)[0]
        sql(site, "UPDATE sqlite_sequence SET seq = 500 WHERE name = 'accounts_user'")  # as after deletions
        wait_until(lambda: not sql(site, "SELECT 1 FROM jobs_job WHERE ended_at IS NULL"))
        site.file = folder / "備份.zip"
        site.expected = back_up_live(site, server.url, site.file)
    return site


def fail_to_restore(site, demo):
    """Into an installation that has been served but not used, which counts as empty. Nothing may change."""
    with running_server(site.data, "--no-worker", **site.variables) as server:
        fetch(server.url + "/healthz")
    obstacle = site.data / "files" / "papers" / "a 試卷.pdf"  # the last file, so another is written first
    obstacle.parent.mkdir(parents=True)
    obstacle.write_bytes(b"another")
    before = contents(site)
    assert "試卷.pdf differs" in run(site, "restore", demo.file, status=1)[1]
    assert contents(site) == before
    obstacle.write_bytes(demo.expected["files"]["papers/a 試卷.pdf"])


def test_a_live_installation_moves_to_another_database_and_back(demo, target, tmp_path):
    assert demo.file.stat().st_mode & 0o077 == 0
    assert {path.name for path in demo.file.parent.iterdir()} == {"data", demo.file.name}
    assert all(demo.expected[name] for name in ("django_session", "authtoken_token", "courses_quizitem_versions"))
    fail_to_restore(target, demo)
    output, _ = run(target, "restore", demo.file)
    assert json.loads(output)["files"] == 2
    assert contents(target) == demo.expected
    assert (target.data / "secret_key").stat().st_mode & 0o077 == 0

    with running_server(target.data, "--no-worker", **target.variables) as server:
        cookies, attempt = demo.visitor
        assert attempt in fetch(server.url + attempt, cookies=cookies)
        assert "demo-instructor" in fetch(server.url + demo.link)
        practise(server.url, demo.token)
        practise(server.url)
        assert sql(target, "SELECT MAX(id) FROM accounts_user") == [(501,)]
        expected = back_up_live(target, server.url, tmp_path / "second.zip")
    with installation(tmp_path / "home", on_sqlite=True) as home:
        run(home, "restore", tmp_path / "second.zip")
        assert contents(home) == expected

    before = contents(target)
    output, messages = run(target, "restore", demo.file, status=1)
    assert re.search("already holds accounts or work.*MECHDRILL_DATA", messages)
    assert (output, contents(target)) == ("", before)


def altered(source, path, member, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(path, "w") as new:
        members = {name: old.read(name) for name in old.namelist()}
        members[member] = change(members.get(member))
        for name, content in members.items():
            if content is not None:
                new.writestr(name, content)
    return path


def test_a_backup_opens_in_a_later_release(target, tmp_path):
    migrations = tmp_path / "notes" / "migrations"
    migrations.mkdir(parents=True)
    (migrations / "__init__.py").touch()
    (migrations / "0001.py").write_text(FIRST_MIGRATION, "utf-8")
    setup = "settings.INSTALLED_APPS.append('notes')"
    with installation(tmp_path / "old") as old:
        run(old, "migrate", "notes", "--skip-checks", setup=setup)  # Every other app is yet to come.
        sql(old, "UPDATE notes_note SET day = '2031-03-04' WHERE id = 2")
        for number, operation in (
            (2, "RunSQL('UPDATE notes_note SET parent_id = 2 WHERE id = 1')"),
            (3, "RenameField('note', 'text', 'body'), migrations.AddField('note', 'rank', m.IntegerField(default=7))"),
        ):
            (migrations / f"000{number}.py").write_text(LATER_MIGRATION.format(f"000{number - 1}", operation))
        run(old, "backup", "old.zip", setup=setup)
        kept = "id, blob, span, day, extra, extra IS NULL FROM notes_note ORDER BY id"
        expected = sql(old, f"SELECT text, 3 - id, 7, {kept}")
    altered(tmp_path / "old.zip", tmp_path / "bad.zip", "tables/notes_note.jsonl", lambda r: r.replace(b"[1,", b"[9,"))
    assert re.search("damaged.*foreign key", run(target, "restore", "bad.zip", setup=setup, status=1)[1])
    assert tables(target) == {}
    run(target, "restore", "old.zip", setup=setup)
    assert sql(target, f"SELECT body, parent_id, rank, {kept}") == expected
    assert sql(target, "SELECT COUNT(*) FROM auth_permission WHERE codename = 'view_user'") == [(1,)]


def test_the_installed_command_needs_no_set_up(target, tmp_path):
    (tmp_path / "bystander.txt").touch()  # in the working directory, which is not the installation's
    output, messages = run(target, "backup", "fresh.zip", setup=None)
    assert "never been used" in messages
    assert (json.loads(output)["rows"], json.loads(output)["files"]) == (0, 0)
    run(target, "restore", "fresh.zip", setup=None)
    assert tables(target)["accounts_user"] == []


def test_a_stopped_backup_leaves_the_earlier_one(demo, tmp_path):
    file = tmp_path / "nightly.zip"
    file.write_bytes(demo.file.read_bytes())
    with start(demo, "backup", file, setup=STEPWISE) as process:
        assert process.stdout.readline().startswith("tables/")
        process.terminate()
        assert process.wait(60) == 143
    assert list(tmp_path.iterdir()) == [file]
    assert file.read_bytes() == demo.file.read_bytes()


def manifest_with(**fields):
    return lambda text: json.dumps(json.loads(text) | fields)


# The remaining tests have no access to a database, so they also show that a refusal comes before any use of it.
@pytest.mark.parametrize(
    ("member", "change", "cause"),
    [
        ("manifest.json", manifest_with(format=2, tables=None), "newer release.*format 2"),
        ("manifest.json", manifest_with(release="999.0.0"), "newer release.*999"),
        ("manifest.json", manifest_with(migrations=[["courses", "9999_later"]]), "newer release.*9999_later"),
        ("manifest.json", manifest_with(migrations=[]), "damaged.*disagree"),
        ("manifest.json", manifest_with(files="some"), "damaged.*files in manifest"),
        ("manifest.json", lambda _: None, "not a Mechdrill backup.*manifest"),
        ("secret_key", lambda _: "", "key is empty"),
        ("tables/practice_mark.jsonl", lambda _: None, "practice_mark.*missing"),
        ("files/empty", lambda _: None, "1 of 2 files"),
        *[(name, lambda _: "x", "leads out") for name in ("files/../x", "files//x", "/x", "files/..\\x", "C:x")],
    ],
)
def test_an_unfit_backup_is_refused(demo, tmp_path, member, change, cause):
    with pytest.raises(CommandError, match=cause):
        restore(altered(demo.file, tmp_path / "bad.zip", member, change))


def test_a_cut_corrupt_or_missing_file_is_refused(demo, tmp_path):
    file, whole = tmp_path / "bad.zip", demo.file.read_bytes()
    with pytest.raises(CommandError, match="cannot read"):
        restore(file)
    middle = len(whole) // 2
    for content in (b"", whole[:-100], whole[:middle] + bytes(100) + whole[middle + 100 :]):
        file.write_bytes(content)
        with pytest.raises(CommandError, match="damaged"):
            restore(file)


def test_a_backup_overwrites_no_other_file(tmp_path):
    file = tmp_path / "grades.csv"
    file.write_text("kept")
    for path, cause in ((file, "not a backup"), (tmp_path, "not a backup"), (tmp_path / "no" / "b.zip", "No such")):
        with pytest.raises(CommandError, match=cause):
            back_up(path)
    assert file.read_text() == "kept"
