"""The words of projective geometry."""

from collections.abc import Callable
from functools import partial
from itertools import combinations
from math import prod

from gtp.arithmetic.linear import (
    Multivector,
    cofactors,
    combine,
    cross,
    determinant,
    dot,
    minors,
    span,
)
from gtp.vocabulary import flats
from gtp.vocabulary.word import Fraction, Kind, Level, Ring, Undefined, Value, Vector, Word

word = partial(Word, level=Level.PROJECTIVE)


def dependent(size: int) -> Callable[..., Vector]:
    """The formula for: every `size` of the vectors are dependent."""
    return lambda *vectors: tuple(m for some in combinations(vectors, size) for m in minors(*some))


def _monomials(p: Vector) -> Vector:
    x, y, z = p
    return (x * x, y * y, z * z, x * y, x * z, y * z)


def on_conic(p: Vector, k: Vector) -> Value:
    return dot(k, _monomials(p))


def polar(p: Vector, k: Vector) -> Vector:
    xx, yy, zz, xy, xz, yz = k
    return (dot((2 * xx, xy, xz), p), dot((xy, 2 * yy, yz), p), dot((xz, yz, 2 * zz), p))


def _polar_line(ring: Ring, p: Vector, k: Vector) -> Vector:
    line = polar(p, k)
    if ring.affine and ring.decides and ring.is_zero(line[0]) and ring.is_zero(line[1]):
        raise Undefined("the polar of the centre lies at infinity")
    return line


def other_on_conic(l: Vector, k: Vector, known: Vector) -> Vector:
    """By Vieta's formula. Over the reals, l × known is a point of l other than the known one."""
    spare = cross(l, known)
    return combine(on_conic(spare, k), known, -dot(polar(known, k), spare), spare)


def touches_conic(l: Vector, k: Vector) -> Vector:
    rows = [polar(axis, k) for axis in ((1, 0, 0), (0, 1, 0), (0, 0, 1))]
    bordered = [(*row, entry) for row, entry in zip(rows, l, strict=True)]
    return (determinant([*bordered, (*l, 0)]),)


def _conconic(*points: Vector) -> Vector:
    return dependent(6)(*map(_monomials, points))


def _bracket(ring: Ring, *points: Vector) -> Fraction:
    return determinant(points), prod(point[-1] for point in points) if ring.affine else 1


def _inner(x: Multivector, y: Multivector) -> Value:
    return sum(value * y.get(mask, 0) for mask, value in x.items())


def _cross_ratio(ring: Ring, a: Vector, b: Vector, c: Vector, d: Vector) -> Fraction:
    ac, bd, bc, ad = span(a, c), span(b, d), span(b, c), span(a, d)
    if not ring.decides:
        first, second = (ring.tidy((_inner(x, y), _inner(y, y))) for x, y in ((ac, bc), (bd, ad)))
        return first[0] * second[0], first[1] * second[1]
    for mask in sorted(bc):
        if not ring.is_zero(bc[mask]):
            return ac.get(mask, 0) * bd.get(mask, 0), bc[mask] * ad.get(mask, 0)
    raise Undefined


def _harmonic(a: Vector, b: Vector, c: Vector, d: Vector) -> Vector:
    ac, bd, bc, ad = span(a, c), span(b, d), span(b, c), span(a, d)
    return dependent(3)(a, b, c, d) + tuple(
        ac.get(m, 0) * bd.get(m, 0) + bc.get(m, 0) * ad.get(m, 0) for m in sorted({*ac, *bc})
    )


ALL_DISTINCT = word("distinct(A, B, ...)", Kind.CLAIM, english="{all} are distinct")
"""What `distinct` is as a whole assumption: one claim, where its pairs would be hundreds."""

_GENERAL_POSITION = tuple(f"not collinear({', '.join(t)})" for t in combinations("ABCDE", 3))

