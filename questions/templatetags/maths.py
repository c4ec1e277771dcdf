from django import template

from questions.mathml import typeset

register = template.Library()
register.filter("typeset", typeset)
