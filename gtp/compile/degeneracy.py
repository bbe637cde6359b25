"""Which coincidences, collinearities and coplanarities make a family of figures degenerate."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from gtp.arithmetic.linear import first_minors, minors, rank_of
from gtp.compile.cases.ranks import Flat, flat_of
from gtp.compile.conditions import DEPENDENCE, key
from gtp.compile.figure import Figure
from gtp.compile.logic import atoms, denied, has_order, is_coincidence
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE


class Grade(NamedTuple):
    """What a figure has of each, beside those that the goal itself states."""

    coincidences: int
    flats: int  # collinear triples, and in space coplanar quadruples
    stated: frozenset[int]  # how many points are in those that the goal states and it has

    @property
    def counts(self) -> tuple[int, int]:
        return self.coincidences, self.flats

    def exceeds(self, other: "Grade") -> bool:
        """Whether the other figure makes this one degenerate."""
        if self.coincidences != other.coincidences:
            return self.coincidences > other.coincidences
        return not self.stated and 2 not in other.stated and self.counts > other.counts

    def is_special(self, other: "Grade", is_smaller: bool) -> bool:
        """Whether its family is degenerate beside the other, or may lie in the closure of that."""
        return self.exceeds(other) or (is_smaller and self.counts >= other.counts)


class Degeneracies:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        used = set(plan.under([*(a.term for a in plan.theorem.assumptions), plan.goal.term]))
        self.points = [point for point in plan.theorem.points if point in used]
        self.free = [point for point in self.points if point.word in (FREE, SEMIFREE)]
        if has_order(plan.goal.term):  # such a goal must hold in every proper figure
            self.points = self.free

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
        """Its pairs of coinciding points, and its dependent triples and quadruples of free ones."""
        found = [pair for pair in combinations(self.points, 2) if figure.coincide(*pair)]
        at, is_zero = {point: figure.value(point) for point in self.free}, figure.ring.is_zero
        flat: dict[tuple[Term, ...], None] = {}
        for own, first in first_minors(at, min(figure.ring.dimension + 1, 4)):
            if len(own) > 2 and is_zero(first):
                has_line = any(three in flat for three in combinations(own, 3))
                if has_line or all(map(is_zero, minors(*map(at.__getitem__, own)))):
                    flat[own] = None
        return [*found, *flat]

    def improprieties(self, figure: Figure) -> int:
        """Chosen points that coincide, and free ones on a line or, in space, in a plane."""
        kinds = {True: (FREE, SEMIFREE), False: (FREE,)}
        return sum(all(p.word in kinds[len(own) == 2] for p in own) for own in self.of(figure))

    def coincidences(self, figure: Figure) -> int:
        """Of chosen points. None counts if the goal itself states one."""
        pairs = [pair for pair in combinations(self.free, 2) if figure.coincide(*pair)]
        return 0 if any(self.is_stated(*pair) for pair in pairs) else len(pairs)

    def outranks(self, witness: Figure, conditions: Sequence[Term]) -> bool:
        """Whether each family that the conditions remove is degenerate beside this figure.

        That is not so if it has a coincidence that they may lack, or spans less than they may.
        """
        if not all(self.is_plain(x) or self._flattens(witness, x) for x in conditions):
            return False
        if self.plan.least_dimension == 2 and any(x.word.name == "coplanar" for x in conditions):
            return False  # under `space affine` it removes every figure of the plane
        pairs = [pair for pair in combinations(self.points, 2) if witness.coincide(*pair)]
        if conditions and not all(self.is_stated(*x) or self._is_forced(*x) for x in pairs):
            return False
        full = self.plan.dimension + 1
        if full <= 3 or len(self.free) <= 4 or all(map(is_coincidence, conditions)):
            return True
        rank = rank_of(map(witness.value, self.free), witness.ring.is_zero, full)
        return rank >= min(full, len(self.free) if pairs else self._greatest_rank())

    def _flattens(self, witness: Figure, atom: Term) -> bool:
        """Whether it makes two lines one, and so three points collinear that are not yet."""
        if atom.word.name != "equal" or any(side.word.name != "line" for side in atom.args):
            return False
        triples = combinations(dict.fromkeys(atom.args[0].args + atom.args[1].args), 3)
        flats = (self.plan.terms.apply("collinear", *three) for three in triples)
        return any(self.is_plain(flat) and not witness.vanishes(flat) for flat in flats)

    def _is_forced(self, p: Term, q: Term) -> bool:
        """Whether a hypothesis says that they coincide, or they rest on no equation or root."""
        plan = self.plan
        if key(plan.terms.apply("equal", p, q)) in map(key, plan.hypotheses):
            return True
        assumed = plan.under(claim for claim in plan.hypotheses if not denied(claim))
        moved = {term for term in assumed if term.word in (FREE, SEMIFREE, SCALAR)}
        return moved.union(plan.rooted).isdisjoint(plan.under([p, q]))

    def _greatest_rank(self) -> int:
        """Of distinct points. A flat adds its rank, less 1 for each of two that it shares."""
        flats = [x for claim in self.plan.hypotheses if (x := flat_of(self.plan, claim))]
        flats = (
            [] if self._states_coincidence else [x for x in flats if {*x.points} <= {*self.free}]
        )
        flats += [Flat((point,), 1) for point in self.free]
        rank, spanned = 0, set[Term]()

        def cost(flat: Flat) -> int:
            return max(flat.rank - min(len(spanned.intersection(flat.points)), 2), 0)

        while rest := [flat for flat in flats if not spanned.issuperset(flat.points)]:
            best = min(rest, key=lambda flat: cost(flat) / len({*flat.points} - spanned))
            rank += cost(best)
            spanned.update(best.points)
        return rank

    def grade(self, figure: Figure) -> Grade:
        return self.graded(self.of(figure))

    def graded(self, dependent: Iterable[tuple[Term, ...]]) -> Grade:
        found = [(len(points), self.is_stated(*points)) for points in dependent]
        a, b, c = (found.count((size, False)) for size in (2, 3, 4))
        return Grade(a, b + c, frozenset(size for size, is_stated in found if is_stated))
