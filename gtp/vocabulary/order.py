"""The words of order. Each of their claims comes down to equations, `<` and `<=`.

Those two atoms are no equations: their value is a fraction, the right side less the left.
"""

from collections.abc import Sequence
from functools import partial, reduce
from itertools import combinations, pairwise
from typing import Any

from gtp.arithmetic.linear import dot
from gtp.vocabulary.affine import step
from gtp.vocabulary.operators import subtract
from gtp.vocabulary.word import Fraction, Kind, Level, Ring, Vector, Word

Term = Any  # this and its builder belong to gtp.language, which rests on this folder
Terms = Any

affine = partial(Word, level=Level.AFFINE)
euclidean = partial(Word, level=Level.EUCLIDEAN)


def _root(ring: Ring, x: Fraction) -> Fraction:
    root, divisor = ring.sqrt(x[0] * x[1] ** 3)
    return root, divisor * x[1] * x[1]


def _absolute(ring: Ring, x: Fraction) -> Fraction:
    root, divisor = ring.norm(x[:1], x[1:])
    return root, divisor * x[1] * x[1]


def _along(a: Vector, b: Vector, c: Vector, d: Vector) -> Fraction:
    return dot(step(a, b), step(c, d)), a[-1] * b[-1] * c[-1] * d[-1]


def _outside(p: Vector, c: Vector) -> Fraction:
    x, y, z = p
    return dot((x * x + y * y, x * z, y * z, z * z), c), c[0] * z * z


LESS, AT_MOST = ORDER_ATOMS = tuple(
    affine(
        usage,
        Kind.CLAIM,
        english="",
        formula=lambda s, t: subtract(t, s),
        operator=symbol,
    )
    for usage, symbol in (("less(s, t)", "<"), ("at_most(s, t)", "<="))
)
SQRT = affine(
    "sqrt(x)",
    Kind.NUMBER,
    english="sqrt({x})",
    gloss="the nonnegative square root, where x is not negative",
    formula=_root,
    uses_ring=True,
    roots=True,
)

# Three numbers that no theorem can write. Only signs are asked of them, and only such signs as
# affine maps keep: that of ALONG for collinear points, and that of two SIDEs of one line.
ALONG = affine("along(A, B, C, D)", Kind.NUMBER, english="{A}{B}·{C}{D}", formula=_along, lengths=2)
SIDE = affine(
    "side(P, l)", Kind.NUMBER, english="side({P}, {l})", formula=lambda p, l: (dot(p, l), p[2])
)
OUTSIDE = euclidean(
    "outside(P, c)", Kind.NUMBER, english="power({P}, {c})", formula=_outside, lengths=2
)


def _positive(terms: Terms, *factors: Term) -> Term:
    return terms.apply("less", terms.constant(0), reduce(partial(terms.apply, "multiply"), factors))


def _on_segment(terms: Terms, p: Term, a: Term, b: Term) -> Term:
    return _positive(terms, terms.intern(ALONG, a, p, p, b))


def _same_side(terms: Terms, p: Term, q: Term, l: Term) -> Term:
    return _positive(terms, terms.intern(SIDE, p, l), terms.intern(SIDE, q, l))


def _opposite_sides(terms: Terms, p: Term, q: Term, l: Term) -> Term:
    return terms.apply("less", *_same_side(terms, p, q, l).args[::-1])


def _turn_alike(terms: Terms, triangles: Sequence[Sequence[Term]]) -> Term:
    first, *others = (terms.apply("area", *triangle) for triangle in triangles)
    return terms.all_of([_positive(terms, first, other) for other in others])


def corners(polygon: Sequence[Term]) -> list[Sequence[Term]]:
    """The triangles of a side and a further vertex, each in the order of the polygon."""
    last = len(polygon) - 1
    return [
        (polygon[i], polygon[j], polygon[k])
        for i, j, k in combinations(range(len(polygon)), 3)
        if j == i + 1 or k == j + 1 or k - i == last
    ]


