"""The words of the Euclidean plane, in complex numbers."""

from .affine import displacement, midpoint, reflect
from .errors import CannotEvaluate, Undefined
from .numeric import Complex, combination, mp, negligible, norm, rank, total
from .objects import Angle, Flat, Line, Point, join
from .projective import collinear
from .table import EUCLIDEAN, Number, word


def _line_along(p: Point, heading: Complex) -> Flat:
    return join(p.vector, (heading.real, heading.imag, mp.zero))


def _heading(a: Point, b: Point) -> Complex:
    if a.coincides(b):
        raise Undefined("two equal points give no direction")
    return mp.sign(b.z - a.z)


def turn(by: Angle | Number) -> Complex:
    return mp.expjpi((by.degrees if isinstance(by, Angle) else by) / 180)


def _require_triangle(a: Point, b: Point, c: Point) -> None:
    if collinear(a, b, c):
        raise Undefined("a triangle is flat")


def _tritangent_center(a: Point, b: Point, c: Point, sign: int) -> Point:
    _require_triangle(a, b, c)
    weights = [sign * dist(b, c), dist(c, a), dist(a, b)]
    return Point(combination(weights, [a.vector, b.vector, c.vector])).finite()


def _bisecting_heading(a: Point, b: Point, c: Point) -> Complex:
    _require_triangle(a, b, c)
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


@word("trisector", EUCLIDEAN)
def trisector(a: Point, b: Point, c: Point) -> Flat:
    _require_triangle(a, b, c)
    return _line_along(b, _heading(b, a) * turn(angle(a, b, c).degrees / 3))


@word("angle_line", EUCLIDEAN)
def angle_line(p: Point, l: Line, by: Angle | Number) -> Flat:
    return _line_along(p, l.heading * turn(by))


@word("point", EUCLIDEAN)
def point(x: Number, y: Number) -> Point:
    return Point((x, y, mp.one))


@word("foot", EUCLIDEAN)
def foot(p: Point, l: Line) -> Point:
    return midpoint(p, reflect(p, l))


def rotate(p: Point, o: Point, degrees: Number) -> Point:
    return Point.at(o.z + (p.z - o.z) * turn(degrees))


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
def dist(a: Point, b: Point | Line) -> Number:
    return norm(displacement(a, foot(a, b) if isinstance(b, Line) else b))


@word("dist2", EUCLIDEAN)
def dist2(a: Point, b: Point) -> Number:
    return dist(a, b) ** 2


@word("x", EUCLIDEAN)
def abscissa(p: Point) -> Number:
    return p.z.real


@word("y", EUCLIDEAN)
def ordinate(p: Point) -> Number:
    return p.z.imag


@word("angle", EUCLIDEAN)
def angle(*parts: Point | Line) -> Angle:
    match parts:
        case Line() as l, Line() as m:
            return Angle(mp.degrees(mp.arg(m.heading / l.heading)))
        case Point() as a, Point() as b, Point() as c:
            return Angle(mp.degrees(mp.arg(_heading(b, c) / _heading(b, a))))
    raise CannotEvaluate("an angle is between two lines, or at the middle one of three points")


@word("perpendicular", EUCLIDEAN)
def perpendicular(l: Line, m: Line) -> bool:
    return negligible((l.heading / m.heading).real)


@word("concyclic", EUCLIDEAN)
def concyclic(a: Point, b: Point, c: Point, d: Point, *others: Point) -> bool:
    """A line is no circle: three distinct points of one are not concyclic."""
    points = (a, b, c, d, *others)
    lifted = rank((abs(p.z) ** 2, *p.vector) for p in points)
    return lifted == rank(p.vector for p in points)


@word("similar", EUCLIDEAN)
def similar(a: Point, b: Point, c: Point, d: Point, e: Point, f: Point) -> bool:
    """Corresponding sides are in proportion, in either orientation."""
    if a.coincides(b) or d.coincides(e):
        raise Undefined("the first sides give no scale")
    sides = [(dist(p, q), dist(q, r), dist(r, p)) for p, q, r in ((a, b, c), (d, e, f))]
    return rank(sides) <= 1


@word("congruent", EUCLIDEAN)
def congruent(a: Point, b: Point, c: Point, d: Point, e: Point, f: Point) -> bool:
    sides = ((a, b, d, e), (b, c, e, f), (c, a, f, d))
    return all(total([dist(p, q), -dist(r, s)]) == 0 for p, q, r, s in sides)
