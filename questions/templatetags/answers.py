from django import template

from questions.kinds.registry import kind_named

register = template.Library()


@register.filter
def entry_template(kind: str) -> str:
    return f"kinds/{kind_named(kind).name}.html"
