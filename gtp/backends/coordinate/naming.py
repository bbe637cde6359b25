"""Says in geometry that a polynomial is not zero, by finding a claim whose equations it divides."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations

from gtp.arithmetic.factoring import factored
from gtp.compile.equations.nonzero import is_nonzero, uncovered, witness_of
from gtp.compile.equations.polynomials import Polynomial
from gtp.compile.equations.system import System
from gtp.compile.instance import Instance
from gtp.compile.logic import polarities
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.floats import precision
from gtp.vocabulary.word import Kind, Level, Undefined

_MOST_POINTS = 12
_MOST_TERMS = 40  # of a condition that is written as a polynomial
_MOST_FACTORED = 5_000  # terms; FLINT may take seconds over more


class Namer:
    def __init__(self, system: System, witness: Instance, allows_polynomials: bool) -> None:
        self.system = system
        self.figure = system.figure
        self.witness = witness
        self.terms = system.plan.terms
        self._named: dict[Term, Polynomial] = {}
        self._unnamed = self._candidates()
        self.allows_polynomials = allows_polynomials

    def conditions(
        self, polynomials: Sequence[Polynomial], nonzero: list[Polynomial], earlier: list[Term]
    ) -> list[Term] | None:
        """The earlier conditions and those that keep the polynomials from zero; or None."""
        chosen = list(earlier)
        for p in polynomials:
            rest = uncovered(p, [*nonzero, *(self._named[atom] for atom in chosen)])
            if len(rest) > _MOST_FACTORED:
                return None
            for factor, _ in factored(rest)[1]:
                if not is_nonzero(factor, [self._named[atom] for atom in chosen]):
                    if not (atom := self._name(factor)):
                        return None
                    chosen.append(atom)
        known = [self._named[atom] for atom in chosen]
        # A condition must not settle `f iff g` by ruling out both.
        return None if any(is_nonzero(p, known) for p in self._two_sided) else chosen

    @cached_property
    def _two_sided(self) -> list[Polynomial]:
        signs = polarities(self.system.plan.goal.term)
        only_denials = all(own == {-1} for own in signs.values())
        stated = [self.figure.equations_of(a) for a, own in signs.items() if -1 in own]
        return [] if only_denials else [witness_of(own) for own in stated if own]

    def _name(self, factor: Polynomial) -> Term | None:
        fitting = [atom for atom, p in self._all_named() if not p % factor]
        plainest = [atom for atom in fitting if atom.word is fitting[0].word]
        best = min(plainest, key=lambda atom: self._named[atom].total_degree(), default=None)
        return best or self._as_polynomial(factor)

    def _all_named(self) -> Iterator[tuple[Term, Polynomial]]:
        for atom in self._unnamed:
            try:
                equations = self.figure.equations_of(atom)
                with precision():
                    if equations and not self.witness.vanishes(atom):
                        self._named[atom] = witness_of(equations)
            except (GaveUp, Undefined):
                continue
        return iter(self._named.items())

    def _candidates(self) -> Iterator[Term]:
        """The simplest first, and only about points whose coordinates are small."""
        plan, apply = self.system.plan, self.terms.apply
        known = [point for point in plan.theorem.points if point in self.figure.values]
        points = [p for p in known if sum(map(len, self.figure.values[p])) <= 24][:_MOST_POINTS]
        pairs = list(combinations(points, 2))
        yield from (apply("equal", *pair) for pair in pairs)
        yield from (apply("collinear", *three) for three in combinations(points, 3))
        level = plan.theorem.space.level
        pairs = list(combinations(points[:8], 2))
        for (a, b), (c, d) in combinations(pairs, 2) if level >= Level.AFFINE else ():
            scope = {"A": a, "B": b, "C": c, "D": d}
            if len({a, b, c, d}) == 4:
                yield self.terms.write("parallel(AB, CD)", **scope)
            if level is Level.EUCLIDEAN:
                yield self.terms.write("perpendicular(AB, CD)", **scope)
                yield self.terms.write("dist2(A, B) = dist2(C, D)", **scope)
        for scalar in plan.theorem.names:
            if scalar.kind is Kind.NUMBER and scalar in self.figure.values:
                yield from (apply("equal", scalar, self.terms.constant(c)) for c in (0, 1, -1))

    def _as_polynomial(self, factor: Polynomial) -> Term | None:
        """The last resort: in scalars, in ratios along lines, and in coordinates."""
        apply, constant = self.terms.apply, self.terms.constant
        if not self.allows_polynomials or len(factor) > _MOST_TERMS:
            return None
        quantities = {i: self._quantity(i) for i, d in enumerate(factor.degrees()) if d > 0}
        products = []
        for exponents, c in factor.terms():
            powers = [(quantities[i], int(k)) for i, k in enumerate(exponents) if k]
            if not all(quantity for quantity, _ in powers):
                return None
            parts = [apply("power", q, constant(k)) if k > 1 else q for q, k in powers if q]
            products.append((int(c), parts))
        atom = self.terms.vanishing(products)
        with precision():
            if self.witness.vanishes(atom):
                return None
        self._named[atom] = factor
        return atom

    def _quantity(self, place: int) -> Term | None:
        variable, plan = self.figure.ring.variables[place], self.system.plan
        owner = (
            plan.theorem.scope.get(plan.names.get(variable.owner, "")) if variable.owner else None
        )
        if not owner or owner.kind is Kind.NUMBER:
            return owner
        if variable.axis is None and plan.affine and variable.owner:
            start, end = variable.owner.args[0].args
            return self.terms.apply("ratio", start, owner, start, end)
        in_axes = (
            plan.theorem.space.level is Level.EUCLIDEAN and not self.figure.sample.frame.points
        )
        return self.terms.apply("xy"[variable.axis or 0], owner) if in_axes else None
