"""Arithmetic in the exterior algebra over Q. The checker trusts this module.

A polynomial maps monomials to nonzero rationals. A monomial is a bit mask: the product, in
increasing i, of the variables i whose bit is set.
"""

from collections.abc import Sequence

from gmpy2 import mpq

from gtp.algebra import linear
from gtp.algebra.printing import signed_sum

Polynomial = dict[int, mpq]


def variables(monomial: int) -> list[int]:
    return [i for i in range(monomial.bit_length()) if monomial >> i & 1]


def wedge(p: Polynomial, q: Polynomial) -> Polynomial:
    return {monomial: c for monomial, c in linear.wedge(p, q).items() if c}


def add(p: Polynomial, q: Polynomial) -> Polynomial:
    total = dict(p)
    for monomial, c in q.items():
        total[monomial] = total.get(monomial, 0) + c
    return {monomial: c for monomial, c in total.items() if c}


def scale(c: mpq | int, p: Polynomial) -> Polynomial:
    return {monomial: c * a for monomial, a in p.items()} if c else {}


def show(p: Polynomial, names: Sequence[str], product: str = "^") -> str:
    """The polynomial as text, such as `A^B - 1/2*A^C`, with its terms in deglex order."""
    monomials = sorted(p, key=lambda monomial: (-monomial.bit_count(), variables(monomial)))
    return signed_sum((p[m], product.join(names[i] for i in variables(m))) for m in monomials)
