"""The words of order. Each is decided by a picture's reasoning: shares, angles and winding."""

from dataclasses import dataclass
from itertools import combinations, pairwise

from .affine import displacement
from .errors import Undefined
from .numeric import mp, negligible, norm, total
from .objects import Circle, Line, Point, join
from .table import AFFINE, EUCLIDEAN, Number, look_up, word


@word("<", AFFINE)
def less(s: Number, t: Number) -> bool:
    return bool(total([t, -s]) > 0) and not negligible(t - s)


@word("<=", AFFINE)
def at_most(s: Number, t: Number) -> bool:
    return not less(t, s)


@word("abs", AFFINE)
def absolute(x: Number) -> Number:
    return abs(x)


@word("sqrt", AFFINE)
def square_root(x: Number) -> Number:
    if x < 0:
        raise Undefined("a negative number has no square root")
    return mp.sqrt(x)


@word("perimeter", EUCLIDEAN)
def perimeter(a: Point, b: Point, c: Point, *others: Point) -> Number:
    return total(_length(p, q) for p, q in pairwise((a, b, c, *others, a)))


def _length(a: Point, b: Point) -> Number:
    return norm(displacement(a, b))


@word("between", AFFINE)
def between(a: Point, p: Point, b: Point) -> bool:
    detour = total([_length(a, p), _length(p, b), -_length(a, b)])
    return not (detour or p.coincides(a) or p.coincides(b))


class Part:
    def reaches(self, point: Point) -> bool:
        return self.contains(point.finite())

    def contains(self, point: Point) -> bool:
        raise NotImplementedError


@dataclass(frozen=True)
class Segment(Part, Line):
    start: Point
    end: Point

    def contains(self, point: Point) -> bool:
        return between(self.start, point, self.end)


class Ray(Segment):
    def contains(self, point: Point) -> bool:
        beyond = point.coincides(self.end) or between(self.start, self.end, point)
        return beyond or super().contains(point)


@dataclass(frozen=True)
class Arc(Part, Circle):
    points: tuple[Point, Point, Point]

    def contains(self, point: Point) -> bool:
        """The ends are seen from it as from the middle point."""
        a, b, c = self.points
        if point.coincides(a) or point.coincides(c):
            return False
        return negligible(_turn(a, point, c) - _turn(a, b, c))


@word("segment", AFFINE)
def segment(a: Point, b: Point) -> Segment:
    return Segment(join(a.vector, b.vector).basis, a, b)


@word("ray", AFFINE)
def ray(a: Point, b: Point) -> Ray:
    return Ray(join(a.vector, b.vector).basis, a, b)


@word("arc", EUCLIDEAN)
def arc(a: Point, b: Point, c: Point) -> Arc:
    whole = look_up("circumcircle").apply([a, b, c])
    return Arc(whole.matrix, whole.known, whole.center, whole.radius, (a, b, c))


def _turn(a: Point, b: Point, c: Point) -> Number:
    """From the ray BA to the ray BC, in half turns between -1 and 1."""
    return mp.arg((c.z - b.z) * mp.conj(a.z - b.z)) / mp.pi


def _height(p: Point, l: Line) -> Number:
    height = ((p.z - l.anchor.z) / l.heading).imag
    return mp.zero if negligible(height) else height


@word("same_side", AFFINE)
def same_side(p: Point, q: Point, l: Line) -> bool:
    return bool(_height(p, l) * _height(q, l) > 0)


@word("opposite_sides", AFFINE)
def opposite_sides(p: Point, q: Point, l: Line) -> bool:
    return bool(_height(p, l) * _height(q, l) < 0)


def _go_round_once(turns: list[Number], whole: int) -> bool:
    """Each turn is a proper one in the same sense, and they add up to this many half turns."""
    sense = mp.sign(turns[0])
    proper = all(less(mp.zero, sense * turn) and less(sense * turn, mp.one) for turn in turns)
    return proper and negligible(sense * mp.fsum(turns) - whole)


def _is_convex(polygon: tuple[Point, ...]) -> bool:
    if any(p.coincides(q) for p, q in combinations(polygon, 2)):
        return False
    turns = [_turn(polygon[i - 2], polygon[i - 1], polygon[i]) for i in range(len(polygon))]
    return _go_round_once(turns, len(polygon) - 2)


@word("convex", AFFINE)
def convex(a: Point, b: Point, c: Point, d: Point, *others: Point) -> bool:
    return _is_convex((a, b, c, d, *others))


@word("inside", AFFINE)
def inside(p: Point, first: Point | Circle, *others: Point) -> bool:
    if isinstance(first, Circle):
        return less(abs(p.z - first.center), first.radius)
    if any(negligible(p.z - corner.z) for corner in (first, *others)):
        return False
    turns = [_turn(a, p, b) for a, b in pairwise((first, *others, first))]
    return _is_convex((first, *others)) and _go_round_once(turns, 2)


@word("acute", EUCLIDEAN)
def acute(a: Point, b: Point, c: Point) -> bool:
    turns = [abs(_turn(*corner)) for corner in ((a, b, c), (b, c, a), (c, a, b))]
    return _is_convex((a, b, c)) and all(less(2 * turn, mp.one) for turn in turns)
