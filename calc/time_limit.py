"""Bound the time that SymPy spends on an author's file. It works in any thread and on any system, unlike a signal."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from calc.errors import CalcError
from calc.text import Text


class _Overrun(BaseException):
    """Not an Exception, or SymPy would catch it and try another method."""


class TimeLimit:
    """Seconds of processor time, shared by all the blocks that run under it."""

    def __init__(self, seconds: float) -> None:
        self._left = seconds

    @contextmanager
    def running(self) -> Iterator[None]:
        import sympy  # noqa: F401  Loading it is not the author's doing.

        deadline, calls, outer = time.thread_time() + self._left, 0, sys.gettrace()

        def on_call(*details: object) -> None:
            nonlocal calls
            calls += 1
            if calls % 1000 == 0 and time.thread_time() > deadline:
                raise _Overrun

        sys.settrace(on_call)
        try:
            yield
        except _Overrun:
            raise CalcError(
                Text(
                    "求解太費時：請拆成幾個步驟，或加上 between 改用數值解",
                    "solving takes too long: split it into steps, or give between to solve it numerically",
                )
            ) from None
        finally:
            sys.settrace(outer)
            self._left = deadline - time.thread_time()
