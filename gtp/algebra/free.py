"""Gröbner bases in the free algebra over Q, by overlaps (Tchoupaeva, section 4).

A polynomial maps words to nonzero rationals. A word is a string, with chr(i) for variable i, so
that divisibility is substring search. A two-sided ideal need not have a finite basis: overlaps
above a degree bound are left out, and the result says whether any of them mattered.
"""

from collections.abc import Callable, Iterator, Sequence
from heapq import heapify, heappop, heappush
from itertools import count
from typing import NamedTuple, TypeVar

from gmpy2 import mpq

from gtp.algebra.budget import Budget, weight
from gtp.algebra.orders import require_admissible

Monomial = TypeVar("Monomial", str, int)
Polynomial = dict[str, mpq]
Key = Callable[[str], tuple[int, Sequence[object]]]
Quotients = dict[tuple[int, str], Polynomial]
"""Left factors, by the index of the polynomial that they multiply and the word on its right."""
Overlap = tuple[str, str, int]
"""Two leads, and the length of the end of the first that starts the second."""


class Basis(NamedTuple):
    """Monic, reduced by each other, the greatest lead first. If `complete`, a Gröbner basis."""

    elements: list[Polynomial]
    complete: bool


def descending(order: str) -> Key:
    """A sort key that puts the greatest word first."""
    require_admissible(order)
    keys: dict[str, Key] = {
        "deglex": lambda word: (-len(word), word),
        "deginvlex": lambda word: (-len(word), [-ord(letter) for letter in word]),
        "degrevlex": lambda word: (-len(word), word[::-1]),
    }
    if order not in keys:
        raise ValueError(
            f"the order {order} is not admissible in the free algebra: a > b*a > b*b*a > ... "
            f"never ends; choose from {', '.join(keys)}"
        )
    return keys[order]


def multiply(p: dict[Monomial, mpq], q: dict[Monomial, mpq]) -> dict[Monomial, mpq]:
    """For monomials that multiply by `+`: words, and packed exponents too."""
    product: dict[Monomial, mpq] = {}
    for left, a in p.items():
        for right, b in q.items():
            product[left + right] = product.get(left + right, 0) + a * b
    return {word: c for word, c in product.items() if c}


