"""A random figure of a bracket model modulo a prime. It tells the search which brackets vanish."""

from collections.abc import Sequence
from math import prod
from random import Random

from gtp.arithmetic.brackets import Bracket, Polynomial
from gtp.arithmetic.linear import Vector, determinant
from gtp.compile.brackets.model import SYMBOLS, BracketModel

_PRIME = 2**61 - 1


class ModularFigure:
    def __init__(self, model: BracketModel, random: Random) -> None:
        self.random = random
        self.vectors: list[Vector] = []
        self._values: dict[Bracket, int] = {}
        for point in model.points:
            if not point.flats:
                self.vectors.append(tuple(self._any() for _ in range(model.rank)))
                continue
            x, *other = point.flats
            weights = [self._any() for _ in x]
            if other:
                x, y = sorted(point.flats, key=len)
                weights = [(-1) ** i * self.value((*x[:i], *x[i + 1 :], *y)) for i in range(len(x))]
            self.vectors.append(self._combination(weights, x))

    def _any(self) -> int:
        return self.random.randrange(1, _PRIME)

    def _combination(self, weights: Sequence[int], points: Sequence[int]) -> Vector:
        rows = zip(*(self.vectors[point] for point in points), strict=True)
        return tuple(sum(w * x for w, x in zip(weights, row, strict=True)) % _PRIME for row in rows)

    def value(self, bracket: Bracket) -> int:
        if bracket not in self._values:
            if bracket[0] >= SYMBOLS:
                self._values[bracket] = self._any()
            else:
                rows = [self.vectors[point] for point in bracket]
                self._values[bracket] = determinant(rows) % _PRIME
        return self._values[bracket]

    def is_zero(self, p: Polynomial) -> bool:
        """Up to the signs of meets, which a polynomial homogeneous in them does not see."""
        return not sum(c * prod(map(self.value, monomial)) for monomial, c in p.items()) % _PRIME
