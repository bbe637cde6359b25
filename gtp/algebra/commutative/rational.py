"""Q[x] with rational coefficients and monic bases, on top of the fraction-free engine."""

from collections.abc import Sequence
from typing import Any

from flint import fmpz_mpoly, fmpz_mpoly_ctx
from gmpy2 import lcm, mpq

from gtp.algebra import free
from gtp.algebra.algebras import Algebra, Polynomial, Product
from gtp.algebra.commutative import buchberger
from gtp.algebra.commutative.packed import Ring


class Commutative(Algebra):
    """Monomials are packed integers."""

    name = "commutative"
    one = 0

    def __init__(self, names: Sequence[str], order: str = "deglex", side: str = "") -> None:
        super().__init__(names, order, side)
        self._ring = Ring(fmpz_mpoly_ctx.get(("x", max(len(names), 1)), "lex"), order, ())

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
        basis = buchberger.groebner([self._integral(p) for p in generators], self.order)
        return [{m: mpq(c, g[max(g)]) for m, c in g.items()} for g in map(self._ring.pack, basis)]

    def divide(self, p: Polynomial, basis: list[Polynomial]) -> tuple[list[Product], Polynomial]:
        divisors = [self._integral(g) for g in basis]
        scale, quotients, remainder = buchberger.divide(self._integral(p), divisors, self.order)
        unit = mpq(1, _denominator(p) * int(scale.leading_coefficient()))
        return self._products(unit, quotients, basis), self._rational(unit, remainder)

    def cofactors(self, p: Polynomial, generators: list[Polynomial]) -> list[Product]:
        """Multiples of the generators whose sum is p, a member of their ideal."""
        if not p:
            return []
        given, goal = [self._integral(g) for g in generators], self._integral(p)
        steps = buchberger.derive(given, goal)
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
        unit = mpq(1, _denominator(p) * int(multiple.leading_coefficient()))
        return self._products(unit, factors, generators)

    def in_radical(self, p: Polynomial, generators: list[Polynomial]) -> bool:
        """Whether a power of p is in the ideal: 1 is in that of the generators and 1 - y*p."""
        *old, y = fmpz_mpoly_ctx.get(("x", self._ring.context.nvars() + 1), "lex").gens()
        goal, *given = (self._integral(g).compose(*old) for g in [p, *generators])
        return buchberger.groebner([*given, 1 - y * goal]) == [y**0]

    def _integral(self, p: Polynomial) -> fmpz_mpoly:
        common = _denominator(p)
        return self._ring.unpack({m: int(c * common) for m, c in p.items()})

    def _rational(self, unit: mpq, p: fmpz_mpoly) -> Polynomial:
        return {m: unit * c for m, c in self._ring.pack(p).items()}

    def _products(
        self, unit: mpq, factors: Sequence[fmpz_mpoly], polynomials: list[Polynomial]
    ) -> list[Product]:
        pairs = zip(factors, polynomials, strict=True)
        return self._one_sided([self._rational(unit * _denominator(g), q) for q, g in pairs])


def _denominator(p: Polynomial) -> int:
    return int(lcm(*(c.denominator for c in p.values())))
