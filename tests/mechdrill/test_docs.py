import re

import pytest
from markdown_it import MarkdownIt
from mdit_py_plugins.anchors import anchors_plugin

from mechdrill.practice.guides import GUIDES
from questions.bank import bank_files
from tests.support import ROOT

PAGES = [*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")]


def test_every_link_between_pages_arrives():
    markdown, broken = MarkdownIt().use(anchors_plugin, max_level=3), []
    for page in PAGES:
        for file, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and f'id="{anchor}"' not in markdown.render(target.read_text("utf-8"))):
                broken.append((page.name, file, anchor))
    assert broken == []


def test_a_translation_has_the_sections_and_rows_of_its_original():
    def outline(page):
        return re.findall(r"^(#+ |\||```)", page.read_text("utf-8"), re.MULTILINE)

    for page in (ROOT / "docs/zh-TW").iterdir():
        assert outline(page) == outline(ROOT / "docs" / page.name), page.name


def test_the_banks_size_is_stated_in_the_readme_alone():
    size = re.compile(rf"\b{len(bank_files())} (questions|題)")
    assert sorted(page.name for page in PAGES if size.search(page.read_text("utf-8"))) == [
        "README.md",
        "README.zh-TW.md",
    ]


@pytest.mark.parametrize("language", ["zh-hant", "en"])
def test_the_site_shows_each_guide_in_the_readers_language(client, db, language):
    client.cookies["mechdrill_language"] = language
    assert re.findall(r'href="/help/([\w-]+)/"', client.get("/help/").text) == list(GUIDES)
    for name in GUIDES:
        page = client.get(f"/help/{name}/").text
        is_english = language == "en" or name == "figures"
        assert f'guide" lang="{"en" if is_english else "zh-TW"}"' in page
        assert ".md" not in re.sub("<code>.*?</code>", "", page)
    assert client.get(re.search(r'src="(/help/figures/[^"]+)', client.get("/help/figures/").text)[1]).status_code == 200
    assert client.get("/help/operations/").status_code == 404
