"""The words that make circles, or make something from them."""

from .affine import midpoint
from .errors import Undefined
from .euclidean import circumcenter, dist, foot, incenter, perpendicular_line, turn
from .numeric import Complex, Real, mp, negligible, quotient, total
from .objects import Angle, Circle, Either, Flat, Point, circle_about, common_points
from .projective import line, polar
from .table import EUCLIDEAN, Number, word


@word("circle", EUCLIDEAN)
def circle(o: Point, size: Point | Number) -> Circle:
    return circle_about(o.z, dist(o, size) if isinstance(size, Point) else abs(size))


@word("compass", EUCLIDEAN)
def compass(o: Point, a: Point, b: Point) -> Circle:
    return circle(o, dist(a, b))


@word("diameter_circle", EUCLIDEAN)
def diameter_circle(a: Point, b: Point) -> Circle:
    return circle(midpoint(a, b), a)


@word("incircle", EUCLIDEAN)
def incircle(a: Point, b: Point, c: Point) -> Circle:
    i = incenter(a, b, c)
    return circle(i, foot(i, line(b, c)))


@word("angle_circle", EUCLIDEAN)
def angle_circle(a: Point, b: Point, seen: Angle | Number) -> Circle:
    """About its centre, twice the angle turns A into B."""
    twice = turn(seen) ** 2
    if negligible(twice - 1):
        raise Undefined("the angle is zero")
    return circle(Point.at((twice * a.z - b.z) / (twice - 1)), a)


@word("circumcircle", EUCLIDEAN)
def circumcircle(a: Point, b: Point, c: Point) -> Circle:
    return circle(circumcenter(a, b, c), a)


@word("invert", EUCLIDEAN)
def invert(p: Point, c: Circle) -> Point:
    if p.coincides(center(c)):
        raise Undefined("the centre has no inverse")
    return Point.at(c.center + c.radius**2 / mp.conj(p.z - c.center))


@word("center", EUCLIDEAN)
def center(c: Circle) -> Point:
    return Point.at(c.center)


@word("radius", EUCLIDEAN)
def radius(c: Circle) -> Number:
    return c.radius


@word("touch_point", EUCLIDEAN)
def touch_point(p: Point, c: Circle) -> Either:
    return Either("touch", common_points(polar(p, c), c))


def _similitude(c: Circle, d: Circle, signed_radius: Real) -> Point:
    moment = c.radius * d.center - signed_radius * c.center
    return Point.at(quotient(moment, total([c.radius, -signed_radius])))


@word("exsimilicenter", EUCLIDEAN)
def exsimilicenter(c: Circle, d: Circle) -> Point:
    return _similitude(c, d, d.radius)


@word("insimilicenter", EUCLIDEAN)
def insimilicenter(c: Circle, d: Circle) -> Point:
    return _similitude(c, d, -d.radius)


def _across_centers(c: Circle, d: Circle, product: Real) -> Flat:
    """The points X with this product of the vectors from c's centre to X and to d's centre."""
    axis = line(center(c), center(d))
    gap: Complex = d.center - c.center
    return perpendicular_line(Point.at(c.center + gap * product / abs(gap) ** 2), axis)


@word("radical_axis", EUCLIDEAN)
def radical_axis(c: Circle, d: Circle) -> Flat:
    return _across_centers(c, d, (abs(d.center - c.center) ** 2 + c.radius**2 - d.radius**2) / 2)


@word("contact_chord", EUCLIDEAN)
def contact_chord(c: Circle, d: Circle) -> Flat:
    return _across_centers(c, d, c.radius * (c.radius - d.radius))


@word("common_tangent", EUCLIDEAN)
def common_tangent(c: Circle, d: Circle) -> Either:
    return Either("outer", [polar(p, c) for p in common_points(contact_chord(c, d), c)])


@word("inner_tangent", EUCLIDEAN)
def inner_tangent(c: Circle, d: Circle) -> Either:
    chord = _across_centers(c, d, c.radius * (c.radius + d.radius))
    return Either("inner", [polar(p, c) for p in common_points(chord, c)])
