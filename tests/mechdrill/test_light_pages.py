"""What a cold page weighs, and how its mathematics sits on a phone. Its times are in benchmarks/cold_page.py."""

import gzip
import re

from django.template.loader import render_to_string

from questions.bank import bank_files, bank_question
from questions.display.mathml import typeset
from questions.display.solution import solution_of
from questions.variants.sampling import sample_variant
from tests.browser import phone, start
from tests.support import Browser

WATCH_SHIFTS = """window.shifts = 0;
new PerformanceObserver((list) => list.getEntries().forEach((each) => (shifts += each.value)))
    .observe({type: "layout-shift", buffered: true})"""
WEIGHT = "performance.getEntries().reduce((sum, each) => sum + (each.transferSize ?? 0), 0)"
TOO_WIDE = """() => [...document.querySelectorAll(".equation")]
    .filter((each) => each.scrollWidth > each.clientWidth + 1)
    .map((each) => [each.closest("[id]").id, each.scrollWidth, each.textContent.trim()])"""
SIZES = "[...new Set([...document.querySelectorAll('.equation math')].map((each) => getComputedStyle(each).fontSize))]"


def test_a_cold_question_page_is_light_and_nothing_in_it_moves(site):
    with phone(site) as page:
        start(page, "helical-reducer")
        network = page.context.new_cdp_session(page)
        network.send("Network.enable")
        network.send("Network.clearBrowserCache")
        slow = {"offline": False, "latency": 150, "downloadThroughput": 200_000, "uploadThroughput": 90_000}
        network.send("Network.emulateNetworkConditions", slow)
        page.add_init_script(WATCH_SHIFTS)
        page.goto(page.url, wait_until="networkidle")
        assert 30_000 < page.evaluate(WEIGHT) < 250_000
        assert page.evaluate("shifts") < 0.001
        assert page.evaluate("[...document.fonts].map((font) => font.status)") == ["loaded"]


def test_pages_are_compressed_and_their_files_cached_for_good(site):
    browser = Browser(site)
    page = gzip.decompress(browser.send("GET", "/formulas/", Accept_Encoding="gzip").content).decode()
    assert "<mfrac" in page
    assert "\\(" not in page
    files = re.findall(r'"(/static/[^"]+\.(?:css|js))"', page)
    assert len(files) == 3
    for path in files:
        headers = browser.send("GET", path, Accept_Encoding="gzip").headers
        assert (headers["Content-Encoding"], headers["Cache-Control"]) == (
            "gzip",
            "max-age=315360000, public, immutable",
        )


def test_no_equation_of_the_bank_is_wider_than_a_phone_or_shrunk(site):
    solutions = []
    for slug in bank_files():
        solution = solution_of(sample_variant(bank_question(slug), 1), "zh-TW", is_original=False)
        inner = render_to_string("practice/solution.html", {"solution": solution, "is_inner": True})
        solutions.append(f'<article class="card" id="{slug}">{typeset(inner)}</article>')
    with phone(site) as page:
        page.goto("/formulas/")
        page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
        assert page.evaluate(TOO_WIDE) == []
        page.evaluate("(html) => (main.innerHTML = html)", "".join(solutions))
        assert page.evaluate(TOO_WIDE) == []
        assert page.evaluate(SIZES) == ["16.8px"]
