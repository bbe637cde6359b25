"""The normal form of a bracket polynomial, and its factors as a function of generic points.

A product of brackets is standard if each bracket is, place by place, at most the next. Standard
products are a basis of the bracket ring: Young's straightening law. All brackets of a polynomial
have the same size, which may be any.
"""

from bisect import insort
from collections import Counter
from functools import lru_cache, reduce
from itertools import combinations, pairwise
from operator import and_, gt

from gtp.arithmetic.brackets import Bracket, Monomial, Polynomial, ordered
from gtp.errors import GaveUp

QUICK_REWRITES = 2000  # past this, coordinates find a zero sooner, even with the import of FLINT


def straighten(p: Polynomial, limit: int = 1_000_000) -> Polynomial:
    """p as a sum of standard products. It is {} exactly if p vanishes at all points.

    A nonzero p that takes more than `limit` syzygies raises GaveUp.
    """
    if (standard := rewrite(p, min(limit, QUICK_REWRITES))) is not None:
        return standard
    from gtp.algebra.cayley.chart import Chart

    if Chart(p).is_zero():
        return {}
    if (standard := rewrite(p, limit)) is None:
        raise GaveUp(f"the polynomial is not zero, and straightening it takes over {limit:,} steps")
    return standard


def rewrite(p: Polynomial, limit: int) -> Polynomial | None:
    """Straightens by syzygies alone, or gives None if that takes more than `limit` of them."""
    rest = dict(p)
    waiting = sorted(rest)
    standard: Polynomial = {}
    while waiting:
        # A syzygy gives only smaller products, so the greatest one never comes back.
        monomial = waiting.pop()
        if not (c := rest.pop(monomial)):
            continue
        i = next((i for i, (a, b) in enumerate(pairwise(monomial)) if any(map(gt, a, b))), None)
        if i is None:
            standard[monomial] = c
            continue
        if (limit := limit - 1) < 0:
            return None
        others = monomial[:i] + monomial[i + 2 :]
        for pair, sign in _syzygy(monomial[i], monomial[i + 1]):
            product = tuple(sorted(others + pair))
            if product not in rest:
                insort(waiting, product)
            rest[product] = rest.get(product, 0) + sign * c
    return standard


@lru_cache(maxsize=1 << 14)
def _syzygy(a: Bracket, b: Bracket) -> list[tuple[Monomial, int]]:
    """[a][b] as a sum of smaller products: alternating over one point too many gives zero."""
    place = next(i for i in range(len(a)) if a[i] > b[i])
    pool = b[: place + 1] + a[place:]
    terms: list[tuple[Monomial, int]] = []
    for low in list(combinations(pool, place + 1))[1:]:
        high = tuple(point for point in pool if point not in low)
        (s, first), (t, second) = ordered(a[:place] + high), ordered(low + b[place + 1 :])
        if sign := -ordered(low + high)[0] * s * t:
            terms.append(((first, second), sign))
    return terms


def factor(p: Polynomial) -> tuple[int, list[tuple[Polynomial, int]]]:
    """A number and distinct irreducible factors with exponents, whose product is p as a function.

    Each factor is straightened, and its greatest product has a positive coefficient, so equal
    factors compare equal. A p that vanishes identically gives (0, []).
    """
    if not p:
        return 0, []
    common = reduce(and_, map(Counter, p))
    rest = {tuple(sorted((Counter(m) - common).elements())): c for m, c in p.items()}
    exponents: Counter[tuple[tuple[Monomial, int], ...]] = Counter(
        {(((bracket,), 1),): exponent for bracket, exponent in common.items()}
    )
    if len(rest) == 1:
        number = rest[()]
    else:
        from gtp.algebra.cayley.chart import Chart

        number, factors = Chart(rest).factors(lambda: straighten(rest))
        for f, exponent in factors:
            sign = 1 if f[max(f)] > 0 else -1
            number *= sign**exponent
            exponents[tuple(sorted((m, sign * c) for m, c in f.items()))] += exponent
    listed = sorted(exponents, key=lambda terms: (len(terms), terms)) if number else []
    return number, [(dict(terms), exponents[terms]) for terms in listed]
