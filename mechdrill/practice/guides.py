"""The site's help: the guides in docs/, in the reader's language where there is a translation."""

import re
from functools import cache

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe
from markdown_it import MarkdownIt
from mdit_py_plugins.anchors import anchors_plugin

from questions.format.shipped import DOCS

FOR_STUDENTS = ("studying", "typing-answers", "marking")
FOR_INSTRUCTORS = ("instructors", "question-format", "figures", "moodle")
GUIDES = (*FOR_STUDENTS, *FOR_INSTRUCTORS)
_LINK = re.compile(r"\[([^]]+)\]\((?:\.\./|zh-TW/)?([\w-]+)\.md(#[^)]*)?\)")
_IMAGE = re.compile(r'<img src="figures/([\w-]+)\.svg"')
_NOT_FOR_THE_SITE = re.compile(
    r"^(?:\[(?:English|繁體中文)\]\(.*\)|<!--.*-->|`python -m .*` writes this page\.)", re.MULTILINE
)
_BREAK_IN_CHINESE = re.compile(r"(?<=[\u2e80-\uffef])\n *(?=[\u2e80-\uffef])")  # A browser would show a space.
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table").use(anchors_plugin, min_level=2, max_level=3)


def _link(match: re.Match[str]) -> str:
    """A page that the site does not show is only named."""
    return (
        f"[{match[1]}]({reverse('practice:guide', args=[match[2]])}{match[3] or ''})"
        if match[2] in GUIDES
        else match[1]
    )


@cache
def _guide(name: str, language: str) -> tuple[str, SafeString, str]:
    """Its title, its HTML, and the language that it is in."""
    translated = DOCS / "zh-TW" / f"{name}.md"
    path, language = (translated, "zh-TW") if language != "en" and translated.exists() else (DOCS / f"{name}.md", "en")
    text = _NOT_FOR_THE_SITE.sub("", path.read_text("utf-8"))
    html = _MARKDOWN.render(_LINK.sub(_link, _BREAK_IN_CHINESE.sub("", text)))
    html = _IMAGE.sub(
        lambda match: f'<img loading="lazy" src="{reverse("practice:guide-figure", args=[match[1]])}"', html
    )
    html = html.replace("<table>", '<div class="scrolls" tabindex="0"><table>').replace("</table>", "</table></div>")
    return text.partition("\n")[0].removeprefix("# "), mark_safe(html.replace("<pre>", '<pre tabindex="0">')), language


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    titles = {name: _guide(name, get_language())[0] for name in GUIDES}
    groups = {"students": FOR_STUDENTS, "instructors": FOR_INSTRUCTORS}
    return render(
        request, "practice/help.html", {who: [(name, titles[name]) for name in names] for who, names in groups.items()}
    )


@require_safe
def guide(request: HttpRequest, name: str) -> HttpResponse:
    if name not in GUIDES:
        raise Http404
    title, html, language = _guide(name, get_language())
    return render(request, "practice/guide.html", {"title": title, "guide": html, "written_in": language})


@require_safe
@cache_control(max_age=3600)
def gallery_figure(request: HttpRequest, figure: str) -> HttpResponse:
    if len(figure) > 100 or not (path := DOCS / "figures" / f"{figure}.svg").is_file():
        raise Http404
    return HttpResponse(path.read_bytes(), content_type="image/svg+xml")
