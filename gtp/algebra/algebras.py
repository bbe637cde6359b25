"""Algebras over Q or Q(u) behind one interface, for `gtp gb`. `commutative` needs FLINT.

A polynomial maps monomials to nonzero rationals. Each algebra has its own form of monomial.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property
from itertools import groupby
from typing import TYPE_CHECKING, Any, NamedTuple

from gmpy2 import mpq

from gtp.algebra import free
from gtp.algebra.exterior import ideal as exterior_ideal
from gtp.algebra.orders import ranking
from gtp.algebra.printing import signed_sum
from gtp.arithmetic import exterior

if TYPE_CHECKING:
    from gtp.algebra.parameters import Parameters

Polynomial = dict[Any, mpq]


class Product(NamedTuple):
    """left * polynomials[place] * right, one summand of a combination of the polynomials."""

    left: Polynomial
    place: int
    right: Polynomial


class Algebra(ABC):
    """Named variables, an order on their monomials, and the side from which ideals absorb."""

    name: str
    one: Any
    default_side = "left"

    def __init__(
        self,
        names: Sequence[str],
        order: str = "deglex",
        side: str = "",
        parameters: Sequence[str] = (),
    ) -> None:
        self.names = names
        self.parameters = parameters
        self.order = order
        self.side = side or self.default_side

    @cached_property
    def field(self) -> "Parameters":
        from gtp.algebra.parameters import Parameters

        return Parameters(self.parameters, max(len(self.names), 1))

    def generator(self, index: int) -> Polynomial:
        """A variable, or past them a parameter."""
        if index < len(self.names):
            return {self.variable(index): mpq(1)}
        return {self.one: self.field.generators()[index - len(self.names)]}

    @abstractmethod
    def variable(self, index: int) -> Any: ...

    @abstractmethod
    def letters(self, monomial: Any) -> Sequence[int]:
        """The variables whose product is the monomial."""

    @abstractmethod
    def descending(self, p: Polynomial) -> list[Any]:
        """The monomials, the greatest first."""

    @abstractmethod
    def multiply(self, p: Polynomial, q: Polynomial) -> Polynomial: ...

    @abstractmethod
    def degree(self, p: Polynomial) -> int: ...

    @abstractmethod
    def divide(self, p: Polynomial, basis: list[Polynomial]) -> tuple[list[Product], Polynomial]:
        """Multiples of the basis and a remainder, whose sum is p."""

    def show(self, p: Polynomial) -> str:
        """As Singular reads it."""
        return signed_sum((p[m], self._spell(m)) for m in self.descending(p))

    def _spell(self, monomial: Any) -> str:
        runs = ((self.names[i], len(list(run))) for i, run in groupby(self.letters(monomial)))
        return "*".join(name if power == 1 else f"{name}^{power}" for name, power in runs)

    def _one_sided(self, factors: Sequence[Polynomial]) -> list[Product]:
        unit = {self.one: mpq(1)}
        if self.side == "right":
            return [Product(unit, i, q) for i, q in enumerate(factors) if q]
        return [Product(q, i, unit) for i, q in enumerate(factors) if q]


class Exterior(Algebra):
    name = "exterior"
    one = 0

    def variable(self, index: int) -> int:
        return 1 << index

    def letters(self, monomial: int) -> Sequence[int]:
        return exterior.variables(monomial)

    def descending(self, p: Polynomial) -> list[Any]:
        return sorted(p, key=ranking(self.order, len(self.names)), reverse=True)

    def multiply(self, p: Polynomial, q: Polynomial) -> Polynomial:
        return exterior.wedge(p, q)

    def degree(self, p: Polynomial) -> int:
        return max(map(int.bit_count, p), default=0)

    def divide(self, p: Polynomial, basis: list[Polynomial]) -> tuple[list[Product], Polynomial]:
        quotients, remainder = exterior_ideal.divide(p, basis, self.order, self.side)
        return self._one_sided(quotients), remainder

    def cofactors(self, p: Polynomial, generators: list[Polynomial]) -> list[Product]:
        """Multiples of the generators whose sum is p, a member of their ideal."""
        mirror = exterior_ideal.reverse if self.side == "right" else dict
        multiples = exterior_ideal.right_multiples(generators, len(self.names), self.side)
        given = [mirror(exterior.wedge(generators[i], right)) for i, right in multiples]
        factors = exterior_ideal.cofactors(given, mirror(p))
        assert factors is not None
        if self.side == "right":
            return self._one_sided([mirror(q) for q in factors])
        return [Product(q, *multiple) for q, multiple in zip(factors, multiples, strict=True) if q]


class Free(Algebra):
    name = "free"
    one = ""
    default_side = "two-sided"

    def variable(self, index: int) -> str:
        return chr(index)

    def letters(self, monomial: str) -> Sequence[int]:
        return [ord(letter) for letter in monomial]

    def descending(self, p: Polynomial) -> list[Any]:
        return sorted(p, key=free.descending(self.order))

    def multiply(self, p: Polynomial, q: Polynomial) -> Polynomial:
        return free.multiply(p, q)

    def degree(self, p: Polynomial) -> int:
        return max(map(len, p), default=0)

    def divide(self, p: Polynomial, basis: list[Polynomial]) -> tuple[list[Product], Polynomial]:
        quotients, remainder = free.divide(p, basis, self.order, self.side)
        if self.side == "right":
            factors: list[Polynomial] = [{} for _ in basis]
            for (index, after), left in quotients.items():
                factors[index][after] = left[""]
            return self._one_sided(factors), remainder
        return [Product(quotients[i, w], i, {w: mpq(1)}) for i, w in sorted(quotients)], remainder
