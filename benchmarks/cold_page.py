"""Question pages with an empty cache, on slow 4G in Chromium: python -m benchmarks.cold_page"""

import shutil
import statistics
import sys

from playwright.sync_api import Page, sync_playwright

from tests.rig.installation import installation

SLOW_4G = {"offline": False, "latency": 150, "downloadThroughput": 200_000, "uploadThroughput": 90_000}
NEEDED_KILOBYTES, NEEDED_SECONDS, LOADS = 250, 1.5, 5
WATCH = """window.shifts = 0;
new PerformanceObserver((list) => list.getEntries().forEach((each) => (shifts += each.value)))
    .observe({type: "layout-shift", buffered: true});
const look = () => document.querySelector("math")?.checkVisibility({opacityProperty: true})
    && document.fonts.check('1em "Mechdrill Math"')
    ? (window.typesetAt = performance.now()) : requestAnimationFrame(look);
look();"""
FIGURES = """[performance.getEntries().reduce((sum, each) => sum + (each.transferSize ?? 0), 0) / 1000,
    (window.typesetAt ?? performance.getEntriesByType("paint")[0].startTime) / 1000, shifts]"""


def load_cold(page: Page, address: str) -> list[float]:
    """The medians of kilobytes, seconds until the mathematics shows, and layout shift."""
    network, loads = page.context.new_cdp_session(page), []
    network.send("Network.enable")
    network.send("Network.emulateNetworkConditions", SLOW_4G)
    for _ in range(LOADS):
        network.send("Network.clearBrowserCache")
        page.goto(address, wait_until="networkidle")
        loads.append(page.evaluate(FIGURES))
    network.detach()
    return [statistics.median(column) for column in zip(*loads, strict=True)]


def addresses(page: Page) -> dict[str, str]:
    def press(selector: str) -> str:
        with page.expect_navigation():
            page.locator(selector).click()
        return page.url

    page.goto("/")
    question = press("form[action$='/helical-reducer/start/'] button")
    page.goto("/mock-exams/")
    return {"a question": question, "a mock exam": press("[value='112 高考三級'] ~ [name=original]")}


def main() -> int:
    with installation() as site, sync_playwright() as playwright:
        site.serve("--no-worker")
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(base_url=f"http://127.0.0.1:{site.port}", viewport={"width": 360, "height": 740})
        page.add_init_script(WATCH)
        pages, is_met = addresses(page), True
        baseline = load_cold(page, "/healthz")[1]
        print(f"one line of text shows after {baseline:.2f} s")
        for name, address in pages.items():
            kilobytes, seconds, shift = load_cold(page, address)
            print(f"  {name}: {kilobytes:.0f} kB, typeset after {seconds:.2f} s ({seconds / baseline:.1f} times that)")
            print(f"    layout shift {shift:.3f}")
            is_met &= kilobytes <= NEEDED_KILOBYTES and seconds <= NEEDED_SECONDS and shift < 0.01
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
