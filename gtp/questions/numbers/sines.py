"""Numbers in the sines and cosines of given angles, as the laws of a triangle leave them."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, product
from math import prod

import gmpy2
from gmpy2 import mpfr, mpq

from gtp.questions.numbers.radicals import in_radicals
from gtp.questions.numbers.relations import combination, integer_relations, rational
from gtp.questions.numbers.sums import (
    ONE,
    Product,
    Sum,
    factor_of,
    named,
    plus,
    square_root,
    times,
    written,
)

Basis = dict[Product, mpfr]

_HEIGHT = 24  # bits of a coefficient in a quotient


def in_basis(x: mpfr, basis: Basis) -> Sum | None:
    weights = combination(x, list(basis.values()))
    return plus(dict(zip(basis, weights, strict=True)), {}) if weights else None


def root_of(square: Sum | None, x: mpfr) -> Sum | None:
    return square and times(square_root(square), gmpy2.sign(x))


def sines(angles: Sequence[mpq]) -> Basis:
    """A cosine is left out if it is the sine of an earlier angle."""
    basis: Basis = {}
    for place, angle in enumerate(angles):
        if 90 - angle not in angles[:place]:
            sin, cos = gmpy2.sin_cos(angle * gmpy2.const_pi() / 180)
            short = f"{float(angle):g}" if 1000 % angle.denominator == 0 else str(angle)
            basis |= {named(f"sin({short})"): sin, named(f"cos({short})"): cos}
    return basis


def product_of_sines(x: mpfr, angles: Sequence[mpq]) -> Sum | None:
    basis = {name.above[0]: value for name, value in sines(angles).items()}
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


def sum_of_sines(x: mpfr, angles: Sequence[mpq]) -> Sum | None:
    """Or the root of one, or either over a sine or cosine. Fewer angles are tried first."""
    for some in _few(angles):
        basis = {ONE: mpfr(1), **sines(some)}
        for power in (1, 2):
            forms = []
            for name, divisor in basis.items():
                if form := in_basis((x * divisor) ** power, basis):
                    form = form if power == 1 else times(square_root(form), gmpy2.sign(x))
                    forms.append(times(form, 1, Product((), name.above)))
            if forms:
                return min(forms, key=lambda form: len(written(form)))
    return None


def _few(angles: Sequence[mpq]) -> list[Sequence[mpq]]:
    alone = [angles[i : i + 1] for i in range(len(angles))]
    return [*alone, angles] if len(alone) > 1 else alone


def quotient_of_sines(x: mpfr, angles: Sequence[mpq]) -> Sum | None:
    """Of two sums; or the root of such a quotient; or one plus the root of another."""
    for some in _few(angles[:2]):
        linear = {ONE: mpfr(1), **sines(some)}
        square = linear | {p * q: linear[p] * linear[q] for p, q in _pairs(list(linear)[1:])}
        bases = {ONE: mpfr(1)}, linear, square
        if form := _quotient(x, bases) or _rooted(x, bases, some):
            return form
        for lead, middle in ((0, 1), (1, 1), (1, 2), (2, 2)):
            if found := _relation([(x * x, bases[lead]), (x, bases[middle]), (mpfr(1), square)]):
                half = -_at(found[1], square) / _at(found[0], square) / 2
                first, second = _quotient(half, bases), _rooted(x - half, bases, some)
                return plus(first, second) if first and second else None
    return None


def _pairs(names: list[Product]) -> Iterator[tuple[Product, Product]]:
    """The square of a cosine follows from that of its sine."""
    pairs = combinations_with_replacement(names, 2)
    return ((p, q) for p, q in pairs if p != q or p.above[0].startswith("sin"))


def _at(total: Sum, basis: Basis) -> mpfr:
    return sum(c * basis[name] for name, c in total.items())


def _relation(parts: Sequence[tuple[mpfr, Basis]]) -> list[Sum] | None:
    """A sum in each basis, so that they cancel when each is times its factor; the first > 0."""
    numbers = [factor * y for factor, basis in parts for y in basis.values()]
    for weights in map(iter, integer_relations(numbers, _HEIGHT)):
        sums = [plus({name: mpq(next(weights)) for name in basis}, {}) for _, basis in parts]
        if abs(size := _at(sums[0], parts[0][1])) > 1e-99:
            return [times(total, gmpy2.sign(size)) for total in sums]
    return None


def _fraction(x: mpfr, bases: Sequence[Basis]) -> list[Sum] | None:
    """A positive denominator, and the numerator."""
    sizes = ((0, 1), (0, 2), (1, 1), (1, 2), (2, 2))
    found = (_relation([(x, bases[below]), (mpfr(-1), bases[above])]) for below, above in sizes)
    return next(filter(None, found), None)


def _quotient(x: mpfr, bases: Sequence[Basis]) -> Sum | None:
    found = _fraction(x, bases)
    return (found and _divided(found[1], found[0])) or None


def _rooted(x: mpfr, bases: Sequence[Basis], angles: Sequence[mpq]) -> Sum | None:
    if not (found := _fraction(x * x, bases)):
        return None
    whole = product_of_sines(x * gmpy2.sqrt(_at(found[0], bases[-1])), angles)
    return _divided(whole or times(square_root(found[1]), gmpy2.sign(x)), square_root(found[0]))


def _divided(above: Sum, below: Sum) -> Sum:
    name, size = factor_of(below)
    inverse = Product(name.below, name.above)
    return times(above if name == ONE else dict([factor_of(above)]), 1 / size, inverse)
