"""Which polynomials cannot vanish, given that certain claims are false."""

from collections.abc import Iterable, Sequence

from gtp.arithmetic.factoring import factored
from gtp.arithmetic.signs import is_sum_of_even_powers
from gtp.arithmetic.substitution import is_number
from gtp.compile.equations.polynomials import Polynomial


def witness_of(equations: Sequence[Polynomial]) -> Polynomial:
    """One polynomial that is nonzero, for real values, wherever one of these is."""
    first, *others = equations
    return sum((p * p for p in others), first * first) if others else first


def uncovered(p: Polynomial, nonzero: Iterable[Polynomial]) -> Polynomial:
    """What is left of p without its factors that divide one of the nonzero polynomials."""
    for known in nonzero:
        while not is_number(p) and not is_number(common := p.gcd(known)):
            p = p / common
    return p


def is_nonzero(p: Polynomial, nonzero: Iterable[Polynomial]) -> bool:
    rest = uncovered(p, nonzero)
    if is_number(rest):
        return bool(rest)
    has_constant_term = not any(rest.monomial(len(rest) - 1))
    return has_constant_term and all(_is_positive(factor) for factor, _ in factored(rest)[1])


def _is_positive(p: Polynomial) -> bool:
    return is_sum_of_even_powers(p) and not any(p.monoms()[-1])
