"""Gröbner bases of commutative polynomials, with the derivation of each element."""
