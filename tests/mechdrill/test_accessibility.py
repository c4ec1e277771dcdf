"""The main pages in Chromium: no serious finding by axe-core, nothing wider than a phone, and no need of a pointer."""

import re

from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect

from tests.browser import assert_fits_and_is_typeset, in_place, phone, press, set_password

# What can be operated but not reached by Tab. Radio buttons are reached by the arrow keys.
OUT_OF_REACH = """() => [...document.querySelectorAll("a[href], button, input, select, textarea, summary")]
    .filter((each) => each.checkVisibility() && !each.disabled && each.tabIndex < 0).map((each) => each.outerHTML)"""
VIOLATIONS = "axe.run({resultTypes: ['violations']}).then((results) => results.violations)"


def check(page, path=None):
    if path:
        page.goto(path)
    assert_fits_and_is_typeset(page)
    page.evaluate(AXE_SCRIPT)
    found = page.evaluate(VIOLATIONS)
    serious = [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")]
    assert serious + page.evaluate(OUT_OF_REACH) == [], page.url


def tab_to(page, selector):
    for _ in range(80):
        page.keyboard.press("Tab")
        if page.evaluate("(selector) => document.activeElement.matches(selector)", selector):
            return
    raise AssertionError(f"Tab never reached {selector} on {page.url}")


def enter(page, selector):
    tab_to(page, selector)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    page.wait_for_load_state()


def test_a_student_studies_by_keyboard(site):
    with phone(site) as page:
        check(page, "/?topic=power-screws")
        enter(page, "[href='/study/']")
        check(page)
        enter(page, "main .primary")
        expect(page.locator("main > .notice")).to_contain_text("你還沒練過")
        tab_to(page, "#answers [type=text]")
        page.keyboard.type("1 kPa")
        tab_to(page, "[name=solution]")
        with in_place(page):
            page.keyboard.press("Enter")
        expect(page.locator("#solution")).to_be_focused()
        check(page)

        check(page, "/study/mistakes/")
        page.route("**/api/v1/study/mistakes/*/", lambda route: route.abort(), times=1)
        tab_to(page, "[name=note]")
        page.keyboard.type("先畫自由體圖")
        expect(page.locator("[data-note] [role=status]")).to_contain_text("尚未儲存")
        page.unroute_all()
        page.reload()
        expect(page.locator("[data-note] [role=status]")).to_have_text("筆記已儲存")
        assert page.request.get("/api/v1/study/mistakes/").json()["results"][0]["note"] == "先畫自由體圖"
        check(page, "/study/mastery/")

        check(page, "/mock-exams/")
        enter(page, "[value='112 高考三級'] ~ [name=original]")
        tab_to(page, "[name=q3-T]")
        page.keyboard.type("24.4 N-m")
        check(page)
        enter(page, "#hand-in")
        expect(page.locator(".figures")).to_contain_text("15 / 100")
        page.locator("#question-3 summary").press("Enter")
        expect(page.locator("#question-3 .keys .maths")).to_have_count(2)
        check(page)
        for path in ("/attempts/", "/accounts/sign-in/", "/accounts/sign-up/", "/help/", "/help/marking/", "/account/"):
            check(page, path)
        tab_to(page, "[name=is_sure]")
        page.keyboard.press("Space")
        enter(page, ".danger")
        expect(page.locator("main > .notice")).to_contain_text("已刪除")


def test_the_formula_sheet(site):
    with phone(site) as page:
        check(page, "/formulas/#screws.raising_torque")
        expect(page.locator("[id='screws.raising_torque'] .equation")).to_be_in_viewport()


def test_an_instructors_pages(demo_server):
    with phone(demo_server.url) as page:
        set_password(page, re.search(r"\S+/enter/\S+", demo_server.banner)[0])
        press(page, "English")
        check(page)
        enter(page, "main .listing a")
        check(page)
        for path in ("members/", "gradebook/", "quizzes/new/", "questions/new/"):
            check(page, f"/courses/1/{path}")
        for path in ("", "papers/", "results/"):
            check(page, f"/quizzes/1/{path}")
        check(page, page.locator("[href$='/script/']").first.get_attribute("href"))
