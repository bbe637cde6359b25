"""One real figure, with each step of the construction checked to be defined."""

from collections.abc import Iterable, Sequence
from itertools import combinations

from gtp.compile.figure import Figure, homogeneous
from gtp.compile.logic import denied
from gtp.compile.numbers.base import Numbers
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Sample
from gtp.language.theorem import Term
from gtp.vocabulary import OTHER_INTERSECTION
from gtp.vocabulary.operators import SEMIFREE
from gtp.vocabulary.order import AT_MOST, ORDER_ATOMS
from gtp.vocabulary.projective import ALL_DISTINCT
from gtp.vocabulary.word import Kind, Undefined, Value, Vector


class Impossible(Undefined):
    """A step fails in this figure. `claim` is the requirement that it misses, if it is one."""

    def __init__(self, term: Term, claim: Term | None = None, cause: Undefined | None = None):
        super().__init__(*(cause.args if cause else ()))
        self.term = term
        self.claim = claim
        self.cause = cause


class Instance(Figure):
    """Under `strict` a locus may collapse, and a point is any solution of its equations."""

    def __init__(self, plan: Plan, ring: Numbers, sample: Sample, strict: bool = False) -> None:
        super().__init__(plan, ring, sample)
        self.strict = strict

    def construct(self) -> "Instance":
        """Carries out every step and tests every assumption, or raises Impossible."""
        self.carry_out(self.plan.order)
        stated = (assumption.term for assumption in self.plan.theorem.assumptions)
        for claim in (*self.plan.confinements, *stated, *self.plan.displaced):
            if not self.holds(claim):
                raise Impossible(claim, claim)
        # An absorbed assumption may bring an intersection ahead of the point that it has to avoid.
        for term in self.crossings if self.plan.overrides else ():
            if any(self.coincide(term, point) for point in term.earlier):
                raise Impossible(term)
        return self

    def carry_out(self, terms: Iterable[Term]) -> None:
        for term in terms:
            try:
                self.step(term)
            except Impossible:
                raise
            except Undefined as cause:
                raise Impossible(term, cause=cause) from None

    def step(self, term: Term) -> None:
        loose = self.strict and (term.kind is not Kind.POINT or self._is_given(term))
        for claim in self.plan.requirements(term):
            if not (loose and denied(claim)) and not self.holds(claim):
                raise Impossible(term, claim)
        if term.kind is not Kind.CLAIM and term not in self.values:
            self.values[term] = self.compute(term)
        checked = self.strict or (self.sample.points and self._is_given(term))
        for locus in self.plan.terms.loci_of(term) if checked else ():
            claim = self.plan.terms.apply("on", term, locus)
            if not self.holds(claim):
                raise Impossible(term, claim)

    def _is_given(self, term: Term) -> bool:
        if self.plan.labels.get(term) not in self.sample.points:
            return False
        if term in self.plan.overrides or term.word in BRANCHING or term.word in OTHER_INTERSECTION:
            return False
        return term.word is SEMIFREE or (self.strict and bool(term.word.lies_on))

    def raw(self, term: Term) -> Value:
        if not self.sample.points or not self._is_given(term):
            return super().raw(term)
        coordinates = self.sample.points[self.plan.labels[term]]
        if len(coordinates) != self.ring.dimension:
            raise Undefined
        return homogeneous([self.ring.parameter(x) for x in coordinates])

    def nonzero(self, term: Term, vector: Vector) -> Vector:
        may_collapse = self.strict and term.kind is not Kind.POINT
        return vector if may_collapse else super().nonzero(term, vector)

    def both_named(self, term: Term) -> None:
        raise Undefined("both common points have names already")

    def atom_holds(self, atom: Term) -> bool:
        if atom.word in ORDER_ATOMS:
            gap, below = self.value(atom)
            if self.ring.is_zero(gap):
                return atom.word is AT_MOST
            return self.ring.sign(gap) == self.ring.sign(below)
        if atom.word is ALL_DISTINCT:
            return self._are_distinct(atom.args)
        if not self.vanishes(atom):
            return False
        exception = self.plan.exception(atom)
        if not exception or not self.holds(exception):
            return True
        if atom.word.name == "concurrent":
            pairs = combinations(atom.args, 2)
            return all(self.vanishes(self.plan.terms.apply("equal", *pair)) for pair in pairs)
        points = [arg for arg in atom.args if arg.kind is Kind.POINT]
        if self.strict or any(self.coincide(*pair) for pair in combinations(points, 2)):
            raise Undefined("the claim has no clear meaning in so degenerate a figure")
        return False

    def _are_distinct(self, points: Sequence[Term]) -> bool:
        """There may be hundreds of pairs, and one coordinate tells nearly all of them apart."""
        is_zero, ends = self.ring.is_zero, [(p, (v := self.value(p))[0], v[-1]) for p in points]
        return not any(
            is_zero(x * w - y * z) and self.coincide(p, q)
            for (p, x, z), (q, y, w) in combinations(ends, 2)
        )
