"""Points on loci: by a parameter, and where a line meets a circle or a conic.

Each formula is independent of the scale of its arguments, so that a sample means the same figure
in every kind of number.
"""

from collections.abc import Sequence

from gtp.arithmetic.linear import combine, cross, dot
from gtp.compile.numbers.base import Numbers
from gtp.vocabulary import metric, projective
from gtp.vocabulary.word import Fraction, Undefined, Vector


def last_nonzero(ring: Numbers, vector: Vector) -> int:
    for place in reversed(range(len(vector))):
        if not ring.is_zero(vector[place]):
            return place
    raise Undefined


def in_span(ring: Numbers, points: Sequence[Vector], shares: Sequence[Fraction]) -> Vector:
    """The first point moved by each share of the way to the next."""
    total, weight = points[0], points[0][last_nonzero(ring, points[0])]
    for point, (t, scale) in zip(points[1:], shares, strict=True):
        own = point[last_nonzero(ring, point)]
        total, weight = combine((scale - t) * own, total, t * weight, point), scale * own * weight
    return total


def on_line(ring: Numbers, l: Vector, t: Fraction) -> Vector:
    """The point with x = t, or else with y = t."""
    if not ring.is_zero(l[1]):
        return cross(l, (t[1], 0, -t[0]))
    return (t[1], t[0], 0) if ring.is_zero(l[0]) else cross(l, (0, t[1], -t[0]))


def on_circle(c: Vector, known: Vector, slope: Fraction) -> Vector:
    return metric.other_on_circle(metric.along(known, slope[::-1]), c, known)


def on_conic(ring: Numbers, k: Vector, known: Vector, slope: Fraction) -> Vector:
    t, scale = slope
    aim = (scale * scale, t * scale, t * t) if ring.is_zero(known[2]) else (scale, t, 0)
    return projective.other_on_conic(cross(known, aim), k, known)


def cut_circle(ring: Numbers, l: Vector, c: Vector, pick: int) -> tuple[Vector, bool]:
    """A common point, and whether the line crosses the circle there."""

    def sign() -> int:
        return pick * ring.sign(c[0]) * ring.sign(l[last_nonzero(ring, l[:2])])

    root, below = ring.either_root(metric.discriminant(l, c), sign)
    middle = metric.foot(metric.center(c), l)
    return combine(below, middle, root, (*metric.direction(l), 0)), root != 0


def cut_conic(ring: Numbers, l: Vector, k: Vector, pick: int) -> tuple[Vector, bool]:
    axes = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
    del axes[last_nonzero(ring, l)]
    first, q = (cross(l, axis) for axis in axes)
    shifted = (combine(1, first, shift, q) for shift in range(3))
    p = next((p for p in shifted if not ring.is_zero(projective.on_conic(p, k))), None)
    if p is None:
        raise Undefined
    a, b, c = projective.on_conic(p, k), dot(projective.polar(p, k), q), projective.on_conic(q, k)
    root, below = ring.either_root(b * b - 4 * a * c, lambda: pick * ring.sign(a))
    return combine(root - b * below, p, 2 * a * below, q), root != 0
