"""Reduced degrevlex bases of geometric ideals, beside SymPy and Singular's `std`.

Each theorem gives two ideals: its hypotheses over Q(u), the question "does it follow generically",
and its hypotheses over Q, the first step of "does it follow strictly".
"""

import shutil
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import TimeoutError as PeerTimeout
from importlib.util import find_spec
from math import inf
from statistics import geometric_mean
from time import process_time

from pebble import concurrent

from benchmarks import singular
from benchmarks.geometric_ideals import STATEMENTS, Statement
from benchmarks.rows import Row
from gtp.algebra.budget import SECOND
from gtp.algebra.commutative.buchberger import groebner
from gtp.errors import GaveUp

PEER_LIMIT = 10.0
OUT_OF_REACH = {("desargues", "Q")}  # neither we nor Singular finish, so it gives no ratio
Texts = Sequence[str]


def mean_time(work: Callable[[], Sequence[object]]) -> tuple[float, int]:
    """The processor seconds of a run, measured as Singular's are, and the size of the result."""
    start, sizes = process_time(), []
    while process_time() - start < singular.SPAN:
        sizes.append(len(work()))
    return (process_time() - start) / len(sizes), sizes[0]


def _sympy(generators: Texts, unknowns: Texts, parameters: Texts) -> tuple[float, int]:
    from sympy import QQ, ring, sympify
    from sympy.polys.groebnertools import groebner as peer

    polynomials = ring(unknowns, QQ.frac_field(*parameters) if parameters else QQ, "grevlex")[0]
    given = [polynomials(sympify(p)) for p in generators]
    return mean_time(lambda: peer(given, polynomials))


def _measure(statement: Statement, generic: bool) -> tuple[float, float | None, float | None]:
    """Our seconds, SymPy's and Singular's. A peer that is stopped counts with its limit."""
    free = statement.parameters if generic else range(0)
    names = statement.goal.context().names()
    unknowns = [name for i, name in enumerate(names) if i not in free]
    parameters, texts = [names[i] for i in free], list(map(str, statement.hypotheses))
    ours, size = mean_time(lambda: groebner(statement.hypotheses, "degrevlex", free))

    def checked(seconds: float, its_size: int) -> float:
        if seconds < inf and its_size != size:
            raise AssertionError(f"a peer's basis has {its_size} elements, and ours {size}")
        return min(seconds, PEER_LIMIT)

    by_sympy = by_singular = None
    if find_spec("sympy"):
        try:
            job = concurrent.process(timeout=PEER_LIMIT + 2)(_sympy)(texts, unknowns, parameters)
            by_sympy = checked(*job.result())
        except PeerTimeout:
            by_sympy = PEER_LIMIT
    if shutil.which("Singular"):
        setting = singular.ring(unknowns, "degrevlex", parameters)
        by_singular = checked(*singular.timed(setting, texts, "std", PEER_LIMIT))
    return ours, by_sympy, by_singular


def _out_of_reach(statement: Statement) -> str:
    try:
        ours = f"{len(groebner(statement.hypotheses, budget=int(PEER_LIMIT * SECOND)))} elements"
    except GaveUp as reason:
        ours = str(reason)
    seconds = None
    if shutil.which("Singular"):
        setting = singular.ring(statement.goal.context().names(), "degrevlex")
        seconds, _ = singular.timed(setting, [*map(str, statement.hypotheses)], "std", PEER_LIMIT)
    return f"{ours}; {_peer('Singular', seconds and min(seconds, PEER_LIMIT))}"


def _peer(name: str, seconds: float | None) -> str:
    if seconds is None:
        return f"no {name}"
    return f"{name} {'over ' * (seconds >= PEER_LIMIT)}{1000 * seconds:.2f} ms"


def run() -> Iterator[Row]:
    for generic, field in ((True, "Q(u)"), (False, "Q")):
        gains, losses = [], []
        for name, statement in STATEMENTS.items():
            if (name, field) in OUT_OF_REACH:
                yield Row(f"Gröbner over {field}: {name}", _out_of_reach(statement))
                continue
            ours, by_sympy, by_singular = _measure(statement, generic)
            peers = f"{_peer('SymPy', by_sympy)}, {_peer('Singular', by_singular)}"
            yield Row(f"Gröbner over {field}: {name}", f"{1000 * ours:.2f} ms; {peers}")
            gains += [by_sympy / ours] if by_sympy else []
            losses += [ours / by_singular] if by_singular else []
        if gains:
            mean = geometric_mean(gains)
            measured = f"{mean:.1f} times faster (geometric mean; least {min(gains):.1f})"
            yield Row(f"Gröbner over {field} beside SymPy", measured, "at least 20", mean >= 20)
        if losses:
            mean = geometric_mean(losses)
            measured = f"{mean:.1f} times its time (geometric mean; most {max(losses):.1f})"
            yield Row(f"Gröbner over {field} beside Singular", measured)
