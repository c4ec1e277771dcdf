"""Name the slip behind a wrong answer: rerun the steps with one slip, and see which gives the student's result."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import combinations, islice
from typing import Any, TypedDict

from calc.errors import Undefined
from calc.evaluate import Values
from calc.graph import Step, run
from calc.numerals import WORKING_FIGURES, last_place
from calc.rounding import ROUGH_PI
from calc.slips import Slip
from calc.text import Text
from calc.tree import Node, walk
from calc.units import KELVIN, Kind, parse_unit
from grading.kinds.formula import Expression
from grading.kinds.quantity import Quantity
from grading.reading.unit_reader import fits
from grading.verdict import Reading
from questions.kinds.formula import formula_key, has_right_dimension
from questions.marking.follow_through import OwnValue, Rewritten, points_following
from questions.marking.slip_wording import WORDINGS
from questions.variants.variant import Variant

_RANKS = {kind: rank for rank, kind in enumerate(WORDINGS)}
# Beyond the last typed digit: room for pi = 3.14 and, for a common slip, for a student's own rounding.
_COMMON_SLACK, _RARE_SLACK = 1.2e-3, 6e-4
_NEARBY = 0.03
_MOST_ROOTS_TRIED = 12
_MADE_IN_PAIRS = (
    "authored", "neighbour", "diameter_for_radius", "radius_for_diameter", "rpm_as_rad", "load_left_out",
    "missing_factor", "wrong_constant", "per_minute", "ln_for_log", "missing_root", "wrong_case", "inverted",
)  # fmt: skip
_MOST_PAIRED, _PAIR_SLACK, _PAIR_RISK = 24, 2e-4, 0.12
_POWERS_OF_TEN = tuple(10.0**power for size in (1, 2, 3, 6, 9) for power in (size, -size))
# These leave a mark so particular that another explanation of the same number is not worth offering.
_DISTINCTIVE = (
    "authored",
    "wrong_formula",
    "speed_conversion",
    "angle_mode",
    "temperature_scale",
    "interpolation",
    "unit_scale",
    "sign",
    "missing_root",
    "log_base",
)


class DiagnosisJson(TypedDict):
    code: str
    message: str
    step: str | None


@dataclass(frozen=True)
class Diagnosis:
    code: str
    message: Text
    step: str | None = None
    slips: Sequence[Rewritten] = field(default=(), compare=False)  # each way of working that gives the answer

    def to_json(self, language: str) -> DiagnosisJson:
        return {"code": self.code, "message": self.message.pick(language), "step": self.step}


@dataclass(frozen=True)
class _Match:
    kind: str
    steps: tuple[str, ...] = ()
    about: Mapping[str, Any] = field(default_factory=dict)
    slip: Rewritten = field(default_factory=dict)


def diagnose(variant: Variant, target: str, reading: Reading, earlier: Mapping[str, OwnValue]) -> Diagnosis | None:
    if not isinstance(reading, Quantity | Expression):
        return None
    searches = []
    for fixed, points in _starting_points(variant, target, earlier):
        searches.append(_Search(variant, target, reading, variant.question.graph.route(target, fixed), points))
        if matches := sorted(searches[-1].matches(), key=lambda match: _RANKS[match.kind]):
            return replace(_explain(variant, matches), slips=[match.slip for match in matches if match.slip])
    if pair := next(searches[0].pairs(), None):
        return _explain_two(variant, *pair)
    question = variant.question
    if isinstance(reading, Expression) and not has_right_dimension(reading, question.variables[target], question.scope):
        return _explain(variant, [_Match("wrong_dimension")])
    return None


def _starting_points(
    variant: Variant, target: str, earlier: Mapping[str, OwnValue]
) -> Iterator[tuple[set[str], Sequence[Values]]]:
    """Steps before an answered part are not suspects. The student went on from their own value or the right one."""
    fixed = variant.question.graph.sources[target] & earlier.keys()
    if wrong := {name: earlier[name] for name in fixed if not earlier[name].is_right}:
        right = {name: OwnValue([point[name] for point in variant.points], True) for name in fixed}
        with suppress(Undefined):
            yield set(fixed), points_following(variant, target, right | wrong)
    yield set(fixed), variant.points


@dataclass
class _Search:
    variant: Variant
    target: str
    reading: Quantity | Expression
    route: list[Step]
    points: Sequence[Values]
    alone: list[tuple[_Match, float]] = field(default_factory=list)  # what each likely slip gives by itself

    def matches(self) -> Iterator[_Match]:
        question, reading = self.variant.question, self.reading
        yield from self._stops()
        if isinstance(reading, Quantity) and not fits(reading.unit, question.variables[self.target].unit):
            return
        yield from self._rescalings()
        if isinstance(reading, Expression):
            yield from self._lost_root(reading)
        for mistake in question.mistakes:
            if mistake.case.applies(self.variant.values):
                yield from self._rerun(
                    Slip("authored", {mistake.step.name: mistake.step}), {"say": mistake.case.because}
                )
        for slip in question.slips:
            yield from self._rerun(slip, slip.about)

    def _rerun(self, slip: Slip, about: Mapping[str, Any]) -> Iterator[_Match]:
        first = next((index for index, step in enumerate(self.route) if step.name in slip.steps), None)
        if first is None or not all(any(name in step.reads for step in self.route) for name in slip.needs):
            return
        steps = [slip.steps.get(step.name, step) for step in self.route[first:]]

        def outcome(point: Values, rounding: bool) -> Any:
            value = run([*self.route[:first], *steps] if rounding else steps, point, rounding)[self.target]
            if slip.kind in _MADE_IN_PAIRS and not rounding:
                self.alone.append((_Match(slip.kind, (steps[0].name,), about, slip.steps), value))
            return value

        if self._gives(outcome, WORDINGS[slip.kind].is_common):
            # In a habit, blame the first step where it made a difference.
            slipped = run(steps, self.points[0])
            changed = [s.name for s in steps if s.name in slip.steps and slipped[s.name] != self.points[0][s.name]]
            if changed and self._reaches_the_answer(steps, slipped, changed):
                yield _Match(slip.kind, (changed[0],), about, slip.steps)

    def pairs(self) -> Iterator[tuple[_Match, _Match]]:
        """Two likely slips together. There are many pairs, so only a close match to enough figures counts."""
        reading, right = self.reading, self.points[0][self.target]
        if not isinstance(reading, Quantity) or not (reading.si and right) or (reading.figures or 0) < WORKING_FIGURES:
            return
        digit = last_place(reading.value, reading.figures or 0) * reading.unit.factor
        distinct: dict[float, tuple[_Match, float]] = {}
        for match, value in sorted(self.alone, key=lambda each: _MADE_IN_PAIRS.index(each[0].kind)):
            if abs(value / right - 1) > _NEARBY:
                distinct.setdefault(round(value / right, 4), (match, value))
        # The fewer the figures, the fewer the pairs that can be told from chance.
        slack = digit / 2 + _PAIR_SLACK * abs(reading.si)
        most = min(_MOST_PAIRED, int(math.sqrt(_PAIR_RISK / (slack / abs(reading.si) or 1))))
        for (one, first), (other, second) in combinations(list(distinct.values())[:most], 2):
            with suppress(Undefined):
                both = self._together(one.slip, other.slip, first * second / right)
                if abs(both - reading.si) <= slack and _phrase(one) != _phrase(other):
                    yield one, other

    def _together(self, one: Rewritten, other: Rewritten, as_factors: float) -> float:
        if one.keys() & other.keys():  # Two rewritings of a step cannot be merged, but most are factors.
            return as_factors
        steps = [one.get(step.name) or other.get(step.name) or step for step in self.route]
        return float(run(steps, self.points[0])[self.target])

    def _reaches_the_answer(self, steps: list[Step], slipped: Values, changed: list[str]) -> bool:
        """Any slip that knocks a value out of a max gives the runner-up, so such a match is no evidence."""
        nudged = {name: slipped[name] * 1.1 for name in changed}
        with suppress(Undefined):
            moved = run([step for step in steps if step.name not in nudged], {**slipped, **nudged})[self.target]
            return not math.isclose(moved, slipped[self.target], rel_tol=_COMMON_SLACK)
        return True

    def _stops(self) -> Iterator[_Match]:
        for step in self.route[:-1]:
            comparable = step.unit and (isinstance(self.reading, Expression) or fits(self.reading.unit, step.unit))
            if comparable and self._gives(self._scaled(step.name, 1), is_common=True):
                yield _Match("intermediate", (step.name,), {"name": self.variant.question.symbols[step.name]})

    def _lost_root(self, reading: Expression) -> Iterator[_Match]:
        """A root dropped after factors were taken out of it matches no step, so put one back into the answer."""
        key = formula_key([point[self.target] for point in self.points], self.variant)
        rooted = [step.name for step in self.route if any(node.op == "sqrt" for node in walk(step.tree))]
        for mended in islice(_with_a_root(reading.tree), _MOST_ROOTS_TRIED if rooted else 0):
            if key.matches(Expression(mended)):
                yield _Match("missing_root", (rooted[-1],))

    def _rescalings(self) -> Iterator[_Match]:
        """Slips in the final figure that belong to no one step."""
        scales = [("negated", -1.0)]
        if isinstance(self.reading, Quantity) and self.reading.unit.is_absolute:
            scales = self._label_scales(self.reading)
        elif isinstance(self.reading, Quantity):
            scales += [("power_of_ten", scale) for scale in _POWERS_OF_TEN]
            scales += [*self._label_scales(self.reading), ("factor_of_two", 2), ("factor_of_two", 0.5)]
        elif (found := self.reading.at(self.points[0])) and self.points[0][self.target]:
            scales.append(("constant_factor", found / self.points[0][self.target]))
        for kind, scale in scales:
            if not math.isclose(scale, 1) and self._gives(self._scaled(self.target, scale), WORDINGS[kind].is_common):
                yield _Match(kind)
        for name in self.variant.givens:
            is_ratio = self.variant.question.variables[name].role == "ratio"
            if is_ratio and self._gives(self._scaled(self.target, self.variant.values[name]), is_common=False):
                yield _Match("extra_factor", about={"name": self.variant.question.symbols[name]})

    def _label_scales(self, reading: Quantity) -> list[tuple[str, float]]:
        asked, typed = self.variant.question.variables[self.target].unit, reading.unit
        if asked.kind == Kind(time=-1, angle=1):
            return [
                ("rpm_as_rad", 60 / math.tau),
                ("rad_as_rpm", math.tau / 60),
                ("per_minute", 60),
                ("per_minute", 1 / 60),
            ]
        if asked.kind == Kind(time=1) and asked.factor > 1:
            return [
                ("minutes_for_hours", 60),
                ("minutes_for_hours", 1 / 60),
                ("wrong_label", typed.factor / asked.factor),
            ]
        if asked.is_absolute:
            kelvins = self.points[0][self.target]
            bare_numbers = (scale.from_si(kelvins) for scale in (KELVIN, parse_unit("degC").absolute))
            return [("wrong_scale", typed.to_si(number) / kelvins) for number in bare_numbers if kelvins]
        if asked.kind == Kind(angle=1):
            return [("degrees_as_radians", 180 / math.pi), ("radians_as_degrees", math.pi / 180)]
        return [("wrong_label", typed.factor / asked.factor)]

    def _scaled(self, step: str, scale: float) -> Callable[[Values, bool], Any]:
        return lambda point, rounding: scale * (run(self.route, point, True) if rounding else point)[step]

    def _gives(self, outcome: Callable[[Values, bool], Any], is_common: bool) -> bool:
        """Whether the student's answer is this outcome, worked exactly or to three figures."""
        reading = self.reading
        try:
            value = outcome(self.points[0], False)
            if isinstance(reading, Expression):
                found = reading.at(self.points[0])
                if found is None or not math.isclose(found, value, rel_tol=_NEARBY):
                    return False
                return formula_key([outcome(point, False) for point in self.points], self.variant).matches(reading)
            if not value or abs(reading.si - value) > _NEARBY * abs(value):
                return False
            digit = last_place(reading.value, max(reading.figures or 6, WORKING_FIGURES)) * reading.unit.factor
            slack = _COMMON_SLACK if is_common else _RARE_SLACK
            if abs(reading.si - value) <= max(digit / 2 + _RARE_SLACK * abs(value), slack * abs(value)):
                return True
            rough = outcome({**self.points[0], **ROUGH_PI}, True)
            return math.isclose(reading.si, rough, rel_tol=1e-9)
        except Undefined:
            return False


