"""With this folder on PYTHONPATH, a comment such as `# fault: hang` makes a goal misbehave.

Python loads this file in every process, however it was started. All other goals, and all of the
machinery around them, are the real thing.
"""

import os
import re
import signal
import sys
import time
from dataclasses import replace
from pathlib import Path

from gtp.result import Status
from gtp.run import goal

SIGNALS = Path(os.environ["GTP_TEST_SIGNALS"])
real_prove, real_check = goal.prove_goal, goal.check_certificate


def hang():
    import flint

    large = flint.fmpz(2) ** 3_000_000
    pow(flint.fmpz(3), large - 1, large + 1)  # one call, which takes hours


def allocate_in_flint():
    import flint

    flint.fmpz_mat(20_000, 20_000)


def allocate_in_gmp():
    import gmpy2

    gmpy2.mpz(1) << 8_000_000_000


def hoard():
    _held = b"x" * 400_000_000
    time.sleep(60)


def wait():
    deadline = time.monotonic() + 60
    while not (SIGNALS / "go").exists() and time.monotonic() < deadline:
        time.sleep(0.01)


FAULTS = {
    "hang": hang,
    "flint": allocate_in_flint,
    "gmp": allocate_in_gmp,
    "hoard": hoard,
    "wait": wait,
    "kill": lambda: os.kill(os.getpid(), signal.SIGKILL),
    "exit": lambda: os._exit(0),
    "raise": lambda: 1 / 0,
    "chatter": lambda: os.write(1, b"chatter\n"),
    "mark": lambda: None,
    "lie": lambda: None,
}


def misbehave(text):
    if found := re.search(r"# fault: (\w+)", text):
        with open(SIGNALS / found[1], "a") as log:
            print(os.getpid(), file=log)
        FAULTS[found[1]]()
    return found and found[1]


def prove_goal(theorem, goal_index, options, file=None):
    fault = misbehave(theorem.source_line(theorem.goals[goal_index].line))
    result = real_prove(theorem, goal_index, options, file)
    if fault == "lie" and options.backend == "coordinate":
        return replace(result, status=Status.DISPROVED)
    return result


def check_certificate(certificate):
    if "# fault: hang" in str(certificate):
        hang()
    return real_check(certificate)


def spoil(module, name):
    """A comment such as `# later fault: hang` makes the work after the proof misbehave."""
    real = getattr(module, name)

    def spoilt(result, *others):
        misbehave(result.source.replace("# later fault", "# fault"))
        return real(result, *others)

    setattr(module, name, spoilt)


goal.prove_goal, goal.check_certificate = prove_goal, check_certificate

if os.environ.get("GTP_TEST_LATER"):
    import gtp.coq
    import gtp.report.article
    import gtp.run.chores
    import gtp.run.readable

    spoil(gtp.report.article, "scenes_of")
    spoil(gtp.coq, "export")
    spoil(gtp.run.readable, "with_synthetic_proof")
    gtp.run.chores._LEAST_SECONDS = 1

if threads := os.environ.get("GTP_TEST_THREADS"):
    import threading

    allowed, real_start = iter(range(int(threads))), threading.Thread.start

    def start(thread):
        if next(allowed, None) is None:
            raise RuntimeError("can't start new thread")
        real_start(thread)

    threading.Thread.start = start

if os.environ.get("GTP_TEST_NOT_LINUX"):
    import gtp.run.limits
    import gtp.run.pool

    gtp.run.limits.KERNEL_LIMITS_MEMORY = False
    gtp.run.pool.START_METHOD = "spawn"
    del signal.setitimer
    if "prove" in sys.orig_argv:
        del os.fork
