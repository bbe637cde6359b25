"""Ordinary angles in degrees, trigonometry and π."""

from collections.abc import Callable
from functools import partial

from gtp.vocabulary import metric
from gtp.vocabulary.word import Fraction, Kind, Level, Ring, Value, Vector, Word

word = partial(Word, gives=Kind.NUMBER, level=Level.EUCLIDEAN, uses_ring=True, roots=True)


def _acos(ring: Ring, x: Fraction) -> Fraction:
    root, divisor = ring.sqrt(x[1] * x[1] - x[0] * x[0])
    return ring.argument(x[0] * x[1] * divisor * divisor, root * x[1] * divisor)


def _arc_measure(ring: Value, o: Vector, a: Vector, b: Vector) -> Fraction:
    re, im = metric.angle(a, o, b)
    above, below = ring.argument(re, im)
    return (above if ring.is_zero(im) or ring.sign(im) > 0 else 360 * below - above), below


def _complement(angle: Fraction) -> Fraction:
    return 90 * angle[1] - angle[0], angle[1]


def _ratio(above: int, below: int) -> Callable[[Ring, Fraction], Fraction]:
    def formula(ring: Ring, x: Fraction) -> Fraction:
        heading: Vector = ring.heading(x)
        return heading[above], heading[below]

    return formula


MEASURE = word(
    "measure(A, B, C)",
    english="∠{A}{B}{C}",
    gloss="the ordinary angle at B, from 0 to 180 degrees; also written `∠ABC`",
    formula=lambda ring, a, b, c: ring.argument(*metric.angle(a, b, c)),
    requires=("A != B", "C != B"),
)

ARC_MEASURE = word(
    "arc_measure(O, A, B)",
    english="arc_measure({O}, {A}, {B})",
    gloss="the degrees from ray OA counter-clockwise to ray OB, between 0 and 360",
    formula=_arc_measure,
    requires=("A != O", "B != O", "measure(A, O, B) != 0"),  # where it would jump
)

ANGLES = (
    MEASURE,
    ARC_MEASURE,
    word(
        "asin(x)",
        english="asin({x})",
        gloss="the angle from -90 to 90 degrees with this sine",
        formula=lambda ring, x: _complement(_acos(ring, x)),
    ),
    word(
        "acos(x)",
        english="acos({x})",
        gloss="the angle from 0 to 180 degrees with this cosine",
        formula=_acos,
    ),
    word(
        "atan(x)",
        english="atan({x})",
        gloss="the angle between -90 and 90 degrees with this tangent",
        formula=lambda ring, x: _complement(ring.argument(x[0] * x[1], x[1] * x[1])),
    ),
)
"""The words whose values are numbers of degrees."""

TRANSCENDENTAL = (
    *ANGLES,
    word("sin(x)", english="sin({x})", gloss="the sine of x degrees", formula=_ratio(1, 2)),
    word("cos(x)", english="cos({x})", gloss="the cosine of x degrees", formula=_ratio(0, 2)),
    word(
        "tan(x)",
        english="tan({x})",
        gloss="the tangent of x degrees",
        formula=_ratio(1, 0),
        requires=("cos(x) != 0",),
    ),
    word("pi()", english="π", gloss="π; also written `pi` or `π`", formula=lambda ring: ring.pi()),
)

WORDS = (
    *TRANSCENDENTAL,
    word(
        "tan(a)",
        english="tan({a})",
        gloss="the tangent of a directed angle",
        formula=lambda a: (a[1], a[0]),
        requires=("a != 90",),
        uses_ring=False,
        roots=False,
    ),
)