class _Rules:
    """Rewriting rules: each lead stands for a polynomial of smaller words."""

    def __init__(self, order: str, side: str, budget: Budget) -> None:
        self.key = descending(order)
        self.side = side
        self.budget = budget
        self.tails: dict[str, Polynomial] = {}

    def add(self, p: Polynomial) -> str:
        lead = min(p, key=self.key)
        self.tails[lead] = {word: -c / p[lead] for word, c in p.items() if word != lead}
        return lead

    def polynomial(self, lead: str) -> Polynomial:
        return {lead: mpq(1)} | {word: -c for word, c in self.tails[lead].items()}

    def find(self, lead: str, word: str) -> int:
        """Where the lead starts in a multiple of it from this side, or -1."""
        if self.side == "left":
            return len(word) - len(lead) if word.endswith(lead) else -1
        if self.side == "right":
            return 0 if word.startswith(lead) else -1
        return word.find(lead)

    def reduce(
        self, p: Polynomial, log: list[tuple[mpq, str, str, str]] | None = None
    ) -> Polynomial:
        """The remainder. Each rewriting is logged as a coefficient, a word, a lead and a word."""
        rest = dict(p)
        waiting = [(self.key(word), word) for word in rest]
        heapify(waiting)
        remainder: Polynomial = {}
        while waiting:
            word = heappop(waiting)[1]
            if not (c := rest.pop(word)):
                continue
            self.budget.spend(5 + (len(self.tails) + len(word)) // 4)
            lead = next((u for u in self.tails if u in word and self.find(u, word) >= 0), None)
            if lead is None:
                remainder[word] = c
                continue
            start = self.find(lead, word)
            before, after = word[:start], word[start + len(lead) :]
            if log is not None:
                log.append((c, before, lead, after))
            self.budget.spend(len(self.tails[lead]) * (2 + weight(c)))
            for middle, a in self.tails[lead].items():
                smaller = before + middle + after
                if smaller not in rest:
                    heappush(waiting, (self.key(smaller), smaller))
                rest[smaller] = rest.get(smaller, 0) + c * a
        return remainder


class _Completion:
    def __init__(self, rules: _Rules) -> None:
        self.rules = rules
        self._overlaps: list[tuple[int, int, Overlap]] = []
        self._ticket = count()

    def insert(self, p: Polynomial) -> None:
        """Adds a rule, and puts back those whose lead it divides."""
        rules, waiting = self.rules, [p]
        while waiting:
            if remainder := rules.reduce(waiting.pop()):
                new = rules.add(remainder)
                for lead in [u for u in rules.tails if u != new and rules.find(new, u) >= 0]:
                    waiting.append(rules.polynomial(lead))
                    del rules.tails[lead]
                if rules.side == "two-sided":
                    self._pair(new)

    def s_polynomials(self, top: int | None) -> Iterator[Polynomial]:
        """Those of the overlaps up to a degree, the lowest first, as long as there are any."""
        tails = self.rules.tails
        while self._overlaps and (top is None or self._overlaps[0][0] <= top):
            first, second, shared = heappop(self._overlaps)[2]
            self.rules.budget.spend(5 + len(tails) // 4)
            before, after = first[:-shared], second[shared:]
            inner = (first + after)[1:-1]
            # A lead in the interior splits the overlap into two shorter ones.
            if first in tails and second in tails and not any(u in inner for u in tails):
                s = {word + after: c for word, c in tails[first].items()}
                for word, c in tails[second].items():
                    s[before + word] = s.get(before + word, 0) - c
                yield s

    def _pair(self, new: str) -> None:
        tails = self.rules.tails
        for old in tails if tails[new] else filter(tails.__getitem__, tails):
            self.rules.budget.spend(4 + len(new))
            for first, second in dict.fromkeys([(new, old), (old, new)]):
                for shared in range(1, min(len(new), len(old))):
                    if first.endswith(second[:shared]):
                        degree = len(new) + len(old) - shared
                        self.rules.budget.spend(20)
                        overlap = first, second, shared
                        heappush(self._overlaps, (degree, next(self._ticket), overlap))


def groebner(
    generators: Sequence[Polynomial],
    degree: int,
    order: str = "deglex",
    side: str = "two-sided",
    budget: int | None = None,
) -> Basis:
    """The basis that the overlaps up to `degree` give. A one-sided basis is always complete.

    For homogeneous generators even an incomplete one decides membership up to that degree.
    """
    rules = _Rules(order, side, Budget(budget))
    completion = _Completion(rules)
    for p in sorted(generators, key=lambda p: max(map(len, p), default=0)):
        completion.insert(p)
    for s in completion.s_polynomials(degree):
        completion.insert(s)
    leads = sorted(rules.tails, key=rules.key)
    for lead in reversed(leads):
        rules.tails[lead] = rules.reduce(rules.tails[lead])
    complete = not any(map(rules.reduce, completion.s_polynomials(None)))
    return Basis([rules.polynomial(lead) for lead in leads], complete)


def divide(
    p: Polynomial, basis: Sequence[Polynomial], order: str = "deglex", side: str = "two-sided"
) -> tuple[Quotients, Polynomial]:
    """Quotients and a remainder, by monic polynomials with distinct leads."""
    rules = _Rules(order, side, Budget(None))
    places = {rules.add(g): index for index, g in enumerate(basis)}
    log: list[tuple[mpq, str, str, str]] = []
    remainder = rules.reduce(p, log)
    quotients: Quotients = {}
    for c, before, lead, after in log:
        quotients.setdefault((places[lead], after), {})[before] = c
    return quotients, remainder
