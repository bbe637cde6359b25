"""The words of the Euclidean plane."""

from functools import partial

from gtp.arithmetic.linear import cross, dot, minors
from gtp.vocabulary import metric
from gtp.vocabulary.word import Kind, Level, Word

word = partial(Word, level=Level.EUCLIDEAN)
_TRIANGLE = ("not collinear(A, B, C)",)

_LINES = (
    word(
        "perpendicular_line(P, l)",
        Kind.LINE,
        english="the perpendicular to {l} through {P}",
        formula=metric.perpendicular_line,
        through=("P",),
    ),
    word(
        "perpendicular_bisector(A, B)",
        Kind.LINE,
        english="the perpendicular bisector of {A}{B}",
        formula=metric.perpendicular_bisector,
        requires=("A != B",),
    ),
    word(
        "angle_bisector(A, B, C)",
        Kind.LINE,
        english="the bisector of ∠{A}{B}{C}",
        formula=metric.bisector,
        uses_ring=True,
        roots=True,
        requires=_TRIANGLE,
        through=("B",),
    ),
    word(
        "external_bisector(A, B, C)",
        Kind.LINE,
        english="the external bisector of ∠{A}{B}{C}",
        formula=partial(metric.bisector, sign=-1),
        uses_ring=True,
        roots=True,
        requires=_TRIANGLE,
        through=("B",),
    ),
    word(
        "trisector(A, B, C)",
        Kind.LINE,
        english="the trisector of ∠{A}{B}{C} next to {B}{A}",
        formula=metric.trisector,
        uses_ring=True,
        roots=True,
        requires=_TRIANGLE,
        through=("B",),
    ),
    word(
        "angle_line(P, l, a)",
        Kind.LINE,
        english="the line through {P} at the angle {a} from {l}",
        formula=lambda p, l, a: metric.along(p, metric.times(metric.direction(l), a)),
        through=("P",),
    ),
    word(
        "tangent_line(P, c)",
        Kind.LINE,
        english="the tangent to {c} through {P}",
        means="polar(touch_point(P, c), c)",
        requires=("P != center(c)",),
        through=("P",),
    ),
    word(
        "common_tangent(c, d)",
        Kind.LINE,
        english="an outer common tangent of {c} and {d}",
        means="polar(any_intersection(contact_chord(c, d), c), c)",
        requires=("center(c) != center(d)",),
    ),
    word(
        "contact_chord(c, d)",
        Kind.LINE,
        english="the chord between the points where {c} touches its outer tangents with {d}",
        # For equal radii the centre of similitude lies at infinity, and its polar is a diameter.
        formula=lambda ring, c, d: metric.polar(metric.similitude(ring, c, d, -1), c),
        uses_ring=True,
        roots=True,
        requires=("center(c) != center(d)",),
    ),
    word(
        "inner_tangent(c, d)",
        Kind.LINE,
        english="an inner common tangent of {c} and {d}",
        means="tangent_line(insimilicenter(c, d), c)",
        requires=("center(c) != center(d)",),
    ),
    word(
        "polar(P, c)",
        Kind.LINE,
        english="the polar of {P} in {c}",
        formula=metric.polar,
        requires=("P != center(c)",),
    ),
    word(
        "radical_axis(c, d)",
        Kind.LINE,
        english="the radical axis of {c} and {d}",
        formula=metric.radical_axis,
        requires=("center(c) != center(d)",),
    ),
)

