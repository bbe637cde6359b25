"""The images of lines and circles under reflections and rotations."""

from collections.abc import Callable
from functools import partial
from typing import Any

from gtp.arithmetic.linear import combine, dot
from gtp.vocabulary import metric
from gtp.vocabulary.affine import divide
from gtp.vocabulary.word import Fraction, Kind, Level, Ring, Vector, Word

word = partial(Word, level=Level.EUCLIDEAN)


def _through(p: Vector, q: Vector) -> Vector:
    return divide(p, q, (2, 1))


def _turned_line(ring: Ring, l: Vector, o: Vector, degrees: Fraction) -> Vector:
    """Its normal turns, and its value at the centre stays."""
    cos, sin, divisor = ring.turn(degrees)
    a, b = metric.times(l, (cos, sin))
    return a * o[2], b * o[2], divisor * dot(l, o) - a * o[0] - b * o[1]


def _moved(move: Callable[[Vector], Vector], c: Vector) -> Vector:
    radius2 = c[1] * c[1] + c[2] * c[2] - 4 * c[0] * c[3], 4 * c[0] * c[0]
    return metric.circle(move(metric.center(c)), radius2)


def _reflection(usage: str, gives: Kind, formula: Callable[..., Vector], **more: Any) -> Word:
    english = f"the reflection of {{{usage[8]}}} in {{{usage[11]}}}"
    return word(usage, gives, english=english, formula=formula, **more)


WORDS = (
    _reflection(
        "reflect(l, Q)",
        Kind.LINE,
        lambda l, q: (l[0] * q[2], l[1] * q[2], l[2] * q[2] - 2 * dot(l, q)),
        in_space=lambda l, q: tuple(_through(p, q) for p in l),
        level=Level.AFFINE,
    ),
    _reflection(
        "reflect(l, m)",
        Kind.LINE,
        lambda l, m: combine(dot(m[:2], m[:2]), l, -2 * dot(l[:2], m[:2]), m),
    ),
    _reflection("reflect(c, Q)", Kind.CIRCLE, lambda c, q: _moved(lambda p: _through(p, q), c)),
    _reflection(
        "reflect(c, l)", Kind.CIRCLE, lambda c, l: _moved(lambda p: metric.reflect(p, l), c)
    ),
    word(
        "rotate(l, O, degrees)",
        Kind.LINE,
        english="{l} turned about {O} by {degrees}°",
        formula=_turned_line,
        uses_ring=True,
        roots=True,
    ),
    word(
        "rotate(c, O, degrees)",
        Kind.CIRCLE,
        english="{c} turned about {O} by {degrees}°",
        formula=lambda ring, c, *turn: _moved(lambda p: metric.rotate(ring, p, *turn), c),
        uses_ring=True,
        roots=True,
    ),
)
