"""AlphaGeometry's problems with one point of the goal changed, against a numerical evaluation.

    cd scripts && python -m soundness.mutants FILE... [--each 4] [--seed 0]

The evaluator draws the figures from the converted text, to 200 digits and on every branch.
The goal is read from the problem's own text.
"""

import argparse
import json
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from gtp.formats.problems import Problem, read_problem
from soundness import evaluator
from soundness.evaluator import Undefined
from soundness.predicates import Points, holds, points_of

# The truth values that a goal takes in the figures of a problem with each verdict.
TRUTHS = {"proved": {True}, "disproved": {False}, "partial": {True, False}, "degenerate": set()}
# A branch may be real in few figures, so a disagreement gets a longer look.
SAMPLES = (6, 150)


class Case(NamedTuple):
    clauses: str
    goal: str

    def __str__(self) -> str:
        return f"{self.clauses} ? {self.goal}"


def cases_in(path: Path) -> list[Case]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [Case(*map(str.strip, line.split("?"))) for line in lines if "?" in line]


def mutants(case: Case, count: int, seed: int) -> list[Case]:
    """That many at random, and up to as many again whose truth depends on the branch."""
    word, *used = case.goal.split()
    defined = (clause.partition("=")[0].split() for clause in case.clauses.split(";"))
    points = [name.partition("@")[0] for names in defined for name in names]
    goals = [
        " ".join([word, *used[:place], point, *used[place + 1 :]])
        for place in range(len(used))
        for point in points
        if point != used[place]
    ]
    Random(f"{seed} {case}").shuffle(goals)
    figures = _figures(case.clauses, SAMPLES[0])
    mixed = (goal for goal in goals[count:] if len(_truths(goal, figures)) == 2)
    return [Case(case.clauses, goal) for goal in (*goals[:count], *islice(mixed, count))]


def results_of(text: str, *options: str) -> list[dict[str, Any]]:
    command = [sys.executable, "-m", "gtp", "prove", "-", "--format", "json", *options]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    if not done.stdout:
        raise RuntimeError(f"gtp prove failed: {done.stderr[-2000:]}")
    return json.loads(done.stdout)["results"]


def _construction(clauses: str) -> evaluator.Theorem:
    first = clauses.split()[0].partition("@")[0]
    problem = Problem("alphageometry", f"{clauses} ? coll {first} {first} {first}", 1)
    return evaluator.parse(read_problem(problem).text)[0]


@cache
def _figures(clauses: str, samples: int) -> list[Points]:
    return list(map(points_of, evaluator.sample_figures(_construction(clauses), samples)))


def _truths(goal: str, figures: Sequence[Points]) -> set[bool]:
    truths = set()
    for points in figures:
        with suppress(Undefined):
            truths.add(holds(goal, points))
    return truths


def disagreement(case: Case, result: Mapping[str, Any]) -> str | None:
    """Why a result is wrong, if it is. One that is no verdict cannot be."""
    status = result["status"]
    if status not in TRUTHS:
        return result["message"] if status == "error" else None
    if not any(_truths(case.goal, _figures(case.clauses, n)) == TRUTHS[status] for n in SAMPLES):
        return (
            f"{status}, but the goal is {_truths(case.goal, _figures(case.clauses, SAMPLES[-1]))}"
        )
    if status == "disproved" or result["counterexample"]:
        # The evaluator reads no root but a square root, and constructs such points for itself.
        given = {p: at for p, at in result["counterexample"].items() if "θ" not in str(at)}
        try:
            figures = evaluator.figures_at(_construction(case.clauses), given)
        except (Undefined, evaluator.CannotEvaluate) as reason:
            return f"the counterexample is no figure: {reason}"
        if _truths(case.goal, list(map(points_of, figures))) != {False}:
            return "the goal does not fail in the counterexample"
    return None


def campaign(cases: Sequence[Case], *options: str) -> Iterator[tuple[Case, str, str | None]]:
    """Each case with its status, and with the reason if that is wrong."""
    results = results_of("\n".join(map(str, cases)), "--timeout", "10", *options)
    for case, result in zip(cases, results, strict=True):
        yield case, result["status"], disagreement(case, result)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--each", type=int, default=4, help="mutants of each problem")
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    originals = [case for path in given.files for case in cases_in(path)]
    cases = [each for case in originals for each in mutants(case, given.each, given.seed)]
    counts: Counter[str] = Counter()
    for case, status, fault in campaign(cases):
        counts.update([status, "wrong"] if fault else [status])
        if fault or status not in TRUTHS:
            print(f"{fault or status}: {case}", flush=True)
    tally = ", ".join(f"{count} {status}" for status, count in counts.most_common())
    print(f"{len(cases)} mutants: {tally}{'' if counts['wrong'] else ', none wrong'}")
    return 1 if counts["wrong"] else 0


if __name__ == "__main__":
    sys.exit(main())