_CIRCLES = (
    word(
        "circle(O, A)",
        Kind.CIRCLE,
        english="the circle about {O} through {A}",
        formula=lambda o, a: metric.circle(o, metric.dist2(o, a)),
        requires=("O != A",),
        through=("A",),
    ),
    word(
        "circle(O, r)",
        Kind.CIRCLE,
        english="the circle about {O} with radius {r}",
        formula=lambda o, r: metric.circle(o, (r[0] * r[0], r[1] * r[1])),
        requires=("r != 0",),
        takes_lengths=1,
    ),
    word(
        "compass(O, A, B)",
        Kind.CIRCLE,
        english="the circle about {O} with radius {A}{B}",
        formula=lambda o, a, b: metric.circle(o, metric.dist2(a, b)),
        requires=("A != B",),
        through=("parallelogram(B, A, O)",),
    ),
    word(
        "circumcircle(A, B, C)",
        Kind.CIRCLE,
        english="the circle {A}{B}{C}",
        formula=metric.circumcircle,
        requires=_TRIANGLE,
        through=("A", "B", "C"),
    ),
    word(
        "diameter_circle(A, B)",
        Kind.CIRCLE,
        english="the circle with diameter {A}{B}",
        means="circle(midpoint(A, B), A)",
        requires=("A != B",),
        through=("A", "B"),
    ),
    word(
        "incircle(A, B, C)",
        Kind.CIRCLE,
        english="the incircle of {A}{B}{C}",
        means="circle(incenter(A, B, C), foot(incenter(A, B, C), line(A, B)))",
        requires=_TRIANGLE,
        through=("foot(incenter(A, B, C), line(A, B))",),
    ),
    word(
        "angle_circle(A, B, a)",
        Kind.CIRCLE,
        english="the circle from which {A}{B} is seen at the angle {a}",
        means="circle(perpendicular_bisector(A, B) & angle_line(A, line(A, B), 90 - a), A)",
        requires=("A != B", "a != 0"),
        through=("A", "B"),
    ),
)

_POINTS = (
    word(
        "point(x, y)",
        Kind.POINT,
        english="the point ({x}, {y})",
        formula=lambda x, y: (x[0] * y[1], y[0] * x[1], x[1] * y[1]),
        absolute=True,
    ),
    word(
        "intersect(l, c)",
        Kind.POINT,
        english="an intersection of {l} and {c}",
        lies_on=("l", "c"),
    ),
    word(
        "intersect(c, d)",
        Kind.POINT,
        english="an intersection of {c} and {d}",
        requires=("center(c) != center(d)",),
        lies_on=("c", "d"),
    ),
    word(
        "touch_point(P, c)",
        Kind.POINT,
        english="a point where a tangent from {P} touches {c}",
        means="any_intersection(polar(P, c), c)",
        requires=("P != center(c)",),
    ),
    word(
        "foot(P, l)",
        Kind.POINT,
        english="the foot of the perpendicular from {P} to {l}",
        formula=metric.foot,
        lies_on=("l", "perpendicular_line(P, l)"),
    ),
    word(
        "reflect(P, l)",
        Kind.POINT,
        english="the reflection of {P} in {l}",
        formula=metric.reflect,
    ),
    word(
        "rotate(P, O, degrees)",
        Kind.POINT,
        english="{P} turned about {O} by {degrees}°",
        formula=metric.rotate,
        uses_ring=True,
        roots=True,
    ),
    word(
        "invert(P, c)",
        Kind.POINT,
        english="the inverse of {P} in {c}",
        formula=metric.invert,
        requires=("P != center(c)",),
        lies_on=("line(P, center(c))", "polar(P, c)"),
    ),
    word("center(c)", Kind.POINT, english="the centre of {c}", formula=metric.center),
    word(
        "circumcenter(A, B, C)",
        Kind.POINT,
        english="the circumcentre of {A}{B}{C}",
        formula=lambda a, b, c: metric.center(metric.circumcircle(a, b, c)),
        requires=_TRIANGLE,
        lies_on=tuple(f"perpendicular_bisector({side})" for side in ("A, B", "A, C")),
    ),
    word(
        "orthocenter(A, B, C)",
        Kind.POINT,
        english="the orthocentre of {A}{B}{C}",
        formula=lambda a, b, c: cross(
            metric.perpendicular_line(a, cross(b, c)), metric.perpendicular_line(b, cross(a, c))
        ),
        requires=_TRIANGLE,
        lies_on=("perpendicular_line(A, line(B, C))", "perpendicular_line(B, line(A, C))"),
    ),
    word(
        "incenter(A, B, C)",
        Kind.POINT,
        english="the incentre of {A}{B}{C}",
        formula=metric.tritangent,
        uses_ring=True,
        roots=True,
        requires=_TRIANGLE,
        lies_on=tuple(f"angle_bisector({angle})" for angle in ("C, A, B", "A, B, C", "B, C, A")),
    ),
    word(
        "excenter(A, B, C)",
        Kind.POINT,
        english="the excentre of {A}{B}{C} opposite {A}",
        formula=partial(metric.tritangent, sign=-1),
        uses_ring=True,
        roots=True,
        requires=_TRIANGLE,
        lies_on=(
            "angle_bisector(C, A, B)",
            "external_bisector(A, B, C)",
            "external_bisector(B, C, A)",
        ),
    ),
    word(
        "exsimilicenter(c, d)",
        Kind.POINT,
        english="the external centre of similitude of {c} and {d}",
        formula=partial(metric.similitude, sign=-1),
        uses_ring=True,
        roots=True,
        requires=("radius(c) != radius(d)",),
    ),
    word(
        "insimilicenter(c, d)",
        Kind.POINT,
        english="the internal centre of similitude of {c} and {d}",
        formula=partial(metric.similitude, sign=1),
        uses_ring=True,
        roots=True,
    ),
)

