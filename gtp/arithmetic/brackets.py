"""Polynomials in brackets, the determinants of numbered points.

Arithmetic here is formal: the Grassmann-Plücker relations enter only through `contract`
(Li and Wu, 2000, section 2).
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import combinations
from math import gcd, prod

from gtp.arithmetic.linear import determinant

Bracket = tuple[int, ...]  # increasing point numbers
Monomial = tuple[Bracket, ...]  # sorted
Polynomial = dict[Monomial, int]
Extensor = dict[tuple[int, ...], Polynomial]  # a sum of joins of points, with coefficients

ONE: Polynomial = {(): 1}


def ordered(points: Sequence[int]) -> tuple[int, Bracket]:
    """The sign of the permutation that sorts the points (0 if one repeats), and the result."""
    sign = 1
    for a, b in combinations(points, 2):
        if a >= b:
            sign = 0 if a == b else -sign
    return sign, tuple(sorted(points))


def bracket(*points: int) -> Polynomial:
    sign, increasing = ordered(points)
    return {(increasing,): sign} if sign else {}


def collect(terms: Iterable[tuple[Monomial, int]]) -> Polynomial:
    total: Polynomial = {}
    for monomial, coefficient in terms:
        total[monomial] = total.get(monomial, 0) + coefficient
    return {monomial: c for monomial, c in total.items() if c}


def add(*polynomials: Polynomial) -> Polynomial:
    return collect(term for p in polynomials for term in p.items())


def scale(p: Polynomial, factor: int) -> Polynomial:
    return {monomial: c * factor for monomial, c in p.items()} if factor else {}


def subtract(p: Polynomial, q: Polynomial) -> Polynomial:
    return add(p, scale(q, -1))


def multiply(*polynomials: Polynomial) -> Polynomial:
    product = ONE
    for p in polynomials:
        product = collect(
            (tuple(sorted(m + n)), c * d) for m, c in product.items() for n, d in p.items()
        )
    return product


def without(monomial: Monomial, factors: Iterable[Bracket]) -> Monomial:
    rest = list(monomial)
    for factor in factors:
        rest.remove(factor)
    return tuple(rest)


def shared(first: Monomial, second: Monomial) -> Monomial:
    """The greatest common divisor."""
    rest, common = list(second), []
    for factor in first:
        if factor in rest:
            rest.remove(factor)
            common.append(factor)
    return tuple(common)


def split_common(p: Polynomial) -> tuple[int, Monomial, Polynomial]:
    """Writes p as a number times a monomial times a polynomial with no such factor."""
    if not p:
        return 1, (), p
    common = next(iter(p))
    for monomial in p:
        common = shared(common, monomial)
    content = gcd(*p.values())
    return content, common, {without(m, common): c // content for m, c in p.items()}


def contraction(first: Monomial, second: Monomial, ratio: int) -> tuple[Monomial, int] | None:
    """first + ratio * second as one term, if a three-term Grassmann-Plücker relation says so."""
    common = shared(first, second)
    if len(first) != len(second) or len(first) - len(common) != 2:
        return None
    (p, q), (r, s) = without(first, common), without(second, common)
    pivot = sorted(set(p) & set(q))
    if len(pivot) != len(p) - 2 or len(q) != len(p) or sorted(p + q) != sorted(r + s):
        return None
    a, b, c, d = sorted(set(p) ^ set(q))
    relation = add(
        *(
            multiply(bracket(*pivot, a, x), bracket(*pivot, y, z))
            for x, y, z in ((b, c, d), (c, d, b), (d, b, c))
        )
    )
    sign = relation.pop((p, q))
    if relation.pop((r, s), 0) != sign * ratio:
        return None
    ((third, third_sign),) = relation.items()
    return tuple(sorted(common + third)), -sign * third_sign


def contract(p: Polynomial, vanishes: Callable[[Bracket], bool] = lambda _: False) -> Polynomial:
    """Contracts pairs of terms until none is left. Each contraction shortens p."""
    while True:
        for (first, c), (second, d) in combinations(p.items(), 2):
            if abs(c) == abs(d) and (found := contraction(first, second, d // c)):
                merged = {} if any(map(vanishes, found[0])) else {found[0]: c * found[1]}
                p = add(p, {first: -c, second: -d}, merged)
                break
        else:
            return p


def points_of(p: Polynomial) -> set[int]:
    return {point for monomial in p for factor in monomial for point in factor}


def vanishes_identically(p: Polynomial) -> bool:
    """At all points. A linear map takes the first ones to the axes and scales each bracket by t."""
    from flint import fmpz_mpoly_ctx

    if not (points := sorted(points_of(p))):
        return not p
    used = {factor for monomial in p for factor in monomial}
    rank = len(min(used))
    t, *entries = fmpz_mpoly_ctx.get(("x", 1 + rank * len(points)), "lex").gens()
    vectors = {
        point: tuple(int(i == row) if i < rank else entries[i * rank + row] for row in range(rank))
        for i, point in enumerate(points)
    }
    values = {factor: t * determinant([vectors[point] for point in factor]) for factor in used}
    return not sum(c * prod(values[x] for x in monomial) for monomial, c in p.items())


def extensor(*points: int) -> Extensor:
    sign, increasing = ordered(points)
    return {increasing: {(): sign}} if sign else {}


def _sum(terms: Iterable[tuple[Sequence[int], Polynomial]]) -> Extensor:
    total: Extensor = {}
    for points, coefficient in terms:
        sign, increasing = ordered(points)
        total[increasing] = add(total.get(increasing, {}), scale(coefficient, sign))
    return {points: coefficient for points, coefficient in total.items() if coefficient}


def join(x: Extensor, y: Extensor) -> Extensor:
    return _sum((a + b, multiply(p, q)) for a, p in x.items() for b, q in y.items())


def meet(x: Extensor, y: Extensor, rank: int) -> Extensor:
    """The shuffle formula, in a space whose brackets hold `rank` points."""
    terms = []
    for a, p in x.items():
        for b, q in y.items():
            for inside in combinations(a, rank - len(b)) if len(b) <= rank else ():
                rest = tuple(point for point in a if point not in inside)
                shuffle = scale(bracket(*inside, *b), ordered(inside + rest)[0])
                terms.append((rest, multiply(p, q, shuffle)))
    return _sum(terms)
