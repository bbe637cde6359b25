"""Factors of integer polynomials, around a fault of python-flint 0.9.

`fmpz_mpoly.factor` sorts its answer by casting coefficients to C integers, and so raises
OverflowError for (x + 2^40 y)(x + 2^41 y). Over the rationals it does not.
"""

from flint import fmpq_mpoly, fmpq_mpoly_ctx, fmpz, fmpz_mpoly, fmpz_mpoly_ctx

_MOST_REMEMBERED = 2_000
_LARGEST_REMEMBERED = 300  # terms

Factors = tuple[fmpz, list[tuple[fmpz_mpoly, int]]]

# Signs are asked of the same few polynomials over and over.
remembered: dict[tuple[fmpz_mpoly_ctx, str], Factors] = {}


def factored(p: fmpz_mpoly) -> Factors:
    """The content with its sign, and the irreducible factors with their exponents."""
    if len(p) > _LARGEST_REMEMBERED:
        return _factored(p)
    if (key := (p.context(), str(p))) not in remembered:
        if len(remembered) == _MOST_REMEMBERED:
            remembered.clear()
        remembered[key] = _factored(p)
    number, factors = remembered[key]
    return number, [*factors]


def _factored(p: fmpz_mpoly) -> Factors:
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
