import json
import subprocess

import pytest

from tests.support import COMMAND, ROD, clean_environment, edited


@pytest.fixture
def run(tmp_path):
    def run(*arguments, stdin=b"", data="data"):
        environment = {
            **clean_environment(tmp_path / data),
            "LC_ALL": "C",
            "PYTHONIOENCODING": "ascii:backslashreplace",
        }
        done = subprocess.run(
            [COMMAND, *arguments],
            input=stdin,
            capture_output=True,
            env=environment,
            cwd=tmp_path,
            timeout=120,
        )
        assert b"Traceback" not in done.stderr
        return done.returncode, [json.loads(line) for line in done.stdout.splitlines()], done.stderr.decode()

    return run


def test_bank_lists_questions_in_utf8(run):
    status, lines, _ = run("bank")
    entry = next(line for line in lines if line["slug"] == "power-screw")
    assert (status, entry["parts"], entry["parameterised"]) == (0, ["T", "P"], True)
    assert "螺桿" in entry["title"]


def test_a_variants_answers_are_marked_right(run):
    _, variants, _ = run("variant", "power-screw", "--seed", "7", "--count", "3")
    assert [variant["seed"] for variant in variants] == [7, 8, 9]
    requests = [
        {**v, "answers": {name: f"{a['value']:.3g} {a['unit']}" for name, a in v["answers"].items()}} for v in variants
    ]
    status, marked, _ = run("mark", stdin="\r\n".join(map(json.dumps, requests)).encode("utf-16"))
    assert (status, [line["score"] for line in marked]) == (0, [1, 1, 1])


def test_the_original_has_choices_too(run):
    _, [variant], _ = run("variant", "helical-reducer", "--original")
    assert variant["givens"]["Nb"] == {"value": 43, "unit": ""}
    assert variant["answers"]["hand_d"] == {"choice": "left"}


def test_a_bad_line_is_answered_in_its_place(run):
    good = json.dumps({"kind": "quantity", "reference": "5 mm", "answer": "5 公釐"}, ensure_ascii=False).encode()
    status, lines, _ = run("grade", stdin=b"\xef\xbb\xbf" + b"\n".join([good, b"{", b"\xff", b"[]", b"{}", b"", good]))
    assert status == 1
    assert [line.get("status", "error" in line) for line in lines] == [
        "correct",
        True,
        True,
        True,
        True,
        "correct",
    ]


def test_verify_names_file_line_and_cause(run, tmp_path):
    (tmp_path / "good.yaml").write_text(ROD, "utf-8")
    (tmp_path / "bad.yaml").write_text(edited(ROD, "F / A", "F / d"), "utf-8")
    status, lines, errors = run("verify", "bad.yaml", "missing.yaml", "good.yaml", "--seeds", "5")
    assert (status, [line["ok"] for line in lines]) == (1, [False, False, True])
    assert "bad.yaml:21: steps.sigma.is: dimensions disagree" in errors
    assert "因次不合" in errors
    _, [line], errors = run("verify", "bad.yaml", "--lang", "zh-TW")
    assert f"bad.yaml:21: {line['faults'][0]['cause']}\n" in errors
    assert "dimensions" not in errors


def test_a_bad_argument_or_data_folder_is_explained(run, tmp_path):
    assert run("variant", "nothing", "--seed", "1") == (1, [], "CommandError: unknown question 'nothing'\n")
    (tmp_path / "file").touch()
    assert "cannot use the data folder" in run("bank", data="file/data")[2]


def test_remark_works_on_a_fresh_install(run):
    assert run("remark", "--reason", "upgrade") == (0, [], "")


def test_roster_prints_what_it_reads_and_imports_only_into_a_course(run, tmp_path):
    (tmp_path / "good.csv").write_bytes("學號,姓名\n007,王示範\n".encode("cp950"))
    (tmp_path / "bad.csv").write_text("ID,Name\n1,Demo\n1,Demo\n")
    assert run("roster", "good.csv") == (0, [{"student_id": "007", "name": "王示範", "email": ""}], "")
    status, lines, _ = run("roster", "bad.csv", "--lang", "en")
    assert (status, lines[1]) == (1, {"error": "row 3: The student ID 1 is also in row 2.", "row": 3})
    assert "no course has the code" in run("roster", "good.csv", "--course", "NOPE")[2]
