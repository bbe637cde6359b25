"""Buchberger's algorithm for left ideals of the exterior algebra, with cofactors.

Stokes, "Gröbner bases in exterior algebra", as Brachey reports it, tells two notions apart. A left
basis (GLB) gives unique normal forms. A left ideal basis (GLIB) also decides membership: it needs
`x ^ f` to reduce to zero for each variable x of the leading monomial of f.
"""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count

from gmpy2 import mpq

from gtp.algebra.budget import Budget
from gtp.algebra.exterior.division import (
    Leads,
    Monic,
    Quotients,
    degree,
    divide,
    is_homogeneous,
    monic,
    shifted,
    sign,
    support,
)
from gtp.algebra.orders import Rank
from gtp.arithmetic.exterior import Polynomial, add, scale, wedge


class Completion:
    """A GLIB of the generators, which remembers how each element arose.

    For homogeneous generators, `top` stops the work at that degree.
    """

    def __init__(
        self, generators: Sequence[Polynomial], rank: Rank, budget: Budget, top: int | None = None
    ) -> None:
        self._leads = Leads()
        self.basis = self._leads.basis
        self._generators = generators
        self._rank = rank
        self._budget = budget
        self._top = top
        self._graded = all(map(is_homogeneous, generators))
        # In a combination, i >= 0 stands for basis[i] and ~i for generators[i].
        self._origins: list[Quotients] = []
        self._waiting: list[tuple[int, int, Quotients]] = []
        self._ticket = count()
        for index, generator in enumerate(generators):
            self._enqueue(degree(generator), {~index: {0: mpq(1)}})
        while self._waiting and not (self.basis and self.basis[-1].lead == 0):
            self._process(heappop(self._waiting)[2])

    def cofactors(self, goal: Polynomial) -> list[Polynomial] | None:
        """Left factors of the generators that sum to the goal, if it is in the ideal."""
        factors, remainder = divide(goal, self.basis, self._rank, self._budget)
        if remainder:
            return None
        for index in reversed(range(len(self.basis))):
            if outer := factors.pop(index, None):
                for source, inner in self._origins[index].items():
                    self._budget.spend(2 * len(outer) * len(inner))
                    factors[source] = add(factors.get(source, {}), wedge(outer, inner))
        return [factors.get(~index, {}) for index in range(len(self._generators))]

    def _enqueue(self, its_degree: int, combination: Quotients) -> None:
        if self._top is None or its_degree <= self._top:
            heappush(self._waiting, (its_degree, next(self._ticket), combination))

    def _process(self, combination: Quotients) -> None:
        p: Polynomial = {}
        for source, factor in combination.items():
            known = self._generators[~source] if source < 0 else self.basis[source].polynomial()
            self._budget.spend(10 + 2 * len(known))
            p = add(p, wedge(factor, known))
        quotients, remainder = divide(p, self.basis, self._rank, self._budget)
        if not remainder:
            return
        new = monic(remainder, self._rank)
        for source, quotient in quotients.items():
            combination[source] = add(combination.get(source, {}), scale(-1, quotient))
        inverse = 1 / remainder[new.lead]
        self._origins.append({source: scale(inverse, q) for source, q in combination.items()})
        self._pair(new)
        self._leads.append(new)

    def _pair(self, new: Monic) -> None:
        self._budget.spend(len(self.basis))
        for factor, partner in self._leads.critical_factors(new, self._graded):
            combination = {len(self.basis): {factor: mpq(sign(factor, new.lead))}}
            if partner is not None:
                lead = self.basis[partner].lead
                other = (factor | new.lead) ^ lead
                combination[partner] = {other: mpq(-sign(other, lead))}
            self._enqueue(factor.bit_count() + new.lead.bit_count(), combination)


def left_basis(generators: Sequence[Polynomial], rank: Rank, budget: Budget) -> list[Monic]:
    """A GLB (Brachey's Algorithm 2). It tries every multiple of every S-polynomial."""
    basis = [monic(p, rank) for p in generators]
    present = support(generators)
    for index, f in enumerate(basis):  # the list grows on the way
        for g in basis[:index]:
            lcm = f.lead | g.lead
            s = add(shifted(lcm ^ f.lead, f), scale(-1, shifted(lcm ^ g.lead, g)))
            budget.spend(10)
            for factor in _divisors(present & ~lcm) if s else ():
                budget.spend(10 + len(s))
                if remainder := divide(wedge({factor: mpq(1)}, s), basis, rank, budget)[1]:
                    basis.append(monic(remainder, rank))
    return basis


def _divisors(monomial: int) -> Iterator[int]:
    divisor = 0
    yield divisor
    while divisor := (divisor - monomial) & monomial:
        yield divisor


def minimal(basis: Sequence[Monic], rank: Rank) -> list[Monic]:
    """Drops from a GLIB the elements whose lead is a multiple of another's."""
    kept: list[Monic] = []
    for g in sorted(basis, key=lambda g: rank(g.lead)):
        if not any(other.lead & g.lead == other.lead for other in kept):
            kept.append(g)
    return kept


def reduced(basis: Sequence[Monic], rank: Rank, budget: Budget) -> list[Monic]:
    """The reduced basis of the ideal of a GLIB."""
    done: list[Monic] = []
    for g in minimal(basis, rank):
        done.append(Monic(g.lead, divide(g.tail, done, rank, budget)[1]))
    return done
