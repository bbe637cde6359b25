"""Figures in high-precision floats. They guide the search and draw pictures, and prove nothing."""

from collections.abc import Callable
from contextlib import AbstractContextManager

import gmpy2
from gmpy2 import mpfr, mpq

from gtp.compile.numbers import Numbers
from gtp.compile.plan import Plan
from gtp.compile.sample import Number
from gtp.vocabulary.word import Fraction, Undefined, Value, Vector

_NOISE = mpfr(2) ** -300


def precision() -> AbstractContextManager[object]:
    """Computation with `Floats` has to run inside this."""
    context: AbstractContextManager[object] = gmpy2.context(precision=512)
    return context


class Floats(Numbers):
    """Each vector is scaled to size 1, so that one threshold tells zero from noise.

    A bit of `flips` negates a length, which gives a branch that need not be a real one.
    """

    def __init__(self, plan: Plan, dimension: int, flips: int = 0) -> None:
        super().__init__(plan, dimension)
        self.flips = flips
        self.roots = 0

    def parameter(self, value: Number | None) -> Fraction:
        if value is None or isinstance(value, tuple):
            raise Undefined("a coordinate is missing")
        return mpfr(value), 1

    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        size = mpfr(max(map(abs, vector)))
        return tuple([x / size for x in vector]) if size > _NOISE else (0,) * len(vector)

    def is_zero(self, x: Value) -> bool:
        return bool(abs(x) < _NOISE)

    def sign(self, x: Value) -> int:
        return 1 if x > 0 else -1

    def sqrt(self, x: Value) -> Fraction:
        if self.is_zero(x):
            return 0, 1
        if x < 0:
            raise Undefined("they do not meet")
        self.roots += 1
        root = gmpy2.sqrt(mpfr(x))
        return (-root if self.flips >> self.roots - 1 & 1 else root), 1

    def either_root(self, x: Value, pick: Callable[[], int]) -> Fraction:
        return self.sqrt(x)[0] * pick(), 1

    def trisect(self, re: Value, im: Value) -> Vector:
        self.roots += 1
        sin, cos = gmpy2.sin_cos(gmpy2.atan2(im, re) / 3)
        return cos, sin

    def share_of_turn(self, share: mpq) -> Vector:
        sin, cos = gmpy2.sin_cos(2 * gmpy2.const_pi() * share)
        return cos, sin, 1
