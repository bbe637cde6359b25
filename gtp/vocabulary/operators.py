"""Arithmetic on numbers, angles and Grassmann expressions; logic; and the leaves of a term."""

from functools import partial, reduce

from gtp.arithmetic.linear import Multivector, wedge
from gtp.vocabulary.metric import conjugate, times
from gtp.vocabulary.word import Fraction, Kind, Level, Ring, Value, Vector, Word

Grassmann = tuple[Multivector, Value]  # over a denominator


def _operator(usage: str, gives: Kind, symbol: str, formula: Value, **more: Value) -> Word:
    level = {Kind.ANGLE: Level.EUCLIDEAN, Kind.VECTOR: Level.AFFINE}.get(gives, Level.PROJECTIVE)
    return Word(usage, gives, level, "", formula, operator=symbol, **more)


def _add(s: Fraction, t: Fraction, sign: int = 1) -> Fraction:
    if s[1] == t[1]:
        return s[0] + sign * t[0], s[1]
    return s[0] * t[1] + sign * t[0] * s[1], s[1] * t[1]


def subtract(s: Fraction, t: Fraction) -> Fraction:
    return _add(s, t, -1)


def _multiple(count: Fraction, a: Vector) -> Vector:
    turn = a if count[0] > 0 else conjugate(a)
    return reduce(times, [turn] * abs(int(count[0])), (1, 0))


def _add_vectors(u: Grassmann, v: Grassmann, sign: int = 1) -> Grassmann:
    masks = sorted({*u[0], *v[0]})
    return {m: u[0].get(m, 0) * v[1] + sign * v[0].get(m, 0) * u[1] for m in masks}, u[1] * v[1]


def _scale_vector(s: Fraction, u: Grassmann) -> Grassmann:
    return {mask: s[0] * x for mask, x in u[0].items()}, s[1] * u[1]


def _degrees(ring: Ring, degrees: Fraction) -> Vector:
    return ring.turn(degrees)[:2]


FREE = Word("free()", Kind.POINT, Level.PROJECTIVE, "a free point")
SCALAR = Word("scalar()", Kind.NUMBER, Level.PROJECTIVE, "a free number")
CONSTANT = Word("constant()", Kind.NUMBER, Level.PROJECTIVE, "")
SEMIFREE = Word("semifree(l)", Kind.POINT, Level.PROJECTIVE, "a point on {l}", lies_on=("l",))

DEGREES = _operator("degrees(degrees)", Kind.ANGLE, "°", _degrees, uses_ring=True, roots=True)
POSITION = _operator(
    "position(P)",
    Kind.VECTOR,
    "°",
    lambda p: ({1 << i: x for i, x in enumerate(p[:-1])}, p[-1]),
    absolute=True,
)
LOCATED = _operator(
    "located(u)",
    Kind.POINT,
    "°",
    lambda ring, u: (*(u[0].get(1 << i, 0) for i in range(ring.dimension)), u[1]),
    uses_ring=True,
)
ZERO_VECTOR = _operator("zero(s)", Kind.VECTOR, "°", lambda _: ({}, 1))

NOT = _operator("not(f)", Kind.CLAIM, "not", None)
AND = _operator("and(f, g)", Kind.CLAIM, "and", None)
OR = _operator("or(f, g)", Kind.CLAIM, "or", None)
IFF = _operator("iff(f, g)", Kind.CLAIM, "iff", None)
CONNECTIVES = (NOT, AND, OR, IFF)

WORDS = (
    *CONNECTIVES,
    _operator("add(s, t)", Kind.NUMBER, "+", _add),
    _operator("subtract(s, t)", Kind.NUMBER, "-", subtract),
    _operator("negate(s)", Kind.NUMBER, "-", lambda s: (-s[0], s[1])),
    _operator("multiply(s, t)", Kind.NUMBER, "*", lambda s, t: (s[0] * t[0], s[1] * t[1])),
    _operator(
        "quotient(s, t)",
        Kind.NUMBER,
        "/",
        lambda s, t: (s[0] * t[1], s[1] * t[0]),
        requires=("t != 0",),
    ),
    _operator("power(s, t)", Kind.NUMBER, "^", lambda s, t: (s[0] ** t[0], s[1] ** t[0])),
    _operator("equal(s, t)", Kind.CLAIM, "=", lambda s, t: _add(s, t, -1)[:1]),
    _operator("add(a, b)", Kind.ANGLE, "+", times),
    _operator("subtract(a, b)", Kind.ANGLE, "-", lambda a, b: times(a, conjugate(b))),
    _operator("negate(a)", Kind.ANGLE, "-", conjugate),
    _operator("multiply(s, a)", Kind.ANGLE, "*", _multiple),
    _operator("equal(a, b)", Kind.CLAIM, "=", lambda a, b: (a[0] * b[1] - a[1] * b[0],)),
    _operator("add(u, v)", Kind.VECTOR, "+", _add_vectors),
    _operator("subtract(u, v)", Kind.VECTOR, "-", partial(_add_vectors, sign=-1)),
    _operator("negate(u)", Kind.VECTOR, "-", partial(_scale_vector, (-1, 1))),
    _operator("multiply(s, u)", Kind.VECTOR, "*", _scale_vector),
    _operator("power(u, v)", Kind.VECTOR, "^", lambda u, v: (wedge(u[0], v[0]), u[1] * v[1])),
    _operator("equal(u, v)", Kind.CLAIM, "=", lambda u, v: (*_add_vectors(u, v, -1)[0].values(),)),
)