def _inside(terms: Terms, p: Term, *polygon: Term) -> Term:
    sides = pairwise((*polygon, polygon[0]))
    return _turn_alike(terms, [*corners(polygon), *((a, b, p) for a, b in sides)])


_LOCI = (
    affine(
        "segment(A, B)",
        Kind.LINE,
        english="the segment {A}{B}",
        gloss="the segment without its ends",
        means="line(A, B)",
        bounds=_on_segment,
    ),
    affine(
        "ray(A, B)",
        Kind.LINE,
        english="the ray {A}{B}",
        gloss="the ray from A through B, without A",
        means="line(A, B)",
        bounds=lambda terms, p, a, b: _positive(terms, terms.intern(ALONG, a, p, a, b)),
    ),
    euclidean(
        "arc(A, B, C)",
        Kind.CIRCLE,
        english="the arc {A}{B}{C}",
        gloss="the arc from A through B to C, without its ends",
        means="circumcircle(A, B, C)",
        bounds=lambda terms, p, a, b, c: _same_side(terms, p, b, terms.apply("line", a, c)),
    ),
)

_QUANTITIES = (
    SQRT,
    affine(
        "abs(x)",
        Kind.NUMBER,
        english="|{x}|",
        gloss="the absolute value",
        formula=_absolute,
        uses_ring=True,
        roots=True,
    ),
    euclidean(
        "dist(P, l)",
        Kind.NUMBER,
        english="the distance of {P} from {l}",
        means="dist(P, foot(P, l))",
        abbreviates=True,
        lengths=1,
    ),
    euclidean(
        "perimeter(A, B, C, ...)",
        Kind.NUMBER,
        english="perimeter({all})",
        gloss="the perimeter of a polygon",
        expands=lambda terms, *points: reduce(
            partial(terms.apply, "add"),
            (terms.apply("dist", *side) for side in pairwise((*points, points[0]))),
        ),
        lengths=1,
    ),
)

_CLAIMS = (
    affine(
        "between(A, P, B)",
        Kind.CLAIM,
        english="{P} is between {A} and {B}",
        expands=lambda terms, a, p, b: terms.all_of(
            [terms.apply("collinear", a, b, p), _on_segment(terms, p, a, b)]
        ),
    ),
    affine(
        "same_side(P, Q, l)",
        Kind.CLAIM,
        english="{P} and {Q} are on the same side of {l}",
        expands=_same_side,
        planar=True,
    ),
    affine(
        "opposite_sides(P, Q, l)",
        Kind.CLAIM,
        english="{P} and {Q} are on opposite sides of {l}",
        expands=_opposite_sides,
        planar=True,
    ),
    affine(
        "convex(A, B, C, D, ...)",
        Kind.CLAIM,
        english="{all} are the vertices of a convex polygon, in this order",
        expands=lambda terms, *polygon: _turn_alike(terms, corners(polygon)),
        planar=True,
    ),
    affine(
        "inside(P, A, B, C, ...)",
        Kind.CLAIM,
        english="{P} is inside {rest}",
        gloss="P is inside the polygon, which is convex",
        expands=_inside,
        planar=True,
    ),
    euclidean(
        "inside(P, c)",
        Kind.CLAIM,
        english="{P} is inside {c}",
        expands=lambda terms, p, c: terms.apply(
            "less", terms.intern(OUTSIDE, p, c), terms.constant(0)
        ),
    ),
    euclidean(
        "acute(A, B, C)",
        Kind.CLAIM,
        english="the triangle {A}{B}{C} is acute",
        means=" and ".join(
            f"dist2({b}, {c}) < dist2({a}, {b}) + dist2({a}, {c})"
            for a, b, c in ("ABC", "BCA", "CAB")
        ),
    ),
)

WORDS = (*ORDER_ATOMS, *_LOCI, *_QUANTITIES, *_CLAIMS)
