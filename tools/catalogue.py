"""Bring the Chinese catalogue up to date with the source: python -m tools.catalogue"""

import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from babel.messages.catalog import Catalog
from babel.messages.extract import extract
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

ROOT = Path(__file__).parent.parent
CATALOGUE = ROOT / "mechdrill/locale/zh_Hant/LC_MESSAGES/django.po"
_KEYWORDS: dict[str, Any] = {"_": None, "gettext": None, "ngettext": (1, 2)}


def source_messages() -> Iterator[Any]:
    for package in (ROOT / "mechdrill", ROOT / "questions"):
        for path in sorted([*package.rglob("*.py"), *package.rglob("*.html")]):
            text = path.read_text("utf-8")
            if path.suffix == ".html":
                text = "\n".join(line.strip() for line in templatize(text).splitlines())
            yield from (message for _, message, _, _ in extract("python", io.BytesIO(text.encode()), _KEYWORDS))


def read_catalogue() -> Catalog:
    with CATALOGUE.open("rb") as file:
        return read_po(file)


def main() -> None:
    catalogue, wanted = read_catalogue(), Catalog()
    for message in source_messages():
        wanted.add(message)
    catalogue.update(wanted, no_fuzzy_matching=True, update_creation_date=False)
    with CATALOGUE.open("wb") as file:
        write_po(file, catalogue, width=0, sort_output=True, ignore_obsolete=True)
    for message in catalogue:
        if not all(message.string if message.pluralizable else [message.string]):
            print("to translate:", message.id)


if __name__ == "__main__":
    main()
