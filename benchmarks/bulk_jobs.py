"""How bulk jobs scale on real workers: python -m benchmarks.bulk_jobs [variants|papers]"""

import re
import sys
from pathlib import Path

from tests.rig.installation import Process, installation

PAPERS = 150


def _peak_megabytes(worker: Process) -> float:
    """Linux only."""
    return int(re.findall(r"VmHWM:\s+(\d+)", Path(f"/proc/{worker.pid}/status").read_text())[0]) / 1000


def _store_variants(count: int) -> tuple[float, float]:
    with installation() as site:
        site.ask("make_class", students=count // 5)
        worker = site.worker()
        ended = site.ask("await_end", job=site.ask("start", kind="variants"), seconds=1800)
        assert ended["allotments"] == count
        print(f"{count} variants: {ended['seconds']:.1f} s, {_peak_megabytes(worker):.0f} MB")
        return ended["seconds"], _peak_megabytes(worker)


def variants() -> bool:
    (small, _), (large, megabytes) = _store_variants(10_000), _store_variants(100_000)
    print(f"ten times as many take {large / small:.1f} times as long (allowed: 11, in 300 MB)")
    return large / small <= 11 and megabytes < 300


def papers() -> bool:
    seconds = []
    with installation() as site:
        site.ask("make_class", students=PAPERS)
        workers = []
        for _more in range(2):
            workers.append(site.worker())
            site.ask("await_end", job=site.ask("start", kind="variants"))  # so that start-up is not timed
            ended = site.ask("await_end", job=site.ask("start", kind="papers"), seconds=1800)
            assert ended["state"] == "done"
            seconds.append(ended["seconds"])
            megabytes = max(map(_peak_megabytes, workers))
            print(f"{PAPERS} papers and keys, {len(workers)} worker(s): {seconds[-1]:.1f} s, {megabytes:.0f} MB")
    print(f"two workers give {seconds[0] / seconds[1]:.2f} times one (needed: 1.6)")
    return bool(seconds[0] / seconds[1] >= 1.6)


if __name__ == "__main__":
    chosen = [each for each in (variants, papers) if sys.argv[1:] in ([], [each.__name__])]
    sys.exit(0 if all([each() for each in chosen]) else 1)  # noqa: C419  All are to run.
