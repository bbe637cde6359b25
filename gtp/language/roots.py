"""`root(t^3 - 2, k)` as a term: the place of the root, and its minimal polynomial."""

import operator
from collections.abc import Callable
from itertools import count, pairwise
from typing import Any

from gmpy2 import mpq

from gtp.language import limits
from gtp.language.terms import Mismatch, Terms
from gtp.language.theorem import Term, walk

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "negate": operator.neg,
    "multiply": operator.mul,
    "quotient": lambda p, q: p / q[0],
    "power": lambda p, q: p ** int(q[0]),
}


def root(terms: Terms, polynomial: Term, t: Term, place: Term) -> Term:
    from flint import fmpz_poly

    from gtp.arithmetic.isolation import real_roots

    whole = _expanded(polynomial, t).numer()
    found = real_roots(whole) if whole.degree() > 0 else []
    if not found:
        raise Mismatch("this polynomial has no real root" if whole else "this polynomial is zero")
    if place.value not in range(1, len(found) + 1):
        raise Mismatch(f"the place of the root must be a whole number from 1 to {len(found)}")
    ball = found[int(place.value or 0) - 1]
    owners = [
        (fmpz_poly(factor), k)
        for factor, _ in whole.factor()[1]
        for k, own in enumerate(real_roots(factor), 1)
        if own.overlaps(ball)
    ]
    if len(owners) != 1:
        raise Mismatch("the roots of this polynomial lie too close together")
    minimal, k = owners[0]
    coefficients = [int(c) for c in minimal.coeffs()]
    if minimal.degree() == 1:
        return terms.constant(mpq(-coefficients[0], coefficients[1]))
    return terms.apply("root", *map(terms.constant, (k, *coefficients)))


def characterised(terms: Terms, x: Term, root: Term) -> Term:
    """`x = root(...)` by the polynomial and two bounds, so that the figure needs no second root."""
    from flint import fmpz_poly

    from gtp.arithmetic.isolation import real_roots, separator

    place, *coefficients = (int(arg.value or 0) for arg in root.args)
    powers = ([terms.apply("power", x, terms.constant(k))] if k > 1 else [x] * k for k in count())
    claims = [terms.vanishing(pair for pair in zip(coefficients, powers, strict=False) if pair[0])]
    for above, pair in enumerate(pairwise(real_roots(fmpz_poly(coefficients))), 2):
        if place in (above - 1, above):
            sides = terms.constant(separator(*pair)), x
            claims.append(terms.apply("less", *(sides if place == above else sides[::-1])))
    return terms.all_of(claims)


def _expanded(polynomial: Term, t: Term) -> Any:
    from flint import fmpq, fmpq_poly

    values = {t: fmpq_poly([0, 1])}
    for term in walk([polynomial], lambda term: term.args):
        name = term.word.name
        if term.value is not None:
            values[term] = fmpq_poly([fmpq(int(term.value.numerator), int(term.value.denominator))])
        elif name in _OPERATIONS and (name != "quotient" or term.args[1].value):
            values[term] = _OPERATIONS[name](*(values[arg] for arg in term.args))
        elif term is not t:
            raise Mismatch("`root` needs a polynomial in t with rational coefficients")
        if values[term].degree() > limits.EXPONENT:
            raise Mismatch(f"the degree of this polynomial passes {limits.EXPONENT}")
        if values[term].numer().height_bits() > 40 * limits.NUMBER_DIGITS:
            raise Mismatch("this number is too large")
    return values[polynomial]
