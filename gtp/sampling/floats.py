"""Figures in high-precision floats. They guide the search and draw pictures, and prove nothing."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from math import sqrt

import gmpy2
from gmpy2 import mpc, mpfr, mpq

from gtp.compile.numbers.base import Numbers
from gtp.compile.plan import Plan
from gtp.compile.sample import Number, Surd
from gtp.vocabulary.word import APART, Fraction, Undefined, Value, Vector


def precision() -> AbstractContextManager[object]:
    """Computation with `Floats` has to run inside this."""
    bits = max(512, gmpy2.get_context().precision)
    context: AbstractContextManager[object] = gmpy2.context(precision=bits)
    return context


class Floats(Numbers):
    """Each vector is scaled to size 1, so that one threshold tells zero from noise."""

    noise = mpfr(2) ** -300

    def parameter(self, value: Number | None) -> Fraction:
        if value is None or isinstance(value, tuple | Surd):
            raise Undefined("a coordinate is missing")
        return mpfr(value), 1

    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        size = mpfr(max(map(abs, vector)))
        return tuple([x / size for x in vector]) if size > self.noise else (0,) * len(vector)

    def is_zero(self, x: Value) -> bool:
        return bool(abs(x) < self.noise)

    def sign(self, x: Value) -> int:
        return 1 if x.real > 0 else -1

    def sqrt(self, x: Value) -> Fraction:
        if self.is_zero(x):
            return 0, 1
        if x < 0:
            raise Undefined(APART)
        return gmpy2.sqrt(mpfr(x)), 1

    def either_root(self, x: Value, pick: Callable[[], int]) -> Fraction:
        return self.sqrt(x)[0] * pick(), 1

    def higher_root(self, polynomial: tuple[int, ...], index: int) -> Fraction:
        from flint import ctx, fmpz_poly

        from gtp.arithmetic.isolation import real_roots

        with ctx.workprec(gmpy2.get_context().precision):
            mantissa, exponent = real_roots(fmpz_poly([*polynomial]))[index].mid().man_exp()
        return mpfr(int(mantissa) * mpq(2) ** int(exponent)), 1

    def trisect(self, re: Value, im: Value) -> Vector:
        sin, cos = gmpy2.sin_cos(gmpy2.atan2(im, re) / 3)
        return cos, sin

    def argument(self, re: Value, im: Value) -> Fraction:
        return gmpy2.degrees(gmpy2.atan2(abs(im.real), re.real)), 1

    def heading(self, degrees: Fraction) -> Vector:
        sin, cos = gmpy2.sin_cos(gmpy2.const_pi() * degrees[0] / (180 * degrees[1]))
        return cos, sin, 1

    def pi(self) -> Fraction:
        return gmpy2.const_pi(), 1

    def share_of_turn(self, share: mpq) -> Vector:
        sin, cos = gmpy2.sin_cos(2 * gmpy2.const_pi() * share)
        return cos, sin, 1


class Doubles(Floats):
    """Quick and rough. What they find is computed again in `Floats`."""

    def __init__(self, plan: Plan, dimension: int, noise: float = 1e-11) -> None:
        super().__init__(plan, dimension)
        self.noise = noise

    def parameter(self, value: Number | None) -> Fraction:
        if value is None or isinstance(value, tuple | Surd):
            raise Undefined
        return float(value), 1

    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        size = max(map(abs, vector))
        return tuple([float(x / size) for x in vector]) if size > 1e-13 else (0,) * len(vector)

    def sqrt(self, x: Value) -> Fraction:
        if x < -1e-13:
            raise Undefined
        return sqrt(x) if x > 1e-15 else 0, 1


class Conjugates(Floats):
    """Any values of the roots, complex ones too: the digits of `choices` pick among them."""

    def __init__(self, plan: Plan, dimension: int, choices: int) -> None:
        super().__init__(plan, dimension)
        self.choices = choices
        self.count = 1  # of the ways to choose the roots so far

    def _choose(self, ways: int) -> int:
        choice = self.choices // self.count % ways
        self.count *= ways
        return choice

    def sqrt(self, x: Value) -> Fraction:
        return (0 if self.is_zero(x) else gmpy2.sqrt(mpc(x)) * (-1) ** self._choose(2)), 1

    def either_root(self, x: Value, pick: Callable[[], int]) -> Fraction:
        return self.sqrt(x)

    def trisect(self, re: Value, im: Value) -> Vector:
        third = (gmpy2.atan(mpc(im) / mpc(re)) + gmpy2.const_pi() * self._choose(3)) / 3
        return gmpy2.cos(third), gmpy2.sin(third)
