"""A bracket polynomial, or an extensor with such coefficients, as a product of short factors.

A straightened polynomial is unique but seldom short, and its length depends on the order of the
points. So each irreducible factor is straightened in several orders, and the shortest form wins.
"""

from collections.abc import Iterator, Mapping
from functools import cache
from math import prod
from random import Random
from typing import NamedTuple

from gtp.algebra.cayley.straighten import factor, rewrite
from gtp.arithmetic import brackets
from gtp.arithmetic.brackets import Extensor, Polynomial
from gtp.arithmetic.linear import Value, determinant

ORDERS = 200
REWRITES = 2_000  # for one order
CONTRACTIBLE = 60  # terms; contraction looks at all pairs of them, again and again


class Factored(NamedTuple):
    """number * the product of the powers * extensor. Zero has the number 0."""

    number: int
    powers: list[tuple[Polynomial, int]]
    extensor: Extensor


def shorten(x: Extensor, rank: int) -> Factored:
    """x has one step below the rank. Step 0 is a plain polynomial, and gives no extensor."""
    step = len(next(iter(x), ()))
    # Spare points fill up each join to a bracket. They come first, so no syzygy parts them.
    spare = tuple(range(step - rank, 0)) if step else ()
    filled = brackets.add(
        *(brackets.multiply(c, {(spare + join,): 1}) if step else c for join, c in x.items())
    )
    number, parts = _factors(_contracted(filled))
    powers, extensor = [], {}
    for part, exponent in parts:
        short = _shortest(part)
        if short[min(short)] < 0:
            short, number = brackets.scale(short, -1), number * (-1) ** exponent
        if min(brackets.points_of(short)) < 0:
            extensor = _emptied(short)
        else:
            powers.append((short, exponent))
    return Factored(number, powers, extensor)


def _emptied(p: Polynomial) -> Extensor:
    x: Extensor = {}
    for (first, *others), c in sorted(p.items()):
        x.setdefault(tuple(point for point in first if point >= 0), {})[tuple(others)] = c
    return x


def _contracted(p: Polynomial) -> Polynomial:
    return brackets.contract(p) if len(p) <= CONTRACTIBLE else p


def _factors(p: Polynomial) -> tuple[int, list[tuple[Polynomial, int]]]:
    """An irreducible rest keeps the form that it came in, which spares straightening it."""
    number, common, rest = brackets.split_common(p)
    if len(rest) < 2 or not _is_surely_irreducible(rest):
        return factor(p)
    return number, [*factor({common: 1})[1], (rest, 1)]


def _is_surely_irreducible(p: Polynomial) -> bool:
    """With each point moving along a line, factors of p would stay factors, of the same degree."""
    from flint import fmpz_poly

    longest, rng = max(p, key=len), Random(0)
    rank = len(longest[0])
    moving = {
        point: tuple(fmpz_poly([rng.randrange(-999, 999) for _ in range(2)]) for _ in range(rank))
        for point in sorted(brackets.points_of(p))
    }
    value = cache(lambda bracket: determinant([moving[point] for point in bracket]))
    total: Value = sum((c * prod(map(value, monomial)) for monomial, c in p.items()), fmpz_poly())
    return [part.degree() for part, _ in total.factor()[1]] == [rank * len(longest)]


def _shortest(p: Polynomial) -> Polynomial:
    best = _contracted(p)
    for numbering in _numberings(best) if len(best) <= CONTRACTIBLE else ():
        if len(best) <= 2:  # an irreducible polynomial of one term is a bracket
            break
        if (other := rewrite(_renumbered(best, numbering), REWRITES)) is None:
            continue
        if len(other := _contracted(other)) < len(best):
            best = _renumbered(other, {new: old for old, new in numbering.items()})
    return best


def _numberings(p: Polynomial) -> Iterator[dict[int, int]]:
    points, rng = sorted(point for point in brackets.points_of(p) if point >= 0), Random(0)
    for _ in range(min(ORDERS, 8 * ORDERS // len(p) ** 2)):
        yield dict(zip(points, rng.sample(points, len(points)), strict=True))


def _renumbered(p: Polynomial, numbering: Mapping[int, int]) -> Polynomial:
    def moved(monomial: brackets.Monomial) -> Polynomial:
        images = ([numbering.get(point, point) for point in bracket] for bracket in monomial)
        return brackets.multiply(*(brackets.bracket(*image) for image in images))

    return brackets.add(*(brackets.scale(moved(monomial), c) for monomial, c in p.items()))
