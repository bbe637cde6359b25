"""Tries to get a wrong verdict from the prover, on random theorems and forged certificates.

    cd scripts && python -m soundness.campaign [--count 1000] [--seed 0] [--jobs 1] [--timeout 2]

Each finding is printed as a `.geo` text. The exit status is 1 if a promise was broken.
"""

import argparse
import faulthandler
import gc
import pkgutil
import signal
import sys
import time
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from math import inf

from pebble import ProcessPool

import gtp
from soundness.examination import Tally, examined
from soundness.promises import Finding

# The alarm of a time limit cannot interrupt FLINT, so a worker that hangs is ended.
_PATIENCE = 8  # time limits, each with half a second for the evaluator


def load_everything() -> None:
    """An import would count against a time limit, and could be cut short by it."""
    for module in pkgutil.walk_packages(gtp.__path__, "gtp."):
        if module.name.split(".")[1] not in ("__main__", "cli", "coq", "drawing", "report", "run"):
            import_module(module.name)
    gtp.prove("free A, B\nprove |AB| >= 0")


@contextmanager
def ended_if_stuck(seconds: float) -> Iterator[None]:
    """In a worker, around work with time limits of this length."""
    signal.setitimer(signal.ITIMER_VIRTUAL, _PATIENCE * (seconds + 0.5))
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def was_stuck(fault: Exception) -> bool:
    return bool(getattr(fault, "exitcode", 0) == -signal.SIGVTALRM)


def _examined_or_ended(name: str, seconds: float, about: str) -> Tally:
    with ended_if_stuck(seconds):
        return examined(name, seconds, about)


def tallies(most: int, seed: int, jobs: int, seconds: float, about: str = "") -> Iterator[Tally]:
    """One for each construction, in an order that depends on the seed alone."""
    load_everything()
    faulthandler.enable(sys.__stderr__ or 2)
    # What is loaded stays, so the collector need not walk it within each time limit.
    pool = ProcessPool(jobs, max_tasks=500, initializer=gc.freeze)
    waiting, ahead = deque(), 4 if jobs == 1 else 50 * jobs
    try:
        for name in (f"{seed} {number}" for number in range(most + ahead)):
            waiting.append((name, pool.schedule(_examined_or_ended, (name, seconds, about))))
            if len(waiting) > ahead:
                oldest, future = waiting.popleft()
                try:
                    yield future.result()
                except Exception as fault:
                    code = getattr(fault, "exitcode", 0)
                    detail, wrong = f"{fault!r}, exit code {code}", not was_stuck(fault)
                    yield Tally(
                        oldest, findings=[Finding("an examination did not end", detail, wrong)]
                    )
    finally:
        pool.stop()
        pool.join()


def _heading(finding: Finding) -> str:
    return f"{'WRONG' if finding.wrong else 'weak'}: {finding.kind}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--count", type=int, default=1000, help="theorems")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--timeout", type=float, default=2, help="processor seconds a theorem")
    parser.add_argument("--minutes", type=float, default=inf, help="ends it before the count")
    parser.add_argument("--about", default="", help="a pattern that each theorem has to match")
    given = parser.parse_args()
    end = time.monotonic() + 60 * given.minutes
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(2))  # so that the workers are ended
    total, kinds = Tally(), Counter[str]()
    for tally in tallies(100 * given.count, given.seed, given.jobs, given.timeout, given.about):
        total.verdicts += tally.verdicts
        total.checks += tally.checks
        for finding in tally.findings:
            kinds[_heading(finding)] += 1
            print(f"# {_heading(finding)}, at theorem {total.verdicts.total()} of `{tally.name}`")
            print(f"# {finding.detail}\n{finding.text}", flush=True)
        if total.verdicts.total() >= given.count or time.monotonic() > end:
            break
    print(f"# {total.verdicts.total()} theorems")
    for counts in (total.verdicts, total.checks, kinds):
        print("".join(f"# {number:7} {name}\n" for name, number in sorted(counts.items())))
    return int(any(kind.startswith("WRONG") for kind in kinds))


if __name__ == "__main__":
    sys.exit(main())
