"""What an expression can stand for, and where loci meet."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from .errors import CannotEvaluate, Undefined
from .numeric import (
    Complex,
    Real,
    Vector,
    combination,
    dot,
    is_watched,
    kernel,
    mp,
    negligible,
    norm,
    rank,
    scaled,
    span,
    total,
)

CLEARLY_APART = mp.mpf("1e-9")  # spares most comparisons of points the exact test


@dataclass(frozen=True)
class Point:
    """Homogeneous coordinates. Outside projective spaces the last is 1."""

    vector: Vector

    @staticmethod
    def at(z: Complex) -> "Point":
        return Point((z.real, z.imag, mp.one))

    @property
    def z(self) -> Complex:
        """The point as a complex number."""
        if len(self.vector) != 3:
            raise CannotEvaluate("this word needs a plane")
        return mp.mpc(*self.vector[:2])

    def coincides(self, other: "Point") -> bool:
        u, v = self.vector, other.vector
        apart = u[-1] == v[-1] == 1 and abs(u[0] - v[0]) > CLEARLY_APART * (1 + abs(u[0]))
        if apart and not is_watched():
            return False
        return rank([u, v]) == 1

    def finite(self) -> "Point":
        """The representative whose last coordinate is 1, with rounding noise set to zero."""
        size = norm(self.vector)
        if negligible(self.vector[-1], size):
            raise Undefined("a point lies at infinity")
        return Point(
            tuple(mp.zero if negligible(x, size) else x / self.vector[-1] for x in self.vector)
        )


class Whole:
    def reaches(self, point: Point) -> bool:
        """Of a point on the whole line or curve: whether it is on the part that is meant."""
        return True


@dataclass(frozen=True)
class Flat(Whole):
    """A projective subspace, by an orthonormal basis of its vectors."""

    basis: Sequence[Vector]

    @cached_property
    def equations(self) -> list[Vector]:
        return kernel(self.basis, len(self.basis[0]))

    def contains(self, point: Point) -> bool:
        return len(span([point.vector], self.basis)) == len(self.basis)


class Line(Flat):
    @property
    def direction(self) -> Vector:
        u, v = self.basis
        return combination([v[-1], -u[-1]], self.basis)

    @property
    def heading(self) -> Complex:
        """The direction as a complex number of modulus 1."""
        return mp.sign(Point(self.direction).z)

    @property
    def anchor(self) -> Point:
        """Some finite point of the line."""
        return Point(combination([u[-1] for u in self.basis], self.basis)).finite()


@dataclass(frozen=True)
class Conic(Whole):
    """The zeros of a symmetric form, one of which is known."""

    matrix: Sequence[Vector]
    known: Point

    def form(self, u: Vector, v: Vector) -> Real:
        value = dot(u, combination(v, self.matrix))
        size = norm(u) * norm(v) * max(map(norm, self.matrix))
        return mp.zero if negligible(value, size) else value

    def contains(self, point: Point) -> bool:
        return bool(self.form(point.vector, point.vector) == 0)


@dataclass(frozen=True)
class Circle(Conic):
    center: Complex
    radius: Real


@dataclass(frozen=True)
class Angle:
    """Degrees, modulo 180."""

    degrees: Real


Locus = Flat | Conic


@dataclass(frozen=True)
class Either:
    """The values of a word with branches.

    Words with one tag choose alike for the same arguments. With no tag, each use chooses anew.
    """

    tag: str | None
    values: Sequence[Point | Flat]


def flat(basis: Sequence[Vector]) -> Flat:
    if not basis:
        raise Undefined("the loci do not meet")
    return Line(basis) if len(basis) == 2 else Flat(basis)


def join(*vectors: Vector) -> Flat:
    basis = span(vectors)
    if len(basis) < len(vectors):
        raise Undefined("the points of a line or a plane are dependent")
    return flat(basis)


def solutions(equations: Sequence[Vector], size: int) -> Flat:
    return flat(kernel(equations, size))


def meet(first: Flat, second: Flat) -> Flat:
    return solutions(first.equations + second.equations, len(first.basis[0]))


def circle_about(center: Complex, radius: Real) -> Circle:
    if negligible(radius):
        raise Undefined("a circle has radius zero")
    x, y = center.real, center.imag
    matrix = [(1, 0, -x), (0, 1, -y), (-x, -y, x * x + y * y - radius * radius)]
    return Circle(matrix, Point.at(center + radius), center, radius)


class OneOfTwo(list[Point]):
    """The other common point is beyond the ends of a segment, ray or arc."""

    def __init__(self, reached: list[Point], both: list[Point]) -> None:
        super().__init__(reached)
        self.both = both


def common_points(first: Locus, second: Locus) -> list[Point]:
    """The one or two real points that the loci share. A double point is listed once."""
    both = crossings(first, second)
    found = [p for p in both if first.reaches(p) and second.reaches(p)]
    if not found:
        raise Undefined("the loci have no real point in common")
    return found if len(found) == len(both) else OneOfTwo(found, both)


def crossings(first: Locus, second: Locus) -> list[Point]:
    if isinstance(first, Flat) and isinstance(second, Flat):
        basis = meet(first, second).basis
        if len(basis) > 1:
            raise Undefined("the loci share more than a point")
        return [Point(basis[0])]
    if isinstance(first, Circle) and isinstance(second, Circle):
        return _cut(_radical_axis(first, second), first)
    for line, conic in (first, second), (second, first):
        if isinstance(line, Line) and isinstance(conic, Conic):
            return _cut(line, conic)
    raise CannotEvaluate("only a line can be cut with a conic")


def _radical_axis(first: Circle, second: Circle) -> Flat:
    if negligible(first.center - second.center):
        raise Undefined("the circles are concentric")
    a, b, c = combination([1, -1], [first.matrix[2], second.matrix[2]])
    return solutions([(2 * a, 2 * b, c)], 3)


def _cut(line: Flat, conic: Conic) -> list[Point]:
    """Solve a s² + 2b st + c t² = 0 for the points s u + t v."""
    u, v = line.basis
    a, b, c = conic.form(u, u), conic.form(u, v), conic.form(v, v)
    if a == b == c == 0:
        raise Undefined("the line is part of the conic")
    discriminant = total([b * b, -a * c])
    if discriminant < 0:
        raise Undefined("the loci have no real point in common")
    q = -b - mp.sqrt(discriminant) * (-1 if b < 0 else 1)
    roots = [root for root in ((q, a), (c, q)) if any(root)]
    vectors = [combination(root, line.basis) for root in roots[: 2 if discriminant else 1]]
    return [Point(scaled(1 / norm(vector), vector)) for vector in vectors]
