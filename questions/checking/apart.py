"""Work on an author's upload in a process of its own, so that no file can hang or exhaust the server."""

import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from calc.errors import CalcError
from calc.text import Text

SECONDS = 20
_MEMORY = 1_500_000_000
# Fewer than the server has threads, so that students are served meanwhile.
_RUNNING = threading.BoundedSemaphore(2)

Outcome = TypeVar("Outcome")


class Busy(Exception):
    pass


def run_apart(function: Callable[..., Outcome], *arguments: object) -> Outcome:
    """Return what a module's function returns. Raises Busy, or CalcError if it fails in any way."""
    if not _RUNNING.acquire(blocking=False):
        raise Busy
    try:
        done = subprocess.run(
            [sys.executable, "-m", __name__],
            input=pickle.dumps((function, arguments)),
            capture_output=True,
            cwd=Path(__file__).parents[2],
            timeout=SECONDS,
            check=True,
        )
    except subprocess.TimeoutExpired:
        raise CalcError(
            Text(
                f"檢查超過 {SECONDS} 秒：請簡化步驟或圖，或放寬條件",
                f"checking took over {SECONDS} s: simplify the steps or the figure, or loosen the requirements",
            )
        ) from None
    except subprocess.CalledProcessError as error:
        cause = error.stderr.decode(errors="replace").strip().rpartition("\n")[2][:200]
        raise CalcError(Text(f"無法檢查（{cause}）", f"it could not be checked ({cause})")) from None
    finally:
        _RUNNING.release()
    # Pickle keeps which strings are already HTML. Only this module writes it.
    outcome: Outcome | CalcError = pickle.loads(done.stdout)
    if isinstance(outcome, CalcError):
        raise outcome
    return outcome


def _serve() -> None:
    with suppress(ImportError, ValueError):  # Not every system can limit memory.
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    function, arguments = pickle.load(sys.stdin.buffer)
    try:
        outcome = function(*arguments)
    except CalcError as error:
        outcome = CalcError(error.text)
    pickle.dump(outcome, sys.stdout.buffer)


if __name__ == "__main__":
    _serve()
