"""Make a release's sample for tests/upgrade/: a small backup, and what that release's API showed of it.

Run it with the released build's own Python, from outside the checkout:
    RELEASE/bin/python release_sample.py tests/upgrade/COMMIT
"""

import json
import os
import sys
import tempfile
from pathlib import Path
from typing import Any

os.environ.update(MECHDRILL_DATA=tempfile.mkdtemp(), DJANGO_SETTINGS_MODULE="mechdrill.settings", DATABASE_URL="")

import django

django.setup()

from django.contrib.sessions.models import Session  # noqa: E402
from django.core.management import call_command  # noqa: E402
from django.test import Client  # noqa: E402

from mechdrill.accounts.models import User  # noqa: E402
from mechdrill.accounts.sessions import BACKEND  # noqa: E402
from mechdrill.courses.demo import demo_links  # noqa: E402
from mechdrill.jobs.running import drain  # noqa: E402
from questions.bank import bank_files  # noqa: E402
from questions.versions import load_bank  # noqa: E402

SLUGS = ("stepped-shaft", "static-failure", "power-screw", "helical-reducer", "cantilever-von-mises", "spring-shear")
PASSWORD = "shaft-and-key-42"


def call(client: Client, method: str, path: str, body: Any = None) -> Any:
    response = client.generic(method, f"/api/v1/{path}", json.dumps(body or {}), "application/json")
    assert response.status_code < 300, response.content
    return response.json()


def browser(user: User | None = None) -> Client:
    client = Client(SERVER_NAME="localhost")
    if user:
        client.force_login(user, BACKEND)
    return client


def practise(client: Client) -> list[str]:
    here = "attempts/" + client.post("/questions/power-screw/start/", {"original": ""})["Location"].split("/")[2] + "/"
    call(client, "POST", here + "submissions/", {"answers": {"T": "２４.4 N-m", "P": "3654 W"}})
    call(client, "POST", here + "working/steps/")
    call(client, "POST", here + "working/", {"values": {"lead": "4 mm"}})
    call(client, "POST", here + "solution/")
    note = here.replace("attempts", "study/mistakes")
    call(client, "PATCH", note, {"note": "rpm ≠ rad/s <b>", "replaces": [""]})
    return ["me/", here, here + "submissions/", here + "working/", note]


def sit(client: Client) -> list[str]:
    """A quiz that is left under way, and a mock exam that is handed in."""
    quiz = call(client, "POST", "quizzes/1/start/")["id"]
    mock = call(client, "POST", "mock-exams/", {"exam": "112 高考三級"})["id"]
    for sitting, number in ((quiz, 2), (mock, 3)):
        change = {"question": number, "part": "T", "text": "30 N-m", "replaces": [""]}
        call(client, "PUT", f"sittings/{sitting}/answers/", {"changes": [change]})
    call(client, "POST", f"sittings/{mock}/hand-ins/", {"try_number": 1})
    return [f"sittings/{quiz}/answers/", f"mock-exams/{mock}/"]


def main(stem: Path) -> None:
    call_command("migrate", verbosity=0)
    load_bank(bank_files()[slug] for slug in SLUGS)
    demo_links("")
    drain()
    student = User.objects.get(memberships__student_id="demo-24")
    student.set_password(PASSWORD)
    student.save()
    visitor, sitter, instructor = browser(), browser(student), browser(User.objects.get(is_instructor=True))
    reads = {visitor: practise(visitor), sitter: [*practise(sitter), *sit(sitter)]}
    scores = call(instructor, "GET", "courses/1/gradebook/")["students"]
    reads[instructor] = [f"courses/1/{tail}" for tail in ("members/", "questions/", "quizzes/", "gradebook/")]
    reads[instructor] += ["quizzes/1/insight/", f"sittings/{scores[0]['scores'][0]['sitting']}/script/"]
    replies = [
        {"session": client.cookies["mechdrill_session"].value, "path": path, "reply": call(client, "GET", path)}
        for client, paths in reads.items()
        for path in paths
    ]
    Session.objects.update(expire_date="2199-01-01T00:00Z")
    call_command("backup", str(stem.with_suffix(".zip")))
    # Drawings and typeset text may improve, and would be most of the file.
    kept = json.loads(json.dumps(replies), object_hook=_without_markup)
    lines = [{"username": student.username, "password": PASSWORD}, *kept]
    stem.with_suffix(".jsonl").write_text("".join(json.dumps(x, ensure_ascii=False) + "\n" for x in lines), "utf-8")


def _without_markup(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if not name.endswith(("html", "svg", "latex", "solution"))}


if __name__ == "__main__":
    main(Path(sys.argv[1]))
