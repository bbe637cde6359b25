"""Arithmetic in the exterior algebra over Q.

A polynomial maps monomials to nonzero rationals. A monomial is a bit mask: the product, in
increasing i, of the variables i whose bit is set.
"""

from gmpy2 import mpq

from gtp.arithmetic import linear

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
