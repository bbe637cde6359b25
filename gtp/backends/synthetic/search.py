"""The search for a proof: deduce; add points while that stalls; then shorten what was found."""

from collections.abc import Hashable, Iterable, Iterator
from itertools import cycle
from random import Random
from typing import NamedTuple

from gtp.backends.synthetic.auxiliary import Candidate, Candidates
from gtp.backends.synthetic.diagram import spot
from gtp.backends.synthetic.problem import Attempt, Places, Problem
from gtp.backends.synthetic.shapes import ANY_ORDER, ORDERED, SUMS
from gtp.backends.synthetic.tracing import Step, Tracer, length
from gtp.backends.synthetic.writing import used_points
from gtp.compile.synthetic.forms import TABLES
from gtp.language.theorem import Term

SECOND = 1_000_000
"""The units of work that take about that long."""

_ONE_ATTEMPT = SECOND
_CARE = SECOND // 10
_BATCHES = (4, 6, 8, 8, 10, 12)  # auxiliary points that are tried together
_STAGES = (SUMS, ORDERED, ORDERED, ORDERED, ORDERED, ORDERED)  # sums are dear among many points
_SHORT = 8  # steps, of a proof that is not worth another look


class Found(NamedTuple):
    attempt: Attempt
    goals: list[Step]


class Search:
    def __init__(self, problem: Problem, random: Random, work: int) -> None:
        self.problem, self.random, self.left = problem, random, work

    def proof(self) -> Found | None:
        bare = Attempt(self.problem, {})
        if self._reaches(bare, SUMS):
            return self._shortest(bare)
        sums = any(goal.pattern.table in TABLES[2:] for goal in bare.goals)
        for added, stage in zip(self._additions(bare), cycle([SUMS] if sums else _STAGES)):
            if self._reaches(attempt := Attempt(self.problem, added), stage):
                return self._shortest(self._pruned(attempt))
        return None

    def _reaches(self, attempt: Attempt, stage: int) -> bool:
        reached = attempt.deduction.reach(attempt.goals, stage, _ONE_ATTEMPT)
        self.left -= attempt.deduction.work
        return reached

    def _additions(self, bare: Attempt) -> Iterator[Places]:
        candidates = Candidates(bare).weighed()
        weights = [candidate.weight for candidate in candidates]
        for size in cycle(_BATCHES) if candidates else ():
            if self.left <= 0:
                return
            chosen = {spot(c.place): c for c in self.random.choices(candidates, weights, k=size)}
            yield {self._term(bare, c): c.place for c in chosen.values()}

    def _term(self, attempt: Attempt, candidate: Candidate) -> Term:
        points = (attempt.points[number] for number in candidate.points)
        return self.problem.plan.terms.write(
            candidate.text, **dict(zip("ABCDE", points, strict=False))
        )

    def _pruned(self, attempt: Attempt) -> Attempt:
        """Without the auxiliary points that it can do without."""
        used = used_points(*self._traced(attempt, 0))
        added = {point: z for point, z in attempt.added.items() if point in used}
        for point in [None, *reversed(added)] if len(added) > 1 else [None]:
            fewer = Attempt(self.problem, {p: z for p, z in added.items() if p is not point})
            if self._reaches(fewer, attempt.deduction.stage):
                attempt, added = fewer, dict(fewer.added)
        return attempt

    def _traced(self, attempt: Attempt, care: int, paid: Iterable[Hashable] = ()) -> Found:
        tracer, end = Tracer(attempt.deduction, care, paid), attempt.deduction.round + 1
        goals = []
        for goal in attempt.goals:
            goals.append(tracer.show(goal, end))
            tracer.paid.update(goals[-1].costs)
        self.left -= tracer.work
        return Found(attempt, goals)

    def _shortest(self, reached: Attempt) -> Found:
        """Of a few proofs. Rules that need an order of points are used only where they must."""
        stage = reached.deduction.stage
        found = [self._traced(reached, _CARE)]
        for last in (stage, ORDERED) if stage == ANY_ORDER else (stage,):
            attempt = Attempt(self.problem, reached.added, thorough=True)
            if self._reaches(attempt, last):
                attempt.deduction.apply(range(last + 1))
                found.append(self._traced(attempt, _CARE))
                if length(found[-1].goals) > _SHORT:
                    found.append(
                        self._traced(attempt, _CARE, [k for g in found[-1].goals for k in g.costs])
                    )
            if min(length(proof.goals) for proof in found) <= 2 * _SHORT:
                break
        return min(reversed(found), key=lambda proof: length(proof.goals))
