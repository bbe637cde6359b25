"""The words of the Euclidean plane, in complex numbers."""

from .affine import displacement, midpoint, reflect
from .errors import CannotEvaluate, Undefined
from .numeric import Complex, combination, mp, negligible, norm, rank, total
from .objects import Angle, Circle, Conic, Flat, Line, Point, circle_about, join
from .projective import collinear
from .table import EUCLIDEAN, Number, word


def _line_along(p: Point, heading: Complex) -> Flat:
    return join(p.vector, (heading.real, heading.imag, mp.zero))


def _heading(a: Point, b: Point) -> Complex:
    if a.coincides(b):
        raise Undefined("two equal points give no direction")
    return mp.sign(b.z - a.z)


def _require_triangle(a: Point, b: Point, c: Point) -> None:
    if collinear(a, b, c):
        raise Undefined("a triangle is flat")


def _tritangent_center(a: Point, b: Point, c: Point, sign: int) -> Point:
    _require_triangle(a, b, c)
    weights = [sign * dist(b, c), dist(c, a), dist(a, b)]
    return Point(combination(weights, [a.vector, b.vector, c.vector])).finite()


def _bisecting_heading(a: Point, b: Point, c: Point) -> Complex:
    # Either square root gives the same line.
    return mp.sqrt(_heading(b, a) * _heading(b, c))


@word("perpendicular_line", EUCLIDEAN)
def perpendicular_line(p: Point, l: Line) -> Flat:
    return _line_along(p, 1j * l.heading)


@word("perpendicular_bisector", EUCLIDEAN)
def perpendicular_bisector(a: Point, b: Point) -> Flat:
    return _line_along(midpoint(a, b), 1j * _heading(a, b))


@word("angle_bisector", EUCLIDEAN)
def angle_bisector(a: Point, b: Point, c: Point) -> Flat:
    return _line_along(b, _bisecting_heading(a, b, c))


@word("external_bisector", EUCLIDEAN)
def external_bisector(a: Point, b: Point, c: Point) -> Flat:
    return _line_along(b, 1j * _bisecting_heading(a, b, c))


@word("circle", EUCLIDEAN)
def circle(o: Point, a: Point) -> Circle:
    return circle_about(o.z, dist(o, a))


@word("circumcircle", EUCLIDEAN)
def circumcircle(a: Point, b: Point, c: Point) -> Circle:
    return circle(circumcenter(a, b, c), a)


@word("tangent_line", EUCLIDEAN)
def tangent_line(p: Point, c: Circle) -> Flat:
    if not c.contains(p):
        raise Undefined("the point of a tangent is not on its circle")
    return _line_along(p, 1j * (p.z - c.center))


@word("point", EUCLIDEAN)
def point(x: Number, y: Number) -> Point:
    return Point((x, y, mp.one))


@word("foot", EUCLIDEAN)
def foot(p: Point, l: Line) -> Point:
    return midpoint(p, reflect(p, l))


@word("rotate", EUCLIDEAN)
def rotate(p: Point, o: Point, degrees: Number) -> Point:
    return Point.at(o.z + (p.z - o.z) * mp.expjpi(degrees / 180))


@word("invert", EUCLIDEAN)
def invert(p: Point, c: Circle) -> Point:
    if p.coincides(center(c)):
        raise Undefined("the centre has no inverse")
    return Point.at(c.center + c.radius**2 / mp.conj(p.z - c.center))


@word("center", EUCLIDEAN)
def center(c: Circle) -> Point:
    return Point.at(c.center)


@word("circumcenter", EUCLIDEAN)
def circumcenter(a: Point, b: Point, c: Point) -> Point:
    _require_triangle(a, b, c)
    u, v = b.z - a.z, c.z - a.z
    return Point.at(a.z + u * v * mp.conj(u - v) / (mp.conj(u) * v - u * mp.conj(v)))


@word("orthocenter", EUCLIDEAN)
def orthocenter(a: Point, b: Point, c: Point) -> Point:
    return Point.at(a.z + b.z + c.z - 2 * circumcenter(a, b, c).z)


@word("incenter", EUCLIDEAN)
def incenter(a: Point, b: Point, c: Point) -> Point:
    return _tritangent_center(a, b, c, 1)


@word("excenter", EUCLIDEAN)
def excenter(a: Point, b: Point, c: Point) -> Point:
    return _tritangent_center(a, b, c, -1)


@word("dist", EUCLIDEAN)
def dist(a: Point, b: Point) -> Number:
    return norm(displacement(a, b))


@word("dist2", EUCLIDEAN)
def dist2(a: Point, b: Point) -> Number:
    return dist(a, b) ** 2


@word("angle", EUCLIDEAN)
def angle(a: Point, b: Point, c: Point) -> Angle:
    return Angle(mp.degrees(mp.arg(_heading(b, c) / _heading(b, a))))


@word("perpendicular", EUCLIDEAN)
def perpendicular(l: Line, m: Line) -> bool:
    return negligible((l.heading / m.heading).real)


@word("concyclic", EUCLIDEAN)
def concyclic(a: Point, b: Point, c: Point, d: Point, *others: Point) -> bool:
    """A line is no circle: three distinct points of one are not concyclic."""
    points = (a, b, c, d, *others)
    lifted = rank((abs(p.z) ** 2, *p.vector) for p in points)
    return lifted == rank(p.vector for p in points)


@word("tangent", EUCLIDEAN)
def tangent(first: Line | Conic, second: Line | Conic) -> bool:
    if isinstance(first, Circle) and isinstance(second, Circle):
        gap = dist(center(first), center(second))
        touching = (first.radius + second.radius, abs(first.radius - second.radius))
        return bool(gap) and any(total([gap, -distance]) == 0 for distance in touching)
    for line, conic in (first, second), (second, first):
        if isinstance(line, Line) and isinstance(conic, Conic):
            u, v = line.basis
            return bool(total([conic.form(u, v) ** 2, -conic.form(u, u) * conic.form(v, v)]) == 0)
    raise CannotEvaluate("tangent takes two circles, or a line and a conic")


@word("similar", EUCLIDEAN)
def similar(a: Point, b: Point, c: Point, d: Point, e: Point, f: Point) -> bool:
    """Corresponding sides are in proportion, in either orientation."""
    sides = [(dist(p, q), dist(q, r), dist(r, p)) for p, q, r in ((a, b, c), (d, e, f))]
    return rank(sides) <= 1
