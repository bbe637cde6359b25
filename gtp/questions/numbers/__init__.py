"""From a long float to the exact number that it stands for, as a person would write it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations_with_replacement, product
from math import prod

import gmpy2
from gmpy2 import mpfr, mpq

from gtp.questions.numbers.radicals import as_root, in_radicals
from gtp.questions.numbers.relations import combination, minimal_polynomial, rational
from gtp.questions.numbers.sums import ONE, Product, Sum, named, plus, square_root, times, written

Basis = dict[Product, mpfr]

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
    radicals = in_radicals(x)
    if radicals is not None and len(written(radicals)) <= _LONGEST_RADICALS:
        return radicals
    attempts = (_with_pi, _with_measures, _product_of_sines, _sum_of_sines)
    found = (form for attempt in attempts if (form := attempt(x, clues)))
    forms = [form for form in (radicals, next(found, None)) if form]
    return min(forms, key=lambda form: len(written(form))) if forms else _algebraic(x)


def _algebraic(x: mpfr) -> Sum | None:
    polynomial = minimal_polynomial(x, (4, 8, 12, 24))
    if not polynomial:
        return None
    root = {named(as_root(x, polynomial)): mpq(1)}
    return (polynomial.degree() == 8 and in_radicals(x, (8,))) or root


def _in_basis(x: mpfr, basis: Basis) -> Sum | None:
    weights = combination(x, list(basis.values()))
    return plus(dict(zip(basis, weights, strict=True)), {}) if weights else None


def _root_of(square: Sum | None, x: mpfr) -> Sum | None:
    return square and times(square_root(square), gmpy2.sign(x))


def _products(first: Basis, second: Basis) -> Basis:
    return {p * q: x * y for (q, y), (p, x) in product(second.items(), first.items())}


def _surds(clues: Clues) -> Basis:
    radicands = list(dict.fromkeys((*clues.radicands, 2, 3)))[:4]
    return {ONE: mpfr(1), **{named(f"sqrt({d})"): gmpy2.sqrt(d) for d in radicands}}


def _with_pi(x: mpfr, clues: Clues) -> Sum | None:
    if not clues.has_pi:
        return None
    pi = gmpy2.const_pi()
    powers = {named("pi"): pi, Product((), ("pi",)): 1 / pi, Product(("pi", "pi")): pi * pi}
    for name, power in powers.items():
        if factor := in_radicals(x / power):
            return times(factor, 1, name)
    sines = _products(_sines(clues.angles[:2]), {ONE: mpfr(1), named("pi"): pi})
    return (
        _in_basis(x, _products(_surds(clues), {ONE: mpfr(1), named("pi"): pi}))
        or _root_of(_in_basis(x * x, {ONE: mpfr(1), **powers}), x)
        or _in_basis(x, {ONE: mpfr(1), **powers, **sines})
    )


def _with_measures(x: mpfr, clues: Clues) -> Sum | None:
    """One measure, or else all of them, beside the numbers that arcs and sectors bring."""
    if not clues.measures:
        return None
    for measure in clues.measures:
        if combination(x, [measure, mpfr(1)]):
            return _in_basis(x, {**_inverse(measure, clues), ONE: mpfr(1)})
    basis = {ONE: mpfr(1)}
    for measure in clues.measures[:3]:
        basis |= _inverse(measure, clues)
    if clues.has_pi:
        basis = _products({ONE: mpfr(1), named("pi"): gmpy2.const_pi()}, basis)
    return _in_basis(x, basis | _surds(clues)) or _in_basis(x, _products(_surds(clues), basis))


def _inverse(degrees: mpfr, clues: Clues) -> Basis:
    """The measure or its supplement, by the inverse function that writes it shortest."""
    sin, cos = gmpy2.sin_cos(degrees * gmpy2.const_pi() / 180)
    acute, plain = min(degrees, 180 - degrees), Clues(clues.angles, (), clues.radicands)
    ways = [("acos", cos, degrees), ("asin", sin, acute), ("atan", abs(sin / cos), acute)]
    for write in (partial(in_radicals), partial(exact_sum, clues=plain)):
        forms = [(f"{f}({written(form)})", angle) for f, y, angle in ways if (form := write(y))]
        if forms:
            text, angle = min(forms, key=lambda form: len(form[0]) + 6 * (form[1] != degrees))
            return {named(text): angle}
    return {}


def _sines(angles: Sequence[mpq]) -> Basis:
    """A cosine is left out if it is the sine of an earlier angle."""
    basis: Basis = {}
    for place, angle in enumerate(angles):
        if 90 - angle not in angles[:place]:
            sin, cos = gmpy2.sin_cos(angle * gmpy2.const_pi() / 180)
            short = f"{float(angle):g}" if 1000 % angle.denominator == 0 else str(angle)
            basis |= {named(f"sin({short})"): sin, named(f"cos({short})"): cos}
    return basis


def _product_of_sines(x: mpfr, clues: Clues) -> Sum | None:
    basis = {name.above[0]: value for name, value in _sines(clues.angles).items()}
    doubles = {name: float(value) for name, value in basis.items()}
    for above, below in _quotients(list(basis)):
        rest = float(x) * prod(map(doubles.__getitem__, below)) / prod(doubles[f] for f in above)
        if _looks_rational(rest * rest):
            factor = x * prod(basis[f] for f in below) / prod(basis[f] for f in above)
            if rational(factor * factor) and (form := in_radicals(factor)):
                return times(form, 1, Product(above, below))
    return None


def _quotients(factors: list[str]) -> Iterator[tuple[tuple[str, ...], tuple[str, ...]]]:
    for sizes in ((1, 0), (0, 1), (1, 1), (2, 0), (0, 2), (2, 1), (1, 2), (2, 2)):
        above, below = (combinations_with_replacement(factors, size) for size in sizes)
        yield from ((p, q) for p, q in product(above, below) if {*p}.isdisjoint(q))


def _looks_rational(x: float) -> bool:
    """A quick sieve: the continued fraction soon comes to a large term."""
    for _ in range(7):
        if abs(x := x - round(x)) < 1e-4:
            return True
        x = 1 / x
    return False


def _sum_of_sines(x: mpfr, clues: Clues) -> Sum | None:
    """Or such a sum over one sine or cosine, or the root of one. Fewer angles are tried first."""
    few = [clues.angles[i : i + 1] for i in range(len(clues.angles))]
    for angles in few + [clues.angles] * (len(few) > 1):
        basis = {ONE: mpfr(1), **_sines(angles)}
        forms = []
        for name, divisor in basis.items():
            if form := _in_basis(x * divisor, basis):
                forms.append(times(form, 1, Product((), name.above)))
        if forms:
            return min(forms, key=lambda form: len(written(form)))
        if form := _root_of(_in_basis(x * x, basis), x):
            return form
    return None
