"""The shipped inequalities and theorems of order, and their problems of signs beside z3.

z3 is given the very polynomials that gtp's coordinates lead to, so the two decide the same thing.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from time import process_time

import z3
from sign_problems import z3_solver

from benchmarks.rows import DATA, Row
from gtp.arithmetic import factoring
from gtp.arithmetic.cells import POSITIVE, Constraint
from gtp.checker.order import Problem, read_frame
from gtp.checker.real import refute
from gtp.compile.coordinates.signed import Leaf
from gtp.compile.plan import Plan
from gtp.language import statements
from gtp.language.reader import read_theorem
from gtp.result import Options, Result
from gtp.run.text import results_of_text

_THEOREMS = Path(__file__).resolve().parents[2] / "theorems"
_FALSE_NEIGHBOUR = re.compile(r"(?m)^prove .*\nexpect disproved.*")
_Z3_LIMIT = 10  # seconds


def _timed(path: Path) -> tuple[float, list[Result]]:
    """Milliseconds for a goal, the least of three runs that remember nothing."""
    text, times = _FALSE_NEIGHBOUR.sub("", path.read_text(encoding="utf-8")), []
    for _ in range(3):
        statements._tree.cache_clear()
        factoring.forget()
        started = process_time()
        results = results_of_text(text, Options(proofs=False))
        times.append((process_time() - started) * 1000 / len(results))
    return min(times), results


def _beside_z3(result: Result) -> tuple[float, float]:
    """The milliseconds of each for the open cases of the goal; infinite if z3 gives no answer."""
    theorem, proof = read_theorem(statements.Passage(result.source, 1)), result.certificate["proof"]
    plan = Plan(theorem, theorem.goals[result.goal_index])
    problem, ours, theirs = Problem(plan, [plan.goal.term], None), 0.0, 0.0
    for figure, is_defined in problem.figures(read_frame(plan, proof), {}, None):
        leaf = Leaf(figure)
        for case in leaf.cases(problem.claims, special=False) if is_defined else ():
            constraints = [Constraint([x], POSITIVE) for x in leaf.positives(case)]
            solver = z3_solver(leaf.tower, constraints, strict=True)
            solver.set("timeout", 1000 * _Z3_LIMIT)
            started = process_time()
            is_refuted = theirs < float("inf") and solver.check() == z3.unsat
            theirs += process_time() - started if is_refuted else float("inf")
        factoring.forget()
        started = process_time()
        if is_defined:
            refute(figure, problem.claims, proof)
        ours += process_time() - started
    return 1000 * ours, 1000 * theirs


def _hypotheses() -> Row:
    texts = [path.read_text(encoding="utf-8") for path in DATA.glob("alphageometry/*_ag_*.txt")]
    results = (result for text in texts for result in results_of_text(text, Options(proofs=False)))
    found = [bool(result.proved_if) for result in results if result.status == "partial"]
    name = "AlphaGeometry's `partial` problems with a proved hypothesis"
    is_met = 5 * sum(found) >= 4 * len(found) if found else None
    return Row(name, f"{sum(found)} of {len(found)}", "four in five", is_met)


def run() -> Iterator[Row]:
    yield _hypotheses()
    goals = []
    for folder, name in (("order", "theorems of order"), ("inequalities", "inequalities")):
        times, results = zip(*map(_timed, sorted((_THEOREMS / folder).glob("*.geo"))), strict=True)
        goals = [result for own in results for result in own]
        is_met = median(times) < 50 and all(result.as_expected for result in goals)
        yield Row(
            f"Median of {len(times)} {name}", f"{median(times):.0f} ms", "under 50 ms", is_met
        )
    whole = [goal for goal in goals if "sums" in goal.certificate["proof"]]
    ours, theirs = zip(*map(_beside_z3, whole), strict=True)
    measured = f"{median(ours):.1f} ms, z3 {median(theirs):.1f} ms"
    name = f"The signs of {len(whole)} of their goals"
    yield Row(f"{name}, median", measured, "no slower", median(ours) <= median(theirs))
    yield Row(f"Of those, z3 leaves open after {_Z3_LIMIT} s", str(theirs.count(float("inf"))))
