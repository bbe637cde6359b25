"""Named figures, arcs and discs; and ranks and roots of polynomials."""

from itertools import combinations, pairwise

from . import affine, numeric
from .errors import Undefined
from .measures import arc_measure
from .numeric import mp, negligible
from .objects import Circle, Point
from .table import AFFINE, EUCLIDEAN, PROJECTIVE, Number, word


def _alike(*sides: tuple[Point, Point]) -> bool:
    first, *others = (abs(p.z - q.z) for p, q in sides)
    return all(negligible(first - other) for other in others)


@word("counterclockwise", AFFINE)
def counterclockwise(*polygon: Point) -> bool:
    return all(affine.area(*triangle) > 0 for triangle in combinations(polygon, 3))


@word("equilateral", EUCLIDEAN)
def equilateral(a: Point, b: Point, c: Point) -> bool:
    return _alike((a, b), (b, c), (c, a))


@word("regular", EUCLIDEAN)
def regular(*polygon: Point) -> bool:
    sides = [q.z - p.z for p, q in pairwise((*polygon, polygon[0]))]
    if any(negligible(abs(side)) for side in sides[: max(2, len(sides) - 2)]):
        raise Undefined("two equal points give no side")
    turns = (mp.expjpi(mp.mpf(sense) / len(polygon)) for sense in (2, -2))
    return any(all(negligible(abs(u * turn - v)) for u, v in pairwise(sides)) for turn in turns)


@word("parallelogram", AFFINE)
def parallelogram(a: Point, b: Point, c: Point, *fourth: Point) -> Point | bool:
    if not fourth:
        return affine.parallelogram(a, b, c)
    return affine.midpoint(a, c).coincides(affine.midpoint(b, *fourth))


@word("rectangle", EUCLIDEAN)
def rectangle(a: Point, b: Point, c: Point, d: Point) -> bool:
    if b.coincides(a) or b.coincides(c):
        raise Undefined("two equal points give no side")
    return bool(parallelogram(a, b, c, d)) and _alike((a, c), (b, d))


@word("rhombus", EUCLIDEAN)
def rhombus(a: Point, b: Point, c: Point, d: Point) -> bool:
    return bool(parallelogram(a, b, c, d)) and kite(a, b, c, d)


@word("square", EUCLIDEAN)
def square(a: Point, b: Point, c: Point, d: Point) -> bool:
    return rectangle(a, b, c, d) and rhombus(a, b, c, d)


@word("kite", EUCLIDEAN)
def kite(a: Point, b: Point, c: Point, d: Point) -> bool:
    return _alike((a, b), (a, d)) and _alike((c, b), (c, d))


@word("area", AFFINE)
def area(first: Point | Circle, *others: Point) -> Number:
    return mp.pi * first.radius**2 if isinstance(first, Circle) else affine.area(first, *others)


@word("circumference", EUCLIDEAN)
def circumference(c: Circle) -> Number:
    return 2 * mp.pi * c.radius


@word("arc_length", EUCLIDEAN)
def arc_length(o: Point, a: Point, b: Point) -> Number:
    return abs(a.z - o.z) * mp.radians(arc_measure(o, a, b))


@word("sector_area", EUCLIDEAN)
def sector_area(o: Point, a: Point, b: Point) -> Number:
    return abs(a.z - o.z) * arc_length(o, a, b) / 2


@word("rank", PROJECTIVE)
def rank(*points: Point) -> Number:
    return mp.mpf(numeric.rank([point.vector for point in points]))


@word("root", AFFINE)
def root(place: Number, *coefficients: Number) -> Number:
    found = mp.polyroots(coefficients, maxsteps=500, extraprec=2 * mp.prec)
    return sorted(mp.re(z) for z in found if negligible(mp.im(z)))[int(place) - 1]
