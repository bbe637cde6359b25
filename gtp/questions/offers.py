"""Simple hypotheses under which a false equation seems to hold. The caller has them proved.

What is left of the goal is factored along a line through the figures, where it has one variable.
Each real root is a figure of one factor, and the simplest claim that is new there words it.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, permutations

from flint import fmpz_poly
from gmpy2 import mpfr, mpq

from gtp.arithmetic.cells import Cells
from gtp.compile.conditions import key
from gtp.compile.instance import Instance
from gtp.compile.logic import atoms, has_order, is_closed
from gtp.compile.numbers.germs import Germs
from gtp.errors import GaveUp
from gtp.language.theorem import Term, Theorem
from gtp.questions.evaluation import holds, made
from gtp.questions.figures import Figures, Parameter
from gtp.questions.numbers.radicals import conjugates
from gtp.questions.numbers.relations import long_floats, rational
from gtp.sampling.samples import coincidences
from gtp.sampling.values import number, value
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Undefined

_LINES = 3
_MOST_POINTS = 6
_HIGHEST_DEGREE = 6
_WORK = 200_000
_CENTRES = ("centroid", "circumcenter", "orthocenter", "incenter")


def hypotheses_for(theorem: Theorem, goal: int, seed: int) -> list[Term]:
    """The simplest first."""
    claim = theorem.goals[goal].term
    if not is_closed(claim) or has_order(claim):
        return []
    with long_floats():
        figures = Figures(theorem, goal, seed)
        failing = [figure for figure in figures.constructed(2) if not holds(claim, figure)]
        if not failing or failing[0].ring.dimension != 2:
            return []
        return _Search(figures, failing[0], claim).found()


class _Search:
    def __init__(self, figures: Figures, generic: Instance, goal: Term) -> None:
        self.figures, self.generic, self.goal = figures, generic, goal
        plan, self.usual = generic.plan, coincidences(generic)
        chosen = [term for term in plan.under([goal]) if term in plan.theorem.names]
        chosen.sort(key=lambda term: term.index)
        self.points = [t for t in chosen if t.word in (FREE, SEMIFREE)][:_MOST_POINTS]
        self.scalars = [term for term in chosen if term.word is SCALAR]

    def found(self) -> list[Term]:
        claims: list[Term] = []
        for _ in range(_LINES):
            with suppress(GaveUp, Undefined):
                for figure in filter(self._fits, self._zeros()):
                    if figure and not any(holds(claim, figure) for claim in claims):
                        nearby = self.figures.generic(figure)
                        new = (
                            c for c in self._simple(figure) if holds(c, figure) > holds(c, nearby)
                        )
                        claims += filter(None, [next(new, None)])
        claims = claims or [claim for claim, figure in self._special() if self._fits(figure)][:1]
        own = set(map(key, atoms(self.goal)))
        other = (claim for claim in claims if own.isdisjoint(map(key, atoms(claim))))
        return sorted(other, key=lambda claim: claim.index)

    def _fits(self, figure: Instance | None) -> bool:
        return bool(figure and holds(self.goal, figure) and coincidences(figure) <= self.usual)

    def _zeros(self) -> Iterator[Instance | None]:
        figures, generic = self.figures, self.generic
        plan, start = generic.plan, figures.values(generic)
        way: dict[Parameter, int] = {p: figures.random.randint(-99, 99) for p in start}
        ring = Germs(plan, 2)
        line = {
            p: (int(x.numerator) + way[p] * int(x.denominator) * ring.epsilon, int(x.denominator))
            for p, x in start.items()
        }
        along = Instance(plan, ring, figures.changed(generic.sample, line)).construct()
        left = (x for atom in atoms(self.goal) for x in along.value(atom) if not ring.is_zero(x))
        remainder, place = ring.algebraic(next(left, ring.tower.one)), ring.tower.capacity
        for factor in Cells(ring.tower, False, _WORK).norms(remainder):
            if 0 < (degree := factor.degrees()[place]) == sum(factor.degrees()) <= _HIGHEST_DEGREE:
                terms = {int(exponents[place]): c for exponents, c in factor.terms()}
                for t in conjugates(fmpz_poly([terms.get(k, 0) for k in range(int(degree) + 1)])):
                    yield figures.moved(generic, {p: t * step for p, step in way.items()})

    def _simple(self, figure: Instance) -> Iterator[Term]:
        points, constant = self.points, figure.plan.terms.constant
        corners = [t for t in permutations(points, 3) if t[0].index < t[2].index]

        def equal(pairs: Iterator[tuple[Term, ...]] | list[tuple[Term, Term]]) -> Iterator[Term]:
            return made(figure, "equal", pairs)

        def simple(x: mpfr, most: int) -> list[Term]:
            fraction = rational(x)
            return (
                [constant(fraction)]
                if fraction is not None and fraction.denominator <= most
                else []
            )

        for scalar in self.scalars:
            yield from equal([(scalar, x) for x in simple(number(figure, scalar), 100)])
        yield from equal(combinations(self.scalars, 2))
        for a, m, b in corners:
            yield from equal([(m, middle) for middle in made(figure, "midpoint", [(a, b)])])
        yield from made(figure, "collinear", combinations(points, 3))
        lengths = list(made(figure, "dist", combinations(points, 2)))
        lines = list(made(figure, "line", combinations(points, 2)))
        yield from made(figure, "perpendicular", combinations(lines, 2))
        yield from made(figure, "parallel", combinations(lines, 2))
        yield from equal(combinations(lengths, 2))
        yield from made(figure, "concyclic", combinations(points, 4))
        for angle in made(figure, "measure", corners):
            yield from equal([(angle, x) for x in simple(number(figure, angle), 2)])
        for corner in corners:
            for bisector in made(figure, "angle_bisector", [corner]):
                yield from made(figure, "on", ((p, bisector) for p in points if p not in corner))
        for first, second in permutations(lengths, 2):
            ratios = simple(number(figure, first) / number(figure, second), 4)
            multiples = made(
                figure, "multiply", ((k, second) for k in ratios if (k.value or 0) > 1)
            )
            yield from equal([(first, multiple) for multiple in multiples])

    def _special(self) -> Iterator[tuple[Term, Instance | None]]:
        """Those that take two equations: the last free point is put in a special place."""
        generic, free = self.generic, [point for point in self.points if point.word is FREE]
        terms, others = generic.plan.terms, free[:-1][:3]

        def at(place: Term) -> Instance | None:
            label, xs = generic.plan.labels[free[-1]], value(generic, place)
            return self.figures.placed(generic, {(label, i): x for i, x in enumerate(xs)})

        if len(free) == 3:
            for apex in made(generic, "rotate", [(others[1], others[0], terms.constant(mpq(60)))]):
                yield terms.apply("equilateral", *free), at(apex)
        for name in ("parallelogram", *_CENTRES) if len(free) > 3 else ():
            for place in made(generic, name, [others]):
                if name in _CENTRES:
                    yield terms.apply("equal", free[-1], place), at(place)
                else:
                    yield terms.apply(name, *others, free[-1]), at(place)
