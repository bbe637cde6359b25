"""Polynomials in floats, for suggesting values and following drawings."""

from collections.abc import Mapping
from math import inf, prod

from gtp.arithmetic.tower import Element

_FLOAT_BITS = 900


class Rough:
    def __init__(self, x: Element | int) -> None:
        terms = [((), x)] if isinstance(x, int) else [(ks, int(c)) for ks, c in x.terms()]
        shift = max(max((c.bit_length() for _, c in terms), default=0) - 60, 0)
        self._scale = 2.0**shift if shift < _FLOAT_BITS else inf
        self._terms = [
            (c / (1 << shift), [(place, int(k)) for place, k in enumerate(ks) if k])
            for ks, c in terms
        ]

    def __len__(self) -> int:
        return len(self._terms)

    def _summands(self, at: Mapping[int, float]) -> list[float]:
        return [c * prod([at[place] ** k for place, k in powers]) for c, powers in self._terms]

    def value(self, at: Mapping[int, float]) -> float:
        return sum(self._summands(at)) * self._scale

    def share(self, at: Mapping[int, float]) -> float:
        """Its value, as a part of what it would be if no terms cancelled."""
        summands = self._summands(at)
        return sum(summands) / (sum(map(abs, summands)) or 1)
