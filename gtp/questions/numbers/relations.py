"""Exact relations among long floats, by continued fractions and lattice reduction."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from itertools import product

import gmpy2
from flint import arb, fmpz_mat, fmpz_poly
from gmpy2 import mpfr, mpq

BITS = 2048
_SOUND_BITS = 1700  # the rest may be lost in a long construction
_HEIGHT_BITS = 400  # of the parts of a fraction


def long_floats() -> AbstractContextManager[object]:
    context: AbstractContextManager[object] = gmpy2.context(precision=BITS)
    return context


def long_float(ball: arb) -> mpfr:
    mantissa, exponent = ball.mid().man_exp()
    return gmpy2.mul_2exp(mpfr(int(mantissa)), int(exponent))


def is_noise(x: mpfr, beside: mpfr | int = 1) -> bool:
    return bool(abs(x) <= gmpy2.mul_2exp(mpfr(abs(beside)), -_SOUND_BITS))


def are_equal(x: mpfr, y: mpfr) -> bool:
    return is_noise(x - y, max(abs(x), abs(y), 1))


def rational(x: mpfr) -> mpq | None:
    before, last, rest = (0, 1), (1, 0), x
    while max(map(abs, last)).bit_length() < _HEIGHT_BITS:
        whole = int(gmpy2.rint(rest))
        before, last = last, (whole * last[0] + before[0], whole * last[1] + before[1])
        if abs(rest - whole) < 1e-30 and are_equal(x, mpq(*last)):
            return mpq(*last)
        rest = 1 / (rest - whole)
    return None


def integer_relations(numbers: Sequence[mpfr], height: int = 48) -> Iterable[list[int]]:
    """Integers of about that many bits whose combination of the numbers is zero, short first."""
    count, size = len(numbers), max(map(abs, numbers))
    scale = gmpy2.mul_2exp(1 / size, min(height * count, _SOUND_BITS - 200))
    rows = [[*(int(i == j) for j in range(count)), int(x * scale)] for i, x in enumerate(numbers)]
    for row in fmpz_mat(rows).lll().tolist():
        weights = [int(c) for c in row[:-1]]
        if not is_noise(sum(c * x for c, x in zip(weights, numbers, strict=True)), size):
            return
        yield weights


def combination(x: mpfr, basis: Sequence[mpfr]) -> list[mpq] | None:
    """Rationals that give x from the basis, which need not be independent."""
    first = next((weights for weights in integer_relations([x, *basis]) if weights[0]), None)
    return [mpq(-c, first[0]) for c in first[1:]] if first else None


def minimal_polynomial(x: mpfr, degrees: Iterable[int]) -> fmpz_poly | None:
    """With a positive leading coefficient, if its degree is at most one of these."""
    for degree in degrees:
        for weights in integer_relations([x**k for k in range(degree + 1)], height=110):
            factors = [factor for factor, _ in fmpz_poly(weights).factor()[1]]
            return min(factors, key=lambda factor: abs(_at(factor, x)))
    return None


def _at(polynomial: fmpz_poly, x: mpfr) -> mpfr:
    return sum(int(c) * x**k for k, c in enumerate(polynomial.coeffs()))


def sharpened(x: mpfr, bits: int) -> mpfr | None:
    """A simple algebraic number, or such a multiple of π, that agrees with x to so many bits."""
    error = gmpy2.mul_2exp(1 + abs(x), -bits)
    if abs(x) < error:
        return mpfr(0)
    for degree, unit in product((1, 2, 4, 3, 6, 8), (1, gmpy2.const_pi())):
        y = x / unit
        scale = gmpy2.mul_2exp(1 / max(1, abs(y)) ** degree, bits)
        rows = [
            [*(int(i == k) for i in range(degree + 1)), int(y**k * scale)]
            for k in range(degree + 1)
        ]
        weights = fmpz_mat(rows).lll().tolist()[0][:-1]
        if sum(int(c).bit_length() + 1 for c in weights) < bits * 2 // 3 and any(weights[1:]):
            polynomial = min(
                (f for f, _ in fmpz_poly(weights).factor()[1]), key=lambda f: abs(_at(f, y))
            )
            for _ in range(BITS.bit_length()):
                y -= _at(polynomial, y) / _at(polynomial.derivative(), y)
            if abs(y * unit - x) < error:
                return y * unit
    return None
