"""Left division in the exterior algebra (Tchoupaeva, section 3), and the critical pairs."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from gmpy2 import mpq

from gtp.algebra.budget import Budget, weight
from gtp.algebra.orders import Rank
from gtp.arithmetic.exterior import Polynomial
from gtp.arithmetic.linear import crossings

Quotients = dict[int, Polynomial]
"""Left factors, by the index of the polynomial that they multiply."""

crossings_of = lru_cache(2**14)(crossings)


class Monic(NamedTuple):
    """The polynomial lead + tail."""

    lead: int
    tail: Polynomial

    def polynomial(self) -> Polynomial:
        return {self.lead: mpq(1), **self.tail}


def monic(p: Polynomial, rank: Rank) -> Monic:
    lead = max(p, key=rank)
    return Monic(lead, {m: c / p[lead] for m, c in p.items() if m != lead})


def support(polynomials: Iterable[Polynomial]) -> int:
    """The mask of the variables that occur."""
    mask = 0
    for p in polynomials:
        for monomial in p:
            mask |= monomial
    return mask


def degree(p: Polynomial) -> int:
    return max(map(int.bit_count, p), default=0)


def is_homogeneous(p: Polynomial) -> bool:
    return len(set(map(int.bit_count, p))) <= 1


def sign(left: int, right: int) -> int:
    """The sign of the product of two disjoint monomials."""
    return -1 if (crossings(left) & right).bit_count() & 1 else 1


def shifted(factor: int, g: Monic) -> Polynomial:
    """The tail of ±factor ^ g, with the sign that keeps the leading coefficient 1."""
    odd = crossings_of(factor)
    flip = (odd & g.lead).bit_count()
    return {
        factor | m: -c if ((odd & m).bit_count() ^ flip) & 1 else c
        for m, c in g.tail.items()
        if not factor & m
    }


def divide(
    p: Polynomial, divisors: Sequence[Monic], rank: Rank, budget: Budget
) -> tuple[Quotients, Polynomial]:
    """p = sum(quotient ^ divisor) + remainder, with every term of the remainder irreducible.

    Each term goes to the first divisor that divides it.
    """
    rest = dict(p)
    waiting = [(-rank(m), m) for m in rest]
    heapify(waiting)
    quotients: Quotients = {}
    remainder: Polynomial = {}
    leads = [g.lead for g in divisors]
    while waiting:
        monomial = heappop(waiting)[1]
        c = rest.pop(monomial)
        if not c:
            continue
        budget.spend(4 + len(leads) // 8)
        index = next((i for i, lead in enumerate(leads) if lead & monomial == lead), None)
        if index is None:
            remainder[monomial] = c
            continue
        g = divisors[index]
        factor = monomial ^ g.lead
        quotients.setdefault(index, {})[factor] = c * sign(factor, g.lead)
        budget.spend(len(g.tail) * weight(c))
        for m, a in shifted(factor, g).items():
            if m in rest:
                rest[m] -= c * a
            else:
                rest[m] = -c * a
                heappush(waiting, (-rank(m), m))
    return quotients, remainder


def _bits(mask: int) -> Iterator[int]:
    while mask:
        yield (bit := mask & -mask)
        mask ^= bit


class Leads:
    """A growing basis, with a bit set for each variable: the elements whose lead has it."""

    def __init__(self, basis: Iterable[Monic] = ()) -> None:
        self.basis: list[Monic] = []
        self.monomials = 0  # the elements with no tail
        self._having: dict[int, int] = {}
        for g in basis:
            self.append(g)

    def append(self, new: Monic) -> None:
        place = 1 << len(self.basis)
        for bit in _bits(new.lead):
            self._having[bit] = self._having.get(bit, 0) | place
        self.monomials |= 0 if new.tail else place
        self.basis.append(new)

    def divisor_tables(self) -> list[list[int]]:
        """For each byte of a monomial and each value of it, the leads that fit into that byte."""
        tables = []
        for start in range(0, max(self._having, default=1).bit_length(), 8):
            table = [(1 << len(self.basis)) - 1]
            for i in range(start, start + 8):
                without = ~self._having.get(1 << i, 0)
                table = [fitting & without for fitting in table] + table
            tables.append(table)
        return tables

    def critical_factors(self, new: Monic, graded: bool) -> Iterator[tuple[int, int | None]]:
        """The multiples `factor ^ new` that must reduce to zero, each with its partner's index.

        They generate the syzygies of the leading monomials: a variable of the lead, which kills
        it and has no partner, and the minimal factors that make the lead a multiple of an earlier
        one (Gebauer and Möller's criteria M and F). Where the polynomials are `graded` they
        commute up to sign, so coprime leads need no pair, and a linear form's square is zero.
        """
        if new.tail and not (graded and new.lead.bit_count() == 1):
            yield from ((bit, None) for bit in _bits(new.lead))
        for factor, index in self._minimal_factors(new.lead):
            partner = self.basis[index]
            if (new.tail or partner.tail) and not (graded and partner.lead == factor):
                yield factor, index

    def _minimal_factors(self, lead: int) -> Iterator[tuple[int, int]]:
        """Nearly all are one variable, and those rule out nearly all other elements at once.

        Of several partners it takes a monomial or else the earliest, as normal forms do.
        """
        outside = [pair for pair in self._having.items() if not pair[0] & lead]
        once = twice = 0
        for _, having in outside:
            twice |= once & having
            once |= having
        rest, single = (1 << len(self.basis)) - 1, once & ~twice
        for bit, having in outside:
            if found := single & having:
                rest &= ~having
                found = found & self.monomials or found
                yield bit, (found & -found).bit_length() - 1
        partners: dict[int, int] = {}
        while rest:
            index = rest.bit_length() - 1
            rest ^= 1 << index
            partners[self.basis[index].lead & ~lead] = index
        factors = sorted(partners, key=int.bit_count)
        while factors:
            factor = factors[0]
            factors = [other for other in factors if other & factor != factor]
            yield factor, partners[factor]
