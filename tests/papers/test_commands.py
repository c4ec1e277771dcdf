import io
import json
import subprocess
import zipfile

import openpyxl

from tests.support import COMMAND, clean_environment


def test_the_commands_print_papers_and_mark_their_answers_with_no_server(tmp_path, data):
    def run(*arguments):
        return subprocess.run(
            [COMMAND, *arguments, "--workers", "1"],
            env=clean_environment(data),
            cwd=tmp_path,
            capture_output=True,
            text=True,
            timeout=120,
        )

    printed = run("papers", "--question", "power-screw", "--count", "2", "--out", "papers.zip")
    assert (printed.returncode, "done: 3 of 3" in printed.stderr) == (0, True), printed.stderr
    workbook = openpyxl.load_workbook(io.BytesIO(zipfile.ZipFile(tmp_path / "papers.zip").read("answer-sheet.xlsx")))
    workbook.active["D2"] = "1 N-m"
    workbook.save(tmp_path / "filled.xlsx")
    wrong, empty = map(json.loads, run("marksheet", "filled.xlsx").stdout.splitlines())
    assert (wrong["parts"]["Q1-1"]["status"], wrong["earned"], "error" in empty) == ("incorrect", 0, True)
