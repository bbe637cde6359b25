"""Formulas outside the plane, where a line or a plane is a tuple of points that span it."""

from itertools import combinations

from gtp.arithmetic.linear import cofactors, combine, minors, span
from gtp.vocabulary.word import Ring, Undefined, Vector

Flat = tuple[Vector, ...]


class Skew(Undefined):
    """Two flats do not meet."""


def spanned(*points: Vector) -> Flat:
    return points


def contains(flat: Flat, *points: Vector) -> Vector:
    return tuple(minor for point in points for minor in minors(*flat, point))


def _common_point(ring: Ring, x: Flat, y: Flat) -> Vector | None:
    """The one point of two flats whose points satisfy exactly one linear relation."""
    points = x + y
    if not all(map(ring.is_zero, minors(*points))):
        raise Skew
    for left_out in range(len(x)):
        rest = span(*points[:left_out], *points[left_out + 1 :])
        mask = next((mask for mask, minor in sorted(rest.items()) if not ring.is_zero(minor)), None)
        if mask is not None:
            rows = [row for i, row in enumerate(zip(*points, strict=True)) if mask >> i & 1]
            weights = cofactors(rows)[: len(x)]
            return tuple(
                sum(w * a for w, a in zip(weights, row, strict=True))
                for row in zip(*x, strict=True)
            )
    return None


def meet(ring: Ring, x: Flat, y: Flat) -> Vector:
    point = _common_point(ring, x, y)
    if point is None:
        raise Undefined
    return point


def meet_planes(ring: Ring, p: Flat, q: Flat) -> Flat:
    points = [x for side in combinations(p, 2) if (x := _common_point(ring, side, q))]
    for pair in combinations(points, 2):
        if not all(map(ring.is_zero, minors(*pair))):
            return pair
    raise Undefined


def concurrent(ring: Ring, *lines: Flat) -> Vector:
    for other in lines[1:]:
        apart = minors(*lines[0], *other)
        if not all(map(ring.is_zero, apart)):
            return apart
        if point := _common_point(ring, lines[0], other):
            return tuple(minor for line in lines for minor in contains(line, point))
    return ()


def directions(flat: Flat) -> Flat:
    first = flat[0]
    return tuple(combine(first[-1], point, -point[-1], first) for point in flat[1:])


def parallel(x: Flat, y: Flat) -> Vector:
    return contains(directions(y), *directions(x))


def parallel_through(point: Vector, flat: Flat) -> Flat:
    return (point, *(combine(1, point, 1, step) for step in directions(flat)))
