"""The real roots of a polynomial with whole coefficients, each in a ball of its own."""

from itertools import count
from typing import Any

from flint import arb, fmpz_poly
from gmpy2 import mpq

from gtp.errors import GaveUp


def real_roots(polynomial: fmpz_poly) -> list[arb]:
    """In increasing order. FLINT gives a real root an imaginary part of exactly zero."""
    simple = polynomial / polynomial.gcd(polynomial.derivative())
    found: Any = simple.complex_roots()  # the stub leaves out the multiplicities
    roots = [root.real for root, _ in found if root.imag.is_zero()]
    return sorted(roots, key=lambda root: root.mid())


def separator(low: arb, high: arb) -> mpq:
    """A short rational strictly between two balls that do not meet."""
    ends = (x.man_exp() for x in (low.upper(), high.lower()))
    start, end = (int(mantissa) * mpq(2) ** int(exponent) for mantissa, exponent in ends)
    if start >= end:
        raise GaveUp("two roots lie too close together")
    return next(x for k in count() if (x := mpq(start * 2**k // 1 + 1, 2**k)) < end)
