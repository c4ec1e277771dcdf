import io
import json
import os
import queue
import re
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from textwrap import dedent
from types import SimpleNamespace

import psycopg
import yaml
from PIL import Image

from questions.bank import bank_question
from questions.checking.verification import check, verify
from questions.compiling.question import Question
from questions.format.faults import QuestionError
from questions.format.source import Source
from questions.marking.marks import mark_parts
from questions.variants.sampling import original_variant, sample_variant
from tests.rig.installation import own_postgres_database

ROOT = Path(__file__).parent.parent
# CI points this at the command of an installed wheel, to prove that too.
COMMAND = os.environ.get("MECHDRILL_UNDER_TEST", str(Path(sys.executable).parent / "mechdrill"))

ROD = """\
format: 1
slug: rod
topic: stress
title: 拉桿
difficulty: 1
minutes: 5
idea: 應力是力除以面積。
givens:
  F: {unit: kN, from: 5, to: 50, step: 0.5, original: 10}
  d: {unit: mm, role: diameter, choose: [10, 12, 16, 20], original: 10}
require:
  - sigma <= 400 MPa
statement: 直徑 {{d=}} 的圓桿承受拉力 {{F=}}。
steps:
  A:
    title: 截面積
    is: pi * d^2 / 4
    unit: mm^2
  sigma:
    title: 應力
    is: F / A
    unit: MPa
parts:
  sigma:
    marks: 10
    ask: 應力。
    original: 127.32 MPa
"""


def edited(text, *replacements):
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def rod(*replacements):
    return Question(Source("rod.yaml", edited(ROD, *replacements)))


def mark_original(slug, **answers):
    return mark_parts(original_variant(bank_question(slug)), answers)


def clean_environment(data_folder):
    kept = {key: value for key, value in os.environ.items() if key not in ("DATABASE_URL", "REDIS_URL", "PYTHONPATH")}
    return {**kept, "MECHDRILL_DATA": str(data_folder)}


class Browser:
    """Calls a running server with a session's cookie, or with a token."""

    def __init__(self, site, session=""):
        self.address, self.session, self.token = site.removeprefix("http://"), session, None

    def send(self, method, path, body=None, **headers):
        who = (
            {"Authorization": f"Token {self.token}"} if self.token else {"Cookie": f"mechdrill_session={self.session}"}
        )
        with closing(HTTPConnection(self.address, timeout=60)) as connection:
            connection.request(method, path, body, {**who, **{k.replace("_", "-"): v for k, v in headers.items()}})
            response = connection.getresponse()
            return SimpleNamespace(status=response.status, headers=response.headers, content=response.read())

    def api(self, method, path, body=None):
        sent = None if body is None else json.dumps(body)
        response = self.send(method, f"/api/v1/{path}", sent, Content_Type="application/json")
        assert response.status < 300, response.content
        return json.loads(response.content)


@contextmanager
def own_database(data):
    """The server gets a database of its own, of the kind that the tests are running on."""
    url = os.environ.get("DATABASE_URL", "")
    if not url.startswith("postgres"):
        yield {}, lambda: sqlite3.connect(data / "mechdrill.sqlite3")
        return
    with own_postgres_database(url) as own:
        yield {"DATABASE_URL": own}, lambda: psycopg.connect(own)


@contextmanager
def running_server(data_folder, *arguments, command=(COMMAND,), **environment):
    process = subprocess.Popen(
        [*command, "serve", "--port", "0", *arguments],
        env=clean_environment(data_folder) | environment,
        cwd=data_folder.parent,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )
    lines = queue.Queue()
    reader = threading.Thread(target=lambda: [*map(lines.put, process.stderr), lines.put(None)])
    reader.start()
    try:
        banner = ""
        while "Ctrl-C" not in banner:
            line = lines.get(timeout=90)
            assert line is not None, banner
            banner += line
        url = re.search(r"running at (\S+)/", banner)[1]

        def later_output():
            reader.join(30)
            return "".join(filter(None, lines.queue))

        yield SimpleNamespace(process=process, banner=banner, url=url, later_output=later_output)
    finally:
        process.terminate()
        process.wait(30)
        reader.join(30)
        process.stderr.close()


def format_2(body):
    """The text of a question around its givens, steps and parts. Its statement shows each given and table."""
    names = [name for section in ("givens", "tables") for name in yaml.safe_load(body).get(section, ())]
    shown = " ".join(f"{{{{{name}}}}}" for name in names)
    head = "format: 2\nslug: made\ntopic: statics\ntitle: 題\ndifficulty: 1\nminutes: 5\nidea: 想法\n"
    return f"{head}statement: 題目 {shown}\n" + dedent(body)


def sound_variant(text, seed=0):
    question = Question(Source("made.yaml", text))
    assert verify(question, seeds=3) == []
    return sample_variant(question, seed)


def causes_in(text, language="en"):
    try:
        faults = check(Source("made.yaml", text), seeds=3).faults
    except QuestionError as error:
        faults = error.faults
    return [fault.text.pick(language) for fault in faults]


def picture_file():
    image = Image.new("RGB", (300, 120), "white")
    image.paste("navy", (20, 50, 280, 70))
    image.save(raw := io.BytesIO(), "PNG")
    return raw.getvalue()
