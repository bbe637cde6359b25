"""Algebraic numbers in square roots where those reach them, and else as `root(...)`.

If x = s + h, where h is a square root over a field that holds s, then s - h is a conjugate of x.
So each real conjugate proposes an s and an h, and both are written in the same way.
"""

from collections.abc import Iterator

import gmpy2
from flint import ctx, fmpz_poly
from gmpy2 import mpfr, mpq

from gtp.algebra.printing import signed_sum
from gtp.arithmetic.isolation import real_roots
from gtp.questions.numbers.relations import (
    BITS,
    are_equal,
    long_float,
    minimal_polynomial,
    rational,
)
from gtp.questions.numbers.sums import ONE, Sum, plus, square_root, times, written

_DEEPEST = 4


def in_radicals(x: mpfr, degrees: tuple[int, ...] = (2, 4), depth: int = _DEEPEST) -> Sum | None:
    """The shortest form found, for a number of one of these degrees or less."""
    if (fraction := rational(x)) is not None:
        return {ONE: fraction} if fraction else {}
    if (square := rational(x * x)) is not None:
        return times(square_root({ONE: square}), gmpy2.sign(x))
    polynomial = minimal_polynomial(x, degrees) if depth else None
    if not polynomial or polynomial.degree().bit_count() != 1:
        return None
    return min(_forms(x, polynomial, depth - 1), key=_cost, default=None)


def _forms(x: mpfr, polynomial: fmpz_poly, depth: int) -> Iterator[Sum]:
    degree = polynomial.degree()
    for other in conjugates(polynomial):
        if are_equal(other, -x):
            if square := in_radicals(x * x, (degree // 2,), depth):
                yield times(square_root(square), gmpy2.sign(x))
        elif not are_equal(other, x):
            middle = in_radicals((x + other) / 2, (degree // 2,), depth)
            if middle and (half := in_radicals((x - other) / 2, (degree,), depth)):
                yield (form := plus(middle, half))
                if not _cost(form)[0]:
                    return


def _cost(form: Sum) -> tuple[int, int]:
    """Roots within roots count before length."""
    factors = [factor for product in form for factor in product.above]
    return sum(factor.count("sqrt") - 1 for factor in factors), len(written(form))


def conjugates(polynomial: fmpz_poly) -> list[mpfr]:
    with ctx.workprec(BITS):
        return list(map(long_float, real_roots(polynomial)))


def as_root(x: mpfr, polynomial: fmpz_poly) -> str:
    roots = conjugates(polynomial)
    place = min(range(len(roots)), key=lambda i: abs(roots[i] - x))
    powers = ["", "t", *(f"t^{k}" for k in range(2, polynomial.degree() + 1))]
    terms = [(mpq(int(c)), power) for c, power in zip(polynomial.coeffs(), powers, strict=True)]
    return f"root({signed_sum(term for term in reversed(terms) if term[0])}, {place + 1})"
