"""Figures whose points can be dragged, as in a dynamic geometry program."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from math import dist

from gtp.arithmetic.linear import combine, cross, dot
from gtp.compile.figure import Figure
from gtp.compile.instance import Instance
from gtp.compile.plan import Plan
from gtp.compile.sample import Number, Sample
from gtp.explain.exact import approximate
from gtp.language.theorem import Term, walk
from gtp.sampling.floats import Doubles, precision
from gtp.vocabulary import metric, projective
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Kind, Undefined, Value, Vector

Values = Mapping[Term, Value]  # in floats
Places = Mapping[Term, Sequence[float]]  # Cartesian coordinates, or the value of a scalar

NO_FIGURE = (Undefined, ArithmeticError, ValueError)  # the last for a number that is not finite


class Movable(Instance):
    """The numbers of a semifree point are a handle anywhere in space, which it stays close to."""

    def semifree(self, term: Term, locus: Term) -> Vector:
        handle = (*(x for x, _ in self.numbers(term, self.ring.dimension)), 1)
        value = self.values[locus]
        if locus.kind is Kind.CONIC:
            known = self.value(self.plan.terms.points_on(locus)[0])
            return projective.other_on_conic(cross(known, handle), value, known)
        if locus.kind is Kind.CIRCLE:
            x, y, z = metric.center(value)
            x, y = x / z, y / z
            ray = (handle[0] - x, handle[1] - y)
            share = self.ring.sqrt((x * x + y * y - value[3] / value[0]) / dot(ray, ray))[0]
            return x + share * ray[0], y + share * ray[1], 1
        return metric.foot(handle, value) if self.ring.dimension == 2 else nearest(value, handle)

    def moved(self, numbers: Mapping[str, tuple[Number, ...]], stale: Iterable[Term]) -> "Movable":
        """The figure with these numbers changed. `stale` lists what rests on them, in order."""
        sample = self.sample
        after = Movable(
            self.plan,
            self.ring,
            Sample(sample.dimension, numbers={**sample.numbers, **numbers}, picks=sample.picks),
        )
        values = after.values = dict(self.values)
        after.avoided = self.avoided
        for term in stale:
            if term in self.avoided:
                values[term] = after.tidy(term, after.other(term, self.avoided[term]))
            elif term in self.plan.position and term.kind is not Kind.CLAIM:
                values[term] = after.compute(term)
            else:
                values.pop(term, None)
        return after

    def candidates(self, term: Term) -> Iterable[Term]:
        # Once the figure is built, it is settled which intersections avoid a point.
        return () if term in self.values else super().candidates(term)


class Guided(Movable):
    """Of two intersections it takes the one nearer to the point's place, and notes that pick."""

    def __init__(self, plan: Plan, sample: Sample, places: Places) -> None:
        super().__init__(plan, Doubles(plan, sample.dimension), sample)
        self.places = {plan.overrides.get(term, term): place for term, place in places.items()}

    def branching(self, term: Term) -> Vector:
        def distance(pick: int) -> float:
            self.sample.picks[self.plan.labels[term]] = pick
            *point, weight = Movable.branching(self, term)
            return dist([x / weight for x in point], self.places[term])

        if term in self.places:
            self.sample.picks[self.plan.labels[term]] = min((1, -1), key=distance)
        return super().branching(term)


def nearest(span: Iterable[Vector], point: Vector) -> Vector:
    """The orthogonal projection of homogeneous coordinates onto the span of others."""
    basis: list[Vector] = []
    for vector in span:
        for axis in basis:
            vector = combine(1, vector, -dot(vector, axis) / dot(axis, axis), axis)
        basis.append(vector)
    total: Vector = (0,) * len(point)
    for axis in basis:
        total = combine(1, total, dot(point, axis) / dot(axis, axis), axis)
    return total


def handles(plan: Plan) -> dict[str, Term]:
    """The terms that can be dragged, by their labels."""
    chosen = (t for t in plan.order if t.word in (FREE, SEMIFREE, SCALAR))
    return {plan.labels[term]: term for term in chosen if term not in plan.overrides}


def resting_on(plan: Plan, handle: Term, roots: Iterable[Term]) -> list[Term]:
    """What a drag of the handle makes stale, among the points and what the roots rest on."""
    stale = {handle: None}
    for term in walk([*plan.under(plan.theorem.points), *roots], plan.parts):
        if any(part in stale for part in (*plan.parts(term), *term.earlier)):
            stale[term] = None
    return list(stale)


def places_in(figure: Figure) -> Places:
    """Of its named points and scalars, but for those at infinity."""
    places = {}
    with precision():
        for term in figure.plan.theorem.names:
            if term.kind is Kind.POINT or term.word is SCALAR:
                with suppress(*NO_FIGURE):
                    *coordinates, weight = approximate(figure, term)
                    places[term] = [x / weight for x in coordinates]
    return places


def in_floats(figure: Figure, terms: Iterable[Term]) -> Values:
    """The values of those points and loci that the figure has."""
    values: dict[Term, Value] = {}
    with precision():
        for term in terms:
            with suppress(*NO_FIGURE):
                value = figure.value(term)
                if isinstance(value[0], tuple):
                    values[term] = tuple(_approximate_vector(figure, point) for point in value)
                else:
                    values[term] = approximate(figure, term)
    return values


def _approximate_vector(figure: Figure, vector: Vector) -> tuple[float, ...]:
    stand_in = Term(FREE, (), -1)
    figure.values[stand_in] = vector
    return approximate(figure, stand_in)
