"""Arithmetic in the exterior algebra over Q. The checker trusts this module.

A polynomial maps monomials to nonzero rationals. A monomial is a bit mask: the product, in
increasing i, of the variables i whose bit is set.
"""

from collections.abc import Sequence

from gmpy2 import mpq

from gtp.algebra.printing import signed_sum

Polynomial = dict[int, mpq]


def variables(monomial: int) -> list[int]:
    return [i for i in range(monomial.bit_length()) if monomial >> i & 1]


def crossings(left: int) -> int:
    """The variables that pass an odd number of those of `left` when a product is sorted.

    So `left ^ right` has the sign (-1) ** (crossings(left) & right).bit_count().
    """
    mask = 0
    while left:
        lowest = left & -left
        mask ^= lowest - 1
        left ^= lowest
    return mask


def wedge(p: Polynomial, q: Polynomial) -> Polynomial:
    product: Polynomial = {}
    for left, a in p.items():
        odd = crossings(left)
        for right, b in q.items():
            if not left & right:
                term = -a * b if (odd & right).bit_count() & 1 else a * b
                product[left | right] = product.get(left | right, 0) + term
    return {monomial: c for monomial, c in product.items() if c}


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