def _explain(variant: Variant, matches: list[_Match]) -> Diagnosis:
    """The likeliest match. Where another explains the number as well, say so rather than guess."""
    if any(
        WORDINGS[match.kind].code == "missing_term" for match in matches
    ):  # A term made 1,000 times too small is a term left out.
        matches = [match for match in matches if match.kind != "not_converted"]
    best = matches[0]
    wording = WORDINGS[best.kind]
    message = _sentence(variant, best, matches)
    rivals = [
        match
        for match in matches
        if _phrase(match) != _phrase(best)
        and match.steps
        and not _says_less(match, best)
        and wording.code not in _DISTINCTIVE
        and (WORDINGS[match.kind].is_common or not wording.is_common)
    ]
    if rivals:
        message = Text("{first}也可能是{second}", "{first} Or: {second}").fill(
            first=message, second=_sentence(variant, rivals[0], matches)
        )
    return Diagnosis(wording.code, message, best.steps[0] if best.steps else None)


def _explain_two(variant: Variant, *pair: _Match) -> Diagnosis:
    first, second = sorted(pair, key=lambda match: variant.question.number_of(match.steps[0]))
    message = Text("可能有兩個錯。{first}{second}", "There may be two slips. {first} {second}").fill(
        first=_sentence(variant, first, [first]), second=_sentence(variant, second, [second])
    )
    return Diagnosis(WORDINGS[first.kind].code, message, first.steps[0], [{**first.slip, **second.slip}])


