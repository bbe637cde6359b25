"""The loop of Buchberger's algorithm.

Pairs are pruned by Gebauer and Möller's criteria and taken in the order of their sugar, the degree
that they would have if the input were homogeneous.
"""

from collections.abc import Iterable, Sequence
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from gtp.algebra.budget import Budget
from gtp.algebra.commutative.packed import Packed, Ring, require_degree
from gtp.algebra.commutative.reduction import Combination, Element, Move, Reducer

GENERATOR = -1


class _Pair(NamedTuple):
    """Two places in the basis; or GENERATOR and the index of one that waits for its turn."""

    sugar: int
    lcm: int
    first: int
    second: int
    exponents: int


class Completion:
    """A basis that grows one element at a time. Each element remembers how it arose."""

    def __init__(self, ring: Ring, generators: Sequence[Packed], budget: Budget) -> None:
        self.ring = ring
        self.budget = budget
        self.reducer = Reducer(ring, budget)
        self.generators = generators
        self.elements: list[Element] = []
        self.active: list[int] = []  # the elements whose lead no other divides
        self.pairs = [
            _Pair(ring.top_degree(p), max(p), GENERATOR, index, 0)
            for index, p in enumerate(self.generators)
            if p
        ]
        heapify(self.pairs)

    def grow(self) -> bool:
        """Adds one element to the basis. False if it is complete."""
        while self.pairs:
            p = self._s_polynomial(heappop(self.pairs))
            self.reducer.reduce(p)
            if p.terms:
                self._insert(Element(self.ring, p, self.budget))
                return True
        return False

    def reduced_basis(self) -> list[Element]:
        while self.grow():
            pass
        return sorted((self.elements[i] for i in self.active), key=lambda g: -g.lead)

    def _s_polynomial(self, pair: _Pair) -> Combination:
        one = self.ring.one
        if pair.first == GENERATOR:
            terms = dict(self.generators[pair.second])
            return Combination(terms, pair.sugar, [Move(one, one, 0, pair.second)])
        require_degree(pair.sugar)
        f, g = self.elements[pair.first], self.elements[pair.second]
        shift = pair.lcm - f.lead
        terms = {m + shift: c for m, c in f.terms().items()}
        p = Combination(terms, pair.sugar, [Move(one, one, shift, f)])
        self.reducer.cancel(p, pair.lcm, g, [])
        return p

    def _insert(self, new: Element) -> None:
        ring, guards, place = self.ring, self.ring.guards, len(self.elements)
        self.budget.spend(30 + 2 * place + len(self.pairs) // 3)
        lcms = ring.lcms(new.exponents, [g.exponents for g in self.elements])
        self.elements.append(new)
        self._drop_chained_pairs(new, lcms)
        self._add_pairs(place, lcms)
        self.active = [i for i in self.active if lcms[i] != self.elements[i].exponents]
        stale = [
            i
            for i in self.active
            if any(
                not (ring.exponents(m) - new.exponents) & guards for m, _ in self.elements[i].tail
            )
        ]
        self.active.append(place)
        # The basis stays reduced, so tails shed the pivots of earlier steps before they spread.
        self._reduce_tails(stale)
        if new.lead == 0:
            self.pairs = []

    def _drop_chained_pairs(self, new: Element, lcms: list[int]) -> None:
        """Criterion B: a pair is spare if the new lead links its two halves by smaller pairs."""
        guards, exponents = self.ring.guards, new.exponents
        self.pairs = [
            pair
            for pair in self.pairs
            if (pair.exponents - exponents) & guards
            or pair.first == GENERATOR
            or pair.exponents in (lcms[pair.first], lcms[pair.second])
        ]
        heapify(self.pairs)

    def _add_pairs(self, place: int, lcms: list[int]) -> None:
        """Criteria M and F keep one pair for each minimal lcm; coprime leads need none."""
        ring, new = self.ring, self.elements[place]
        partners = {lcms[i]: i for i in reversed(self.active)}
        coprime = {
            lcms[i] for i in self.active if lcms[i] == new.exponents + self.elements[i].exponents
        }
        candidates = sorted(partners) if len(coprime) < len(partners) else []
        while candidates:
            least = candidates[0]
            self.budget.spend(len(candidates) // 4)
            candidates = [other for other in candidates if (other - least) & ring.guards]
            if least not in coprime:
                lcm, old = ring.monomial(least), self.elements[partners[least]]
                sugar = max(g.sugar + ring.degree(lcm - g.lead) for g in (old, new))
                heappush(self.pairs, _Pair(sugar, lcm, partners[least], place, least))

    def _reduce_tails(self, places: Iterable[int]) -> None:
        one = self.ring.one
        for i in sorted(places, key=lambda i: self.elements[i].lead):
            self.reducer.use([self.elements[k] for k in self.active])
            g = self.elements[i]
            p = Combination(g.terms(), g.sugar, [Move(one, one, 0, g)])
            self.reducer.reduce(p, keep=g.lead)
            self.elements[i] = Element(self.ring, p, self.budget)
        self.reducer.use([self.elements[k] for k in self.active])


def reduced_basis(ring: Ring, generators: Sequence[Packed], budget: Budget) -> list[Element]:
    """The greatest lead first."""
    return Completion(ring, generators, budget).reduced_basis()
