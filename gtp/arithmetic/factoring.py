"""Factors of integer polynomials, around a fault of python-flint 0.9.

`fmpz_mpoly.factor` sorts its answer by casting coefficients to C integers, and so raises
OverflowError for (x + 2^40 y)(x + 2^41 y). Over the rationals it does not.
"""

from flint import fmpq_mpoly, fmpq_mpoly_ctx, fmpz, fmpz_mpoly


def factored(p: fmpz_mpoly) -> tuple[fmpz, list[tuple[fmpz_mpoly, int]]]:
    """The content with its sign, and the irreducible factors with their exponents."""
    try:
        return p.factor()
    except OverflowError:
        context = p.context()
        rational = fmpq_mpoly_ctx.get(context.names(), context.ordering())
        number, factors = fmpq_mpoly(p, rational).factor()
        return number.p, [
            (context.from_dict({monomial: c.p for monomial, c in factor.terms()}), exponent)
            for factor, exponent in factors
        ]
