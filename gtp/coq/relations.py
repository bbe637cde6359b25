"""Writes a bracket polynomial as a combination of vanishing brackets and of syzygies."""

from functools import cache
from itertools import combinations, pairwise
from operator import gt

from gtp.algebra.cayley.straighten import straighten
from gtp.arithmetic import brackets as b
from gtp.arithmetic.brackets import Polynomial
from gtp.compile.brackets import elimination
from gtp.compile.brackets.model import SYMBOLS
from gtp.coq.incidence import Incidences
from gtp.coq.tactics import combination
from gtp.errors import GaveUp

_MOST_SYZYGIES = 5_000

Parts = dict[str, Polynomial]  # facts that something is zero, each with its cofactor


class Relations:
    def __init__(self, facts: Incidences) -> None:
        self.facts, self.model, self.script = facts, facts.model, facts.script
        self._identity = cache(self._new_identity)

    def tactic(self, parts: Parts) -> str:
        return combination((self.facts.text(c), fact) for fact, c in parts.items() if c)

    def dropped(self, p: Polynomial, parts: Parts) -> Parts:
        """Accounts for the terms of p that hold a vanishing bracket."""
        for monomial, c in p.items():
            if x := next(filter(self.model.vanishes, monomial), None):
                _collect(parts, self.facts.vanishing(x), {b.without(monomial, [x]): c})
        return parts

    def _new_identity(self, text: str) -> str:
        return self.script.fact("P", f"{text} = 0", "coordinates")

    def _relation(self, p: Polynomial, parts: Parts) -> None:
        """Accounts for a multiple of a Grassmann-Plücker relation."""
        number, common, rest = b.split_common(p)
        sign = 1 if rest[max(rest)] > 0 else -1
        fact = self._identity(self.facts.text(b.scale(rest, sign)))
        _collect(parts, fact, {common: number * sign})

    def contracted(self, p: Polynomial, parts: Parts) -> Polynomial:
        while True:
            for (first, c), (second, d) in combinations(p.items(), 2):
                if abs(c) == abs(d) and (found := b.contraction(first, second, d // c)):
                    merged = {found[0]: c * found[1]}
                    self._relation(b.subtract({first: c, second: d}, merged), parts)
                    self.dropped(merged, parts)
                    kept = elimination.without_zeros(self.model, merged)
                    p = b.add(p, {first: -c, second: -d}, kept)
                    break
            else:
                return p

    def straightened(self, p: Polynomial, parts: Parts) -> Parts:
        """Accounts for an identity, by the syzygies that straighten it."""
        p = dict(p)
        for _ in range(_MOST_SYZYGIES):
            if not p:
                return parts
            monomial = max(p)
            rows = [x for x in monomial if x[0] < SYMBOLS]
            pair = next((two for two in pairwise(rows) if any(map(gt, *two))), None)
            if pair is None:
                break
            syzygy = b.subtract({pair: 1}, straighten({pair: 1}))
            multiple = b.multiply(syzygy, {b.without(monomial, pair): p[monomial]})
            self._relation(multiple, parts)
            p = b.subtract(p, multiple)
        raise GaveUp("the last line takes too many steps to straighten")


def _collect(parts: Parts, fact: str, cofactor: Polynomial) -> None:
    parts[fact] = b.add(parts.get(fact, {}), cofactor)
