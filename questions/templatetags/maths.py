from django import template

from questions.display.mathml import typeset

register = template.Library()
register.filter("typeset", typeset)
