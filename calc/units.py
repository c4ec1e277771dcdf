"""Units as question files spell them. pint supplies factors and dimensions, and sees only names listed here."""

import math
import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any, NamedTuple

from calc.errors import CalcError
from calc.numerals import superscript
from calc.text import Text


class Kind(NamedTuple):
    """Exponents of what a quantity measures. Angles and counts are kinds of their own."""

    length: float = 0
    mass: float = 0
    time: float = 0
    temperature: float = 0
    angle: float = 0
    counted: float = 0
    substance: float = 0

    def times(self, other: "Kind", power: float = 1) -> "Kind":
        return Kind(*(round(mine + power * theirs, 9) for mine, theirs in zip(self, other, strict=True)))

    @property
    def physical(self) -> "Kind":
        return self._replace(angle=0, counted=0)


_PREFIXES = {
    "G": "giga",
    "M": "mega",
    "k": "kilo",
    "d": "deci",
    "c": "centi",
    "m": "milli",
    "u": "micro",
    "n": "nano",
}
_PREFIXED = {
    "m": ("meter", "Mkdcmun"),
    "g": ("gram", "Mkm"),
    "s": ("second", "mu"),
    "N": ("newton", "GMkm"),
    "Pa": ("pascal", "GMkm"),
    "J": ("joule", "GMkm"),
    "W": ("watt", "GMkm"),
    "L": ("liter", "m"),
    "rad": ("radian", "mu"),
    "bar": ("bar", "m"),
}
_PINT_NAMES = {
    **{symbol: name for symbol, (name, _) in _PREFIXED.items()},
    **{p + symbol: _PREFIXES[p] + name for symbol, (name, prefixes) in _PREFIXED.items() for p in prefixes},
    "in": "inch", "ft": "foot", "yd": "yard", "mi": "mile", "mil": "thou",
    "t": "metric_ton", "lb": "pound", "oz": "ounce", "slug": "slug",
    "min": "minute", "h": "hour", "day": "day", "year": "year",
    "gf": "force_gram", "kgf": "force_kilogram", "tf": "force_metric_ton",
    "lbf": "force_pound", "ozf": "force_ounce", "kip": "kip", "dyn": "dyne",
    "psi": "psi", "ksi": "ksi", "Mpsi": "megapsi", "atm": "atmosphere",
    "cal": "calorie", "kcal": "kilocalorie", "Btu": "Btu",
    "hp": "horsepower", "PS": "metric_horsepower",
    "cP": "centipoise", "cSt": "centistokes", "reyn": "reyn", "ureyn": "microreyn",
    "deg": "degree", "arcmin": "arcminute", "arcsec": "arcsecond",
    "rev": "turn", "rpm": "turn / minute", "Hz": "turn / second", "kHz": "kiloturn / second",
    "mol": "mole", "kmol": "kilomole", "lbmol": "pound * mole / gram",
    "hPa": "hectopascal", "psf": "force_pound / foot ** 2", "torr": "torr",
    "mmHg": "millimeter_Hg", "cmHg": "centimeter_Hg", "inHg": "inch_Hg",
    "mAq": "meter_H2O", "cmAq": "centimeter_H2O", "mmAq": "millimeter_H2O",
    "gal": "gallon", "poise": "poise", "St": "stokes", "knot": "knot", "gn": "standard_gravity",
    "RT": "refrigeration_ton",
    # These are differences: a step of 1 degC is 1 K. `Unit.absolute` gives the scale itself.
    "K": "kelvin", "degC": "delta_degC", "degF": "delta_degF", "degR": "degree_Rankine",
    "%": "percent", "cycles": "count", "teeth": "count",
}  # fmt: skip
SYMBOLS = frozenset(_PINT_NAMES)
_TURNING = frozenset({"rev", "rpm", "Hz", "kHz"})
_ANGLES = _TURNING | {"rad", "mrad", "urad", "deg", "arcmin", "arcsec"}
_COUNTS = frozenset({"cycles", "teeth"})
_SHOWN = {"deg": "°", "degC": "°C", "degF": "°F", "um": "µm", "us": "µs", "urad": "µrad", "ureyn": "µreyn"}
_SHOWN |= {"degR": "°R", "mAq": "mH₂O", "cmAq": "cmH₂O", "mmAq": "mmH₂O", "gn": "g"}
_ZEROS = {"K": 0.0, "degR": 0.0, "degC": 273.15, "degF": 459.67 * 5 / 9}  # of each scale, in kelvins

Powers = tuple[tuple[str, int], ...]


