"""A bracket polynomial, or an extensor with such coefficients, as a product of short factors.

A straightened polynomial is unique but seldom short, and its length depends on the order of the
points. So each irreducible factor is straightened in several orders, and the shortest form wins.
"""

from collections.abc import Iterator, Mapping
from random import Random
from typing import NamedTuple

from gtp.algebra import brackets
from gtp.algebra.brackets import Extensor, Polynomial
from gtp.algebra.straighten import factor, rewrite, straighten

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
    whole = _contracted(filled)
    number, parts = factor(whole)
    powers, extensor = [], {}
    for part, exponent in parts:
        short = _shortest(part, brackets.split_common(whole)[2])
        if short[min(short)] < 0:
            short, number = brackets.scale(short, -1), number * (-1) ** exponent
        if min(short)[0][0] < 0:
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


def _shortest(standard: Polynomial, given: Polynomial) -> Polynomial:
    """`given` is the user's own form, which may be of this very factor."""
    best = _contracted(standard)
    if len(given) <= len(best) and len(min(given)) == len(min(best)):
        candidates = (given, brackets.scale(given, -1))
        best = next((p for p in candidates if straighten(p) == standard), best)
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
    for _ in range(min(ORDERS, 4 * ORDERS // len(p))):
        yield dict(zip(points, rng.sample(points, len(points)), strict=True))


def _renumbered(p: Polynomial, numbering: Mapping[int, int]) -> Polynomial:
    def moved(monomial: brackets.Monomial) -> Polynomial:
        images = ([numbering.get(point, point) for point in bracket] for bracket in monomial)
        return brackets.multiply(*(brackets.bracket(*image) for image in images))

    return brackets.add(*(brackets.scale(moved(monomial), c) for monomial, c in p.items()))
