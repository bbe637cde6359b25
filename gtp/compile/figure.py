"""The values of terms in one figure. Floats, exact numbers and polynomials all go through here."""

from collections.abc import Iterable, Sequence
from math import prod

from gtp.arithmetic.linear import combine, dot, minors, rank_of
from gtp.compile import loci
from gtp.compile.logic import atoms, truth
from gtp.compile.numbers.base import Numbers
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.vocabulary import OTHER_INTERSECTION, metric, projective
from gtp.vocabulary.counted import RANK
from gtp.vocabulary.operators import CONSTANT, FREE, NOT, SCALAR, SEMIFREE
from gtp.vocabulary.order import ORDER_ATOMS
from gtp.vocabulary.word import Fraction, Kind, Undefined, Value, Vector


class Figure:
    def __init__(self, plan: Plan, ring: Numbers, sample: Sample) -> None:
        self.plan = plan
        self.ring = ring
        self.sample = sample
        self.values: dict[Term, Value] = {}
        self.parameters: dict[Term, Sequence[Fraction]] = {}
        self.avoided: dict[Term, Term] = {}  # by an intersection that is the other point
        self.crossings: list[Term] = []  # the two-valued intersections that are no double roots

    def value(self, term: Term) -> Value:
        if term not in self.values:
            missing = self.missing_parts(term)
            for part in walk(missing, self.missing_parts) if missing else ():
                self.values[part] = self.compute(part)
            self.values[term] = self.compute(term)
        return self.values[term]

    def missing_parts(self, term: Term) -> list[Term]:
        return [part for part in self.plan.parts(term) if part not in self.values]

    def vanishes(self, atom: Term) -> bool:
        require_equation(atom)
        if atom.word is RANK:  # it may have thousands of minors
            most, points = int(atom.args[0].value or 0), map(self.value, atom.args[1:])
            return rank_of(points, self.ring.is_zero, most + 1) <= most
        return all(map(self.ring.is_zero, self.value(atom)))

    def holds(self, claim: Term) -> bool:
        if claim.word is NOT:
            return not self.holds(claim.args[0])
        if claim.word.formula and not claim.meaning:
            return self.atom_holds(claim)
        return truth(claim, {atom: self.atom_holds(atom) for atom in atoms(claim)})

    def atom_holds(self, atom: Term) -> bool:
        return self.vanishes(atom)

    def compute(self, term: Term) -> Value:
        word = term.word
        if term in self.plan.overrides or term.meaning:
            return self.values[self.plan.parts(term)[0]]
        if word is CONSTANT:
            return self.ring.constant(term.value)
        if word is SCALAR:
            return self.numbers(term, 1)[0]
        return self.tidy(term, self.raw(term))

    def raw(self, term: Term) -> Value:
        word, ring = term.word, self.ring
        if formula := word.in_space if word.in_space and ring.dimension != 2 else word.formula:
            args = map(self.values.__getitem__, term.args)
            return formula(ring, *args) if word.uses_ring else formula(*args)
        if word is FREE:
            return self._free(term)
        if word is SEMIFREE:
            return self.semifree(term, term.args[0])
        if word in BRANCHING:
            return self.branching(term)
        assert word in OTHER_INTERSECTION
        return self.other(term, term.args[2])

    def tidy(self, term: Term, value: Value) -> Value:
        """The value in lowest terms. One that stands for nothing raises Undefined."""
        ring, kind = self.ring, term.kind
        if (ring.affine and kind is Kind.POINT) or kind is Kind.NUMBER:
            return self.weighted(value)
        if kind is Kind.CLAIM:
            return tuple(map(ring.reduce, value))
        if kind is Kind.VECTOR:
            *coordinates, weight = self.weighted((*value[0].values(), value[1]))
            return dict(zip(value[0], coordinates, strict=True)), weight
        if ring.dimension != 2 and kind in (Kind.LINE, Kind.PLANE):
            return value
        return self.nonzero(term, ring.tidy(value))

    def nonzero(self, term: Term, vector: Vector) -> Vector:
        loci.last_nonzero(self.ring, vector)
        return vector

    def weighted(self, vector: Vector) -> Vector:
        vector = self.ring.tidy(vector, len(vector) - 1)
        if self.ring.is_zero(vector[-1]):
            raise Undefined
        return vector

    def numbers(self, term: Term, count: int) -> Sequence[Fraction]:
        given = self.sample.numbers_for(self.plan.labels[term], count) or [None] * count
        self.parameters[term] = [self.ring.parameter(value) for value in given]
        return self.parameters[term]

    def _free(self, term: Term) -> Vector:
        frame, size = self.sample.frame, self.ring.dimension
        if term in frame.points:
            return frame.place(term, size, lambda count: self.numbers(term, count))
        return homogeneous(self.numbers(term, size))

    def semifree(self, term: Term, locus: Term) -> Vector:
        ring, value = self.ring, self.values[locus]
        if locus.kind in (Kind.LINE, Kind.PLANE) and ring.dimension != 2:
            return loci.in_span(ring, value, self.numbers(term, len(value) - 1))
        (t,) = self.numbers(term, 1)
        has_ends = locus.word.name == "line"
        if has_ends and (term.within or all(end.word is FREE for end in locus.args)):
            return loci.in_span(ring, [self.values[end] for end in locus.args], [t])
        if locus.kind is Kind.LINE:
            return loci.on_line(ring, value, t)
        known = self._point_of(locus)
        if locus.kind is Kind.CIRCLE:
            return loci.on_circle(value, known, t)
        return loci.on_conic(ring, value, known, t)

    def _point_of(self, locus: Term) -> Vector:
        if through := self.plan.terms.points_on(locus):
            return tuple(self.value(through[0]))
        center, (radius, scale) = (self.values[arg] for arg in locus.args)
        return combine(scale, center, radius * center[2], (1, 0, 0))

    def chord(self, term: Term) -> tuple[Vector, Vector]:
        """The line and the curve whose common points an intersection chooses from."""
        first, second = (self.values[arg] for arg in term.args[:2])
        if term.args[0].kind is Kind.CIRCLE:
            first = self.ring.tidy(metric.radical_axis(first, second))
        return first, second

    def other(self, term: Term, known: Term) -> Vector:
        on_circle = term.args[1].kind is Kind.CIRCLE
        formula = metric.other_on_circle if on_circle else projective.other_on_conic
        point = formula(*self.chord(term), self.value(known))
        self.avoided[term] = known
        return point

    def branching(self, term: Term) -> Vector:
        named = self.named_on_both(term, self.candidates(term))
        if named and all(self.coincide(named[0], point) for point in named[1:]):
            return self.other(term, named[0])
        if named:
            self.both_named(term)
        cut = loci.cut_circle if term.args[1].kind is Kind.CIRCLE else loci.cut_conic
        self.crossings.append(term)
        point, crosses = cut(self.ring, *self.chord(term), self.pick(term))
        if not crosses:
            self.crossings.remove(term)
        return point

    def candidates(self, term: Term) -> Iterable[Term]:
        """The points that an intersection may have to avoid."""
        return [point for point in term.earlier if point in self.values]

    def both_named(self, term: Term) -> None:
        """Called where no other point is left. Either may then be meant."""

    def pick(self, term: Term) -> int:
        return self.sample.pick_for(self.plan.labels.get(term, ""))

    def named_on_both(self, term: Term, points: Iterable[Term]) -> list[Term]:
        line, curve = self.chord(term)
        circle, is_zero = term.args[1].kind is Kind.CIRCLE, self.ring.is_zero

        def on_both(p: Vector) -> bool:
            if not is_zero(dot(p, line)):
                return False
            return is_zero(dot(metric.lift(p), curve) if circle else projective.on_conic(p, curve))

        return [point for point in points if on_both(self.value(point))]

    def coincide(self, first: Term, second: Term) -> bool:
        p, q, is_zero = self.value(first), self.value(second), self.ring.is_zero
        return is_zero(p[0] * q[-1] - q[0] * p[-1]) and all(map(is_zero, minors(p, q)))


def require_equation(atom: Term) -> None:
    if atom.word in ORDER_ATOMS:
        raise GaveUp("this method treats equations, and no order")


def homogeneous(coordinates: Sequence[Fraction]) -> Vector:
    if len(coordinates) == 2:
        (x, p), (y, q) = coordinates
        return (x, y, 1) if p == q == 1 else (x * q, y * p, p * q)
    scales = [scale for _, scale in coordinates]
    if all(scale == 1 for scale in scales):
        return (*(x for x, _ in coordinates), 1)
    rest = [prod(scales[:i] + scales[i + 1 :]) for i in range(len(scales))]
    return (*(x * other for (x, _), other in zip(coordinates, rest, strict=True)), prod(scales))
