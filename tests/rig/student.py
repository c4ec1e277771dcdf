"""A student's browser, which sends what the pages send."""

import gzip
import json
import re
import time
from http.client import HTTPConnection, HTTPException
from typing import Any
from urllib.parse import urlencode

PASSWORD = "shaft-and-key-42"
_STATIC_FILE = re.compile(r'(?:href|src)="(/static/[^"]+)"')
_SCORE = re.compile(r'class="score">\S+ ([\d.]+) /')


class Student:
    def __init__(self, port: int, name: str, answers: dict[str, dict[str, str]], earned: float) -> None:
        self.name, self.answers, self.earned = name, answers, earned
        self.expected = {"saved": answers, "hand_ins": [answers], "earned": earned}
        self.timings: list[tuple[str, float]] = []
        self.connection = HTTPConnection("127.0.0.1", port, timeout=120)
        self._cookies: dict[str, str] = {}
        self._cached: set[str] = set()
        self._saved: dict[tuple[str, str], str] = {}
        self._sitting = self._location = ""

    def send(self, label: str, method: str, path: str, body: Any = None, status: int = 200) -> str:
        """A body that is text goes as a form, and any other as JSON."""
        is_form = isinstance(body, str)
        headers = {
            "Cookie": "; ".join(map("=".join, self._cookies.items())),
            "X-CSRFToken": self._cookies.get("csrftoken", ""),
            "Content-Type": "application/x-www-form-urlencoded" if is_form else "application/json",
            "Accept-Encoding": "gzip",
            **({"X-In-Place": "1"} if label == "solution" else {}),
        }
        start = time.perf_counter()
        self.connection.request(method, path, body if is_form or body is None else json.dumps(body), headers)
        response = self.connection.getresponse()
        content = response.read()
        self.timings.append((label, time.perf_counter() - start))
        if label != "static file" and response.headers["Content-Encoding"]:
            content = gzip.decompress(content)
        if response.status != status:
            raise HTTPException(f"{method} {path}: {response.status} {content[:200]!r}")
        self._cookies.update(
            each.partition(";")[0].split("=", 1) for each in response.headers.get_all("Set-Cookie", ())
        )
        self._location = response.headers["Location"]
        return "" if label == "static file" else content.decode()

    def visit(self, label: str, path: str) -> str:
        page = self.send(label, "GET", path)
        for file in set(_STATIC_FILE.findall(page)) - self._cached:
            self.send("static file", "GET", file)
            self._cached.add(file)
        return page

    def sign_in(self) -> None:
        self.visit("sign-in page", "/accounts/sign-in/")
        self.send(
            "sign in", "POST", "/accounts/sign-in/", urlencode({"username": self.name, "password": PASSWORD}), 302
        )

    def open(self, quiz: int) -> None:
        self.send("start", "POST", f"/quizzes/{quiz}/start/", "", 302)
        self._sitting = self._location
        self.visit("quiz page", self._sitting)

    def preview(self, number: str) -> None:
        part, text = list(self.answers[number].items())[-1]
        self.send("preview", "POST", f"/api/v1{self._sitting}questions/{number}/preview/", {"name": part, "text": text})

    def save(self, number: str, is_final: bool = True) -> None:
        """Until it is final, each text lacks its last character."""
        changes = []
        for part, whole in self.answers[number].items():
            text, before = whole if is_final else whole[:-1], self._saved.get((number, part), "")
            changes.append({"question": int(number), "part": part, "text": text, "replaces": [before]})
        self.send("save", "PUT", f"/api/v1{self._sitting}answers/", {"changes": changes})
        self._saved |= {(number, change["part"]): change["text"] for change in changes}

    def hand_in(self) -> None:
        self.send("hand in", "POST", f"/api/v1{self._sitting}hand-ins/", {"try_number": 1})

    def read_marks(self) -> None:
        shown = _SCORE.search(self.visit("result page", self._sitting))
        if not shown or float(shown[1]) != self.earned:
            raise HTTPException(f"{self.name} was not shown their score of {self.earned:g}")

    def open_solution(self, number: str) -> None:
        self.send("solution", "GET", f"{self._sitting}questions/{number}/solution/")