def _says_less(match: _Match, best: _Match) -> bool:
    """The same slip, on only some of the same names."""
    names, all_names = (set(each.about.get("name", "").split(", ")) for each in (match, best))
    return match.kind == best.kind and names < all_names


def _phrase(match: _Match) -> Text:
    phrase = WORDINGS[match.kind].text.fill(**match.about)
    return Text(phrase.zh.rstrip("。"), phrase.en.rstrip("."))


def _sentence(variant: Variant, match: _Match, matches: list[_Match]) -> Text:
    question, phrase = variant.question, _phrase(match)
    if match.kind != "authored":
        phrase = Text("似乎{phrase}", "it looks as if you {phrase}").fill(phrase=phrase)
    steps = sorted(
        {s for other in matches if _phrase(other) == _phrase(match) for s in other.steps},
        key=question.number_of,
    )
    if not steps:
        return Text(f"{phrase.zh}。", f"{phrase.en[:1].upper()}{phrase.en[1:]}.")
    numbers = [str(question.number_of(step)) for step in steps]
    titles = [question.steps[step].title for step in steps]
    named = Text("、".join(title.zh for title in titles), "; ".join(title.en for title in titles))
    return Text(
        f"步驟 {' 或 '.join(numbers)}：{phrase.zh}" + ("。" if phrase.zh.endswith(named.zh) else f"（{named.zh}）。"),
        f"Step {' or '.join(numbers)}: {phrase.en}"
        + ("." if phrase.en.endswith(named.en.lower()) else f" ({named.en})."),
    )


def _with_a_root(node: Node, is_whole: bool = True) -> Iterator[Node]:
    if is_whole or node.op in ("sum", "divide"):
        yield Node("sqrt", (node,))
    for index, arg in enumerate(node.args):
        for changed in _with_a_root(arg, is_whole=False):
            yield node._replace(args=(*node.args[:index], changed, *node.args[index + 1 :]))
