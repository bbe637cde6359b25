"""Exact numbers in nested roots, tangents and π, as a sample holds them."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from math import prod
from typing import Any

from flint import acb_poly, arb, ctx, fmpz_poly
from gmpy2 import mpq

from gtp.arithmetic.substitution import coefficients, variables
from gtp.arithmetic.tower import Element, Tower
from gtp.compile.sample import Constant, Number, Polynomial, Surd
from gtp.errors import GaveUp
from gtp.vocabulary.word import Fraction, Undefined

TowerNumbers = Any  # of towers.py, which rests on this module


def real_roots_over(ring: TowerNumbers, lower: Sequence[Element]) -> list[Callable[[], Fraction]]:
    """Of a monic polynomial with constant coefficients, from the least. A call adjoins one."""
    if len(lower) == 2 and not lower[1]:
        if ring.sign(lower[0]) > 0:
            return []
        return [partial(ring.either_root, -lower[0], partial(int, sign)) for sign in (-1, 1)]
    tower = ring.tower
    is_rational = all(c.is_constant() for c in lower)
    whole = fmpz_poly([*(int(c.leading_coefficient()) if c else 0 for c in lower), 1])
    is_irreducible = is_rational and [k for _, k in whole.factor()[1]] == [1]

    def adjoined(index: int) -> Fraction:
        return tower.adjoin(lower, lambda: _balls(tower, lower)[index], is_irreducible), 1

    with ctx.workprec(192):
        return [partial(adjoined, index) for index in range(len(_balls(tower, lower)))]


def _balls(tower: Tower, lower: Sequence[Element]) -> list[arb]:
    """A root is real if its mirror image meets no other."""
    precision = ctx.prec
    try:
        with ctx.workprec(
            4 * precision + 4 * max(x.bit_length() for c in lower for x in c.coeffs())
        ):
            polynomial: Any = acb_poly([*map(tower.enclose, lower), 1])
            roots = polynomial.roots(tol=arb(2) ** -precision, maxprec=16 * ctx.prec)
    except ValueError:
        raise GaveUp("the roots of a polynomial cannot be told apart") from None
    real = [z for z in roots if 0 in z.imag]
    if any(z.conjugate().overlaps(w) for z in real for w in roots if w is not z):
        raise GaveUp("the roots of a polynomial cannot be told apart")
    return sorted((z.real for z in real), key=lambda ball: ball.mid())


def values_of(ring: TowerNumbers, constants: Sequence[Constant]) -> list[Fraction]:
    values: list[Fraction] = []
    for constant in constants:
        if constant.lower:
            *lower, scale = at(ring, [*constant.lower, ((1, ()),)], values)
            size = len(lower)
            roots = real_roots_over(
                ring, [ring.reduce(c * scale ** (2 * (size - k) - 1)) for k, c in enumerate(lower)]
            )
            if not 0 <= constant.index < len(roots):
                raise Undefined("a constant is no real number")
            root, below = roots[constant.index]()
            values.append((root, below * scale * scale))
        elif constant.share is not None:
            cos, sin, scale = ring.turn(ring.constant(360 * constant.share))
            values.append(ring.tidy((sin, scale + cos), 1))
        else:
            values.append(ring.pi())
        if ring.is_zero(values[-1][1]):
            raise Undefined("a constant is no real number")
    return values


def at(ring: Any, polynomials: Sequence[Polynomial], values: Sequence[Fraction]) -> list[Any]:
    """Their values, all times one product of the denominators."""
    padded = [[(c, (*k, *[0] * (len(values) - len(k)))) for c, k in p] for p in polynomials]
    tops = [max(column) for column in zip(*(k for p in padded for _, k in p), strict=True)]

    def monomial(exponents: Iterable[int]) -> Any:
        return prod(
            x**k * y ** (top - k) for (x, y), k, top in zip(values, exponents, tops, strict=False)
        )

    return [ring.reduce(sum(c * monomial(k) for c, k in p)) for p in padded]


class Writer:
    """Writes constant elements of a tower as surds."""

    def __init__(self, ring: TowerNumbers, elements: Iterable[Element]) -> None:
        self.ring, tower = ring, ring.tower
        used = variables(*elements)
        for root in reversed(tower.roots):
            used |= variables(root.relation) if root.place in used else set()
        if used - tower.fixed or used & ring.measures.angles.keys():
            raise GaveUp("a coordinate is no constant that a certificate can hold")
        relations = {root.place: root.relation for root in tower.roots if root.place in used}
        self.places = [*sorted(used - relations.keys()), *relations]
        self.constants = tuple(self._constant(p, relations.get(p)) for p in self.places)

    def _constant(self, place: int, relation: Element | None) -> Constant:
        tower = self.ring.tower
        if relation is None:
            return Constant(share=mpq(*tower.tangents[place]) if place in tower.tangents else None)
        *lower, _ = coefficients(relation, place)
        index = 1
        if len(lower) > 2:
            with ctx.workprec(192):
                own = tower.enclose(tower.context.gen(place))
                index = [ball.overlaps(own) for ball in _balls(tower, lower)].index(True)
        return Constant(tuple(map(self._polynomial, lower)), index)

    def _polynomial(self, x: Element) -> Polynomial:
        used = variables(x)
        places = self.places[
            : max((i + 1 for i, p in enumerate(self.places) if p in used), default=0)
        ]
        return tuple((int(c), tuple(int(k[p]) for p in places)) for k, c in x.terms())

    def number(self, above: Element, below: Element) -> Number:
        tower = self.ring.tower
        above, below = tower.primitive([above, below])
        if tower.is_field:
            above, below = tower.rationalized([above, below], 1)
        if variables(above, below):
            return Surd(self._polynomial(above), self._polynomial(below), self.constants)
        return mpq(
            int(above.leading_coefficient()) if above else 0, int(below.leading_coefficient())
        )
