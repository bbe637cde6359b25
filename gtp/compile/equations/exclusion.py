"""Shows by polynomials that an atom is false in every real figure where some others are."""

from collections.abc import Sequence
from functools import reduce
from math import prod
from operator import mod

from flint import arb, fmpq
from gmpy2 import mpq

from gtp.arithmetic.factoring import factored
from gtp.compile.equations.nonzero import uncovered, witness_of
from gtp.compile.equations.polynomials import EquationFigure, Polynomial
from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.operators import DEGREES
from gtp.vocabulary.word import Kind, Undefined, Value

_SMALL = 24  # terms of a coordinate, past which a condition is simply kept


class Exclusion(EquationFigure):
    """An `opaque` point has coordinates of its own, as if it were free."""

    def __init__(self, plan: Plan, opaque: tuple[Term, ...]) -> None:
        self.opaque = [point for point in opaque if point.kind is Kind.POINT]
        movable = plan.dimension == 2 and not any(term.word.absolute for term in plan.order)
        first = tuple(dict.fromkeys(self.opaque or plan.free_points))[:2]
        frame = Frame("isometry", first) if movable else Frame()
        super().__init__(plan, frame, terms=_SMALL, spare=plan.dimension * len(opaque))
        self._tangents: dict[int, arb] = {}  # of constant angles, by the place of their variable
        self._equations: dict[Term, list[Polynomial]] = {}
        self._nonzero: dict[Term, list[Polynomial]] = {}

    def missing_parts(self, term: Term) -> list[Term]:
        return [] if term in self.opaque else super().missing_parts(term)

    def compute(self, term: Term) -> Value:
        if term.word.absolute and self.sample.frame.points:
            raise GaveUp("the figure has been moved")
        if term.word is DEGREES and (degrees := term.args[0].value or 0) % 15:
            tangent = arb.tan_pi(arb(fmpq(*self.ring.constant(mpq(degrees, 180)))))
            self._tangents[len(self.ring.variables)] = tangent
            return self.ring.one, self.ring.variable(f"tan({degrees})")
        return self._free(term) if term in self.opaque else super().compute(term)

    def tidy(self, term: Term, value: Value) -> Value:
        if self.ring.square_roots and term.kind is not Kind.VECTOR and self.ring.dimension == 2:
            value = tuple(self._without_squares(self.ring.one * x) for x in value)
        return super().tidy(term, value)

    def _without_squares(self, p: Polynomial) -> Polynomial:
        for radicand, root in reversed(self.ring.square_roots):
            while (parts := divmod(p, root * root))[0]:
                p = parts[0] * radicand + parts[1]
        return p

    def equations_of(self, atom: Term) -> list[Polynomial]:
        """None at all if they are too large."""
        if atom not in self._equations:
            try:
                self._equations[atom] = super().equations_of(atom)
            except (GaveUp, Undefined):
                self._equations[atom] = []
        return self._equations[atom]

    def _kept_from_zero(self, false: Term) -> list[Polynomial]:
        if false not in self._nonzero:
            found = [witness_of(equations)] if (equations := self.equations_of(false)) else []
            for radicand, root in reversed(self.ring.square_roots):
                found += [radicand] * any(not p % root for p in found)
            self._nonzero[false] = [p for p in found if not p.is_constant()]
        return self._nonzero[false]

    def excludes(self, atom: Term, false: Sequence[Term], true: Sequence[Term]) -> bool:
        """The terms of all these atoms must be defined."""
        if not (equations := self.equations_of(atom)):
            return False
        nonzero = [p for premise in false for p in self._kept_from_zero(premise)]
        if any(self._is_nonzero(p, nonzero) for p in equations):
            return True
        if len(equations) == 1 or sum(map(len, equations)) > 4 * _SMALL:
            return False
        if self._is_nonzero(witness_of(equations), nonzero):
            return True
        zero = [p for claim in true for p in self.equations_of(claim)]
        zero += [equation.polynomial for equation in self.ring.equations]
        # If the equations held, each polynomial would equal its remainder.
        for order in (equations, equations[::-1]):
            divisors = [p.primitive()[1] for p in order]
            if any(not reduce(mod, divisors, p) for p in nonzero):
                return True
            changed = [rest for p in zero if (rest := reduce(mod, divisors, p)) != p]
            if any(self._is_nonzero(rest, nonzero) for rest in changed):
                return True
        return False

    def _is_nonzero(self, p: Polynomial, nonzero: Sequence[Polynomial]) -> bool:
        if not p or (rest := uncovered(p, nonzero)).is_constant():
            return bool(p)
        return all(self._is_nonzero_factor(factor, nonzero) for factor, _ in factored(rest)[1])

    def _is_nonzero_factor(self, p: Polynomial, nonzero: Sequence[Polynomial]) -> bool:
        """A sum of nonnegative terms of which one is positive; or a + b√x with a² - b²x nonzero."""
        if all(degree <= 0 or i in self._tangents for i, degree in enumerate(p.degrees())):
            parts = (
                prod((t ** ks[i] for i, t in self._tangents.items()), start=arb(c))
                for ks, c in p.terms()
            )
            return 0 not in sum(parts, arb(0))
        generators = self.ring.context.gens()
        roots = [root for _, root in self.ring.square_roots]
        terms = [(c, [(generators[i], k) for i, k in enumerate(ks) if k]) for ks, c in p.terms()]
        if len(terms) > 1 and all(
            c > 0 and all(k % 2 == 0 or x in roots for x, k in powers) for c, powers in terms
        ):
            supports = (prod((x for x, _ in powers), start=self.ring.one) for _, powers in terms)
            if any(self._is_nonzero(support, nonzero) for support in supports):
                return True
        for radicand, root in reversed(self.ring.square_roots) if len(p) <= 2 * _SMALL else ():
            b, a = divmod(self._without_squares(p), root)
            if b:
                return self._is_nonzero(self._without_squares(a * a - b * b * radicand), nonzero)
        return False
