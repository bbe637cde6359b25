"""Shows by polynomials that an atom is false in every real figure where some others are."""

from collections.abc import Sequence
from contextlib import suppress
from functools import reduce
from math import gcd, prod
from operator import mod

from flint import arb, fmpq
from gmpy2 import mpq

from gtp.arithmetic.factoring import TELLING, factored, fingerprint
from gtp.arithmetic.signs import is_sum_of_even_powers
from gtp.arithmetic.substitution import is_number
from gtp.compile.equations.nonzero import uncovered, witness_of
from gtp.compile.equations.polynomials import EquationFigure, Polynomial
from gtp.compile.frames import Frame
from gtp.compile.logic import is_atom
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.operators import AND, DEGREES, OR
from gtp.vocabulary.order import LESS
from gtp.vocabulary.word import Kind, Undefined, Value

_SMALL = 24  # terms of a coordinate, past which a condition is simply kept
_MOST_EQUATIONS = 10
_LOCAL = 120  # the same among a few opaque points

_ByValue = dict[int, Polynomial]


class Exclusion(EquationFigure):
    """An `opaque` point has coordinates of its own, as if it were free."""

    def __init__(self, plan: Plan, opaque: tuple[Term, ...]) -> None:
        self.opaque = [point for point in opaque if point.kind is Kind.POINT]
        movable = plan.dimension == 2 and not any(term.word.absolute for term in plan.order)
        first = tuple(dict.fromkeys(self.opaque or plan.free_points))[:2]
        frame = Frame("isometry", first) if movable else Frame()
        super().__init__(
            plan, frame, terms=_LOCAL if opaque else _SMALL, spare=plan.dimension * len(opaque)
        )
        self._tangents: dict[int, arb] = {}  # of constant angles, by the place of their variable
        self._too_large: set[Term] = set()
        self._equations: dict[Term, list[Polynomial]] = {}
        self._nonzero: dict[Term, _ByValue] = {}

    def missing_parts(self, term: Term) -> list[Term]:
        return [] if term in self.opaque else super().missing_parts(term)

    def compute(self, term: Term) -> Value:
        if term.word.absolute and self.sample.frame.points:
            raise GaveUp("the figure has been moved")
        if term.word is DEGREES and (degrees := term.args[0].value or 0) % 15:
            tangent = arb.tan_pi(arb(fmpq(*self.ring.constant(mpq(degrees, 180)))))
            self._tangents[len(self.ring.variables)] = tangent
            return self.ring.one, self.ring.variable(f"tan({degrees})")
        if term in self._too_large:
            raise GaveUp("it was too large before")
        self._too_large.add(term)
        value = self._free(term) if term in self.opaque else super().compute(term)
        self._too_large.remove(term)
        return value

    def tidy(self, term: Term, value: Value) -> Value:
        if self.ring.square_roots and term.kind is not Kind.VECTOR and self.ring.dimension == 2:
            value = tuple(self._without_squares(self.ring.one * x) for x in value)
        return super().tidy(term, value)

    def _without_squares(self, p: Polynomial) -> Polynomial:
        for radicand, root in reversed(self.ring.square_roots):
            while (parts := divmod(p, root * root))[0]:
                p = parts[0] * radicand + parts[1]
        return p

    def has_value(self, term: Term) -> bool:
        with suppress(GaveUp, Undefined):
            self.value(term)
        return term in self.values

    def equations_of(self, atom: Term) -> list[Polynomial]:
        """None at all if they are too large."""
        if atom not in self._equations:
            try:
                self._equations[atom] = super().equations_of(atom)
            except (GaveUp, Undefined):
                self._equations[atom] = []
        return self._equations[atom]

    def _kept_from_zero(self, claim: Term) -> _ByValue:
        """By an equation that is false, or by `and` and `or` of strict inequalities."""
        if claim not in self._nonzero:
            found = self._nonzero_parts(claim)
            for radicand, root in reversed(self.ring.square_roots):
                found += [radicand] * any(not p % root for p in found)
            self._nonzero[claim] = {fingerprint(p): p for p in found if not is_number(p)}
        return self._nonzero[claim]

    def _nonzero_parts(self, claim: Term) -> list[Polynomial]:
        if claim.word in (AND, OR):
            first, second = ([*self._kept_from_zero(part).values()] for part in claim.args)
            return (
                first + second if claim.word is AND else [p.gcd(q) for p in first for q in second]
            )
        if claim.word is LESS:
            claim = self.plan.terms.apply("equal", *claim.args)
        return [witness_of(equations)] if (equations := self.equations_of(claim)) else []

    def excludes(self, atom: Term, false: Sequence[Term], true: Sequence[Term]) -> bool:
        """`true` holds equations and open claims of order. All the terms must be defined."""
        if not (equations := self.equations_of(atom)):
            return False
        if any(p and is_number(p) for p in equations):
            return True
        unequal = (*false, *(claim for claim in true if not is_atom(claim)))
        nonzero = dict(pair for own in unequal for pair in self._kept_from_zero(own).items())
        if any(self._is_nonzero(p, nonzero) for p in equations):
            return True
        is_many = len(equations) > _MOST_EQUATIONS and atom.word.name != "equal" and true
        if len(equations) == 1 or is_many or sum(map(len, equations)) > 4 * _SMALL:
            return False
        if self._is_nonzero(witness_of(equations), nonzero):
            return True
        zero = [p for claim in filter(is_atom, true) for p in self.equations_of(claim)]
        zero += [equation.polynomial for equation in self.ring.equations]
        # If the equations held, each polynomial would equal its remainder.
        tried = [*zero]
        for order in (equations, equations[::-1]):
            divisors = [p.primitive()[1] for p in order]
            if any(not reduce(mod, divisors, p) for p in nonzero.values()):
                return True
            changed = [rest for p in zero if (rest := reduce(mod, divisors, p)) not in tried]
            tried += changed
            if any(self._is_nonzero(rest, nonzero) for rest in changed):
                return True
        return False

    def _is_nonzero(self, p: Polynomial, nonzero: _ByValue) -> bool:
        value = fingerprint(p)
        sharing = (known for own, known in nonzero.items() if gcd(own, value) > TELLING)
        if not p or is_number(rest := uncovered(p, sharing)):
            return bool(p)
        has_roots = self._tangents or any(rest // root for _, root in self.ring.square_roots)
        if not has_roots and any(degree % 2 for degree in rest.degrees()):
            return False  # it changes sign
        return all(self._is_nonzero_factor(factor, nonzero) for factor, _ in factored(rest)[1])

    def _is_nonzero_factor(self, p: Polynomial, nonzero: _ByValue) -> bool:
        if all(degree <= 0 or i in self._tangents for i, degree in enumerate(p.degrees())):
            parts = (
                prod((t ** ks[i] for i, t in self._tangents.items()), start=arb(c))
                for ks, c in p.terms()
            )
            return 0 not in sum(parts, arb(0))
        if split := self._at_root(p):
            a, b, radicand = split
            if self._sign(a) * self._sign(b) == 1 and (
                self._is_nonzero(a, nonzero) or self._is_nonzero(b * radicand, nonzero)
            ):
                return True
            return self._is_nonzero(self._without_squares(a * a - b * b * radicand), nonzero)
        if is_sum_of_even_powers(p):
            supports = (self.ring.context.term(1, powers) for powers in p.monoms())
            return any(self._is_nonzero(support, nonzero) for support in supports)
        return any(
            self._sign(discriminant) == -1 and self._is_nonzero(discriminant, nonzero)
            for discriminant, _ in self._as_quadratic(p)
        )

    def _sign(self, p: Polynomial) -> int:
        """1 if it is nowhere negative, -1 if nowhere positive, and 0 if that is not seen."""
        number, factors = factored(p)
        sign = int(number > 0) - int(number < 0)
        for factor in (factor for factor, exponent in factors if exponent % 2):
            sign = sign and sign * self._sign_of_factor(factor)
        return sign

    def _sign_of_factor(self, p: Polynomial) -> int:
        if is_sum_of_even_powers(p):
            return 1
        if split := self._at_root(p):
            a, b, _ = split
            sign = self._sign(b)
            return sign if not a or sign == self._sign(a) else 0
        signs = (self._sign(lead) for d, lead in self._as_quadratic(p) if self._sign(d) == -1)
        return next(signs, 0)

    def _at_root(self, p: Polynomial) -> tuple[Polynomial, Polynomial, Polynomial] | None:
        """a, b and x, if p is a + b√x for its last root, and is not too long."""
        for radicand, root in reversed(self.ring.square_roots) if len(p) <= _LOCAL // 2 else ():
            b, a = divmod(self._without_squares(p), root)
            if b:
                return a, b, radicand
        return None

    def _as_quadratic(self, p: Polynomial) -> list[tuple[Polynomial, Polynomial]]:
        """The discriminant and twice the leading coefficient, for a variable of degree 2."""
        degrees = p.degrees()
        if len(p) > _SMALL or self._at_root(p) or any(degree % 2 for degree in degrees):
            return []
        places = [place for place, degree in enumerate(degrees) if degree == 2][:1]
        return [(p.discriminant(i), p.derivative(i).derivative(i)) for i in places]
