"""The field Q(u) of rational functions in parameters, as coefficients for the engines.

An element that is a number is always an `mpq`, so the two kinds mix freely.
"""

from collections.abc import Sequence
from typing import Any

from flint import fmpz_mpoly, fmpz_mpoly_ctx
from gmpy2 import mpq

from gtp.algebra.printing import signed_sum


class Parameters:
    """Its context has `unknowns` further variables, which come first."""

    def __init__(self, names: Sequence[str], unknowns: int = 0) -> None:
        self.names = names
        self.context = fmpz_mpoly_ctx.get(("x", unknowns + len(names)), "lex")
        self.places = range(unknowns, unknowns + len(names))

    def generators(self) -> list[Any]:
        return [self.quotient(self.context.gen(place), 1) for place in self.places]

    def parts(self, c: Any) -> tuple[fmpz_mpoly, fmpz_mpoly]:
        if isinstance(c, RationalFunction):
            return c.above, c.below
        return self.context.constant(int(c.numerator)), self.context.constant(int(c.denominator))

    def quotient(self, above: Any, below: Any) -> Any:
        """Of integers or polynomials, in lowest terms."""
        zero = self.context.constant(0)
        above, below = (zero + (x if isinstance(x, fmpz_mpoly) else int(x)) for x in (above, below))
        common = above.gcd(below) * (1 if below.leading_coefficient() > 0 else -1)
        above, below = above / common, below / common
        if above.is_constant() and below.is_constant():
            return mpq(int(sum(above.coeffs())), int(below.leading_coefficient()))
        return RationalFunction(self, above, below)

    def show(self, p: fmpz_mpoly) -> str:
        def monomial(exponents: Sequence[Any]) -> str:
            powers = zip(self.names, exponents[self.places.start :], strict=True)
            return "*".join(name if k == 1 else f"{name}^{k}" for name, k in powers if k)

        return signed_sum((mpq(int(c)), monomial(exponents)) for exponents, c in p.terms())


class RationalFunction:
    """Never zero. It counts as negative if its first term is, which is how it is printed."""

    def __init__(self, field: Parameters, above: fmpz_mpoly, below: fmpz_mpoly) -> None:
        self.field, self.above, self.below = field, above, below

    def __add__(self, other: Any) -> Any:
        above, below = self.field.parts(other)
        return self.field.quotient(self.above * below + above * self.below, self.below * below)

    def __mul__(self, other: Any) -> Any:
        above, below = self.field.parts(other)
        return self.field.quotient(self.above * above, self.below * below)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "RationalFunction":
        return RationalFunction(self.field, -self.above, self.below)

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, other: Any) -> Any:
        return self * (mpq(1) / other)

    def __rtruediv__(self, other: Any) -> Any:
        return self.field.quotient(self.below, self.above) * other

    def __lt__(self, zero: int) -> bool:
        return bool(self.above.leading_coefficient() < zero)

    def __abs__(self) -> "RationalFunction":
        return -self if self < 0 else self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, RationalFunction) and not self - other

    def __hash__(self) -> int:
        return hash(str(self))

    def bit_length(self) -> int:
        """A measure of its size: its longest number, or else its count of terms."""
        parts = (*self.above.coeffs(), *self.below.coeffs())
        return max(len(parts), *(int(c.bit_length()) for c in parts))

    def __str__(self) -> str:
        """It may stand before `*`. Singular would misread u^2/3, so that is (u^2)/3."""
        above, below = self.field.show(self.above), self.field.show(self.below)
        if below == "1":
            return f"({above})" if " " in above else above
        return "/".join(part if part.isalnum() else f"({part})" for part in (above, below))
