"""Each release's own backup is restored and served by today's build. tools/release_sample.py makes the samples."""

import json
import subprocess
from pathlib import Path

import pytest

from tests.support import COMMAND, Browser, clean_environment, own_database, running_server

pytestmark = pytest.mark.database
SAMPLES = sorted(Path(__file__).parent.glob("*.zip"))
WORDING = {"message", "slip", "advice", "topic_title", "seconds_left"}  # These may change.


def kept(old, new):
    """`new`, cut down to the fields that `old` has."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {name: kept(old[name], new.get(name, "gone")) for name in old.keys() - WORDING}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [kept(*pair) for pair in zip(old, new, strict=True)]
    return new


@pytest.mark.parametrize("backup", SAMPLES, ids=lambda path: path.stem)
def test_a_releases_work_opens_whole_and_can_be_carried_on(backup, tmp_path):
    credentials, *reads = map(json.loads, backup.with_suffix(".jsonl").read_text("utf-8").splitlines())
    data = tmp_path / "data"
    with own_database(data) as (environment, _connect):
        subprocess.run([COMMAND, "restore", backup], env=clean_environment(data) | environment, check=True)
        with running_server(data, "--no-worker", **environment) as server:
            for read in reads:
                reply = Browser(server.url, read["session"]).api("GET", read["path"])
                assert kept(read["reply"], reply) == kept(read["reply"], read["reply"]), read["path"]

            student = Browser(server.url)
            student.token = student.api("POST", "tokens/", credentials)["token"]
            [sitting] = [read["path"].removesuffix("answers/") for read in reads if read["path"].endswith("/answers/")]
            student.api("POST", sitting + "hand-ins/", {"try_number": 1})
            part = student.api("GET", sitting)["questions"][1]["parts"][0]
            assert (part["answer"], part["verdict"]["read_as"]) == ("30 N-m", "30 N·m")
            quiz = student.api("GET", f"quizzes/{student.api('GET', sitting)['quiz']}/")
            assert (quiz["method_share"], quiz["part_marks"], quiz["is_exam_form"]) == (0, False, False)
