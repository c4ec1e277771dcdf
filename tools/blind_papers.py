"""What a second solver may see: python -m tools.blind_papers OUT_FOLDER [SLUG...]

For each question it writes SLUG.txt, with the statement and the names to use, and SLUG.png, with the figures of
the first few seeds. Neither holds a step or a key.
"""

import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import sync_playwright

from calc.text import Text
from questions.bank import bank_files, bank_question
from questions.checking.texts import stated_givens
from questions.display.figures import figure_svg
from questions.display.prose import fill
from questions.display.statement import entry_field
from questions.variants.sampling import sample_variant
from questions.variants.variant import Variant
from tools.question_pictures import shoot


def _paper(variant: Variant) -> Iterator[str]:
    question = variant.question

    def both(text: Text) -> str:
        return f"{fill(text.zh, variant, 'zh')}\n    {fill(text.en, variant, 'en')}"

    yield f"# {question.slug}, seed 0\n{both(question.spec.statement)}\nInputs:"
    for name in stated_givens(question):
        variable = question.variables[name]
        labels = {key: fill(label.zh, variant, "zh") for key, label in (variable.options or {}).items()}
        yield f"  g.{name} = {variant.givens[name]!r} {variable.unit} (printed as {labels or variable.latex})"
    yield from (f"  g.{name}: the symbol {question.variables[name].latex}" for name in question.spec.symbols)
    for name, part in question.parts.items():
        field = entry_field(variant, name, "zh-TW")
        unit = f" in '{question.variables[name].unit}'" if field["kind"] == "quantity" else ""
        yield f"Part {name} ({field['kind']}{unit}, printed as {field['latex']}): {both(part.spec.ask)}"
        yield from (f"    option {option['key']}: {option['label_html']}" for option in field["options"])
        if field["plot"]:
            yield f"    { ({key: value for key, value in field['plot'].items() if key in ('x', 'y', 'items')}) }"


def main(folder: Path, slugs: list[str]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for question in map(bank_question, slugs or bank_files()):
            is_picture_only = question.givens and not stated_givens(question)
            variants = [sample_variant(question, seed) for seed in range(8 if is_picture_only else 2)]
            (folder / f"{question.slug}.txt").write_text("\n".join(_paper(variants[0])) + "\n", "utf-8")
            if question.spec.figure:
                cells = (f"<div style='float:left'>seed {v.seed}<br>{figure_svg(v, 'zh-TW')}</div>" for v in variants)
                shoot(page, "<meta charset=utf-8>" + "".join(cells), 1180, folder / f"{question.slug}.png")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
