"""Vectors and determinants over any commutative ring, without division."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import combinations
from operator import mul
from typing import Any, TypeVar

K = TypeVar("K")
Value = Any
Vector = tuple[Value, ...]
Multivector = dict[int, Value]  # by the bit mask of the basis vectors


def dot(u: Iterable[Value], v: Iterable[Value]) -> Value:
    products = map(mul, u, v)
    return sum(products, next(products, 0))


def cross(u: Vector, v: Vector) -> Vector:
    return (u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0])


def combine(s: Value, u: Vector, t: Value, v: Vector) -> Vector:
    if len(u) == len(v) == 3:
        return s * u[0] + t * v[0], s * u[1] + t * v[1], s * u[2] + t * v[2]
    return tuple([s * a + t * b for a, b in zip(u, v, strict=True)])


@lru_cache(maxsize=1_024)
def crossings(left: int) -> int:
    """The variables that pass an odd number of those of `left` when a product is sorted.

    So `left ^ right` has the sign (-1) ** (crossings(left) & right).bit_count().
    """
    mask = 0
    while left:
        lowest = left & -left
        mask ^= lowest - 1
        left ^= lowest
    return mask


def wedge(x: Multivector, y: Multivector) -> Multivector:
    product: Multivector = {}
    for first, a in x.items():
        odd = crossings(first)
        for second, b in y.items():
            if not first & second:
                total, is_odd = product.get(first | second, 0), (odd & second).bit_count() & 1
                product[first | second] = total - a * b if is_odd else total + a * b
    return product


def span(*vectors: Vector) -> Multivector:
    """The exterior product. Its coordinates are the largest minors."""
    product: Multivector = {0: 1}
    for vector in vectors:
        product = wedge(product, {1 << i: x for i, x in enumerate(vector) if x != 0})
    return product


def minors(*vectors: Vector) -> Vector:
    """Values that all vanish just where the vectors are dependent."""
    if len(vectors) == len(vectors[0]) == 3:
        return (dot(vectors[0], cross(vectors[1], vectors[2])),)
    if len(vectors) == 2 and len(vectors[0]) == 3:
        return cross(*vectors)
    return tuple(span(*vectors).values())


def first_minors(points: Mapping[K, Vector], most: int) -> Iterator[tuple[tuple[K, ...], Value]]:
    """One minor of each two, then each three and, if `most` is 4, each four of the points.

    It shows most of them to be independent, at a small part of the cost of all the minors.
    """
    at, lines = {p: (v[-1], *v[:-1], 0, 0)[:4] for p, v in points.items()}, {}
    for p, q in combinations(at, 2):
        (a, b, c, _), (e, f, g, _) = at[p], at[q]
        lines[p, q] = a * f - b * e, a * g - c * e, b * g - c * f
        yield (p, q), lines[p, q][0]
    for p, q, r in combinations(at, 3):
        (xy, xz, yz), (x, y, z, _) = lines[p, q], at[r]
        yield (p, q, r), xy * z - xz * y + yz * x
    if most == 4:
        rest = {
            (p, q): (*own, *(at[p][i] * at[q][3] - at[p][3] * at[q][i] for i in range(3)))
            for (p, q), own in lines.items()
        }
        for four in combinations(at, 4):
            (a, b, c, d, e, f), (u, v, w, x, y, z) = rest[four[:2]], rest[four[2:]]
            yield four, a * z - b * y + c * x + d * w - e * v + f * u


def rank_of(vectors: Iterable[Vector], is_zero: Callable[[Value], bool], most: int) -> int:
    """Counted no further than `most`."""
    product: Multivector = {0: 1}
    rank = 0
    for vector in vectors:
        if rank < most and not all(map(is_zero, (larger := wedge(product, span(vector))).values())):
            product, rank = larger, rank + 1
    return rank


def determinant(rows: Sequence[Vector]) -> Value:
    return sum(minors(*rows))


def cofactors(rows: Sequence[Vector]) -> Vector:
    """For n - 1 rows of length n, a vector orthogonal to all of them."""
    if len(rows) == 3:
        (a, b, c, d), (e, f, g, h), (w, x, y, z) = rows
        ab, ac, ad = a * f - b * e, a * g - c * e, a * h - d * e
        bc, bd, cd = b * g - c * f, b * h - d * f, c * h - d * g
        first, second = x * cd - y * bd + z * bc, y * ad - w * cd - z * ac
        return first, second, w * bd - x * ad + z * ab, x * ac - w * bc - y * ab
    product, size = span(*rows), len(rows) + 1
    return tuple((-1) ** i * product.get((1 << size) - 1 - (1 << i), 0) for i in range(size))
