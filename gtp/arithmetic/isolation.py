"""The real roots of a polynomial with whole coefficients, each in a ball of its own."""

from typing import Any

from flint import arb, fmpz_poly


def real_roots(polynomial: fmpz_poly) -> list[arb]:
    """In increasing order. FLINT gives a real root an imaginary part of exactly zero."""
    simple = polynomial / polynomial.gcd(polynomial.derivative())
    found: Any = simple.complex_roots()  # the stub leaves out the multiplicities
    roots = [root.real for root, _ in found if root.imag.is_zero()]
    return sorted(roots, key=lambda root: root.mid())
