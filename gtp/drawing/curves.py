"""Conics in floats, and curves cut to a window. Points are complex numbers."""

from cmath import rect
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from math import inf, nan, pi, sqrt

Curve = Callable[[float], complex]  # as its parameter runs from 0 to 1

_PIECES = 48
_DEEPEST = 14


@dataclass(frozen=True)
class Conic:
    """xx x² + xy xy + yy y² + x x + y y = 0, with the origin moved to a point of it."""

    origin: complex
    xx: float
    xy: float
    yy: float
    x: float
    y: float

    @classmethod
    def through(cls, points: Sequence[complex]) -> "Conic | None":
        """The member of the pencil through the first four points that meets the fifth."""
        a, b, c, d, e = (z - points[0] for z in points)
        first, second = _line_pair(a, b, c, d), _line_pair(a, c, b, d)
        s, t = cls(0, *first)._at(e), cls(0, *second)._at(e)
        weights = [t * p - s * q for p, q in zip(first, second, strict=True)]
        size = max(map(abs, weights))
        return cls(points[0], *(w / size for w in weights)) if size > 0 else None

    def _quadratic(self, z: complex) -> float:
        return (self.xx * z.real + self.xy * z.imag) * z.real + self.yy * z.imag * z.imag

    def _at(self, z: complex) -> float:
        return self._quadratic(z) + self.x * z.real + self.y * z.imag

    def distance(self, point: complex) -> float:
        """To first order."""
        z = point - self.origin
        across = 2 * self.xx * z.real + self.xy * z.imag + self.x
        slope = abs(complex(across, self.xy * z.real + 2 * self.yy * z.imag + self.y))
        return abs(self._at(z)) / slope if slope else inf

    def extent(self) -> tuple[complex, complex]:
        """The centre of an ellipse, and the way from there to a corner of its box."""
        determinant = 4 * self.xx * self.yy - self.xy**2
        if determinant <= 1e-12:
            return complex(nan, nan), 0
        across = self.xy * self.y - 2 * self.yy * self.x
        centre = complex(across, self.xy * self.x - 2 * self.xx * self.y) / determinant
        share = abs(4 * self._at(centre) / determinant)
        return self.origin + centre, complex(sqrt(share * abs(self.yy)), sqrt(share * abs(self.xx)))

    def point(self, share: float) -> complex:
        """The far end of a chord that turns about the origin."""
        way = rect(1, pi * share + 0.01)
        length = -(self.x * way.real + self.y * way.imag) / (self._quadratic(way) or 1e-300)
        return self.origin + length * way


def _line_pair(a: complex, b: complex, c: complex, d: complex) -> tuple[float, ...]:
    """The product of the lines ab and cd, where a is the origin."""
    p, q = (b - a).imag, -(b - a).real
    r, s = (d - c).imag, -(d - c).real
    t = -(r * c.real + s * c.imag)
    return p * r, p * s + q * r, q * s, p * t, q * t


def arcs(curve: Curve, outside: Callable[[complex], float]) -> Iterator[list[complex]]:
    """Polylines within a tenth of a pixel of the curve. `outside` is the way to the window."""

    def refined(s: float, t: float, a: complex, b: complex, depth: int) -> Iterator[complex]:
        half = curve((s + t) / 2)
        length, gaps = abs(b - a), (outside(a), outside(b))
        if max(gaps) <= 0:
            bulge = abs(((half - a) * (b - a).conjugate()).imag)
            done = bulge <= 0.1 * length and abs(half - a) <= length < 60
        else:
            done = length < 1 or min(gaps) > 2 * (abs(half - a) + abs(half - b))
        if done or depth == _DEEPEST:
            yield b
        else:
            yield from refined(s, (s + t) / 2, a, half, depth + 1)
            yield from refined((s + t) / 2, t, half, b, depth + 1)

    points = [curve(0)]
    for i in range(_PIECES):
        s, t = i / _PIECES, (i + 1) / _PIECES
        points += refined(s, t, points[-1], curve(t), 0)
    for is_inside, run in groupby(points, lambda z: outside(z) <= 0):
        if is_inside and len(piece := list(run)) > 1:
            yield piece


def hull(points: Sequence[complex]) -> list[complex]:
    """The corners of the convex hull, in order."""
    ordered = sorted(points, key=lambda z: (z.real, z.imag))
    corners: list[complex] = []
    for sweep in (ordered, ordered[::-1]):
        chain: list[complex] = []
        for z in sweep:
            while (
                len(chain) > 1 and ((chain[-1] - chain[-2]).conjugate() * (z - chain[-2])).imag <= 0
            ):
                chain.pop()
            chain.append(z)
        corners += chain[:-1]
    return corners
