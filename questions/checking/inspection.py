"""Check and preview an author's draft in a process of its own, so that no draft can hang the server."""

import json
import pickle
import subprocess
import sys
import threading
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import Any

from calc.numerals import plain_number
from questions.checking.verification import typed_key, verify
from questions.compiling.question import Question
from questions.display import presentation
from questions.format.source import QuestionError, Source
from questions.variants.sampling import sample_variant
from questions.variants.variant import Variant

SECONDS = 20
_MEMORY = 1_500_000_000
_SEEDS, _SHOWN_SEEDS, _SPREAD_SEEDS, _BINS = 20, 3, 100, 10
# Fewer than the server has threads, so that students are served meanwhile.
_RUNNING = threading.BoundedSemaphore(2)


class Busy(Exception):
    pass


def _failed(faults: list[dict[str, Any]]) -> dict[str, Any]:
    return {"slug": None, "faults": faults, "variants": [], "spread": [], "distinct": 0, "seeds": 0}


def inspect_apart(source: str, language: str) -> dict[str, Any]:
    if not _RUNNING.acquire(blocking=False):
        raise Busy
    try:
        done = subprocess.run(
            [sys.executable, "-m", __name__],
            input=json.dumps([source, language]).encode(),
            capture_output=True,
            cwd=Path(__file__).parents[2],
            timeout=SECONDS,
            check=True,
        )
        return dict(pickle.loads(done.stdout))
    except subprocess.TimeoutExpired:
        return _failed(
            [{"line": 1, "cause": f"checking took over {SECONDS} s: simplify the steps or loosen the requirements"}]
        )
    except subprocess.CalledProcessError as error:
        cause = error.stderr.decode(errors="replace").strip().rpartition("\n")[2][:200]
        return _failed([{"line": 1, "cause": f"the question could not be checked ({cause})"}])
    finally:
        _RUNNING.release()


def _spread(variants: list[Variant], part: str) -> dict[str, Any]:
    if variants[0].question.kind_of(part) != "quantity":
        counts = Counter(typed_key(variant, part) for variant in variants).most_common(_BINS)
        return {"part": part, "unit": "", "bins": [{"label": label, "count": count} for label, count in counts]}
    values = [variant.answer_json(part)["value"] for variant in variants]
    low, width = min(values), (max(values) - min(values)) / _BINS
    bins = Counter(min(_BINS - 1, int((value - low) / width)) if width else 0 for value in values)
    edges = [plain_number(low + index * width, 3) for index in range(_BINS + 1)]
    return {
        "part": part,
        "unit": variants[0].question.variables[part].unit.shown,
        "bins": [
            {"label": f"{edges[index]} … {edges[index + 1]}", "count": bins[index]} for index in range(max(bins) + 1)
        ],
    }


def inspect(source: str, language: str) -> dict[str, Any]:
    try:
        question = Question(Source("", source))
        if faults := verify(question, _SEEDS):
            raise QuestionError(*faults)
        variants = [sample_variant(question, seed) for seed in range(_SPREAD_SEEDS if question.givens else 1)]
    except QuestionError as error:
        return _failed([{"line": fault.line, "cause": fault.cause} for fault in error.faults[:50]])
    return {
        "slug": question.slug,
        "faults": [],
        "variants": [
            {
                "question": presentation.summary(question, language),
                **presentation.paper(variant, language),
                "solution": presentation.solution(variant, language, is_original=False),
            }
            for variant in variants[:_SHOWN_SEEDS]
        ],
        "spread": [_spread(variants, part) for part in question.parts if question.kind_of(part) != "written"],
        "distinct": len({str(variant.givens) for variant in variants}),
        "seeds": len(variants),
    }


if __name__ == "__main__":
    with suppress(ImportError, ValueError):  # Not every system can limit memory.
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    # Pickle keeps which strings are already HTML. Only this module writes it.
    pickle.dump(inspect(*json.load(sys.stdin)), sys.stdout.buffer)
