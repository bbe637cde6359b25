"""Run by Newclid's own Python: prints its processor time and its successes on a file.

One process solves them all and its imports are not timed, which is Newclid at its fastest.
"""

import os
import signal
import sys
from pathlib import Path

from newclid import GeometricSolverBuilder
from newclid.jgex.problem_builder import JGEXProblemBuilder
from numpy.random import default_rng

LIMIT = 10  # seconds for one problem, as gtp gets


class OutOfTime(BaseException):
    """Not an Exception, which a retry loop would swallow."""


def _stop(*_: object) -> None:
    raise OutOfTime


def solves(problem: str) -> bool:
    random = default_rng(0)
    signal.alarm(LIMIT)
    try:
        setup = JGEXProblemBuilder(rng=random).with_problem_from_txt(problem).build()
        return bool(GeometricSolverBuilder(rng=random).build(setup).run())
    except (Exception, OutOfTime):
        return False
    finally:
        signal.alarm(0)


if __name__ == "__main__":
    signal.signal(signal.SIGALRM, _stop)
    problems = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()[1::2]
    start = sum(os.times()[:4])  # with the processes that it starts
    solved = sum(map(solves, problems))
    print(sum(os.times()[:4]) - start, solved)