WORDS = (
    word(
        "line(A, B)",
        Kind.LINE,
        english="{A}{B}",
        gloss="the line through A and B, also written AB",
        formula=cross,
        in_space=flats.spanned,
        requires=("A != B",),
        through=("A", "B"),
        facts=("collinear(A, X, B)",),
    ),
    word(
        "plane(A, B, C)",
        Kind.PLANE,
        english="the plane {A}{B}{C}",
        formula=flats.spanned,
        requires=("not collinear(A, B, C)",),
        through=("A", "B", "C"),
    ),
    word(
        "conic(A, B, C, D, E)",
        Kind.CONIC,
        english="the conic {A}{B}{C}{D}{E}",
        formula=lambda *points: cofactors([_monomials(point) for point in points]),
        requires=_GENERAL_POSITION,
        through=tuple("ABCDE"),
        planar=True,
    ),
    word(
        "polar(P, k)",
        Kind.LINE,
        english="the polar of {P} in {k}",
        formula=_polar_line,
        uses_ring=True,
        planar=True,
    ),
    word(
        "tangent_line(P, k)",
        Kind.LINE,
        english="the tangent to {k} at {P}",
        formula=polar,
        requires=("P on k",),
        through=("P",),
    ),
    word(
        "intersect(l, m)",
        Kind.POINT,
        english="the intersection of {l} and {m}",
        formula=lambda _, l, m: cross(l, m),
        in_space=flats.meet,
        uses_ring=True,
        requires=("l != m",),
        requires_affine=("not parallel(l, m)",),
        lies_on=("l", "m"),
    ),
    word(
        "intersect(l, p)",
        Kind.POINT,
        english="the intersection of {l} and {p}",
        formula=flats.meet,
        uses_ring=True,
        requires=("not l on p",),
        requires_affine=("not parallel(l, p)",),
        lies_on=("l", "p"),
    ),
    word(
        "intersect(p, q)",
        Kind.LINE,
        english="the intersection of {p} and {q}",
        formula=flats.meet_planes,
        uses_ring=True,
        requires=("p != q",),
        requires_affine=("not parallel(p, q)",),
    ),
    word(
        "intersect(l, k)",
        Kind.POINT,
        english="an intersection of {l} and {k}",
        lies_on=("l", "k"),
    ),
    word(
        "bracket(A, B, ...)",
        Kind.NUMBER,
        english="the determinant of {all}",
        formula=_bracket,
        uses_ring=True,
        operator="[]",
    ),
    word(
        "cross_ratio(A, B, C, D)",
        Kind.NUMBER,
        english="({A}, {B}; {C}, {D})",
        gloss="(AC·BD)/(BC·AD), in signed lengths",
        formula=_cross_ratio,
        uses_ring=True,
        requires=("B != C", "A != D", "collinear(A, B, C, D)"),
    ),
    word(
        "collinear(A, B, C, ...)",
        Kind.CLAIM,
        english="{all} are collinear",
        formula=dependent(3),
    ),
    word(
        "concurrent(l, m, n, ...)",
        Kind.CLAIM,
        english="{all} are concurrent",
        formula=lambda _, *lines: dependent(3)(*lines),
        gloss="l, m, n, ... share a point; parallels do so only in a projective space",
        in_space=flats.concurrent,
        uses_ring=True,
        unless="all_parallel(l, m, n, ...)",
        facts=("(l & m) on n",),
    ),
    word(
        "coplanar(A, B, C, D, ...)",
        Kind.CLAIM,
        english="{all} are coplanar",
        formula=dependent(4),
    ),
    word(
        "conconic(A, B, C, D, E, F, ...)",
        Kind.CLAIM,
        english="{all} are on one conic",
        formula=_conconic,
        planar=True,
    ),
    word(
        "harmonic(A, B, C, D)",
        Kind.CLAIM,
        english="{A}, {B}; {C}, {D} are a harmonic range",
        formula=_harmonic,
        requires=("B != C", "A != D"),
    ),
    word("tangent(l, k)", Kind.CLAIM, english="{l} is tangent to {k}", formula=touches_conic),
    word(
        "distinct(A, B, ...)",
        Kind.CLAIM,
        english="{all} are distinct",
    ),
    word(
        "equal(A, B)",
        Kind.CLAIM,
        english="{A} and {B} coincide",
        negated="{A} and {B} are distinct",
        formula=minors,
        operator="=",
    ),
    word(
        "equal(l, m)",
        Kind.CLAIM,
        english="{l} and {m} are the same line",
        formula=minors,
        in_space=lambda l, m: flats.contains(l, *m),
        operator="=",
    ),
    word(
        "equal(p, q)",
        Kind.CLAIM,
        english="{p} and {q} are the same",
        formula=lambda p, q: flats.contains(p, *q),
        operator="=",
    ),
    word(
        "on(P, l)",
        Kind.CLAIM,
        english="{P} is on {l}",
        formula=lambda p, l: (dot(p, l),),
        in_space=lambda p, l: flats.contains(l, p),
        operator="on",
    ),
    word(
        "on(P, p)",
        Kind.CLAIM,
        english="{P} is on {p}",
        formula=lambda point, p: flats.contains(p, point),
        operator="on",
    ),
    word(
        "on(l, p)",
        Kind.CLAIM,
        english="{l} is in {p}",
        formula=lambda l, p: flats.contains(p, *l),
        operator="on",
    ),
    word(
        "on(P, k)",
        Kind.CLAIM,
        english="{P} is on {k}",
        formula=lambda p, k: (on_conic(p, k),),
        operator="on",
    ),
)
