"""How a class did on each part of a quiz."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import TypedDict

from django.utils.translation import gettext_lazy as _

from mechdrill.courses.models import Quiz
from mechdrill.courses.sitting.results import PartResult, SittingResult
from questions.checking.inspection import Bin
from questions.compiling.question import Question
from questions.display.prose import render_unfilled

_FEWEST_FOR_CORRELATION = 5
_SLIPS = {
    "speed_conversion": _("mixed up rpm and rad/s"),
    "angle_mode": _("mixed up degrees and radians"),
    "unit_scale": _("slipped in a unit or a power of ten"),
    "temperature_scale": _("did not work in absolute temperature"),
    "interpolation": _("slipped in interpolating"),
    "sign": _("slipped in a sign"),
    "intermediate": _("stopped at an earlier step"),
    "radius_diameter": _("mixed up the radius and the diameter"),
    "missing_root": _("dropped a root"),
    "log_base": _("mixed up log and ln"),
    "inverted_ratio": _("inverted a ratio"),
    "missing_factor": _("lost or mistook a factor"),
    "extra_factor": _("applied a factor once too often"),
    "wrong_formula": _("used a neighbouring formula"),
    "wrong_given": _("used the wrong value"),
    "wrong_function": _("used the wrong trigonometric function"),
    "wrong_power": _("used the wrong power"),
    "missing_term": _("left out a term"),
    "dimension": _("wrote a formula of the wrong dimension"),
    "rounding": _("gave too few figures"),
}


class SlipCount(TypedDict):
    code: str
    slip: str
    students: int


class PartInsight(TypedDict):
    question: str
    title: str
    part: str
    ask_html: str
    students: int
    difficulty: float
    discrimination: float | None
    histogram: list[Bin]
    slips: list[SlipCount]


class Insight(TypedDict):
    students: int
    mean: float | None
    histogram: list[Bin]
    parts: list[PartInsight]


def _histogram(shares: Sequence[float], bins: int) -> list[Bin]:
    counts = Counter(min(bins - 1, int(share * bins + 1e-9)) for share in shares)
    width = 100 // bins
    return [
        {"label": f"{index * width}–{100 if index == bins - 1 else (index + 1) * width - 1}%", "count": counts[index]}
        for index in range(bins)
    ]


def _discrimination(answers: Sequence[tuple[PartResult, float]]) -> float | None:
    """The correlation of a part's score with the rest of the quiz."""
    shares = [round(part.share, 6) for part, _total in answers]
    rest = [round(total - part.earned, 2) for part, total in answers]
    if len(answers) < _FEWEST_FOR_CORRELATION or len(set(shares)) < 2 or len(set(rest)) < 2:
        return None
    return round(statistics.correlation(shares, rest), 2)


def _slips(parts: Sequence[PartResult], language: str) -> list[SlipCount]:
    """Each student counts once for each slip, in whichever try they made it."""
    counts: Counter[tuple[str, str]] = Counter()
    for part in parts:
        if named := [slip for each in part.tries if each.verdict and (slip := each.marked.diagnosis)]:
            counts.update({(slip.code, str(_SLIPS.get(slip.code) or slip.message.pick(language))) for slip in named})
    return [{"code": code, "slip": slip, "students": count} for (code, slip), count in counts.most_common()]


def insight(quiz: Quiz, class_results: Sequence[SittingResult], language: str) -> Insight:
    """The results must have the wording of their slips."""
    results = [result for result in class_results if result.hand_ins]
    by_part: dict[tuple[int, Question, str], list[tuple[PartResult, float]]] = defaultdict(list)
    first_seen: dict[Question, int] = {}
    for result in results:
        for (number, name), part in result.parts.items():
            question = result.questions[number]
            if not part.awaits_marking:
                by_part[first_seen.setdefault(question, number), question, name].append((part, result.earned))
    totals, marks = [result.earned for result in results], quiz.marks
    return {
        "students": len(results),
        "mean": round(statistics.mean(totals), 2) if totals else None,
        "histogram": _histogram([total / marks for total in totals], 10),
        "parts": [
            {
                "question": question.slug,
                "title": question.spec.title.pick(language),
                "part": name,
                "ask_html": render_unfilled(question.parts[name].spec.ask.pick(language)),
                "students": len(answers),
                "difficulty": round(statistics.mean(part.share for part, _total in answers), 2),
                "discrimination": _discrimination(answers),
                "histogram": _histogram([part.share for part, _total in answers], 5),
                "slips": _slips([part for part, _total in answers], language),
            }
            for (_number, question, name), answers in sorted(
                by_part.items(), key=lambda entry: (entry[0][0], entry[0][1].slug)
            )
        ],
    }
