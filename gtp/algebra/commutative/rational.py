"""Q[x] and Q(u)[x] with monic bases, on top of the fraction-free engine."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from gtp.algebra import free
from gtp.algebra.algebras import Algebra, Polynomial, Product
from gtp.algebra.commutative import buchberger
from gtp.algebra.commutative.packed import Ring


class Commutative(Algebra):
    """Monomials are packed integers."""

    name = "commutative"
    one = 0

    @cached_property
    def _ring(self) -> Ring:
        return Ring(self.field.context, self.order, self.field.places)

    def variable(self, index: int) -> int:
        return self._ring.weights[index]

    def letters(self, monomial: int) -> Sequence[int]:
        return [i for i, power in enumerate(self._ring.powers(monomial)) for _ in range(power)]

    def descending(self, p: Polynomial) -> list[Any]:
        return sorted(p, reverse=True)

    def multiply(self, p: Polynomial, q: Polynomial) -> Polynomial:
        return free.multiply(p, q)

    def degree(self, p: Polynomial) -> int:
        return self._ring.top_degree(p)

    def groebner(self, generators: list[Polynomial]) -> list[Polynomial]:
        given = [self._integral(p) for p in generators]
        basis = map(self._ring.pack, buchberger.groebner(given, self.order, self.field.places))
        return [{m: self.field.quotient(c, g[max(g)]) for m, c in g.items()} for g in basis]

    def divide(self, p: Polynomial, basis: list[Polynomial]) -> tuple[list[Product], Polynomial]:
        goal, *divisors = (self._integral(g) for g in [p, *basis])
        scale, quotients, rest = buchberger.divide(goal, divisors, self.order, self.field.places)
        scale *= self._denominator(p)
        return self._products(scale, quotients, basis), self._divided(rest, scale)

    def cofactors(self, p: Polynomial, generators: list[Polynomial]) -> list[Product]:
        """Multiples of the generators whose sum is p, a member of their ideal."""
        if not p:
            return []
        given, goal = [self._integral(g) for g in generators], self._integral(p)
        steps = buchberger.derive(given, goal, self.field.places)
        assert steps is not None
        # From the last step back, each polynomial hands its cofactor on to those that made it.
        factors = [0 * goal] * (len(given) + len(steps) - 1) + [goal**0]
        for step in reversed(steps):
            outer = factors.pop()
            common = outer.gcd(step.divisor)
            factors = [factor * (step.divisor / common) for factor in factors]
            for index, inner in step.terms:
                factors[index] += outer / common * inner
        multiple = sum((c * g for c, g in zip(factors, given, strict=True)), 0 * goal) / goal
        return self._products(multiple * self._denominator(p), factors, generators)

    def in_radical(self, p: Polynomial, generators: list[Polynomial]) -> bool:
        """Whether a power of p is in the ideal: 1 is in that of the generators and 1 - y*p."""
        *old, y = fmpz_mpoly_ctx.get(("x", self._ring.context.nvars() + 1), "lex").gens()
        goal, *given = (self._integral(g).compose(*old) for g in [p, *generators])
        return buchberger.groebner([*given, 1 - y * goal], parameters=self.field.places) == [y**0]

    def _denominator(self, p: Polynomial) -> fmpz_mpoly:
        common = self.field.context.constant(1)
        for _, below in map(self.field.parts, p.values()):
            common *= below / below.gcd(common)
        return common

    def _integral(self, p: Polynomial) -> fmpz_mpoly:
        common = self.field.quotient(self._denominator(p), 1)
        if self.parameters:
            return self._ring.unpack({m: self.field.parts(c * common)[0] for m, c in p.items()})
        return self._ring.unpack({m: int(c * common) for m, c in p.items()})

    def _divided(self, p: fmpz_mpoly, scale: fmpz_mpoly) -> Polynomial:
        return {m: self.field.quotient(c, scale) for m, c in self._ring.pack(p).items()}

    def _products(
        self, scale: fmpz_mpoly, factors: Sequence[fmpz_mpoly], polynomials: list[Polynomial]
    ) -> list[Product]:
        pairs = zip(factors, polynomials, strict=True)
        return self._one_sided([self._divided(q * self._denominator(g), scale) for q, g in pairs])
