"""From a long float to the exact number that it stands for, as a person would write it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product

import gmpy2
from gmpy2 import mpfr, mpq

from gtp.questions.numbers.radicals import as_root, in_radicals
from gtp.questions.numbers.relations import combination, minimal_polynomial, rational
from gtp.questions.numbers.sines import (
    Basis,
    in_basis,
    product_of_sines,
    quotient_of_sines,
    root_of,
    sines,
    sum_of_sines,
)
from gtp.questions.numbers.sums import ONE, Product, Sum, named, times, written

_MOST_SURDS = 10
_LONGEST_RADICALS = 30  # characters, beyond which sines may be shorter


@dataclass(frozen=True)
class Clues:
    """What a problem's numbers are likely to be made of."""

    angles: Sequence[mpq] = ()  # acute ones in degrees, the stated ones first
    measures: Sequence[mpfr] = ()  # those that are no rational number of degrees
    radicands: Sequence[int] = ()
    has_pi: bool = False


def exact(x: mpfr, clues: Clues = Clues()) -> str | None:
    """Valid `.geo`. It is a guess, though one that agrees to 500 digits."""
    form = exact_sum(x, clues)
    return None if form is None else written(form)


def exact_sum(x: mpfr, clues: Clues) -> Sum | None:
    return closed_form(x, clues) or ({} if rational(x) == 0 else _algebraic(x))


def closed_form(x: mpfr, clues: Clues) -> Sum | None:
    radicals = in_radicals(x)
    if radicals is not None and len(written(radicals)) <= _LONGEST_RADICALS:
        return radicals
    attempts = (_with_surds, _with_pi, _with_measures, _with_sines)
    found = (form for attempt in attempts if (form := attempt(x, clues)))
    forms = [form for form in (radicals, next(found, None)) if form]
    return min(forms, key=lambda form: len(written(form)), default=None)


def _with_surds(x: mpfr, clues: Clues) -> Sum | None:
    return in_basis(x, _surds(clues, _MOST_SURDS)) if len(clues.radicands) > 2 else None


def _with_sines(x: mpfr, clues: Clues) -> Sum | None:
    angles = clues.angles
    return product_of_sines(x, angles) or sum_of_sines(x, angles) or quotient_of_sines(x, angles)


def _algebraic(x: mpfr) -> Sum | None:
    polynomial = minimal_polynomial(x, (4, 8, 12, 24))
    if not polynomial:
        return None
    root = {named(as_root(x, polynomial)): mpq(1)}
    return (polynomial.degree() == 8 and in_radicals(x, (8,))) or root


def _products(first: Basis, second: Basis) -> Basis:
    return {p * q: x * y for (q, y), (p, x) in product(second.items(), first.items())}


def _surds(clues: Clues, most: int = 4) -> Basis:
    radicands = list(dict.fromkeys((*clues.radicands, 2, 3)))[:most]
    return {ONE: mpfr(1), **{named(f"sqrt({d})"): gmpy2.sqrt(d) for d in radicands}}


def _with_pi(x: mpfr, clues: Clues) -> Sum | None:
    if not clues.has_pi:
        return None
    pi = gmpy2.const_pi()
    powers = {named("pi"): pi, Product((), ("pi",)): 1 / pi, Product(("pi", "pi")): pi * pi}
    for name, power in powers.items():
        if factor := in_radicals(x / power):
            return times(factor, 1, name)
    turns = _products(sines(clues.angles[:2]), {ONE: mpfr(1), named("pi"): pi})
    return (
        in_basis(x, _products(_surds(clues), {ONE: mpfr(1), named("pi"): pi}))
        or root_of(in_basis(x * x, {ONE: mpfr(1), **powers}), x)
        or in_basis(x, {ONE: mpfr(1), **powers, **turns})
    )


def _with_measures(x: mpfr, clues: Clues) -> Sum | None:
    """One measure, or else all of them, beside the numbers that arcs and sectors bring."""
    if not clues.measures:
        return None
    best = None
    for measure in (measure for measure in clues.measures if combination(x, [measure, mpfr(1)])):
        form = in_basis(x, {**_inverse(measure, clues), ONE: mpfr(1)})
        best = min(filter(None, (best, form)), key=lambda own: len(written(own)), default=None)
        if best and len(written(best)) <= _LONGEST_RADICALS:
            break
    if best:
        return best
    basis = {ONE: mpfr(1)}
    for measure in clues.measures[:3]:
        basis |= _inverse(measure, clues)
    if clues.has_pi:
        basis = _products({ONE: mpfr(1), named("pi"): gmpy2.const_pi()}, basis)
    return in_basis(x, basis | _surds(clues)) or in_basis(x, _products(_surds(clues), basis))


def _inverse(degrees: mpfr, clues: Clues) -> Basis:
    """The measure or its supplement, by the inverse function that writes it shortest."""
    sin, cos = gmpy2.sin_cos(degrees * gmpy2.const_pi() / 180)
    acute, plain = min(degrees, 180 - degrees), Clues(clues.angles, (), clues.radicands)
    ways = [("acos", cos, degrees), ("asin", sin, acute), ("atan", abs(sin / cos), acute)]
    for write in (partial(in_radicals), partial(closed_form, clues=plain)):
        forms = [(f"{f}({written(form)})", angle) for f, y, angle in ways if (form := write(y))]
        if forms:
            text, angle = min(forms, key=lambda form: len(form[0]) + 6 * (form[1] != degrees))
            return {named(text): angle}
    return {}
