"""Logic, and the words of a projective space of any dimension."""

from itertools import combinations

from .errors import CannotEvaluate, Undefined
from .numeric import (
    Vector,
    combination,
    determinant,
    dot,
    kernel,
    negligible,
    quotient,
    rank,
    span,
    total,
)
from .objects import (
    Circle,
    Conic,
    Either,
    Flat,
    Line,
    Locus,
    Point,
    common_points,
    crossings,
    join,
    meet,
    solutions,
)
from .table import PROJECTIVE, Number, word


class IfProjective:
    """The truth of a claim that needs a point at infinity."""


@word("not", PROJECTIVE)
def negation(claim: bool) -> bool:
    return not claim


@word("and", PROJECTIVE)
def conjunction(left: bool, right: bool) -> bool:
    return left and right


@word("or", PROJECTIVE)
def disjunction(left: bool, right: bool) -> bool:
    return left or right


@word("iff", PROJECTIVE)
def equivalence(left: bool, right: bool) -> bool:
    return left == right


@word("line", PROJECTIVE)
def line(a: Point, b: Point) -> Flat:
    return join(a.vector, b.vector)


@word("plane", PROJECTIVE)
def plane(a: Point, b: Point, c: Point) -> Flat:
    return join(a.vector, b.vector, c.vector)


def _quadratic_monomials(point: Point) -> Vector:
    if len(point.vector) != 3:
        raise CannotEvaluate("conics need a plane")
    x, y, z = point.vector
    return x * x, y * y, z * z, 2 * x * y, 2 * x * z, 2 * y * z


@word("conic", PROJECTIVE)
def conic(a: Point, b: Point, c: Point, d: Point, e: Point) -> Conic:
    forms = kernel(map(_quadratic_monomials, (a, b, c, d, e)), 6)
    if any(collinear(*three) for three in combinations((a, b, c, d, e), 3)):
        raise Undefined("three of the five points of a conic are collinear")
    xx, yy, zz, xy, xz, yz = forms[0]
    return Conic([(xx, xy, xz), (xy, yy, yz), (xz, yz, zz)], a)


@word("intersect", PROJECTIVE)
def intersect(first: Locus, second: Locus) -> list[Point] | Line:
    """The line of two planes, or else every common point: the figure picks among them."""
    if all(isinstance(locus, Flat) and len(locus.basis) == 3 for locus in (first, second)):
        if not isinstance(line := meet(first, second), Line):
            raise Undefined("the planes do not meet in a line")
        return line
    return common_points(first, second)


@word("any_intersection", PROJECTIVE)
def any_intersection(first: Locus, second: Locus) -> Either:
    return Either(None, common_points(first, second))


@word("other_intersection", PROJECTIVE)
def other_intersection(first: Locus, second: Locus, known: Point) -> Point:
    if not any(map(known.coincides, crossings(first, second))):
        raise Undefined("the known point is not on both loci")
    other = next((p for p in crossings(first, second) if not p.coincides(known)), known)
    if not (first.reaches(other) and second.reaches(other)):
        raise Undefined("the loci have no real point in common")
    return other


@word("polar", PROJECTIVE)
def polar(p: Point, k: Conic) -> Flat:
    if isinstance(k, Circle) and p.coincides(Point.at(k.center)):
        raise Undefined("the centre has no polar")
    return solutions([combination(p.vector, k.matrix)], 3)


@word("tangent_line", PROJECTIVE)
def tangent_line(p: Point, k: Conic) -> Flat | Either:
    if k.contains(p):
        return polar(p, k)
    if not isinstance(k, Circle):
        raise Undefined("the point of a tangent is not on its conic")
    return Either("touch", [line(p, touch) for touch in common_points(polar(p, k), k)])


@word("tangent", PROJECTIVE)
def tangent(first: Line | Conic, second: Line | Conic) -> bool:
    if isinstance(first, Circle) and isinstance(second, Circle):
        gap = abs(first.center - second.center)
        touching = (first.radius + second.radius, abs(first.radius - second.radius))
        return not negligible(gap) and any(total([gap, -distance]) == 0 for distance in touching)
    for l, k in (first, second), (second, first):
        if isinstance(l, Line) and isinstance(k, Conic):
            u, v = l.basis
            return bool(total([k.form(u, v) ** 2, -k.form(u, u) * k.form(v, v)]) == 0)
    raise CannotEvaluate("tangent takes two circles, or a line and a conic")


@word("distinct", PROJECTIVE)
def distinct(a: Point, b: Point, *others: Point) -> bool:
    return not any(p.coincides(q) for p, q in combinations((a, b, *others), 2))


@word("[]", PROJECTIVE)
def bracket(first: Point, *others: Point) -> Number:
    if 1 + len(others) != len(first.vector):
        raise CannotEvaluate("a bracket has one point more than the dimension")
    return determinant([point.vector for point in (first, *others)])


@word("cross_ratio", PROJECTIVE)
def cross_ratio(a: Point, b: Point, c: Point, d: Point) -> Number:
    basis = span(point.vector for point in (a, b, c, d))
    if len(basis) != 2:
        raise Undefined("the points of a cross ratio do not span a line")

    def length(p: Point, q: Point) -> Number:
        (s, t), (u, v) = ([dot(x.vector, unit) for unit in basis] for x in (p, q))
        return total([] if p.coincides(q) else [s * v, -t * u])

    return quotient(length(a, c) * length(b, d), length(b, c) * length(a, d))


@word("on", PROJECTIVE)
def on(part: Point | Line, locus: Locus) -> bool:
    points = [part] if isinstance(part, Point) else map(Point, part.basis)
    return all(map(locus.contains, points))


@word("collinear", PROJECTIVE)
def collinear(a: Point, b: Point, c: Point, *others: Point) -> bool:
    return rank(point.vector for point in (a, b, c, *others)) <= 2


@word("coplanar", PROJECTIVE)
def coplanar(a: Point, b: Point, c: Point, d: Point, *others: Point) -> bool:
    return rank(point.vector for point in (a, b, c, d, *others)) <= 3


@word("concurrent", PROJECTIVE)
def concurrent(l: Line, m: Line, n: Line, *others: Line) -> bool | IfProjective:
    rows, size = [row for each in (l, m, n, *others) for row in each.equations], len(l.basis[0])
    common = kernel(rows, size)
    return IfProjective() if len(common) == 1 and negligible(common[0][-1]) else bool(common)


@word("conconic", PROJECTIVE)
def conconic(a: Point, b: Point, c: Point, d: Point, e: Point, f: Point) -> bool:
    return rank(map(_quadratic_monomials, (a, b, c, d, e, f))) < 6


@word("harmonic", PROJECTIVE)
def harmonic(a: Point, b: Point, c: Point, d: Point) -> bool:
    if b.coincides(c) or a.coincides(d):
        raise Undefined("the cross ratio of a harmonic range divides by zero")
    return collinear(a, b, c, d) and negligible(cross_ratio(a, b, c, d) + 1)
