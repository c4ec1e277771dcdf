import importlib
import pkgutil

import pytest

import calc
from calc.library import all_formulas
from tests.calc import formula_values

CASES = {
    f"{module.name}.{name}": cases
    for module in pkgutil.iter_modules(formula_values.__path__)
    for name, cases in importlib.import_module(f"{formula_values.__name__}.{module.name}").CASES.items()
}


def si(quantity):
    number, _, unit = str(quantity).partition(" ")
    return calc.to_si(float(number), unit)


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        pytest.param(name, arguments, expected, id=f"{name}-{position}")
        for name, cases in CASES.items()
        for position, (arguments, expected) in enumerate(cases, start=1)
    ],
)
def test_formula_gives_the_known_value(name, arguments, expected):
    value = all_formulas()[name](**{argument: si(quantity) for argument, quantity in arguments.items()})
    # No absolute tolerance: a second moment of area is tiny in SI.
    assert value == pytest.approx(si(expected), rel=1e-6, abs=0)


def test_every_formula_has_a_case():
    missing = [name for name in all_formulas() if not CASES.get(name)]
    assert not missing, f"add cases to tests/calc/formula_values for {', '.join(missing)}"


def test_every_case_names_a_formula():
    unknown = [name for name in CASES if name not in all_formulas()]
    assert not unknown, f"no such formulas: {', '.join(unknown)}"
