"""Write the gallery of figures, docs/figures.md and docs/figures/: python -m tools.figure_gallery"""

from collections.abc import Iterator
from pathlib import Path
from textwrap import indent

import yaml

from questions.bank import bank_files, bank_question
from questions.compiling.question import Question
from questions.display.figures import figure_inputs, figure_svg
from questions.figures.kit.sketch import Shape, Takes, shapes
from questions.format.source import Source
from questions.format.variable import Variable
from questions.variants.sampling import sample_variant

DOCS = Path(__file__).parent.parent / "docs"
EXAMPLES = yaml.safe_load(Path(__file__).with_name("gallery_examples.yaml").read_text("utf-8"))
_SEEDS = 12  # A drawing may read some inputs only in some cases.
_OPENING = """# Figure gallery

`python -m tools.figure_gallery` writes this page. [Question format](question-format.md#figures) explains the fields.

## Shapes

Each shape also takes `label` and `when`. A length is in the figure's own coordinates. An angle is `up`, `down`, `left`,
`right`, a number of degrees anticlockwise from the right, or an expression.

| shape | points | what it draws | options |
| --- | --- | --- | --- |
"""
_NAMED = """## Named figures

`figure: {kind: NAME, alt: TEXT}` draws one of these from the inputs listed. Give your givens the same names, or use
`bind`. One that a step uses needs results, so it cannot stand beside a statement.
"""


def example_question(name: str) -> Question:
    amounts = {given: amount.partition(" ") for given, amount in EXAMPLES[name]["givens"].items()}
    givens = {given: {"unit": unit, "choose": [number]} for given, (number, _, unit) in amounts.items()}
    fields = {"format": 2, "slug": name, "topic": "statics", "givens": givens, "question": "?", "answer": 1}
    figure = f"figure:\n  alt: {name}\n" + indent(EXAMPLES[name]["figure"], "  ")
    return Question(Source(name, yaml.safe_dump(fields) + figure))


def _shape_row(name: str, shape: Shape) -> str:
    points = shape.least if shape.least == shape.most else f"{shape.least} or more"
    options = (
        f"`{option}`: {takes.value if isinstance(takes, Takes) else ', '.join(takes)}"
        for option, takes in shape.options.items()
    )
    cells = (f"`{name}`", "" if name in ("curve", "truss") else points, shape.paint.__doc__, "; ".join(options))
    return f"| {' | '.join(map(str, cells))} |\n"


def _input(name: str, variable: Variable) -> str:
    kind = ", ".join(variable.options) if variable.options else variable.unit.shown
    return f"`{name}`" + (f" ({kind})" if kind else "")


def _named(pictures: dict[str, str]) -> Iterator[str]:
    for question in map(bank_question, bank_files()):
        for step, figure in question.figures.items():
            if (kind := figure.spec.kind) is None or kind in pictures:
                continue
            asked: dict[str, Variable] = {}
            for seed in range(_SEEDS if question.givens else 1):
                figure.paint(inputs := figure_inputs(sample_variant(question, seed), "en", step))
                asked |= inputs.asked
            pictures[kind] = figure_svg(sample_variant(question, 0), "en", step)
            listed = ", ".join(_input(*each) for each in sorted(asked.items())) or "none"
            yield (
                f"\n### {kind}\n\n![{figure.spec.alt.en}](figures/{kind}.svg)\n\n"
                f"Inputs: {listed}. {'A step of' if step else 'The statement of'} `{question.slug}` uses it.\n"
            )


def gallery() -> dict[Path, str]:
    page = [_OPENING, *(_shape_row(*each) for each in shapes().items()), "\n## Drawn from data\n\n"]
    pictures = {}
    for name, example in EXAMPLES.items():
        pictures[f"example-{name}"] = figure_svg(sample_variant(example_question(name), 0), "en")
        givens = ", ".join(f"`{given}` = {amount}" for given, amount in example["givens"].items())
        page.append(
            f"{example['about']} Inputs: {givens}.\n\n![{example['about']}](figures/example-{name}.svg)\n\n"
            f"```yaml\n{example['figure']}```\n\n"
        )
    page += [_NAMED, *_named(pictures)]
    # Black lines need a white ground in a dark viewer.
    files = {
        DOCS / "figures" / f"{name}.svg": svg.replace(" role=", ' style="background:#fff" role=', 1) + "\n"
        for name, svg in pictures.items()
    }
    return {DOCS / "figures.md": "".join(page), **files}


if __name__ == "__main__":
    (DOCS / "figures").mkdir(exist_ok=True)
    for stale in (DOCS / "figures").iterdir():
        stale.unlink()
    for path, text in gallery().items():
        path.write_text(text, "utf-8")
