"""Fraction-free reduction of packed polynomials, with a record of each step."""

from dataclasses import dataclass, field
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from gtp.algebra.budget import Budget
from gtp.algebra.commutative.packed import Coefficient, Packed, Ring, require_degree


class Move(NamedTuple):
    """p becomes scale * p + coefficient * monomial * source. An integer names a generator."""

    scale: Coefficient
    coefficient: Coefficient
    monomial: int
    source: "Element | int"


@dataclass
class Combination:
    """A polynomial on its way down, and the moves that made it from its first value."""

    terms: Packed
    sugar: int
    moves: list[Move] = field(default_factory=list)


class Element:
    """A primitive polynomial of the ideal: what its moves make from zero, over `content`."""

    __slots__ = ("content", "exponents", "head", "lead", "moves", "size", "sugar", "tail")

    def __init__(self, ring: Ring, p: Combination, budget: Budget) -> None:
        self.lead = max(p.terms)
        self.exponents = ring.exponents(self.lead)
        self.content = content(ring, p.terms, budget)
        if ring.is_negative(p.terms[self.lead]) != ring.is_negative(self.content):
            self.content = -self.content
        terms = p.terms
        if self.content != ring.one:
            terms = {m: c // self.content for m, c in terms.items()}
        self.head = terms[self.lead]
        self.tail = [(m, c) for m, c in terms.items() if m != self.lead]
        self.size = sum(map(ring.size, terms.values()))
        self.sugar = p.sugar
        self.moves = p.moves

    def terms(self) -> Packed:
        return dict([(self.lead, self.head), *self.tail])


def content(ring: Ring, p: Packed, budget: Budget) -> Coefficient:
    common, *others = sorted(p.values(), key=ring.size)
    for c in others:
        if common == ring.one:
            break
        budget.spend(10 + 4 * ring.size(c))
        common = ring.gcd(common, c)
    return common


class Reducer:
    """Reduces by a set of elements that changes as the basis grows."""

    def __init__(self, ring: Ring, budget: Budget) -> None:
        self.ring = ring
        self.budget = budget
        self._elements: list[Element] = []
        self._divisors: dict[int, Element | None] = {}
        self._term_cost = 4 if ring.parameters else 1

    def use(self, elements: list[Element]) -> None:
        self._elements = sorted(elements, key=lambda g: g.size)
        self._divisors = {}

    def divisor(self, monomial: int) -> Element | None:
        """The smallest element whose lead divides the monomial."""
        exponents, guards = self.ring.exponents(monomial), self.ring.guards
        self.budget.spend(2 + len(self._elements) // 4)
        for g in self._elements:
            if not (exponents - g.exponents) & guards:
                return g
        return None

    def reduce(self, p: Combination, keep: int | None = None, fully: bool = True) -> None:
        """Reduces p in place: all its terms but `keep`, or only until its lead is irreducible."""
        terms, divisors = p.terms, self._divisors
        waiting = [-m for m in terms if m != keep]
        heapify(waiting)
        while waiting:
            monomial = -heappop(waiting)
            if monomial not in terms:
                continue
            if monomial not in divisors:
                divisors[monomial] = self.divisor(monomial)
            if (g := divisors[monomial]) is not None:
                self.cancel(p, monomial, g, waiting)
            elif not fully:
                return

    def cancel(self, p: Combination, monomial: int, g: Element, waiting: list[int]) -> None:
        """Removes one term of p with a multiple of g, and puts new monomials on the heap."""
        ring, terms = self.ring, p.terms
        c, scale = -terms.pop(monomial), g.head
        if scale != ring.one:
            common = ring.gcd(c, scale)
            c, scale = c // common, scale // common
            if scale != ring.one:
                self._charge(len(terms), ring.size(scale) * sum(map(ring.size, terms.values())))
                for m, a in terms.items():
                    terms[m] = a * scale
        shift = monomial - g.lead
        if (sugar := g.sugar + ring.degree(shift)) > p.sugar:
            require_degree(sugar)
            p.sugar = sugar
        self._charge(len(g.tail), ring.size(c) * g.size)
        p.moves.append(Move(scale, c, shift, g))
        for m, a in g.tail:
            m += shift
            if (old := terms.get(m)) is None:
                terms[m] = c * a
                heappush(waiting, -m)
            elif new := old + c * a:
                terms[m] = new
            else:
                del terms[m]

    def _charge(self, terms: int, products: int) -> None:
        self.budget.spend(self._term_cost * (6 + terms) + products // 8)
