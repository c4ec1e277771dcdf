"""Pictures for looking a question over: python -m tools.question_pictures OUT_FOLDER FILE...

For each question file it writes SLUG-figures.png, with every figure at the smallest and largest givens
in both languages, and SLUG-page.png, with one variant and its solution at a phone's width.
"""

import os
import shutil
import sys
import uuid
from pathlib import Path

import django
from playwright.sync_api import Page, Route, sync_playwright

os.environ["DJANGO_SETTINGS_MODULE"] = "mechdrill.settings"
django.setup()

from django.conf import settings  # noqa: E402
from django.template.loader import render_to_string  # noqa: E402

from mechdrill.practice.boxes import with_boxes  # noqa: E402
from mechdrill.server.static_files import collect_static_files  # noqa: E402
from questions.compiling.question import Question  # noqa: E402
from questions.display.figures import figure_svg  # noqa: E402
from questions.display.solution import solution_of  # noqa: E402
from questions.display.statement import statement_of  # noqa: E402
from questions.display.summary import summary  # noqa: E402
from questions.variants.sampling import original_variant, sample_variant  # noqa: E402
from questions.variants.variant import Variant  # noqa: E402

_SEEDS = 150


def extreme_variants(question: Question) -> list[Variant]:
    """The variants whose givens are smallest, largest and most lopsided, and the original."""
    variants = [sample_variant(question, seed) for seed in range(_SEEDS if question.givens else 1)]
    columns = [sorted({variant.givens[name] for variant in variants}) for name in question.givens]

    def size(variant: Variant, alternation: int) -> float:
        pairs = enumerate(zip(columns, variant.givens.values(), strict=True))
        return sum(alternation**index * column.index(value) / len(column) for index, (column, value) in pairs)

    chosen = [pick(variants, key=lambda v, a=a: size(v, a)) for a in (1, -1) for pick in (min, max)]
    originals = [original_variant(question)] if question.has_original and question.givens else []
    return list({str(variant.givens): variant for variant in originals + chosen}.values())


def figures_html(question: Question) -> str:
    variants = extreme_variants(question)
    cells = [
        f"<div>{svg}</div>"
        for step in (None, *question.graph.steps)
        for index, variant in enumerate(variants * 2 if len(variants) == 1 else variants)
        if (svg := figure_svg(variant, "en" if index % 2 else "zh-TW", step))
    ]
    style = "div{display:inline-block;width:350px;margin:3px;border:1px solid #ccc;vertical-align:top}"
    style += "svg{max-width:100%;height:auto}"
    return f"<meta charset=utf-8><style>{style}</style>{''.join(cells)}" if cells else ""


def page_html(question: Question) -> str:
    variant = sample_variant(question, 0)
    paper = statement_of(variant, "zh-TW")
    paper["parts"] = with_boxes({**part, "verdict": {"status": "blank"}, "answer": ""} for part in paper["parts"])
    attempt = {
        "id": uuid.uuid4(),
        "question": summary(question, "zh-TW"),
        "earns_marks": True,
        "givens": variant.givens,
        **paper,
    }
    solution = solution_of(variant, "zh-TW", is_original=False)
    return render_to_string("practice/attempt.html", {"attempt": attempt, "solution": solution, "csrf_token": "none"})


def shoot(page: Page, html: str, width: int, path: Path) -> None:
    def serve(route: Route) -> None:
        _, is_static, name = route.request.url.partition("/static/")
        route.fulfill(
            **{"path": settings.STATIC_ROOT / name} if is_static else {"body": html, "content_type": "text/html"}
        )

    page.route("**/*", serve)  # Nothing leaves the browser.
    page.set_viewport_size({"width": width, "height": 200})
    page.goto("http://localhost/", wait_until="networkidle")
    if "maths-font" in html:
        for faulty in page.locator("code.faulty").all():
            print(f"{path.name}: faulty LaTeX: {faulty.text_content()}")
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            print(f"{path.name}: the page is wider than a phone")
        # Side by side, a long page stays readable as one picture.
        page.set_viewport_size({"width": 4 * width, "height": 200})
        page.add_style_tag(content="main{max-width:none;columns:4}.card{padding:.5rem}.masthead,footer{display:none}")
    page.screenshot(path=path, full_page=True)
    page.unroute("**/*")
    print(path)


def main(folder: Path, files: list[Path]) -> None:
    collect_static_files()
    folder.mkdir(parents=True, exist_ok=True)
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for question in map(Question.from_file, files):
            if figures := figures_html(question):
                shoot(page, figures, 1100, folder / f"{question.slug}-figures.png")
            shoot(page, page_html(question), 390, folder / f"{question.slug}-page.png")


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
