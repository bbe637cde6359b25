"""Commutative polynomials in the form that Buchberger's algorithm works on.

A polynomial maps monomials to coefficients. A monomial is one integer, packed so that integers
compare as the monomials do and add as they multiply. A coefficient is an integer or, where there
are parameters u, a FLINT polynomial in Z[u].
"""

from collections.abc import Callable, Iterable, Sequence
from operator import mul
from typing import Any

import gmpy2
from flint import fmpz_mpoly, fmpz_mpoly_ctx

from gtp.algebra.orders import require_admissible
from gtp.errors import GaveUp

Coefficient = Any  # mpz or fmpz_mpoly: one of them throughout a ring
Packed = dict[int, Coefficient]

BITS = 16
FIELD = (1 << BITS) - 1
MAX_DEGREE = FIELD >> 1  # the top bit of each exponent stays clear, to catch a borrow


def require_degree(degree: int) -> None:
    if degree > MAX_DEGREE:
        raise GaveUp(f"the Gröbner basis needs a degree above {MAX_DEGREE}")


class Ring:
    """Z[u][x] with an order on the monomials in x, and the way to and from a FLINT context."""

    def __init__(self, context: fmpz_mpoly_ctx, order: str, parameters: Iterable[int]) -> None:
        require_admissible(order)
        self.context = context
        self.order = order
        self.parameters = sorted(set(parameters))
        self.unknowns = [i for i in range(context.nvars()) if i not in self.parameters]
        n = len(self.unknowns)
        places = range(n) if order in ("invlex", "deginvlex", "degrevlex") else range(n)[::-1]
        self._shifts = [BITS * place for place in places]
        self._sign = -1 if order == "degrevlex" else 1
        self._degree_unit = 1 << BITS * n if order.startswith("deg") else 0
        self.weights = [self._degree_unit + (self._sign << shift) for shift in self._shifts]
        self._mask = (1 << BITS * n) - 1
        self.guards = self._mask // FIELD << BITS - 1
        self.one: Coefficient = context.constant(1) if self.parameters else gmpy2.mpz(1)
        self._variables = context.gens()
        self._weight_at = dict(zip(self.unknowns, self.weights, strict=True))
        self._products: dict[int, fmpz_mpoly] = {0: context.constant(1)}
        self.gcd: Callable[[Any, Any], Any] = fmpz_mpoly.gcd if self.parameters else gmpy2.gcd
        self.size: Callable[[Any], int] = len if self.parameters else _words

    def exponents(self, monomial: int) -> int:
        """The bare exponent fields. With them, a divides b when `not (b - a) & guards`."""
        return self._sign * monomial & self._mask

    def monomial(self, exponents: int) -> int:
        return self._degree_unit * (exponents % FIELD) + self._sign * exponents

    def degree(self, monomial: int) -> int:
        return (self._sign * monomial & self._mask) % FIELD

    def top_degree(self, p: Packed) -> int:
        return max(map(self.degree, p), default=0)

    def lcms(self, a: int, others: Iterable[int]) -> list[int]:
        """Least common multiples of exponent fields, taking all the maxima at once."""
        guards = self.guards
        raised = a | guards
        return [
            b ^ ((a ^ b) & ((wins := (raised - b) & guards) - (wins >> BITS - 1))) for b in others
        ]

    def is_negative(self, c: Coefficient) -> bool:
        return bool((c.leading_coefficient() if self.parameters else c) < 0)

    def pack(self, p: fmpz_mpoly) -> Packed:
        require_degree(p.total_degree())
        if not self.parameters:
            return {self.from_powers(map(int, e)): gmpy2.mpz(int(c)) for e, c in p.terms()}
        parts = {0: p} if p else {}
        for place, degree in enumerate(p.degrees()):
            if degree > 0 and place in self._weight_at:
                parts = self._split(parts, place)
        return parts

    def _split(self, parts: Packed, place: int) -> Packed:
        """By the powers of one unknown. FLINT divides faster than it lists terms."""
        variable, weight, split = self._variables[place], self._weight_at[place], {}
        for monomial, rest in parts.items():
            while rest:
                rest, remainder = divmod(rest, variable)
                if remainder:
                    split[monomial] = remainder
                monomial += weight
        return split

    def unpack(self, p: Packed) -> fmpz_mpoly:
        if not self.parameters:
            return self.context.from_dict({tuple(self.powers(m)): int(c) for m, c in p.items()})
        terms = [self._product(monomial) * c for monomial, c in p.items()]
        while len(terms) > 8:  # in pairs, since each sum copies its operands
            terms = [sum(terms[i : i + 2]) for i in range(0, len(terms), 2)]
        return sum(terms, self.context.constant(0))

    def _product(self, monomial: int) -> fmpz_mpoly:
        if monomial not in self._products:
            exponents = self.exponents(monomial)
            shift = (exponents.bit_length() - 1) // BITS * BITS
            place, power = self.unknowns[self._shifts.index(shift)], exponents >> shift
            others = self._product(monomial - power * self._weight_at[place])
            self._products[monomial] = others * self._variables[place] ** power
        return self._products[monomial]

    def from_powers(self, powers: Iterable[int]) -> int:
        return sum(map(mul, self.weights, powers))

    def powers(self, monomial: int) -> Sequence[int]:
        """The exponent of each unknown."""
        exponents = self.exponents(monomial)
        return [exponents >> shift & FIELD for shift in self._shifts]


def _words(c: Coefficient) -> int:
    return 1 + int(c.bit_length()) // 128
