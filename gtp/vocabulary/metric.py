"""The formulas of the Euclidean plane."""

from itertools import combinations

from gtp.arithmetic.linear import cofactors, combine, cross, determinant, dot
from gtp.vocabulary.affine import centroid, divide, step
from gtp.vocabulary.word import Fraction, Ring, Value, Vector


def along(p: Vector, direction: Vector) -> Vector:
    return cross(p, (*direction, 0))


def times(a: Vector, b: Vector) -> Vector:
    """The product of complex numbers."""
    return a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]


def conjugate(a: Vector) -> Vector:
    return a[0], -a[1]


def direction(l: Vector) -> Vector:
    return l[1], -l[0]


def perpendicular_line(p: Vector, l: Vector) -> Vector:
    return along(p, l[:2])


def perpendicular_bisector(a: Vector, b: Vector) -> Vector:
    return along(centroid(a, b), direction(step(a, b)))


def foot(p: Vector, l: Vector) -> Vector:
    return combine(l[0] * l[0] + l[1] * l[1], p, -dot(p, l), (l[0], l[1], 0))


def reflect(p: Vector, l: Vector) -> Vector:
    return combine(l[0] * l[0] + l[1] * l[1], p, -2 * dot(p, l), (l[0], l[1], 0))


def dist2(a: Vector, b: Vector) -> Fraction:
    v, weight = step(a, b), a[2] * b[2]
    return dot(v, v), weight * weight


def dist(ring: Ring, a: Vector, b: Vector) -> Fraction:
    weight = a[2] * b[2]
    root, divisor = ring.norm(step(a, b), (weight,))
    return root, divisor * weight * weight


def angle(a: Vector, b: Vector, c: Vector) -> Vector:
    """With the argument of the angle from ray BA to ray BC."""
    re, im = times(conjugate(step(b, a)), step(b, c))
    return re * a[2] * c[2], im * a[2] * c[2]


def bisector(ring: Ring, a: Vector, b: Vector, c: Vector, sign: int = 1) -> Vector:
    """Along BA/|BA| + sign * BC/|BC|. One root serves, that of the product of both lengths."""
    u, v = step(b, a), step(b, c)
    weight = a[2] * c[2]
    root, divisor = ring.norm(u, v, (weight,))
    return along(b, combine(root, u, sign * divisor * weight * dot(u, u), v))


def trisector(ring: Ring, a: Vector, b: Vector, c: Vector) -> Vector:
    return along(b, times(step(b, a), ring.trisect(*angle(a, b, c))))


def tritangent(ring: Ring, a: Vector, b: Vector, c: Vector, sign: int = 1) -> Vector:
    """The mean of the vertices weighted by the opposite sides; that of A is negated by `sign`."""
    (p, pd), (q, qd), (r, rd) = dist(ring, b, c), dist(ring, c, a), dist(ring, a, b)
    two = combine(sign * p * qd * b[2], a, q * pd * a[2], b)
    return combine(rd * c[2], two, r * pd * qd * a[2] * b[2], c)


def rotate(ring: Ring, p: Vector, o: Vector, degrees: Fraction) -> Vector:
    cos, sin, divisor = ring.turn(degrees)
    return combine(divisor * p[2], o, 1, (*times(step(o, p), (cos, sin)), 0))


def circle(o: Vector, radius2: Fraction) -> Vector:
    x, y, z = o
    above, below = radius2
    zz = z * z
    return zz * below, -2 * x * z * below, -2 * y * z * below, (x * x + y * y) * below - above * zz


def lift(p: Vector) -> Vector:
    """Its product with a circle vanishes where the point is on the circle."""
    x, y, z = p
    return x * x + y * y, x * z, y * z, z * z


def circumcircle(a: Vector, b: Vector, c: Vector) -> Vector:
    return cofactors([lift(a), lift(b), lift(c)])


def concyclic(ring: Ring, *points: Vector) -> Vector:
    """Zero also for points on a line. By equal angles, which keeps polynomials smaller."""

    def turn(a: Vector, b: Vector, c: Vector) -> Vector:
        if not ring.decides:
            return times(conjugate(step(b, a)), step(b, c))
        return ring.tidy(times(conjugate(ring.tidy(step(b, a))), ring.tidy(step(b, c))))

    fours = list(combinations(points, 4))
    if len(points) > 4 and ring.decides and not ring.is_zero(determinant(points[:3])):
        fours = fours[: len(points) - 3]
    pairs = ((turn(a, c, b), turn(a, d, b)) for a, b, c, d in fours)
    return tuple(u[0] * v[1] - u[1] * v[0] for u, v in pairs)


def center(c: Vector) -> Vector:
    return -c[1], -c[2], 2 * c[0]


def _spread(c: Vector, d: Vector) -> Value:
    """The inversive product. With itself it is (2 a r)², for the radius r."""
    return c[1] * d[1] + c[2] * d[2] - 2 * (c[0] * d[3] + c[3] * d[0])


def radius(ring: Ring, c: Vector) -> Fraction:
    below = 4 * c[0] * c[0]
    root, divisor = ring.sqrt(_spread(c, c) * below)
    return root, divisor * below


def polar(p: Vector, c: Vector) -> Vector:
    (x, y, z), (a, d, e, f) = p, c
    return 2 * a * x + d * z, 2 * a * y + e * z, d * x + e * y + 2 * f * z


def invert(p: Vector, c: Vector) -> Vector:
    return foot(p, polar(p, c))


def radical_axis(c: Vector, d: Vector) -> Vector:
    return combine(d[0], c[1:], -c[0], d[1:])


def discriminant(l: Vector, c: Vector) -> Value:
    """Positive where the line cuts the circle, and zero where it touches."""
    height = dot(l, center(c))
    return _spread(c, c) * (l[0] * l[0] + l[1] * l[1]) - height * height


def touching(c: Vector, d: Vector) -> Vector:
    product = _spread(c, d)
    return (product * product - _spread(c, c) * _spread(d, d),)


def other_on_circle(l: Vector, c: Vector, known: Vector) -> Vector:
    """By Vieta's formula."""
    way = (*direction(l), 0)
    return combine(c[0] * dot(way, way), known, -dot(polar(known, c), way), way)


def similitude(ring: Ring, c: Vector, d: Vector, sign: int) -> Vector:
    """The centre of similitude: external for sign -1, internal for 1."""
    weight, own = c[0] * d[0], _spread(c, c)
    root, divisor = ring.sqrt(own * _spread(d, d) * weight * weight)
    above = divisor * own * d[0] * d[0]  # the ratio of the radii is above / root
    return divide(center(c), center(d), (above, above + sign * root))


def similar(a: Vector, b: Vector, c: Vector, d: Vector, e: Vector, f: Vector) -> Vector:
    ratios = []
    for first, second in (((a, b), (d, e)), ((b, c), (e, f)), ((c, a), (f, d))):
        (p, pd), (q, qd) = dist2(*first), dist2(*second)
        ratios.append((p * qd, q * pd))
    (p, q), *others = ratios
    return tuple(p * s - q * r for r, s in others)


def similar_in_sense(sense: int, *points: Vector) -> Vector:
    """As complex numbers AC/AB is DF/DE, or its conjugate: that is linear in each point."""
    a, b, c, d, e, f = points
    u, v = (step(a, p) if sense > 0 else conjugate(step(a, p)) for p in (b, c))
    return combine(b[2] * f[2], times(v, step(d, e)), -c[2] * e[2], times(u, step(d, f)))