@dataclass(frozen=True)
class Unit:
    powers: Powers
    factor: float  # SI value of one of this unit; angles are in radians
    kind: Kind
    zero: float | None = None  # where an absolute temperature's scale starts, in kelvins

    def to_si(self, value: float) -> float:
        return value * self.factor + (self.zero or 0)

    def from_si(self, value: float) -> float:
        if not self.zero:
            return value / self.factor
        # The subtraction leaves noise, which would print as 5.7e-14 for 0 °C.
        return round((value - self.zero) / self.factor, 10) + 0.0

    @property
    def is_temperature(self) -> bool:
        """Whether it is a temperature unit that stands alone, which may be absolute or a difference."""
        return len(self.powers) == 1 and self.powers[0][0] in _ZEROS and self.powers[0][1] == 1

    @property
    def is_absolute(self) -> bool:
        return self.zero is not None

    @property
    def absolute(self) -> "Unit":
        """The same unit as a temperature scale. Any other unit stays as it is."""
        return replace(self, zero=_ZEROS[self.powers[0][0]]) if self.is_temperature else self

    @property
    def turns(self) -> int:
        """The power of whole revolutions in the unit, where a stray 2*pi can hide."""
        return sum(power for symbol, power in self.powers if symbol in _TURNING)

    @property
    def may_be_omitted(self) -> bool:
        """Pure numbers and counts need no unit."""
        return self.kind in (Kind(), Kind(counted=1)) or self.powers == (("rev", 1),)

    def __str__(self) -> str:
        return self._join([(s if abs(p) == 1 else f"{s}^{abs(p)}", p) for s, p in self.powers], "*")

    @property
    def shown(self) -> str:
        raised = [(_SHOWN.get(s, s) + ("" if abs(p) == 1 else superscript(abs(p))), p) for s, p in self.powers]
        return self._join(raised, "·")

    @property
    def latex(self) -> str:
        """The unit with the space that goes before it."""
        if not self.powers:
            return ""
        if self.powers == (("deg", 1),):
            return r"^{\circ}"
        raised = [(_SHOWN.get(s, s) + ("" if abs(p) == 1 else f"^{{{abs(p)}}}"), p) for s, p in self.powers]
        body = self._join(raised, r"{\cdot}").removeprefix("1").replace("°", r"{}^{\circ}").replace("µ", r"\mu ")
        return r"\ \mathrm{" + body.replace("%", r"\%").replace("₂", "_2") + "}"

    @staticmethod
    def _join(raised: list[tuple[str, int]], times: str) -> str:
        above = times.join(text for text, power in raised if power > 0)
        below = [text for text, power in raised if power < 0]
        if not below:
            return above
        return f"{above or 1}/" + (below[0] if len(below) == 1 else f"({times.join(below)})")


@cache
def _registry() -> Any:
    import pint  # Slow to load, and some commands never need it.

    return pint.UnitRegistry()


@cache
def _measure(symbol: str) -> tuple[float, Kind]:
    base = _registry().Quantity(1.0, _PINT_NAMES[symbol]).to_base_units()
    kind = Kind(*(int(base.dimensionality.get(f"[{name}]", 0)) for name in Kind._fields))
    return float(base.magnitude), kind._replace(angle=int(symbol in _ANGLES), counted=int(symbol in _COUNTS))


@lru_cache(maxsize=4096)
def compose(powers: Powers) -> Unit:
    """The product of known symbols, each raised to a power."""
    merged: dict[str, int] = {}
    for symbol, power in powers:
        merged[symbol] = merged.get(symbol, 0) + power
    kept = tuple((symbol, power) for symbol, power in merged.items() if power)
    factor, kind = 1.0, Kind()
    for symbol, power in kept:
        size, own_kind = _measure(symbol)
        factor *= size**power if abs(power) <= 12 else math.inf
        kind = kind.times(own_kind, power)
    if not 0 < factor < math.inf:
        raise CalcError(Text("單位的次方太高", "a unit is raised to too high a power"))
    return Unit(kept, factor, kind)


_FACTOR = re.compile(r"([A-Za-z%]+)(?:\^(-?\d))?")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read `N*m`, `mm^2`, `1/degC` or `W/(m*K)`. The empty text is a pure number."""
    above, slash, below = text.replace(" ", "").replace("H2O", "Aq").partition("/")
    if below.startswith("(") and below.endswith(")"):
        below = below[1:-1]
    elif "*" in below:
        raise CalcError(
            Text(
                f"單位「{text}」有不同的解讀：請把分母放進括號",
                f"unit '{text}' is ambiguous: put its denominator in brackets",
            )
        )
    sides = [(above, 1)] if above not in ("", "1") else []
    powers = []
    for side, sign in [*sides, (below, -1)] if slash else sides:
        for piece in side.split("*"):
            match = _FACTOR.fullmatch(piece)
            if not match or match[1] not in SYMBOLS:
                raise CalcError(
                    Text(f"不認得單位「{piece}」", f"unknown unit '{piece}'" + f" in '{text}'" * (piece != text))
                )
            powers.append((match[1], sign * int(match[2] or 1)))
    return compose(tuple(powers))


PURE = Unit((), 1.0, Kind())
KELVIN = Unit((("K", 1),), 1.0, Kind(temperature=1), zero=0.0)
