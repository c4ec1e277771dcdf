"""Render a template once for a whole class, with holes for what is each student's own."""

import secrets
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeData, SafeString, mark_safe
from django.utils.translation import get_language

_HOLE = secrets.token_hex(12)  # Nobody's text can hold it.


@dataclass(frozen=True)
class _Shared:
    template: str
    language: str
    contents: str
    context: dict[str, Any] = field(compare=False)


@lru_cache(maxsize=2000)
def _skeleton(shared: _Shared) -> list[str]:
    """Its text and the names of its holes, in turn."""
    return render_to_string(shared.template, shared.context).split(_HOLE)


def hole(name: str) -> str:
    """Stands in the context for a text. The template may print it, and must do nothing else with it."""
    return f"{_HOLE}{name}{_HOLE}"


def render_with_holes(template: str, context: dict[str, Any], **texts: str) -> SafeString:
    """The context holds only plain values, whose repr tells them apart. Each text is escaped, unless it is safe."""
    pieces = list(_skeleton(_Shared(template, get_language(), repr(context), context)))
    pieces[1::2] = [text if isinstance(text := texts[name], SafeData) else escape(text) for name in pieces[1::2]]
    return mark_safe("".join(pieces))
