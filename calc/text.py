"""Text in the product's two languages."""

from typing import NamedTuple


class Text(NamedTuple):
    zh: str
    en: str

    @classmethod
    def same(cls, text: str) -> "Text":
        return cls(text, text)

    def pick(self, language: str) -> str:
        return self.en if language.lower().startswith("en") else self.zh

    def fill(self, **fields: object) -> "Text":
        """Fill `{name}` fields; a field that is itself a Text follows the language."""

        def in_language(index: int) -> str:
            own = {key: value[index] if isinstance(value, Text) else value for key, value in fields.items()}
            return self[index].format(**own)

        return Text(in_language(0), in_language(1))
