import gc
import os

from django.core.wsgi import get_wsgi_application
from django.urls import reverse

from calc.algebra import tidy
from calc.syntax import parse
from questions.figures.registry import named_figures

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "mechdrill.settings")
application = get_wsgi_application()

# Load every view, every figure and SymPy now, and not while a class waits for its first page.
reverse("api:schema")
named_figures()
tidy(parse("x + 2 * x"))
gc.freeze()  # What is loaded by now stays for good.
