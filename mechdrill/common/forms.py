from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.forms import BaseForm
from django.http import HttpRequest

from mechdrill.common.refusal import Refused

READ, WRITE, FORM = ["GET", "HEAD"], ["POST"], ["GET", "HEAD", "POST"]


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


def is_in_place(request: HttpRequest) -> bool:
    """A page's script sent it, and will show the reply without leaving the page."""
    return "X-In-Place" in request.headers


def storable(text: str) -> str:
    """A text area's content, with plain newlines and without U+0000, which PostgreSQL cannot store."""
    return text.replace("\r\n", "\n").replace("\0", "").strip()


def succeeds(form: BaseForm, action: Callable[[], object]) -> bool:
    """Run the action if the form is valid. A refusal joins the form's errors, so that what was typed stays."""
    try:
        if form.is_valid():
            action()
    except Refused as refused:
        form.add_error(None, str(refused))
    return form.is_valid()


def act(request: HttpRequest, form: BaseForm, action: Callable[[], object]) -> None:
    """For a small form that has no page of its own."""
    if not succeeds(form, action):
        messages.error(request, " ".join(str(error) for errors in form.errors.values() for error in errors))
