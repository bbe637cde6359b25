"""Refutes a way by counting: rank(S ∪ T) + rank(S ∩ T) ≤ rank(S) + rank(T) for sets of points."""

from typing import NamedTuple

from gtp.compile.cases.ranks import flat_of
from gtp.compile.cases.ways import Way
from gtp.compile.logic import core, denied
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.vocabulary.operators import FREE

Points = frozenset[Term]
RULES = ("join", "meet", "rest")  # they bound S ∪ T and S ∩ T from above, and S from below


class Count(NamedTuple):
    rule: str
    first: Points
    second: Points

    @property
    def bounded(self) -> Points:
        rule, s, t = self
        return s | t if rule == "join" else s & t if rule == "meet" else s


class Bound(NamedTuple):
    rank: int
    counts: frozenset[Count] = frozenset()  # that it rests on


class Ranks:
    """What holds of the free points in a figure of the way, in which the goal fails."""

    def __init__(self, plan: Plan, way: Way) -> None:
        self.full = plan.dimension + 1
        self.most: dict[Points, Bound] = {}
        self.least: dict[Points, Bound] = {}
        false = [*filter(None, map(denied, (*plan.denials, *way.given))), *map(core, way.goals)]
        known = [(self.most, flat, 0) for flat in way.flats(plan).values()]
        known += [(self.least, flat, 1) for atom in false if (flat := flat_of(plan, atom))]
        for table, (points, rank), excess in known:
            if all(point.word is FREE for point in points):
                self._note(table, frozenset(points), Bound(rank + excess))

    def _note(self, table: dict[Points, Bound], points: Points, bound: Bound) -> bool:
        if table is self.most:
            is_new = bound.rank < self.at_most(points).rank
        else:
            is_new = bound.rank > self.at_least(points).rank
        if is_new:
            table[points] = bound
        return is_new

    def at_most(self, points: Points) -> Bound:
        """Each point outside a known set adds 1 at most."""
        best, grounds = min(len(points), self.full), frozenset[Count]()
        for known, (rank, counts) in self.most.items():
            if rank < best and (own := rank + len(points - known)) < best:
                best, grounds = own, counts
        return Bound(best, grounds)

    def at_least(self, points: Points) -> Bound:
        best, grounds = min(len(points), 1), frozenset[Count]()
        for known, (rank, counts) in self.least.items():
            if rank > best and (own := rank - len(known - points)) > best:
                best, grounds = own, counts
        return Bound(best, grounds)

    def premises(self, count: Count) -> tuple[Bound, Bound, Bound]:
        """The bound that it gives is the sum of the first two, less the third."""
        rule, s, t = count
        if rule == "rest":
            return self.at_least(s | t), self.at_least(s & t), self.at_most(t)
        return self.at_most(s), self.at_most(t), self.at_least(s & t if rule == "join" else s | t)

    def adds(self, count: Count) -> bool:
        """Whether it gives anything new."""
        a, b, c = self.premises(count)
        bound = Bound(a.rank + b.rank - c.rank, a.counts.union(b.counts, c.counts, [count]))
        return self._note(self.least if count.rule == "rest" else self.most, count.bounded, bound)

    def contradiction(self) -> tuple[Points, Bound, Bound] | None:
        """A set, with its lower bound above its upper one."""
        for points in (*self.least, *self.most):
            if (low := self.at_least(points)).rank > (high := self.at_most(points)).rank:
                return points, low, high
        return None
