"""Buchberger's algorithm over Q, and fraction-free over Q(u).

Pairs are pruned by Gebauer and Möller's criteria and taken in the order of their sugar, the degree
that they would have if the input were homogeneous.

All polynomials of a call lie in one `fmpz_mpoly_ctx`, of any ordering, whose first variable is the
greatest. `parameters` are the indices of the variables u that count as coefficients. A `budget`
counts term operations, of which about 3,000,000 (`budget.SECOND`) take a second; past it, GaveUp
is raised.
"""

from collections.abc import Iterable, Sequence
from heapq import heapify, heappop, heappush
from math import prod
from typing import NamedTuple

from flint import fmpz_mpoly

from gtp.algebra.budget import Budget
from gtp.algebra.derivation import Step, collect, derivation
from gtp.algebra.packed import Packed, Ring, require_degree
from gtp.algebra.reduction import Combination, Element, Move, Reducer

__all__ = ["Step", "derive", "divide", "groebner", "normal_form"]

GENERATOR = -1


class _Pair(NamedTuple):
    """Two places in the basis; or GENERATOR and the index of one that waits for its turn."""

    sugar: int
    lcm: int
    first: int
    second: int
    exponents: int


class _Completion:
    def __init__(self, ring: Ring, generators: Sequence[fmpz_mpoly], budget: Budget) -> None:
        self.ring = ring
        self.budget = budget
        self.reducer = Reducer(ring, budget)
        self.generators = [ring.pack(p) for p in generators]
        self.elements: list[Element] = []
        self.active: list[int] = []  # the elements whose lead no other divides
        self.pairs = [
            _Pair(_degree(ring, p), max(p), GENERATOR, index, 0)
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
        self._reduce_tails(self.active)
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
            for i in (self.active if ring.parameters else ())
            if any(
                not (ring.exponents(m) - new.exponents) & guards for m, _ in self.elements[i].tail
            )
        ]
        self.active.append(place)
        # Over Q(u), reduced tails shed the pivots of earlier steps before they can spread.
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
            if len(p.moves) > 1:
                self.elements[i] = Element(self.ring, p, self.budget)
        self.reducer.use([self.elements[k] for k in self.active])


def _degree(ring: Ring, p: Packed) -> int:
    return max(map(ring.degree, p), default=0)


def groebner(
    generators: Sequence[fmpz_mpoly],
    order: str = "degrevlex",
    parameters: Iterable[int] = (),
    budget: int | None = None,
) -> list[fmpz_mpoly]:
    """The reduced basis, the greatest lead first. Each element is primitive over Z[u]."""
    if not generators:
        return []
    ring = Ring(generators[0].context(), order, parameters)
    basis = _Completion(ring, generators, Budget(budget)).reduced_basis()
    return [ring.unpack(g.terms()) for g in basis]


def _reduce(
    ring: Ring, p: fmpz_mpoly, divisors: Sequence[fmpz_mpoly], budget: Budget
) -> tuple[Combination, dict[Element, int]]:
    """The remainder with its moves, and the place of each divisor that they name."""
    packed = [(ring.pack(g), i) for i, g in enumerate(divisors) if g]
    places = {Element(ring, Combination(g, _degree(ring, g)), budget): i for g, i in packed}
    reducer = Reducer(ring, budget)
    reducer.use(list(places))
    rest = Combination(ring.pack(p), 0)
    reducer.reduce(rest)
    return rest, places


def normal_form(
    p: fmpz_mpoly,
    basis: Sequence[fmpz_mpoly],
    order: str = "degrevlex",
    parameters: Iterable[int] = (),
    budget: int | None = None,
) -> tuple[fmpz_mpoly, fmpz_mpoly]:
    """The remainder of p by the basis, as a numerator and a denominator in the parameters."""
    ring = Ring(p.context(), order, parameters)
    rest, _ = _reduce(ring, p, basis, Budget(budget))
    scale = prod((move.scale for move in rest.moves), start=ring.one)
    numerator, denominator = ring.unpack(rest.terms), ring.unpack({0: scale})
    common = numerator.gcd(denominator)
    return numerator / common, denominator / common


def divide(
    p: fmpz_mpoly, divisors: Sequence[fmpz_mpoly], order: str
) -> tuple[fmpz_mpoly, list[fmpz_mpoly], fmpz_mpoly]:
    """A number, quotients and a remainder: number * p = sum(quotient * divisor) + remainder.

    The divisors are primitive with a positive lead, as those of `groebner` are.
    """
    ring, work = Ring(p.context(), order, ()), Budget(None)
    rest, places = _reduce(ring, p, divisors, work)
    cofactors, scale = collect(ring, rest.moves, work)
    quotients = [0 * p] * len(divisors)
    for element, place in places.items():
        quotients[place] = -cofactors.get(element, 0 * p)
    return ring.unpack({0: scale}), quotients, ring.unpack(rest.terms)


def derive(
    generators: Sequence[fmpz_mpoly],
    goal: fmpz_mpoly,
    parameters: Iterable[int] = (),
    budget: int | None = None,
) -> list[Step] | None:
    """Steps from the generators to multiplier * goal, or None outside their ideal over Q(u).

    The multiplier and every divisor are nonzero polynomials in the parameters.
    """
    ring, work = Ring(goal.context(), "degrevlex", parameters), Budget(budget)
    completion = _Completion(ring, generators, work)
    target = ring.pack(goal)
    rest = Combination(dict(target), 0)
    next_try, growing = 0, True
    while rest.terms and growing:
        growing = completion.grow()
        # Each try starts afresh, since an early basis would leave its pivots in the multiplier.
        # Tries are spaced so that they take at most half of the work.
        due = work.spent >= next_try and completion.reducer.divisor(max(rest.terms))
        if due or not growing:
            before = work.spent
            rest = Combination(dict(target), 0)
            completion.reducer.reduce(rest, fully=False)
            next_try = 2 * work.spent - before
    return None if rest.terms else derivation(ring, len(generators), rest.moves, work)
