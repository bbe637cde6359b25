"""Factors of integer polynomials.

A figure's polynomials are products of the same few factors, and to divide by one is a hundred times
cheaper than to find it. Values at one point of large integers say which are worth trying.
"""

from functools import cache
from itertools import islice
from random import Random
from typing import NamedTuple

from flint import fmpq_mpoly, fmpz, fmpz_mpoly, fmpz_mpoly_ctx

from gtp.arithmetic.substitution import is_number, over_rationals

TELLING = 2**24  # a common divisor of such values that is no accident
_MOST_REMEMBERED = 2_000
_LARGEST_REMEMBERED = 300  # terms, but for the latest few
_MOST_LARGE = 16
_MOST_TRIED = 150

Factors = tuple[fmpz, list[tuple[fmpz_mpoly, int]]]


class _Irreducible(NamedTuple):
    terms: list[tuple[tuple[int, ...], fmpz]]
    polynomial: fmpz_mpoly


_remembered: dict[tuple[fmpz_mpoly_ctx, int], tuple[fmpz_mpoly, Factors]] = {}
_large: list[tuple[fmpz_mpoly_ctx, int]] = []
_irreducibles: dict[fmpz_mpoly_ctx, dict[int, _Irreducible]] = {}  # by value, the latest last


@cache
def large_point(size: int) -> list[fmpz]:
    return [fmpz(Random(place).randrange(2**39, 2**40)) for place in range(size)]


def fingerprint(p: fmpz_mpoly) -> int:
    """That of a divisor divides it."""
    return int(p(*large_point(p.context().nvars())))


def factored(p: fmpz_mpoly) -> Factors:
    """The content with its sign, and the irreducible factors with their exponents.

    They come by exponent, and then by their terms, whatever was factored before.
    """
    if is_number(p):
        return sum(p.coeffs(), fmpz()), []
    key = p.context(), fingerprint(p)
    known, (number, factors) = _remembered.get(key, (None, (fmpz(), [])))
    if known != p:
        if len(_remembered) >= _MOST_REMEMBERED:
            forget()
        number, factors = _by_trial(p, key[1])
        _remembered[key] = p, (number, factors)
        if len(p) > _LARGEST_REMEMBERED:
            _large.append(key)
            if len(_large) > _MOST_LARGE:
                _remembered.pop(_large.pop(0), None)
    return number, [*factors]


def forget() -> None:
    _remembered.clear()
    _irreducibles.clear()


def _by_trial(p: fmpz_mpoly, value: int) -> Factors:
    known, found = _irreducibles.setdefault(p.context(), {}), []
    for own in [own for own in islice(reversed(known), _MOST_TRIED) if not value % own]:
        exponent, factor = 0, known.pop(own)
        while not value % own and not (divided := divmod(p, factor.polynomial))[1]:
            p, value, exponent = divided[0], value // own, exponent + 1
        known[own] = factor
        found += [(exponent, factor)] * bool(exponent)
    number, others = _anew(p)
    for polynomial, exponent in others:
        found.append((exponent, factor := _Irreducible([*polynomial.terms()], polynomial)))
        if len(polynomial) <= _LARGEST_REMEMBERED and (own := fingerprint(polynomial)):
            known[own] = factor
    return number, [(factor.polynomial, exponent) for exponent, factor in sorted(found)]


def _anew(p: fmpz_mpoly) -> Factors:
    if is_number(p):
        return p.leading_coefficient(), []
    if 1 in (degrees := p.degrees()):  # then only one factor has that variable
        content = p.gcd(p.derivative(degrees.index(1)))
        content = content if p.leading_coefficient() > 0 else -content
        number, factors = _anew(content)
        return number, [*factors, (p / content, 1)]
    try:
        return p.factor()
    except OverflowError:
        # To sort factors such as x + 2^40 y, python-flint 0.9 casts coefficients to C integers.
        context = p.context()
        fraction, rational = fmpq_mpoly(p, over_rationals(context)).factor()
        return fraction.p, [
            (context.from_dict({monomial: c.p for monomial, c in factor.terms()}), exponent)
            for factor, exponent in rational
        ]
