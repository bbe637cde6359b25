"""The words of affine geometry. The last coordinate of a point is its weight, never zero."""

from functools import partial, reduce
from itertools import pairwise
from math import prod

from gtp.arithmetic.linear import combine, determinant, dot, minors
from gtp.errors import GaveUp
from gtp.vocabulary import flats
from gtp.vocabulary.projective import dependent
from gtp.vocabulary.word import Fraction, Kind, Level, Ring, Undefined, Vector, Word

word = partial(Word, level=Level.AFFINE)


def step(a: Vector, b: Vector) -> Vector:
    """The vector from a to b, times the weights of both."""
    return combine(a[-1], b[:-1], -b[-1], a[:-1])


def _add(a: Vector, b: Vector, sign: int = 1) -> Vector:
    return (*combine(b[-1], a[:-1], sign * a[-1], b[:-1]), a[-1] * b[-1])


def centroid(*points: Vector) -> Vector:
    total = reduce(_add, points)
    return (*total[:-1], len(points) * total[-1])


def divide(a: Vector, b: Vector, t: Fraction) -> Vector:
    return combine((t[1] - t[0]) * b[-1], a, t[0] * a[-1], b)


def _ratio(ring: Ring, a: Vector, b: Vector, c: Vector, d: Vector) -> Fraction:
    u, v = step(a, b), step(c, d)
    if ring.decides:
        pairs = [pair for pair in zip(u, v, strict=True) if not ring.is_zero(pair[1])]
    else:
        pairs = [(dot(u, v), dot(v, v))]
    if not pairs:
        raise Undefined
    above, below = pairs[0]
    return above * c[-1] * d[-1], below * a[-1] * b[-1]


def _area(*points: Vector) -> Fraction:
    above, below, first = 0, 1, points[0]
    for p, q in pairwise(points[1:]):
        weight = prod(point[-1] for point in (first, p, q))
        above, below = above * weight + determinant((first, p, q)) * below, below * weight
    return above, 2 * below


def _area_in_space(*_: Vector) -> Fraction:
    raise GaveUp("a signed area needs a plane: write `space affine 2`")


WORDS = (
    word(
        "parallel_line(P, l)",
        Kind.LINE,
        english="the parallel to {l} through {P}",
        formula=lambda p, l: (l[0] * p[2], l[1] * p[2], -l[0] * p[0] - l[1] * p[1]),
        in_space=flats.parallel_through,
        through=("P",),
        facts=("parallel(line(P, X), l)",),
    ),
    word(
        "midpoint(A, B)",
        Kind.POINT,
        english="the midpoint of {A}{B}",
        formula=centroid,
        facts=("collinear(A, X, B)", "|AX| = |XB|", "|AB| = 2*|AX|"),
    ),
    word(
        "centroid(A, B, C, ...)",
        Kind.POINT,
        english="the centroid of {all}",
        formula=centroid,
        facts=(
            "ratio(A, X, X, midpoint(B, C)) = 2",
            "ratio(B, X, X, midpoint(C, A)) = 2",
            "ratio(C, X, X, midpoint(A, B)) = 2",
        ),
    ),
    word(
        "divide(A, B, t)",
        Kind.POINT,
        english="the point {A} + ({t})({B} - {A})",
        formula=divide,
        facts=("ratio(A, X, A, B) = t", "ratio(X, B, A, B) = 1 - t"),
    ),
    word(
        "parallelogram(A, B, C)",
        Kind.POINT,
        english="the fourth vertex of the parallelogram {A}{B}{C}",
        formula=lambda a, b, c: _add(_add(a, c), b, -1),
        facts=("parallel(AB, XC)", "parallel(AX, BC)", "|AB| = |XC|", "|AX| = |BC|"),
    ),
    word(
        "reflect(P, Q)",
        Kind.POINT,
        english="the reflection of {P} in {Q}",
        formula=lambda p, q: divide(p, q, (2, 1)),
        facts=("collinear(P, Q, X)", "|PQ| = |QX|", "|PX| = 2*|PQ|"),
    ),
    word(
        "ratio(A, B, C, D)",
        Kind.NUMBER,
        english="({A}{B} : {C}{D})",
        gloss="the signed ratio AB : CD of parallel segments",
        formula=_ratio,
        uses_ring=True,
        requires=("C != D", "parallel_segments(A, B, C, D)"),
    ),
    word(
        "area(A, B, C, ...)",
        Kind.NUMBER,
        english="area({all})",
        gloss="the signed area of a polygon",
        formula=_area,
        in_space=_area_in_space,
        lengths=2,
    ),
    word(
        "parallel(l, m)",
        Kind.CLAIM,
        english="{l} is parallel to {m}",
        formula=lambda l, m: (l[0] * m[1] - l[1] * m[0],),
        in_space=flats.parallel,
    ),
    word("parallel(l, p)", Kind.CLAIM, english="{l} is parallel to {p}", formula=flats.parallel),
    word("parallel(p, q)", Kind.CLAIM, english="{p} is parallel to {q}", formula=flats.parallel),
    word(
        "all_parallel(l, m, n, ...)",
        Kind.CLAIM,
        english="{all} are all parallel",
        formula=lambda *lines: dependent(2)(*(line[:2] for line in lines)),
        in_space=lambda *lines: dependent(2)(*(flats.directions(line)[0] for line in lines)),
    ),
    word(
        "parallel_segments(A, B, C, D)",
        Kind.CLAIM,
        english="the segment {A}{B} is parallel to {C}{D}",
        formula=lambda a, b, c, d: minors(step(a, b), step(c, d)),
        facts=("parallel(AB, CD)",),
    ),
)
