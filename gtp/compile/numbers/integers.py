"""Exact figures with rational coordinates. They need no polynomials, and so no import of FLINT."""

from collections.abc import Callable, Iterable
from math import gcd, isqrt

from gmpy2 import mpq

from gtp.compile.instance import Instance
from gtp.compile.logic import atoms
from gtp.compile.numbers.base import Numbers
from gtp.compile.plan import Plan
from gtp.compile.sample import Number, Sample, Surd
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.counted import RANK
from gtp.vocabulary.word import APART, Fraction, Undefined, Vector

LARGEST_BITS = 200_000


class Irrational(Exception):
    """The figure needs a root."""


class Integers(Numbers):
    def parameter(self, value: Number | None) -> Fraction:
        if value is None:
            raise Undefined("a coordinate is missing")
        if isinstance(value, tuple | Surd):
            raise Irrational
        return self.constant(value)

    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        if max(map(abs, vector)).bit_length() > LARGEST_BITS:
            raise GaveUp(f"an exact coordinate needs more than {LARGEST_BITS:,} bits")
        common = gcd(*vector)
        return tuple(x // common for x in vector) if common > 1 else vector

    def is_zero(self, x: int) -> bool:
        return x == 0

    def sign(self, x: int) -> int:
        return (x > 0) - (x < 0)

    def sqrt(self, x: int) -> Fraction:
        if x < 0:
            raise Undefined(APART)
        if (root := isqrt(x)) ** 2 != x:
            raise Irrational
        return root, 1

    def either_root(self, x: int, pick: Callable[[], int]) -> Fraction:
        return self.sqrt(x)[0] * pick(), 1

    def trisect(self, re: int, im: int) -> Vector:
        raise Irrational

    def argument(self, re: int, im: int) -> Fraction:
        raise Irrational

    def heading(self, degrees: Fraction) -> Vector:
        return self.turn(degrees)

    def higher_root(self, polynomial: tuple[int, ...], index: int) -> Fraction:
        raise Irrational

    def pi(self) -> Fraction:
        raise Irrational

    def share_of_turn(self, share: mpq) -> Vector:
        if 4 % share.denominator:
            raise Irrational
        return super().share_of_turn(share)


def exact_figure(
    plan: Plan, sample: Sample, claims: Iterable[Term] = (), strict: bool = False
) -> Instance:
    """The figure of a sample, ready to decide these claims. Raises Impossible if there is none."""
    try:
        figure = Instance(plan, Integers(plan, sample.dimension), sample, strict).construct()
        for atom in (atom for claim in claims for atom in atoms(claim)):
            for part in atom.args if atom.word is RANK else [atom]:
                figure.value(part)
    except Irrational:
        from gtp.compile.numbers.towers import Algebraics

        return Instance(plan, Algebraics(plan, sample), sample, strict).construct()
    return figure
