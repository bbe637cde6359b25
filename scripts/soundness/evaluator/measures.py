"""Ordinary angles, trigonometry and π."""

from .errors import Undefined
from .euclidean import angle, turn
from .numeric import mp, negligible, quotient
from .objects import Angle, Point
from .table import EUCLIDEAN, Number, word


def _clean(value: Number) -> Number:
    return mp.zero if negligible(value) else value


@word("measure", EUCLIDEAN)
def measure(a: Point, b: Point, c: Point) -> Number:
    return _clean(abs(angle(a, b, c).degrees))


@word("arc_measure", EUCLIDEAN)
def arc_measure(o: Point, a: Point, b: Point) -> Number:
    if not measure(a, o, b):
        raise Undefined("the two rays are one")
    return angle(a, o, b).degrees % 360


@word("sin", EUCLIDEAN)
def sine(degrees: Number) -> Number:
    return _clean(turn(degrees).imag)


@word("cos", EUCLIDEAN)
def cosine(degrees: Number) -> Number:
    return _clean(turn(degrees).real)


@word("tan", EUCLIDEAN)
def tangent(of: Number | Angle) -> Number:
    return quotient(_clean(turn(of).imag), _clean(turn(of).real))


@word("acos", EUCLIDEAN)
def arc_cosine(x: Number) -> Number:
    if negligible(abs(x) - 1):
        return 90 - 90 * mp.sign(x)
    if abs(x) > 1:
        raise Undefined("no angle has this sine or cosine")
    return mp.degrees(mp.acos(x))


@word("asin", EUCLIDEAN)
def arc_sine(x: Number) -> Number:
    return _clean(90 - arc_cosine(x))


@word("atan", EUCLIDEAN)
def arc_tangent(x: Number) -> Number:
    return mp.degrees(mp.atan(x))


@word("pi", EUCLIDEAN)
def pi() -> Number:
    return +mp.pi
