"""Decides whether real values of a tower's variables meet conditions on signs.

The space of the parameters is cut into cells, cylinder upon cylinder, on each of which the norm of
every element keeps its sign, and so does the element for each real choice of its roots. One sample
then speaks for a cell. For the open cells it is enough to project by leading coefficients,
discriminants and resultants (McCallum, 1993), and their samples are rational. For the `whole` space
the projection and the evaluation are Lazard's (proved by McCallum, Parusiński and Paunescu, 2019).
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from math import comb, prod

from flint import fmpq, fmpz_poly

from gtp.arithmetic.factoring import factored
from gtp.arithmetic.reals import Point, Real, real_roots, separators
from gtp.arithmetic.substitution import variables
from gtp.arithmetic.tower import Element, Root, Tower
from gtp.errors import GaveUp

POSITIVE, NEGATIVE, ZERO = frozenset([1]), frozenset([-1]), frozenset([0])
MOST_WORK = 20_000_000  # about microseconds
_SAMPLE_WORK = 100


class TooHard(GaveUp):
    """The cells need more work than was allowed."""


@dataclass(frozen=True, eq=False)
class Constraint:
    """The product of the factors has one of these signs."""

    factors: Sequence[Element]
    signs: frozenset[int]

    @cached_property
    def size(self) -> int:
        return sum(len(factor) * int(factor.total_degree()) for factor in self.factors)

    def holds(self, point: Point) -> bool:
        return prod(map(point.sign, self.factors)) in self.signs


class Cells:
    """`rows` has a sample of each cell or cylinder of the last search, and what fails on it."""

    def __init__(self, tower: Tower, whole: bool, work: int = MOST_WORK) -> None:
        self.tower = tower
        self.whole = whole
        self.work = min(work, MOST_WORK)
        self.rows: list[tuple[Point, Constraint]] = []
        self._roots = {root.place: root for root in tower.roots}
        signs = POSITIVE | NEGATIVE | (ZERO if whole else frozenset())
        self._is_real = {place: Constraint([r.variable], signs) for place, r in self._roots.items()}
        self._factors: dict[tuple[str, ...], list[Element]] = {}

    def solution(self, constraints: Sequence[Constraint]) -> Point | None:
        """A real point that meets them all. Unless `whole`, None only says that no open set does.

        A constraint joins the decomposition only once a sample has missed it.
        """
        constraints = sorted([*constraints, *self._is_real.values()], key=lambda c: c.size)
        if plainest := self._completed(Point(self.tower), constraints, lambda _: fmpq(1)):
            return plainest
        active = [c for c in constraints if not self.places(c.factors) & self._roots.keys()]
        active = [c for c in active if c.size <= 2]
        while (found := next(self.solutions(active), None)) is not None:
            rest = [c for c in constraints if c not in active]
            if complete := self._completed(found, rest, lambda p: fmpq(p + 2, 2 * p + 7)):
                return complete
            _, missed = max(self.rows, key=lambda row: constraints.index(row[1]))
            active.append(missed)
        return None

    def _completed(
        self, point: Point, constraints: Sequence[Constraint], guess: Callable[[int], fmpq]
    ) -> Point | None:
        """With a guess for each further parameter, if that meets the constraints."""
        places = self.places(factor for c in constraints for factor in c.factors)
        for place in places - self._roots.keys() - point.numbers.keys():
            point = point.with_number(place, Real.of(guess(place)))
        order = self._order(places, [])
        order = [p for p in order if p not in point.numbers and p not in point.square_roots]
        self.rows = []
        return next(self._lift(point, self._stages(order, constraints), {}), None)

    def solutions(self, constraints: Sequence[Constraint]) -> Iterator[Point]:
        """A sample of each cell on which they hold, in the variables that they have."""
        elements = [factor for c in constraints for factor in c.factors]
        places = self.places(elements)
        elements += [_discriminant(root) for p, root in self._roots.items() if p in places]
        norms = [norm for x in elements for norm in self.norms(x)]
        order = self._order(places, norms)
        levels = self._projection(norms, [p for p in order if p not in self._roots])
        self.rows = []
        return self._lift(Point(self.tower), self._stages(order, constraints), levels)

    def places(self, elements: Iterable[Element]) -> set[int]:
        """Of their variables, and of those that their roots rest on."""
        found = set().union(*map(variables, elements))
        for root in reversed(self.tower.roots):
            found |= variables(root.relation) if root.place in found else set()
        return found

    def norms(self, x: Element) -> Iterator[Element]:
        """Irreducible polynomials in the parameters, one of which vanishes wherever x does."""
        if not x:
            raise GaveUp("the tower of roots splits in a way that is not followed")
        for factor, _ in factored(x)[1]:
            if root := self.tower.top_root(factor):
                for norm in self._eliminated(factor, root.relation, root.place):
                    yield from self.norms(self.tower.reduce(norm))
            else:
                yield factor

    def _order(self, places: set[int], polynomials: Sequence[Element]) -> list[int]:
        """The parameter of least degree is eliminated first. A root follows what it rests on."""
        degrees = [p.degrees() for p in polynomials]
        own = {p: sorted((d[p] for d in degrees), reverse=True) for p in places}
        order = sorted(places - self._roots.keys(), key=lambda p: (own[p], -p), reverse=True)
        for root in self.tower.roots:
            if root.place in places:
                under = variables(root.relation) - {root.place}
                order.insert(max((order.index(p) + 1 for p in under), default=0), root.place)
        return order

    def _stages(
        self, order: list[int], constraints: Sequence[Constraint]
    ) -> list[tuple[int, list[Constraint]]]:
        """Each variable with the constraints that it completes, after those that need none."""
        stages: list[tuple[int, list[Constraint]]] = [(place, []) for place in (-1, *order)]
        for c in constraints:
            places = self.places(c.factors).intersection(order)
            stages[max((order.index(p) + 1 for p in places), default=0)][1].append(c)
        return stages

    def _projection(self, norms: list[Element], order: list[int]) -> dict[int, list[Element]]:
        levels, waiting = {}, norms
        for place in reversed(order):
            distinct = {str(p): p for p in waiting}.values()
            levels[place] = own = [p for p in distinct if p.degrees()[place] > 0]
            waiting = [p for p in distinct if p.degrees()[place] <= 0]
            for p in own if place != order[0] else ():
                lead = p // self.tower.context.gen(place) ** int(p.degrees()[place])
                ends = [lead, p.subs({place: 0})] if self.whole else [lead]
                waiting += [factor for end in ends for factor, _ in factored(end)[1]]
                waiting += self._eliminated(p, p.derivative(place), place)
            for p, q in combinations(own if place != order[0] else (), 2):
                waiting += self._eliminated(p, q, place)
        return levels

    def _eliminated(self, p: Element, q: Element, place: int) -> list[Element]:
        """The factors of their resultant; or zero, if that is zero."""
        key = str(p), str(q), str(place)
        if key not in self._factors:
            self._spend(_cost(p, q, place))
            resultant = p.resultant(q, place)
            self._factors[key] = [f for f, _ in factored(resultant)[1]] if resultant else [0 * p]
        return self._factors[key]

    def _lift(
        self,
        point: Point,
        stages: list[tuple[int, list[Constraint]]],
        levels: dict[int, list[Element]],
    ) -> Iterator[Point]:
        self._spend(_SAMPLE_WORK * prod(x.minimal.degree() for x in point.numbers.values()))
        if missed := next((c for c in stages[0][1] if not c.holds(point)), None):
            self.rows.append((point, missed))
            return
        if len(stages) == 1:
            yield point
            return
        place = stages[1][0]
        if place in self._roots:
            extended = list(self._with_root(point, self._roots[place]))
            self.rows += [] if extended else [(point, self._is_real[place])]
        else:
            above = [self._above(point, p, place) for p in levels[place]]
            self._spend(sum(p.degree() ** 2 * (p.height_bits() + 200) // 100 for p in above))
            roots = real_roots(above)
            samples = [*map(Real.of, separators(roots)), *(roots if self.whole else ())]
            extended = [point.with_number(place, sample) for sample in samples]
        for more in extended:
            yield from self._lift(more, stages[1:], levels)

    def _with_root(self, point: Point, root: Root) -> Iterator[Point]:
        if root.radicand is not None:
            signs = {1: (1,) if root.enclose else (1, -1), 0: (0,), -1: ()}
            return (point.with_square_root(root, s) for s in signs[point.sign(root.radicand)])
        norm = root.relation
        for lower in reversed(self.tower.roots[: self.tower.roots.index(root)]):
            if lower.place in variables(norm):
                self._spend(_cost(norm, lower.relation, lower.place))
                norm = norm.resultant(lower.relation, lower.place)
        numbers = real_roots([self._above(point, norm, root.place)])
        # A sample has only a value near π or a tangent, and a root that rests on one moves with it.
        if root.enclose and self.places([root.relation]) <= self._roots.keys():
            numbers = [x for x in numbers if x.enclose().overlaps(root.enclose())]
        candidates = (point.with_number(root.place, number) for number in numbers)
        return (more for more in candidates if not more.sign(root.relation))

    def _above(self, point: Point, p: Element, place: int) -> fmpz_poly:
        """Zero at each root of p above the point, once what vanishes all along is divided out."""
        for own, number in point.numbers.items():
            if p.degrees()[own] > 0:
                relation = number.relation(self.tower.context.gen(own))
                while not (divided := divmod(p, relation))[1]:
                    p = divided[0]
                self._spend(len(p) if number.is_rational else _cost(p, relation, own))
                p = p.resultant(relation, own)
        coefficients = {int(exponents[place]): c for exponents, c in p.terms()}
        return fmpz_poly([coefficients.get(k, 0) for k in range(max(coefficients) + 1)])

    def _spend(self, work: int) -> None:
        self.work -= work
        if self.work < 0:
            raise TooHard("the decomposition into cells takes too much work")


def _discriminant(root: Root) -> Element:
    if root.radicand is not None:
        return root.radicand
    return root.relation.discriminant(root.place)


def _cost(p: Element, q: Element, place: int) -> int:
    """A guess at the work of a resultant, from the number of terms that it may have."""
    m, n = int(p.degrees()[place]), int(q.degrees()[place])
    degrees = [int(n * a + m * b) for a, b in zip(p.degrees(), q.degrees(), strict=True)]
    others = [degree for own, degree in enumerate(degrees) if degree and own != place]
    is_form = all(len({sum(k) for k in x.monoms()}) == 1 for x in (p, q))
    others = sorted(others)[: len(others) - is_form]
    total = n * int(p.total_degree()) + m * int(q.total_degree()) - m * n
    terms = min(
        prod(d + 1 for d in others), comb(total + len(others), total), len(p) ** n * len(q) ** m
    )
    return 20 + terms * int(terms**0.5) * (m * n + 1) // 8
