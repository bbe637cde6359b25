"""Commutative polynomials in a proof, in full or summarised."""

import re
from collections.abc import Sequence

from flint import fmpz_mpoly

from gtp.algebra.printing import signed_sum
from gtp.arithmetic.factoring import factored
from gtp.compile.equations.polynomials import Polynomials

_MOST_SHOWN = 16  # terms
_MOST_FACTORED = 500
_VARIABLE = re.compile(r"([a-z]\d+)")
_PARENTHESES = re.compile(r"\([^()]*\)")


class Printer:
    """`names` are those to show for the variables of the polynomials' context."""

    def __init__(self, verbose: bool, names: dict[str, str]) -> None:
        self.verbose = verbose
        self.names = names

    @classmethod
    def of(cls, ring: Polynomials, verbose: bool) -> "Printer":
        return cls(verbose, {f"v{i}": variable.name for i, variable in enumerate(ring.variables)})

    def is_short(self, *polynomials: fmpz_mpoly) -> bool:
        return self.verbose or all(len(p) <= _MOST_SHOWN for p in polynomials)

    def text(self, p: fmpz_mpoly) -> str:
        if not self.is_short(p):
            return f"({len(p):,} terms of degree {p.total_degree()})"
        parts = _VARIABLE.split(str(p))
        return "".join(map(self.names.get, parts, parts))

    def product(self, p: fmpz_mpoly) -> str:
        if not self.is_short(p) and len(p) > _MOST_FACTORED:
            return self.text(p)
        number, factors = factored(p)
        parts = [self.factor(f) + f"^{k}" * (k > 1) for f, k in factors]
        return signed_sum([(int(number), "*".join(parts))])

    def factor(self, p: fmpz_mpoly) -> str:
        return f"({self.text(p)})" if len(p) > 1 and self.is_short(p) else self.text(p)

    def quotient(self, above: fmpz_mpoly, below: fmpz_mpoly) -> str:
        """In lowest terms, and in factors where that is shorter."""
        if below.leading_coefficient() < 0:
            above, below = -above, -below
        if not below.is_one() and (self.verbose or max(len(above), len(below)) <= _MOST_FACTORED):
            common = above.gcd(below)
            above, below = above / common, below / common
        if below.is_one():
            return self._shorter(above)
        return f"{self._grouped(above, ' ')}/{self._grouped(below, ' *')}"

    def _shorter(self, p: fmpz_mpoly) -> str:
        if len(p) < 4 or len(p) > _MOST_FACTORED:
            return self.text(p)
        return min(self.text(p), self.product(p), key=len) if self.is_short(p) else self.product(p)

    def _grouped(self, p: fmpz_mpoly, loose: str) -> str:
        """In parentheses, if one of these characters stands outside its own."""
        text = self._shorter(p)
        return f"({text})" if set(loose) & set(_PARENTHESES.sub("", text)) else text

    def point(self, vector: Sequence[fmpz_mpoly], affine: bool) -> str:
        if not (self.is_short(*vector) or (affine and max(map(len, vector)) <= _MOST_FACTORED)):
            degree = max(p.total_degree() for p in vector)
            return f"(coordinates of up to {max(map(len, vector)):,} terms and degree {degree})"
        if affine:
            return f"({', '.join(self.quotient(x, vector[-1]) for x in vector[:-1])})"
        return f"({' : '.join(map(self.text, vector))})"