_QUANTITIES = (
    word(
        "dist(A, B)",
        Kind.NUMBER,
        english="|{A}{B}|",
        gloss="the distance",
        formula=metric.dist,
        uses_ring=True,
        roots=True,
        lengths=1,
    ),
    word(
        "dist2(A, B)",
        Kind.NUMBER,
        english="|{A}{B}|²",
        gloss="the squared distance",
        formula=metric.dist2,
        lengths=2,
    ),
    word(
        "radius(c)",
        Kind.NUMBER,
        english="the radius of {c}",
        formula=metric.radius,
        uses_ring=True,
        roots=True,
        lengths=1,
    ),
    word(
        "x(P)",
        Kind.NUMBER,
        english="x({P})",
        gloss="the first coordinate",
        formula=lambda p: (p[0], p[2]),
        absolute=True,
    ),
    word(
        "y(P)",
        Kind.NUMBER,
        english="y({P})",
        gloss="the second coordinate",
        formula=lambda p: (p[1], p[2]),
        absolute=True,
    ),
    word(
        "angle(A, B, C)",
        Kind.ANGLE,
        english="∠{A}{B}{C}",
        gloss="the directed angle from BA to BC, modulo 180°",
        formula=metric.angle,
        requires=("A != B", "C != B"),
    ),
    word(
        "angle(l, m)",
        Kind.ANGLE,
        english="∠({l}, {m})",
        gloss="the directed angle from l to m, modulo 180°",
        formula=lambda l, m: metric.times(metric.conjugate(l), m),
    ),
)

_CLAIMS = (
    word(
        "perpendicular(l, m)",
        Kind.CLAIM,
        english="{l} is perpendicular to {m}",
        formula=lambda l, m: (dot(l[:2], m[:2]),),
    ),
    word(
        "concyclic(A, B, C, D, ...)",
        Kind.CLAIM,
        english="{all} are concyclic",
        formula=metric.concyclic,
        uses_ring=True,
        unless="collinear(A, B, C, D, ...)",
    ),
    word(
        "tangent(l, c)",
        Kind.CLAIM,
        english="{l} is tangent to {c}",
        formula=lambda l, c: (metric.discriminant(l, c),),
    ),
    word(
        "tangent(c, d)",
        Kind.CLAIM,
        english="{c} is tangent to {d}",
        formula=metric.touching,
        unless="c = d",
    ),
    word(
        "similar(A, B, C, D, E, F)",
        Kind.CLAIM,
        english="triangles {A}{B}{C} and {D}{E}{F} are similar",
        formula=metric.similar,
        requires=("A != B", "D != E"),
    ),
    word(
        "congruent(A, B, C, D, E, F)",
        Kind.CLAIM,
        english="triangles {A}{B}{C} and {D}{E}{F} are congruent",
        means="dist(A, B) = dist(D, E) and dist(B, C) = dist(E, F) and dist(C, A) = dist(F, D)",
    ),
    word(
        "on(P, c)",
        Kind.CLAIM,
        english="{P} is on {c}",
        formula=lambda p, c: (dot(metric.lift(p), c),),
        operator="on",
    ),
    word(
        "equal(c, d)",
        Kind.CLAIM,
        english="{c} and {d} are the same",
        formula=minors,
        operator="=",
    ),
)

TANGENT_AT = word(
    "tangent_line(P, c)",
    Kind.LINE,
    english="the tangent to {c} at {P}",
    formula=metric.polar,
    through=("P",),
)
"""What `tangent_line` is where P lies on c by construction."""

WORDS = _LINES + _CIRCLES + _POINTS + _QUANTITIES + _CLAIMS
