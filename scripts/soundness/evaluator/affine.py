"""The words of an affine space of any dimension."""

from .errors import Undefined
from .numeric import Vector, axes, combination, dot, is_taken_for_zero, kernel, mp, rank, total
from .objects import Flat, Line, Point, join
from .projective import bracket
from .table import AFFINE, Number, word


def _weighted(weights: list[Number], *points: Point) -> Point:
    return Point(combination(weights, [point.vector for point in points]))


def displacement(a: Point, b: Point) -> Vector:
    found = tuple(total([y, -x]) for x, y in zip(a.vector, b.vector, strict=True))
    return (mp.zero,) * len(found) if is_taken_for_zero(found) else found


@word("parallel_line", AFFINE)
def parallel_line(p: Point, l: Line) -> Flat:
    return join(p.vector, l.direction)


@word("midpoint", AFFINE)
def midpoint(a: Point, b: Point) -> Point:
    return _weighted([1, 1], a, b).finite()


@word("centroid", AFFINE)
def centroid(a: Point, b: Point, c: Point, *others: Point) -> Point:
    return _weighted([1] * (3 + len(others)), a, b, c, *others).finite()


@word("divide", AFFINE)
def divide(a: Point, b: Point, t: Number) -> Point:
    return _weighted([1 - t, t], a, b)


def parallelogram(a: Point, b: Point, c: Point) -> Point:
    return _weighted([1, -1, 1], a, b, c)


def reflect(p: Point, mirror: Point | Line) -> Point:
    if isinstance(mirror, Point):
        return _weighted([-1, 2], p, mirror)
    origin = mirror.anchor.z
    return Point.at(origin + mirror.heading**2 * mp.conj(p.z - origin))


@word("ratio", AFFINE)
def ratio(a: Point, b: Point, c: Point, d: Point) -> Number:
    u, v = displacement(a, b), displacement(c, d)
    if not any(v) or rank([v, u]) > 1:
        raise Undefined("a ratio needs parallel segments, the second of nonzero length")
    return dot(u, v) / dot(v, v)


def area(a: Point, b: Point, c: Point, *others: Point) -> Number:
    rim = (b, c, *others)
    return total(bracket(a, rim[i], rim[i + 1]) for i in range(len(rim) - 1)) / 2


@word("parallel", AFFINE)
def parallel(first: Flat, second: Flat) -> bool:
    """A line or plane is parallel to itself, and to any plane that it lies in."""
    ways = [_directions(first), _directions(second)]
    return rank([*ways[0], *ways[1]]) == max(map(len, ways))


@word("all_parallel", AFFINE)
def all_parallel(l: Line, m: Line, n: Line, *others: Line) -> bool:
    return all(parallel(l, other) for other in (m, n, *others))


def _directions(flat: Flat) -> list[Vector]:
    size = len(flat.basis[0])
    return kernel([*flat.equations, axes(size)[-1]], size)


@word("parallel_segments", AFFINE)
def parallel_segments(a: Point, b: Point, c: Point, d: Point) -> bool:
    return rank([displacement(a, b), displacement(c, d)]) <= 1
