"""Which coincidences and collinearities make a family of figures degenerate."""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from gtp.arithmetic.linear import minors
from gtp.compile.conditions import DEPENDENCE, key
from gtp.compile.figure import Figure
from gtp.compile.logic import atoms
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.vocabulary.operators import FREE, SEMIFREE


@dataclass(frozen=True)
class Grade:
    """What a figure has of them, in all and of those that the goal itself states."""

    coincidences: int
    collinearities: int
    stated_coincidence: bool
    stated_collinearity: bool

    def exceeds(self, other: "Grade") -> bool:
        """Whether the other figure makes this one degenerate."""
        if self.coincidences != other.coincidences:
            return self.coincidences > other.coincidences
        is_meant = self.stated_coincidence or self.stated_collinearity or other.stated_coincidence
        return not is_meant and self.collinearities > other.collinearities


class Degeneracies:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        used = set(plan.under([*(a.term for a in plan.theorem.assumptions), plan.goal.term]))
        self.points = [point for point in plan.theorem.points if point in used]
        self.free = [point for point in self.points if point.word in (FREE, SEMIFREE)]

    @cached_property
    def stated(self) -> set[object]:
        """By the goal, also as a part of a longer list of points."""
        found: set[object] = set()
        for atom in atoms(self.plan.goal.term):
            found.add(key(atom))
            if atom.word.name in DEPENDENCE[1:]:
                size = DEPENDENCE.index(atom.word.name) + 2
                found |= {
                    (atom.word.name, size, frozenset(x)) for x in combinations(atom.args, size)
                }
        return found

    def is_stated(self, *points: Term) -> bool:
        return (DEPENDENCE[len(points) - 2], len(points), frozenset(points)) in self.stated

    def is_plain(self, atom: Term) -> bool:
        """Whether it holds in degenerate families only, given that a figure without it exists."""
        if atom.word.name not in DEPENDENCE or key(atom) in self.stated:
            return False
        if atom.word.name == "equal":
            return all(point in self.points for point in atom.args)
        return all(point in self.free for point in atom.args) and not self._states_coincidence

    @cached_property
    def _states_coincidence(self) -> bool:
        return any(self.is_stated(*pair) for pair in combinations(self.points, 2))

    def of(self, figure: Figure) -> list[tuple[Term, ...]]:
        """Its pairs of coinciding points, and its collinear triples of free ones."""
        is_zero, value = figure.ring.is_zero, figure.value
        pairs = [pair for pair in combinations(self.points, 2) if figure.coincide(*pair)]
        triples = combinations(self.free, 3)
        return [*pairs, *(x for x in triples if all(map(is_zero, minors(*map(value, x)))))]

    def grade(self, figure: Figure) -> Grade:
        found = [(len(points), self.is_stated(*points)) for points in self.of(figure)]
        counts = found.count((2, False)), found.count((3, False))
        return Grade(*counts, (2, True) in found, (3, True) in found)
