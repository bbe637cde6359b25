"""The search for a proof: deduce; add points while that stalls; then shorten what was found."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import accumulate, chain, cycle, islice
from random import Random
from typing import NamedTuple

from gtp.backends.synthetic.auxiliary import Candidate, Candidates
from gtp.backends.synthetic.diagram import spot
from gtp.backends.synthetic.problem import Attempt, Problem
from gtp.backends.synthetic.tracing import Step, Tracer, in_order, length
from gtp.backends.synthetic.uses import ANY_ORDER, ORDERED, SUMS
from gtp.backends.synthetic.writing import used_points
from gtp.compile.synthetic.forms import TABLES
from gtp.compile.synthetic.rules import passages
from gtp.language.theorem import Term

SECOND = 1_000_000
"""The units of work that take about that long."""

_ONE_ATTEMPT = SECOND
_CARE = SECOND // 10
_OTHERS = SECOND // 4  # for other auxiliary points, once some have helped
_POLISH = SECOND // 2  # after this much, no shorter proof is sought
_BATCHES = (4, 6, 8, 8, 10, 12)  # auxiliary points that are tried together
_STAGES = (SUMS, ORDERED, ORDERED, ORDERED, ORDERED, ORDERED)  # sums are dear among many points
_POINT = 1  # what a reader pays for an auxiliary point, in steps
_SHORT = 8  # steps, of a proof that is not worth another look


class Found(NamedTuple):
    attempt: Attempt
    goals: list[Step]

    @property
    def cost(self) -> float:
        return length(self.goals) + _POINT * len(self.attempt.added)

    @property
    def is_easy(self) -> bool:
        halves = any(step.table and step.has_cases for step in in_order(self.goals))
        return self.cost < 2 * _SHORT and not halves

    @property
    def cited(self) -> str | None:
        """The rule that the theorem only restates, if it does."""
        steps, count = in_order(self.goals), len(self.attempt.problem.plan.theorem.points)
        applied = {(step.fact.matcher, step.fact.at) for step in steps if step.fact.matcher}
        if len(applied) != 1 or any(step.table and len(step.uses) > 1 for step in steps):
            return None
        ((matcher, at),) = applied
        return matcher.rule.name if set(at) >= set(range(count)) else None


def find_proof(problem: Problem, random: Random, work: int) -> Found | None:
    rules = list(passages())
    found = _Search(problem, random, work, set(rules)).proof()
    if found and (name := found.cited) and "triangles" not in name:  # those are our axioms
        earlier = set(rules[: rules.index(name.removesuffix(", mirrored"))])
        derived = _Search(problem, random, _CARE, earlier).proof()
        return derived if derived and derived.is_easy else found
    return found


class _Search:
    def __init__(self, problem: Problem, random: Random, work: int, rules: set[str]) -> None:
        self.problem, self.random, self.left, self.rules = problem, random, work, rules

    def proof(self) -> Found | None:
        bare = Attempt(self.problem, {}, self.rules)
        if self._reaches(bare, SUMS):
            return self._shortest(bare)
        sums = any(goal.pattern.table in TABLES[2:] for goal in bare.goals)
        candidates = Candidates(bare).weighed()
        helped = self._helped(bare, candidates, [SUMS] if sums else _STAGES)
        if not (first := next(helped, None)):
            return None
        # The first points that help are seldom the best.
        self.left = _OTHERS
        found = [self._traced(attempt, _CARE // 4) for attempt in chain([first], islice(helped, 5))]
        return self._shortest(min(found, key=lambda proof: proof.cost).attempt)

    def _reaches(self, attempt: Attempt, stage: int) -> bool:
        reached = attempt.deduction.reach(attempt.goals, stage, _ONE_ATTEMPT)
        self.left -= attempt.deduction.work
        return reached

    def _helped(
        self, bare: Attempt, candidates: list[Candidate], stages: Sequence[int]
    ) -> Iterator[Attempt]:
        """With random points, of which those are dropped that it can do without."""
        weights = list(accumulate(candidate.weight for candidate in candidates))
        for size, stage in zip(cycle(_BATCHES), cycle(stages)):
            if self.left <= 0 or not candidates:
                return
            drawn = self.random.choices(candidates, cum_weights=weights, k=size)
            added = {
                self._term(bare, c): c.place for c in {spot(c.place): c for c in drawn}.values()
            }
            if self._reaches(attempt := Attempt(self.problem, added, self.rules), stage):
                yield self._pruned(attempt)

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
            fewer = Attempt(
                self.problem, {p: z for p, z in added.items() if p is not point}, self.rules
            )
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
        stage, self.left = reached.deduction.stage, _POLISH
        found = [self._traced(reached, _CARE)]
        for last in (stage, ORDERED) if stage == ANY_ORDER else (stage,):
            attempt = Attempt(self.problem, reached.added, self.rules, thorough=True)
            if self.left > 0 and self._reaches(attempt, last):
                attempt.deduction.apply(range(last + 1))
                found.append(self._traced(attempt, _CARE))
                if length(found[-1].goals) > _SHORT and self.left > 0:
                    found.append(
                        self._traced(attempt, _CARE, [k for g in found[-1].goals for k in g.costs])
                    )
            if any(proof.is_easy for proof in found):
                break
        return min(reversed(found), key=lambda proof: length(proof.goals))
