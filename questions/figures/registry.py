"""The figures that are drawn in Python, which a question names with `kind`."""

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from functools import cache

from questions.figures import named
from questions.figures.canvas import Canvas
from questions.figures.inputs import Inputs

Drawer = Callable[[Canvas, Inputs], None]
_NAMED: dict[str, Drawer] = {}


def figure(kind: str) -> Callable[[Drawer], Drawer]:
    def register(drawer: Drawer) -> Drawer:
        if _NAMED.setdefault(kind, drawer) is not drawer:
            raise ValueError(f"two figures are named {kind}")
        return drawer

    return register


@cache
def named_figures() -> Mapping[str, Drawer]:
    for module in pkgutil.iter_modules(named.__path__):
        importlib.import_module(f"{named.__name__}.{module.name}")
    return _NAMED
