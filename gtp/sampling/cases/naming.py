"""Finds a claim of geometry that holds wherever some polynomials vanish.

With large integers for the parameters, a polynomial that divides another gives a large common
divisor of two numbers. That only suggests a claim: the move that denies it is the test.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import combinations
from math import gcd, prod

from flint import fmpz

from gtp.arithmetic.factoring import TELLING, large_point
from gtp.arithmetic.linear import dot, first_minors, minors
from gtp.arithmetic.substitution import is_number
from gtp.arithmetic.tower import Element
from gtp.compile.cases.case import Case
from gtp.compile.conditions import DEPENDENCE
from gtp.compile.logic import core
from gtp.language.theorem import Term, walk
from gtp.vocabulary import metric
from gtp.vocabulary.affine import step
from gtp.vocabulary.word import Kind, Level, Value, Vector

_MOST_POINTS = 9  # in claims about four points
_HIGHEST_DEGREE = 16  # of a tower in which norms are quick
_MOST_IN_SPACE = 8

Candidate = tuple[str, tuple[Term, ...]]  # a claim about A, B, ..., and those points


class Namer:
    def __init__(self, case: Case) -> None:
        self.case, self.tower = case, case.ring.tower
        self.named = [p for p in case.plan.theorem.points if p in case.values]
        self._at = large_point(self.tower.context.nvars())
        self._parameters: dict[str | int, int | fmpz] = {
            place: x for place, x in enumerate(self._at) if place >= self.tower.capacity
        }
        self._relations = [(r.place, r.relation.subs(self._parameters)) for r in self.tower.roots]
        self._minors: dict[tuple[Term, ...], list[int]] = {}

    def special(self, x: Element) -> Value:
        if not self._relations:
            return int(x(*self._at))
        y = x.subs(self._parameters)
        return y if not is_number(y) else int(y(*self._at))

    def _norm(self, x: Value) -> int:
        for place, relation in reversed(self._relations) if not isinstance(x, int) else ():
            x %= relation
            if x and x.degrees()[place] > 0:
                x = x.resultant(relation, place)
        return x if isinstance(x, int) else int(x(*self._at))

    def is_zero(self, x: Value) -> bool:
        for _, relation in reversed(self._relations) if not isinstance(x, int) else ():
            x %= relation
        return not x

    def number(self, x: Element) -> int:
        return self._norm(self.special(x))

    @cached_property
    def _places(self) -> dict[Term, Vector]:
        return {p: tuple(map(self.special, self.case.values[p])) for p in self.named}

    @cached_property
    def _telling(self) -> dict[Term, Vector]:
        degree = prod(relation.degrees()[place] for place, relation in self._relations)
        return self._places if degree <= _HIGHEST_DEGREE else {}

    @cached_property
    def _steps(self) -> list[tuple[tuple[Term, ...], list[int], int]]:
        """For each two points that differ, the step between them and its square."""
        at = self._telling
        steps = ((pair, step(at[pair[0]], at[pair[1]])) for pair in combinations(at, 2))
        found = ((pair, [*map(self._norm, u)], self._norm(dot(u, u))) for pair, u in steps)
        return [entry for entry in found if any(entry[1])]

    @cached_property
    def _first_minors(self) -> list[tuple[tuple[Term, ...], int]]:
        at, dimension = self._telling, self.case.plan.dimension
        if dimension != 2:
            at = {p: at[p] for p in self._recent[:_MOST_IN_SPACE] if p in at}
        found = first_minors(at, min(dimension + 1, 4))
        return [(points, self._norm(x)) for points, x in found if len(points) > 2]

    def _flats(self, is_multiple: Callable[[int], bool]) -> Iterator[Term]:
        """The dependences that do not hold yet, and whose minors are all such multiples."""
        for points in (points for points, first in self._first_minors if is_multiple(first)):
            if points not in self._minors:
                own = minors(*map(self._places.__getitem__, points))
                self._minors[points] = [*map(self._norm, own)]
            if any(self._minors[points]) and all(map(is_multiple, self._minors[points])):
                yield self._dependence(points)

    @cached_property
    def _recent(self) -> list[Term]:
        return [term for term in walk(reversed(self.case.taken)) if term in self._places]

    def vanishing(self) -> Iterator[Term]:
        """The coincidences and collinearities that hold all over the case."""
        for size in (2, 3):
            for points in combinations(self.named, size):
                if all(map(self.is_zero, minors(*(self._places[p] for p in points)))):
                    yield self._dependence(points)

    def _dependence(self, points: Sequence[Term]) -> Term:
        return self.case.plan.terms.apply(DEPENDENCE[len(points) - 2], *points)

    def dependences(self, factor: Element) -> Iterator[Term]:
        """Coincidences and collinearities, the first before the second."""
        number = self.number(factor)
        yield from (self._dependence(x) for x, _, one in self._steps if gcd(number, one) > TELLING)
        yield from self._flats(lambda x: gcd(number, x) > TELLING)

    def dependences_of(self, system: Sequence[Element]) -> Iterator[Term]:
        """Those that need several of the equations."""
        numbers = [n for x in system if (n := abs(self.number(x))) > TELLING]

        def is_multiple(x: int) -> bool:
            return not x or any(gcd(x, n) * TELLING > n for n in numbers)

        yield from (self._dependence(x) for x, u, _ in self._steps if all(map(is_multiple, u)))
        yield from self._flats(is_multiple)

    def others(self, factor: Element) -> Iterator[Term]:
        """Claims about directions, lengths and circles."""
        plan, number = self.case.plan, self.number(factor)
        if plan.dimension != 2 or not plan.affine:
            return
        points = sorted(self._recent[:_MOST_POINTS], key=lambda point: point.index)
        for text, own, value in self._relations_of(points, plan.theorem.space.level):
            if (value := self._norm(value)) and gcd(number, value) > TELLING:
                yield core(plan.terms.write(text, **dict(zip("ABCD", own, strict=False))))

    def _relations_of(
        self, points: list[Term], level: Level
    ) -> Iterator[tuple[str, tuple[Term, ...], Value]]:
        at = self._places
        steps = {pair: step(*map(at.__getitem__, pair)) for pair in combinations(points, 2)}
        for (first, u), (second, v) in combinations(steps.items(), 2):
            four = (*first, *second)
            if len(set(four)) == 4:
                yield "parallel(AB, CD)", four, u[0] * v[1] - u[1] * v[0]
            if level is Level.EUCLIDEAN:
                yield "perpendicular(AB, CD)", four, dot(u, v)
                a, b, c, d = (at[p][2] for p in four)
                yield (
                    "dist(A, B) = dist(C, D)",
                    four,
                    dot(u, u) * (c * d) ** 2 - dot(v, v) * (a * b) ** 2,
                )
        for four in combinations(points, 4) if level is Level.EUCLIDEAN else ():
            circle = metric.circumcircle(*(at[p] for p in four[:3]))
            yield "concyclic(A, B, C, D)", four, dot(metric.lift(at[four[3]]), circle)

    def quantities(self, factor: Element) -> Iterator[Term]:
        """That the factor vanishes, where it is a polynomial in the theorem's scalars."""
        case, terms = self.case, self.case.plan.terms
        scalars = {
            place: owner
            for place, owner in case.owners.items()
            if owner.kind is Kind.NUMBER
            and case.values[owner] == (self.tower.context.gen(place), 1)
        }
        if case.reach(factor) <= scalars.keys() and len(factor) <= 12:
            yield terms.vanishing(
                (int(c), [scalars[p] for p in scalars for _ in range(k[p])])
                for k, c in factor.terms()
            )
