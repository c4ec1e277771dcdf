import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

PASSWORD = "shaft-and-key-42"
# No other host resolves. Intercepting requests would do as well, but it turns off the browser's caches.
_FLAGS = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-gpu", "--disable-software-rasterizer"]
expect.set_options(timeout=20_000)  # CI runs other tests beside these.


@contextmanager
def phone(site, tolerated=()):
    """A page at phone size. Leaving the block checks that nothing failed or went beyond the site."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    problems = []

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=_FLAGS)
        page = browser.new_context(
            viewport={"width": 360, "height": 740}, has_touch=True, is_mobile=True, base_url=site
        ).new_page()
        page.context.on("request", lambda request: request.url.startswith(site) or problems.append(request.url))
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on(
            "response",
            lambda response: response.status < 400 or response.status in tolerated or problems.append(response.url),
        )
        page.on("console", lambda message: "Content Security Policy" in message.text and problems.append(message.text))
        page.on("dialog", lambda dialog: dialog.accept())
        yield page
        browser.close()
    assert problems == []


def assert_fits_and_is_typeset(page):
    page.wait_for_load_state()
    assert page.locator(".maths:not(:has(math))").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=True).first.click()


def set_password(page, link):
    page.goto(link)
    for box in page.locator("[type=password]").all():
        box.fill(PASSWORD)
    press(page, "儲存")


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).click()


@contextmanager
def in_place(page):
    """The block sends a form, and the reply is shown with no new page."""
    page.evaluate("window.isSamePage = true")
    with page.expect_response(lambda response: "x-in-place" in response.request.headers):
        yield
    expect(page.locator("[aria-busy=true]")).to_have_count(0)
    assert page.evaluate("window.isSamePage")


def send(page, name):
    with in_place(page):
        page.get_by_role("button", name=name, exact=True).click()


def start(page, slug):
    page.goto("/")
    with page.expect_navigation():
        page.locator(f"form[action$='/{slug}/start/'] button").click()
    assert_fits_and_is_typeset(page)
